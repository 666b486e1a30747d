"""Readings reduced to its sufficient statistics, on the scale on which a path's errors are normal.

A cell is the readings that share an oven, a time and a random effect, and its mean is one point of a fit.
A block is the points that share a random effect: one point for a withdrawal, several for a specimen. With
`ratio` the effect's variance over the error's, the covariance of a block of k readings is σ²(I +
ratio·11'), whose inverse square root has a closed form; so nothing here grows faster than the number of
points.
"""

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from elastolife.models.life import Floats, NotEstimable, kelvin
from elastolife.models.readings.prepared import Effect, PreparedReadings
from elastolife.models.readings.sample import Indices, Mask, first_of, means, numbered

INVERSE_TEMPERATURE_SCALE_K = 1e4
LEAST_SCATTER = 1e-7
"""On the fitted scale. Readings that are exact would otherwise have an infinite likelihood."""


@dataclass(frozen=True)
class Scale:
    """Between the user's units and the centred ones in which the fit is well conditioned."""

    lognormal: bool
    unit: float
    log_time_h: float
    inverse_k: float

    def fitted(self, value: float) -> float:
        if self.lognormal:
            return math.log(value / self.unit) if value > 0 else math.nan
        return value / self.unit

    def value(self, fitted: Floats | float) -> Floats:
        return self.unit * (np.exp(fitted) if self.lognormal else np.asarray(fitted))

    def centred_inverse_temperature(self, temperature_c: Floats | float) -> Floats:
        """10,000/T, less its mean over the ovens. It grows as the temperature falls."""
        return INVERSE_TEMPERATURE_SCALE_K * (1 / kelvin(temperature_c) - self.inverse_k)


@dataclass(frozen=True)
class CellMeans:
    """Points in the order of their blocks. Unaged points have 0 as log time and as inverse temperature."""

    scale: Scale
    effect: Effect
    temperature_c: Floats
    time_h: Floats
    log_time: Floats
    inverse_temperature: Floats
    covariates: Floats
    """Of shape (points, 0) where there are none."""
    mean: Floats
    count: Floats
    block: Indices
    withdrawal: Indices
    within_squares: float
    """Of the readings about their points."""
    log_jacobian: float
    """Takes a log-likelihood from the fitted scale to the scale of the readings."""

    @cached_property
    def aged(self) -> Mask:
        return self.time_h > 0

    @cached_property
    def readings(self) -> int:
        return int(self.count.sum())

    @cached_property
    def root_count(self) -> Floats:
        return np.sqrt(self.count)

    @cached_property
    def block_size(self) -> Floats:
        return self.block_sums(self.count)

    @cached_property
    def _block_starts(self) -> Indices:
        return first_of(self.block)

    def block_sums(self, columns: Floats) -> Floats:
        return np.add.reduceat(columns, self._block_starts)

    def block_means(self, columns: Floats) -> Floats:
        return self.block_sums(self.count[:, None] * columns) / self.block_size[:, None]

    def whiten(self, columns: Floats, ratio: float) -> Floats:
        """Columns of values at the points, transformed so that their errors are independent and equal."""
        kept = 1 / np.sqrt(1 + self.block_size * ratio)
        if self.effect != "specimen":
            return np.asarray((self.root_count * kept)[:, None] * columns)
        shared = (1 - kept)[:, None] * self.block_means(columns)
        return np.asarray(self.root_count[:, None] * (columns - shared[self.block]))


def cell_means(data: PreparedReadings, *, lognormal: bool, with_unaged: bool = True) -> CellMeans:
    readings = data.readings if with_unaged else data.readings.only(data.readings.aged)
    if lognormal and readings.value.min() <= 0:
        raise NotEstimable("unusable_values")
    withdrawal = readings.withdrawals()
    block = withdrawal if readings.specimen is None else numbered(readings.specimen)
    point = numbered(block, withdrawal)
    first = first_of(point)
    temperature_c, time_h = readings.temperature_c[first], readings.time_h[first]
    aged = time_h > 0
    log_time_h = np.log(np.where(aged, time_h, 1.0))
    unit = float(np.exp(np.log(readings.value).mean()) if lognormal else np.ptp(readings.value)) or 1.0
    scale = Scale(
        lognormal, unit, float(log_time_h[aged].mean()), float(np.mean(1 / kelvin(readings.ovens_c)))
    )
    fitted = np.log(readings.value / unit) if lognormal else readings.value / unit
    mean = means(point, fitted)
    return CellMeans(
        scale=scale,
        effect=data.effect,
        temperature_c=temperature_c,
        time_h=time_h,
        log_time=np.where(aged, log_time_h - scale.log_time_h, 0.0),
        inverse_temperature=np.where(
            aged, scale.centred_inverse_temperature(np.where(aged, temperature_c, 0.0)), 0.0
        ),
        covariates=np.empty((len(first), 0)) if readings.covariates is None else readings.covariates[first],
        mean=mean,
        count=np.bincount(point).astype(np.float64),
        block=block[first],
        withdrawal=withdrawal[first],
        within_squares=float(np.sum((fitted - mean[point]) ** 2)) + len(fitted) * LEAST_SCATTER**2,
        # The unit of a lognormal scale is the geometric mean, so this is -Σ ln y there.
        log_jacobian=-len(fitted) * math.log(unit),
    )
