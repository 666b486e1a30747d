"""The lines and tables of a life distribution's section, and the order of its figures."""

from typing import Any

import numpy as np

from elastolife.assessment.exhibits import Column, Exhibit, Grid
from elastolife.assessment.methods.life_distribution import life_charts, probability_plots
from elastolife.assessment.methods.life_distribution.analysis import Analysis
from elastolife.assessment.methods.life_distribution.specimens import Specimens, thresholds
from elastolife.assessment.methods.shared.reading_charts import readings_chart
from elastolife.assessment.study import Study
from elastolife.models.lifetimes.level_tests import MOST_LEVELS
from elastolife.models.lifetimes.model import AUTO
from elastolife.wording import Formatted, Text, equation, phrase


def counts(specimens: Specimens) -> list[tuple[Text, Text]]:
    values = {"specimens": specimens.sample.specimens, "failures": specimens.sample.failures}
    return [(phrase("lifetimes.specimens"), phrase(f"lifetimes.source.{specimens.source}", **values))]


def summary(analysis: Analysis) -> list[tuple[Text, Text]]:
    fit, rivals = analysis.model.fit, [fit.distribution.name for fit in analysis.model.fits[1:]]
    scatter = "fixed" if fit.distribution.fixed_sigma else "shape" if fit.distribution.has_shape else "sigma"
    how = "named" if analysis.study.spec.distribution != AUTO else "with_rivals" if rivals else "best"
    described = phrase(
        f"lifetimes.chosen.{how}",
        name=fit.distribution.name,
        scatter=phrase(f"lifetimes.scatter.{scatter}", shape=1 / fit.sigma, sigma=fit.sigma),
        rivals=rivals,
    )
    lines: list[tuple[Text, Text]] = [
        *counts(analysis.specimens),
        (phrase("lifetimes.distribution"), described),
        *([(phrase("summary.equation"), _equation(analysis))] if analysis.specimens.stresses else []),
    ]
    if len(analysis.specimens.names) > 1 and analysis.specimens.temperature_column is not None:
        other = 1 - analysis.specimens.temperature_column
        held = {"name": analysis.specimens.names[other], "level": analysis.specimens.service[other]}
        lines.append((phrase("lifetimes.second_stress"), phrase("lifetimes.held", **held)))
    if analysis.reliability:
        estimate, lower = analysis.reliability["estimate"], analysis.reliability["lower"]
        values = {"estimate": min(estimate, 0.999), "lower": min(int(1000 * lower), 999) / 1000}
        key = "nearly_all" if estimate > 0.999 else "share"
        label = phrase("lifetimes.reliability_at", required_h=analysis.study.required_h)
        lines.append((label, phrase(f"lifetimes.still_sound.{key}", **values)))
    return lines


def _equation(analysis: Analysis) -> Text:
    fit, specimens = analysis.model.fit, analysis.specimens
    intercept, *coefficients = fit.coefficients()[0].tolist()
    terms: list[Text] = [
        phrase(
            f"lifetimes.term.{stress.law.name if fit.distribution.logarithmic else _plain(stress.law.name)}",
            size=size,
            stress="T" if stress.is_temperature or stress.law.thermal else name,
        )
        for name, stress, size in zip(specimens.names, specimens.stresses, coefficients, strict=True)
    ]
    has_kelvin = any(stress.is_temperature or stress.law.thermal for stress in specimens.stresses)
    return equation(
        f"lifetimes.equation.{fit.distribution.name}",
        line=phrase(f"lifetimes.line.of_{len(terms)}", intercept=intercept, first=terms[0], second=terms[-1]),
        units=phrase("lifetimes.units.kelvin" if has_kelvin else "lifetimes.units.plain"),
    )


def _plain(law: str) -> str:
    """Eyring's factor of 1/T has no place in a sum of hours."""
    return "arrhenius" if law == "eyring" else law


def exhibits(analysis: Analysis) -> list[Exhibit]:
    return [
        probability_plots.by_level(analysis),
        *(life_charts.against_stress(analysis, column) for column in range(len(analysis.specimens.stresses))),
        _percentiles(analysis),
        *_readings(analysis.study, analysis.specimens),
        *([_levels(analysis)] if analysis.specimens.stresses and analysis.own_fits else []),
        *([_coefficients(analysis)] if analysis.specimens.stresses else []),
        _distributions(analysis),
        life_charts.reliability(analysis),
        *probability_plots.by_distribution(analysis),
    ]


def without_a_fit(study: Study[Any], specimens: Specimens) -> list[Exhibit]:
    """What was seen, so that the reader can tell why it gives no life."""
    if specimens.source != "recorded" or not len(specimens.sample.count):
        return _readings(study, specimens)
    rows = _level_counts(specimens) if len(specimens.sample.levels) <= MOST_LEVELS else []
    table = [Grid(phrase("lifetimes.caption.counts"), _count_columns(), rows)] if rows else []
    return [*(life_charts.times_alone(specimens, column) for column in range(len(specimens.names))), *table]


