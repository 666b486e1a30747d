"""Searches for the least further test that is likely to end in a pass or a fail."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from elastolife.assessment.scheduling.forecast import GOOD_CHANCE
from elastolife.assessment.scheduling.further import Footing
from elastolife.assessment.scheduling.layouts import STEP_K
from elastolife.plan.quantities import YEAR_H

LONGEST_H = 2 * YEAR_H
"""No longer run is advised."""
WORTHWHILE = 0.5
_MOST_STARTS = 6
_MOST_SIMULATED = 3
_AS_GOOD = 0.05


@dataclass(frozen=True)
class Addition:
    ovens_c: tuple[float, ...]
    days: tuple[int, ...]
    """How long each is expected to run."""
    passes: float
    fails: float

    @property
    def settles(self) -> float:
        return self.passes + self.fails


def best_addition(footings: Sequence[Footing], rule: str) -> Addition | None:
    """The fewest oven-days that are likely to settle it; else the fewest that come near the best chance.

    None if no free oven reaches the limit in time. Only the properties furthest from a pass are simulated.
    """
    weakest = sorted(footings, key=lambda each: each.outcome.shown_h or 0.0)[:_MOST_SIMULATED]
    additions = []
    for ovens_c in sorted(
        dict.fromkeys(_oven_sets(footings)), key=lambda each: sum(_days(footings, c) for c in each)
    ):
        verdicts = np.array([each.verdicts(ovens_c, rule, seed) for seed, each in enumerate(weakest)])
        passes, fails = float(verdicts[:, 0].all(axis=0).mean()), float(verdicts[:, 1].any(axis=0).mean())
        additions.append(Addition(ovens_c, tuple(_days(footings, c) for c in ovens_c), passes, fails))
        if additions[-1].settles >= GOOD_CHANCE:
            return additions[-1]
    best = max((each.settles for each in additions), default=0.0)
    least = max(best - _AS_GOOD, WORTHWHILE) if best >= WORTHWHILE else best
    return next((each for each in additions if each.settles >= least), None)


def _days(footings: Sequence[Footing], oven_c: float) -> int:
    """Until every property is well past its limit; whole weeks from the third week on."""
    days = min(max(each.limit_h(oven_c) * each.analysis.full_run for each in footings) / 24, 1e9)
    return math.ceil(days / 7) * 7 if days > 14 else math.ceil(days)


def _oven_sets(footings: Sequence[Footing]) -> Iterator[tuple[float, ...]]:
    """One, two or three ovens that are not in the test yet, and no hotter than it has shown to be safe."""
    used = {run.oven_c for each in footings for run in each.runs}
    top_c = min(
        each.outcome.cool_end.ovens_c[-1] if each.is_curved else each.runs[-1].oven_c for each in footings
    )
    service_c = max(each.outcome.study.service_c or 0.0 for each in footings)
    grid = (float(STEP_K * step) for step in range(math.ceil(service_c / STEP_K), math.ceil(top_c / STEP_K)))
    free = [c for c in grid if all(abs(c - old) > 2 for old in used) and 24 * _days(footings, c) <= LONGEST_H]
    fewest = max(3 - min(len(each.runs) for each in footings), 1)
    for start in np.unique(np.linspace(0, len(free) - 1, _MOST_STARTS).round().astype(int)) if free else ():
        # Ovens that stand close together leave the slope at the cool end to chance.
        for step in (1, 2):
            spaced = free[start::step]
            yield from (tuple(spaced[:count]) for count in range(fewest, min(3, len(spaced)) + 1))
