"""The tests that a laboratory could run within its limits."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from elastolife.models.planning.analyses import Run
from elastolife.models.planning.calendar import withdrawal_days, working_day
from elastolife.models.planning.trial import centred_inverse_temperature
from elastolife.schedule.brief import Brief, Limits, Prospect

STEP_K = 5
_SHORTEST_H = (48.0, 100.0, 168.0)
"""Tried as the least time to the limit in the hottest oven. Whole days cannot follow a faster change."""
_FIRST = 0.2
"""The first withdrawal, in median lives."""
_SIZES = ((5, 3), (5, 5), (7, 3), (7, 5), (10, 5))
"""Withdrawals, and specimens at each."""
_LIFETIME_SIZES = ((1, 5), (1, 10), (1, 15), (1, 20), (1, 30))
_FEWEST_WITHDRAWALS = 3


@dataclass(frozen=True)
class OvenLayout:
    days: Mapping[float, tuple[int, ...]]
    """The withdrawals from each oven, coolest first."""
    specimens: int
    """At each withdrawal."""

    @property
    def aged_specimens(self) -> int:
        return self.specimens * sum(map(len, self.days.values()))

    @property
    def duration_h(self) -> float:
        return 24.0 * max(days[-1] for days in self.days.values())

    def runs(self, prospect: Prospect) -> list[Run]:
        return [
            Run(
                oven_c,
                float(centred_inverse_temperature(oven_c, prospect.service_c)),
                tuple(24 * day / prospect.median_h(oven_c) for day in days),
                self.specimens,
            )
            for oven_c, days in self.days.items()
        ]


def is_missed(prospect: Prospect, run: Run) -> bool:
    """The limit is passed before the first withdrawal, so the oven says little of when."""
    return prospect.subject.kind != "lifetimes" and run.times[0] > 1


def timed(brief: Brief) -> list[Prospect]:
    """The properties that are to be aged to their limit."""
    return [each for each in brief.prospects if each.subject.gives_life]


def layouts(brief: Brief, limits: Limits, *, largest_only: bool = False) -> Iterator[OvenLayout]:
    prospects = timed(brief)
    if not prospects:
        yield from _storage(brief, limits)
        return
    is_lifetimes = all(each.kind == "lifetimes" for each in brief.plan.properties.values())
    sizes = [
        (count, limits.specimens or each) for count, each in (_LIFETIME_SIZES if is_lifetimes else _SIZES)
    ]
    for ovens_c in [limits.ovens_c] if limits.ovens_c else dict.fromkeys(_oven_sets(prospects, limits)):
        for count, specimens in dict.fromkeys(sizes[-1:] if largest_only else sizes):
            days = {oven_c: _days(prospects, oven_c, count, limits) for oven_c in ovens_c}
            if min(map(len, days.values())) >= min(count, _FEWEST_WITHDRAWALS):
                yield OvenLayout(days, specimens)


def _days(prospects: Sequence[Prospect], oven_c: float, count: int, limits: Limits) -> tuple[int, ...]:
    most = math.floor(limits.available_h / 24)
    full = max(each.median_h(oven_c) * each.analysis.full_run for each in prospects) / 24
    last = min(max(full, min(count, 4)), most)
    first = _FIRST * min(*(each.median_h(oven_c) / 24 for each in prospects), last / 1.5)
    return withdrawal_days(first, last, count, most, limits.start_weekday)


def _oven_sets(prospects: Sequence[Prospect], limits: Limits) -> Iterator[tuple[float, ...]]:
    """Evenly spaced, from one of the coolest ovens that the time allows to one of the hottest."""
    lowest = math.ceil(max(each.service_c for each in prospects) / STEP_K)
    grid = [float(STEP_K * step) for step in range(lowest, math.floor(limits.hottest_c / STEP_K) + 1)]
    hot = {
        max((c for c in grid if min(each.median_h(c) for each in prospects) >= least_h), default=-math.inf)
        for least_h in _SHORTEST_H
    }
    cool = {
        min((c for c in grid if each.median_h(c) * run <= limits.available_h), default=math.inf)
        for each in prospects
        for run in (each.analysis.least_run, max(each.analysis.least_run, 1.1), each.analysis.full_run)
    }
    fewest = 1 if all(each.subject.spec.assume for each in prospects) else 3
    for coolest_c in sorted(cool - {math.inf}):
        for hottest_c in sorted(c for c in hot if c >= coolest_c):
            steps = round((hottest_c - coolest_c) / STEP_K)
            for count in range(fewest, min(limits.most_ovens, steps + 1) + 1):
                yield tuple((coolest_c + STEP_K * np.linspace(0, steps, count).round()).tolist())


def _storage(brief: Brief, limits: Limits) -> Iterator[OvenLayout]:
    """For stability alone: the mildest oven that covers the required life, or else the nearest to it."""
    service_c, most = max(each.service_c for each in brief.prospects), math.floor(limits.available_h / 24)
    hotter = range(STEP_K * math.floor(service_c / STEP_K + 1), math.floor(limits.hottest_c) + 1, STEP_K)
    needed = {}
    for oven_c in limits.ovens_c or (math.ceil(service_c * 10) / 10, *map(float, hotter)):
        credited = min(each.credited(oven_c) for each in brief.prospects)
        day = math.ceil(brief.required_h / credited / 24) if brief.required_h else 0
        needed[oven_c] = working_day(day, limits.start_weekday) if day else most
    chosen = min(needed, key=lambda oven_c: (max(needed[oven_c], most), oven_c))
    last = min(needed[chosen], most)
    if days := withdrawal_days(last / 8, last, 5, most, limits.start_weekday):
        yield OvenLayout(dict.fromkeys(limits.ovens_c or (chosen,), days), limits.specimens or 3)
