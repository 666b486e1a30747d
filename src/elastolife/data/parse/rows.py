"""Which lines under a header are rows of data, and what their blank "same as above" cells stand for."""

import re
from collections import defaultdict
from collections.abc import Collection, Sequence
from dataclasses import dataclass, field

from elastolife.data.detect import vocabulary as words
from elastolife.data.detect.blocks import heading_oven, is_harmless, is_note, line_text
from elastolife.data.detect.cells import is_figure_like, is_missing, is_word, written
from elastolife.data.detect.columns import Column
from elastolife.data.detect.layout import TableLayout
from elastolife.data.formats.grid import Cell, Covered, SheetRow, Shown, is_blank, letter, text_of, uncovered
from elastolife.plan.known import fold_name
from elastolife.plan.quantities import TO_CELSIUS, fold_unit
from elastolife.problems import Problem

AT_ZERO = words.UNAGED | words.ROOM
SUMMARIES = words.CENTRES | words.SPREADS | words.EXTREMES | {"standarddeviation", "grandtotal", "총계"}
_SURE_SUMMARIES = {word for word in SUMMARIES if len(word) > 3 or not word.isascii()} | {"avg", "ave", "sum"}


@dataclass
class Rows:
    lines: list[SheetRow] = field(default_factory=list)
    """With the rows of means, whose cells may be "the above" for the next row."""
    summaries: set[int] = field(default_factory=set)
    headings: list[str] = field(default_factory=list)
    """For each line, the oven of the last heading above it."""
    heading_lines: list[SheetRow] = field(default_factory=list)
    skipped: dict[str, list[int]] = field(default_factory=lambda: defaultdict(list))


def sort_lines(
    layout: TableLayout, filters: Sequence[Column], is_comma: bool, problems: list[Problem]
) -> Rows:
    block, rows = layout.block, Rows()
    if layout.site.source.file is None:
        return Rows(block.body, headings=[""] * len(block.body))
    sorter = _Sorter.of(layout, filters)
    rows.heading_lines = [line for line in block.titles[-3:] if heading_oven(line)][-1:]
    heading = next((heading_oven(line) or "" for line in rows.heading_lines), "")
    pending: list[SheetRow] = []
    for line in block.body:
        if sorter.is_summary(line):
            rows.summaries.add(line.number)
            rows.skipped["summary"].append(line.number)
        elif sorter.is_data(line, follows_data=bool(rows.lines) and rows.lines[-1].number == line.number - 1):
            doubtful = [
                above
                for above in pending
                if (rows.lines or len(above.filled()) > 1) and not is_harmless(above, block)
            ]
            for above in doubtful:
                place = layout.site.place(above.number)
                problems.append(Problem("words_amid_rows", place, {"value": line_text(above)}))
            pending.clear()
        else:
            if oven := heading_oven(line):
                heading = oven
                rows.heading_lines.append(line)
            pending.append(line)
            rows.skipped["notes"].append(line.number)
            continue
        rows.lines.append(line)
        rows.headings.append(heading)
    problems += _strays(layout, rows, sorter.used, is_comma)
    return rows


@dataclass(frozen=True)
class _Sorter:
    """In doubt a line is data: its cells are then checked, where a note would be passed over."""

    used: list[int]
    readings: list[int]
    labels: list[int]
    """The columns in which a word such as "Mean" speaks for its row."""
    oven: int | None
    summaries: Collection[str]

    @classmethod
    def of(cls, layout: TableLayout, filters: Sequence[Column]) -> "_Sorter":
        used = [column.index for column in (*layout.measured, *layout.keys.values())]
        names = [
            column for column in layout.free() if column.index < max(used) and _has_names(layout, column)
        ]
        labels = sorted({*range(max(used) + 1)} - {column.index for column in (*filters, *names)})
        oven, specimen = layout.keys.get("temperature"), layout.keys.get("specimen")
        # Where no row is a mean, SD and SE are the specimens after SC.
        has_means = not specimen or any(
            is_word(line.at(specimen.index), words.CENTRES) for line in layout.block.body
        )
        return cls(
            used,
            [column.index for column in layout.measured] or used,
            labels,
            oven.index if oven else None,
            {word for word in SUMMARIES if has_means or len(word) > 2 or not word.isascii()},
        )

    def is_summary(self, line: SheetRow) -> bool:
        return any(is_word(line.at(index), self.summaries) for index in self.labels)

    def _is_sentence(self, line: SheetRow) -> bool:
        """Words where the oven or the time should be, which commas may have cut into cells."""
        first = line.at(start := min(self.used))
        if (
            not isinstance(first, str)
            or not first
            or is_figure_like(first)
            or not re.search(r"[^\W\d]{2}", first)
        ):
            return False
        if (
            " " not in first
            or is_word(first, AT_ZERO)
            or (start in self.readings and self.readings != self.used)
        ):
            return False
        rest = [line.at(index) for index in self.used if index != start]
        # "Ovens at 70, 85, 100 °C" ends in a temperature where the reading should be.
        ends_in_oven = len(first.split()) > 2 and any(
            fold_unit(written(text_of(line.at(index))).unit) in TO_CELSIUS
            for index in self.readings
            if index != self.oven
        )
        has_words = any(not is_missing(cell) and not is_figure_like(cell) for cell in rest)
        return is_note(line) or has_words or ends_in_oven

    def is_data(self, line: SheetRow, *, follows_data: bool) -> bool:
        cells = [line.at(index) for index in self.used]
        if self.oven is not None and (is_figure_like(oven := line.at(self.oven)) or is_word(oven, AT_ZERO)):
            return True
        if heading_oven(line) or self._is_sentence(line):
            return False
        if (
            any(is_figure_like(line.at(index)) for index in self.readings)
            or sum(map(is_figure_like, cells)) > 1
        ):
            return True
        start = next((index for index, cell in enumerate(line.cells) if not is_blank(cell)), None)
        if start is None or all(map(is_blank, cells)) or (is_note(line) and not is_missing(line.at(start))):
            return False
        first = line.at(start)
        if is_figure_like(first) or is_missing(first) or is_word(first, AT_ZERO):
            return True
        if text_of(first).endswith(":"):
            return False
        if start in self.readings and self.readings != self.used:
            return any(map(is_figure_like, cells)) or (follows_data and start > min(self.used))
        return start not in self.used and any(map(is_figure_like, cells))


def _has_names(layout: TableLayout, column: Column) -> bool:
    """Whether SD or Max in a column would be a person or a code: it holds other words, and no "Mean"."""
    if fold_name(column.header) in words.PEOPLE:
        return True
    texts = {cell for line in layout.block.body if isinstance(cell := line.at(column.index), str)} - {""}
    return not any(is_word(text, _SURE_SUMMARIES) for text in texts) and any(
        not is_figure_like(text) and not is_word(text, SUMMARIES)
        for text in map(text_of, layout.sample(column)[:5])
    )


def _strays(layout: TableLayout, rows: Rows, used: list[int], is_comma: bool) -> list[Problem]:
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
