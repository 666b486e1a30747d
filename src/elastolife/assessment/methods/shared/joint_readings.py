"""A study's rows for one fit of all ovens, with a covariate for a second stress and for each other lot."""

from dataclasses import replace

import numpy as np

from elastolife.assessment.methods.shared.second_stress import SecondStress
from elastolife.assessment.readings import plain_readings
from elastolife.assessment.study import Study
from elastolife.data.tables import Measurements
from elastolife.models.readings.sample import Readings


def rows_fitted(study: Study[Measurements]) -> Measurements:
    """The study's own rows, with those of any lots that lend it their shape and slope."""
    return study.table if study.all_lots is None else study.all_lots


def readings_of(study: Study[Measurements]) -> Readings:
    """The stress's covariate comes first."""
    table, stress = rows_fitted(study), SecondStress.of(study)
    columns = [stress.covariate(table.stresses[stress.name])] if stress else []
    if study.all_lots is not None and table.lot is not None and study.table.lot is not None:
        others = np.setdiff1d(table.lot[table.time_h > 0], study.table.lot[study.table.time_h > 0])
        columns += [(table.lot == lot).astype(float) for lot in others]
    return replace(plain_readings(table), covariates=np.column_stack(columns) if columns else None)
