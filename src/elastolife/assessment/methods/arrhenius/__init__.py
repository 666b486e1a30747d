"""`arrhenius`: least squares of ln(time to the criterion) on 1/T."""

from typing import Any

from elastolife.assessment.methods.arrhenius import from_readings, from_times
from elastolife.assessment.study import Fit, Study
from elastolife.data.tables import Measurements


def fit(study: Study[Any]) -> Fit:
    return from_readings.fit(study) if isinstance(study.table, Measurements) else from_times.fit(study)
