"""The rows of a table of any kind as readings, to plot them and to compare two revisions."""

import math
from collections.abc import Iterator
from dataclasses import dataclass

from elastolife.data.tables import Lifetimes, Measurements, Rates, Table, ThresholdTimes
from elastolife.wording import Formatted, Text, phrase


@dataclass(frozen=True)
class Reading:
    oven_c: float | None
    """None for an unaged specimen."""
    time_h: float | None
    """Of the withdrawal. None where the time is what was found."""
    value: float
    text: Text


def readings_of(table: Table) -> Iterator[Reading]:
    for index, oven_c in enumerate(table.temperature_c.tolist()):
        time_h = float(table.time_h[index]) if isinstance(table, Measurements) else None
        yield Reading(None if math.isnan(oven_c) else oven_c, time_h, *_found(table, index))


def _found(table: Table, index: int) -> tuple[float, Text]:
    if isinstance(table, Measurements):
        return float(table.value[index]), Formatted(float(table.value[index]))
    if isinstance(table, Rates):
        return 24 * float(table.rate_per_h[index]), Formatted(24 * float(table.rate_per_h[index]))
    if isinstance(table, ThresholdTimes):
        time = Formatted(float(table.time_h[index]), "hours")
        return time.value, phrase("table.more_than", time=time) if table.is_limit[index] else time
    assert isinstance(table, Lifetimes)
    start_h, end_h, count = float(table.start_h[index]), float(table.end_h[index]), int(table.count[index])
    kind = (
        "exact" if start_h == end_h else "sound" if math.isinf(end_h) else "between" if start_h else "before"
    )
    text = phrase(f"data.failure.{kind}", start=start_h, end=end_h)
    return start_h if math.isinf(end_h) else end_h, phrase(
        "web.data.times", text=text, count=count
    ) if count > 1 else text
