"""From a life to the verdict and the replacement interval."""

import math
from collections.abc import Iterable

from elastolife.assessment.study import Verdict
from elastolife.models.life import Bounded
from elastolife.plan.quantities import MONTH_H, YEAR_H

WORST_FIRST: tuple[Verdict, ...] = ("fail", "inconclusive", "pass")
_ROUNDING = 1 + 1e-9
"""So that a life which equals a limit on paper is not lost to the last binary digit."""


def shown_life_h(life: Bounded | None, rule: str, cap_h: float | None) -> float | None:
    """The figure that a contract may rely on, under `lower_bound` or `estimate`."""
    if life is None:
        return None
    shown_h = life.estimate_h if rule == "estimate" else life.lower_h
    if shown_h is not None and cap_h is not None:
        shown_h = min(shown_h, cap_h)
    return shown_h or None


def meets(shown_h: float | None, required_h: float | None) -> bool:
    return shown_h is not None and required_h is not None and shown_h * _ROUNDING >= required_h


def verdict(shown_h: float | None, most_h: float | None, required_h: float | None) -> Verdict | None:
    """`most_h` is the longest that the life can be, if that is known."""
    if required_h is None:
        return None
    if meets(shown_h, required_h):
        return "pass"
    return "inconclusive" if most_h is None or meets(most_h, required_h) else "fail"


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
