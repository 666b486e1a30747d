"""Bad input: where it is, what it is and how to mend it."""

import difflib
import unicodedata
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, field
from typing import Any

from elastolife.wording import Phrase, Wording, languages, phrase

_LONGEST_QUOTE = 200


@dataclass(frozen=True)
class Place:
    """A line and key of a plan, or a sheet, row and column of a data file. Numbers start at 1."""

    file: str = ""
    line: int | None = None
    key: str | None = None
    sheet: str | None = None
    row: int | None = None
    column: str | None = None

    def describe(self, say: Wording) -> str:
        parts = [self.file] if self.file else []
        for name in ("sheet", "line", "row", "column"):
            if (value := getattr(self, name)) is not None:
                parts.append(say(f"place.{name}", value=str(value)))
        return ", ".join([*parts, self.key] if self.key else parts)


@dataclass(frozen=True)
class Problem:
    """One fault. Its sentence is the message `problem.<code>`, filled with `values`."""

    code: str
    place: Place = Place()
    values: Mapping[str, Any] = field(default_factory=dict)

    def message(self, language: str = "en") -> str:
        """What is wrong and the remedy, without the place."""
        values = {name: _shortened(value) for name, value in self.values.items()}
        return printable(Wording(language)(f"problem.{self.code}", **values).strip())

    def describe(self, language: str = "en") -> str:
        where = printable(self.place.describe(Wording(language)))
        return f"{where}: {self.message(language)}" if where else self.message(language)


class InputError(Exception):
    """A plan or its data cannot be used. `problems` lists every fault that was found."""

    def __init__(self, problems: Iterable[Problem], language: str = "en") -> None:
        self.problems = tuple({repr(problem): problem for problem in problems}.values())
        self.language = language
        super().__init__(self.problems, language)

    def __str__(self) -> str:
        return "\n".join(problem.describe(self.language) for problem in self.problems)


def refusal(code: str, place: Place | None = None, /, **values: Any) -> InputError:
    """An error with a single problem."""
    return InputError([Problem(code, place or Place(), values)])


@contextmanager
def collecting(problems: list[Problem]) -> Iterator[None]:
    """Add the problems that the block raises to `problems`, so that the search for more goes on."""
    try:
        yield
    except InputError as error:
        problems.extend(error.problems)


def suggestion(word: str, choices: Iterable[str]) -> Phrase:
    """ "Did you mean ...?" where a choice is close to `word`, else the list of choices."""
    by_folded = {choice.casefold(): choice for choice in choices}
    if close := difflib.get_close_matches(word[:_LONGEST_QUOTE].casefold(), by_folded, n=1):
        return phrase("hint.did_you_mean", word=by_folded[close[0]])
    return phrase("hint.choices", choices=list(by_folded.values())[:30])


def checked_language(language: str | None) -> str | None:
    if language is not None and language not in languages():
        raise refusal(
            "unknown_choice", Place(key="language"), value=language, hint=suggestion(language, languages())
        )
    return language


def printable(text: str) -> str:
    """`text` with control characters spelled out, so that it cannot drive a terminal."""
    return "".join(
        ascii(char)[1:-1] if unicodedata.category(char) in ("Cc", "Cf", "Cs") else char for char in text
    )


def _shortened(value: Any) -> Any:
    return f"{value[:_LONGEST_QUOTE]}…" if isinstance(value, str) and len(value) > _LONGEST_QUOTE else value
