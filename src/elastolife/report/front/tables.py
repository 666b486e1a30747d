"""The tables of page 1 that hold no plain life."""

from collections.abc import Iterator

from elastolife.assessment.exhibits import Grid
from elastolife.assessment.methods.acceptance import exhibits as acceptance
from elastolife.assessment.methods.acceptance.conditions import conditions
from elastolife.assessment.workings import Workings
from elastolife.report import lot_check
from elastolife.report.property import lots, thermal_index

_MOST_LOTS = 8


def tables(workings: Workings, longest_h: float) -> Iterator[Grid]:
    if workings.indexed:
        yield thermal_index.table(workings.indexed)
    decider = workings.limiting or workings.lowest_index
    if decider and (grid := lots.table(decider, longest_h)) and len(grid.rows) <= _MOST_LOTS:
        yield grid
    for outcome in workings.outcomes.values():
        yield from outcome.fit.tables
    if workings.accepted:
        yield from acceptance.tables([(each.study, conditions(each.study)) for each in workings.accepted])
    yield from lot_check.tables(workings)
