"""Unaged readings that stand outside rows of their own: in a column "before", or on a line by the table."""

import re
from collections import Counter, defaultdict

from elastolife.data.detect import vocabulary as words
from elastolife.data.detect.cells import is_figure_like, is_missing, is_word, is_zero, without_spread, written
from elastolife.data.detect.columns import Column
from elastolife.data.detect.labels import label, means_unaged
from elastolife.data.detect.layout import TableLayout
from elastolife.data.detect.lines import is_bare, is_unaged_line, line_text
from elastolife.data.detect.request import TableRequest
from elastolife.data.detect.series import candidates
from elastolife.data.detect.statistics_rows import is_statistic
from elastolife.data.detect.tokens import is_unit, value_unit
from elastolife.data.formats.grid import Cell, SheetRow, Shown, is_blank, text_of
from elastolife.data.parse.gathered import Gathered
from elastolife.plan.known import fold_name, known_property
from elastolife.plan.quantities import plain
from elastolife.wording import phrase

_PIECES = re.compile(r"[:：=;/]|, |,(?=\d+\.\d)|(?<=\d) +(?=[-+]?\d)|(?<=[^\W\d]) +(?=[-+]?\d)")
_FARTHEST = 5
"""An unnamed unaged value that is this many times off the readings is of something else."""


def mark_unaged(found: Gathered, layout: TableLayout) -> None:
    """Gives the time 0 to each reading "before" in the row of an aged one, and keeps one set of copies."""
    times, stages = found.cells["time"], found.resolved[layout.stage.index] if layout.stage else None
    unaged = {column.index for column in layout.measured if column.says.is_unaged}
    if (assumed := layout.assumed_unaged) and assumed.index in unaged:
        found.doubts.append(phrase("finding.unaged_assumed", name=assumed.header))
    if any(c.index in unaged and not label(c.header).is_unaged for c in layout.measured):
        found.corrected.add("unaged_readings")
    if not unaged and stages is None:
        return
    befores = [
        record
        for record, (column, index) in enumerate(zip(found.origins["value"], found.indexes, strict=True))
        if (column.index in unaged or (stages and is_word(stages[index], words.UNAGED)))
        and not is_zero(times[record])
    ]
    if not befores:
        return
    # A cell that is no number is kept, so that it is refused.
    copies = {record for record in _copies(found, befores) if _size(found.cells["value"][record]) is not None}
    for record in befores:
        times[record] = "0"
    found.keep([record not in copies for record in range(len(times))])
    found.notes += [phrase("read.unaged_before"), *([phrase("read.unaged_repeated")] if copies else [])]
    found.corrected.add("unaged_readings")


def _copies(found: Gathered, befores: list[int]) -> set[int]:
    """The records that repeat unaged readings: a specimen's at each withdrawal, or one set in every row."""
    cells = found.cells
    if "specimen" in cells:
        own: dict[object, list[int]] = defaultdict(list)
        for record in befores:
            oven = found.rows.headings[found.indexes[record]].oven, cells["temperature"][record]
            own[oven, cells["specimen"][record], found.origins["value"][record].index].append(record)
        is_constant = all(
            len({_size(cells["value"][record]) for record in records}) == 1 for records in own.values()
        )
        if is_constant and len(own) < len(befores):
            firsts = [records[0] for records in own.values()]
            return {*befores} - {*firsts} | _repeated_sets(found, firsts, ("temperature",))
    return _repeated_sets(found, befores, ("temperature", "time"))


