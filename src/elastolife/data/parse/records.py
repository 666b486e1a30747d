"""A source's records, with each role's cells converted on request and every fault kept for one report."""

from collections import Counter
from collections.abc import Callable, Sequence
from typing import Any

import numpy as np

from elastolife.data.detect import cells as cell_rules
from elastolife.data.detect.columns import Column
from elastolife.data.detect.locate import locate
from elastolife.data.detect.request import MEASURED, TableRequest
from elastolife.data.formats.delimited import SEPARATORS
from elastolife.data.formats.grid import Cell, text_of
from elastolife.data.parse.filters import folded_label
from elastolife.data.parse.gather import gather
from elastolife.data.tables import ColumnRead, Floats, Labels, Reading, SkippedRows
from elastolife.plan.quantities import BadValue
from elastolife.problems import InputError, Place, Problem
from elastolife.wording import Phrase, phrase

MAX_LISTED = 15
"""Faults of one kind that are listed before the rest are only counted."""

_NOT_NUMBERS = ("specimen", "status", "timestamp", "lot", "medium")
_READING_ROLES = ("value", "thickness_after", "rate", "time", "end", "temperature")
_TIMES = ("time", "start", "end")


class BadColumn(BadValue):
    """A fault of a whole column, such as a missing unit: reported once, at its header."""


class Records:
    def __init__(self, request: TableRequest) -> None:
        self.request = request
        self.located = locate(request)
        self.layout, self.site = self.located.layout, self.located.layout.site
        self.problems: list[Problem] = []
        self.found = gather(self.located, request, self.problems)
        self.cells = self.found.cells
        self.notes: list[Phrase] = []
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
        distinct = {repr(problem): problem for problem in self.problems[:10_000]}.values()
        counts: Counter[str] = Counter()
        listed = []
        for problem in sorted(distinct, key=lambda problem: problem.place.row or problem.place.line or 0):
            counts[problem.code] += 1
            if counts[problem.code] <= MAX_LISTED:
                listed.append(problem)
        more = len(distinct) - len(listed) + max(len(self.problems) - 10_000, 0)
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
        role = next(role for role in _READING_ROLES if role in self.found.origins)
        return {
            "row": np.array(self.found.numbers, dtype=np.int64),
            "column": np.array([column.index for column in self.found.origins[role]], dtype=np.int64),
            "lot": lot,
            "reading": self._reading(),
        }

    def _reading(self) -> Reading:
        book, found = self.located.book, self.found
        skipped = {
            "title": self.located.above,
            "repeated_header": self.layout.block.repeats,
            "other_table": self.located.elsewhere,
            **found.rows.skipped,
        }
        return Reading(
            file=self.site.place().file,
            format=book.format,
            sheet=self.site.sheet,
            encoding=book.encoding,
            columns=tuple(
                ColumnRead(role, column.header, self.units.get(role)) for role, column in self._roles()
            ),
            rows_used=len(set(found.numbers)),
            skipped=tuple(SkippedRows(reason, tuple(rows)) for reason, rows in skipped.items() if rows),
            missing_readings=found.missing,
            notes=(*self._layout_notes(), *self.notes),
        )

    def _roles(self) -> list[tuple[str, Column]]:
        spread = MEASURED.get(self.request.kind, "")
        return [*self.layout.keys.items(), *((spread, column) for column in self.layout.measured)]

    def _layout_notes(self) -> list[Phrase]:
        book, layout, filters = self.located.book, self.layout, self.found.filters
        unused = [column.header for column in layout.free() if column not in filters]
        conditions = [
            role
            for role in ("temperature", "time")
            if role in self.cells and role != MEASURED.get(self.request.kind)
        ]
        notes = {
            "separator": book.separator not in (None, ",") and {"name": SEPARATORS[str(book.separator)]},
            "decimal_comma": self.mark == "comma" and {},
            "sheet_ignored": book.format == "csv"
            and bool(self.request.spec.sheet)
            and {"name": self.request.spec.sheet},
            "filled_down": self.found.is_filled_down and {},
            **{f"{role}_from_headers": role not in layout.keys and {} for role in conditions},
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
