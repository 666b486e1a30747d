"""Turns a located table into records, one a reading, whatever its layout."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import lru_cache

from elastolife.data.detect import vocabulary as words
from elastolife.data.detect.cells import is_missing, is_word, written
from elastolife.data.detect.columns import Column
from elastolife.data.detect.layout import TableLayout
from elastolife.data.detect.locate import Located
from elastolife.data.detect.request import MEASURED, ROLES_OF, TableRequest
from elastolife.data.formats.grid import Cell, Covered, SheetRow, Shown, is_blank, uncovered
from elastolife.data.parse.filters import Filters, filters_of, kept_values
from elastolife.data.parse.rows import AT_ZERO, SUMMARIES, Rows, filled_down, is_zero, sort_lines
from elastolife.problems import Problem

_FILLED_DOWN = {
    "rates": ("temperature",),
    "threshold_times": ("temperature", "level"),
    "measurements": ("specimen", "thickness_before", "spacer"),
}
_SURELY_UNAGED = words.UNAGED - words.MAYBE_UNAGED
_READING = {"measurements": "thickness_after", "profile": "temperature"}
"""Where no role is spread over columns, the one whose blank is a missing reading.

A lifetime is never just missing: to drop a unit whose fate is known would bias the fit.
"""


@dataclass
class Gathered:
    rows: Rows
    filters: Filters
    kept: list[int] = field(default_factory=list)
    """Indexes into `rows.lines` of those that the plan asks for."""
    resolved: dict[int, list[Cell]] = field(default_factory=dict)
    """By column: its cell in each of `rows.lines`, with "the same as above" written out."""
    numbers: list[int] = field(default_factory=list)
    """The row of each record."""
    cells: dict[str, list[Cell]] = field(default_factory=dict)
    origins: dict[str, list[Column]] = field(default_factory=dict)
    """By role, the column of each record's cell."""
    missing: int = 0
    is_filled_down: bool = False


def gather(located: Located, request: TableRequest, problems: list[Problem]) -> Gathered:
    layout = located.layout
    filters = filters_of(layout, request)
    found = Gathered(sort_lines(layout, [*filters], located.book.separator == ",", problems), filters)
    _resolve(found, layout, request)
    _filter(found, layout, request, problems)
    if layout.measured:
        _spread(found, layout, MEASURED[request.kind])
    else:
        _plain(found, layout, _READING.get(request.kind, ""))
    return found


def _resolve(found: Gathered, layout: TableLayout, request: TableRequest) -> None:
    lines, summaries = found.rows.lines, found.rows.summaries
    is_file = request.source.file is not None

    def resolve(column: Column, *, fill: bool, ignored: Sequence[bool] = ()) -> list[Cell]:
        cells = [line.at(column.index) for line in lines]
        if fill and is_file:
            # A row of means passes on an oven or a time, but not its own label.
            ignored = [
                ignore or (line.number in summaries and (cell == "" or is_word(cell, SUMMARIES)))
                for line, cell, ignore in zip(lines, cells, ignored or [False] * len(lines), strict=True)
            ]
            filled = filled_down(cells, ignored)
            found.is_filled_down |= any(was == "" != now for was, now in zip(cells, filled, strict=True))
        else:
            filled = [uncovered(cell) for cell in cells]
        found.resolved[column.index] = filled
        return filled

    for role, column in layout.keys.items():
        resolve(
            column, fill=role in (*_FILLED_DOWN.get(request.kind, ()), *request.stresses, *request.labels)
        )
    if request.kind == "profile" and {"timestamp", "time"} <= {*layout.keys}:
        resolve(layout.keys["timestamp"], fill=True)
    if request.kind == "measurements":
        is_unaged = [False] * len(lines)
        if time := layout.keys.get("time"):
            implied = _implied_unaged(lines, layout, time)
            times = resolve(time, fill=True, ignored=implied)
            times[:] = ["0" if zero else cell for zero, cell in zip(implied, times, strict=True)]
            is_unaged = [is_zero(cell) for cell in times]
        if oven := layout.keys.get("temperature"):
            ignored = [
                zero and is_missing(uncovered(line.at(oven.index)))
                for zero, line in zip(is_unaged, lines, strict=True)
            ]
            resolve(oven, fill=True, ignored=ignored)
    first = min(column.index for column in layout.measured or layout.keys.values())
    for column in found.filters:
        if column.index not in found.resolved:
            cells = [line.at(column.index) for line in lines]
            resolve(
                column,
                fill=column.says.role in words.PARTING_ROLES
                or (column.index < first and _is_grouping(cells)),
            )


def _is_grouping(cells: list[Cell]) -> bool:
    """Whether a column names each group once, at its top, and is not a tick beside some rows."""
    given = [cell for cell in cells if not is_blank(cell)]
    return bool(cells) and not is_blank(cells[0]) and len(set(given)) == len(given)


