"""Probability plots: on a distribution's own paper, its failure times fall on a straight line."""

from collections.abc import Iterator

import numpy as np

from elastolife.assessment.exhibits import Axis, Band, Chart, Curve, Layer, Points, Rule
from elastolife.assessment.methods.life_distribution.analysis import Analysis
from elastolife.models.life import Floats
from elastolife.models.lifetimes.distributions import Distribution
from elastolife.models.lifetimes.fit import Fit
from elastolife.models.lifetimes.positions import plotting_positions
from elastolife.models.lifetimes.sample import Lifetimes
from elastolife.wording import Formatted, phrase

_MOST_LINES = 8
_PERCENTS = (50, 10, 90, 1, 99, 0.1, 0.01, 99.9, 30, 5, 70, 2, 20)
"""Where labels would touch, the earlier one stays."""


def _paper(distribution: Distribution, shares: Floats) -> tuple[Axis, Floats]:
    """The axis of shares failed, wide enough for `shares`, and its two ends."""
    quantile, most = distribution.family.quantile, shares.max(initial=0.0)
    top = 0.5 if most < 0.3 else max(0.99, most)
    ends = np.array([0.8 * shares.min(initial=0.01), 1 - 0.6 * (1 - top)])
    ticks = [(float(quantile(np.array(percent / 100))), Formatted(percent)) for percent in _PERCENTS]
    low, high = quantile(ends).tolist()
    return Axis(phrase("lifetimes.axis.failed"), "linear", ticks, (low, high)), ends


def _time_axis(distribution: Distribution, label: str) -> Axis:
    return Axis(phrase(f"lifetimes.axis.{label}"), "log_time" if distribution.logarithmic else "time")


def _line_h(fit: Fit, level: Floats, z: Floats) -> Floats:
    """The fitted line, broken off where the normal distribution's times would be negative."""
    time_h = fit.time_at_h(level, z)
    return np.where(time_h > 0, time_h, np.nan)


def by_level(analysis: Analysis) -> Chart:
    """Each level's points with the parallel lines of the joint fit, and the line in service."""
    study, fit, sample = analysis.study, analysis.model.fit, analysis.specimens.sample
    quantile = fit.distribution.family.quantile
    failures = np.bincount(sample.level, sample.count * sample.failed)
    shown = np.sort(np.argsort(-failures, kind="stable")[: min(_MOST_LINES, np.count_nonzero(failures))])
    points = [plotting_positions(sample.take(sample.level == level)) for level in shown]
    paper, ends = _paper(
        fit.distribution, np.concatenate([[study.percentile], *(each.share for each in points)])
    )
    z = np.linspace(quantile(ends[0]), quantile(ends[1]), 12)
    _, lower_h, upper_h = analysis.model.quantiles_h(
        analysis.in_service, fit.distribution.family.cdf(z), study.confidence
    )
    layers: list[Layer] = []
    for series, (level, found) in enumerate(zip(sample.levels[shown], points, strict=True)):
        layers.append(Points(found.time_h, quantile(found.share), analysis.specimens.label(level), series))
        layers.append(Curve(_line_h(fit, level[None], z), z, series=series))
    in_service = phrase("lifetimes.service_line", level=analysis.specimens.label(analysis.in_service[0]))
    life_h = fit.quantile_h(analysis.in_service, study.percentile)
    layers += [
        Curve(_line_h(fit, analysis.in_service, z), z, in_service, -1, "dashed"),
        Band(z, lower_h, upper_h, phrase("chart.band", confidence=study.confidence), "y"),
        Points(
            life_h,
            quantile(np.array([study.percentile])),
            Formatted(study.percentile, "percentile"),
            style="key",
        ),
    ]
    if study.required_h:
        layers.append(Rule("x", study.required_h, phrase("chart.required", required_h=study.required_h)))
    caption = phrase(
        "lifetimes.caption.by_level" + ("_some" if np.count_nonzero(failures) > len(shown) else ""),
        name=fit.distribution.name,
        estimators=sorted({each.estimator for each in points}),
        count=len(shown),
    )
    return Chart(caption, _time_axis(fit.distribution, "time"), paper, layers)


def by_distribution(analysis: Analysis) -> Iterator[Chart]:
    """For each distribution, all the specimens on one line, moved to service by that fit."""
    for row in analysis.distributions:
        fit = analysis.candidates[row["distribution"]]
        assert isinstance(fit, Fit)
        found = plotting_positions(_residuals(fit))
        quantile = fit.distribution.family.quantile
        paper, ends = _paper(fit.distribution, found.share)
        z = np.linspace(quantile(ends[0]), quantile(ends[1]), 30)
        layers: list[Layer] = [
            Points(_line_h(fit, analysis.in_service, np.log(found.time_h)), quantile(found.share)),
            Curve(_line_h(fit, analysis.in_service, z), z, series=-1),
        ]
        caption = phrase("lifetimes.caption.candidate", name=fit.distribution.name, aic=fit.aic)
        yield Chart(caption, _time_axis(fit.distribution, "time_in_service"), paper, layers, "half")


def _residuals(fit: Fit) -> Lifetimes:
    """exp(z) of every row, which puts all levels on one positive scale."""
    sample = fit.sample
    start, end = (fit.standardised(sample.stress, time_h) for time_h in (sample.start_h, sample.end_h))
    start, end = (np.exp(np.where(np.isfinite(z), np.clip(z, -600, 600), z)) for z in (start, end))
    return Lifetimes(start, end, sample.count, sample.stress)
