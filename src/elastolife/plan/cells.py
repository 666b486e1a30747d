"""A cell's address as a spreadsheet writes it, such as C12."""

import re
from typing import NamedTuple


class CellAddress(NamedTuple):
    row: int
    """From 1."""
    column: int
    """From 0."""

    def __str__(self) -> str:
        return f"{letter(self.column)}{self.row}"

    @classmethod
    def parse(cls, text: str) -> "CellAddress | None":
        match = re.fullmatch(r"\$?([A-Za-z]{1,3})\$?([1-9][0-9]{0,6})", text.strip())
        return cls(int(match[2]), column_index(match[1]) or 0) if match else None


def column_index(letters: str) -> int | None:
    """0 for A, 26 for AA."""
    if not re.fullmatch(r"[A-Za-z]{1,3}", letters):
        return None
    return sum(26**place * (ord(char) - ord("A") + 1) for place, char in enumerate(letters.upper()[::-1])) - 1


def letter(column: int) -> str:
    """A for 0, AA for 26."""
    return (letter(column // 26 - 1) if column >= 26 else "") + chr(ord("A") + column % 26)
