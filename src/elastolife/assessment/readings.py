"""What every method that works on measurements needs to know about them."""

from dataclasses import dataclass, replace

import numpy as np

from elastolife.assessment.study import Study
from elastolife.data.tables import Measurements
from elastolife.models.life import NotEstimable
from elastolife.models.readings.logs import condense, is_log
from elastolife.models.readings.sample import Readings
from elastolife.models.withdrawals import Withdrawals, overall_sign
from elastolife.problems import refusal


def initial_value(study: Study[Measurements]) -> float | None:
    """The mean of the unaged readings or, with none, the value that the plan or the property gives."""
    unaged = study.table.value[study.table.time_h == 0]
    if len(unaged):
        return float(unaged.mean())
    return 100.0 if study.table.scale == "retained" else study.subject.initial


def aged(table: Measurements) -> Measurements:
    return table.take(table.time_h > 0)


def condensed(table: Measurements) -> Measurements:
    """The table itself or, for a rig's log, a few averages of each specimen, which have no row number."""
    readings = Readings.of(np.nan_to_num(table.temperature_c), table.time_h, table.value, table.specimen)
    if not is_log(readings):
        return table
    few = condense(readings)
    return replace(
        table.take(np.zeros(len(few.value), dtype=np.int64)),
        row=np.zeros(len(few.value), dtype=np.int64),
        temperature_c=np.where(few.aged, few.temperature_c, np.nan),
        time_h=few.time_h,
        value=few.value,
        specimen=np.asarray(few.specimen, dtype=np.str_),
    )


def withdrawals(table: Measurements) -> Withdrawals:
    """The aged readings, grouped by oven and time."""
    rows = aged(condensed(table))
    return Withdrawals.of(rows.temperature_c, rows.time_h, rows.value)


def ageing_sign(study: Study[Measurements]) -> int:
    """-1 if the property fails by falling, +1 if by rising. For `change`, the way that the readings go."""
    signs = study.limit.signs
    return signs[0] if len(signs) == 1 else overall_sign(withdrawals(study.table), initial_value(study))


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
        course = cls(initial, sign, study.limit.threshold(initial, sign))
        if course.reach <= 0:
            raise refusal("failed_when_new", place, initial=initial, level=course.threshold)
        if not np.any(study.table.time_h > 0):
            raise NotEstimable("too_few_points")
        return course

    @property
    def reach(self) -> float:
        """The size of the change that fails."""
        return self.sign * (self.threshold - self.initial)
