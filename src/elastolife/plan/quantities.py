"""Numbers with units, as they are typed in a plan or a cell."""

import math
import re
import unicodedata
from collections.abc import Callable, Mapping
from functools import lru_cache
from typing import Any

YEAR_H = 8766.0
MONTH_H = YEAR_H / 12
ABSOLUTE_ZERO_C = -273.15
HOTTEST_C = 2000.0

_TIME_SPELLINGS = {
    1 / 3600: "s sec secs second seconds 초",
    1 / 60: "min mins minute minutes 분",
    1.0: "h hr hrs hour hours stunden 시간 時間",
    24.0: "d day days tage tagen 일 일간 일차 日 日間",
    1000.0: "kh khr khrs khours kilohour kilohours 천시간",
    168.0: "w wk wks week weeks wochen 주 주간 주차 週 週間",
    MONTH_H: "mo mos month months 개월",
    YEAR_H: "y yr yrs year years 년",
}
HOURS_PER: Mapping[str, float] = {
    word: hours for hours, words in _TIME_SPELLINGS.items() for word in words.split()
}
"""By folded spelling. A lone "m" is left out: it may be minutes or months."""

_TEMPERATURE_SPELLINGS: Mapping[str, Callable[[float], float]] = {
    "c °c degc deg.c degreec degreesc celsius °celsius degreescelsius 도 도씨 섭씨": lambda value: value,
    "f °f degf deg.f degreef degreesf fahrenheit 화씨": lambda value: (value - 32) * 5 / 9,
    "k °k kelvin 켈빈": lambda value: value + ABSOLUTE_ZERO_C,
}
TO_CELSIUS: Mapping[str, Callable[[float], float]] = {
    word: convert for words, convert in _TEMPERATURE_SPELLINGS.items() for word in words.split()
}

_KJ_MOL_PER = {"kj/mol": 1.0, "j/mol": 1e-3, "kcal/mol": 4.184, "cal/mol": 4.184e-3, "ev": 96.48533}

_LOOK_ALIKES = str.maketrans("º˚‐‑‒–’", "°°----'", "\u00ad\u200b\u200e\u200f\u202a\u202c\u2060\ufeff")
_QUANTITY = re.compile(r"([-+]?(?:\d[\d,]*\.?\d*|\.\d+)(?:[eE][-+]?\d+)?)\s*(.*)", re.ASCII | re.DOTALL)
_GROUPED = re.compile(r"[-+]?[1-9]\d{0,2}(,\d{3})+(\.\d*)?")


class BadValue(ValueError):
    """A value that cannot be used. `code` names a `problem.` message; the caller knows the place."""

    def __init__(self, code: str, /, **values: Any) -> None:
        super().__init__(code)
        self.code = code
        self.values = values


def plain(text: str) -> str:
    """`text` with full-width signs, ℃, the Unicode minus and odd spaces in their ordinary forms.

    Raised and circled digits stay as they are: 10² is not 102, and 47① is not 471.
    """
    if not text.isascii():
        text = unicodedata.normalize("NFC", text).translate(_LOOK_ALIKES)
        text = "".join(
            char if unicodedata.category(char) == "No" else unicodedata.normalize("NFKC", char)
            for char in text
        ).replace("−", "-")
    return " ".join(text.split())


@lru_cache(maxsize=256)
def fold_unit(unit: str) -> str:
    return unicodedata.normalize("NFKC", plain(unit)).casefold().replace(" ", "").rstrip(".")


def split(text: str) -> tuple[float, str]:
    """The number at the start of `text` and the folded unit after it. Commas only group thousands."""
    match = _QUANTITY.fullmatch(plain(text))
    if not match or re.match(r"[\d.,]", match[2]):
        raise BadValue("not_a_number", value=text)
    if "," in match[1] and not _GROUPED.fullmatch(match[1]):
        raise BadValue("comma_in_number", value=text)
    value = float(match[1].replace(",", ""))
    if not math.isfinite(value) or abs(value) > 1e100:
        raise BadValue("not_a_number", value=text)
    return value, fold_unit(match[2])


def number(text: str) -> float:
    value, unit = split(text)
    if unit:
        raise BadValue("not_a_number", value=text)
    return value


def positive(value: float, text: str) -> float:
    if value <= 1e-100:
        raise BadValue("not_positive", value=text)
    return value


def time_h(text: str) -> float:
    value, unit = split(text)
    if not unit:
        raise BadValue("time_without_unit", value=text)
    if unit not in HOURS_PER:
        raise BadValue("unknown_time_unit", value=text)
    if value < 0:
        raise BadValue("negative_time", value=text)
    return value * HOURS_PER[unit]


def celsius(value: float, unit: str, text: str) -> float:
    """A temperature in a folded unit as °C. Rounded, so that 158 °F and 70 °C are one oven."""
    if (unit or "c") not in TO_CELSIUS:
        raise BadValue("unknown_temperature_unit", value=text)
    converted = round(TO_CELSIUS[unit or "c"](value), 6)
    if not ABSOLUTE_ZERO_C + 1 < converted <= HOTTEST_C:
        raise BadValue("impossible_temperature", value=text)
    return converted


def temperature_c(text: str) -> float:
    """A bare number is °C, unless it is so high that kelvin may have been meant."""
    if may_be_kelvin(text):
        raise BadValue("maybe_kelvin", value=text)
    return oven_c(text)


def oven_c(text: str) -> float:
    """A bare number is °C however high. For a temperature that must match an oven of the data."""
    return celsius(*split(text), text)


def may_be_kelvin(text: str) -> bool:
    value, unit = split(text)
    return not unit and value > -ABSOLUTE_ZERO_C


def energy_kj_mol(text: str) -> float:
    value, unit = split(text)
    if unit not in _KJ_MOL_PER:
        raise BadValue("unknown_energy_unit", value=text)
    return positive(value, text) * _KJ_MOL_PER[unit]
