"""Findings on how the test and its plan were set up, whatever the fit says."""

from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np

from elastolife.assessment.checks.near_service import NEAR_K
from elastolife.assessment.findings import Finding, finding
from elastolife.assessment.study import Fit, Study
from elastolife.data.tables import Lifetimes, Measurements, Table, ThresholdTimes
from elastolife.plan.overrides import Override
from elastolife.plan.quantities import YEAR_H

LEAST_SPAN_K = 20
LONGEST_RUN_H = 2 * YEAR_H
LEAST_CONFIDENCE = 0.9
_SAME_INITIAL = 0.01
"""A given unaged value may be rounded by this share."""


def run_lengths_h(table: Table) -> dict[float, float]:
    """How long each oven was watched, coolest first. Rates do not tell."""
    if isinstance(table, Lifetimes):
        time_h = np.where(np.isinf(table.end_h), table.start_h, table.end_h)
    elif isinstance(table, Measurements | ThresholdTimes):
        time_h = table.time_h
    else:
        return {}
    return {oven_c: float(time_h[table.temperature_c == oven_c].max()) for oven_c in table.ovens_c()}


def check(study: Study[Any], fit: Fit, whole: Table, overrides: Sequence[Override]) -> Iterator[Finding]:
    """`whole` holds the excluded rows too."""
    if terms := [each.key for each in overrides if each.is_term]:
        yield finding("contract_changed", "warning", keys=list(dict.fromkeys(terms)))
    if fit.model and study.confidence < LEAST_CONFIDENCE:
        yield finding("low_confidence", "warning", confidence=study.confidence, risk=1 - study.confidence)
    yield from _given_initial(study, whole)
    yield from _ovens(study, fit)


def _given_initial(study: Study[Any], whole: Table) -> Iterator[Finding]:
    given = study.spec.initial
    if given is None or not isinstance(whole, Measurements) or whole.scale == "retained":
        return
    unaged = whole.value[whole.time_h == 0]
    if len(unaged) and abs(given - unaged.mean()) > _SAME_INITIAL * abs(unaged.mean()):
        variant = "unused" if np.any(study.table.time_h == 0) else "used"
        yield finding(f"initial_differs.{variant}", "warning", given=given, measured=float(unaged.mean()))


def _ovens(study: Study[Any], fit: Fit) -> Iterator[Finding]:
    if study.service_c is None:
        return
    ovens_c = [oven.temperature_c for oven in fit.ovens]
    if fit.model and not study.spec.assume and len(ovens_c) > 1 and ovens_c[-1] - ovens_c[0] < LEAST_SPAN_K:
        yield finding("narrow_span", "warning", span_k=ovens_c[-1] - ovens_c[0], least_k=LEAST_SPAN_K)
    hot = {c: time_h for c, time_h in run_lengths_h(study.table).items() if c > study.service_c + NEAR_K}
    if hot and (longest_h := max(hot.values())) > LONGEST_RUN_H:
        oven_c = max(hot, key=hot.__getitem__)
        yield finding("long_oven_run", "warning", oven_c=oven_c, time_h=longest_h)
