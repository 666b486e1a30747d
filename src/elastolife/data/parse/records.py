"""One table's records, with each role's cells converted on request and every fault kept for one report."""

from collections import Counter
from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from elastolife.data.account import Unexplained
from elastolife.data.detect import cells as cell_rules
from elastolife.data.detect.cells import is_word
from elastolife.data.detect.columns import Column
from elastolife.data.detect.request import SPREAD, TableRequest
from elastolife.data.detect.statistics_rows import SUMMARIES, is_statistic
from elastolife.data.detect.table_choice import Located
from elastolife.data.formats.delimited import SEPARATORS
from elastolife.data.formats.grid import Cell, text_of
from elastolife.data.parse import accounting
from elastolife.data.parse.filters import folded_label
from elastolife.data.parse.gather import gather
from elastolife.data.parse.leftovers import leftovers
from elastolife.data.parse.stated_units import UnitSaid
from elastolife.data.tables import ColumnRead, Floats, Labels, Part, Reading, SkippedRows
from elastolife.plan.quantities import BadValue
from elastolife.problems import InputError, Place, Problem
from elastolife.wording import Phrase, phrase

MAX_LISTED = 15
"""Faults of one kind that are listed before the rest are only counted."""

_NOT_NUMBERS = (
    "specimen",
    "status",
    "timestamp",
    "lot",
    "medium",
    "date_in",
    "clock_in",
    "clock_out",
    "month",
)
_READING_ROLES = ("value", "thickness_after", "rate", "time", "end", "temperature")
_TIMES = ("time", "start", "end")


def distinct(phrases: Iterable[Phrase]) -> tuple[Phrase, ...]:
    return tuple({repr(each): each for each in phrases}.values())


class BadColumn(BadValue):
    """A fault of a whole column, such as a missing unit: reported once, at its header."""


