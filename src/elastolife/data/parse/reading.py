"""A property's data as a typed table."""

from collections.abc import Callable, Mapping, Sequence

import numpy as np

from elastolife.data.detect.locate import locate
from elastolife.data.detect.request import TableRequest
from elastolife.data.detect.table_choice import Located
from elastolife.data.formats.grid import text_of
from elastolife.data.parse.join import joined
from elastolife.data.parse.lifetimes import read_lifetimes
from elastolife.data.parse.measurements import read_measurements
from elastolife.data.parse.other_sheets import with_other_sheets
from elastolife.data.parse.overlap import check_disjoint
from elastolife.data.parse.parts import Blank, read_parts
from elastolife.data.parse.records import MAX_LISTED, Records
from elastolife.data.parse.unexplained import settled
from elastolife.data.parse.units import (
    hours_converter,
    numbers,
    rates_per_h,
    temperatures_c,
    without_limit_sign,
)
from elastolife.data.tables import Floats, Rates, Table, ThresholdTimes
from elastolife.plan.quantities import positive
from elastolife.plan.resolved import Property
from elastolife.problems import InputError, Problem


def read_table(found: Property, ovens_c: Sequence[float]) -> Table:
    """The data of a property, in hours and °C. `ovens_c` are the plan's, if it lists them."""
    return read_with_records(found, ovens_c)[0]


def read_with_records(found: Property, ovens_c: Sequence[float]) -> tuple[Table, list[Records]]:
    """The table, and the records of each sheet that it was joined from."""
    request = TableRequest.of(found, ovens_c)
    selection = locate(request)
    try:
        table, used, blank = _joined(found, request, selection.parts)
    except InputError as error:
        if selection.fallback is None:
            raise
        table, used, blank = _joined(found, request, [selection.fallback])
        if len(table.ovens_c()) < 2 and error.problems[0].code != "same_conditions":
            raise
    if ovens_c:
        _check_ovens(table, used, found, ovens_c)
    return with_other_sheets(settled(table), found.source, blank), used


def _joined(
    found: Property, request: TableRequest, parts: Sequence[Located]
) -> tuple[Table, list[Records], Blank]:
    tables, used, blank = read_parts(request, parts, lambda records: _READERS[found.kind](records, found))
    parts = [records.located for records in used]
    check_disjoint(tables, parts)
    return joined(tables, parts, is_followed=found.spec.random_effect == "specimen"), used, blank


def _rates(records: Records, _: Property) -> Rates:
    return Rates(temperature_c=temperatures_c(records), rate_per_h=rates_per_h(records), **records.common())


def _threshold_times(records: Records, found: Property) -> ThresholdTimes:
    hours = hours_converter(records, "time")
    return ThresholdTimes(
        temperature_c=temperatures_c(records),
        time_h=records.column(
            "time", lambda cell: positive(hours(without_limit_sign(cell) or cell), text_of(cell))
        ),
        is_limit=np.array(
            [without_limit_sign(cell) is not None for cell in records.cells["time"]], dtype=bool
        ),
        level=_levels(records, found) if "level" in records.cells else None,
        **records.common(),
    )


def _levels(records: Records, found: Property) -> Floats:
    """A row of the plan that gives no level is at the criterion's own."""
    is_inline = found.source.file is None
    return numbers(records, "level", blank=found.criterion.level if found.criterion and is_inline else None)


_READERS: Mapping[str, Callable[[Records, Property], Table]] = {
    "rates": _rates,
    "threshold_times": _threshold_times,
    "lifetimes": read_lifetimes,
    "measurements": read_measurements,
}


def _check_ovens(table: Table, used: list[Records], found: Property, ovens_c: Sequence[float]) -> None:
    excluded = [
        rule.temperature
        for rule in found.spec.exclude
        if rule.time is None and rule.specimen is None and rule.row is None
    ]
    strangers = [oven for oven in table.ovens_c() if oven not in ovens_c and oven not in excluded]
    problems = []
    for oven in strangers[:MAX_LISTED]:
        first = table.place(int(np.argmax(table.temperature_c == oven)))
        records = next(
            each for each in used if (each.site.place().file, each.site.sheet) == (first.file, first.sheet)
        )
        place = records.site.place(first.row, records.layout.keys.get("temperature"))
        problems.append(Problem("oven_not_planned", place, {"oven_c": oven, "planned_c": list(ovens_c)}))
    if problems:
        raise InputError(problems)
