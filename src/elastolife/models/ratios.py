"""The ratio of two independent lives with its interval, and the temperature at which two lives cross.

The interval is built from each life's own bounds, so it suits every method (the method of variance
estimates recovery). With d the difference of the ln lives, its ends are

    d - √(ln²(a / lower a) + ln²(upper b / b))   and   d + √(ln²(upper a / a) + ln²(b / lower b)).
"""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from itertools import pairwise

import numpy as np
from scipy.special import ndtri

from elastolife.models.arrhenius import hours
from elastolife.models.life import Bounded

CROSSOVER_RANGE_C = (-50.0, 300.0)
_STEP_K = 5.0
_SAME_LN_LIFE = 1e-9


@dataclass(frozen=True)
class Ratio:
    """The ends are None if either life has no bounds, and 0 or infinite where the data leave them open."""

    estimate: float
    lower: float | None = None
    upper: float | None = None

    @property
    def excludes_one(self) -> bool:
        return self.lower is not None and self.upper is not None and not self.lower <= 1 <= self.upper


@dataclass(frozen=True)
class Crossover:
    temperature_c: float
    first_longer_above: bool


def one_sided_confidence(joint: float, pairs: int) -> float:
    """For each bound, so that the two-sided intervals of all pairs hold together at `joint` (Bonferroni)."""
    return 1 - (1 - joint) / (2 * pairs)


def shortest(lives: Sequence[Callable[[float], Bounded]], confidence: float) -> Bounded:
    """The least of several lives, each given as a function of the confidence.

    The least lower bound fails only if that of the truly shortest life does, so it needs no allowance.
    The least upper bound fails if any of them does, so they share the risk.
    """
    plain = [life(confidence) for life in lives]
    shared = plain if len(lives) == 1 else [life(1 - (1 - confidence) / len(lives)) for life in lives]
    estimate_h = min(life.estimate_h for life in plain)
    lowers = [life.lower_h for life in plain if life.lower_h is not None]
    uppers = [life.upper_h for life in shared if life.upper_h is not None]
    if min(len(lowers), len(uppers)) < len(lives):
        return Bounded(estimate_h)
    return Bounded(estimate_h, min(lowers), min(uppers))


def stretched(life: Bounded, confidence: float, wanted: float) -> Bounded:
    """Bounds at `confidence` carried out to `wanted`, in proportion to the normal deviate on ln(life)."""
    if life.lower_h is None or life.upper_h is None:
        return life
    factor = float(ndtri(wanted) / ndtri(confidence))
    below, above = _reach(life.estimate_h, life.lower_h), _reach(life.estimate_h, life.upper_h)
    return Bounded(
        life.estimate_h, _moved(life.estimate_h, -factor * below), _moved(life.estimate_h, factor * above)
    )


def ratio(a: Bounded, b: Bounded) -> Ratio:
    """a / b, each end one-sided at the confidence of the bounds."""
    estimate = hours(math.log(a.estimate_h) - math.log(b.estimate_h))
    if a.lower_h is None or a.upper_h is None or b.lower_h is None or b.upper_h is None:
        return Ratio(estimate)
    below = math.hypot(_reach(a.estimate_h, a.lower_h), _reach(b.estimate_h, b.upper_h))
    above = math.hypot(_reach(a.estimate_h, a.upper_h), _reach(b.estimate_h, b.lower_h))
    return Ratio(estimate, _moved(estimate, -below), _moved(estimate, above))


def _reach(estimate_h: float, bound_h: float) -> float:
    return abs(math.log(bound_h) - math.log(estimate_h)) if bound_h > 0 else math.inf


def _moved(value: float, by_ln: float) -> float:
    return math.exp(by_ln) if math.isinf(by_ln) else hours(math.log(value) + by_ln)


def crossover(
    first_h: Callable[[float], float], second_h: Callable[[float], float], near_c: float
) -> Crossover | None:
    """The temperature in `CROSSOVER_RANGE_C`, nearest `near_c`, at which the longer life changes hands."""

    def lead(temperature_c: float) -> float:
        lives_h = first_h(temperature_c), second_h(temperature_c)
        return math.log(lives_h[0]) - math.log(lives_h[1]) if all(life > 0 for life in lives_h) else math.nan

    low_c, high_c = CROSSOVER_RANGE_C
    grid = [(float(at), lead(float(at))) for at in np.arange(low_c, high_c + _STEP_K / 2, _STEP_K)]
    apart = [(at, by) for at, by in grid if _SAME_LN_LIFE < abs(by) < math.inf]
    found = []
    for (cool_c, cool), (hot_c, hot) in pairwise(apart):
        if cool * hot < 0:
            for _ in range(40):
                middle_c = (cool_c + hot_c) / 2
                cool_c, hot_c = (middle_c, hot_c) if lead(middle_c) * cool > 0 else (cool_c, middle_c)
            found.append(Crossover((cool_c + hot_c) / 2, hot > 0))
    return min(found, key=lambda each: abs(each.temperature_c - near_c), default=None)