def _readings(study: Study[Any], specimens: Specimens) -> list[Exhibit]:
    if specimens.source == "recorded":
        return []
    return [readings_chart(study, thresholds=[*thresholds(study).values()])]


def _percentiles(analysis: Analysis) -> Grid:
    lives = [(Formatted(share, "percentile"), life) for share, life in analysis.percentiles.items()]
    rows = [
        [label, life.estimate_h, life.lower_h, life.upper_h]
        for label, life in (*lives, (phrase("lifetimes.mean_life"), analysis.mean_life))
    ]
    columns = [
        Column(phrase("lifetimes.life"), None),
        Column(phrase("table.estimate"), "life"),
        Column(phrase("table.lower"), "floor"),
        Column(phrase("table.upper"), "life"),
    ]
    caption = phrase("lifetimes.caption.percentiles", level=analysis.specimens.label(analysis.in_service[0]))
    marked = [[*analysis.percentiles].index(round(analysis.study.percentile, 9))]
    return Grid(caption, columns, rows, marked, phrase("lifetimes.note.percentiles"))


def _count_columns() -> list[Column]:
    return [
        Column(phrase("lifetimes.level"), None),
        Column(phrase("lifetimes.specimens")),
        Column(phrase("lifetimes.failures")),
    ]


def _level_counts(specimens: Specimens) -> list[list[Any]]:
    sample = specimens.sample
    tested, failed = (
        np.bincount(sample.level, n).tolist() for n in (sample.count, sample.count * sample.failed)
    )
    return [[specimens.label(level), tested[i], failed[i]] for i, level in enumerate(sample.levels)]


def _levels(analysis: Analysis) -> Grid:
    fit, share, levels = analysis.model.fit, analysis.study.percentile, analysis.specimens.sample.levels
    has_shape, service_h = fit.distribution.has_shape, fit.quantile_h(analysis.in_service, share)[0]
    rows = _level_counts(analysis.specimens)
    for row, own, fitted_h in zip(
        rows, analysis.own_fits, fit.quantile_h(levels, share).tolist(), strict=True
    ):
        row.append(own and (1 / own.sigma if has_shape else own.sigma))
        row.append(own and float(own.quantile_h(levels[:1], share)[0]))
        row += [fitted_h, float(service_h / fitted_h) if fitted_h else None]
    columns = [
        *_count_columns(),
        Column(phrase("lifetimes.own_shape" if has_shape else "lifetimes.own_sigma"), "s3"),
        Column(phrase("lifetimes.own_life", share=share), "hours"),
        Column(phrase("lifetimes.joint_life", share=share), "hours"),
        Column(phrase("table.acceleration"), "s3"),
    ]
    note = None if all(analysis.own_fits) else phrase("lifetimes.note.levels")
    if analysis.specimens.names == ("temperature",):
        # The table of ovens already gives the acceleration factors.
        columns, rows = columns[:-1], [row[:-1] for row in rows]
    return Grid(phrase("lifetimes.caption.levels"), columns, rows, note=note)


def _coefficients(analysis: Analysis) -> Grid:
    fit, laws = analysis.model.fit, analysis.study.spec.stresses
    labels: list[list[Any]] = [[phrase("term.constant"), ""]]
    for name, law in laws.items():
        label = phrase("table.temperature") if name == "temperature" else name
        labels.append([label, Formatted(law, "@lifetimes.law")])
    values, errors = (each.tolist() for each in fit.coefficients())
    rows = [[*label, value, error] for label, value, error in zip(labels, values, errors, strict=True)]
    if not fit.distribution.fixed_sigma:
        rows.append([phrase("lifetimes.sigma"), "", fit.sigma, fit.sigma_error])
    columns = [
        Column(phrase("table.term"), None),
        Column(phrase("lifetimes.stress_law"), None),
        Column(phrase("table.coefficient"), "s4"),
        Column(phrase("table.standard_error"), "s3"),
    ]
    return Grid(phrase("lifetimes.caption.coefficients"), columns, rows)


def _distributions(analysis: Analysis) -> Grid:
    columns = {
        "log_likelihood": Column(phrase("lifetimes.log_likelihood"), "f2"),
        "aic": Column("AIC", "f1"),
        "anderson_darling": Column("Anderson-Darling", "f3"),
        "estimate_h": Column(phrase("lifetimes.in_service", share=analysis.study.percentile), "life"),
    }
    if all(row["anderson_darling"] is None for row in analysis.distributions):
        del columns["anderson_darling"]
    fitted = {row["distribution"]: [row[key] for key in columns] for row in analysis.distributions}
    names = [*fitted, *(name for name in analysis.candidates if name not in fitted)]
    rows = [[Formatted(name, "@distribution"), *fitted.get(name, [None] * len(columns))] for name in names]
    return Grid(
        phrase("lifetimes.caption.distributions"),
        [Column(phrase("lifetimes.distribution"), None), *columns.values()],
        rows,
        [names.index(analysis.model.fit.distribution.name)],
        phrase("lifetimes.note.distributions"),
    )
