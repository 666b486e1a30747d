"""What each oven of a test has shown, and the oven term: the error that all its specimens share.

An oven is a little off its set point, and its specimens come from one sheet and stand in one air flow.
More specimens do not average that out. Its standard deviation in ln(rate) is

    √((B · oven_error / T²)² + 0.10²),   with B the activation energy over the gas constant.
"""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray
from scipy.special import ndtri

from elastolife.models.arrhenius import GivenSlope
from elastolife.models.life import GAS_CONSTANT, Floats, kelvin

Flags = NDArray[np.bool_]

SHEET_DEVIATION = 0.10
"""Of ln(rate), between the sheets and the air flows of different ovens."""
USUAL_SHARE = 0.8
MOST_SLOPE_K = 100_000 / GAS_CONSTANT
"""A share of the fitted activation energy counts for no more than 100 kJ/mol."""
FEWEST_OVENS = 3
"""For a fitted slope: two ovens cannot show a bend."""


@dataclass(frozen=True)
class Terms:
    """What the plan says of the rule."""

    confidence: float = 0.95
    oven_error_k: float = 1.0
    credited_share: float = USUAL_SHARE
    credited_slope_k: float | None = None
    """A fixed activation energy over the gas constant, in place of the share."""

    def credited_k(self, slope_k: Floats) -> Floats:
        """The part of a fitted slope that is counted below the ovens."""
        if self.credited_slope_k is not None:
            return np.minimum(slope_k, self.credited_slope_k)
        return np.minimum(self.credited_share * slope_k, MOST_SLOPE_K)


def oven_deviation(slope_k: Floats | float, oven_c: Floats | float, oven_error_k: float) -> Floats:
    """The standard deviation of one oven's ln(rate)."""
    return np.asarray(np.sqrt((slope_k * oven_error_k / kelvin(oven_c) ** 2) ** 2 + SHEET_DEVIATION**2))


@dataclass(frozen=True, kw_only=True)
class OvenLine:
    """The line of ln(life) on 1/T, as far as the oven term needs it."""

    ovens_c: Floats
    """The ovens that fix it."""
    slope_k: Floats
    """One for each test. Not used where the acceleration is `given`."""
    given: GivenSlope | None = None
    one_point_each: bool = False
    """Each oven is one point, so the residuals already hold the ovens' errors."""
    has_curve: bool = True
    """False for lifetimes, where a lack of fit means only that the ovens lie off the line."""

    def oven_deviations(self, ovens_c: Floats, terms: Terms) -> Floats:
        """By test and oven."""
        slope_k = self.given.local_slope_k(ovens_c)[None] if self.given else self.slope_k[:, None]
        return oven_deviation(slope_k, ovens_c, terms.oven_error_k)

    def oven_term(self, at_c: Floats, terms: Terms) -> Floats:
        """By test and temperature: how far the ovens' errors can move the line there, in ln(life)."""
        weights = np.full((len(self.ovens_c), len(at_c)), 1 / len(self.ovens_c))
        if self.given is None:
            inverse = 1 / kelvin(self.ovens_c)
            centred = inverse - inverse.mean()
            weights += np.outer(centred, 1 / kelvin(at_c) - inverse.mean()) / (centred @ centred)
        variance = self.oven_deviations(self.ovens_c, terms) ** 2 @ weights**2
        return np.asarray(ndtri(terms.confidence) * np.sqrt(variance))

    def widened(self, width: Floats, at_c: Floats, terms: Terms) -> Floats:
        """The distance from ln(estimate) to ln(bound), with the oven term. By test and temperature."""
        term = self.oven_term(at_c, terms)
        return np.asarray(np.maximum(width, term) if self.one_point_each else np.hypot(width, term))


@dataclass(frozen=True, kw_only=True)
class Ovens:
    """Every array but the first is by test and oven, with the coolest oven first."""

    temperature_c: Floats
    fitted: Floats
    """The life on the line."""
    width: Floats
    """How far below that the fit's own lower bound lies; infinite where there is none."""
    own: Floats
    """The life by this oven's results alone; NaN where they do not give one."""
    ran: Floats
    """The last withdrawal."""
    reached: Flags
    """Whether the limit was reached."""
    past: Floats
    """The withdrawal from which on the oven was past the limit; infinite if none is known."""
    survived: Floats
    """The time for which it was surely inside the limit; minus infinity for none."""
    ageing: Flags
    """Whether it has aged by more than its scatter."""
    paced: Floats
    """The life that its last readings point to, against an oven that reached the limit; NaN for none."""
