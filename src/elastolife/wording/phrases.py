"""A message is a template such as "at least {lower_h:floor}". The part after the colon names a format."""

import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace
from datetime import date
from string import Formatter
from typing import Any

from elastolife.wording import figures
from elastolife.wording.catalogue import catalogue

MISSING = "–"
LONGEST_LIFE_H = 1e6 * figures.HOURS_IN["years"]
_NO_BREAK = "\u00a0"


@dataclass(frozen=True)
class Phrase:
    """A message that has not been put into a language yet."""

    key: str
    values: Mapping[str, Any] = field(default_factory=dict)
    longest_life_h: float | None = None
    """A longer life anywhere in the message reads "over" this one."""


@dataclass(frozen=True)
class Formatted:
    """A value with the format that it is to be shown in."""

    value: Any
    format: str = ""
    longest_life_h: float | None = None


Text = Phrase | Formatted | str
"""A phrase, a figure, or words from the user that stay as they are."""


def phrase(key: str, /, **values: Any) -> Phrase:
    return Phrase(key, values)


def equation(key: str, /, **values: Any) -> Formatted:
    """A message that pages set as mathematics."""
    return Formatted(Phrase(key, values), "equation")


class Wording(Formatter):
    """Words and figures in one language."""

    def __init__(self, language: str, longest_life_h: float = LONGEST_LIFE_H) -> None:
        self.language = language
        self._longest_life_h = longest_life_h
        self._messages = catalogue(language)

    def __call__(self, key: str, /, **values: Any) -> str:
        return self.vformat(self._messages[key], (), values)

    def knows(self, key: str) -> bool:
        return key in self._messages

    def format_field(self, value: Any, format_spec: str = "") -> str:
        """One value in one of `FORMATS`, or as `@prefix`: the message `prefix.<value>`.

        `@?prefix` leaves a value that has no message as it is. None is a dash, a phrase is put into words,
        and a list is joined with commas.
        """
        if value is None:
            return MISSING
        if isinstance(value, Phrase | Formatted) and value.longest_life_h:
            return Wording(self.language, value.longest_life_h).format_field(
                replace(value, longest_life_h=None)
            )
        if isinstance(value, Phrase):
            return self(value.key, **value.values)
        if isinstance(value, Formatted):
            return self.format_field(value.value, value.format)
        if isinstance(value, list | tuple):
            return ", ".join(self.format_field(item, format_spec) for item in value)
        if format_spec.startswith("@?"):
            return self(key) if self.knows(key := f"{format_spec[2:]}.{value}") else str(value)
        if format_spec.startswith("@"):
            return self(f"{format_spec[1:]}.{value}")
        if isinstance(value, str):
            return value
        return FORMATS[format_spec](self, value)

    def in_unit(self, number: str, unit: str) -> str:
        key = f"unit.{unit}.{'one' if number == '1' else 'many'}"
        return self(key, n=number).replace(" ", _NO_BREAK)

    def life(self, time_h: float, *, down: bool = False) -> str:
        """Three significant figures in a unit that suits the time."""
        if math.isinf(time_h):
            return self("unit.unbounded")
        if time_h > self._longest_life_h:
            return self("unit.beyond", time_h=self._longest_life_h)
        unit = figures.suiting_unit(time_h)
        return self.in_unit(figures.significant(time_h / figures.HOURS_IN[unit], 3, down=down), unit)

    def at_least(self, time_h: float) -> str:
        life = self.life(time_h, down=True)
        return life if time_h > self._longest_life_h else self("unit.at_least", life=life)

    def elapsed(self, time_h: float) -> str:
        """How long something ran, with no trailing zeros."""
        unit = figures.suiting_unit(time_h)
        return self.in_unit(figures.trimmed(time_h / figures.HOURS_IN[unit], 3), unit)

    def duration(self, time_h: float) -> str:
        """A time that was typed in or is whole, such as a required life."""
        unit = figures.whole_unit(time_h)
        return self.in_unit(figures.trimmed(time_h / figures.HOURS_IN[unit]), unit)

    def hours(self, time_h: float) -> str:
        """An oven time, which laboratories count in hours."""
        return self.in_unit(figures.trimmed(time_h, 5 if 1e4 <= time_h < 1e5 else 4), "hours")

    def date(self, day: date) -> str:
        return self("date.format", year=str(day.year), month=self(f"date.month.{day.month}"), day=day.day)


FORMATS: Mapping[str, Callable[[Wording, Any], str]] = {
    "": lambda say, value: say.date(value) if isinstance(value, date) else figures.trimmed(value),
    "life": Wording.life,
    "floor": lambda say, value: say.life(value, down=True),
    "at_least": Wording.at_least,
    "elapsed": Wording.elapsed,
    "duration": Wording.duration,
    "hours": Wording.hours,
    "oven_time": lambda say, value: say.hours(value) if value < 1e4 else say.life(value),
    "date": Wording.date,
    "temp": lambda _, value: f"{figures.trimmed(round(value, 1))}{_NO_BREAK}°C",
    "kelvin": lambda _, value: f"{figures.trimmed(round(value, 1))}{_NO_BREAK}K",
    "pct": lambda _, value: f"{figures.trimmed(100 * value, 3 if abs(value) < 0.999 else 4)}{_NO_BREAK}%",
    "temp1": lambda _, value: f"{figures.fixed(value, 1)}{_NO_BREAK}°C",
    "temp_floor": lambda _, value: f"{figures.fixed(math.floor(10 * value + 1e-9) / 10, 1)}{_NO_BREAK}°C",
    "pct1": lambda _, value: f"{figures.fixed(100 * value, 1)}{_NO_BREAK}%",
    "change": lambda _, value: f"{'+' * (value >= 0.005)}{figures.fixed(100 * value, 0)}{_NO_BREAK}%",
    "pct0": lambda _, value: f"{figures.fixed(100 * value, 0)}{_NO_BREAK}%",
    "percentile": lambda _, value: f"B{figures.trimmed(100 * value)}",
    "p": lambda _, value: figures.p_value(value),
    "p=": lambda _, value: f"p {'' if value < 0.001 else '= '}{figures.p_value(value)}".replace(
        " ", _NO_BREAK
    ),
    "s": lambda _, value: figures.trimmed(value, 4),
    "id": lambda _, value: str(value),
    **{f"s{n}": (lambda _, value, n=n: figures.significant(value, n)) for n in range(2, 7)},
    **{f"f{n}": (lambda _, value, n=n: figures.fixed(value, n)) for n in range(5)},
}
"""`floor` is a life rounded down, `s3` three significant figures, `f1` one decimal place."""
