"""Sorts the lines under a header into rows of data, statistics, headings and notes."""

import re
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, field

from elastolife.data.detect import vocabulary as words
from elastolife.data.detect.blocks import heading_in, is_harmless
from elastolife.data.detect.cells import is_figure_like, is_word
from elastolife.data.detect.columns import Column
from elastolife.data.detect.conditions import Conditions
from elastolife.data.detect.layout import TableLayout
from elastolife.data.detect.lines import line_text
from elastolife.data.detect.statistics_rows import SUMMARIES, is_centre, is_statistic, words_among_numbers
from elastolife.data.detect.tokens import tokens
from elastolife.data.formats.grid import SheetRow, text_of
from elastolife.data.parse.row_sorter import RowSorter
from elastolife.plan.cells import letter
from elastolife.problems import Problem


@dataclass
class Rows:
    lines: list[SheetRow] = field(default_factory=list)
    """With the rows of means, whose cells may be "the above" for the next row."""
    summaries: set[int] = field(default_factory=set)
    unknown_summaries: dict[int, str] = field(default_factory=dict)
    """By row, the words that only their place among numbered specimens shows to name a statistic."""
    headings: list[Conditions] = field(default_factory=list)
    """For each line, what the headings above it announce."""
    heading_lines: list[SheetRow] = field(default_factory=list)
    unaged_lines: list[SheetRow] = field(default_factory=list)
    """Such as "Original values: 498, 503"."""
    skipped: dict[str, list[int]] = field(default_factory=lambda: defaultdict(list))


def sort_lines(
    layout: TableLayout, filters: Sequence[Column], is_comma: bool, problems: list[Problem]
) -> Rows:
    block, rows = layout.block, Rows()
    if layout.site.source.file is None:
        return Rows(block.body, headings=[Conditions()] * len(block.body))
    sorter = RowSorter.of(layout, filters)
    rows.summaries, rows.unknown_summaries = _summaries(layout, sorter)
    in_force = Conditions()
    pending: list[SheetRow] = []
    for line in block.body:
        if line.number in rows.summaries:
            rows.skipped["summary"].append(line.number)
        elif sorter.is_unaged_line(line):
            rows.unaged_lines.append(line)
            rows.skipped["notes"].append(line.number)
            continue
        elif sorter.is_data(line, follows_data=bool(rows.lines) and rows.lines[-1].number == line.number - 1):
            if pending:
                problems += _words_amid_rows(pending, layout, has_rows_above=bool(rows.lines))
                pending.clear()
        else:
            if stated := heading_in(line, block):
                in_force = _under(stated, in_force)
                rows.heading_lines.append(line)
            pending.append(line)
            rows.skipped["notes"].append(line.number)
            continue
        rows.lines.append(line)
        rows.headings.append(in_force)
    problems += _strays(layout, rows, sorter.used, is_comma)
    return rows


def _under(heading: Conditions, above: Conditions) -> Conditions:
    """ "168 h" leaves the oven of the heading "70 °C" above it in force. "Unaged" leaves nothing."""
    above = Conditions() if above.time == "0" else above
    return Conditions(heading.oven or above.oven, heading.time or above.time)


def _words_amid_rows(lines: list[SheetRow], layout: TableLayout, *, has_rows_above: bool) -> list[Problem]:
    return [
        Problem("words_amid_rows", layout.site.place(line.number), {"value": line_text(line)})
        for line in lines
        if (has_rows_above or len(line.filled()) > 1) and not is_harmless(line, layout.block)
    ]


def _summaries(layout: TableLayout, sorter: RowSorter) -> tuple[set[int], dict[int, str]]:
    """The rows of statistics, and those of them whose word is not known. Means alone are the readings."""
    body = layout.block.body
    found: set[int] = set()
    unknown: dict[int, str] = {}
    for index in sorter.labels:
        texts = {cell for line in body if not isinstance(cell := line.at(index), float)}
        is_label = index not in sorter.readings
        named = {
            cell
            for cell in texts
            if is_word(cell, sorter.summaries)
            or (is_label and is_statistic(cell) and not is_word(cell, SUMMARIES))
        }
        found |= {line.number for line in body if line.at(index) in named} if named else set()
    conditions = [layout.keys[role].index for role in ("temperature", "time") if role in layout.keys]
    for column in _numbering_columns(layout):
        numbers = words_among_numbers(body, column.index, conditions, layout.measured[0].index) - found
        unknown |= {line.number: text_of(line.at(column.index)) for line in body if line.number in numbers}
    found |= {*unknown}
    others = (line for line in body if line.number not in found)
    if (
        found
        and layout.measured
        and not any(is_figure_like(line.at(i)) for line in others for i in sorter.readings)
    ):
        found -= {line.number for line in body if any(is_centre(line.at(index)) for index in sorter.labels)}
    return found, unknown


def _counts_from_one(layout: TableLayout, column: Column) -> bool:
    """Under any header but that of a place, where 1, 2 and "top" would be three shelves."""
    if column.says.role not in (None, "count") or words.BOOKKEEPING & {*tokens(column.header)}:
        return False
    return [re.sub(r"\D", "", text) for text in layout.texts(column)[:3]] == ["1", "2", "3"]


def _numbering_columns(layout: TableLayout) -> list[Column]:
    """Those that may count each withdrawal's specimens. Right of the readings, the header must say so."""
    if not layout.measured:
        return []
    specimen = [layout.keys["specimen"]] if "specimen" in layout.keys else []
    others = [
        c
        for c in layout.unclaimed()
        if not c.header
        or c.says.stem in words.NUMBERING
        or c.says.role == "specimen"
        or _counts_from_one(layout, c)
    ]
    coded = [layout.keys[role].index for role in layout.coded]
    return [
        column
        for column in (*specimen, *others)
        if (
            column.index < layout.measured[0].index
            or column.says.role == "specimen"
            or column.says.stem in words.NUMBERING
        )
        and column.index not in coded
        and column.says.role != "property"
    ]


def _strays(layout: TableLayout, rows: Rows, used: list[int], is_comma: bool) -> list[Problem]:
    """Figures with no header right beside the table: more specimens, or a row split by a decimal comma."""
    columns, site = layout.columns, layout.site
    width = max(column.index for column in columns if column.header or column.index in used) + 1
    beside = {width} if is_comma or width - 1 in used else set()
    beside |= {column.index + 1 for column in layout.measured}
    bare = sorted(index for index in beside if index >= width or not (columns[index].header or index in used))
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
