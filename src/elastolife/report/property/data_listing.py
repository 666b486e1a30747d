"""Every data row, as compact tables, with the excluded ones marked."""

import math
from collections.abc import Callable, Iterator, Sequence
from typing import Any

import numpy as np

from elastolife.assessment.exhibits import Column, Exhibit, Grid, Paragraph
from elastolife.assessment.methods.shared.reading_charts import value_label
from elastolife.assessment.outcome import Outcome
from elastolife.assessment.readings import descriptors, replicates
from elastolife.data.tables import Lifetimes, Measurements, Rates, Table, ThresholdTimes
from elastolife.models.readings.sample import first_of
from elastolife.report.provenance import rows_of
from elastolife.wording import Formatted, Text, phrase

MOST_ROWS = 1000
"""Beyond this a table is summarised by oven. The file itself is embedded in the report."""
_FOLD_ABOVE = 10
_HALF_LINE = 30
"""The characters of a withdrawal's readings that fit in half the page's width."""

Listing = tuple[list[Column], list[list[Any]]]


def listing(outcome: Outcome) -> Iterator[Exhibit]:
    table, exclusion = outcome.data.table, outcome.data.exclusion
    caption = phrase("data.caption", label=value_label(outcome.study))
    if len(table) > MOST_ROWS:
        yield Grid(caption, *_summary(outcome), note=phrase("data.summarised", count=len(table)))
    else:
        yield Grid(caption, *_folded(*_LISTINGS[type(table)](table, outcome)))
    for index, spec in enumerate(outcome.study.spec.exclude):
        if rows := rows_of(table.take(exclusion == index)):
            yield Paragraph(phrase("data.excluded", rows=rows, reason=spec.reason), small=True)


def _marked(text: Text, outcome: Outcome, index: int) -> Text:
    return phrase("data.marked", text=text) if outcome.data.exclusion[index] >= 0 else text


def _by_row(outcome: Outcome, columns: Sequence[tuple[Column, Sequence[Any]]]) -> Listing:
    numbers = [_marked(row, outcome, index) for index, row in enumerate(outcome.data.table.row_names())]
    columns = [*_descriptors(outcome.data.table), *columns]
    rows = zip(numbers, *(values for _, values in columns), strict=True)
    return [Column(phrase("data.row"), None), *(column for column, _ in columns)], [list(row) for row in rows]


def _descriptors(table: Table) -> list[tuple[Column, Sequence[Any]]]:
    """The lot, the medium and a second stress, which has no level in an unaged row."""
    return [
        (
            Column(phrase("second_stress.name", stress=name)),
            [None if math.isnan(each) else each for each in column.tolist()],
        )
        if column.dtype.kind == "f"
        else (Column(phrase(f"label.{name}"), None), column.tolist())
        for name, column in descriptors(table).items()
    ]


def _oven_column(temperature_c: Any) -> tuple[Column, Sequence[Any]]:
    return Column(phrase("chart.temperature")), temperature_c.tolist()


def _rates(table: Rates, outcome: Outcome) -> Listing:
    rates = Column(phrase("table.rate")), (24 * table.rate_per_h).tolist()
    return _by_row(outcome, [_oven_column(table.temperature_c), rates])


def _threshold_times(table: ThresholdTimes, outcome: Outcome) -> Listing:
    times = [
        phrase("table.more_than", time=time_h) if is_limit else time_h
        for time_h, is_limit in zip(table.time_h.tolist(), table.is_limit, strict=True)
    ]
    levels = [] if table.level is None else [(Column(phrase("table.level")), table.level.tolist())]
    return _by_row(
        outcome, [_oven_column(table.temperature_c), *levels, (Column(phrase("data.time")), times)]
    )


def _lifetimes(table: Lifetimes, outcome: Outcome) -> Listing:
    def failure(start_h: float, end_h: float) -> Text:
        kind = (
            "exact"
            if start_h == end_h
            else "sound"
            if math.isinf(end_h)
            else "between"
            if start_h
            else "before"
        )
        return phrase(f"data.failure.{kind}", start=start_h, end=end_h)

    stresses = [
        _oven_column(levels) if name == "temperature" else (Column(name), levels.tolist())
        for name, levels in table.stresses.items()
    ]
    failures = (
        Column(phrase("data.failure.header")),
        list(map(failure, table.start_h.tolist(), table.end_h.tolist())),
    )
    return _by_row(outcome, [*stresses, failures, (Column(phrase("data.count")), table.count.tolist())])


def _measurements(table: Measurements, outcome: Outcome) -> Listing:
    """One line a withdrawal."""
    group, described = replicates(table), _descriptors(table)
    rows = []
    for number, first in enumerate(first_of(group).tolist()):
        indices = np.flatnonzero(group == number)
        values = []
        for index in indices.tolist():
            value: Text = Formatted(float(table.value[index]))
            if table.specimen is not None and table.specimen[index]:
                value = phrase("data.of_specimen", specimen=str(table.specimen[index]), value=value)
            values.append(_marked(value, outcome, index))
        time_h, own = float(table.time_h[first]), [cells[first] for _, cells in described]
        oven = float(table.temperature_c[first]) if time_h else phrase("chart.unaged")
        rows.append([rows_of(table.take(indices)), *own, oven, time_h, phrase("data.values", values=values)])
    widest = max(len(f"{value:g}") for value in table.value.tolist()) + 2
    labels = 0 if table.specimen is None else max(map(len, table.specimen.tolist())) + 3
    is_narrow = np.bincount(group).max() * (widest + labels) <= _HALF_LINE
    columns = [
        Column(phrase("data.row"), None),
        *(column for column, _ in described),
        Column(phrase("chart.temperature")),
        Column(phrase("data.time")),
        Column(phrase("data.readings"), "" if is_narrow else None),
    ]
    return columns, rows


_LISTINGS: dict[type, Callable[[Any, Outcome], Listing]] = {
    Rates: _rates,
    ThresholdTimes: _threshold_times,
    Lifetimes: _lifetimes,
    Measurements: _measurements,
}


def _folded(columns: list[Column], rows: list[list[Any]]) -> Listing:
    """A long, narrow table in two halves, side by side."""
    if len(rows) <= _FOLD_ABOVE or columns[-1].format is None or len(columns) > 4:
        return columns, rows
    half = math.ceil(len(rows) / 2)
    right = [*rows[half:], [""] * len(columns)]
    return columns * 2, [rows[index] + right[index] for index in range(half)]


def _summary(outcome: Outcome) -> Listing:
    table = outcome.data.table
    time_h = table.start_h if isinstance(table, Lifetimes) else getattr(table, "time_h", np.zeros(len(table)))
    ovens = np.nan_to_num(table.temperature_c, nan=-300)
    rows = [
        [
            oven if oven > -300 else None,
            int((ovens == oven).sum()),
            int((outcome.data.exclusion[ovens == oven] >= 0).sum()),
            float(time_h[ovens == oven].min()),
            float(time_h[ovens == oven].max()),
        ]
        for oven in np.unique(ovens).tolist()
    ]
    keys = ("chart.temperature", "read.rows", "chart.excluded", "data.first", "data.last")
    return [Column(phrase(key)) for key in keys], rows
