"""One cell as a number, under the decimal mark that its table uses."""

import math
import re
from collections import Counter, defaultdict
from collections.abc import Collection, Iterable
from functools import lru_cache
from itertools import filterfalse
from typing import NamedTuple

from elastolife.data.detect import vocabulary as words
from elastolife.data.formats.grid import Cell, Covered, Shown, text_of, uncovered
from elastolife.plan.known import fold_name
from elastolife.plan.quantities import BadValue, fold_unit, plain

_BARE = re.compile(r"-?\d{1,15}(?:\.(?:\d{1,2}|\d{4,20}))?", re.ASCII)
_PARTS = re.compile(
    r"(?P<sign>[-+]?) ?(?P<digits>[\d.,' ]*\d)"
    r"(?:[eE](?P<power>[-+]?\d{1,3})| ?[x×*] ?10(?:\^(?P<caret>[-+]?\d{1,3})|(?P<raised>-?[⁰¹²³⁴-⁹]{1,3})))?"
    r" ?(?P<unit>(?![\d.,]).*)",
    re.ASCII,
)
_WITH_POINT = re.compile(r"(?:[1-9]\d{0,2}([,' ])\d{3}(?:\1\d{3})*|\d*)(?:\.\d+)?")
_ONE_OVER = re.compile(r"(?<=\d) 1 ?/(?= ?[^\d ])")
"""The 1 of "0.002 1/day" belongs to the unit."""
_SWAP = str.maketrans(".,", ",.")
_LOWERED = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹", "0123456789")
_FIGURE_LIKE = re.compile(
    r"[<>≤≥~≈±(]?=? ?[-+]? ?(?!1/[^\W\d])[.,]?\d(?![.)] \D)\S*(?: \d\S*){0,5}(?: \S{1,9})?(?: [\d:]+)?"
)
_ERROR = re.compile(r"#(DIV/0|N/A|NAME|NULL|NUM|REF|VALUE|SPILL|CALC|##).*|Err:\d+", re.IGNORECASE)
_WITH_SPREAD = re.compile(
    r"([-+]?[\d.,]+(?: ?%)?) ?(?:(?:±|\+/?-) ?[\d.,]+( ?[^\d(]{1,9}?)?|\(± ?[\d.,]+\))(?: ?\(n ?= ?\d+\))?"
)
_WHOLE = re.compile(r"(\d{1,9})(?:[.,]00?)?", re.ASCII)
_THREE_DECIMALS = re.compile(r"[.,]\d{3}(?!\d)")
_NATIVE_MARKS = {";": "comma", "\t": "point"}
_LONGEST = 80


class NumberText(NamedTuple):
    """What a text would mean under each decimal mark; None where it would be no number."""

    point: float | None
    comma: float | None
    unit: str


def is_missing(cell: Cell) -> bool:
    if isinstance(cell, str):
        return not cell[:1].isdigit() and (not (text := plain(cell).casefold()) or text in words.MISSING)
    return isinstance(cell, Covered)


def is_word(cell: Cell, choices: Collection[str]) -> bool:
    if isinstance(cell, str):
        return not cell[:1].isdigit() and len(cell) < _LONGEST and _fold(cell) in choices
    return isinstance(cell, Covered) and is_word(cell.origin, choices)


@lru_cache(maxsize=1024)
def _fold(text: str) -> str:
    """ "Unaged (RT)" is "unaged"."""
    return fold_name(re.sub(r"(?<=.)[(（].*", "", text))


def is_zero(cell: Cell) -> bool:
    """Whether a time is 0, or a word for it."""
    cell = uncovered(cell)
    if not isinstance(cell, str):
        return (cell.value if isinstance(cell, Shown) else cell) == 0
    if cell[:1] in "123456789":
        return False
    return is_word(cell, words.AT_ZERO) or 0 in written(cell)[:2]


def is_figure_like(cell: Cell) -> bool:
    """Whether the cell is a number, or an attempt at one such as <0.1 or #DIV/0!, and not words."""
    if not isinstance(cell, str):
        return not isinstance(cell, Covered)
    if _BARE.fullmatch(cell):
        return True
    text = plain(cell[:_LONGEST])
    return bool(_FIGURE_LIKE.fullmatch(text) or _ERROR.fullmatch(text)) or (
        text.startswith("=") or without_spread(text) is not None
    )


def without_spread(cell: Cell) -> str | None:
    """ "502.9" for "502.9 ± 4.6"; None for any other cell."""
    if not isinstance(cell, str) or not ("±" in cell or "+" in cell[1:]):
        return None
    match = _WITH_SPREAD.fullmatch(plain(cell[:_LONGEST]))
    if not match:
        return None
    return match[1] if match[1].endswith("%") else match[1] + (match[2] or "")


def written(text: str) -> NumberText:
    if _BARE.fullmatch(text):
        return NumberText(float(text), None if "." in text else float(text), "")
    match = _PARTS.fullmatch(_ONE_OVER.sub("/", plain(text))) if len(text) <= _LONGEST else None
    if not match:
        return NumberText(None, None, "")
    power = (match["power"] or match["caret"] or match["raised"] or "").translate(_LOWERED)

    def value(digits: str) -> float | None:
        # A mantissa has no thousands.
        if not (form := _WITH_POINT.fullmatch(digits)) or (power and form[1]):
            return None
        return float(f"{match['sign']}{re.sub(r'[^0-9.]', '', digits)}e{power or 0}")

    return NumberText(value(match["digits"]), value(match["digits"].translate(_SWAP)), match["unit"])


