"""An inconclusive property's test, carried on with more ovens."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from elastolife.assessment.outcome import Outcome
from elastolife.assessment.readings import ageing_sign, initial_value, withdrawals
from elastolife.data.tables import Lifetimes, Measurements
from elastolife.models.life import Floats
from elastolife.models.planning.analyses import Failures, OvenTimes, Run, line_model
from elastolife.models.planning.assured import judge_assured
from elastolife.models.planning.continuation import carried_on, residuals_like, standard_error
from elastolife.models.planning.fitted_lines import AssuredRule
from elastolife.models.planning.readings import JointFit
from elastolife.models.planning.trial import (
    Flags,
    LinearModel,
    Results,
    apply_rule,
    centred_inverse_temperature,
)
from elastolife.models.regression import t_quantile
from elastolife.plan.methods import METHODS
from elastolife.schedule import method_models
from elastolife.schedule.assured_rule import carrying_on

DRAWS = 1000
USUAL_SCATTER = 0.15
"""Of an oven's time about the Arrhenius line, where the test in hand shows none."""
_MOST_WITHDRAWALS = 8
_SEED = 11346


@dataclass(frozen=True, kw_only=True)
class ExistingTest:
    """The test in hand, as the first rows of a linear model."""

    outcome: Outcome
    analysis: OvenTimes | JointFit | Failures
    runs: Sequence[Run]
    failures: Sequence[float] = ()
    residuals: Floats
    scatter: float | None = None
    """Given where the rows in hand show none."""

    @property
    def is_curved(self) -> bool:
        return self.outcome.cool_end.cap_h is not None and self.outcome.cool_end.model is not None

    def limit_h(self, oven_c: float) -> float:
        """The median life in a new oven. Below a bend, the cool end tells it better."""
        cool, model = self.outcome.cool_end, self.outcome.fit.model
        model = cool.model if self.is_curved and oven_c <= cool.ovens_c[-1] else model
        assert model is not None
        return model.estimate_h(oven_c) * self.analysis.median_ratio

    @property
    def least_run(self) -> float:
        """In median lives. One fit through all readings can use a run as short as those in hand."""
        if not isinstance(self.analysis, JointFit):
            return self.analysis.full_run
        return min(self.analysis.full_run, *(run.times[-1] for run in self.runs))

    def _runs(self, days: Mapping[float, int]) -> list[Run]:
        """With new ovens that run for these days, each with as many withdrawals as those in hand."""
        count = max(round(float(np.median([len(run.times) for run in self.runs]))), 3)
        shares, analysis, runs = np.linspace(0.35, 1, count) ** 2, self.analysis, [*self.runs]
        for oven_c, last in days.items():
            end = min(24 * last / self.limit_h(oven_c), analysis.full_run)
            runs.append(_run(self.outcome, oven_c, (end * shares).tolist()))
        return runs

    def linear_model(self, days: Mapping[float, int]) -> LinearModel:
        analysis, runs = self.analysis, self._runs(days)
        if isinstance(analysis, Failures):
            return analysis.of_failures(runs, [*self.failures, *[self.specimens] * len(days)])
        if isinstance(analysis, JointFit):
            trial = analysis.linear_model(runs)
            return replace(trial, false_alarm=min(trial.false_alarm, 0.01))
        return line_model(runs, np.eye(len(runs)))

    @property
    def specimens(self) -> int:
        """For lifetimes: in each new oven."""
        return max(round(float(np.median(self.failures or [0]))), 10)

    def verdicts(self, days: Mapping[float, int], seed: int, draws: int = DRAWS) -> tuple[Flags, Flags]:
        """Which of the simulated tests end in a pass, and which in a fail."""
        study, life = self.outcome.study, self.outcome.life
        assert life and study.required_h
        results, required = self._results(days, seed, draws), math.log(study.required_h / life.estimate_h)
        return results.shown - self._too_hopeful >= required, results.most < required

    def _results(self, days: Mapping[float, int], seed: int, draws: int = DRAWS) -> Results:
        study, random = self.outcome.study, np.random.default_rng([_SEED, seed])
        trial = self.linear_model(days)
        old_c = trial.oven_c[: self.residuals.shape[1]]
        below_bend = ~(old_c > self.outcome.cool_end.ovens_c[-1]) if self.is_curved else None
        errors = carried_on(trial, self.residuals[:draws], below_bend, random, self.scatter)
        # The bound in hand has fixed the size of the errors, with the percentile's share in it.
        trial = replace(trial, percentile=replace(trial.percentile, margin=0.0))
        if study.rule != "assured":
            return apply_rule(trial, errors, random, study.confidence, by_estimate=study.rule == "estimate")
        runs = [self._on_the_line(run) for run in self._runs(days)]
        return judge_assured(self._assured_rule, trial, self.analysis, runs, errors, random)

    @cached_property
    def _assured_rule(self) -> AssuredRule:
        return carrying_on(self.outcome)

    def _on_the_line(self, run: Run) -> Run:
        """With its times in the lives of the line through all ovens, even below a bend."""
        assert self.outcome.fit.model is not None
        ratio = self.limit_h(run.oven_c) / self.outcome.fit.model.estimate_h(run.oven_c)
        return replace(run, times=tuple(time * ratio / self.analysis.median_ratio for time in run.times))

    @cached_property
    def _too_hopeful(self) -> float:
        """By how much, in ln(life), the linear model overstates the assured life of the test in hand."""
        outcome = self.outcome
        if outcome.study.rule != "assured" or not outcome.shown_h or not outcome.life:
            return 0.0
        simulated = float(np.quantile(self._results({}, 0).shown, 0.5, method="lower"))
        return max(simulated - math.log(outcome.shown_h / outcome.life.estimate_h), 0.0)


