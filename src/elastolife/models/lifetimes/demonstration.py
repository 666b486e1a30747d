"""A Weibull life whose shape is assumed, so that a test with few failures or none still bounds it (Weibayes).

With shape β, t^β is exponential. For r failures and the exposure E = Σ count · t^β over every part,

    lower scale = (2 E / χ²(C; 2r + 2))^(1/β)      estimate = (E / r)^(1/β)
    upper scale = (2 E / χ²(1 − C; 2r))^(1/β)      life = scale · (−ln(1 − p))^(1/β)

Times are those in service: an oven's time is multiplied by its acceleration first.
"""

import math
from dataclasses import dataclass

import numpy as np
from scipy.special import bdtrc, chdtri, logsumexp

from elastolife.models.arrhenius import hours
from elastolife.models.life import Floats
from elastolife.models.lifetimes.sample import Lifetimes, Mask


@dataclass(frozen=True)
class Demonstration:
    sample: Lifetimes
    acceleration: Floats
    """Of each row over service."""
    shape: float
    failed_share: float
    """0.1 for B10."""

    def lower_h(self, confidence: float) -> float:
        """A failure between two inspections counts from the earlier one."""
        return self._life_h(self.sample.start_h, _half_chi_square(confidence, self.sample.failures + 1))

    def estimate_h(self) -> float | None:
        """None with no failure. A failure between two inspections counts at the middle."""
        if not self.sample.failures:
            return None
        return self._life_h((self.sample.start_h + self._latest_h) / 2, self.sample.failures)

    def upper_h(self, confidence: float) -> float:
        if not self.sample.failures:
            return math.inf
        return self._life_h(self._latest_h, _half_chi_square(1 - confidence, self.sample.failures))

    def early_failures(self, among: Mask, life_h: float) -> tuple[int, float]:
        """How many of some parts failed before `life_h`, and the chance of so many if that life held."""
        count = self.sample.count
        early = int(count[among & (self.sample.end_h * self.acceleration < life_h)].sum())
        return early, float(bdtrc(early - 1, int(count[among].sum()), self.failed_share))

    @property
    def _latest_h(self) -> Floats:
        return np.where(self.sample.failed, self.sample.end_h, self.sample.start_h)

    def log_exposure(self, time_h: Floats) -> float:
        """In logarithms, since t^β overflows for a steep shape."""
        ran = time_h > 0
        if not ran.any():
            return -math.inf
        return float(
            logsumexp(self.shape * np.log((time_h * self.acceleration)[ran]), b=self.sample.count[ran])
        )

    def _life_h(self, time_h: Floats, failures: float) -> float:
        if not time_h.any():
            return 0.0
        return hours(
            (self.log_exposure(time_h) + math.log(_hazard(self.failed_share) / failures)) / self.shape
        )


@dataclass(frozen=True)
class Demand:
    """What a test is to show. Its methods solve the lower bound for the time, or for the parts."""

    life_h: float
    failed_share: float
    confidence: float
    shape: float
    failures: int = 0
    """How many parts may fail, beside those that survive."""

    @property
    def _exposure(self) -> float:
        """In units of `life_h` to the power of the shape."""
        return _half_chi_square(self.confidence, self.failures + 1) / _hazard(self.failed_share)

    def time_h(self, parts: int) -> float:
        return self.life_h * hours(math.log(self._exposure / parts) / self.shape)

    def parts(self, time_h: float) -> int:
        return math.ceil(self._exposure * hours(self.shape * math.log(self.life_h / time_h)) * (1 - 1e-12))

    def chance(self, parts: int, time_h: float, true_life_h: float) -> float:
        """That no part fails, if the life is in truth `true_life_h`."""
        hazard = _hazard(self.failed_share) * hours(self.shape * math.log(time_h / true_life_h))
        return math.exp(-parts * hazard)


def _hazard(failed_share: float) -> float:
    return -math.log1p(-failed_share)


def _half_chi_square(probability: float, half_df: int) -> float:
    return float(chdtri(2 * half_df, 1 - probability)) / 2
