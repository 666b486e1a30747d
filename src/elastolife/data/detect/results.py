"""The rules by which the columns of rates, or of times to a limit, are chosen, in order."""

from dataclasses import dataclass

from elastolife.data.detect.columns import Column
from elastolife.data.detect.layout import TableLayout
from elastolife.data.detect.request import TableRequest
from elastolife.data.detect.rules import first_answer
from elastolife.data.detect.series import Series, only_one, series_of
from elastolife.data.detect.titles import is_named, is_other
from elastolife.data.detect.tokens import rate_unit_h


@dataclass(frozen=True)
class _Results:
    free: list[Column]
    request: TableRequest
    role: str

    def has_unit(self, column: Column) -> bool:
        return column.has_time_unit if self.role == "time" else bool(rate_unit_h(column.says.unit or ""))

    @property
    def with_role(self) -> list[Column]:
        return [column for column in self.free if column.says.role == self.role]

    @property
    def of_no_other_property(self) -> list[Column]:
        return [column for column in self.free if not is_other(column.stems, self.request)]


def rates_or_times(layout: TableLayout, request: TableRequest, role: str) -> Series:
    free = [column for column in layout.free() if column.says.statistic != "spread"]
    columns = first_answer(_RULES, _Results(free, request, role)) or []
    singles = [column for column in columns if not column.says.statistic] or columns
    return only_one(layout, role, series_of(layout, singles, request.names))


def _named_like_the_property(results: _Results) -> list[Column] | None:
    """ "Elongation (h)". Beside a column "Time" it needs the unit, or it would be the level reached."""
    named = [column for column in results.free if is_named(column, results.request)]
    timed = results.with_role
    return [column for column in named if results.has_unit(column) or column in timed or not timed] or None


def _named_by_role(results: _Results) -> list[Column] | None:
    """ "Time to failure" or "Rate constant", and failing those "Hours"."""
    return [column for column in results.with_role if column.says.rank > 1] or results.with_role or None


def _known_by_unit(results: _Results) -> list[Column] | None:
    """ "Result (1/day)"."""
    return [column for column in results.of_no_other_property if results.has_unit(column)] or None


def _one_for_each_oven(results: _Results) -> list[Column] | None:
    """ "80 °C, 90 °C"."""
    return [column for column in results.of_no_other_property if column.says.oven] or None


_RULES = (_named_like_the_property, _named_by_role, _known_by_unit, _one_for_each_oven)
