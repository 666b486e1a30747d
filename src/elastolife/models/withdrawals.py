"""Readings grouped by withdrawal: one oven at one time."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from elastolife.models.life import Floats
from elastolife.models.regression import Test, added_terms, t_quantile


@dataclass(frozen=True)
class Withdrawals:
    """Sorted by temperature, then time."""

    temperature_c: Floats
    time_h: Floats
    mean: Floats
    count: NDArray[np.int64]
    index: NDArray[np.int64]
    """The withdrawal of each reading."""

    @classmethod
    def of(cls, temperature_c: Floats, time_h: Floats, value: Floats) -> "Withdrawals":
        keys, index, count = np.unique(temperature_c + 1j * time_h, return_inverse=True, return_counts=True)
        return cls(keys.real, keys.imag, np.bincount(index, value, len(keys)) / count, count, index)

    def at(self, oven_c: float) -> tuple[Floats, Floats]:
        """The times and means of one oven."""
        here = self.temperature_c == oven_c
        return self.time_h[here], self.mean[here]

    def by_oven(self, column: Floats) -> Floats:
        """A design matrix with `column` once for each oven, and zero in the other ovens' rows."""
        return np.column_stack(
            [column * (self.temperature_c == oven) for oven in np.unique(self.temperature_c)]
        )


def trend(cells: Withdrawals, initial: float | None) -> Test | None:
    """The F test of straight lines from one start, a slope for each oven, against no change.

    With too few withdrawals for that, the ovens share one slope.
    """
    for slopes in (cells.by_oven(cells.time_h), cells.time_h[:, None]):
        mean = cells.mean
        if initial is not None:
            slopes, mean = np.vstack([slopes, np.zeros(slopes.shape[1])]), np.append(mean, initial)
        if test := added_terms(np.ones((len(mean), 1)), slopes, mean):
            return test
    return None


def overall_sign(cells: Withdrawals, initial: float | None, rise_over_fall: float = 1.0) -> int:
    """Which way the property moves: that of the largest change at the end of an oven's run.

    Changes count in proportion to the change that fails, which is `rise_over_fall` times as large for a rise.
    """
    ovens = [cells.at(oven)[1] for oven in np.unique(cells.temperature_c)]
    changes = [means[-1] - (means[0] if initial is None else initial) for means in ovens]
    shares = [change / rise_over_fall if change > 0 else change for change in changes]
    return 1 if shares and max(shares, key=abs) > 0 else -1


def far_readings(cells: Withdrawals, value: Floats, risk: float = 0.01) -> NDArray[np.bool_]:
    """Readings far from the others of their withdrawal: a deleted-residual t test, Bonferroni-corrected."""
    count = cells.count[cells.index]
    residual = value - (np.bincount(cells.index, value) / cells.count)[cells.index]
    df = len(value) - len(cells.count) - 1
    if df < 3:
        return np.zeros(len(value), dtype=bool)
    own = residual**2 * count / np.maximum(count - 1, 1)
    others = np.maximum(residual @ residual - own, 1e-20 * (value @ value)) / df
    return np.asarray(own > others * t_quantile(1 - risk / 2 / len(value), df) ** 2)


def spikes(cells: Withdrawals, least: float) -> NDArray[np.bool_]:
    """Lone readings more than `least` above both withdrawals beside them, or as far below both."""
    before, here, after = cells.mean[:-2], cells.mean[1:-1], cells.mean[2:]
    beyond = np.maximum(here - np.maximum(before, after), np.minimum(before, after) - here)
    excess = np.zeros(len(cells.mean) + 2)
    excess[2:-2] = np.where(cells.temperature_c[:-2] == cells.temperature_c[2:], beyond, 0.0)
    # A spike makes its neighbour look like one too.
    is_worst = excess[1:-1] >= np.maximum(excess[:-2], excess[2:])
    return np.asarray((is_worst & (excess[1:-1] > least) & (cells.count == 1))[cells.index])


def turns_back(time_h: Floats, mean: Floats, error: float, sign: int, reach: float) -> float | None:
    """The time of a turn, where the means move one way and then back by more than their noise.

    Each leg must also be a twentieth of `reach`, the change that fails, so that a turn of no
    consequence is not reported.
    """
    least = max(5 * error, 0.05 * reach)
    for signed in (-sign * mean, sign * mean):
        peak = int(np.argmax(signed))
        if min(signed[peak] - signed[: peak + 1].min(), signed[peak] - signed[peak:].min()) > least:
            return float(time_h[peak])
    return None


def noise_of_a_mean(cells: Withdrawals, value: Floats) -> float:
    """From the replicates or, with none, from how far each mean lies from the line through its neighbours."""
    residual = value - cells.mean[cells.index]
    if (df := len(value) - len(cells.count)) > 0:
        return float(np.sqrt(residual @ residual / df / np.median(cells.count)))
    steps = np.concatenate([np.diff(cells.at(oven)[1], 2) for oven in np.unique(cells.temperature_c)])
    return float(np.median(np.abs(steps)) / 0.6745 / np.sqrt(6)) if len(steps) else 0.0
