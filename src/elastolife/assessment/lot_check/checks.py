"""Holds each ageing of an acceptance test against what the qualified study predicts for it."""

from collections import Counter
from dataclasses import dataclass
from functools import cached_property
from typing import TYPE_CHECKING

from elastolife.assessment.lot_check.baseline import FALSE_ALARMS, OF_THE_KEY_PROPERTY, Baseline
from elastolife.assessment.lot_check.fields import Answer
from elastolife.assessment.methods.acceptance.conditions import Condition, conditions
from elastolife.assessment.study import Study
from elastolife.data.tables import Measurements
from elastolife.models.lot_check.short_test import LEAST_POWER, ShortTest, specimen_factor
from elastolife.plan.methods import ACCEPTANCE
from elastolife.plan.resolved import Plan
from elastolife.plan.spelling import folded

if TYPE_CHECKING:
    from elastolife.assessment.lot_check.qualified import Qualified

WORST_FIRST: tuple[Answer, ...] = ("faster", "cannot_tell", "as_qualified")

BEYOND_OVENS_K = 5.0
_FAR_SLOWER = 1 / 3


@dataclass(frozen=True)
class Check:
    """One property of one lot after one ageing."""

    baseline: Baseline
    condition: Condition
    is_key: bool
    obstacle: str | None = None
    """Why the qualified study predicts nothing here. Names the message `lot_check.obstacle.<obstacle>`."""
    test: ShortTest | None = None
    advance: float = 0.0
    """As measured, on the scale of the qualified readings."""

    @property
    def answer(self) -> Answer:
        if self.test is None:
            return "cannot_tell"
        if self.advance > self.test.limit:
            return "faster"
        return "as_qualified" if self.test.power >= LEAST_POWER and not self.is_far_below else "cannot_tell"

    @property
    def is_far_below(self) -> bool:
        """So little change is no sign of the same material, and may be one of a cold oven."""
        return self.test is not None and self.test.is_slower_than(_FAR_SLOWER, self.advance)

    @property
    def reason(self) -> str | None:
        """Why the test cannot tell, if it cannot."""
        if self.answer != "cannot_tell":
            return None
        return self.obstacle or ("far_below" if self.is_far_below else "too_short")

    @cached_property
    def speed(self) -> tuple[float | None, float | None, float | None]:
        return self.test.speed(self.advance) if self.test else (None, None, None)

    @property
    def changes(self) -> tuple[float, float, float] | None:
        """As measured, as predicted, and at the limit."""
        if (test := self.test) is None:
            return None
        measured, expected, limit = (
            self.baseline.change(each, relative=test.relative)
            for each in (self.advance, test.expected, test.limit)
        )
        return measured, expected, limit


def checks_of(study: Study[Measurements], plan: Plan, qualified: "Qualified") -> list[Check]:
    """Empty for a property that the qualified study has no curve for."""
    if (baseline := qualified.baseline_for(study.subject)) is None:
        return []
    is_key, found = baseline is qualified.key, conditions(study)
    medium = folded(qualified.workings.plan.spec.test.medium or "air")
    obstacles = [
        _obstacle(study, baseline, each, folded(each.medium or plan.spec.test.medium or "air") == medium)
        for each in found
    ]
    tested = (each for each in plan.properties.values() if each.method == ACCEPTANCE)
    others = sum(qualified.baseline_for(each) not in (None, qualified.key) for each in tested)
    share = OF_THE_KEY_PROPERTY if is_key else (FALSE_ALARMS - OF_THE_KEY_PROPERTY) / others
    ageings = Counter(each.lot for each, obstacle in zip(found, obstacles, strict=True) if not obstacle)
    return [
        Check(baseline, each, is_key, obstacle)
        if obstacle
        else _check(study, baseline, each, is_key, share / ageings[each.lot])
        for each, obstacle in zip(found, obstacles, strict=True)
    ]


def _is_relative(study: Study[Measurements], baseline: Baseline) -> bool:
    return baseline.relative or (study.table.scale == "retained" and not baseline.starts_at_zero)


def _obstacle(
    study: Study[Measurements], baseline: Baseline, condition: Condition, is_same_medium: bool
) -> str | None:
    reference, oven_c, theirs = baseline.reference, condition.temperature_c, baseline.outcome.study.unit
    relative = _is_relative(study, baseline)
    if not is_same_medium:
        return "medium"
    if not reference.ovens_c[0] - BEYOND_OVENS_K <= oven_c <= reference.ovens_c[-1] + BEYOND_OVENS_K:
        return "oven"
    if condition.time_h > reference.covered_h(oven_c)[1]:
        return "too_long"
    if condition.unaged is None or (relative and not condition.unaged.value):
        return "unaged"
    if not condition.unaged.count and not baseline.starts_at_zero and study.table.scale != "retained":
        # A typed value could be chosen to make any change small.
        return "unaged"
    return "unit" if not relative and study.unit and theirs and folded(study.unit) != folded(theirs) else None


def _check(
    study: Study[Measurements], baseline: Baseline, condition: Condition, is_key: bool, false_alarms: float
) -> Check:
    reference, relative, unaged = baseline.reference, _is_relative(study, baseline), condition.unaged
    assert unaged is not None
    factor = abs(reference.start / unaged.value) if relative else 1.0
    readings = (factor * each for each in (condition.aged_readings, condition.unaged_readings))
    # A retention was worked out from unaged specimens that the sheet does not show.
    hidden = condition.aged.count if study.table.scale == "retained" else 0
    test = ShortTest(
        reference=reference,
        oven_c=condition.temperature_c,
        time_h=condition.time_h,
        aged=condition.aged.count,
        unaged=0 if baseline.starts_at_zero else unaged.count or hidden,
        relative=relative,
        false_alarms=false_alarms,
        oven_error_k=study.terms.oven_error_k,
        specimen_factor=specimen_factor(reference, *readings),
    )
    advance = reference.sign * factor * (condition.aged.value - unaged.value)
    return Check(baseline, condition, is_key, None, test, advance)


def by_lot(checks: list[Check]) -> dict[str, Answer]:
    """A lot is as qualified if an ageing of the key property says so, and nothing is faster."""
    answers: dict[str, Answer] = {}
    for lot in dict.fromkeys(each.condition.lot for each in checks):
        own = [each for each in checks if each.condition.lot == lot]
        is_shown = any(each.is_key and each.answer == "as_qualified" for each in own)
        is_faster = any(each.answer == "faster" for each in own)
        answers[lot] = "faster" if is_faster else "as_qualified" if is_shown else "cannot_tell"
    return answers


def overall(checks: list[Check]) -> Answer:
    return min(by_lot(checks).values(), key=WORST_FIRST.index, default="cannot_tell")