def _repeated_sets(found: Gathered, records: list[int], roles: tuple[str, ...]) -> set[int]:
    """Nothing, unless half of the sets repeat an earlier one: a few may agree by chance."""
    groups: dict[object, list[int]] = defaultdict(list)
    apart = [role for role in ("lot", "medium") if role in found.cells]
    for record in records:
        heading = found.rows.headings[found.indexes[record]]
        groups[heading, *(found.cells[role][record] for role in (*roles, *apart))].append(record)
    seen: list[tuple[Counter[object], list[int]]] = []
    copies: list[list[int]] = []
    for group in sorted(groups.values(), key=len, reverse=True):
        lot = found.cells["lot"][group[0]] if "lot" in found.cells else ""
        values: Counter[object] = Counter((lot, _size(found.cells["value"][record])) for record in group)
        if any(values <= other for other, _ in seen):
            copies.append(group)
        elif len(seen) < 100:
            seen.append((values, group))
    if not copies or 2 * len(copies) < len(groups):
        return set()
    alike = [group[1:] for values, group in seen if len(values) == 1]
    return {record for group in (*copies, *alike) for record in group}


def add_unaged_lines(found: Gathered, layout: TableLayout, request: TableRequest) -> None:
    """Adds the values of a line such as "Original values: 498, 503" above or below the table."""
    above = [*layout.block.preamble, *layout.block.titles][-40:]
    lines = [
        _with_line_below(line, above) for line in above if is_unaged_line(line)
    ] + found.rows.unaged_lines
    if not (lines or above) or layout.paired or any(column.says.scale for column in layout.measured):
        return
    own = [
        cell for cell, time in zip(found.cells["value"], found.cells["time"], strict=True) if is_zero(time)
    ]
    if not own and not lines and (line := next((each for each in above if _looks_unaged(each, found)), None)):
        found.doubts.append(phrase("finding.unaged_unclear", row=line.number, text=line_text(line)[:100]))
    for line in lines:
        values = _values_of(line, found, layout, request)
        if values is None or (not values and not own and _is_of_unknown_subject(line, found)):
            place = layout.site.place(line.number)
            found.doubts.append(phrase("finding.unaged_unclear", row=place.row, text=line_text(line)[:100]))
        # Beside unaged rows, one more value is their mean.
        elif values and not (
            own and (len(values) == 1 or {_size(v) for _, v in values} <= {*map(_size, own)})
        ):
            for column, cell in values:
                _append(found, layout, line, column, cell)
            is_two_lines = line not in (*above, *found.rows.unaged_lines)
            found.outside += (
                [each for each in above if line.number - each.number in (0, 1)] if is_two_lines else [line]
            )
            found.notes.append(phrase("read.unaged_line", row=line.number))
            found.corrected.add("unaged_readings")


def _looks_unaged(line: SheetRow, found: Gathered) -> bool:
    """Whatever its words: several figures, close to each other and to the least aged readings."""
    figures = [size for cell in line.cells if is_bare(cell) and (size := _size(cell))]
    sizes = [size for cell in found.cells["value"][:2000] if (size := _size(cell))]
    if len(figures) < 2 or not sizes or max(figures) > 1.15 * min(figures):
        return False
    return 0.85 * max(sizes) <= figures[0] <= 2 * max(sizes) or 0.7 * min(sizes) <= figures[0] <= 1.1 * min(
        sizes
    )


def _is_of_unknown_subject(line: SheetRow, found: Gathered) -> bool:
    """ "Unaged slab, 498, 503" may be of the property. "Unaged hardness, 60, 61" is not."""
    return not known_property(label(text_of(line.filled()[0])).stem) and _looks_unaged(line, found)


def _with_line_below(line: SheetRow, lines: list[SheetRow]) -> SheetRow:
    """ "Unaged, #1, #2" may head a line of figures."""
    below = next((each for each in lines if each.number == line.number + 1), None)
    if (
        below is None
        or re.search(r"(?<![#\w])\d", line_text(line))
        or not all(map(is_figure_like, below.filled()))
    ):
        return line
    start = line.cells.index(line.filled()[0])
    cells = ["" if is_statistic(line.at(index)) else cell for index, cell in enumerate(below.cells)]
    return SheetRow(below.number, [line.cells[start], *cells[1:]]) if is_blank(below.at(0)) else line


