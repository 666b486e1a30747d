"""Simulated ageing tests whose true life is known.

The curves are written out here, apart from the product's own, so that the two cannot share a mistake.
"""

import math
from collections.abc import Callable
from dataclasses import dataclass, replace

import numpy as np
from scipy.optimize import brentq

OVENS_C = (70.0, 85.0, 100.0)
SERVICE_C = 40.0
ACTIVATION_K = 85_000 / 8.314462618
WITHDRAWALS = (0.1, 0.25, 0.5, 0.75, 1.0)
"""As shares of an oven's last withdrawal."""
SPECIMENS = 5


@dataclass(frozen=True)
class Truth:
    """`curve` takes τ = t/η(T). A lognormal `scatter` is the standard deviation of ln(reading)."""

    curve: Callable[[np.ndarray], np.ndarray]
    limit: float
    criterion: dict[str, str | float]
    scatter: float
    lognormal: bool = False

    @property
    def start(self) -> float:
        return float(self.curve(np.float64(0)))

    def reduced_time_at(self, value: float) -> float:
        return brentq(lambda tau: self.curve(np.float64(tau)) - value, 0, 1e3)


HALVED = {"decrease": "50 %"}
TRUTHS = {
    "logistic": Truth(lambda tau: 400 / (1 + tau**1.3), 200, HALVED, 12),
    "stretched": Truth(lambda tau: 400 * np.exp(-(tau**0.8)), 200, HALVED, 12),
    "saturating": Truth(lambda tau: 90 * -np.expm1(-(tau**0.7)), 50, {"above": 50}, 1.5),
    "drifting": Truth(lambda tau: 60 + 15 * tau**0.6, 75, {"increase": "15 points"}, 0.8),
    "first_order": Truth(lambda tau: 400 * np.exp(-tau), 200, HALVED, 0.04, lognormal=True),
    "root_time": Truth(lambda tau: 400 * np.exp(-np.sqrt(tau)), 200, HALVED, 0.04, lognormal=True),
    "power": Truth(lambda tau: 50 * tau**0.4, 50, {"above": 50}, 0.05, lognormal=True),
}


def arrhenius_scale_h(temperature_c: float) -> float:
    return 2000 * math.exp(ACTIVATION_K * (1 / (temperature_c + 273.15) - 1 / (OVENS_C[0] + 273.15)))


def wlf_scale_h(temperature_c: float) -> float:
    """C1 = 7 and C2 = 160 K at the coolest oven: about the same spread over the ovens as Arrhenius."""
    above = temperature_c - OVENS_C[0]
    return 2000 * 10 ** (-7 * above / (160 + above))


@dataclass(frozen=True)
class Design:
    """3 ovens × 5 withdrawals × 5 specimens, and 5 unaged unless the property starts at zero."""

    truth: str
    halfway: bool = False
    """The readings stop halfway to the limit; otherwise they go on for 1.5 times the life."""
    effect: str = "none"
    """`withdrawal`: shared by a withdrawal, as large as the scatter within it. `specimen`: the same
    specimens are read each time, and each keeps a level of that size and a rate of its own (10 %)."""
    scale_h: Callable[[float], float] = arrhenius_scale_h
    proportional: bool = False
    """A scatter of 4 % of the value, in place of the path's own."""

    @property
    def material(self) -> Truth:
        truth = TRUTHS[self.truth]
        return replace(truth, scatter=0.04, lognormal=True) if self.proportional else truth

    def life_h(self, z: float = 0.0) -> float:
        """At the service temperature; z = 1.2816 gives B10 for destroyed specimens."""
        truth = self.material
        margin = z * truth.scatter * (math.sqrt(2) if self.effect == "withdrawal" else 1)
        margin = math.copysign(margin, truth.start - truth.limit)
        level = truth.limit * math.exp(margin) if truth.lognormal else truth.limit + margin
        return truth.reduced_time_at(level) * self.scale_h(SERVICE_C)

    def readings(self, random: np.random.Generator) -> list[tuple[float, float, float, str]]:
        """Rows of temperature, hours, value and specimen."""
        truth = self.material
        if self.halfway:
            last = truth.reduced_time_at((truth.start + truth.limit) / 2)
        else:
            last = 1.5 * truth.reduced_time_at(truth.limit)
        repeated = self.effect == "specimen"
        plan = [(oven_c, WITHDRAWALS) for oven_c in OVENS_C]
        if truth.start:
            plan = (
                [(oven_c, (0.0, *shares)) for oven_c, shares in plan] if repeated else [(23.0, (0.0,)), *plan]
            )
        rows = []
        for oven_c, shares in plan:
            level, log_rate = random.standard_normal((2, SPECIMENS)) * repeated
            for share in shares:
                mean = truth.curve(share * last * np.exp(0.1 * log_rate))
                shared = random.standard_normal() * (self.effect == "withdrawal")
                error = truth.scatter * (level + shared + random.standard_normal(SPECIMENS))
                values = mean * np.exp(error) if truth.lognormal else mean + error
                time_h = share * last * self.scale_h(oven_c)
                rows += [
                    (oven_c, time_h, float(v), f"{oven_c:g}-{i}" * repeated) for i, v in enumerate(values)
                ]
        return rows
