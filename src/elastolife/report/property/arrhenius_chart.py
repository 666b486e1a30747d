"""The Arrhenius plot that every method with a life shares."""

import math
from collections.abc import Iterator

import numpy as np

from elastolife.assessment.exhibits import Axis, Band, Chart, Curve, Layer, Points, Rule
from elastolife.assessment.methods.arrhenius.from_times import at_level, own_level
from elastolife.assessment.methods.first_order import rates_extent
from elastolife.assessment.outcome import Outcome
from elastolife.data.tables import Rates, ThresholdTimes
from elastolife.models.life import Floats, LifeModel
from elastolife.report.property import thermal_index
from elastolife.wording import Formatted, phrase

_BAND_NODES = 6
_CHEAP_BOUNDS = ("student_t", "fieller")


def arrhenius_chart(outcome: Outcome) -> Chart | None:
    study, fit = outcome.study, outcome.fit
    marks = list(_marks(outcome))
    if not fit.arrhenius_plot or not fit.ovens or study.service_c is None or not (fit.model or marks):
        return None
    ovens_c = [oven.temperature_c for oven in fit.ovens]
    layers: list[Layer] = [*_lines(outcome, fit.model, study.service_c), *marks] if fit.model else [*marks]
    layers += thermal_index.marks(outcome.index)
    if fit.model and outcome.life:
        layers.append(
            Points([study.service_c], [outcome.life.estimate_h], phrase("chart.service"), style="key")
        )
        if study.required_h:
            layers.append(Rule("y", study.required_h, phrase("chart.required", required_h=study.required_h)))
    ticks = [(each, Formatted(round(each, 1))) for each in ([study.service_c] if fit.model else []) + ovens_c]
    return Chart(
        phrase("index.caption_plot")
        if outcome.index.stands_alone
        else phrase("caption.arrhenius" if fit.model else "caption.oven_times"),
        Axis(phrase("chart.arrhenius_temperature"), "arrhenius", ticks),
        Axis(phrase("chart.time_to_limit"), "log_time"),
        layers,
    )


def _lives(model: LifeModel, temperature_c: Floats) -> Floats:
    return np.array([model.estimate_h(float(each)) for each in temperature_c])


def _lines(outcome: Outcome, model: LifeModel, service_c: float) -> Iterator[Layer]:
    coolest_c, hottest_c = outcome.fit.ovens[0].temperature_c, outcome.fit.ovens[-1].temperature_c
    index = outcome.index
    if index.stands_alone:
        service_c = min(each for each in (service_c, index.lower_c, index.estimate_c) if each is not None)
    if (life := outcome.life or index.at_required) and life.lower_h is not None:
        yield _band(outcome, model, min(service_c, coolest_c), max(service_c, hottest_c))
    if hottest_c > coolest_c:
        tested = np.linspace(coolest_c, hottest_c, 20)
        yield Curve(tested, _lives(model, tested), phrase("chart.fitted"))
    if not coolest_c <= service_c <= hottest_c:
        beyond = np.linspace(service_c, coolest_c if service_c < coolest_c else hottest_c, 20)
        yield Curve(beyond, _lives(model, beyond), phrase("chart.extrapolated"), style="dashed")
    cool = outcome.cool_end
    if cool.model and cool.cap_h is not None:
        span = np.linspace(service_c, cool.ovens_c[-1], 20)
        yield Curve(span, _lives(cool.model, span), phrase("chart.cool_end"), 1, "dotted")


def _band(outcome: Outcome, model: LifeModel, from_c: float, to_c: float) -> Band:
    nodes = np.linspace(from_c, to_c, 40 if outcome.fit.bounds in _CHEAP_BOUNDS else _BAND_NODES)
    lives = [model.life(float(node), outcome.study.confidence) for node in nodes]
    low, high = [life.lower_h or 0.0 for life in lives], [life.upper_h or math.inf for life in lives]
    return Band(nodes, low, high, phrase("chart.band", confidence=outcome.study.confidence))


def _marks(outcome: Outcome) -> Iterator[Points]:
    study = outcome.study
    if timed := [(oven.temperature_c, oven.time_h) for oven in outcome.fit.ovens if oven.time_h]:
        yield Points([each[0] for each in timed], [each[1] for each in timed], phrase("chart.ovens"))
    if isinstance(study.table, ThresholdTimes):
        level = own_level(study)
        rows, excluded = at_level(study.table, level), at_level(study.excluded, level)
        if len(limits := rows.take(rows.is_limit)):
            yield Points(limits.temperature_c, limits.time_h, phrase("chart.not_reached"), style="limit")
        if len(excluded):
            yield Points(excluded.temperature_c, excluded.time_h, phrase("chart.excluded"), style="hollow")
    if isinstance(study.excluded, Rates) and len(study.excluded):
        time_h = rates_extent(study) / study.excluded.rate_per_h
        yield Points(study.excluded.temperature_c, time_h, phrase("chart.excluded"), style="hollow")
    at_limit = (None, own_level(study))
    if field := [spec for spec in study.spec.field if spec.level in at_limit and not spec.time.is_limit]:
        times_h = [spec.time.time_h for spec in field]
        yield Points([spec.temperature for spec in field], times_h, phrase("chart.field"), 1, "field")