def whole_number(text: str) -> int | None:
    """70 for "70" or "70.0"."""
    match = _WHOLE.fullmatch(plain(text[:_LONGEST]))
    return int(match[1]) if match else None


def decimal_mark(cells: Iterable[Cell]) -> str | None:
    """The mark that most of the numbers prove, as 12,5 does and 1,250 does not."""
    votes: Counter[str] = Counter()
    for cell, count in Counter(cells).items():
        if isinstance(cell, str) and not cell.isdigit():
            point, comma, _ = written(cell.lstrip(">≥"))
            if (point is None) != (comma is None):
                votes["comma" if point is None else "point"] += count
    return max(("point", "comma"), key=votes.__getitem__) if votes else None


def _unsure(column: Iterable[Cell]) -> dict[str, list[str]]:
    """The numbers with two readings, by the mark that they hold."""
    found = defaultdict(list)
    for cell in column:
        if isinstance(cell, str) and _THREE_DECIMALS.search(cell):
            point, comma, _ = written(cell)
            if point and comma and point != comma:
                found["comma" if abs(comma) < abs(point) else "point"].append(cell)
    return found


def _readings(text: str) -> tuple[float, float]:
    """An unsure number as a fraction, and as thousands."""
    point, comma, _ = written(text)
    fraction, thousands = sorted((abs(point or 0), abs(comma or 0)))
    return fraction, thousands


def _whole_sizes(column: Iterable[Cell]) -> list[float]:
    """The sure numbers above 0, if all are whole and some run into the hundreds; else none."""
    sure = [written(text_of(cell)) for cell in column]
    sure = [each for each in sure if len({each.point, each.comma} - {None}) == 1]
    sizes = [abs(each.point) for each in sure if each.point]
    return sizes if all(each.point == each.comma for each in sure) and max(sizes, default=0) >= 100 else []


def likely_mark(times: Collection[Cell], others: Collection[Cell], separator: str | None) -> str | None:
    """The decimal mark of a table in which no number proves one, if its sizes leave one reading.

    After 336 and 672 hours, 1,344 is the next withdrawal. Beside a time of 1344, the table does not group
    its thousands, and 472.400 between tabs is a fraction.
    """
    unsure, sizes = _unsure(times), _whole_sizes(times)
    marks = {*unsure, *_unsure(others)}
    if len(marks) != 1:
        return None
    (mark,) = marks
    if not unsure:
        is_ungrouped = any(text.isdecimal() and len(text) > 3 for text in map(text_of, times))
        return mark if is_ungrouped and mark == _NATIVE_MARKS.get(separator or "") else None
    fraction, thousands = min(map(_readings, unsure[mark]))
    goes_on = sizes and thousands <= 5 * max(sizes) and 10 * fraction <= min(sizes)
    return {"point": "comma", "comma": "point"}[mark] if goes_on and not _unsure(others) else None


def odd_one_out(column: Collection[Cell], mark: str | None) -> str | None:
    """A number with two readings, of which the table's mark gives the one that does not suit its column.

    Among 1.234 and 1.198, a 1,187 is a slip and no thousand. Among 336 and 672, a 1.344 is no fraction,
    but a 677.401 is.
    """
    unsure = _unsure(column)
    if mark not in unsure:
        return None
    if len(unsure) == 2:
        return unsure["point" if mark == "comma" else "comma"][0]
    if not (sizes := _whole_sizes(column)):
        return None
    least, most = min(sizes), max(sizes)

    def suits(text: str) -> bool:
        fraction, thousands = (max(least / size, size / most, 1.0) for size in _readings(text))
        return fraction <= thousands

    return next(filterfalse(suits, unsure[mark]), None)


def quantity(cell: Cell, mark: str | None) -> tuple[float, str]:
    """The number in a cell and the folded unit after it."""
    cell = uncovered(cell)
    if isinstance(cell, str):
        value, unit = _from_text(cell, mark)
    else:
        value, unit = cell if isinstance(cell, Shown) else (cell, "")
    if not math.isfinite(value) or abs(value) > 1e100:
        raise BadValue("cell_not_a_number", value=text_of(cell))
    return value + 0.0, fold_unit(unit) if unit else ""


def _from_text(text: str, mark: str | None) -> tuple[float, str]:
    if mark == "point" and _BARE.fullmatch(text):
        return float(text), ""
    point, comma, unit = written(text)
    if point is None and comma is None:
        raise BadValue(fault_of(text), value=text)
    if mark is None and point != comma:
        raise BadValue("ambiguous_number", value=text, point=point, comma=comma)
    if (value := comma if mark == "comma" else point) is None:
        raise BadValue(f"not_decimal_{mark}", value=text)
    return value, unit


def fault_of(text: str) -> str:
    """The problem with a text that stands where a number should."""
    text = plain(text[:_LONGEST])
    if _ERROR.fullmatch(text):
        return "cell_error"
    if re.match(r"\d{4}-\d\d-\d\d|\d\d?:\d\d", text):
        return "cell_is_date"
    by_start = {"": "cell_empty", "=": "cell_formula", **dict.fromkeys("<>≤≥", "cell_is_limit")}
    return by_start.get(text[:1], "cell_not_a_number")
