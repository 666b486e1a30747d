"""A plan before its test: what is guessed of each property, and what the laboratory can do."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

from elastolife.assessment.choices import choices_for
from elastolife.assessment.methods.shared.two_step import assumed
from elastolife.assessment.service import Service
from elastolife.data.parse.profiles import read_profile
from elastolife.data.tables import Profile
from elastolife.models.arrhenius import GivenSlope
from elastolife.models.life import GAS_CONSTANT
from elastolife.models.planning.analyses import Analysis, OvenTimes
from elastolife.models.planning.readings import JointFit
from elastolife.plan.bundle import Files
from elastolife.plan.fields import Change
from elastolife.plan.loading import read_plan
from elastolife.plan.methods import ACCEPTANCE, MONITORING
from elastolife.plan.resolved import Plan, Property
from elastolife.plan.schedule_schema import AgeingScheduleSpec, GuessSpec
from elastolife.plan.validation import validate
from elastolife.problems import InputError, Place, Problem, collecting, refusal
from elastolife.schedule import method_models

_WIDEST_SCATTER = 2.0
"""Of ln(time), or in units of the change that fails."""
_EXAMPLE = (
    "schedule: {{activation_energy: 90 kJ/mol, expected_life: 30 years, scatter: {}, "
    "hottest_oven: 110 °C, time_available: 6 months}}"
)


@dataclass(frozen=True, kw_only=True)
class Prospect:
    """A property as it is guessed to be."""

    subject: Property
    energy_kj_mol: float
    life_h: float
    """In service, at the plan's percentile."""
    scatter: Change
    percentile: float
    service_c: float
    analysis: Analysis

    def acceleration(self, oven_c: float) -> float:
        return GivenSlope(1000 * self.energy_kj_mol / GAS_CONSTANT).acceleration(oven_c, self.service_c)

    def median_h(self, oven_c: float) -> float:
        return self.life_h * self.analysis.median_ratio / self.acceleration(oven_c)

    def credited(self, oven_c: float) -> float:
        """The acceleration that the plan's `assume` will credit an oven with; 1 with no `assume`."""
        assume = self.subject.spec.assume
        return assumed(assume)[0].acceleration(oven_c, self.service_c) if assume else 1.0

    def with_scatter(self, factor: float) -> "Prospect":
        scatter = replace(self.scatter, amount=factor * self.scatter.amount)
        return replace(self, scatter=scatter, analysis=_analysis(self.subject, scatter, self.percentile))


@dataclass(frozen=True, kw_only=True)
class Limits:
    hottest_c: float
    available_h: float
    most_ovens: int
    ovens_c: tuple[float, ...]
    """Those that the plan names; none if they are to be chosen."""
    specimens: int | None
    start_weekday: int


@dataclass(frozen=True)
class Brief:
    plan: Plan
    profile: Profile | None
    prospects: Sequence[Prospect]
    limits: Limits

    @property
    def required_h(self) -> float | None:
        return self.plan.spec.requirement.life


def read_brief(name: str, files: Files) -> Brief:
    """The plan `name`, whose data files need not exist. The error lists every fault of its schedule."""
    return brief_of(read_plan(name, files, choices_for, before_test=True))


def brief_of(plan: Plan) -> Brief:
    problems: list[Problem] = []
    with collecting(problems):
        spec = _section(plan)
        profile = read_profile(plan.profile) if plan.profile else None
        prospects = []
        for subject in plan.properties.values():
            with collecting(problems):
                if subject.method != MONITORING:
                    prospects.append(_prospect(plan, spec, subject, profile))
        brief = Brief(plan, profile, prospects, _limits(plan, spec, prospects))
        if not problems:
            return brief
    raise InputError(problems, plan.spec.language)


def _section(plan: Plan) -> AgeingScheduleSpec:
    judged = [each for each in plan.properties.values() if each.method != MONITORING]
    if not judged:
        raise refusal("nothing_to_schedule", plan.document.place("properties"))
    if shaped := [each for each in judged if each.spec.assume and each.spec.assume.shape]:
        raise refusal("schedule_demonstration", shaped[0].place("assume", "shape"))
    if plan.is_index_alone:
        raise refusal("schedule_index", plan.document.place("requirement", "min_thermal_index"))
    if plan.spec.schedule is None:
        first = judged[0]
        by_share = first.criterion is not None and first.criterion.measure == "fraction"
        scatter = "15 %" if first.kind != "measurements" else "5 %" if by_share else "2 points"
        raise refusal("no_schedule", Place(plan.bundle.plan), lines=_EXAMPLE.format(scatter))
    return validate(AgeingScheduleSpec, plan.document, "schedule")


