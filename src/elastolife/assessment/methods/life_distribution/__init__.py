"""`life_distribution`: one distribution of failure times, whose scale follows the stress laws."""

from dataclasses import replace
from typing import Any

import numpy as np

from elastolife.assessment.methods.life_distribution import fitting
from elastolife.assessment.methods.shared.real_time import in_real_time
from elastolife.assessment.study import Fit, Oven, Study
from elastolife.data.tables import Lifetimes


def fit(study: Study[Any]) -> Fit:
    fitted, table = fitting.fit(study), study.table
    if not (isinstance(table, Lifetimes) and study.is_real_time and not study.spec.assume):
        return fitted
    (oven_c,) = table.ovens_c()
    covered_h = float(np.where(np.isfinite(table.end_h), table.end_h, table.start_h).max())
    return in_real_time(replace(fitted, ovens=[Oven(oven_c)]), oven_c, covered_h) if fitted.model else fitted
