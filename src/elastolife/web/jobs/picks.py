"""A place in a study's files that a user has picked."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Pick:
    file: str = ""
    sheet: str = ""
    place: str = ""
    """A cell such as C12, or a row such as 12."""

    @property
    def name(self) -> str:
        return f"{self.sheet}!{self.place.upper()}" if self.sheet else self.place.upper()
