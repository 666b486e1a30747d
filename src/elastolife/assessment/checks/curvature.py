"""Does the life at the cool end of the test fall short of the line through all the ovens?"""

import math
from dataclasses import dataclass
from typing import Any

from elastolife.assessment.findings import Finding, finding
from elastolife.assessment.methods import run
from elastolife.assessment.service import Service
from elastolife.assessment.study import Fit, Study
from elastolife.models.life import Bounded, LifeModel


@dataclass(frozen=True)
class CoolEnd:
    ovens_c: tuple[float, ...] = ()
    model: LifeModel | None = None
    life: Bounded | None = None
    cap_h: float | None = None
    """The most that may be shown. None unless the line is curved."""
    findings: tuple[Finding, ...] = ()

    @property
    def cap_by_bound_h(self) -> float | None:
        """`cap_h` as `rule: lower_bound` has it, whatever the plan's rule."""
        if self.cap_h is None or len(self.ovens_c) == 2 or self.life is None or self.life.lower_h is None:
            return self.cap_h
        return self.life.lower_h


def check(method: str, study: Study[Any], fit: Fit, life: Bounded, service: Service, rule: str) -> CoolEnd:
    """Refit the coolest half of the ovens, rounded up."""
    assert fit.model is not None
    if len(fit.ovens) < 3:
        return CoolEnd()
    ovens_c = tuple(oven.temperature_c for oven in fit.ovens[: math.ceil(len(fit.ovens) / 2)])
    cool = run(method, study.as_refit(**fit.settled).only(ovens_c))
    bends = "curvature" in fit.tests and fit.tests["curvature"].p_value < 0.05

    if cool.model is None:
        if not bends and not any(each.code == "not_accelerated" for each in cool.findings):
            return CoolEnd(findings=(finding("curvature_not_checked", "note", ovens_c=ovens_c),))
        # No slope is shown at the cool end, so nothing longer than the coolest oven's time is shown.
        cap_h = min(fit.ovens[0].time_h or math.inf, fit.model.estimate_h(ovens_c[0]))
        flat = finding("curvature.flat", "warning", ovens_c=ovens_c, cap_h=cap_h)
        return CoolEnd(ovens_c, cap_h=cap_h, findings=(flat,))

    cool_life = service.life(cool.model, study.confidence)
    is_short = cool_life.estimate_h < life.estimate_h / 2
    if not is_short and not bends:
        return CoolEnd(ovens_c, cool.model, cool_life)
    by_estimate = len(ovens_c) == 2 or rule == "estimate" or cool_life.lower_h is None
    cap_h = cool_life.estimate_h if by_estimate else cool_life.lower_h or 0.0
    values = {"ovens_c": ovens_c, "cool_h": cool_life.estimate_h, "life_h": life.estimate_h, "cap_h": cap_h}
    variant = "short" if is_short else "bend" if cool_life.estimate_h < life.estimate_h else "uneven"
    warning = finding(f"curvature.{variant}", "warning", **values)
    return CoolEnd(ovens_c, cool.model, cool_life, cap_h, (warning,))