def _implied_unaged(lines: list[SheetRow], layout: TableLayout, time: Column) -> list[bool]:
    """Rows with no time that say "unaged" or RT elsewhere, and the blank rows that go on from them."""
    oven = layout.keys.get("temperature")
    implied: list[bool] = []
    is_open = has_aged = False
    unaged = [column for column in layout.measured if is_word(column.says.oven or "", AT_ZERO)]
    aged = [column for column in layout.measured if column not in unaged] if unaged else []
    for line in lines:
        if not is_missing(cell := uncovered(line.at(time.index))):
            implied.append(False)
            is_open = oven is not None and is_zero(cell)
            has_aged = has_aged or not is_zero(cell)
            continue
        own = line.at(oven.index) if oven else ""
        # Among "same as above" cells, "control" in a remark must not turn the row into an unaged one.
        choices = _SURELY_UNAGED if has_aged and cell == own == "" else words.UNAGED
        says_so = (
            is_word(own, AT_ZERO)
            or any(is_word(cell, choices) for cell in line.cells)
            or (not has_aged and bool(aged) and all(is_missing(line.at(column.index)) for column in aged))
        )
        implied.append(is_open := says_so or (is_open and own == ""))
    return implied


def _filter(found: Gathered, layout: TableLayout, request: TableRequest, problems: list[Problem]) -> None:
    lines = found.rows.lines
    kept = [index for index, line in enumerate(lines) if line.number not in found.rows.summaries]
    everything = kept
    for column, value in sorted(
        found.filters.items(), key=lambda item: (item[1] is None, item[0].says.role != "property")
    ):
        cells = found.resolved[column.index]
        values = kept_values(column, [cells[index] for index in kept], value, request, layout)
        if "" not in values and column.says.role in words.PARTING_ROLES:
            problems += [
                Problem("cell_empty", layout.site.place(lines[index].number, column))
                for index in kept
                if cells[index] == ""
            ]
        kept = [index for index in kept if cells[index] in values]
    found.kept = kept
    if len(kept) < len(everything):
        found.rows.skipped["where"] = [lines[index].number for index in sorted({*everything} - {*kept})]


def _spread(found: Gathered, layout: TableLayout, role: str) -> None:
    lines, columns = found.rows.lines, layout.measured
    has_ovens = "temperature" not in layout.keys and any(column.says.oven for column in columns)
    has_times = role == "value" and "time" not in layout.keys
    # A row typed into the plan without its rate or time is a slip.
    is_needed = role != "value" and layout.site.source.file is None and not has_ovens
    picks: list[tuple[int, Column, Cell]] = []
    for index in found.kept:
        before = len(picks)
        for column in columns:
            if not is_missing(cell := lines[index].at(column.index)) or (is_needed and cell == ""):
                picks.append((index, column, cell))
            # Ovens have withdrawals of their own, so a blank under one is no lost reading.
            elif not isinstance(cell, Covered) and (cell != "" or not (has_ovens or has_times)):
                found.missing += 1
        if len(picks) == before:
            found.rows.skipped["missing"].append(lines[index].number)
    _take(found, layout, [index for index, _, _ in picks])
    origins = [column for _, column, _ in picks]
    found.cells[role], found.origins[role] = [cell for _, _, cell in picks], origins
    if "temperature" not in layout.keys:
        headings = found.rows.headings
        only_oven: Cell = "" if layout.only_oven_c is None else Shown(layout.only_oven_c, "°C")
        found.cells["temperature"] = [
            _own_mark(c.says.oven or headings[index]) or only_oven for index, c, _ in picks
        ]
        found.origins["temperature"] = origins
    if has_times:
        found.cells["time"], found.origins["time"] = [_own_mark(c.says.time or "") for c in origins], origins


@lru_cache(maxsize=1024)
def _own_mark(text: str) -> Cell:
    """A header is typed by hand, so "343.15 K" may stand over decimal commas."""
    point, comma, unit = written(text)
    return Shown(point or comma or 0.0, unit) if (point is None) != (comma is None) else text


def _plain(found: Gathered, layout: TableLayout, role: str) -> None:
    indexes = found.kept
    roles = [role] if role else [role for role in ROLES_OF["lifetimes"] if role in layout.keys]
    columns = [found.resolved[layout.keys[role].index] for role in roles]
    lost = {index for index in indexes if all(is_missing(cells[index]) for cells in columns)}
    found.rows.skipped["missing"] = [found.rows.lines[index].number for index in sorted(lost)]
    found.missing = len(lost)
    _take(found, layout, [index for index in indexes if index not in lost])


def _take(found: Gathered, layout: TableLayout, indexes: list[int]) -> None:
    found.numbers = [found.rows.lines[index].number for index in indexes]
    for role, column in layout.keys.items():
        cells = found.resolved[column.index]
        found.cells[role], found.origins[role] = [cells[index] for index in indexes], [column] * len(indexes)