def _values_of(
    line: SheetRow, found: Gathered, layout: TableLayout, request: TableRequest
) -> list[tuple[int, Cell]] | None:
    """The column and the cell of each value of the property. None if it cannot be told whose they are."""
    named, unnamed = _named_values(line, layout, request)
    if named or not unnamed:
        return _without_mean(named)
    ours = {column.index for column in layout.measured}
    has_others = bool(found.unread_rows) or any(
        known_property(s) for c in candidates(layout) for s in c.stems
    )
    if has_others:
        is_aligned = all(
            index in ours or any(c.index == index for c in candidates(layout)) for index, _ in unnamed
        )
        unnamed = [(index, cell) for index, cell in unnamed if index in ours] if is_aligned else []
    sizes = [size for cell in found.cells["value"][:2000] if (size := _size(cell))] or [0.0]
    is_near = all(
        (size := _size(cell) or 0) <= _FARTHEST * max(sizes) and (not size or size >= min(sizes) / _FARTHEST)
        for _, cell in unnamed
    )
    return _without_mean(unnamed) if unnamed and is_near else None


def _named_values(
    line: SheetRow, layout: TableLayout, request: TableRequest
) -> tuple[list[tuple[int, Cell]], list[tuple[int, Cell]]]:
    """The figures that follow the property's name, and those that follow no name but "Original"."""
    named: list[tuple[int, Cell]] = []
    unnamed: list[tuple[int, Cell]] = []
    into: list[tuple[int, Cell]] | None = unnamed
    names, unit = {*request.names, *layout.measured[0].stems}, layout.measured[0].says.unit
    for index, cell in enumerate(line.cells):
        is_name = cell == line.filled()[0] and any(map(is_bare, line.cells)) and means_unaged(text_of(cell))
        pieces = (
            _PIECES.split(plain(cell))
            if isinstance(cell, str) and not is_name
            else [cell][: not is_blank(cell)]
        )
        for piece in (each.strip("*※ ") if isinstance(each, str) else each for each in pieces):
            if (figure := _figure(piece, unit)) is not None:
                (into if into is not None else []).append((index, figure))
            elif isinstance(piece, str) and piece and not is_unit(piece) and not is_missing(piece):
                says = label(piece)
                is_mean = says.statistic == "centre" and not (named or unnamed)
                if is_name and (
                    says.stem in words.REFERENCE | words.SUBJECTS or fold_name(piece) in words.REFERENCE
                ):
                    continue
                if says.stem in names and not says.scale:
                    into = named
                elif (
                    says.stem
                    or says.role
                    or says.scale
                    or (says.statistic and not is_mean)
                    or is_figure_like(piece)
                ):
                    into = None
    return named, unnamed


def _figure(piece: Cell, unit: str | None) -> Cell | None:
    """A number without its unit, unless that is another than the readings'."""
    if not isinstance(piece, str):
        return None if isinstance(piece, Shown) and piece.unit != "%" else piece
    piece = without_spread(piece) or piece
    point, comma, own = written(piece)
    if (point is None and comma is None) or (
        own and (not value_unit(own) or value_unit(own) != (unit or value_unit(own)))
    ):
        return None
    return piece.removesuffix(own).strip()


def _size(cell: Cell) -> float | None:
    point, comma, _ = written(text_of(cell))
    return None if point is None and comma is None else abs(point or comma or 0.0)


def _without_mean(values: list[tuple[int, Cell]]) -> list[tuple[int, Cell]]:
    """After three values or more, a last one that is their mean to its last digit is no reading."""
    *rest, last = [_size(cell) or 0.0 for _, cell in values] or [0.0]
    decimals = len(re.split("[.,]", text_of(values[-1][1]) + ".")[1]) if values else 0
    is_mean = len(rest) > 2 and len(rest) != 4 and abs(sum(rest) / len(rest) - last) <= 0.51 * 10.0**-decimals
    return values[:-1] if is_mean else values


def _append(found: Gathered, layout: TableLayout, line: SheetRow, index: int, cell: Cell) -> None:
    found.numbers.append(line.number)
    found.indexes.append(-1)
    for role, cells in found.cells.items():
        cells.append({"value": cell, "time": "0"}.get(role, ""))
        found.origins[role].append(Column(index, ("",), label("")))
