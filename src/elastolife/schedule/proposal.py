"""Chooses among the layouts, and finds what would help when none is good enough."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from typing import Literal

import numpy as np

from elastolife.plan.quantities import MONTH_H
from elastolife.schedule.brief import Brief, Limits
from elastolife.schedule.forecast import GOOD_CHANCE, Forecast, forecast, rule_checks, shown_by_all, usually
from elastolife.schedule.layouts import OvenLayout, layouts, timed

Outlook = Literal["likely", "unlikely", "unknown", "no_test"]

_AIM = 0.9
"""Specimens are added until the chance is this high: the guesses are only guesses."""
_SEARCH_DRAWS = 1000
_SURELY_GOOD = GOOD_CHANCE + 0.03
"""Clear of the search's own sampling error."""
_LONGER_MONTHS = (1, 2, 3, 4, 6, 9, 12, 18, 24, 36, 48, 60, 120)
_HOTTER_K = (10, 20, 30, 40)


@dataclass(frozen=True)
class Remedies:
    """Each alone would make a pass likely."""

    available_h: float | None = None
    hottest_c: float | None = None
    layout: OvenLayout | None = None
    """Other ovens, or more of them, in the same time and up to the same temperature."""
    required_h: float | None = None


@dataclass(frozen=True)
class Proposal:
    brief: Brief
    layout: OvenLayout | None
    """None when the limit cannot be reached in enough ovens."""
    forecasts: Sequence[Forecast]
    remedies: Remedies = Remedies()

    def chance_of(self, forecasts: Sequence[Forecast]) -> float | None:
        """That all of these pass. Without a simulation it is known only where no pass is possible."""
        required_h = self.brief.required_h
        if required_h is None or not forecasts:
            return None
        chance = float(np.mean(shown_by_all(forecasts) >= required_h))
        is_barred = any(
            not each.chance(required_h)
            for each in forecasts
            if each.is_simulated or not each.prospect.subject.gives_life
        )
        return chance if is_barred or all(each.is_simulated for each in forecasts) else None

    @property
    def chance(self) -> float | None:
        return self.chance_of(self.forecasts)

    @property
    def outlook(self) -> Outlook:
        if self.layout is None:
            return "no_test"
        if falls_short(self.brief):
            return "unlikely"
        if self.chance is None:
            simulated = self.chance_of([each for each in self.forecasts if each.is_simulated])
            return "unknown" if simulated is None or simulated >= GOOD_CHANCE else "unlikely"
        return "likely" if self.chance >= GOOD_CHANCE else "unlikely"

    @property
    def usual_h(self) -> float | None:
        """The life that four such tests in five would show."""
        is_known = self.forecasts and all(each.is_simulated for each in self.forecasts)
        return usually(shown_by_all(self.forecasts)) if is_known else None


def propose(brief: Brief) -> Proposal:
    """The same plan always gives the same proposal."""
    layout = max(layouts(brief, brief.limits), key=lambda each: _merit(brief, each), default=None)
    forecasts = [forecast(brief, each, layout) for each in brief.prospects] if layout else []
    proposal = Proposal(brief, layout, forecasts)
    if proposal.outlook in ("likely", "unknown"):
        return proposal
    return replace(proposal, remedies=_remedies(proposal))


def _chance(brief: Brief, layout: OvenLayout, *, of_all: bool = False) -> float:
    """With no required life, a test should show half of each life that is expected."""
    return math.prod(
        forecast(brief, each, layout, _SEARCH_DRAWS).chance(brief.required_h or each.life_h / 2)
        for each in (brief.prospects if of_all else timed(brief))
    )


def _merit(brief: Brief, layout: OvenLayout) -> tuple[float, ...]:
    """A good chance; then the standard's rules, reaching the limit, the aim and few specimens, in order."""
    chance, prospects = _chance(brief, layout), timed(brief)
    met = sum(bool(check.met) for each in prospects for check in rule_checks(brief, each, layout))
    reached = sum(all(run.times[-1] >= 1 for run in layout.runs(each)) for each in prospects)
    if chance >= _AIM:
        return 1.0, met, reached, 1.0, -layout.aged_specimens, chance
    if chance >= _SURELY_GOOD:
        return 1.0, met, reached, round(chance / 0.03) * 0.03, -layout.aged_specimens, chance
    return round(chance / 0.05) * 0.05, met, reached, _usual_share(brief, layout), -layout.aged_specimens


def _usual_share(brief: Brief, layout: OvenLayout) -> float:
    """Of the expected life, to the nearest tenth: what is left to gain where a pass is out of reach."""
    shares = [
        (usually(forecast(brief, each, layout, _SEARCH_DRAWS).shown_h) or 0.0) / each.life_h
        for each in timed(brief)
    ]
    return round(min(shares, default=0.0), 1)


def _first_that_does(brief: Brief, wider: Iterable[Limits]) -> Limits | None:
    for limits in wider:
        for layout in layouts(brief, limits, largest_only=True):
            if _chance(brief, layout, of_all=True) >= _SURELY_GOOD:
                return limits
    return None


def _remedies(proposal: Proposal) -> Remedies:
    brief, limits = proposal.brief, proposal.brief.limits
    if falls_short(brief):
        shortest_h = min(each.life_h for each in timed(brief))
        return Remedies(required_h=proposal.usual_h and min(proposal.usual_h, shortest_h))
    times_h = [months * MONTH_H for months in _LONGER_MONTHS if months * MONTH_H > limits.available_h]
    longer = _first_that_does(brief, (replace(limits, available_h=time_h) for time_h in times_h))
    hotter = _first_that_does(brief, (replace(limits, hottest_c=limits.hottest_c + k) for k in _HOTTER_K))
    freer = _first_that_does(
        brief, (replace(limits, ovens_c=(), specimens=None, most_ovens=count) for count in range(3, 9))
    )
    return Remedies(
        longer.available_h if longer else None,
        hotter.hottest_c if hotter else None,
        max(layouts(brief, freer), key=lambda each: _merit(brief, each)) if freer else None,
        proposal.usual_h,
    )


def falls_short(brief: Brief) -> bool:
    """A life is guessed to be no longer than is required, so a pass would be a false one."""
    return any(each.life_h <= (brief.required_h or 0) for each in timed(brief))
