"""A logger's timestamps as hours. The order of day and month is proved or given, never guessed."""

import re
from datetime import date
from functools import lru_cache

from elastolife.data.detect.cells import written
from elastolife.data.formats.grid import Cell, text_of
from elastolife.plan.quantities import BadValue, plain

_MONTHS = ("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec")
_CLOCK = re.compile(
    r"(?:^|(?<=[ T,_]))(?P<before>오전|오후|[ap]m)? ?"
    r"(?P<hour>\d\d?):(?P<minute>[0-5]\d)(?::(?P<second>[0-5]\d(?:[.,]\d+)?))?"
    r" ?(?P<after>[ap]m)? ?(?:z|utc|gmt)?(?:(?P<sign>[-+])(?P<zone>\d\d):?(?P<zone_minute>\d\d)?)?$",
    re.IGNORECASE | re.ASCII,
)
_KOREAN_CLOCK = re.compile(r"(\d\d?)시(?: ?(\d\d?)분)?(?: ?(\d\d?)초)?$")
_YEAR_FIRST = re.compile(r"(\d{4}) ?[-./년] ?(\d\d?) ?[-./월] ?(\d\d?) ?[.일]?|(\d{4})(\d\d)(\d\d)", re.ASCII)
_YEAR_LAST = re.compile(r"(\d\d?)[-./] ?(\d\d?)[-./] ?(\d{4}|\d\d)\.?", re.ASCII)
_SHORT_KOREAN = re.compile(r"(\d\d)년 ?(\d\d?)월 ?(\d\d?)일")
_MONTH = re.compile(
    r"(?:(?P<year>\d{4}) ?[-./년]? ?)?(?P<number>\d\d?) ?[.월]?"
    r"|(?P<first>\d\d?)[-./](?P<last>\d{4})|(?P<name>[a-z]{3})[a-z]*\.?(?:[- ](?P<after>\d{4}|\d\d))?",
    re.IGNORECASE | re.ASCII,
)
_NAMED = re.compile(
    rf"(?:(\d\d?)[- .]+)?({'|'.join(_MONTHS)})[a-z]*[- .]+(?:(\d\d?),? )?(\d{{4}}|\d\d)",
    re.IGNORECASE | re.ASCII,
)
_DIGITS_ALONE = re.compile(r"((?:19|20)\d\d)(0[1-9]|1[012])([0-3]\d)([012]\d)([0-5]\d)?([0-5]\d)?")
_SERIAL_DAYS = (20_000, 80_000)
"""From 1954 to 2119, counted as spreadsheets do."""
_DAY_ZERO = date(1899, 12, 30).toordinal()


def _split(text: str) -> tuple[str, re.Match[str] | None]:
    text = plain(text[:80])
    if text.isdigit() and (digits := _DIGITS_ALONE.fullmatch(text)):
        text = "{}-{}-{} {}:{}:{}".format(*digits.groups("00"))
    if "시" in text:
        text = _KOREAN_CLOCK.sub(lambda m: f"{m[1]}:{m[2] or 0:0>2}:{m[3] or 0:0>2}", text)
    clock = _CLOCK.search(text)
    return (text[: clock.start()].rstrip(" T,_") if clock else text), clock


def is_stamp(cell: Cell) -> bool:
    return bool(_split(text_of(cell))[1]) or has_day(cell)


def has_day(cell: Cell) -> bool:
    day = _split(cell)[0] if isinstance(cell, str) else ""
    forms = (_YEAR_LAST, _NAMED, _SHORT_KOREAN, _YEAR_FIRST)
    return not day.isdigit() and any(form.fullmatch(day) for form in forms)


def month_of(cell: Cell) -> tuple[int | None, int] | None:
    """The year, if there is one, and the month of "2025-01", "2025년 1월", "Jan 2025", "January" or "1"."""
    if not (match := _MONTH.fullmatch(plain(text_of(cell)[:80]))):
        return None
    name = (match["name"] or "").casefold()
    month = _MONTHS.index(name) + 1 if name in _MONTHS else int(match["number"] or match["first"] or 0)
    year = match["year"] or match["last"] or match["after"]
    return (int(year) + 2000 * (len(year) == 2) if year else None, month) if 1 <= month <= 12 else None


