"""Whether a piece of printed text says a value. It reads the text, and so holds under any wording."""

import math
import re
import unicodedata
from collections.abc import Iterator
from datetime import date

from elastolife.wording.figures import HOURS_IN

VERDICT_WORDS = {
    "pass": ("Pass", "적합"),
    "inconclusive": ("Inconclusive", "판정 보류"),
    "fail": ("Fail", "부적합"),
    None: ("No verdict", "Monitored", "판정 없음", "관찰"),
}
"""Every word that any release has printed. Add to it, and never take away."""

_UNIT_WORDS = {
    "years": ("year", "년"),
    "months": ("month", "개월"),
    "days": ("day", "일"),
    "hours": ("h", "시간"),
    "minutes": ("min", "분"),
}
_BY_ESTIMATE = ("estimate", "추정")
_OVER = ("over", "초과")
_CENTURY = 100
"""In years. A longer life may be printed as "over" this, or over any longer time that it exceeds."""
_NUMBER = re.compile(r"(−?)([0-9]{1,3}(?:,[0-9]{3})+|[0-9]+)(\.[0-9]+)?(?:\s*×\s*10\s*([⁻⁰¹²³⁴-⁹ ]{1,7}))?")
_SLACK = 1e-9


def says(text: str, path: str, value: object) -> bool | None:
    """`path` names the value in the result, and so tells its kind. None for a verdict in unknown words."""
    if path.endswith("verdict"):
        found = _verdicts_in(text)
        return found == {value} if found else value is None or (None if folded(text) else False)
    if value is None:
        return not path.endswith(("_h", "number")) or not _NUMBER.search(text)
    if isinstance(value, bool):
        return value and bool(folded(text))
    if isinstance(value, date):
        return {value.year, value.day} <= {number for number, _ in _numbers(text)}
    if isinstance(value, int | float):
        is_over = any(folded(word) in folded(text) for word in _OVER)
        return any(_is_printed_as(value, path, *each, is_over=is_over) for each in _numbers(text))
    if path.endswith(".rule"):
        return value != "estimate" or any(folded(word) in folded(text) for word in _BY_ESTIMATE)
    return _has_words(text, str(value))


def folded(text: str) -> str:
    """Without case, spaces, accents or invisible marks, none of which a page gives back reliably."""
    letters = unicodedata.normalize("NFKD", text).casefold()
    return "".join(char for char in letters if unicodedata.category(char)[0] not in "ZCM")


def _has_words(text: str, words: str) -> bool:
    """As whole words, so that 2026-00011 does not say 2026-0001. A line may break inside one."""
    if any(unicodedata.bidirectional(char) in ("R", "AL") for char in words):
        return set(folded(words)) <= set(folded(text))
    spaced = " ".join(map(folded, text.split()))
    pattern = " *".join(map(re.escape, folded(words)))
    return re.search(rf"(?<![0-9a-z]){pattern}(?![0-9a-z])", spaced) is not None


def _verdicts_in(text: str) -> set[str | None]:
    """The longest word first, as the Korean for "fail" ends in the word for "pass"."""
    meanings = {folded(word): verdict for verdict, words in VERDICT_WORDS.items() for word in words}
    pattern = "|".join(sorted(meanings, key=len, reverse=True))
    return {meanings[word] for word in re.findall(pattern, folded(text))}


def _numbers(text: str) -> Iterator[tuple[float, str]]:
    """Each with the text that follows it."""
    for match in _NUMBER.finditer(text):
        sign, whole, fraction, power = match.groups("")
        power = folded(power).replace("−", "-")
        exponent = power if re.fullmatch(r"-?[0-9]+", power) else "0"
        digits = f"{'-' * len(sign)}{whole.replace(',', '')}{fraction}e{exponent}"
        yield float(digits), text[match.end() : match.end() + 12]


def _is_printed_as(value: float, path: str, number: float, after: str, *, is_over: bool) -> bool:
    if path.endswith("_lower_c"):
        return -_SLACK <= value - number < 0.1
    if path.endswith("_c"):
        return abs(number - value) <= 0.05 + _SLACK
    if not path.endswith("_h"):
        return _rounds_to(abs(value) * (100 if folded(after).startswith("%") else 1), abs(number)) or (
            _rounds_to(abs(value), abs(number))
        )
    named = [
        unit for unit, words in _UNIT_WORDS.items() if folded(after).startswith(tuple(map(folded, words)))
    ]
    if not named and not folded(after)[:1].isalpha():
        return False
    if "years" in named and _CENTURY <= number <= value / HOURS_IN["years"] and is_over:
        return True
    times_h = (value, min(value, _CENTURY * HOURS_IN["years"]))
    return any(
        _rounds_to(time_h / HOURS_IN[unit], number) for unit in named or HOURS_IN for time_h in times_h
    )


def _rounds_to(value: float, number: float) -> bool:
    """Rounded down or to the nearest, at three significant figures or more."""
    if not (0 < value < math.inf):
        return number == value
    step = 10.0 ** (math.floor(math.log10(value)) - 2)
    return -step * (1 - _SLACK) < number - value <= step * (0.5 + _SLACK)
