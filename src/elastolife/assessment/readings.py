"""What every method that works on measurements needs to know about them."""

from dataclasses import dataclass, replace
from typing import Any

import numpy as np
from numpy.typing import NDArray

from elastolife.assessment.study import Study
from elastolife.data.tables import Measurements, Table
from elastolife.models.life import NotEstimable
from elastolife.models.readings.logs import condense, is_log
from elastolife.models.readings.sample import Indices, Readings, numbered
from elastolife.models.withdrawals import Withdrawals, overall_sign
from elastolife.problems import refusal

_NO_OVEN_C = -270.0


def initial_value(study: Study[Measurements]) -> float | None:
    """The mean of the unaged readings or, with none, the value that the plan or the property gives."""
    unaged = study.table.value[study.table.time_h == 0]
    if len(unaged):
        return float(unaged.mean())
    return 100.0 if study.table.scale == "retained" else study.subject.initial


def aged(table: Measurements) -> Measurements:
    return table.take(table.time_h > 0)


def plain_readings(table: Measurements) -> Readings:
    """With the levels of any second stress as they stand, which serves to tell the conditions apart."""
    labels = table.specimen
    if labels is not None and table.lot is not None and (table.lot != "").all():
        # Specimen 1 of one lot is not specimen 1 of another.
        labels = np.where(labels == "", "", np.char.add(np.char.add(table.lot, "\n"), labels))
    readings = Readings.of(
        np.nan_to_num(table.temperature_c, nan=_NO_OVEN_C), table.time_h, table.value, labels
    )
    levels = np.nan_to_num(np.column_stack([*table.stresses.values()])) if table.stresses else None
    return replace(readings, covariates=levels)


def condensed(table: Measurements) -> Measurements:
    """The table itself or, for a rig's log, a few averages of each specimen, which have no row number."""
    readings = plain_readings(table)
    if not is_log(readings):
        return table
    few = condense(readings)
    levels = () if few.covariates is None else few.covariates.T
    return replace(
        table.take(np.zeros(len(few.value), dtype=np.int64)),
        row=np.zeros(len(few.value), dtype=np.int64),
        temperature_c=np.where(few.aged, few.temperature_c, np.nan),
        time_h=few.time_h,
        value=few.value,
        specimen=np.asarray(few.specimen, dtype=np.str_),
        stresses=dict(zip(table.stresses, levels, strict=True)),
        lot=None,
    )


def descriptors(table: Table) -> dict[str, NDArray[Any]]:
    """The columns beside temperature and time that tell one condition from another."""
    columns: dict[str, Any] = {"lot": table.lot}
    if isinstance(table, Measurements):
        columns |= {"medium": table.medium, **table.stresses}
    return {name: column for name, column in columns.items() if column is not None}


def replicates(table: Measurements) -> Indices:
    """A number for each set of readings that were aged alike."""
    columns = [*descriptors(table).values(), table.temperature_c, table.time_h]
    return numbered(*(np.nan_to_num(each, nan=-np.inf) for each in columns))


def withdrawals(table: Measurements) -> Withdrawals:
    """The aged readings, grouped by oven and time."""
    rows = aged(condensed(table))
    return Withdrawals.of(rows.temperature_c, rows.time_h, rows.value)


def ageing_sign(study: Study[Measurements]) -> int:
    """-1 if the property fails by falling, +1 if by rising. With two limits, the way the readings go."""
    limit = study.limit
    if len(limit.signs) == 1:
        return limit.signs[0]
    cells, initial = withdrawals(study.table), initial_value(study)
    if limit.rise is None or not len(cells.mean):
        return overall_sign(cells, initial)
    start = float(cells.mean[0]) if initial is None else initial
    fall, rise = (max(sign * (limit.threshold(start, sign) - start), 1e-12) for sign in (-1, 1))
    return overall_sign(cells, initial, rise / fall)


@dataclass(frozen=True)
class Course:
    """Where a property starts, which way it goes and where it fails."""

    initial: float
    sign: int
    threshold: float

    @classmethod
    def of(cls, study: Study[Measurements]) -> "Course":
        """For a method that needs the unaged value: an input error if there is none."""
        initial, place = initial_value(study), study.subject.place("criterion")
        if initial is None:
            raise refusal("needs_initial", place)
        sign = ageing_sign(study)
        for side in study.limit.signs:
            if side * ((level := study.limit.threshold(initial, side)) - initial) <= 0:
                raise refusal("failed_when_new", place, initial=initial, level=level)
        if not np.any(study.table.time_h > 0):
            raise NotEstimable("too_few_points")
        return cls(initial, sign, study.limit.threshold(initial, sign))

    @property
    def reach(self) -> float:
        """The size of the change that fails."""
        return self.sign * (self.threshold - self.initial)
