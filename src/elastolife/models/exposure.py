"""From life at one temperature to life in a changing one, and back."""

import math
from collections.abc import Callable

import numpy as np

from elastolife.models.life import Bounded, Floats, LifeModel

_NODES = 6
_SEARCH_C = (-100.0, 1000.0)


def temperature_for(estimate_h: Callable[[float], float], life_h: float, start_c: float) -> float | None:
    """The temperature nearest `start_c` at which the life is `life_h`, or None between -100 and 1,000 °C."""
    step = 10.0 if estimate_h(start_c) > life_h else -10.0
    near = far = start_c
    while (estimate_h(far) > life_h) == (step > 0):
        near, far = far, far + step
        if not _SEARCH_C[0] <= far <= _SEARCH_C[1]:
            return None
    # Plain bisection: importing scipy.optimize would take longer than a whole analysis.
    for _ in range(40):
        middle = (near + far) / 2
        near, far = (middle, far) if (estimate_h(middle) > life_h) == (step > 0) else (near, middle)
    return (near + far) / 2


def damage(estimate_h: Callable[[float], float], temperature_c: Floats, share: Floats) -> Floats:
    """The part of a life that each temperature uses up in an hour of service (Miner's rule)."""
    lives_h: Floats = np.array([estimate_h(float(each)) for each in temperature_c])
    return share / lives_h


def bounds_along(model: LifeModel, temperature_c: Floats, confidence: float) -> tuple[Floats, Floats, Floats]:
    """The estimate, the lower and the upper bound at each of the rising temperatures; NaN for no bound.

    Bounds are slow, so among many temperatures their ratio to the estimate is interpolated between a few.
    A bound that is open at one temperature is open at all.
    """
    estimates_h = np.array([model.estimate_h(float(each)) for each in temperature_c])
    nodes = temperature_c
    if len(nodes) > _NODES:
        nodes = np.linspace(temperature_c.min(), temperature_c.max(), _NODES)
    lives = [model.life(float(node), confidence) for node in nodes]

    def along(bounds_h: list[float | None]) -> Floats:
        known = [bound for bound in bounds_h if bound is not None]
        if len(known) < len(bounds_h):
            return np.full(len(temperature_c), np.nan)
        if min(known) <= 0 or math.isinf(max(known)):
            return np.full(len(temperature_c), 0.0 if min(known) <= 0 else np.inf)
        ln_ratio = np.log(known) - np.log([life.estimate_h for life in lives])
        with np.errstate(over="ignore"):
            return np.asarray(
                estimates_h * np.exp(np.clip(np.interp(temperature_c, nodes, ln_ratio), -300, 300))
            )

    return estimates_h, along([life.lower_h for life in lives]), along([life.upper_h for life in lives])


def miner_sum_h(lives_h: Floats, share: Floats) -> float:
    """1/life = sum of share/life(T)."""
    with np.errstate(divide="ignore", over="ignore"):
        return float(1 / np.sum(share / lives_h))


def miner_life(model: LifeModel, temperature_c: Floats, share: Floats, confidence: float) -> Bounded:
    """Miner's sum for the estimate and for each bound.

    Each temperature's bound already carries the uncertainty in the activation energy. Summing the
    bounds takes the worst case at every temperature at once, so it errs on the safe side.
    """
    estimate_h, *bounds_h = (
        miner_sum_h(each, share) for each in bounds_along(model, temperature_c, confidence)
    )
    return Bounded(estimate_h, *(None if math.isnan(each) else each for each in bounds_h))
