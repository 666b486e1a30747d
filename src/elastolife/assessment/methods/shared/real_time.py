"""What every study at the service temperature alone shares: a cap on how far it is carried past its end."""

from dataclasses import replace

from elastolife.assessment.findings import finding
from elastolife.assessment.study import Fit
from elastolife.plan.quantities import YEAR_H
from elastolife.wording import phrase


def cap_h(covered_h: float) -> float:
    """At most twice the time covered, and at most 12 months beyond it, after ICH Q1E."""
    return min(2 * covered_h, covered_h + YEAR_H)


def in_real_time(fit: Fit, oven_c: float, covered_h: float, *, is_speeding_up: bool = False) -> Fit:
    """The fit with its cap, and with the line of page 1 that explains it."""
    most_h = covered_h if is_speeding_up else cap_h(covered_h)
    cap = phrase("real_time.speeding_up") if is_speeding_up else phrase("real_time.cap", cap_h=most_h)
    ground = (
        phrase("real_time.label"),
        phrase("real_time.covered", oven_c=oven_c, covered_h=covered_h, cap=cap),
    )
    warnings = [finding("speeding_up", "warning", covered_h=covered_h)] if is_speeding_up else []
    return replace(
        fit,
        only_at_c=oven_c,
        cap_h=most_h,
        lower_h=fit.lower_h and min(fit.lower_h, most_h),
        parameters={**fit.parameters, "covered_h": covered_h, "cap_h": most_h},
        findings=[*fit.findings, *warnings],
        grounds=[*fit.grounds, *([ground] if fit.model or fit.lower_h else [])],
        arrhenius_plot=False,
    )
