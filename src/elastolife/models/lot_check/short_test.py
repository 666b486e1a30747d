"""One ageing of a delivered lot, held against the qualified study.

With d(t) the qualified advance, σ the ovens' error in ln(rate) and s the standard deviation that the
specimens, the withdrawals and the fitted curve give to a measured advance, a like lot stays below

    d(t) + √((d(t·exp(zσ)) − d(t))² + (q·s)²)

where z is the normal and q Student's quantile. The two parts are added as in the method of variance
estimates recovery, because d is not straight over the range of the ovens' error.
"""

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy.special import fdtrc, ndtr, ndtri, stdtrit

from elastolife.models.life import Floats
from elastolife.models.lot_check.reference import Reference
from elastolife.models.median_change import median_variance

FASTER = 2.0
"""The lot that a test must be able to catch ages this many times as fast."""
LEAST_POWER = 0.8
"""A test that would catch it less often than this cannot call a lot as qualified."""

_HOURS = (4, 8, 16, 24, 48, 72, 96, 120, 168, 240, 336, 408, 504, 672, 840, 1008, 1344, 1680, 2016)
"""Times that laboratories are used to."""
_AIMS = ((5, 0.93), (10, 0.93), (10, 0.89), (20, 0.89))
"""Specimens and power, in the order tried. The power is only an estimate, so it has room above 85 %."""
_SPEEDS = np.exp(np.linspace(-math.log(20), math.log(20), 601))


@dataclass(frozen=True, kw_only=True)
class ShortTest:
    reference: Reference
    oven_c: float
    time_h: float
    aged: int
    unaged: int
    """Numbers of specimens. No unaged ones where the unaged value is given."""
    relative: bool
    """Whether the change is taken as a share of the unaged value."""
    false_alarms: float
    """The share of like lots that may be called faster."""
    oven_error_k: float
    specimen_factor: float = 1.0
    """How many times the qualified variance this lot's specimens show."""

    @cached_property
    def _rate_deviation(self) -> float:
        return self.reference.rate_deviation(self.oven_c, self.oven_error_k)

    def _advance(self, speed: float) -> float:
        return float(self.reference.advance(self.oven_c, np.array([speed * self.time_h]))[0])

    @property
    def expected(self) -> float:
        return self._advance(1.0)

    def _value_at(self, advance: float) -> float:
        return self.reference.start + self.reference.sign * advance

    def _deviation(self, advance: float) -> float:
        reference, scatter = self.reference, self.reference.scatter

        def of_median(count: int, value: float) -> float:
            own = self.specimen_factor * scatter.specimen.value * median_variance(count)
            return scatter.at(value) * (own + scatter.withdrawal.value)

        aged_value = self._value_at(advance)
        variance = of_median(self.aged, aged_value) + self._curve_variance
        if self.unaged:
            weight = (aged_value / reference.start) ** 2 if self.relative else 1.0
            variance += weight * of_median(self.unaged, reference.start)
        return math.sqrt(variance)

    @cached_property
    def _curve_variance(self) -> float:
        return self.reference.curve_variance(self.oven_c, self.time_h, relative=self.relative)

    def _bounds(self, speeds: Floats, side: int, tail: float) -> Floats:
        """The advance that lots of these speeds pass with the chance `tail`: upward (+1) or downward (-1)."""
        times_h = speeds * self.time_h
        if side > 0:
            # The curve's shape before the first withdrawal was not seen, only that it lay no higher.
            times_h = np.maximum(times_h, self.reference.covered_h(self.oven_c)[0])
        shifted_h = times_h * math.exp(-side * float(ndtri(tail)) * self._rate_deviation)
        middle, shifted = (self.reference.advance(self.oven_c, each) for each in (times_h, shifted_h))
        quantile = -float(stdtrit(self.reference.scatter.withdrawal.df, tail))
        return np.asarray(
            middle + side * np.hypot(shifted - middle, quantile * self._deviation(self.expected))
        )

    @cached_property
    def limit(self) -> float:
        """A larger advance is called faster."""
        return float(self._bounds(np.ones(1), 1, self.false_alarms)[0])

    @cached_property
    def power(self) -> float:
        """The chance that a lot `FASTER` times as fast is caught. The curve counts as far as it was seen."""
        speed = min(FASTER, self.reference.covered_h(self.oven_c)[1] / self.time_h)
        advance = self._advance(speed)
        by_rate = advance - self._advance(speed * math.exp(-self._rate_deviation))
        return float(ndtr((advance - self.limit) / math.hypot(by_rate, self._deviation(advance))))

    def is_slower_than(self, speed: float, advance: float) -> bool:
        """Whether fewer than one lot in 100 of this speed would age as little."""
        return bool(advance < self._bounds(np.array([speed]), -1, 0.01)[0])

    def speed(self, advance: float) -> tuple[float | None, float | None, float | None]:
        """How many times as fast as qualified the lot ages, and the least and the most that fit the result.

        None where the readings of the qualified study do not reach so far.
        """
        speeds = _SPEEDS[_SPEEDS * self.time_h <= FASTER * self.reference.covered_h(self.oven_c)[1]]

        def reaching(curve: Floats) -> float | None:
            is_inside = curve[0] < advance < curve[-1]
            return float(np.exp(np.interp(advance, curve, np.log(speeds)))) if is_inside else None

        bounds = (np.maximum.accumulate(self._bounds(speeds, side, self.false_alarms)) for side in (1, -1))
        middle = self.reference.advance(self.oven_c, speeds * self.time_h)
        return reaching(middle), reaching(next(bounds)), reaching(next(bounds))


def specimen_factor(reference: Reference, *groups: Floats) -> float:
    """How much more the readings scatter than the qualified ones did, if that is beyond chance; else 1."""
    scatter, varied = reference.scatter, [each for each in groups if len(each) > 1 and np.ptp(each) > 0]
    if not varied or not scatter.specimen.value:
        return 1.0
    df = sum(len(each) - 1 for each in varied)
    squares = sum(len(each) * each.var() / (scatter.at(float(each.mean())) or 1.0) for each in varied)
    ratio = float(squares / df / scatter.specimen.value)
    return ratio if fdtrc(df, scatter.specimen.df, ratio) < 0.05 else 1.0


def proposed(
    reference: Reference, *, relative: bool, has_unaged: bool, false_alarms: float
) -> ShortTest | None:
    """The shortest test in a qualified oven that has the power, with more specimens only if need be."""
    for specimens, power in _AIMS:
        for time_h in _HOURS:
            tests = [
                ShortTest(
                    reference=reference,
                    oven_c=oven_c,
                    time_h=time_h,
                    aged=specimens,
                    unaged=specimens * has_unaged,
                    relative=relative,
                    false_alarms=false_alarms,
                    oven_error_k=reference.oven_error_k,
                )
                for oven_c in reference.ovens_c
                if (covered_h := reference.covered_h(oven_c))[0] <= time_h < covered_h[1]
            ]
            if (best := max(tests, key=lambda each: each.power, default=None)) and best.power >= power:
                return best
    return None
