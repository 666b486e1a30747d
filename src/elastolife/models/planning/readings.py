"""The methods that take readings, each expanded about a guessed ageing curve.

A change is counted in units of the change that fails, and time in median lives, so every curve passes
through (1, 1).
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import lru_cache
from typing import Literal

import numpy as np
from scipy import special

from elastolife.models.curves import CURVES
from elastolife.models.life import Floats, NotEstimable
from elastolife.models.planning.analyses import BLOCKING_RISK, Run, line_model
from elastolife.models.planning.trial import LinearModel, Percentile

SHARED_SCATTER = 0.5
"""Specimens that are withdrawn together share an error this large, beside the scatter among them."""
_STEP = 1e-5


@dataclass(frozen=True)
class Ageing:
    """change = (1 − (1 − depth)^(t^exponent)) / depth, which is t^exponent at a depth of 0."""

    scatter: float
    """The standard deviation between specimens."""
    exponent: float = 0.5
    depth: float = 0.0
    """The share of the way to the plateau at which the limit lies; negative for a growth."""
    pinned: float | None = None
    """How the limit follows the unaged value: 1 for a fixed level, 0 for points. None if that is known."""

    def change(self, time: Floats) -> Floats:
        progress = time**self.exponent
        if not self.depth:
            return progress
        return np.asarray(-np.expm1(np.minimum(math.log1p(-self.depth) * progress, 50.0)) / self.depth)

    def time_at(self, change: float) -> float:
        progress = math.log1p(-self.depth * change) / math.log1p(-self.depth) if self.depth else change
        return float(progress ** (1 / self.exponent))

    def by_life(self, time: Floats) -> Floats:
        return (self.change(time * math.exp(-_STEP)) - self.change(time)) / _STEP

    def by_shape(self, time: Floats, name: str) -> Floats:
        changes: dict[str, float] = {name: getattr(self, name) + _STEP}
        return (replace(self, **changes).change(time) - self.change(time)) / _STEP

    def by_start(self, time: Floats) -> Floats:
        return 1 - (self.pinned or 0.0) * self.change(time)

    def mean_error(self, specimens: int) -> float:
        return self.scatter * math.sqrt(SHARED_SCATTER**2 + 1 / specimens)

    @property
    def total_scatter(self) -> float:
        return self.mean_error(1)


@dataclass(frozen=True)
class JointFit:
    """One model through every withdrawal's mean."""

    ageing: Ageing
    free: tuple[str, ...] = ("exponent",)
    """The parameters of the curve's shape that the method fits."""
    scale: Literal["value", "log_value", "log_change"] = "value"
    """On which it takes the errors to be even. `log_change` counts from the unaged mean, as if exact."""
    share: float = 0.5
    full_run: float = 1.5
    least_run: float = 0.5

    @property
    def allowance(self) -> float:
        """How far short of the limit the mean is when `share` of the specimens have passed it."""
        return -float(special.ndtri(self.share)) * self.ageing.total_scatter

    @property
    def median_ratio(self) -> float:
        return 1 / self.ageing.time_at(1 - self.allowance)

    @property
    def _fits_start(self) -> bool:
        return self.ageing.pinned is not None and self.scale != "log_change"

    def _columns(self, time: Floats, inverse: Floats) -> Floats:
        by_life = self.ageing.by_life(time)
        shape = [self.ageing.by_shape(time, name) for name in self.free]
        start = [self.ageing.by_start(time)] if self._fits_start else []
        return np.column_stack([by_life, by_life * inverse, *shape, *start])

    def linear_model(self, runs: Sequence[Run]) -> LinearModel:
        ageing, specimens = self.ageing, runs[0].specimens
        rows = [(math.nan, 0.0, 0.0)] if self._fits_start else []
        rows += [(run.oven_c, run.inverse_temperature, time) for run in runs for time in run.times]
        oven_c, inverse, time = np.array(rows).T
        change, error = ageing.change(time), ageing.mean_error(specimens)
        level = {"value": np.ones(len(time)), "log_value": 1 - ageing.depth * change, "log_change": change}
        weight = 1 / np.maximum(level[self.scale], 1e-3)
        noise, false_alarm = np.diag(error * weight), BLOCKING_RISK
        if self.scale == "log_change":
            if ageing.pinned is not None:
                noise = np.vstack([noise, -error * weight * ageing.by_start(time)])
            # A mean on the wrong side of the unaged value has no logarithm.
            deviation = np.linalg.norm(noise, axis=0) / weight
            false_alarm = 1 - (1 - false_alarm) * float(special.ndtr(change / deviation).prod())
        at_life = self._columns(np.array([1 / self.median_ratio]), np.zeros(1))[0]
        if self._fits_start:
            at_life[-1] -= ageing.by_start(np.ones(1))[0]
        return LinearModel(
            oven_c=oven_c,
            inverse_temperature=inverse,
            design=self._columns(time, inverse) * weight[:, None],
            gradient=at_life / at_life[0],
            noise=noise,
            percentile=self._percentile(-self.allowance / at_life[0], len(time), len(at_life), specimens),
            false_alarm=false_alarm,
        )

    def _percentile(self, margin: float, rows: int, columns: int, specimens: int) -> Percentile:
        between = (self.ageing.mean_error(specimens) / self.ageing.total_scatter) ** 2
        inverse_df = between**2 / max(rows - columns, 1) + (1 - between) ** 2 / max(rows * (specimens - 1), 1)
        return Percentile(margin, 1 / inverse_df, between)


@dataclass(frozen=True)
class OvenCurves:
    """A curve for each oven, solved for the limit; then the Arrhenius line."""

    ageing: Ageing
    curve: str
    """One of `CURVES`, or `first_order`."""
    slope_is_given: bool = False
    median_ratio: float = 1.0
    full_run: float = 1.5
    least_run: float = 1.2

    def linear_model(self, runs: Sequence[Run]) -> LinearModel:
        pulls = {run: pull for run in runs if (pull := _pull(self.ageing, self.curve, run.times)) is not None}
        by_start = [-pull @ self.ageing.by_start(np.array(run.times)) for run, pull in pulls.items()]
        noise = np.diag([np.linalg.norm(pull) for pull in pulls.values()])
        if self.ageing.pinned is not None and pulls:
            noise = np.vstack([noise, by_start])
        noise = noise * self.ageing.mean_error(runs[0].specimens)
        return line_model([*pulls], noise, false_alarm=BLOCKING_RISK, slope_is_given=self.slope_is_given)


@lru_cache(maxsize=1024)
def _pull(ageing: Ageing, curve: str, times: tuple[float, ...]) -> Floats | None:
    """How ln(time to the limit) answers to each mean; None if the curve does not reach the limit."""
    time = np.array(times)
    change = ageing.change(time)
    if curve == "first_order":
        weight = 1 / np.maximum(1 - ageing.depth * change, 1e-3)
        by_life = ageing.by_life(time) * weight
        return np.asarray(weight * by_life / (by_life @ by_life)) if by_life.any() else None
    try:
        moved = [change, *(change + _STEP * np.eye(len(time)))]
        crossings = [CURVES[curve](time, each, 1.0).crossing_h or 0.0 for each in moved]
    except NotEstimable:
        return None
    return np.log(np.divide(crossings[1:], crossings[0])) / _STEP if all(crossings) else None
