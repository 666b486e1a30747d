"""Measurements with no criterion: shown and tested for a trend, with no life and no verdict."""

import numpy as np

from elastolife.assessment.findings import finding
from elastolife.assessment.methods.shared.reading_charts import readings_chart
from elastolife.assessment.readings import aged, initial_value, withdrawals
from elastolife.assessment.study import Fit, Study
from elastolife.data.tables import Measurements
from elastolife.models.life import NotEstimable
from elastolife.models.withdrawals import trend
from elastolife.wording import Formatted, Text, phrase


def fit(study: Study[Measurements]) -> Fit:
    rows, initial = aged(study.table), initial_value(study)
    if not len(rows):
        raise NotEstimable("too_few_points")
    test = trend(withdrawals(study.table), initial)
    change = share = None
    summary: list[tuple[Text, Text]] = []
    if initial is not None:
        worst = int(np.argmax(np.abs(rows.value - initial)))
        change = float(rows.value[worst] - initial)
        share = change / abs(initial) if initial else None
        size = (
            phrase("summary.change_and_share", change=change, share=share)
            if share
            else Formatted(change, "s3")
        )
        where = {"oven_c": float(rows.temperature_c[worst]), "time_h": float(rows.time_h[worst])}
        summary = [(phrase("summary.largest_change"), phrase("summary.change_at", size=size, **where))]
    has_trend = test is not None and test.p_value < 1 - study.confidence
    outcome = "untested" if test is None else "found" if has_trend else "none"
    return Fit(
        parameters={"initial": initial, "largest_change": change, "largest_change_fraction": share},
        tests={"trend": test} if test else {},
        findings=[finding("trend", "note", p_value=test.p_value)] if test and has_trend else [],
        ruling=(None, None),
        summary=[*summary, (phrase("summary.trend"), phrase(f"trend.{outcome}"))],
        exhibits=lambda: [readings_chart(study)],
    )
