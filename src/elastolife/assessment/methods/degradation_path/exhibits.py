"""A fitted path in words, figures and tables."""

import math
from collections.abc import Iterator
from functools import partial
from typing import Any

from elastolife.assessment.exhibits import Column, Exhibit, Grid, Paragraph
from elastolife.assessment.methods.degradation_path import stress_exhibits
from elastolife.assessment.methods.degradation_path.real_time import covered_h
from elastolife.assessment.methods.shared.joint_charts import residuals, service_chart
from elastolife.assessment.methods.shared.joint_fits import shared_error
from elastolife.assessment.methods.shared.reading_charts import readings_chart
from elastolife.assessment.methods.shared.real_time import cap_h
from elastolife.assessment.methods.shared.second_stress import SecondStress
from elastolife.assessment.study import Study
from elastolife.data.tables import Measurements
from elastolife.models.paths.model import RIVAL_AIC, PathCandidates, PathModel
from elastolife.wording import Formatted, Text, equation, phrase


def summary(study: Study[Measurements], model: PathModel) -> Iterator[tuple[Text, Text]]:
    best = model.best.fit
    data, path = best.surface.data, best.surface.path
    chosen = "path_summary.chosen" if study.spec.path == "auto" else "path_summary.named"
    yield phrase("path_summary.path"), phrase(chosen, path=path.name)
    shape = phrase(
        f"path_equation.{'drifting' if best.lost_plateau else path.shape}",
        start=best.initial_value,
        span=abs(best.span or 0.0),
        exponent=best.exponent,
        signed_exponent=data.sign * best.exponent,
        sign="+" if data.sign > 0 else "−",
    )
    values = {"shape": shape, "intercept": best.intercept, "slope_k": best.activation_temperature_k}
    key = "path_summary.equation" if len(data.readings.ovens_c) > 1 else "real_time.equation"
    yield phrase("summary.equation"), equation(key, **values)
    if stress := SecondStress.of(study):
        yield stress_exhibits.equation(stress, best)
    if data.limit.kind != "level" and path.has_start and data.known_start is None:
        yield (
            phrase("path_summary.limit"),
            phrase("path_summary.fitted_limit", limit=best.limit_value, start=best.initial_value),
        )
    deviation = math.sqrt(best.maximum.variance * (1 + best.maximum.ratio))
    size = (
        Formatted(deviation, "pct")
        if path.lognormal
        else Formatted(deviation * best.surface.cells.scale.unit, "s3")
    )
    scatter = "path_summary.independent" if data.effect == "none" else "path_summary.shared"
    yield (
        phrase("path_summary.scatter"),
        phrase(scatter, size=size, share=best.correlation, effect=shared_error(data)),
    )


def exhibits(study: Study[Measurements], comparison: PathCandidates, model: PathModel) -> list[Exhibit]:
    best = model.best.fit
    data, start, stress = best.without_covariates, best.initial_value, SecondStress.of(study)
    curves = {oven_c: partial(best.mean, oven_c) for oven_c in study.table.ovens_c()}
    until_h = None
    if len(data.readings.ovens_c) == 1:
        until_h = dict.fromkeys(curves, cap_h(covered_h(study.table)))
    shown = [
        *(
            stress_exhibits.exhibits(study, stress, model)
            if stress
            else [readings_chart(study, curves, [best.limit_value], until_h)]
        ),
        None if until_h else service_chart(study, data, start, best.mean, model.median_to),
        residuals(study, data, start, best.mean, relative=best.surface.path.lognormal),
        _paths(study, comparison, model) if comparison.automatic else None,
        _parameters(model, stress),
        None if until_h else _caution(study, model),
    ]
    return [each for each in shown if each]


def _paths(study: Study[Measurements], comparison: PathCandidates, model: PathModel) -> Grid:
    assert study.service_c is not None
    lives = {life.fit.surface.path.name: life for life in (model.best, *model.rivals, *model.others)}
    aics = {fit.surface.path.name: fit.aic - model.best.fit.aic for fit in comparison.fits}
    rows: list[list[Any]] = []
    for name in [*aics, *comparison.unfitted]:
        if life := lives.get(name):
            role = "best" if life is model.best else "other" if aics[name] > RIVAL_AIC else "rival"
            figures = [
                aics[name],
                life.estimate_h(study.service_c),
                life.bound_h(study.service_c, study.confidence, -1),
            ]
        else:
            role = model.dropped[name]
            figures = [aics[name] if role == "levels_off" else None, None, None]
        rows.append([Formatted(name, "@path"), *figures, Formatted(role, "@path_role")])
    columns = [
        Column(phrase("path_summary.path"), None),
        Column(phrase("table.aic_above_best"), "f1"),
        Column(phrase("table.estimate"), "life"),
        Column(phrase("table.lower"), "floor"),
        Column(phrase("table.path_role"), None),
    ]
    marked = [[*aics].index(model.best.fit.surface.path.name)]
    return Grid(
        phrase("caption.paths", service_c=study.service_c), columns, rows, marked, phrase("table.paths_note")
    )


def _parameters(model: PathModel, stress: SecondStress | None) -> Grid | None:
    best = model.best.fit
    estimates = {
        "initial": best.initial_value,
        "exponent": best.exponent,
        "slope_k": best.activation_temperature_k,
    }
    errors = model.best.standard_errors()
    rows: list[list[Any]] = [
        [Formatted(name, "@path_term"), estimates[name], errors[name]] for name in estimates if name in errors
    ]
    if stress and errors:
        label = phrase("second_stress.coefficient", stress=stress.name)
        rows.append(
            [label, float(best.coefficients[0]) / stress.spread, errors["coefficient"] / stress.spread]
        )
    columns = [
        Column(phrase("table.term"), None),
        Column(phrase("table.estimate"), "s4"),
        Column(phrase("table.standard_error"), "s3"),
    ]
    note = phrase("table.log_likelihood_note", log_likelihood=best.maximum.log_likelihood)
    return Grid(phrase("caption.path_parameters"), columns, rows, note=note) if rows else None


def _caution(study: Study[Measurements], model: PathModel) -> Paragraph | None:
    """Short of the limit, the bound is known to hold more often than it says."""
    best = model.best.fit
    data = best.surface.data
    if not (data.sign * (data.readings.value - best.limit_value) < 0).all():
        return None
    is_wary = study.spec.path in ("auto", "saturating")
    return Paragraph(phrase("coverage.wary" if is_wary else "coverage.named_path"), small=True)
