"""The conditions in use: one temperature, or a profile of several."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from elastolife.data.tables import Profile
from elastolife.models.exposure import damage, miner_life, temperature_for
from elastolife.models.life import Bounded, Floats, LifeModel

_NO_TEMPERATURE_C = 23.0
"""Handed to a model whose only stress is not temperature, and which therefore ignores it."""


@dataclass(frozen=True)
class Service:
    temperature_c: float | None
    profile: Profile | None = None

    @cached_property
    def steps(self) -> tuple[Floats, Floats]:
        """The distinct temperatures of the profile, to 0.01 K, and their shares of the time."""
        assert self.profile is not None
        used = self.profile.take(self.profile.share > 0)
        temperature_c, index = np.unique(used.temperature_c.round(2), return_inverse=True)
        return temperature_c, np.bincount(index, used.share).astype(float)

    @property
    def temperatures(self) -> tuple[Floats, Floats]:
        """As `steps`, for one temperature too."""
        return self.steps if self.profile else (np.array([self.temperature_c], dtype=np.float64), np.ones(1))

    @property
    def mean_c(self) -> float | None:
        return float(self.steps[0] @ self.steps[1]) if self.profile else self.temperature_c

    @property
    def profile_ends_c(self) -> tuple[float, ...]:
        return (float(self.steps[0][0]), float(self.steps[0][-1])) if self.profile else ()

    def life(self, model: LifeModel, confidence: float) -> Bounded:
        if self.profile:
            return miner_life(model, *self.steps, confidence)
        return model.life(_NO_TEMPERATURE_C if self.temperature_c is None else self.temperature_c, confidence)

    def equivalent_c(self, estimate_h: Callable[[float], float]) -> float | None:
        """The constant temperature that gives the same life as the profile."""
        assert self.mean_c is not None
        return temperature_for(estimate_h, float(1 / damage(estimate_h, *self.steps).sum()), self.mean_c)
