"""The vendors in one figure: their bounds, their Arrhenius lines and their ageing curves."""

from collections import Counter
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace

import numpy as np

from elastolife.assessment.exhibits import Axis, Chart, Curve, Layer, Points, Rule, Span, Spans
from elastolife.assessment.methods.shared.reading_charts import value_label
from elastolife.assessment.methods.shared.second_stress import as_in_service
from elastolife.assessment.outcome import Outcome
from elastolife.assessment.readings import ageing_sign, initial_value, withdrawals
from elastolife.comparison.standings import Standings
from elastolife.comparison.vendors import Vendor
from elastolife.data.tables import Measurements
from elastolife.models.life import Floats
from elastolife.models.withdrawals import Withdrawals
from elastolife.plan.methods import ACCEPTANCE
from elastolife.wording import Formatted, Text, phrase

Labels = Mapping[Vendor, str]

_MOST_IN_HALF = 4
"""Vendors that can still be told apart in a figure of half the page's width."""


@dataclass(frozen=True, eq=False)
class Series:
    """One vendor's property, with the marker and colour that the vendor has in every figure."""

    number: int
    label: str
    outcome: Outcome


def overview(standings: Standings, labels: Labels) -> Spans | None:
    """An unlike test has no bar: its life answers another question."""
    rows = []
    for vendor in standings.listed:
        if vendor not in standings.alike:
            rows.append(Span(labels[vendor], remark=phrase("comparison.chart.different_test")))
        elif vendor.has_bound_alone:
            rows.append(Span(labels[vendor], lower_h=vendor.lower_h, shown_h=vendor.shown_h))
        elif vendor.obstacle in ("no_trend", "no_life", "cannot_answer") or vendor.estimate_h is None:
            rows.append(Span(labels[vendor], remark=phrase("front.no_life")))
        else:
            rows.append(
                Span(labels[vendor], vendor.estimate_h, vendor.lower_h, vendor.upper_h, vendor.shown_h)
            )
    if not any(row.estimate_h or row.shown_h for row in rows):
        return None
    return Spans(phrase("comparison.caption.overview"), rows, standings.required_h)


def overlays(standings: Standings, outcomes: Mapping[Vendor, Outcome], labels: Labels) -> list[Chart]:
    """The figures of one property, for the vendors whose tests are alike."""
    series = [
        Series(number, labels[vendor], outcomes[vendor])
        for number, vendor in enumerate(standings.alike)
        if vendor in outcomes
    ]
    fitted = [each for each in series if each.outcome.life and each.outcome.study.service_c is not None]
    by_index = [each for each in series if each.outcome.index.at_required]
    courses = [course for each in series if (course := Course.of(each))]
    # Limits that come to the same thing may still be written on different scales.
    measures = [each.series.outcome.study.limit.measure for each in courses]
    courses = [each for each, measure in zip(courses, measures, strict=True) if measure == measures[0]]
    sloped = [
        each for each in fitted or by_index if each.outcome.fit.ovens and each.outcome.fit.only_at_c is None
    ]
    lines = _arrhenius(sloped, by_index[0].outcome.index.time_h if by_index else standings.required_h)
    if lines and by_index:
        lines = replace(lines, caption=phrase("comparison.caption.arrhenius_index"))
    measured = _in_one_oven(courses)
    moved = _in_service([each for each in courses if each.series in fitted], standings.required_h)
    if measured and moved and len(series) <= _MOST_IN_HALF:
        measured, moved = replace(measured, size="half"), replace(moved, size="half")
    return [chart for chart in (lines, measured, moved) if chart]


def _required(axis: str, required_h: float | None) -> Iterator[Rule]:
    if required_h:
        label = phrase("chart.required", required_h=required_h)
        yield Rule("y", required_h, label) if axis == "y" else Rule("x", required_h, label, quiet=True)


def _arrhenius(series: list[Series], required_h: float | None) -> Chart | None:
    if not series:
        return None
    layers: list[Layer] = [layer for each in series for layer in _line(each)]
    outcomes = [each.outcome for each in series]
    ticks_c = [round(outcome.study.service_c or 0.0, 1) for outcome in outcomes]
    ticks_c += [round(oven.temperature_c, 1) for outcome in outcomes for oven in outcome.fit.ovens]
    return Chart(
        phrase(f"comparison.caption.arrhenius{'_profile' if outcomes[0].service.profile else ''}"),
        Axis(phrase("chart.arrhenius_temperature"), "arrhenius", [(at, Formatted(at)) for at in ticks_c]),
        Axis(phrase("chart.time_to_limit"), "log_time"),
        [*layers, *_required("y", required_h)],
    )


