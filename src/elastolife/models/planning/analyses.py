"""How a method turns ovens' runs into a linear model, and the methods that take times."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Protocol

import numpy as np
from scipy import special

from elastolife.models.life import Floats
from elastolife.models.planning.trial import LinearModel, Percentile

BLOCKING_RISK = 0.01
"""A test of fit blocks at p < 0.01, and so blocks one sound study in a hundred."""
_MOST_ROWS = 20
"""An oven's further failures add weight to its rows, and no more rows."""


@dataclass(frozen=True)
class Run:
    """One oven."""

    oven_c: float
    inverse_temperature: float
    times: tuple[float, ...]
    """Its withdrawals, as multiples of the median life in it."""
    specimens: int
    """At each withdrawal."""


class Analysis(Protocol):
    """A method, with the guessed scatter of what it is given."""

    @property
    def median_ratio(self) -> float:
        """The median life over the life at the plan's percentile."""

    @property
    def full_run(self) -> float:
        """How long an oven should run, in median lives."""

    @property
    def least_run(self) -> float:
        """The shortest run that is worth proposing."""

    def linear_model(self, runs: Sequence[Run]) -> LinearModel: ...


def line_model(
    runs: Sequence[Run], noise: Floats, *, false_alarm: float = 0.0, slope_is_given: bool = False
) -> LinearModel:
    """The Arrhenius line through one time an oven."""
    inverse = np.array([run.inverse_temperature for run in runs])
    columns = 1 if slope_is_given else 2
    return LinearModel(
        oven_c=np.array([run.oven_c for run in runs]),
        inverse_temperature=inverse,
        design=np.vander(inverse, columns, increasing=True),
        gradient=np.eye(columns)[0],
        noise=noise,
        false_alarm=false_alarm,
        slope_is_given=slope_is_given,
    )


@dataclass(frozen=True)
class OvenTimes:
    """Each oven gives one time, or one rate, which lies off the line by `scatter` in its logarithm."""

    scatter: float
    slope_is_given: bool = False
    median_ratio: float = 1.0
    full_run: float = 1.5

    @property
    def least_run(self) -> float:
        return min(math.exp(2 * self.scatter), self.full_run)

    def linear_model(self, runs: Sequence[Run]) -> LinearModel:
        """An oven that is stopped a little short of the limit is taken to be kept on until it is reached."""
        timed = [run for run in runs if run.times[-1] >= 0.75]
        return line_model(timed, self.scatter * np.eye(len(timed)), slope_is_given=self.slope_is_given)


@dataclass(frozen=True)
class Failures:
    """Each specimen gives its own life, unless it outlasts the run. `scatter` is that of ln(life)."""

    scatter: float
    is_weibull: bool
    share: float
    """0.1 for B10."""
    least_run: float = 1.0

    @property
    def _sigma(self) -> float:
        return self.scatter * (math.sqrt(6) / math.pi if self.is_weibull else 1.0)

    def _quantile(self, share: float) -> float:
        return math.log(-math.log1p(-share)) if self.is_weibull else float(special.ndtri(share))

    @property
    def median_ratio(self) -> float:
        return math.exp(self._sigma * (self._quantile(0.5) - self._quantile(self.share)))

    @property
    def full_run(self) -> float:
        return max(math.exp(self._sigma * (self._quantile(0.98) - self._quantile(0.5))), 1.5)

    def _failures(self, run: Run) -> float:
        """What an oven tells of its life, counted in exact failures (the Fisher information)."""
        z = min(max(math.log(run.times[-1]) / self._sigma + self._quantile(0.5), -30.0), 6.0)
        density, sound = math.exp(-z * z / 2) / math.sqrt(2 * math.pi), float(special.ndtr(-z))
        normal = max(1 - sound - density * (z - density / sound), 0.0)
        return (-math.expm1(-math.exp(z)) if self.is_weibull else normal) * run.specimens * len(run.times)

    def linear_model(self, runs: Sequence[Run]) -> LinearModel:
        return self.of_failures(runs, [self._failures(run) for run in runs])

    def of_failures(self, runs: Sequence[Run], failures: Sequence[float]) -> LinearModel:
        """A failure tells of its oven's life as much as one normal variate of deviation σ does."""
        rows = np.minimum(np.round(failures), _MOST_ROWS).astype(int)
        weight = np.repeat(np.sqrt(np.divide(failures, np.maximum(rows, 1))), rows)
        inverse = np.repeat([run.inverse_temperature for run in runs], rows)
        # A Weibull fit's location is independent of its σ at the quantile z = 1 − γ, not at the median.
        centre = 1 - np.euler_gamma if self.is_weibull else 0.0
        df = max(sum(failures) - 2, 1.0) * (0.82 if self.is_weibull else 1.0)
        return LinearModel(
            oven_c=np.repeat([run.oven_c for run in runs], rows),
            inverse_temperature=inverse,
            design=np.column_stack([weight, weight * inverse]),
            gradient=np.array([1.0, 0.0]),
            noise=self._sigma * np.eye(len(inverse)),
            percentile=Percentile(self._sigma * (centre - self._quantile(self.share)), df),
            false_alarm=2 * BLOCKING_RISK,
        )
