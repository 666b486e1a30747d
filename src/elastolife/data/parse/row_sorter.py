"""Whether one line under a header is a row of data."""

import re
from collections.abc import Collection, Sequence
from dataclasses import dataclass

from elastolife.data.detect import vocabulary as words
from elastolife.data.detect.blocks import Block, heading_in
from elastolife.data.detect.cells import is_figure_like, is_missing, is_word, written
from elastolife.data.detect.columns import Column
from elastolife.data.detect.labels import label
from elastolife.data.detect.layout import TableLayout
from elastolife.data.detect.lines import is_note, is_unaged_line
from elastolife.data.detect.statistics_rows import SUMMARIES
from elastolife.data.detect.vocabulary import AT_ZERO
from elastolife.data.formats.grid import SheetRow, is_blank, text_of
from elastolife.plan.known import fold_name
from elastolife.plan.quantities import TO_CELSIUS, fold_unit

_SURE_SUMMARIES = {word for word in SUMMARIES if len(word) > 3 or not word.isascii()} | {"avg", "ave", "sum"}


@dataclass(frozen=True)
class RowSorter:
    """In doubt a line is data: its cells are then checked, where a note would be passed over."""

    block: Block
    used: list[int]
    readings: list[int]
    labels: list[int]
    """The columns in which a word such as "Mean" speaks for its row."""
    oven: int | None
    conditions: list[int]
    """The columns that hold a bare oven or time."""
    codes: dict[str, int]
    """By role, the column whose texts hold a condition."""
    summaries: Collection[str]
    has_lifetimes_across: bool

    @classmethod
    def of(cls, layout: TableLayout, filters: Sequence[Column]) -> "RowSorter":
        used = list(dict.fromkeys(column.index for column in (*layout.measured, *layout.keys.values())))
        names = [
            column for column in layout.free() if column.index < max(used) and _has_names(layout, column)
        ]
        others = (*filters, *names, *layout.unit_columns.values())
        labels = sorted({*range(max(used) + 1)} - {column.index for column in others})
        oven, specimen = layout.keys.get("temperature"), layout.keys.get("specimen")
        # Where no row is a mean, SD and SE are the specimens after SC.
        has_means = not specimen or any(
            is_word(line.at(specimen.index), words.CENTRES) for line in layout.block.body
        )
        conditions = {
            role: layout.keys[role].index for role in ("temperature", "time") if role in layout.keys
        }
        return cls(
            layout.block,
            used,
            [column.index for column in layout.measured] or used,
            labels,
            oven.index if oven else None,
            [index for role, index in conditions.items() if role not in layout.coded],
            {role: index for role, index in conditions.items() if role in layout.coded},
            {word for word in SUMMARIES if has_means or len(word) > 2 or not word.isascii()},
            layout.has_lifetimes_across,
        )

    def is_unaged_line(self, line: SheetRow) -> bool:
        """ "Original values: 498, 503" under the table, as against a row whose oven is "Original"."""
        first = line.cells[0] or line.filled()[0]
        if not isinstance(first, str) or first[0].isdigit() or not is_unaged_line(line):
            return False
        is_in_conditions = line.cells.index(first) in self.conditions
        return bool(re.search("[:：=]", first)) or (is_in_conditions and not is_word(first, AT_ZERO))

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

    def is_alone(self, line: SheetRow) -> bool:
        return len(line.filled()) == 1 and len(self.conditions) < 2

    def is_data(self, line: SheetRow, *, follows_data: bool) -> bool:
        if self.has_lifetimes_across and any(is_figure_like(line.at(index)) for index in self.readings):
            return True
        if self.oven is not None and (is_figure_like(oven := line.at(self.oven)) or is_word(oven, AT_ZERO)):
            # "168 h" alone is a heading, even in the column of the ovens.
            is_timed = isinstance(oven, str) and not oven[-1].isdigit() and "time" not in self.codes
            return not (
                is_timed and (stated := heading_in(line, self.block)) and stated.time and self.is_alone(line)
            )
        coded = (label(text_of(line.at(index))).conditions.of(role) for role, index in self.codes.items())
        if self.codes and not is_note(line) and any(coded):
            return True
        cells = [line.at(index) for index in self.used]
        if heading_in(line, self.block) or self._is_sentence(line):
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
