"""Life-stress laws: ln(life) = intercept + coefficient * term(stress) + offset(stress).

Every term falls as the stress rises, so a positive coefficient means that the stress shortens life.
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np

from elastolife.models.life import Floats, kelvin


@dataclass(frozen=True)
class Law:
    name: str
    term: Callable[[Floats], Floats]
    offset: Callable[[Floats], Floats] = np.zeros_like
    thermal: bool = False
    """The stress is a temperature, and the coefficient an activation temperature in kelvin."""
    positive: bool = True
    """The stress must be above zero."""


_INVERSE_POWER = Law("inverse_power", lambda stress: -np.log(stress))

LAWS = {
    "arrhenius": Law("arrhenius", np.reciprocal, thermal=True),
    "eyring": Law("eyring", np.reciprocal, lambda temperature_k: -np.log(temperature_k), thermal=True),
    "inverse_power": _INVERSE_POWER,
    "coffin_manson": _INVERSE_POWER,
    "palmgren": _INVERSE_POWER,
    "taylor": _INVERSE_POWER,
    "exponential": Law("exponential", np.negative, positive=False),
}


@dataclass(frozen=True)
class Stress:
    """One column of stress. A temperature comes in °C and enters its law in kelvin."""

    law: Law
    is_temperature: bool = False

    def absolute(self, level: Floats) -> Floats:
        return kelvin(level) if self.is_temperature or self.law.thermal else level


ARRHENIUS = (Stress(LAWS["arrhenius"], is_temperature=True),)


def terms_and_offset(stresses: Sequence[Stress], levels: Floats) -> tuple[Floats, Floats]:
    """For rows of stress levels: a column of terms for each stress, and the sum of the offsets."""
    columns = [(stress.law, stress.absolute(levels[:, i])) for i, stress in enumerate(stresses)]
    terms = np.array([law.term(level) for law, level in columns]).reshape(len(columns), len(levels))
    return terms.T, sum((law.offset(level) for law, level in columns), np.zeros(len(levels)))