def _limits(plan: Plan, spec: AgeingScheduleSpec, prospects: Sequence[Prospect]) -> Limits:
    ovens_c, place = tuple(sorted(set(plan.spec.test.temperatures))), plan.document.place
    for each in prospects:
        if spec.hottest_oven < each.service_c:
            raise refusal("oven_below_service", place("schedule", "hottest_oven"), service_c=each.service_c)
    if ovens_c and ovens_c[-1] > spec.hottest_oven:
        values = {"oven_c": ovens_c[-1], "hottest_c": spec.hottest_oven}
        raise refusal("oven_above_hottest", place("test", "temperatures"), **values)
    start = plan.spec.report.test_start
    return Limits(
        hottest_c=spec.hottest_oven,
        available_h=spec.time_available,
        most_ovens=spec.max_ovens,
        ovens_c=ovens_c,
        specimens=spec.specimens,
        start_weekday=start.weekday() if start else 0,
    )


def _prospect(plan: Plan, spec: AgeingScheduleSpec, subject: Property, profile: Profile | None) -> Prospect:
    if subject.method == ACCEPTANCE:
        raise refusal("schedule_acceptance", subject.place("method"))
    if {*subject.spec.stresses} != {"temperature"}:
        raise refusal("schedule_other_stress", subject.place("stresses"))
    own, percentile = spec.properties.get(subject.name, GuessSpec()), plan.percentile(subject.name)
    energy_kj_mol, scatter = own.activation_energy or spec.activation_energy, own.scatter or spec.scatter
    service = Service(plan.spec.service.temperature, profile)
    slope = GivenSlope(1000 * energy_kj_mol / GAS_CONSTANT)
    service_c = service.equivalent_c(slope.estimate_h) if profile else service.temperature_c
    if profile and not subject.gives_life and not subject.spec.assume:
        service_c = float(service.steps[0].max())
    if service_c is None:
        raise refusal("schedule_energy_unusable", plan.document.place("schedule", "activation_energy"))
    return Prospect(
        subject=subject,
        energy_kj_mol=energy_kj_mol,
        life_h=own.expected_life or spec.expected_life,
        scatter=scatter,
        percentile=percentile,
        service_c=service_c,
        analysis=_analysis(subject, scatter, percentile),
    )


def _analysis(subject: Property, scatter: Change, percentile: float) -> Analysis:
    if not subject.gives_life:
        return OvenTimes(0.0)
    document, name = subject.source.document, subject.name
    is_own = "scatter" in (document.plain()["schedule"].get("properties") or {}).get(name, {})
    place = document.place("schedule", *(("properties", name) if is_own else ()), "scatter")
    if subject.kind != "measurements":
        if scatter.measure == "points":
            raise refusal("scatter_needs_share", place, name=name)
        return method_models.of_times(subject, math.sqrt(math.log1p(scatter.amount**2)), percentile)
    assert subject.criterion is not None
    if subject.criterion.rise is not None:
        raise refusal("schedule_two_limits", subject.place("criterion"))
    sign = subject.criterion.signs[0]
    points, share = method_models.reach_of(subject, subject.initial, sign)
    if not (reach := points if scatter.measure == "points" else share):
        remedy = "points" if points else "share" if share else "initial"
        raise refusal(f"scatter_needs_{remedy}", place, name=name)
    ageing = method_models.ageing_of(subject, scatter.amount / reach, subject.initial, sign)
    analysis = method_models.of_readings(subject, ageing, percentile)
    allowance = analysis.allowance if isinstance(analysis, JointFit) else 0.0
    if ageing.scatter > _WIDEST_SCATTER or allowance > 0.9 or (1 - allowance) * ageing.depth >= 1:
        raise refusal("scatter_too_wide", place, name=name)
    return analysis
