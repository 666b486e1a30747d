"""Turns a located table into records, one a reading, whatever its layout."""

import re

from elastolife.data.detect import vocabulary as words
from elastolife.data.detect.cells import is_figure_like, is_missing, without_spread, written
from elastolife.data.detect.columns import Column
from elastolife.data.detect.labels import label
from elastolife.data.detect.layout import TableLayout
from elastolife.data.detect.request import ROLES_OF, SPREAD, TableRequest
from elastolife.data.detect.statistics_rows import is_statistic
from elastolife.data.detect.table_choice import Located
from elastolife.data.formats.grid import Cell, Covered, Shown, text_of, uncovered
from elastolife.data.parse.filters import filters_of, kept_values
from elastolife.data.parse.gathered import Gathered
from elastolife.data.parse.record_conditions import fill_conditions
from elastolife.data.parse.resolve import resolve_blanks
from elastolife.data.parse.rows import sort_lines
from elastolife.data.parse.unaged import add_unaged_lines, mark_unaged
from elastolife.problems import Problem
from elastolife.wording import phrase

_BRACKETED = re.compile(r"([-+]?[\d.,]+) ?\([\d.,]+\)")
_READING = {"measurements": "thickness_after", "profile": "temperature"}
"""Where no role is spread over columns, the one whose blank is a missing reading.

A lifetime is never just missing: to drop a unit whose fate is known would bias the fit.
"""


def gather(located: Located, request: TableRequest, problems: list[Problem]) -> Gathered:
    layout = located.layout
    filters = filters_of(layout, request)
    found = Gathered(sort_lines(layout, [*filters], located.book.separator == ",", problems), filters)
    resolve_blanks(found, layout, request)
    _filter(found, layout, request, problems)
    if layout.measured:
        _spread(found, layout, SPREAD[request.kind])
    else:
        _plain(found, layout, _READING.get(request.kind, ""))
    fill_conditions(found, layout, request, problems)
    _attach_units(found, layout)
    if request.kind == "measurements" and layout.measured:
        _drop_spreads(found)
        mark_unaged(found, layout)
        add_unaged_lines(found, layout, request)
    return found


def _attach_units(found: Gathered, layout: TableLayout) -> None:
    """Writes the unit of a unit column after each bare time or temperature."""

    def with_unit(cell: Cell, unit: Cell) -> Cell:
        if is_missing(unit) or isinstance(cell, Shown) or not is_figure_like(cell):
            return cell
        unit = text_of(unit).strip("()[]")
        if isinstance(cell, float):
            return Shown(cell, unit)
        return cell if written(text_of(cell).lstrip(">≥")).unit else f"{cell} {unit}"

    for kind, column in layout.unit_columns.items():
        units = found.resolved[column.index]
        for role in {"time": ("time", "start", "end"), "value": ()}.get(kind, (kind,)):
            if role in found.cells:
                pairs = zip(found.cells[role], found.indexes, strict=True)
                found.cells[role] = [with_unit(cell, units[index]) for cell, index in pairs]
        found.corrected.add("stated_unit")


def _drop_spreads(found: Gathered) -> None:
    """ "502.9 ± 4.6" is a mean of 502.9."""
    means = {cell: mean for cell in {*found.cells["value"]} if (mean := without_spread(cell))}
    # "502.9 (4.6)" is one too, but only in a column that is kept so: a lone bracket is a remark.
    texts = {cell for cell in found.cells["value"] if isinstance(cell, str)} if not means else set()
    bracketed = {
        text: match[1] for text in texts if text[-1:] == ")" and (match := _BRACKETED.fullmatch(text))
    }
    if len(bracketed) > 1 and len(bracketed) >= 0.8 * len({*found.cells["value"]}):
        means.update(bracketed.items())
    if means:
        found.cells["value"] = [means.get(cell, cell) for cell in found.cells["value"]]
        found.notes.append(phrase("read.means"))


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
        if column.says.role == "property" and value is None and label(column.header).role != "property":
            found.corrected |= (
                {"property_rows"} if any(cells[index] not in values for index in kept) else set()
            )
        for index in kept if column.says.role == "property" else ():
            if cells[index] not in values and _is_other_readings(text_of(cells[index]), values):
                found.unread_rows.setdefault(text_of(cells[index]), []).append(lines[index].number)
        kept = [index for index in kept if cells[index] in values]
    found.kept = kept
    if len(kept) < len(everything):
        found.rows.skipped["where"] = [lines[index].number for index in sorted({*everything} - {*kept})]


def _is_other_readings(name: str, ours: set[Cell]) -> bool:
    """Whether a row is of another property, and no statistic or retention of ours."""
    return (
        bool(name)
        and not is_statistic(name)
        and all(label(name).stem != label(text_of(cell)).stem for cell in ours)
    )


def _spread(found: Gathered, layout: TableLayout, role: str) -> None:
    lines, columns = found.rows.lines, layout.measured
    has_ovens = "temperature" not in layout.keys and any(column.says.oven for column in columns)
    has_times = role == "value" and "time" not in layout.keys and any(column.says.time for column in columns)
    # A row typed into the plan without its rate or time is a slip.
    is_needed = role != "value" and layout.site.source.file is None and not has_ovens
    picks: list[tuple[int, Column, Cell]] = []
    for index in found.kept:
        before = len(picks)
        for column in columns:
            if not is_missing(cell := lines[index].at(column.index)) or (is_needed and cell == ""):
                picks.append((index, column, cell))
            # Ovens have withdrawals of their own, so a blank under one is no lost reading.
            elif not isinstance(cell, Covered) and (
                cell != "" or not (has_ovens or has_times or column.says.is_unaged)
            ):
                found.missing += 1
        if len(picks) == before:
            found.rows.skipped["missing"].append(lines[index].number)
    _take(found, layout, [index for index, _, _ in picks])
    origins = [column for _, column, _ in picks]
    found.cells[role], found.origins[role] = [cell for _, _, cell in picks], origins
    for name, partners in layout.paired.items():
        partner_of = {column.index: partner for column, partner in zip(columns, partners, strict=True)}
        found.origins[name] = [partner_of[column.index] for column in origins]
        pairs = zip(found.indexes, found.origins[name], strict=True)
        found.cells[name] = [uncovered(lines[index].at(partner.index)) for index, partner in pairs]


def _plain(found: Gathered, layout: TableLayout, role: str) -> None:
    indexes = found.kept
    roles = [role] if role else [role for role in ROLES_OF["lifetimes"] if role in layout.keys]
    columns = [found.resolved[layout.keys[role].index] for role in roles]
    lost = {index for index in indexes if all(is_missing(cells[index]) for cells in columns)}
    found.rows.skipped["missing"] = [found.rows.lines[index].number for index in sorted(lost)]
    found.missing = len(lost)
    _take(found, layout, [index for index in indexes if index not in lost])


def _take(found: Gathered, layout: TableLayout, indexes: list[int]) -> None:
    found.indexes = indexes
    found.numbers = [found.rows.lines[index].number for index in indexes]
    for role, column in layout.keys.items():
        cells = found.resolved[column.index]
        found.cells[role], found.origins[role] = [cells[index] for index in indexes], [column] * len(indexes)
