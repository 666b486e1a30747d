"""The assured life of a study at the service temperature alone."""

import math
from typing import Any

from scipy.special import ndtri

from elastolife.assessment.assured.basis import Anchor, AssuredLife, Limit
from elastolife.assessment.assured.records import OvenRecord
from elastolife.assessment.study import Fit, Study
from elastolife.models.assured.ovens import MOST_SLOPE_K, oven_deviation
from elastolife.models.life import Bounded


def assure_in_real_time(
    study: Study[Any], fit: Fit, life: Bounded | None, oven: OvenRecord | None, *, curve_fits: bool
) -> AssuredLife:
    """The cap stands in place of the anchor and the oven term, unless hotter ovens were run and excluded."""
    assert fit.cap_h is not None and fit.only_at_c is not None
    survived = Anchor(fit.only_at_c, oven.survived_h, "survived") if oven and oven.survived_h else None
    lower_h = life.lower_h if life else fit.lower_h
    if not curve_fits or not lower_h:
        if survived is None:
            return AssuredLife(obstacle="no_bounds" if curve_fits else "blocked")
        return AssuredLife(life_h=survived.time_h, decided_by="survived", anchor=survived)

    limits_h: dict[Limit, float] = {"lower_bound": lower_h, "real_time": fit.cap_h}
    most_h, anchor = life.upper_h if life else None, None
    if any(oven_c > fit.only_at_c for oven_c in study.excluded.ovens_c()):
        # With no slope of its own, the oven's error is taken at the highest energy that is credited.
        term = ndtri(study.confidence) * float(
            oven_deviation(MOST_SLOPE_K, fit.only_at_c, study.terms.oven_error_k)
        )
        estimate_h = life.estimate_h if life else lower_h
        widened_h = estimate_h * math.exp(-math.hypot(math.log(estimate_h / lower_h), term))
        most_h = most_h and estimate_h * math.exp(math.hypot(math.log(most_h / estimate_h), term))
        anchor = survived
        if oven and oven.reached and widened_h > oven.survived_h:
            anchor = Anchor(fit.only_at_c, widened_h, "bound")
        if anchor is None:
            return AssuredLife(obstacle="no_anchor", most_h=most_h)
        limits_h |= {"oven_term": widened_h if life else math.inf, "anchor": anchor.time_h}
    decided_by = min(limits_h, key=limits_h.__getitem__)
    return AssuredLife(
        life_h=limits_h[decided_by],
        decided_by=decided_by,
        lower_bound_h=lower_h,
        most_h=most_h,
        anchor=anchor,
    )
