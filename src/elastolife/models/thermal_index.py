"""The confidence limits of a thermal index: where the bounds on the life equal the index time."""

import math

from elastolife.models.life import ZERO_C_IN_K, LifeModel

_FURTHEST_K = 100.0
_PRECISION = 1e-4
"""In ln(life): about a thousandth of a kelvin."""


def index_limit_c(
    model: LifeModel, index_c: float, index_h: float, confidence: float, side: int
) -> float | None:
    """The lower (side -1) or upper (+1) limit. None if there is no bound, or it does not close within 100 K.

    A bound is costly and ln(bound) is nearly straight in 1/T, so this takes secant steps from the index.
    """

    def beyond(distance_k: float) -> float:
        """Positive once the limit has been passed."""
        life = model.life(index_c + side * distance_k, confidence)
        bound_h = life.lower_h if side < 0 else life.upper_h
        if bound_h is None:
            return math.nan
        return side * (math.log(index_h) - math.log(bound_h)) if bound_h else -math.inf

    per_kelvin = math.log(model.estimate_h(index_c) / model.estimate_h(index_c + 1))
    inside, outside, before, here = 0.0, math.inf, None, (0.0, beyond(0.0))
    for _ in range(30):
        distance_k, gap = here
        if math.isnan(gap) or per_kelvin <= 0:
            return None
        if abs(gap) < _PRECISION or outside - inside < 1e-3:
            return index_c + side * distance_k
        inside, outside = (distance_k, outside) if gap < 0 else (inside, distance_k)
        if inside >= min(_FURTHEST_K, (index_c + ZERO_C_IN_K) / 2):
            return None
        slope = (gap - before[1]) / (distance_k - before[0]) if before else per_kelvin
        step_k = distance_k - gap / slope if slope > 0 else math.nan
        if not inside < step_k < min(outside, inside + 25):
            step_k = min((inside + outside) / 2, inside + 25)
        before, here = here, (step_k, beyond(step_k))
    return None