def _line(series: Series) -> Iterator[Layer]:
    fit, service_c = series.outcome.fit, series.outcome.study.service_c
    assert fit.model and service_c is not None
    coolest_c, hottest_c = fit.ovens[0].temperature_c, fit.ovens[-1].temperature_c
    tested = np.linspace(coolest_c, hottest_c, 20)
    beyond = np.linspace(service_c, np.clip(service_c, coolest_c, hottest_c), 20)
    yield Curve(tested, [fit.model.estimate_h(at) for at in tested], series=series.number)
    yield Curve(beyond, [fit.model.estimate_h(at) for at in beyond], series=series.number, style="dashed")
    yield Points([service_c], [fit.model.estimate_h(service_c)], series.label, series.number)
    if timed := [(oven.temperature_c, oven.time_h) for oven in fit.ovens if oven.time_h]:
        yield Points([each[0] for each in timed], [each[1] for each in timed], None, series.number, "hollow")


@dataclass(frozen=True)
class Course:
    """A vendor's withdrawal means, on the scale of the criterion, so that one limit serves all vendors."""

    series: Series
    cells: Withdrawals
    value: Floats
    start: float | None
    limit: float
    axis: Text

    @classmethod
    def of(cls, series: Series) -> "Course | None":
        study = as_in_service(series.outcome.study, series.outcome.fit)
        if (
            not isinstance(study.table, Measurements)
            or series.outcome.method == ACCEPTANCE
            or not (study.table.time_h > 0).any()
        ):
            return None
        cells, initial, sign = withdrawals(study.table), initial_value(study), ageing_sign(study)
        criterion = study.limit.toward(sign)
        if criterion.measure == "level":
            return cls(series, cells, cells.mean, initial, criterion.amount, value_label(study))
        if initial is None or (criterion.measure == "fraction" and initial == 0):
            return None
        if criterion.measure == "points":
            axis = phrase("comparison.chart.change", label=value_label(study))
            return cls(series, cells, cells.mean - initial, 0.0, sign * criterion.amount, axis)
        retained = 100 + 100 * (cells.mean - initial) / abs(initial)
        axis = phrase("chart.with_unit", label=study.subject.label, unit=phrase("unit.retained"))
        return cls(series, cells, retained, 100.0, 100 + sign * criterion.level, axis)

    @property
    def ovens_c(self) -> list[float]:
        return [float(each) for each in np.unique(self.cells.temperature_c)]


def _limits(courses: list[Course]) -> list[Rule]:
    return [Rule("y", at, phrase("chart.limit", value=at)) for at in sorted({each.limit for each in courses})]


def _in_one_oven(courses: list[Course]) -> Chart | None:
    """As measured, in the oven that the most vendors share; of several, the middle one."""
    counts = Counter(oven_c for course in courses for oven_c in course.ovens_c)
    if (most := max(counts.values(), default=0)) < 2:
        return None
    shared = sorted(oven_c for oven_c, count in counts.items() if count == most)
    oven_c = shared[(len(shared) - 1) // 2]
    layers: list[Layer] = []
    for course in (course for course in courses if oven_c in course.ovens_c):
        here, number = course.cells.temperature_c == oven_c, course.series.number
        time_h, value = course.cells.time_h[here], course.value[here]
        layers.append(Points(time_h, value, course.series.label, number))
        if course.start is not None:
            time_h, value = np.append(0.0, time_h), np.append(course.start, value)
        layers.append(Curve(time_h, value, series=number))
    return Chart(
        phrase("comparison.caption.one_oven", oven_c=oven_c),
        Axis(phrase("chart.ageing_time"), "time"),
        Axis(courses[0].axis),
        [*layers, *_limits(courses)],
    )


def _in_service(courses: list[Course], required_h: float | None) -> Chart | None:
    """Every oven's means, each moved to the service condition by the vendor's own acceleration factor."""
    if not courses:
        return None
    layers: list[Layer] = []
    for course in courses:
        model, life = course.series.outcome.fit.model, course.series.outcome.life
        assert model and life
        factors = [life.estimate_h / model.estimate_h(float(at)) for at in course.cells.temperature_c]
        layers.append(
            Points(course.cells.time_h * factors, course.value, course.series.label, course.series.number)
        )
    return Chart(
        phrase("comparison.caption.in_service"),
        Axis(phrase("comparison.chart.service_time"), "log_time"),
        Axis(courses[0].axis),
        [*layers, *_limits(courses), *_required("x", required_h)],
    )
