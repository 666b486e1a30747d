"""Ageing readings, and the limit at which a property's life ends."""

from dataclasses import dataclass, replace
from typing import Literal, Self

import numpy as np
from numpy.typing import ArrayLike, NDArray

from elastolife.models.life import Floats

Indices = NDArray[np.intp]
Mask = NDArray[np.bool_]


@dataclass(frozen=True)
class Readings:
    """One entry a reading. Time 0 is unaged, whatever its temperature."""

    temperature_c: Floats
    time_h: Floats
    value: Floats
    specimen: Indices | None = None
    """Equal numbers are equal labels; -1 is a reading with no label."""
    covariates: Floats | None = None
    """A column for each thing but temperature that changes the rate. The life is wanted where all are 0."""

    @classmethod
    def of(
        cls, temperature_c: ArrayLike, time_h: ArrayLike, value: ArrayLike, labels: ArrayLike | None = None
    ) -> Self:
        """Readings from plain columns, in which an empty label is no label."""
        specimen = None
        if labels is not None:
            texts = np.asarray(labels, dtype=np.str_)
            specimen = np.where(texts == "", -1, np.unique(texts, return_inverse=True)[1])
        temperatures, times, values = (
            np.asarray(c, dtype=np.float64) for c in (temperature_c, time_h, value)
        )
        return cls(temperatures, times, values, specimen)

    @property
    def aged(self) -> Mask:
        return self.time_h > 0

    @property
    def ovens_c(self) -> Floats:
        return np.unique(self.temperature_c[self.aged])

    def only(self, rows: Mask | Indices) -> Self:
        specimen = None if self.specimen is None else self.specimen[rows]
        covariates = None if self.covariates is None else self.covariates[rows]
        return type(self)(self.temperature_c[rows], self.time_h[rows], self.value[rows], specimen, covariates)

    @property
    def condition(self) -> Floats:
        """A key that is equal for readings aged alike: the temperature itself, where nothing else differs."""
        if self.covariates is None:
            return self.temperature_c
        return numbered(self.temperature_c, *self.covariates.T).astype(np.float64)

    def withdrawals(self) -> Indices:
        """A number for each condition and time, in that order. The unaged readings come first."""
        covariates = () if self.covariates is None else self.covariates.T
        return numbered(np.where(self.aged, self.temperature_c, -np.inf), *covariates, self.time_h)


@dataclass(frozen=True)
class Limit:
    """`amount` is a fraction of the initial value, points away from it, or the level itself."""

    sign: int
    """+1 for a property that rises toward its limit, -1 for one that falls."""
    kind: Literal["fraction", "points", "level"]
    amount: float
    initial: float | None = None
    """The unaged value, used where the readings hold none."""

    def level(self, start: float) -> float:
        """The value that ends the life of a property that starts at `start`."""
        if self.kind == "level":
            return self.amount
        return start + self.sign * self.amount * (abs(start) if self.kind == "fraction" else 1.0)

    def part_way(self, share: float, start: float) -> "Limit":
        """The limit that lies this share of the way from `start` to this one."""
        origin = start if self.kind == "level" else 0.0
        return replace(self, amount=origin + share * (self.amount - origin))


def numbered(*keys: Floats | Indices) -> Indices:
    """Number the distinct combinations of the keys 0, 1, ... in sorted order."""
    combined = np.zeros(len(keys[0]), dtype=np.intp)
    for key in keys:
        levels, index = np.unique(key, return_inverse=True)
        combined = combined * len(levels) + index
    return np.unique(combined, return_inverse=True)[1]


def sums(group: Indices, values: Floats) -> Floats:
    """The sum of the values, or of the rows of a matrix, in each group."""
    if values.ndim == 1:
        return np.asarray(np.bincount(group, values), dtype=np.float64)
    return np.column_stack([np.bincount(group, column) for column in values.T])


def means(group: Indices, values: Floats) -> Floats:
    return sums(group, values) / np.bincount(group)


def first_of(group: Indices) -> Indices:
    """The position of each group's first member."""
    return np.unique(group, return_index=True)[1]
