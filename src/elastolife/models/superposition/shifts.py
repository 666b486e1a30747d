"""Shift laws: ln(acceleration) against temperature, relative to a middle temperature.

Both are slope·d/(1 + bow·d) in d = T − T_middle. Arrhenius fixes the bow at 1/T_middle; WLF frees
it, as 1/C2.
"""

import math
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from elastolife.models.life import ZERO_C_IN_K, Floats

SHIFT_PARAMETERS = {"arrhenius": 1, "wlf": 2}
_STEP_K = 10.0
_FROZEN = -600.0


class WlfConstants(NamedTuple):
    """log10 a_T = −c1 (T − T_ref) / (c2 + T − T_ref)."""

    c1: float
    c2_k: float


@dataclass(frozen=True)
class ShiftLaw:
    """Its methods take parameters (slope, bow) along the last axis, for one fit or for many."""

    name: str
    ovens_c: Floats

    @property
    def size(self) -> int:
        return SHIFT_PARAMETERS[self.name]

    @property
    def middle_c(self) -> float:
        return float(self.ovens_c.mean())

    def arrhenius(self, activation_temperature_k: float) -> Floats:
        middle_k = self.middle_c + ZERO_C_IN_K
        return np.array([_STEP_K * activation_temperature_k / middle_k**2, _STEP_K / middle_k])

    @property
    def bounds(self) -> tuple[Floats, Floats]:
        """WLF's pole is kept well away from the ovens."""
        bow = self.arrhenius(0.0)[1]
        coolest, hottest = self._distance(self.ovens_c[[0, -1]])
        least, most = (bow, bow) if self.size == 1 else (-0.8 / hottest, -0.8 / coolest)
        return np.array([-20.0, least]), np.array([20.0, most])

    def log_acceleration(self, parameters: Floats, temperature_c: Floats) -> Floats:
        """Past WLF's pole nothing moves."""
        distance = self._distance(temperature_c)
        bowed = np.maximum(1 + parameters[..., 1:2] * distance, 1e-9)
        return np.asarray(np.clip(parameters[..., :1] * distance / bowed, _FROZEN, -_FROZEN))

    def derivatives(self, parameters: Floats, temperature_c: Floats) -> Floats:
        distance = self._distance(temperature_c)
        by_slope = distance / (1 + parameters[..., 1:2] * distance)
        return np.stack([by_slope, -parameters[..., :1] * by_slope**2], axis=-1)

    def activation_temperature_k(self, parameters: Floats, temperature_c: float) -> float:
        """The local slope on an Arrhenius plot: the same everywhere, under Arrhenius."""
        bowed = 1 + parameters[1] * (temperature_c - self.middle_c) / _STEP_K
        return float(parameters[0] / _STEP_K * ((temperature_c + ZERO_C_IN_K) / bowed) ** 2)

    def wlf_constants(self, parameters: Floats, reference_c: float) -> WlfConstants:
        slope, bow = float(parameters[0]), float(parameters[1]) or 1e-12
        c2_k = _STEP_K / bow + reference_c - self.middle_c
        return WlfConstants(slope * _STEP_K / bow**2 / c2_k / math.log(10), c2_k)

    def _distance(self, temperature_c: Floats) -> Floats:
        return (temperature_c - self.middle_c) / _STEP_K
