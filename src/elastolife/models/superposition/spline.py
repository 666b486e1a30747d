"""The master curve: a natural cubic spline in ln(reduced time), straight beyond its ends."""

from dataclasses import dataclass
from typing import Self

import numpy as np

from elastolife.models.life import Floats

_FAR = 50.0


@dataclass(frozen=True)
class Spline:
    """The basis. It has one coefficient for each knot."""

    knots: Floats

    @classmethod
    def spanning(cls, log_time: Floats, size: int) -> Self:
        """Knots midway between even spacing and equal numbers of points: never bunched, never unsupported."""
        shares = np.linspace(0, 1, size)
        return cls((np.quantile(log_time, shares) + log_time.min() + shares * np.ptp(log_time)) / 2)

    def basis(self, log_time: Floats) -> Floats:
        beyond = np.maximum(log_time[..., None] - self.knots, 0)
        return self._natural(np.ones_like(log_time), log_time - self.knots[0], beyond * beyond * beyond)

    def slopes(self, log_time: Floats) -> Floats:
        beyond = np.maximum(log_time[..., None] - self.knots, 0)
        return self._natural(np.zeros_like(log_time), np.ones_like(log_time), 3 * beyond * beyond)

    def _natural(self, constant: Floats, linear: Floats, powers: Floats) -> Floats:
        scaled = (powers[..., :-1] - powers[..., -1:]) / (self.knots[-1] - self.knots[:-1])
        return np.concatenate(
            [constant[..., None], linear[..., None], scaled[..., :-1] - scaled[..., -1:]], axis=-1
        )

    def crossing(self, coefficients: Floats, level: Floats, sign: int) -> Floats:
        """Where each row's curve first reaches its level; infinite if it never does."""
        first, last = self.knots[[0, -1]]
        grid = np.concatenate([[first - _FAR], np.linspace(first, last, 200), [last + _FAR]])
        excess = sign * (coefficients @ self.basis(grid).T - level[:, None])
        reached = excess[:, 1:] >= 0
        after = reached.argmax(axis=1) + 1
        rows = np.arange(len(after))
        short, past = excess[rows, after - 1], excess[rows, after]
        share = -short / np.maximum(past - short, 1e-100)
        between = np.where(short < 0, grid[after - 1] + share * (grid[after] - grid[after - 1]), -np.inf)
        return np.where(reached.any(axis=1), between, np.inf)