class Records:
    def __init__(self, request: TableRequest, located: Located) -> None:
        self.request = replace(request, source=located.layout.site.source)
        self.located = located
        self.layout, self.site = self.located.layout, self.located.layout.site
        self.problems: list[Problem] = []
        self.found = gather(self.located, request, self.problems)
        self.cells = self.found.cells
        self.notes, self.doubts, self.corrected = self.found.notes, self.found.doubts, self.found.corrected
        self.leftovers = leftovers(self.found, self.layout, request)
        self.unit_lines: list[UnitSaid] = []
        """The lines outside the table that speak of its units."""
        self.is_celsius_assumed = False
        self.units: dict[str, str | None] = {}
        """The unit that each role was taken to be in."""
        self._unlisted: Counter[str] = Counter()
        if not self.found.numbers and not self.problems:
            code = "no_readings" if request.source.file else "empty"
            self.problems.append(Problem(code, self.site.place()))
        self.mark = self._decimal_mark()

    def __len__(self) -> int:
        return len(self.found.numbers)

    def _decimal_mark(self) -> str | None:
        if self.request.spec.decimal or self.request.source.file is None:
            return self.request.spec.decimal or "point"
        numeric = (cell for role, cells in self.cells.items() if role not in _NOT_NUMBERS for cell in cells)
        separator = self.located.book.separator
        if mark := cell_rules.decimal_mark(numeric) or ("point" if separator == "," else None):
            return mark
        times = {cell for role in _TIMES for cell in self.cells.get(role, ())}
        others = {cell for role in {*self.cells} - {*_TIMES, *_NOT_NUMBERS} for cell in self.cells[role]}
        return cell_rules.likely_mark(times, others, separator)

    def quantity(self, cell: Cell) -> tuple[float, str]:
        return cell_rules.quantity(cell, self.mark)

    def place(self, role: str, index: int) -> Place:
        return self.site.place(self.found.numbers[index], self.found.origins[role][index])

    def fault(self, code: str, role: str, index: int, /, **values: Any) -> None:
        """Note a problem with one record's cell."""
        self._unlisted[code] += 1
        if self._unlisted[code] <= MAX_LISTED:
            values = {"value": text_of(self.cells[role][index]), "role": role, **values}
            self.problems.append(Problem(code, self.place(role, index), values))

    def column(self, role: str, convert: Callable[[Cell], float], *, skip: Sequence[bool] = ()) -> Floats:
        """Each record's cell of `role` as a number; NaN where it is skipped or at fault."""
        known: dict[Cell, float | BadValue] = {}
        values = np.full(len(self), np.nan)
        whole: dict[str, Problem] = {}
        for index, cell in enumerate(self.cells[role]):
            if skip and skip[index]:
                continue
            if (value := known.get(cell)) is None:
                try:
                    value = known[cell] = convert(cell)
                except BadValue as error:
                    value = known[cell] = error.with_traceback(None)
            if not isinstance(value, BadValue):
                values[index] = value
            elif not isinstance(value, BadColumn) or self.request.source.file is None:
                self.fault(value.code, role, index, **value.values)
            elif value.code not in whole:
                details = {"value": text_of(cell), "role": role, **value.values}
                whole[value.code] = Problem(value.code, self.place(role, index), details)
        self.problems += whole.values()
        if not self.request.spec.decimal and (odd := cell_rules.odd_one_out(known, self.mark)):
            point, comma, _ = cell_rules.written(odd)
            self.fault("ambiguous_number", role, self.cells[role].index(odd), point=point, comma=comma)
        return values

    def check(self) -> None:
        """Raise every problem so far, in the order of the sheet."""
        if not self.problems:
            return
        different = {repr(problem): problem for problem in self.problems[:10_000]}.values()
        counts: Counter[str] = Counter()
        listed = []
        for problem in sorted(different, key=lambda problem: problem.place.row or problem.place.line or 0):
            counts[problem.code] += 1
            if counts[problem.code] <= MAX_LISTED:
                listed.append(problem)
        more = len(different) - len(listed) + max(len(self.problems) - 10_000, 0)
        more += sum(max(count - MAX_LISTED, 0) for count in self._unlisted.values())
        raise InputError(
            [*listed, *([Problem("more_problems", self.site.place(), {"count": more})] if more else [])]
        )

    def labels(self, role: str, *, may_lack: Sequence[bool] = ()) -> Labels | None:
        """Each record's lot or medium, in its first spelling; None if the table gives none."""
        cells = self.cells.get(role, [])
        spellings: dict[str, str] = {}
        names = {
            cell: spellings.setdefault(folded_label(cell), text_of(cell)[:100])
            for cell in dict.fromkeys(cells)
            if not cell_rules.is_missing(cell)
        }
        if not names:
            return None
        for index, cell in enumerate(cells):
            if cell not in names and len(spellings) > 1 and not (may_lack and may_lack[index]):
                self.fault("cell_empty", role, index)
        blank = next(iter(spellings.values())) if len(spellings) == 1 else ""
        return np.array([names.get(cell, blank) for cell in cells], dtype=np.str_)

    def common(self, is_unaged: Sequence[bool] = ()) -> dict[str, Any]:
        """The fields that every table has, but for its temperatures."""
        lot = self.labels("lot", may_lack=is_unaged)
        self.check()
        found, role = self.found, next(role for role in _READING_ROLES if role in self.found.origins)
        is_tested = self.request.kind != "profile"
        tested = accounting.unexplained_of(self.located, found, self.leftovers) if is_tested else {}
        return {
            "row": np.array(found.numbers, dtype=np.int64),
            "column": np.array([column.index for column in found.origins[role]], dtype=np.int64),
            "part": np.zeros(len(self), dtype=np.int64),
            "lot": lot,
            "unexplained": {name: texts for name, (_, texts) in tested.items()},
            "reading": self._reading(role, {name: column for name, (column, _) in tested.items()}),
            **(accounting.remarks_of(found, role, self.leftovers, self.layout) if is_tested else {}),
        }

    def _reading(self, role: str, unexplained: dict[str, Unexplained]) -> Reading:
        book, found = self.located.book, self.found
        above, others = accounting.other_rows(self.located)
        skipped = {
            "title": above,
            "repeated_header": self.layout.block.repeats,
            "other_table": [line.number for block in others for line in block.lines()],
            **found.rows.skipped,
        }
        used = set(found.numbers)
        skipped = {reason: [row for row in rows if row not in used] for reason, rows in skipped.items()}
        self._note_statistics()
        return Reading(
            file=self.site.place().file,
            format=book.format,
            sheet=self.site.sheet,
            encoding=book.encoding,
            columns=tuple(
                ColumnRead(role, column.header or column.letter, self.units.get(role))
                for role, column in self._roles()
            ),
            rows_used=len(used),
            skipped=tuple(SkippedRows(reason, tuple(rows)) for reason, rows in skipped.items() if rows),
            missing_readings=found.missing,
            notes=distinct([*self._layout_notes(), *self.notes]),
            parts=(Part(self.site.place().file, self.site.sheet),),
            accounts=(accounting.account_of(self.located, found, role, self.leftovers, self.unit_lines),),
            unexplained=unexplained,
            doubts=distinct(self.doubts),
            corrected=frozenset({*self.corrected, *book.corrected}),
        )

    def _note_statistics(self) -> None:
        """A word that stands under every withdrawal is a statistic. One that stands once may be a retest."""
        rows = self.found.rows
        counts = Counter(rows.unknown_summaries.values())
        if counts:
            self.notes.append(phrase("read.statistic_rows", words=[*counts][:10]))
        if rare := {row: word for row, word in rows.unknown_summaries.items() if counts[word] < 2}:
            self.doubts.append(
                phrase("finding.row_not_numbered", rows=[*rare][:10], words=[*rare.values()][:10])
            )
        is_new = (
            is_statistic(cell) and not is_word(cell, SUMMARIES)
            for line in rows.lines
            if line.number in rows.summaries
            for cell in line.cells
        )
        if counts or any(is_new):
            self.corrected.add("statistic_rows")

    def _roles(self) -> list[tuple[str, Column]]:
        spread = SPREAD.get(self.request.kind, "")
        paired = [
            (role, column)
            for role, columns in self.layout.paired.items()
            for column in dict.fromkeys(columns)
        ]
        return [*self.layout.keys.items(), *paired, *((spread, column) for column in self.layout.measured)]

    def _layout_notes(self) -> list[Phrase]:
        book, layout, filters = self.located.book, self.layout, self.found.filters
        unused = [column.header for column in layout.free() if column not in filters]
        notes = {
            "separator": book.separator not in (None, ",") and {"name": SEPARATORS[str(book.separator)]},
            "decimal_comma": self.mark == "comma" and {},
            "sheet_ignored": book.format == "csv"
            and bool(self.request.spec.sheets)
            and {"name": self.request.spec.sheets},
            "filled_down": self.found.is_filled_down and {},
            "means": any(column.says.statistic for column in layout.measured) and {},
            "unused_columns": bool(unused) and {"headers": unused[:20]},
        }
        kept = [
            phrase(
                "read.where", header=column.header, value=text_of(self.found.resolved[column.index][index])
            )
            for column, value in filters.items()
            for index in self.found.kept[:1]
            if value is not None or column.says.role == "property"
        ]
        return [
            *kept,
            *(Phrase(f"read.{key}", values) for key, values in notes.items() if values is not False),
        ]
