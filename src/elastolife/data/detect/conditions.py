"""The oven and the ageing time that a text states, as "70℃×168h", "Day 7" or "70C-168h-1" do."""

import re
from collections.abc import Iterable
from typing import NamedTuple

from elastolife.plan.quantities import HOURS_PER


def any_of(choices: Iterable[str]) -> str:
    """A pattern for any of the words, the longest first."""
    return "(?:" + "|".join(re.escape(word) for word in sorted(choices, key=lambda w: (-len(w), w))) + ")"


_TIME_UNIT = any_of(set(HOURS_PER) - {"s"})
_DEGREES = r"° ?[cfk]|deg ?[cf]|[cfk]|도"
_NUMBER = r"\d+(?:[.,]\d+)*"
_OVEN = re.compile(
    rf"(?<![\d.,])((?:(?<!\w)-)?{_NUMBER})(?: ?± ?[\d.]+)?\)?[ _]?({_DEGREES})(?![a-z])", re.IGNORECASE
)
_TIME = re.compile(rf"(?<![\d.,])({_NUMBER})[ _]?({_TIME_UNIT})(?![a-z])", re.IGNORECASE)
_TIMES_SIGN = re.compile(rf"(\d ?(?:{_DEGREES}|{_TIME_UNIT})) ?[x×*,] ?(?=\d)", re.IGNORECASE)
_DAY_N = re.compile(r"\b(day|week|month)[ _]?(\d+)\b", re.IGNORECASE)
_LETTER_FIRST = re.compile(r"(?<![a-z])([dwh])(\d+)(?![a-z])", re.IGNORECASE)
_T_FIRST = re.compile(
    rf"(?<![a-z])t(\d{{2,3}})(?![\d.])(?! ?[cf°])(?!{_TIME_UNIT}(?![a-z\d]))", re.IGNORECASE
)
_TYPED_DEGREE = re.compile(r"(?<=\d) ?(?:o(?=[CF](?![a-z]))|(?i:deg\.|degrees?|grad) ?(?=[CF](?![a-z])))")
_JOINING_DOT = re.compile(r"(?<=[a-zA-Z])\.(?=\d)")
_BARE_OVEN = re.compile(rf"([4-9]\d|[12]\d\d) ?[-_/x×*] ?(?={_NUMBER} ?{_TIME_UNIT}(?![a-z]))", re.IGNORECASE)
_BARE_PAIR = re.compile(r"\D*?(\d+(?:\.\d+)?)\D+?(\d+(?:\.\d+)?)(.*)")


class Conditions(NamedTuple):
    """Each is a figure with its unit, such as "70 °C". An unaged condition has the time "0"."""

    oven: str | None = None
    time: str | None = None

    def of(self, role: str) -> str | None:
        return self.oven if role == "temperature" else self.time


def split_conditions(text: str) -> tuple[Conditions, str]:
    """The first oven and the first time in a text, and what is left without any."""
    text = _JOINING_DOT.sub(" ", _TYPED_DEGREE.sub("°", text))
    text = _TIMES_SIGN.sub(r"\1 ", _DAY_N.sub(r"\2 \1", text.replace("_", " ")))
    if _T_FIRST.search(text) and (_TIME.search(text) or _LETTER_FIRST.search(text)):
        text = _T_FIRST.sub(r" \1 °C ", text)
    oven = next((f"{match[1]} {match[2]}" for match in _OVEN.finditer(text)), None)
    if oven is None and (bare := _BARE_OVEN.match(text)):
        oven, text = bare[1], text[bare.end() :]
    text = _OVEN.sub(" ", text)
    if oven and not _TIME.search(text):
        text = _LETTER_FIRST.sub(r" \2 \1 ", text) if re.search(r"(?<![a-zA-Z])[DW]\d", text) else text
    return Conditions(oven, _first_time(text)), _TIME.sub(" ", text)


def _first_time(text: str) -> str | None:
    """ "2 d 12 h" is one time, and in "7 d 168 h" the second only repeats the first."""
    if not (first := _TIME.search(text)):
        return None
    second = _TIME.match(text[first.end() :].lstrip())
    if second and first[1].isdecimal() and second[1].isdecimal():
        coarse_h, fine_h = (HOURS_PER.get(each[2].casefold(), 0.0) for each in (first, second))
        if 0 < int(second[1]) * fine_h < coarse_h:
            return f"{int(first[1]) * coarse_h / fine_h + int(second[1]):.10g} {second[2]}"
    return f"{first[1]} {first[2]}"


def names_several(text: str) -> bool:
    """Whether a text lists ovens or times, as "70, 85 and 100 °C" or "7 d, 14 d" does."""
    is_list = re.search(rf"\d ?(,|/|~|and|&|to|및) ?\d+ ?({_DEGREES})(?![a-z])|\d, \d", text, re.IGNORECASE)
    return bool(is_list) or any(len({*pattern.findall(text)}) > 1 for pattern in (_OVEN, _TIME))


def bare_pair(text: str) -> Conditions:
    """70 and 168 for "70-168-1". Only a plan that names the column for both roles can ask for this."""
    match = _BARE_PAIR.fullmatch(text)
    return Conditions(match[1], match[2]) if match else Conditions()
