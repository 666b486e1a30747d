"""Which lines under a header are rows of data, and what their blank "same as above" cells stand for."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, field

from elastolife.data import vocabulary as words
from elastolife.data.blocks import heading_oven, is_harmless, is_note, line_text
from elastolife.data.cells import is_figure_like, is_missing, is_word, written
from elastolife.data.columns import Column
from elastolife.data.grid import Cell, Covered, Line, Shown, is_blank, letter, text_of, uncovered
from elastolife.data.roles import Layout
from elastolife.problems import Problem

AT_ZERO = words.UNAGED | words.ROOM
SUMMARIES = words.CENTRES | words.SPREADS | words.EXTREMES | {"standarddeviation", "grandtotal", "총계"}


@dataclass
class Rows:
    lines: list[Line] = field(default_factory=list)
    """With the rows of means, whose cells may be "the above" for the next row."""
    summaries: set[int] = field(default_factory=set)
    headings: list[str] = field(default_factory=list)
    """For each line, the oven of the last heading above it."""
    heading_lines: list[Line] = field(default_factory=list)
    skipped: dict[str, list[int]] = field(default_factory=lambda: defaultdict(list))


def sort_lines(layout: Layout, filters: Sequence[Column], is_comma: bool, problems: list[Problem]) -> Rows:
    block, rows = layout.block, Rows()
    if layout.site.source.file is None:
        return Rows(block.body, headings=[""] * len(block.body))
    used = [column.index for column in (*layout.measured, *layout.keys.values())]
    readings = [column.index for column in layout.measured] or used[-1:]
    labels = [index for index in range(max(used) + 1) if index not in {column.index for column in filters}]
    rows.heading_lines = [line for line in block.titles[-3:] if heading_oven(line)][-1:]
    heading = next((heading_oven(line) or "" for line in rows.heading_lines), "")
    pending: list[Line] = []
    for line in block.body:
        if all(_is_plain_figure(line.at(index)) for index in used) and len(labels) == len(used):
            kind = "data"
        else:
            kind = _kind(line, used, readings, labels)
        if kind == "words":
            if oven := heading_oven(line):
                heading = oven
                rows.heading_lines.append(line)
            pending.append(line)
            rows.skipped["notes"].append(line.number)
            continue
        if kind == "summary":
            rows.summaries.add(line.number)
            rows.skipped["summary"].append(line.number)
        elif pending:
            problems += [
                Problem("words_amid_rows", layout.site.place(above.number), {"value": line_text(above)})
                for above in pending
                if not is_harmless(above, block)
            ]
            pending.clear()
        rows.lines.append(line)
        rows.headings.append(heading)
    problems += _strays(layout, rows, used, is_comma)
    return rows


def _is_plain_figure(cell: Cell) -> bool:
    return isinstance(cell, float) or (isinstance(cell, str) and cell[:1].isdigit() and cell[-1].isdigit())


def _kind(line: Line, used: list[int], readings: list[int], labels: list[int]) -> str:
    """data, summary, or words: a note, a heading or a signature."""
    if any(is_word(line.at(index), SUMMARIES) for index in labels):
        return "summary"
    filled = line.filled()
    if is_note(line) and not is_missing(filled[0]) and sum(map(is_figure_like, filled)) < 2:
        return "words"
    if len(filled) <= 2 and heading_oven(line) and not any(is_figure_like(line.at(i)) for i in readings if i):
        return (
            "data"
            if len(filled) == 2 and is_figure_like(filled[0]) and is_figure_like(filled[1])
            else "words"
        )
    cells = [line.at(index) for index in used]
    first = filled[0] if filled else ""
    is_prose = isinstance(first, str) and not (
        is_figure_like(first) or is_missing(first) or is_word(first, AT_ZERO)
    )
    figures = sum(map(is_figure_like, cells))
    if is_prose and text_of(first).endswith(":") and figures < 2:
        return "words"
    if any(is_figure_like(line.at(index)) for index in readings):
        return "data"
    if is_prose and figures < 2 and (first in cells or not figures):
        return "words"
    return "data" if figures or any(not is_blank(cell) for cell in cells) else "words"


def _strays(layout: Layout, rows: Rows, used: list[int], is_comma: bool) -> list[Problem]:
    """Figures with no header right beside the table: more specimens, or a row split by a decimal comma."""
    columns, site = layout.columns, layout.site
    width = max(column.index for column in columns if column.header) + 1
    beside = {width} if is_comma or width - 1 in used else set()
    beside |= {column.index + 1 for column in layout.measured}
    bare = sorted(index for index in beside if index >= width or not columns[index].header)
    problems = []
    for line in rows.lines:
        is_longer = is_comma and len(line.cells) > max(len(columns), len(rows.lines[0].cells))
        if is_longer and width - 1 not in used and is_figure_like(line.at(width - 1)):
            problems.append(Problem("too_many_fields", site.place(line.number), {"value": line_text(line)}))
        for index in bare:
            if (cell := line.at(index)) != "" and is_figure_like(cell) and line.number not in rows.summaries:
                code = "too_many_fields" if is_comma and index >= len(columns) else "figure_without_header"
                value = line_text(line) if code == "too_many_fields" else text_of(cell)
                problems.append(
                    Problem(code, site.place(line.number), {"value": value, "letter": letter(index)})
                )
    return problems


def filled_down(cells: Sequence[Cell], ignored: Sequence[bool]) -> list[Cell]:
    """The column with "the same as above" written out.

    A blank means that only in a column that is kept so, or between two equal cells. Elsewhere it is a slip,
    perhaps on the first row of another oven, and stays blank. `ignored` rows take no part.
    """
    counted = [cell for cell, ignore in zip(cells, ignored, strict=True) if not ignore]
    is_habit = 4 * sum(map(is_blank, counted)) >= len(counted)
    result = list(cells)
    above: Cell = ""
    waiting: list[int] = []
    for index, cell in enumerate(cells):
        if ignored[index]:
            result[index] = uncovered(cell)
        elif cell == "":
            result[index] = above if is_habit else ""
            waiting.append(index)
        elif isinstance(cell, str) and cell in words.DITTO:
            result[index] = above
        else:
            result[index] = cell = cell.origin if isinstance(cell, Covered) else cell
            if waiting:
                for blank in waiting if cell == above else ():
                    result[blank] = cell
                waiting.clear()
            above = cell
    return result


def is_zero(cell: Cell) -> bool:
    """Whether a time is 0, or a word for it."""
    cell = uncovered(cell)
    if not isinstance(cell, str):
        return (cell.value if isinstance(cell, Shown) else cell) == 0
    if cell[:1] in "123456789":
        return False
    return is_word(cell, AT_ZERO) or 0 in written(cell)[:2]
