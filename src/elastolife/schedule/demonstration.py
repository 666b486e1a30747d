"""Plans a demonstration test: the time that some parts must survive, or the parts that a time calls for."""

import json
import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from elastolife.assessment.methods.life_distribution.assumptions import acceleration_of, oven_allowance
from elastolife.assessment.service import Service
from elastolife.assessment.study import is_near_service
from elastolife.data.parse.profiles import read_profile
from elastolife.models.lifetimes.demonstration import Demand
from elastolife.plan.methods import MONITORING
from elastolife.plan.resolved import Plan, Property
from elastolife.plan.schedule_schema import MOST_PARTS, GuessSpec, ScheduleSpec
from elastolife.problems import refusal
from elastolife.schedule.layouts import OvenLayout

USUAL_PARTS = 10


@dataclass(frozen=True, kw_only=True)
class PropertyDemand:
    subject: Property
    demand: Demand
    """In hours of the oven, with the allowance of the plan's rule."""
    acceleration: float
    expected_life_h: float | None

    def chance(self, parts: int, time_h: float) -> float | None:
        """That no part fails, if the assumptions and the guessed life are true."""
        life_h = self.expected_life_h
        return self.demand.chance(parts, time_h * self.acceleration, life_h) if life_h else None


@dataclass(frozen=True, kw_only=True)
class DemonstrationPlan:
    plan: Plan
    oven_c: float
    demands: Sequence[PropertyDemand]
    parts: int
    time_h: float

    def time_for_h(self, parts: int, failures: int = 0) -> float:
        """Rounded up to whole hours or, for a short test, to hundredths. Readings are taken on whole days."""
        time_h = max(
            replace(each.demand, failures=failures).time_h(parts - failures) for each in self.demands
        )
        step_h = 24.0 if self.takes_readings else 1.0 if time_h > 24 else 0.01
        return round(math.ceil(time_h / step_h - 1e-9) * step_h, 2)

    @property
    def takes_readings(self) -> bool:
        return any(each.subject.kind == "measurements" for each in self.demands)

    @property
    def fits(self) -> bool:
        available_h = (self.plan.spec.schedule or ScheduleSpec()).time_available
        return self.parts <= MOST_PARTS and self.time_h <= (available_h or math.inf)

    @property
    def chance(self) -> float | None:
        chances = [each.chance(self.parts, self.time_h) for each in self.demands]
        return None if None in chances else math.prod(each or 0.0 for each in chances)

    @property
    def outlook(self) -> str:
        if not self.fits:
            return "no_test"
        return "unknown" if self.chance is None else "likely" if self.chance >= 0.8 else "unlikely"

    @property
    def layout(self) -> OvenLayout | None:
        """For the blank sheets."""
        return OvenLayout({self.oven_c: (math.ceil(self.time_h / 24),)}, self.parts) if self.fits else None

    def as_json(self) -> str:
        """With the fields of an ageing study's schedule, as far as they apply."""
        oven = {"temperature_c": self.oven_c, "withdrawals_h": [self.time_h], "specimens": self.parts}
        fields = {
            "format": 1,
            "title": self.plan.title,
            "outlook": self.outlook,
            "chance_of_pass": self.chance,
            "duration_h": self.time_h,
            "ovens": [oven],
            "properties": {
                each.subject.name: {
                    "method": each.subject.method,
                    "acceleration_factor": each.acceleration,
                    "least_time_h": each.demand.time_h(self.parts),
                    "chance_of_pass": each.chance(self.parts, self.time_h),
                }
                for each in self.demands
            },
        }
        return json.dumps(fields, indent=2, ensure_ascii=False, allow_nan=False)


def is_demonstration_plan(plan: Plan) -> bool:
    judged = [each.spec.assume for each in plan.properties.values() if each.method != MONITORING]
    return bool(judged) and all(each and each.shape for each in judged)


def plan_demonstration(plan: Plan) -> DemonstrationPlan:
    spec = plan.spec.schedule or ScheduleSpec()
    if plan.spec.requirement.life is None:
        raise refusal("demonstration_needs_life", plan.document.place("requirement"))
    service = Service(plan.spec.service.temperature, read_profile(plan.profile) if plan.profile else None)
    judged = [each for each in plan.properties.values() if each.method != MONITORING]
    if others := [each for each in judged if {*each.spec.stresses} != {"temperature"}]:
        raise refusal("schedule_other_stress", others[0].place("stresses"))
    oven_c = _oven_c(plan, spec, service, judged)
    demands = [_demand(plan, spec, each, service, oven_c) for each in judged]
    test = DemonstrationPlan(
        plan=plan, oven_c=oven_c, demands=demands, parts=spec.specimens or USUAL_PARTS, time_h=0.0
    )
    if spec.specimens is None and spec.time_available:
        time_h = max(24.0 * (spec.time_available // 24), 24.0) if test.takes_readings else spec.time_available
        return replace(test, parts=max(each.demand.parts(time_h) for each in demands), time_h=time_h)
    return replace(test, time_h=test.time_for_h(test.parts))


def _oven_c(plan: Plan, spec: ScheduleSpec, service: Service, judged: Sequence[Property]) -> float:
    """The plan's oven, or else the hottest allowed or, with no acceleration, the service temperature."""
    hottest_service_c, ovens_c = float(service.temperatures[0].max()), plan.spec.test.temperatures
    place = plan.document.place("test", "temperatures")
    unaccelerated = [each for each in judged if each.spec.assume and not each.spec.assume.has_acceleration]
    if len(ovens_c) > 1 or not (ovens_c or unaccelerated or spec.hottest_oven is not None):
        raise refusal("demonstration_needs_oven", place)
    if not ovens_c:
        return hottest_service_c if unaccelerated or spec.hottest_oven is None else spec.hottest_oven
    if spec.hottest_oven is not None and ovens_c[0] > spec.hottest_oven:
        raise refusal("oven_above_hottest", place, oven_c=ovens_c[0], hottest_c=spec.hottest_oven)
    if unaccelerated and not is_near_service(ovens_c[0] - hottest_service_c):
        raise refusal("demonstration_needs_acceleration", unaccelerated[0].place("assume"), oven_c=ovens_c[0])
    return ovens_c[0]


def _demand(
    plan: Plan, spec: ScheduleSpec, subject: Property, service: Service, oven_c: float
) -> PropertyDemand:
    assume, requirement = subject.spec.assume, plan.spec.requirement
    assert assume and assume.shape and requirement.life
    slope = acceleration_of(assume)
    acceleration = 1 / sum(
        share / slope.acceleration(oven_c, at_c) for at_c, share in zip(*service.temperatures, strict=True)
    )
    life_h = requirement.life / acceleration
    if requirement.rule == "assured":
        life_h *= float(
            oven_allowance(slope, np.array(oven_c), plan.spec.test.oven_error, requirement.confidence)
        )
    return PropertyDemand(
        subject=subject,
        demand=Demand(life_h, plan.percentile(subject.name), requirement.confidence, assume.shape),
        acceleration=float(acceleration),
        expected_life_h=spec.properties.get(subject.name, GuessSpec()).expected_life or spec.expected_life,
    )
