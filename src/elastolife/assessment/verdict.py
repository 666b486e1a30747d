"""The decision rule: the shown life, the verdict and the replacement interval."""

import math
from collections.abc import Iterable

from elastolife.assessment.study import Verdict
from elastolife.models.life import Bounded
from elastolife.plan.quantities import MONTH_H, YEAR_H

WORST_FIRST: tuple[Verdict, ...] = ("fail", "inconclusive", "pass")
_ROUNDING = 1 + 1e-9
"""So that a life which equals a limit on paper is not lost to the last binary digit."""


def shown_life_h(life: Bounded | None, rule: str, cap_h: float | None, *, blocked: bool) -> float | None:
    """The figure that a contract may rely on."""
    if life is None or blocked:
        return None
    shown_h = life.estimate_h if rule == "estimate" else life.lower_h
    if shown_h is not None and cap_h is not None:
        shown_h = min(shown_h, cap_h)
    return shown_h or None


def verdict(
    life: Bounded | None, shown_h: float | None, required_h: float | None, rule: str, *, blocked: bool
) -> Verdict | None:
    if required_h is None:
        return None
    if life is None or blocked:
        return "inconclusive"
    if shown_h is not None and shown_h * _ROUNDING >= required_h:
        return "pass"
    most_h = life.estimate_h if rule == "estimate" else life.upper_h
    return "fail" if most_h is not None and most_h * _ROUNDING < required_h else "inconclusive"


def worst(verdicts: Iterable[Verdict | None]) -> Verdict | None:
    given = set(verdicts)
    return next((each for each in WORST_FIRST if each in given), None)


def replacement_interval_h(shown_h: float | None) -> float | None:
    """Whole years; whole months under two years; whole days under two months; none under a day."""
    if shown_h is None:
        return None
    shown_h *= _ROUNDING
    step_h = YEAR_H if shown_h >= 2 * YEAR_H else MONTH_H if shown_h >= 2 * MONTH_H else 24.0
    return math.floor(shown_h / step_h) * step_h or None