def is_dated_month(cell: Cell) -> bool:
    """ "2025-01" or "01/2025", but not 2025.01 or 202501, which could be hours."""
    month = month_of(cell)
    return bool(month and month[0]) and isinstance(cell, str) and not cell.replace(".", "").isdigit()


def date_h(year: int, month: int, day: int) -> float:
    """Hours since the day that spreadsheets count from."""
    return 24.0 * (date(year, month, day).toordinal() - _DAY_ZERO)


def date_of(stamp_h: float) -> date:
    return date.fromordinal(_DAY_ZERO + int(stamp_h // 24))


def proved_order(cells: list[Cell]) -> str | None:
    """day_first if a first number is above 12, and so on.

    With a year of two digits, 26/01/02 may have the year first: only a number that runs through the days of
    a month proves anything.
    """
    firsts, seconds, thirds = set(), set(), set()
    for day in dict.fromkeys(cell.partition(" ")[0] for cell in cells if isinstance(cell, str)):
        if not (match := _YEAR_LAST.fullmatch(_split(day)[0].rstrip(","))):
            continue
        first, second = int(match[1]), int(match[2])
        if len(match[3]) == 4 and max(first, second) > 12 >= min(first, second):
            return "day_first" if first > 12 else "month_first"
        firsts.add(first)
        seconds.add(second)
        thirds |= {match[3]} if len(match[3]) == 2 else set()
    # Years would not pass by the dozen while the day of the month stays nearly the same.
    counts = {
        "day_first": len(firsts),
        "month_first": len(seconds),
        "year_first": len(thirds) * (len(firsts) < 3),
    }
    order = max(counts, key=counts.__getitem__)
    return order if counts[order] > len(_MONTHS) else None


def stamp_h(cell: Cell, order: str | None) -> float:
    """Hours since the day that spreadsheets count from."""
    text = text_of(cell)
    day, clock = _split(text)
    if not _YEAR_FIRST.fullmatch(day):
        point, comma, unit = written(day)
        serials = [days for days in (point, comma) if days and _SERIAL_DAYS[0] < days < _SERIAL_DAYS[1]]
        if serials and not unit:
            return round(serials[0] * 86400) / 3600 + _clock_h(clock)
    try:
        return 24.0 * _days(day, order) + _clock_h(clock)
    except BadValue:
        raise
    except ValueError:
        raise BadValue("not_a_timestamp") from None


@lru_cache(maxsize=64)
def _days(text: str, order: str | None) -> int:
    if match := _YEAR_FIRST.fullmatch(text) or _SHORT_KOREAN.fullmatch(text):
        year, month, day = (int(part) for part in match.groups() if part)
    elif (match := _NAMED.fullmatch(text)) and bool(match[1]) != bool(match[3]):
        year, month, day = int(match[4]), _MONTHS.index(match[2].casefold()) + 1, int(match[1] or match[3])
    elif match := _YEAR_LAST.fullmatch(text):
        if order is None:
            raise BadValue("ambiguous_date")
        first, second, year = map(int, match.groups())
        day, month = (first, second) if order == "day_first" else (second, first)
        if order == "year_first":
            year, month, day = first, second, year
    else:
        raise ValueError(text)
    return date(year + 2000 * (year < 100), month, day).toordinal() - _DAY_ZERO


def _clock_h(clock: re.Match[str] | None) -> float:
    if clock is None:
        return 0.0
    hour, half = int(clock["hour"]), (clock["before"] or clock["after"] or "").casefold()
    if hour > (12 if half else 24):
        raise BadValue("not_a_timestamp")
    if half:
        hour = hour % 12 + 12 * (half in ("pm", "오후"))
    zone_h = int(clock["zone"] or 0) + int(clock["zone_minute"] or 0) / 60
    seconds = float((clock["second"] or "0").replace(",", "."))
    return hour + int(clock["minute"]) / 60 + seconds / 3600 + (zone_h if clock["sign"] == "-" else -zone_h)
