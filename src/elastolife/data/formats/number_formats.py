"""What a workbook's number means under its format: a percentage, a date, a duration, or one with a unit."""

import re
from collections.abc import Callable
from datetime import datetime, timedelta
from functools import lru_cache

from elastolife.data.formats.grid import Cell, Shown
from elastolife.plan.quantities import HOURS_PER, TO_CELSIUS, fold_unit

DAY_ZERO = datetime(1899, 12, 30)

BUILT_IN = {
    **dict.fromkeys((9, 10), "0%"),
    **dict.fromkeys((*range(14, 18), 22, *range(27, 32), *range(34, 37), *range(50, 59)), "yyyy-mm-dd"),
    **dict.fromkeys((*range(18, 22), 32, 33, 45, 47), "h:mm:ss"),
    46: "[h]:mm:ss",
}
"""The formats that a workbook names by number alone (ECMA-376 part 1, 18.8.30), where they matter."""

_LITERAL = re.compile(r'"([^"]*)"|\\(.)|[_*].|\[(?![hms]+\])[^\]]*\]|([℃℉°가-힣])')


@lru_cache(maxsize=256)
def reader(code: str, *, from_1904: bool = False) -> Callable[[float], Cell]:
    """The function that gives the cell for a number stored under the format `code`."""
    code = code[:255].split(";")[0]
    unit = "".join("".join(parts) for parts in _LITERAL.findall(code)).strip()
    signs = _LITERAL.sub("", code).casefold().replace("general", "")
    if re.search(r"\[[hms]+\]", signs):
        return lambda days: Shown(round(days * 24, 9), "h")
    if re.search(r"[ydhms]", signs):
        has_date = bool(re.search(r"[yd]", signs)) or not re.search(r"[hs]", signs)
        return lambda days: _moment(days + 1462 * from_1904 if has_date or days >= 1 else days, has_date)
    if "%" in signs:
        return percentage
    return (lambda value: Shown(value, unit)) if is_unit(unit) else float


def is_unit(text: str) -> bool:
    return fold_unit(text) in HOURS_PER or fold_unit(text) in TO_CELSIUS


def percentage(fraction: float) -> Shown:
    return Shown(float(f"{100 * fraction:.15g}"), "%")


def _moment(days: float, has_date: bool) -> str:
    try:
        moment = DAY_ZERO + timedelta(seconds=round(days * 86400))
    except (OverflowError, ValueError):
        return "#####"
    return moment.isoformat(" ") if has_date or days >= 1 else moment.time().isoformat()
