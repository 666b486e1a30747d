"""What one layout is likely to show for one property."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from elastolife.assessment.checks import design_rules
from elastolife.assessment.decision import terms_of
from elastolife.assessment.service import Service
from elastolife.models.life import GAS_CONSTANT, Floats
from elastolife.models.planning.assured import judge_assured
from elastolife.models.planning.fitted_lines import AssuredRule
from elastolife.models.planning.trial import Results, apply_rule
from elastolife.schedule.assured_rule import assured_rule
from elastolife.schedule.brief import Brief, Prospect
from elastolife.schedule.layouts import OvenLayout, is_missed
from elastolife.schedule.method_models import not_simulated

DRAWS = 10_000
GOOD_CHANCE = 0.8
"""A test that is less likely to pass is not recommended."""
_SEED = 11346


@dataclass(frozen=True)
class Forecast:
    prospect: Prospect
    shown_h: Floats
    """In each simulated test; 0 where no life is shown."""
    uncut_h: Floats

    @property
    def is_simulated(self) -> bool:
        return not_simulated(self.prospect.subject) is None

    def chance(self, life_h: float) -> float:
        return float(np.mean(self.shown_h >= life_h))

    def lost_to_curvature(self, life_h: float) -> float:
        return float(np.mean((self.uncut_h >= life_h) & (self.shown_h < life_h)))


def forecast(brief: Brief, prospect: Prospect, layout: OvenLayout, draws: int = DRAWS) -> Forecast:
    """Each property has a seed of its own, so properties pass or not independently."""
    if not prospect.subject.gives_life:
        covered = np.full(draws, covered_h(prospect, layout))
        return Forecast(prospect, covered, covered)
    requirement, results = brief.plan.spec.requirement, Results.of_nothing(draws)
    runs = [run for run in layout.runs(prospect) if not is_missed(prospect, run)]
    if any(run.times[-1] >= prospect.analysis.least_run for run in runs):
        random = np.random.default_rng([_SEED, [*brief.plan.properties].index(prospect.subject.name)])
        trial, by_estimate = prospect.analysis.linear_model(runs), requirement.rule == "estimate"
        errors = trial.errors(random, draws)
        if requirement.rule == "assured":
            rule = _assured_rule(brief, prospect)
            results = judge_assured(rule, trial, prospect.analysis, runs, errors, random)
        else:
            results = apply_rule(trial, errors, random, requirement.confidence, by_estimate=by_estimate)
    life_h = prospect.life_h
    if prospect.subject.spec.assume and requirement.rule != "assured":
        # The assessment extrapolates with the plan's acceleration, whatever the true one is.
        life_h *= math.exp(
            np.mean([math.log(prospect.credited(c) / prospect.acceleration(c)) for c in layout.days])
        )
    shown_h, uncut_h = (life_h * np.exp(np.minimum(each, 50.0)) for each in (results.shown, results.uncut))
    return Forecast(prospect, shown_h, uncut_h)


def _assured_rule(brief: Brief, prospect: Prospect) -> AssuredRule:
    service, slope_k = (
        Service(prospect.service_c, brief.profile),
        1000 * prospect.energy_kj_mol / GAS_CONSTANT,
    )
    return assured_rule(prospect.subject, terms_of(brief.plan.spec), slope_k, service, prospect.service_c)


def covered_h(prospect: Prospect, layout: OvenLayout) -> float:
    """The time in service that a stability test stands for."""
    hot = {oven_c: days for oven_c, days in layout.days.items() if oven_c >= prospect.service_c}
    return max((24 * days[-1] * prospect.credited(oven_c) for oven_c, days in hot.items()), default=0.0)


def shown_by_all(forecasts: Sequence[Forecast]) -> Floats:
    """The plan's shown life in each simulated test."""
    return np.asarray(np.min([each.shown_h for each in forecasts], axis=0))


def usually(shown_h: Floats) -> float | None:
    """The life that is shown in four tests of five."""
    return float(np.quantile(shown_h, 1 - GOOD_CHANCE, method="lower")) or None


def rule_checks(brief: Brief, prospect: Prospect, layout: OvenLayout) -> list[design_rules.RuleCheck]:
    """The standard's rules, held against the guessed times."""
    standard, spec, ovens_c = brief.plan.standard, prospect.subject.spec, [*layout.days]
    if standard is None or not prospect.subject.gives_life:
        return []
    design = design_rules.Design(
        temperatures=len(ovens_c),
        coolest_h=prospect.life_h / prospect.acceleration(ovens_c[0]),
        hottest_h=prospect.life_h / prospect.acceleration(ovens_c[-1]),
        extrapolation_k=ovens_c[0] - prospect.service_c,
        index_h=brief.plan.spec.thermal_index,
        assumed_q10=spec.assume.q10 if spec.assume else None,
        field_results=len(spec.field),
    )
    return design_rules.check(standard.rules, design)
