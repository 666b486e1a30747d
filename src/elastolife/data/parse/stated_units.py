"""Units that stand outside their column: in a title, a note, a sheet's name or on a cover sheet."""

import re
from collections.abc import Callable, Collection, Iterator
from typing import NamedTuple

from elastolife.data.detect import vocabulary as words
from elastolife.data.detect.cells import written
from elastolife.data.detect.conditions import any_of
from elastolife.data.detect.labels import label
from elastolife.data.detect.lines import is_data_like, line_text
from elastolife.data.detect.role_names import corner_roles
from elastolife.data.detect.table_choice import Located
from elastolife.data.detect.tokens import value_unit
from elastolife.data.formats.grid import Cell, SheetRow, text_of
from elastolife.plan.quantities import HOURS_PER, plain
from elastolife.problems import InputError

_MOST_LINES = 60
_TEMPERATURE = re.compile(
    r"(?P<figures>(?:\d[\d.]*+(?: ?(?:,|/|and|&|or) ?){0,2}+)*+) ?"
    r"(?:(?:°|(?<![a-z])deg(?:ree)?s?\.?) ?(?P<letter>[CFK])(?![a-z])"
    r"|(?P<word>fahrenheit|celsius|centigrade|kelvin|화씨|섭씨|켈빈))",
    re.IGNORECASE,
)
_LETTER_ALONE = re.compile(
    r"(?:(?:\bT\b|(?i:temp|oven|unit|온도|단위)).{0,30}?(?:\bin |[:=(\[] ?)|(?i:units?|scale|단위) )"
    r"[^\w\s]?o?(?P<letter>[CFK])(?![\w/-])"
)
"""A wrong code page may have turned the degree sign into another."""
_LETTER_OF = {"fa": "F", "화씨": "F", "ce": "C", "섭씨": "C", "ke": "K", "켈빈": "K"}
_OF_THE_ROOM = re.compile(
    r"\b(room|lab|laboratory) (temp|cond)|dew ?point|실온|(실험실|시험실) ?(온도|환경)", re.IGNORECASE
)
_TIME_UNIT = any_of(word for word in HOURS_PER if len(word) > 1 or word in "hd일주년분")
_TIME = re.compile(
    r"(?:\bt\b|time|duration|period|age?ing|aged|exposure|withdrawal|시간|기간)[^\d.;]{0,30}?"
    rf"(?:\bin |[:=(\[] ?|[은는] )({_TIME_UNIT})(?!\w)|(?<![\d\w])({_TIME_UNIT}) ?단위(?! ?:)",
    re.IGNORECASE,
)
_OF_RATES = re.compile(r"\b(rates?|k|units?)\b|속도|단위", re.IGNORECASE)
_PER_TIME = re.compile(
    rf"(?:\b1 ?/ ?|(?:(?<=rate )|(?<=rates )|(?<=constant )|(?<=constants ))per )({_TIME_UNIT})(?!\w)",
    re.IGNORECASE,
)
_LISTED_UNITS = re.compile(r"(?:\bunits?\b|단위)\W*(.*)", re.IGNORECASE)


class UnitSaid(NamedTuple):
    unit: str
    text: str
    """The words that say so."""
    sheet: str | None
    line: SheetRow
    is_sure: bool = True
    """False for a figure such as "73 °F" that is none of the column's."""


Finder = Callable[[str], Iterator[tuple[str, bool]]]
"""Gives each unit that a text states, and whether it is sure."""


def units_said(located: Located, notes: Collection[int], finder: Finder) -> list[UnitSaid]:
    """Those of the table's own titles and notes, else of the sheet's, else of the sheets with no table."""
    unsure: list[UnitSaid] = []
    for lines in _scopes(located, notes):
        said = [
            UnitSaid(unit, text[:100], sheet, line, is_sure)
            for sheet, line in lines
            if (text := plain(line_text(line)[:500]))
            for unit, is_sure in finder(text)
        ]
        if sure := [each for each in said if each.is_sure]:
            return sure
        unsure += said
    return unsure


def _scopes(located: Located, notes: Collection[int]) -> Iterator[list[tuple[str | None, SheetRow]]]:
    block, own = located.layout.block, located.layout.site.sheet
    below = [line for line in block.body if line.number in notes][-_MOST_LINES:] if notes else []
    corners = [
        SheetRow(line.number, [*[""] * index, cell])
        for line in block.header
        for index, cell in enumerate(line.cells)
        if isinstance(cell, str) and corner_roles(plain(cell[:120]))
    ]
    yield [(own, line) for line in (*block.titles[-_MOST_LINES:], *corners, *below, *_beside(located))]
    yield [(own, line) for line in (*block.preamble, SheetRow(0, [own or ""]))]
    yield [(name, line) for name in located.book.sheets if name != own for line in _cover(located, name)]


