"""The tables of page 1 that hold no plain life."""

from collections.abc import Iterator

from elastolife.assessment.exhibits import Grid
from elastolife.assessment.methods.acceptance import exhibits as acceptance
from elastolife.assessment.methods.acceptance.conditions import conditions
from elastolife.assessment.workings import Workings


def tables(workings: Workings) -> Iterator[Grid]:
    if workings.accepted:
        yield from acceptance.tables([(each.study, conditions(each.study)) for each in workings.accepted])
