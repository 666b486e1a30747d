"""Writes out the cells of conditions and labels that a sheet leaves blank."""

from collections.abc import Sequence

from elastolife.data.detect import vocabulary as words
from elastolife.data.detect.cells import is_missing, is_word, is_zero
from elastolife.data.detect.columns import Column
from elastolife.data.detect.layout import TableLayout
from elastolife.data.detect.request import TableRequest
from elastolife.data.detect.statistics_rows import is_statistic
from elastolife.data.detect.vocabulary import AT_ZERO
from elastolife.data.formats.grid import Cell, SheetRow, is_blank, uncovered
from elastolife.data.parse.fill_down import filled_down
from elastolife.data.parse.gathered import Gathered

_FILLED_DOWN = {
    "rates": ("temperature",),
    "threshold_times": ("temperature", "level"),
    "measurements": ("specimen", "thickness_before", "spacer", "date_in", "clock_in"),
    "lifetimes": ("date_in", "clock_in"),
    "profile": ("year", "month", "day"),
}
_SURELY_UNAGED = words.UNAGED - words.MAYBE_UNAGED


def resolve_blanks(found: Gathered, layout: TableLayout, request: TableRequest) -> None:
    lines, summaries = found.rows.lines, found.rows.summaries
    is_file = request.source.file is not None

    def resolve(column: Column, *, fill: bool, ignored: Sequence[bool] = ()) -> list[Cell]:
        cells = [line.at(column.index) for line in lines]
        if fill and is_file and not (summaries or ignored or any(map(_is_open, {*cells}))):
            filled = cells
        elif fill and is_file:
            # A row of means passes on an oven or a time, but not its own label.
            ignored = [
                ignore
                or (
                    line.number in summaries
                    and (
                        cell == ""
                        or is_statistic(cell)
                        or (
                            column == layout.keys.get("specimen")
                            and line.number in found.rows.unknown_summaries
                        )
                    )
                )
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
        for role in layout.coded:
            resolve(layout.keys[role], fill=True)
        if (time := layout.keys.get("time")) and "time" not in layout.coded:
            implied = _implied_unaged(lines, layout, time)
            times = resolve(time, fill=True, ignored=implied)
            times[:] = ["0" if zero else cell for zero, cell in zip(implied, times, strict=True)]
            zeros = {cell for cell in {*times} if is_zero(cell)}
            is_unaged = [cell in zeros for cell in times]
        if (oven := layout.keys.get("temperature")) and "temperature" not in layout.coded:
            ignored = [
                zero and is_missing(uncovered(line.at(oven.index)))
                for zero, line in zip(is_unaged, lines, strict=True)
            ]
            resolve(oven, fill=True, ignored=ignored)
    for column in (*layout.unit_columns.values(), *([layout.stage] if layout.stage else [])):
        resolve(column, fill=True)
    first = min(column.index for column in layout.measured or layout.keys.values())
    for column in found.filters:
        if column.index not in found.resolved:
            cells = [line.at(column.index) for line in lines]
            resolve(
                column,
                fill=column.says.role in words.PARTING_ROLES or (column.index < first and is_grouping(cells)),
            )


def _is_open(cell: Cell) -> bool:
    return is_blank(cell) or cell in words.DITTO


def is_grouping(cells: list[Cell]) -> bool:
    """Whether a column names each group once, at its top, and is not a tick beside some rows."""
    given = [cell for cell in cells if not is_blank(cell)]
    return bool(cells) and not is_blank(cells[0]) and len(set(given)) == len(given)


def _implied_unaged(lines: list[SheetRow], layout: TableLayout, time: Column) -> list[bool]:
    """Rows with no time that say "unaged" or RT elsewhere, and the blank rows that go on from them."""
    if not any(map(is_missing, map(uncovered, {line.at(time.index) for line in lines}))):
        return [False] * len(lines)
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