def _beside(located: Located) -> Iterator[SheetRow]:
    """Sentences beside the table's first rows, each alone in its own row and column."""
    layout = located.layout
    columns = {
        each.index
        for each in layout.columns
        if each.says.role or layout.is_numeric(each) or each in layout.used()
    }
    remarks = {each.index for each in layout.columns if each.says.stem in words.REMARKS}
    for line in (*layout.block.header, *layout.block.body[:_MOST_LINES]):
        for index, cell in enumerate(line.cells):
            is_free = index not in columns or index in remarks
            if is_free and isinstance(cell, str) and len(cell) > 8 and not any(map(str.isdigit, cell)):
                yield SheetRow(line.number, [*[""] * index, cell])


def _cover(located: Located, sheet: str | None) -> list[SheetRow]:
    """The lines of a sheet that holds no table."""
    try:
        lines = located.book.sheets[sheet]()
    except InputError:
        return []
    return lines if len(lines) <= _MOST_LINES and sum(map(is_data_like, lines)) < 3 else []


def temperature_units(cells: Collection[Cell]) -> Finder:
    """ "Oven temperatures in °F", or "Ovens at 158 and 185 °F" if those are among the column's `cells`."""
    own = {written(text_of(cell)).point for cell in cells}

    def find(text: str) -> Iterator[tuple[str, bool]]:
        if _OF_THE_ROOM.search(text):
            return
        matches = [*_TEMPERATURE.finditer(text)] or [*_LETTER_ALONE.finditer(text)]
        for match in matches:
            parts = match.groupdict()
            letter = (parts["letter"] or _LETTER_OF[parts["word"][:2].casefold()]).upper()
            figures = {
                written(figure).point for figure in re.findall(r"\d+(?:\.\d+)?", parts.get("figures") or "")
            }
            yield ("K" if letter == "K" else f"°{letter}"), not figures or bool(figures & own)

    return find


def time_units(text: str) -> Iterator[tuple[str, bool]]:
    """ "Ageing time in days", "Units: °C, days" or "단위: 일"."""
    text = re.sub(r"(?i)thousands? of hours|1,?000s of hours", "kh", text)
    if (says := label(text)).role == "time" and says.rank > 1 and says.unit and _is_time_unit(says.unit):
        yield says.unit, True
        return
    if to_failure := re.match(rf"(?i)({_TIME_UNIT}) (to|until) ", text):
        yield to_failure[1], True
        return
    listed = _LISTED_UNITS.search(text)
    units = (
        [word for word in re.findall(r"(?<![\w/])[^\W\d]+", listed[1]) if _is_time_unit(word)]
        if listed
        else []
    )
    units = units or [match[1] or match[2] for match in _TIME.finditer(text)]
    # 시간 is the word both for time and for hours.
    yield from ((word, True) for word in [word for word in units if word not in ("시간", "時間")] or units)


def _is_time_unit(word: str) -> bool:
    return bool(re.fullmatch(_TIME_UNIT, word, re.IGNORECASE))


def value_units(names: Callable[[str], bool | None]) -> Finder:
    """ "Tensile strength in kgf/cm²", or "Unit: MPa" on a line that names no other property."""

    def find(text: str) -> Iterator[tuple[str, bool]]:
        is_ours, listed = names(text), _LISTED_UNITS.search(text)
        after = re.search(r"(?:\bin |[(\[])([^()\[\],]+)[)\]]?$", text)
        said = listed[1] if listed and is_ours is not False else after[1] if after and is_ours else ""
        units = {value_unit(part) for part in re.split(r"[,;]", said)} - {None, "%", "mm"}
        yield from ((str(unit), True) for unit in units if len(units) == 1)

    return find


def rate_units(text: str) -> Iterator[tuple[str, bool]]:
    """ "Rate constants per day" or "Unit: 1/h". A factor such as 10^-3 before it would be lost."""
    if _OF_RATES.search(text) and not re.search(r"10\^?[-−]|\de-|%", text):
        yield from ((f"1/{match[1]}", True) for match in _PER_TIME.finditer(text))
