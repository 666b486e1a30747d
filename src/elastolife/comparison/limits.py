"""Limits that come to the same thing on given data, such as ±50 % and −50 % for what only falls."""

import math
from collections.abc import Mapping
from typing import TypeVar

from elastolife.assessment.outcome import Outcome
from elastolife.assessment.readings import initial_value, withdrawals
from elastolife.data.tables import Measurements
from elastolife.models.withdrawals import overall_sign
from elastolife.plan.criterion import Criterion

Key = TypeVar("Key")

_ANY_INITIAL = 100.0


def agree(one: Criterion, other: Criterion, initial: float | None) -> bool:
    """Whether they share a side, and have the same limit on each side that they share."""
    if initial is None and one.measure != other.measure:
        return False
    shared, start = {*one.signs} & {*other.signs}, _ANY_INITIAL if initial is None else initial
    return bool(shared) and all(_same_limit(one, other, start, sign) for sign in shared)


def _same_limit(one: Criterion, other: Criterion, initial: float, sign: int) -> bool:
    return math.isclose(one.threshold(initial, sign), other.threshold(initial, sign), rel_tol=1e-9)


def comes_to(outcome: Outcome, other: Criterion) -> bool:
    """Whether `other` would have meant the same as the property's own criterion, on its data.

    Times and rates do not show which way the property went. A limit on one side alone is taken to say so.
    """
    study, own = outcome.study, outcome.study.criterion
    if own is None or own == other:
        return own == other
    if not isinstance(table := study.table, Measurements):
        return agree(own, other, study.subject.initial)
    initial = outcome.fit.parameters.get("initial") or initial_value(study)
    if initial is None or not (table.time_h > 0).any():
        return False
    # A wild reading can pull the fitted initial value after it, so what was reached goes by the measured one.
    start = initial_value(study) or initial
    moving = overall_sign(withdrawals(table), start)

    def sides_in_play(criterion: Criterion) -> set[int]:
        reached = {
            s for s in criterion.signs if (s * (table.value - criterion.threshold(start, s)) >= 0).any()
        }
        return reached | ({moving} & {*criterion.signs})

    sides = sides_in_play(own)
    is_same_sides = moving in sides and sides == sides_in_play(other)
    return is_same_sides and all(_same_limit(own, other, initial, sign) for sign in sides)


def held_alike(outcomes: Mapping[Key, Outcome]) -> tuple[Key, list[Key]] | None:
    """Whose criterion the most of `outcomes` come to, and which those are."""
    groups = [
        (key, [each for each, outcome in outcomes.items() if comes_to(outcome, criterion)])
        for key, own in outcomes.items()
        if (criterion := own.study.criterion)
    ]
    return max(groups, key=lambda group: len(group[1]), default=None)