def existing_test(outcome: Outcome) -> ExistingTest | None:
    """None where the test in hand is too loose, or of a kind, that no further one can be simulated."""
    study = outcome.study
    if (
        not outcome.life
        or study.service_c is None
        or method_models.not_simulated(study.subject) in ("pass_or_fail", "wlf")
    ):
        return None
    if METHODS[outcome.method].planning.model == "oven_times":
        return _of_line(outcome)
    if not outcome.life.lower_h or len(study.spec.stresses) > 1:
        return None
    test = _of_lifetimes(outcome) if isinstance(study.table, Lifetimes) else _of_readings(outcome)
    return _calibrated(test)


def _run(outcome: Outcome, oven_c: float, times: Sequence[float] = (1.0,)) -> Run:
    return Run(
        oven_c, float(centred_inverse_temperature(oven_c, outcome.study.service_c or 0.0)), tuple(times), 1
    )


def _of_line(outcome: Outcome) -> ExistingTest:
    model, life, ovens = outcome.fit.model, outcome.life, outcome.fit.ovens
    assert model and life
    residuals = [math.log((oven.time_h or 1.0) / model.estimate_h(oven.temperature_c)) for oven in ovens]
    return ExistingTest(
        outcome=outcome,
        analysis=OvenTimes(0.0),
        runs=[_run(outcome, oven.temperature_c) for oven in ovens],
        residuals=np.tile(residuals, (DRAWS, 1)),
        scatter=USUAL_SCATTER if life.lower_h is None else None,
    )


def _of_lifetimes(outcome: Outcome) -> ExistingTest:
    table, parameters = outcome.study.table, outcome.fit.parameters
    failed = table.take(np.isfinite(table.end_h))
    ovens_c = [oven.temperature_c for oven in outcome.fit.ovens if oven.temperature_c in failed.ovens_c()]
    is_weibull = parameters["distribution"] in ("weibull", "exponential")
    sigma = 0.3 if parameters["distribution"] == "normal" else parameters["sigma"]
    scatter = sigma * (math.pi / math.sqrt(6) if is_weibull else 1.0)
    return ExistingTest(
        outcome=outcome,
        analysis=method_models.failures_of(parameters["distribution"], scatter, outcome.study.percentile),
        runs=[_run(outcome, oven_c) for oven_c in ovens_c],
        failures=[float(failed.count[failed.temperature_c == oven_c].sum()) for oven_c in ovens_c],
        residuals=np.empty((0, 0)),
    )


def _of_readings(outcome: Outcome) -> ExistingTest:
    study, model = outcome.study, outcome.fit.model
    assert isinstance(study.table, Measurements) and model
    ageing = method_models.ageing_of(study.subject, 1e-3, initial_value(study), ageing_sign(study))
    analysis = method_models.of_readings(study.subject, ageing, 0.5)
    assert isinstance(analysis, JointFit)
    if exponent := outcome.fit.parameters.get("exponent"):
        analysis = replace(
            analysis, ageing=replace(analysis.ageing, exponent=min(max(abs(exponent), 0.05), 3.0))
        )
    cells, runs = withdrawals(study.table), []
    for oven_c in study.table.ovens_c():
        time_h = cells.at(oven_c)[0]
        kept = np.linspace(0, len(time_h) - 1, min(len(time_h), _MOST_WITHDRAWALS)).round().astype(int)
        runs.append(_run(outcome, oven_c, np.minimum(time_h[kept] / model.estimate_h(oven_c), 1e3).tolist()))
    return ExistingTest(outcome=outcome, analysis=analysis, runs=runs, residuals=np.empty((0, 0)))


def _calibrated(test: ExistingTest) -> ExistingTest | None:
    """With residuals that give the assessment's own lower bound and its own life at the cool end."""
    life, cool, trial = test.outcome.life, test.outcome.cool_end.life, test.linear_model({})
    assert life and life.lower_h
    if trial.df < 1 or len(trial.ovens_c) < 2:
        return None
    error = math.log(life.estimate_h / life.lower_h) / t_quantile(test.outcome.study.confidence, trial.df)
    cool_shift = math.log(cool.estimate_h / life.estimate_h) if cool else 0.0
    random = np.random.default_rng(_SEED)
    residuals = residuals_like(trial, error / standard_error(trial), cool_shift, random, DRAWS)
    return replace(test, residuals=residuals)
