"""Searches for the least further test that is likely to end in a pass or a fail."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from elastolife.plan.quantities import YEAR_H
from elastolife.schedule.existing_test import DRAWS, ExistingTest
from elastolife.schedule.forecast import GOOD_CHANCE
from elastolife.schedule.layouts import STEP_K

LONGEST_H = 2 * YEAR_H
"""No longer run is advised."""
LONGEST_DAYS = int(LONGEST_H / 24 / 7) * 7
WORTHWHILE = 0.5
_MOST_STARTS = 6
_MOST_ADDED = 3
_MOST_SEARCHED = 2
_AS_GOOD = 0.05
_ASSURED_SEARCH_DRAWS = 250
"""That rule is slower to simulate. The test that is chosen is then simulated in full."""


@dataclass(frozen=True)
class Addition:
    days: Mapping[float, int]
    """How long each new oven is expected to run."""
    passes: float
    fails: float

    @property
    def settles(self) -> float:
        return self.passes + self.fails


def best_addition(tests: Sequence[ExistingTest]) -> Addition | None:
    """The fewest oven-days that are likely to settle it; else the fewest that come near the best chance.

    None if no free oven reaches the limit in time. The search follows the properties furthest from a pass.
    """
    tests = sorted(tests, key=lambda each: each.outcome.shown_h or 0.0)
    days = _free_ovens(tests)
    fewest = max(3 - min(len(each.runs) for each in tests), 1)
    tried, draws = [], _ASSURED_SEARCH_DRAWS if tests[0].outcome.study.rule == "assured" else DRAWS
    for ovens_c in sorted(
        dict.fromkeys(_oven_sets([*days], fewest)), key=lambda each: sum(map(days.__getitem__, each))
    ):
        tried.append(_simulated(tests[:_MOST_SEARCHED], {c: days[c] for c in ovens_c}, draws))
        if tried[-1].settles >= GOOD_CHANCE:
            break
    if not tried:
        return None
    best = max(each.settles for each in tried)
    least = min(best, GOOD_CHANCE if best >= GOOD_CHANCE else max(best - _AS_GOOD, WORTHWHILE))
    return _simulated(tests, next(each for each in tried if each.settles >= least).days)


def _simulated(tests: Sequence[ExistingTest], days: Mapping[float, int], draws: int = DRAWS) -> Addition:
    verdicts = np.array([each.verdicts(days, seed, draws) for seed, each in enumerate(tests)])
    return Addition(days, float(verdicts[:, 0].all(axis=0).mean()), float(verdicts[:, 1].any(axis=0).mean()))


def _days(tests: Sequence[ExistingTest], oven_c: float) -> int:
    """Until every property is well past its limit; whole weeks from the third week on."""
    days = min(max(each.limit_h(oven_c) * each.analysis.full_run for each in tests) / 24, 1e9)
    return math.ceil(days / 7) * 7 if days > 14 else math.ceil(days)


def _free_ovens(tests: Sequence[ExistingTest]) -> dict[float, int]:
    """The days in each oven that is not in the test yet, and is below its hottest and below any bend."""
    used = {run.oven_c for each in tests for run in each.runs}
    top_c = min(
        each.outcome.cool_end.ovens_c[-1] if each.is_curved else each.runs[-1].oven_c for each in tests
    )
    service_c = max(each.outcome.study.service_c or 0.0 for each in tests)
    grid = (float(STEP_K * step) for step in range(math.ceil(service_c / STEP_K), math.ceil(top_c / STEP_K)))
    days = {c: _days(tests, c) for c in grid if all(abs(c - old) > 2 for old in used)}
    return {
        oven_c: min(count, LONGEST_DAYS)
        for oven_c, count in days.items()
        if all(each.limit_h(oven_c) * each.least_run <= 24 * LONGEST_DAYS for each in tests)
    }


def _oven_sets(free_c: Sequence[float], fewest: int) -> Iterator[tuple[float, ...]]:
    for start in np.linspace(0, len(free_c) - 1, min(_MOST_STARTS, len(free_c))).round().astype(int):
        # Ovens that stand close together leave the slope at the cool end to chance.
        for step in (1, 2):
            spaced = free_c[start::step]
            yield from (tuple(spaced[:count]) for count in range(fewest, min(_MOST_ADDED, len(spaced)) + 1))
