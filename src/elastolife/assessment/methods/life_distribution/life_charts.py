"""Life against each stress, and reliability against time in service."""

from collections.abc import Iterator

import numpy as np

from elastolife.assessment.exhibits import Axis, Band, Chart, Curve, Layer, Points, Rule
from elastolife.assessment.methods.life_distribution.analysis import Analysis
from elastolife.assessment.methods.life_distribution.specimens import Specimens, as_sample
from elastolife.models.life import Floats
from elastolife.models.lifetimes.sample import Lifetimes
from elastolife.wording import Formatted, phrase

_MOST_TICKS = 10


def _stress_axis(specimens: Specimens, column: int, levels: Floats) -> Axis:
    """On the scale on which the stress's law is a straight line."""
    stress, name = specimens.stresses[column], specimens.names[column]
    ticks = [(level, Formatted(level, "s")) for level in dict.fromkeys(levels.tolist())]
    ticks = ticks if len(ticks) <= _MOST_TICKS else []
    if stress.law.thermal:
        return Axis(
            phrase("chart.arrhenius_temperature") if stress.is_temperature else name, "arrhenius", ticks
        )
    if stress.is_temperature:
        return Axis(phrase("chart.temperature"), "linear", ticks)
    return Axis(name, "log" if stress.law.positive else "linear", ticks)


def _observations(sample: Lifetimes, column: int, time_h: Floats) -> Iterator[Points]:
    level, found = sample.stress[:, column], sample.failed & ~sample.exact
    if sample.exact.any():
        yield Points(level[sample.exact], time_h[sample.exact], phrase("lifetimes.mark.failure"))
    if found.any():
        yield Points(level[found], time_h[found], phrase("lifetimes.mark.found"), 1)
    if not sample.failed.all():
        yield Points(
            level[~sample.failed], time_h[~sample.failed], phrase("lifetimes.mark.sound"), style="limit"
        )


def _seen_h(sample: Lifetimes) -> Floats:
    return np.where(sample.failed, sample.end_h, sample.start_h)


def times_alone(specimens: Specimens, column: int) -> Chart:
    sample = specimens.sample
    return Chart(
        phrase("lifetimes.caption.times"),
        _stress_axis(specimens, column, sample.levels[:, column]),
        Axis(phrase("lifetimes.axis.time"), "log_time"),
        [*_observations(sample, column, _seen_h(sample))],
    )


def against_stress(analysis: Analysis, column: int) -> Chart:
    """With a second stress, everything is drawn at that one's service level."""
    study, specimens = analysis.study, analysis.specimens
    sample, service = specimens.sample, specimens.service[column]
    layers: list[Layer] = [
        *_observations(sample, column, _moved_h(analysis, sample, column)),
        *_percentile_lines(analysis, column),
    ]
    life_h = analysis.model.fit.quantile_h(analysis.in_service, study.percentile)
    layers.append(Points([service], life_h, phrase("chart.service"), style="key"))
    if specimens.source == "recorded" and len(study.excluded):
        excluded = as_sample(study.excluded, specimens.names)
        time_h = _moved_h(analysis, excluded, column)
        layers.append(Points(excluded.stress[:, column], time_h, phrase("chart.excluded"), style="hollow"))
    field = [spec for spec in study.spec.field if spec.level is None and not spec.time.is_limit]
    if field and column == specimens.temperature_column:
        times_h = [spec.time.time_h for spec in field]
        layers.append(
            Points([spec.temperature for spec in field], times_h, phrase("chart.field"), 1, "field")
        )
    if study.required_h:
        layers.append(Rule("y", study.required_h, phrase("chart.required", required_h=study.required_h)))
    return Chart(
        phrase("lifetimes.caption.stress_of_two" if len(specimens.names) > 1 else "lifetimes.caption.stress"),
        _stress_axis(specimens, column, np.append(service, sample.levels[:, column])),
        Axis(phrase("lifetimes.axis.time"), "log_time"),
        layers,
    )


def _with_others_in_service(analysis: Analysis, column: int, levels: Floats) -> Floats:
    rows = np.repeat(analysis.in_service, len(levels), axis=0)
    rows[:, column] = levels
    return rows


def _moved_h(analysis: Analysis, sample: Lifetimes, column: int) -> Floats:
    fit = analysis.model.fit
    with np.errstate(all="ignore"):  # An excluded row may hold a level that the law cannot take.
        z = fit.standardised(sample.stress, _seen_h(sample))
        return fit.time_at_h(_with_others_in_service(analysis, column, sample.stress[:, column]), z)


def _percentile_lines(analysis: Analysis, column: int) -> Iterator[Layer]:
    study, model, tested = analysis.study, analysis.model, analysis.specimens.sample.stress[:, column]
    service = analysis.specimens.service[column]
    low, high = float(tested.min()), float(tested.max())

    def line_h(levels: Floats, share: float) -> Floats:
        return model.fit.quantile_h(_with_others_in_service(analysis, column, levels), share)

    span, inside = np.linspace(min(low, service), max(high, service), 14), np.linspace(low, high, 20)
    rows = _with_others_in_service(analysis, column, span)
    _, lower_h, upper_h = model.quantiles_h(rows, np.array([study.percentile]), study.confidence)
    yield Curve(inside, line_h(inside, study.percentile), Formatted(study.percentile, "percentile"))
    if not low <= service <= high:
        beyond = np.linspace(service, low if service < low else high, 20)
        yield Curve(beyond, line_h(beyond, study.percentile), phrase("chart.extrapolated"), style="dashed")
    yield Band(span, lower_h, upper_h, phrase("chart.band", confidence=study.confidence))
    others = [share for share in (0.1, 0.5, 0.9) if abs(share - study.percentile) > 1e-9]
    for share in others:
        yield Curve(span, line_h(span, share), Formatted(others, "percentile"), -1, "dotted")


def reliability(analysis: Analysis) -> Chart:
    study, model = analysis.study, analysis.model
    last_h = max(float(model.fit.quantile_h(analysis.in_service, 0.9)[0]), 1.1 * (study.required_h or 0))
    # Close together early on, where the lower bound falls; and through the fall of the estimate.
    falling_h = model.fit.quantile_h(analysis.in_service, np.linspace(0.02, 0.98, 13))
    time_h = np.unique(np.append(last_h * np.linspace(0, 1, 28) ** 1.5, falling_h[falling_h < last_h]))
    estimate, lower, upper = model.reliability(analysis.in_service, time_h, study.confidence)
    layers: list[Layer] = [
        Curve(time_h, 100 * estimate, phrase("chart.estimate")),
        Band(time_h, 100 * lower, 100 * upper, phrase("chart.band", confidence=study.confidence)),
    ]
    if study.required_h:
        layers.append(Rule("x", study.required_h, phrase("chart.required", required_h=study.required_h)))
    return Chart(
        phrase("lifetimes.caption.reliability", level=analysis.specimens.label(analysis.in_service[0])),
        Axis(phrase("lifetimes.axis.time_in_service"), "time"),
        Axis(phrase("lifetimes.axis.sound"), limits=(-2, 102)),
        layers,
        "half",
    )
