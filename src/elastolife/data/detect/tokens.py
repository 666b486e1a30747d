"""The words and units in a header."""

import re
import unicodedata

from elastolife.data.detect import vocabulary
from elastolife.plan.quantities import HOURS_PER, TO_CELSIUS, fold_unit

BRACKETS = re.compile(r"[(\[{]([^()\[\]{}]*)[)\]}]")

_TOKEN = re.compile(r"[가-힣]+|\d+|[%#δσ]|[^\W\d_가-힣]+")
_PER_TIME = re.compile(r"(?:1?/|per)(.+)|(.+?)\^?[-−]1")


def tokens(text: str) -> list[str]:
    text = re.sub(r"(?<=[a-z]{3})(?=[A-Z])", " ", text.replace("∆", "Δ").replace("△", "Δ"))
    return _TOKEN.findall(unicodedata.normalize("NFKC", text).casefold())


def speaks_of(text: str, choices: frozenset[str]) -> bool:
    """A Korean word may stand inside a longer one."""
    return any(
        word in choices or (not word.isascii() and any(each in word for each in choices))
        for word in tokens(text)
    )


def rate_unit_h(unit: str) -> float | None:
    """24 for 1/day, /d, per day or day⁻¹."""
    match = _PER_TIME.fullmatch(fold_unit(unit))
    return HOURS_PER.get(match[1] or match[2]) if match else None


def value_unit(text: str) -> str | None:
    """The usual spelling of a property's unit, if it is a known one."""
    return vocabulary.VALUE_UNITS.get("".join(tokens(text)))


def is_unit(text: str) -> bool:
    unit = fold_unit(text.strip("()[]（） "))
    return unit in HOURS_PER or unit in TO_CELSIUS or bool(rate_unit_h(unit) or value_unit(unit))
