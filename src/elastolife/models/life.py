"""What every fitted model answers: a life at a temperature, with its bounds."""

from dataclasses import dataclass
from typing import Protocol, final

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]

ZERO_C_IN_K = 273.15
GAS_CONSTANT = 8.314462618
"""J/(mol K)."""
OPEN_BEYOND = 20.0
"""In ln(life): a bound that lies further from the estimate is left open."""


def kelvin(temperature_c: float | Floats) -> Floats:
    return np.asarray(temperature_c, dtype=np.float64) + ZERO_C_IN_K


@final
@dataclass(frozen=True)
class Bounded:
    """An estimate in hours with a one-sided bound on each side.

    A bound is None when there are no degrees of freedom for one. A bound that the data leave open
    is 0 (lower) or infinity (upper).
    """

    estimate_h: float
    lower_h: float | None = None
    upper_h: float | None = None


class LifeModel(Protocol):
    """A fitted model, with its criterion and percentile already fixed."""

    def estimate_h(self, temperature_c: float) -> float:
        """The life alone. Cheap: it is called hundreds of times."""

    def life(self, temperature_c: float, confidence: float) -> Bounded:
        """The life with each bound one-sided at `confidence` (0.95). Called about ten times."""


class NotEstimable(Exception):
    """The data fix no value for the model's parameters. `reason` is a short code."""

    def __init__(self, reason: str) -> None:
        super().__init__(reason)
        self.reason = reason
