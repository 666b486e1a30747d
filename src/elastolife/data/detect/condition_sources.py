"""Where the oven and the ageing time of each reading come from."""

from collections.abc import Callable
from dataclasses import replace
from itertools import pairwise

from elastolife.data.detect import by_cells
from elastolife.data.detect import vocabulary as words
from elastolife.data.detect.blocks import heading_in
from elastolife.data.detect.cells import is_figure_like, is_zero, whole_number
from elastolife.data.detect.columns import COOLEST_BARE_OVEN, Column
from elastolife.data.detect.context import stated_condition
from elastolife.data.detect.labels import label
from elastolife.data.detect.layout import TableLayout
from elastolife.data.detect.lines import has_words, is_bare
from elastolife.data.detect.request import TableRequest
from elastolife.data.formats.grid import text_of
from elastolife.plan.known import fold_name

Source = Callable[[TableLayout, TableRequest, str], bool]
"""Records in the layout where a condition stands, and says whether it found it."""


def find_condition(layout: TableLayout, request: TableRequest, role: str) -> bool:
    """The first source that has the condition decides. A title or a name also fills the gaps of any other."""
    is_found = any(source(layout, request, role) for source in _SOURCES[role])
    if role not in layout.keys and (stated := stated_condition(layout, request, role)):
        layout.stated[role] = stated
    return is_found or role in layout.stated


def _dates_in_and_out(layout: TableLayout, request: TableRequest, role: str) -> bool:
    """ "Date in, Date out"."""
    is_named = bool({"time", "start", "end", "date_in"} & {*request.spec.columns})
    return not is_named and by_cells.take_dates(layout)


def _own_column(layout: TableLayout, request: TableRequest, role: str) -> bool:
    """ "Temperature (°C)". Under "Time / Temp" the cells may hold both conditions."""
    column = layout.keys.get(role)
    if column and all(by_cells.holds_condition(layout, column, each) for each in ("temperature", "time")):
        is_both = any(
            label(text).oven and label(text).time not in (None, "0") for text in layout.texts(column)[:20]
        )
        layout.coded |= {role} if is_both else set()
    return column is not None


def _headers(layout: TableLayout, request: TableRequest, role: str) -> bool:
    """A column for each oven or withdrawal: "70 °C", "7 days", "70℃×168h"."""
    return any(column.says.conditions.of(role) and not column.says.is_unaged for column in layout.columns)


def _headings(layout: TableLayout, request: TableRequest, role: str) -> bool:
    """ "Oven: 70 °C" on a line of its own, with rows below it."""
    block = layout.block
    return any(
        (stated := heading_in(line, block)) and stated.of(role) and any(map(is_bare, below.cells))
        for line, below in pairwise(block.body[:2000])
        if has_words(line)
    ) and not any(by_cells.holds_condition(layout, column, role) for column in layout.columns[:3])


def _column_headed_oven(layout: TableLayout, request: TableRequest, role: str) -> bool:
    """ "Oven" over 70, 85 and 100, which are not the ovens' own numbers."""
    found = [column for column in layout.free() if _holds_ovens(layout, column)]
    layout.keys |= {role: found[0]} if len(found) == 1 else {}
    return len(found) == 1


def _codes(layout: TableLayout, request: TableRequest, role: str) -> bool:
    """ "70℃×168h" in a column of conditions, or "70C-168h-1" as a specimen's code."""
    return by_cells.take_coded(layout, role)


def _nothing_is_aged(layout: TableLayout, request: TableRequest, role: str) -> bool:
    """A sheet of unaged readings needs no oven."""
    time = layout.keys.get("time")
    cells = layout.sample(time) if time and request.kind == "measurements" else []
    return bool(cells) and all(map(is_zero, cells))


_SOURCES: dict[str, tuple[Source, ...]] = {
    "temperature": (_own_column, _headers, _headings, _column_headed_oven, _codes, _nothing_is_aged),
    "time": (_dates_in_and_out, _own_column, _headers, _headings, _codes),
}


def mark_bare_headers(layout: TableLayout, request: TableRequest) -> None:
    """Takes bare numbers in the header for ovens or times, unless they look like specimens' numbers."""
    units, time = request.spec.units, layout.keys.get("time")
    if "temperature" in layout.keys:
        if request.kind == "measurements" and time is None and "time" in units:
            _mark(layout, "time", units["time"], is_sure=True)
        return
    if time and request.kind == "measurements" and _names_own_row(layout, request, time):
        raise layout.refusal("no_column", role="time")
    is_sure = not any(column.says.oven for column in layout.columns)
    _mark(layout, "oven", units.get("temperature", ""), is_sure=is_sure)


def _names_own_row(layout: TableLayout, request: TableRequest, time: Column) -> bool:
    """In "Time (h), 24, 72, 168" over specimens or properties, the figures are times and no ovens."""
    numbers = [n for column in layout.free() if (n := whole_number("".join(column.texts[-1:]))) is not None]
    if len(numbers) < 2:
        return False
    texts = layout.texts(time)
    has_oven = any(column.says.oven for column in layout.columns) or stated_condition(
        layout, request, "temperature"
    )
    is_counting = texts[:2] == ["1", "2"] and bool(has_oven) and numbers[:2] != [1, 2]
    return is_counting or not any(is_figure_like(text) or is_zero(text) for text in texts)


def _mark(layout: TableLayout, condition: str, unit: str, *, is_sure: bool) -> None:
    free = [column for column in layout.free() if not any(column.says.conditions)]
    bare = {column: n for column in free if (n := whole_number(column.header)) is not None}
    if (unit and is_sure) or _could_be_ovens(sorted(bare.values())):
        for column, number in bare.items():
            fixed = {condition: f"{number} {unit}".strip()}
            layout.relabel(replace(column, stems=()), specimen=None, stem="", **fixed)


def _could_be_ovens(numbers: list[int]) -> bool:
    is_numbering = any(after - before == 1 for before, after in pairwise(numbers))
    return len(numbers) > 1 and not is_numbering and numbers[0] >= COOLEST_BARE_OVEN


def _holds_ovens(layout: TableLayout, column: Column) -> bool:
    """Whether a column headed just "Oven" gives temperatures, and not the ovens' own numbers."""
    if fold_name(column.header) not in words.OVENS:
        return False
    numbers = {whole_number(text_of(line.at(column.index))) for line in layout.block.body}
    return _could_be_ovens(sorted(number for number in numbers if number is not None))
