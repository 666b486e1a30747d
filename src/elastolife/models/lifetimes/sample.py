"""Failure times as intervals, the one form that holds every kind of censoring."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from elastolife.models.life import Floats

Mask = NDArray[np.bool_]
Indices = NDArray[np.intp]


@dataclass(frozen=True, eq=False)
class Lifetimes:
    """`count` specimens failed after `start_h` and by `end_h`, under one row of `stress`.

    Equal times are an exact failure, an infinite end is a survivor, and a start of 0 is a failure
    before the first look. `stress` has a column for each stress.
    """

    start_h: Floats
    end_h: Floats
    count: Floats
    stress: Floats

    @cached_property
    def failed(self) -> Mask:
        return np.isfinite(self.end_h)

    @cached_property
    def exact(self) -> Mask:
        return np.equal(self.start_h, self.end_h)

    @property
    def failures(self) -> int:
        return round(float(self.count[self.failed].sum()))

    @property
    def specimens(self) -> int:
        return round(float(self.count.sum()))

    @cached_property
    def _grouping(self) -> tuple[Floats, Indices]:
        key = np.zeros(len(self.count), dtype=np.intp)
        for column in self.stress.T:
            values, rank = np.unique(column, return_inverse=True)
            key = key * len(values) + rank
        _, first, level = np.unique(key, return_index=True, return_inverse=True)
        return self.stress[first], level

    @property
    def levels(self) -> Floats:
        """The distinct rows of `stress`, in rising order."""
        return self._grouping[0]

    @property
    def level(self) -> Indices:
        """Each row's place in `levels`."""
        return self._grouping[1]

    def take(self, rows: Mask | Indices) -> "Lifetimes":
        return Lifetimes(self.start_h[rows], self.end_h[rows], self.count[rows], self.stress[rows])

    def merged(self) -> "Lifetimes":
        """The same specimens in one fixed order, with equal rows joined.

        Seeded simulations then give one answer however the sheet was laid out. A survivor at
        time 0 says nothing and is left out.
        """
        told = self.take((self.count > 0) & (self.failed | (self.start_h > 0)))
        if not len(told.count):
            return told
        rows = told.take(np.lexsort((told.end_h, told.start_h, *told.stress.T[::-1])))
        differs = (rows.start_h[1:] != rows.start_h[:-1]) | (rows.end_h[1:] != rows.end_h[:-1])
        for column in rows.stress.T:
            differs |= column[1:] != column[:-1]
        first = np.flatnonzero(np.append(True, differs))
        count = np.add.reduceat(rows.count, first)
        return Lifetimes(rows.start_h[first], rows.end_h[first], count, rows.stress[first])
