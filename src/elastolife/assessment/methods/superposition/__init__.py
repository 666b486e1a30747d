"""`superposition`: the ovens' curves slid onto one master curve of no assumed shape."""

import math
from collections.abc import Iterator
from functools import partial
from typing import Any

from elastolife.assessment.findings import Finding, finding
from elastolife.assessment.methods.shared import joint_fits
from elastolife.assessment.methods.superposition.exhibits import exhibits, summary
from elastolife.assessment.readings import Course
from elastolife.assessment.study import Fit, Oven, Study
from elastolife.data.tables import Measurements
from elastolife.models.life import NotEstimable
from elastolife.models.superposition.master import fit_master
from elastolife.models.superposition.model import Superposition, linearised_master, master_trend, superpose

_FROZEN_LOG_ACCELERATION = -50.0


def fit(study: Study[Measurements]) -> Fit:
    assert study.service_c is not None
    if study.limit.measure != "level":
        Course.of(study)  # refuses a plan that gives no unaged value
    data = joint_fits.prepared(study)
    master = fit_master(data, study.spec.shift)
    tests = {"ageing": master_trend(master)}
    if tests["ageing"].p_value >= 1 - study.confidence:
        return Fit(findings=[finding("no_trend.time", "blocking", confidence=study.confidence)], tests=tests)
    model = superpose(data, master)
    if fault := _fault(model, study.confidence):
        return Fit(findings=[fault], tests=tests)
    if model.log_acceleration(study.service_c) < _FROZEN_LOG_ACCELERATION and study.spec.shift == "wlf":
        raise NotEstimable("below_wlf_range")
    curves = linearised_master(data, master)
    tests |= joint_fits.tests_of_fit(data, curves, free_shape=False, straight=study.spec.shift == "arrhenius")
    slope_k = master.law.activation_temperature_k(master.parameters, study.service_c)
    ageing_c = [] if study.is_refit else joint_fits.ageing_ovens_c(data, model.mean, model.start)
    own = model.own_log_rates(ageing_c)
    return Fit(
        model=model,
        bounds="resampled",
        slope_k=slope_k,
        ovens=[
            Oven(c, model.estimate_h(c) * math.exp(-own[c]) if c in own else None)
            for c in study.table.ovens_c()
        ],
        coolest_ageing_c=min(ageing_c, default=None),
        parameters=_parameters(model, slope_k),
        tests=tests,
        findings=[*joint_fits.findings_of_fit(study, data, curves, tests, "master"), *_remarks(model)],
        single_lower_h=model.prediction_lower_h,
        summary=[*summary(model)],
        exhibits=partial(exhibits, study, model, ageing_c),
    )


def _fault(model: Superposition, confidence: float) -> Finding | None:
    """Heat must speed the ageing up in nearly all of the resamples."""
    parameters = model.master.parameters[None] if model.resamples is None else model.resamples.parameters
    faster = float((parameters[:, 0] > 1e-6).mean())
    if faster <= 1 - confidence:
        return finding("not_accelerated.temperature", "blocking")
    return finding("no_trend.temperature", "blocking", confidence=confidence) if faster < confidence else None


def _parameters(model: Superposition, slope_k: float) -> dict[str, Any]:
    law = model.master.law
    reference_c = float(law.ovens_c[0])
    constants = law.wlf_constants(model.master.parameters, reference_c)._asdict() if law.name == "wlf" else {}
    return {"shift": law.name, "reference_c": reference_c, "slope_k": slope_k, **constants}


def _remarks(model: Superposition) -> Iterator[Finding]:
    master = model.master
    if master.law.name == "wlf" and master.parameters[1] < 0:
        yield finding("wlf_not_suited", "warning")
    if model.resamples is None and model.data.effect == "specimen":
        yield finding("no_bounds.few_specimens", "warning")
