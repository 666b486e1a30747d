"""The readings of an acceptance test, as unaged and aged specimens for each condition."""

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from elastolife.assessment.study import Study, Verdict
from elastolife.data.tables import Flags, Measurements
from elastolife.models import median_change
from elastolife.models.life import Floats
from elastolife.models.median_change import Estimate, Median
from elastolife.plan.criterion import Criterion
from elastolife.problems import refusal
from elastolife.wording import Formatted, Text, phrase

_ROUNDING = 1e-9
"""So that a change which equals its limit on paper is not lost to the last binary digit."""


@dataclass(frozen=True, kw_only=True)
class Condition:
    """One lot in one medium, at one temperature for one time."""

    number: int
    """Its place among the property's conditions, from 0."""
    lot: str
    medium: str
    """Like `lot`, empty where the data name none."""
    temperature_c: float
    time_h: float
    unaged_readings: Floats
    aged_readings: Floats
    unaged: Median | None
    """None only under a limit that is a level, which needs no unaged value."""
    criterion: Criterion
    confidence: float

    @cached_property
    def aged(self) -> Median:
        return Median.of(self.aged_readings)

    @property
    def change(self) -> Estimate | None:
        return median_change.change(self.unaged, self.aged, self.confidence) if self.unaged else None

    @property
    def change_fraction(self) -> Estimate | None:
        return median_change.change_fraction(self.unaged, self.aged, self.confidence) if self.unaged else None

    @cached_property
    def judged(self) -> Estimate:
        """The figure that is held against the limits: a fraction, a change in points or the aged median."""
        if self.criterion.measure == "level":
            return median_change.level(self.aged, self.confidence)
        judged = self.change_fraction if self.criterion.measure == "fraction" else self.change
        assert judged is not None
        return judged

    @property
    def limits(self) -> dict[int, float]:
        """By the direction that fails, in the terms of `judged`."""
        is_level = self.criterion.measure == "level"
        return {
            sign: (1 if is_level else sign) * self.criterion.toward(sign).amount
            for sign in self.criterion.signs
        }

    @property
    def margin(self) -> float:
        """How far inside the nearest limit the result lies; negative outside."""
        return min(sign * (limit - self.judged.value) for sign, limit in self.limits.items())

    @property
    def verdict(self) -> Verdict:
        """A result on the limit passes."""
        return "pass" if self.margin >= -_ROUNDING * max(abs(self.judged.value), 1) else "fail"

    @property
    def is_borderline(self) -> bool:
        lower, upper = self.judged.lower, self.judged.upper
        if lower is None or upper is None:
            return False
        return any(lower <= limit <= upper for limit in self.limits.values())

    @property
    def label(self) -> Text:
        ageing = phrase("acceptance.ageing", time_h=self.time_h, oven_c=self.temperature_c)
        lot = self.lot and phrase("acceptance.lot", lot=self.lot)
        return Formatted([part for part in (lot, self.medium, ageing) if part])


def conditions(study: Study[Measurements]) -> list[Condition]:
    """In the order of the sheet."""
    if study.is_mixed:
        return []
    table = study.table
    blank = np.full(len(table), "")
    lots, media = (blank if column is None else column for column in (table.lot, table.medium))
    rows = np.flatnonzero(table.time_h > 0)
    keys = zip(
        *(column[rows].tolist() for column in (lots, media, table.temperature_c, table.time_h)), strict=True
    )
    found: list[Condition] = []
    for lot, medium, oven_c, time_h in dict.fromkeys(keys):
        aged = (lots == lot) & (media == medium) & (table.temperature_c == oven_c) & (table.time_h == time_h)
        of_lot = _first_with_rows(table.time_h == 0, lots == lot, lots == "")
        # Unaged specimens have been in no medium, so those entered under another one serve as well.
        unaged = table.value[_first_with_rows(of_lot, media == medium, media == "", of_lot)]
        found.append(
            Condition(
                number=len(found),
                lot=lot,
                medium=medium,
                temperature_c=oven_c,
                time_h=time_h,
                unaged_readings=unaged,
                aged_readings=table.value[aged],
                unaged=_unaged(study, unaged, lot),
                criterion=study.limit,
                confidence=study.confidence,
            )
        )
    return found


def deciding(found: list[Condition]) -> Condition:
    """The one nearest to its limit, or furthest beyond it."""
    return min(found, key=lambda each: each.margin)


def _first_with_rows(among: Flags, *choices: Flags) -> Flags:
    return next((among & rows for rows in choices if (among & rows).any()), among & False)


def _unaged(study: Study[Measurements], readings: Floats, lot: str) -> Median | None:
    given = 100.0 if study.table.scale == "retained" else study.subject.initial
    place, measure = study.subject.place("criterion"), study.limit.measure
    if not len(readings) and given is None:
        if measure == "level":
            return None
        raise refusal("lot_without_unaged", place, lot=lot) if lot else refusal("needs_initial", place)
    median = Median.of(readings) if len(readings) else Median.given(given or 0.0)
    is_defined = 100.0 if study.table.scale == "retained" else 0.0
    if len(readings) and (readings == is_defined).all():
        # A change is zero, and a retention 100 %, before ageing by definition: these are no measurements.
        median = Median.given(is_defined)
    if measure == "fraction" and math.isclose(median.value, 0):
        raise refusal("fraction_of_zero", place, amount=study.limit.level)
    return median
