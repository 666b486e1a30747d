"""A demonstration test in words, figures and tables, with what other assumptions would give."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from elastolife.assessment.exhibits import Axis, Chart, Column, Curve, Exhibit, Grid, Layer, Points, Rule
from elastolife.assessment.methods.life_distribution.specimens import Specimens
from elastolife.assessment.methods.shared.two_step import assumed
from elastolife.assessment.study import Study
from elastolife.models.lifetimes.demonstration import Demonstration
from elastolife.plan.property_schema import AssumptionSpec
from elastolife.wording import Formatted, Text, phrase


def assumptions(assume: AssumptionSpec) -> Text:
    acceleration = assumed(assume)[1] if assume.has_acceleration else phrase("demonstration.no_acceleration")
    return phrase("demonstration.assumptions", shape=assume.shape, acceleration=acceleration)


def grounds(study: Study[Any], test: Demonstration, assured_h: float | None) -> list[tuple[Text, Text]]:
    assert study.spec.assume is not None
    values = {
        "specimens": test.sample.specimens,
        "failures": test.sample.failures,
        "confidence": study.confidence,
    }
    bound = phrase(
        f"demonstration.bound.{'failures' if test.sample.failures else 'none'}",
        lower_h=test.lower_h(study.confidence),
        percentile=study.percentile,
        **values,
    )
    if study.rule == "assured":
        bound = phrase("demonstration.with_oven", bound=bound, assured_h=assured_h)
    not_measured = phrase("demonstration.not_measured", assumptions=assumptions(study.spec.assume))
    return [(phrase("summary.assumed"), not_measured), (phrase("demonstration.label"), bound)]


def summary(study: Study[Any], test: Demonstration) -> list[tuple[Text, Text]]:
    return [
        (phrase("lifetimes.distribution"), phrase("demonstration.weibull", shape=test.shape)),
        (phrase("demonstration.formula"), phrase("demonstration.equation")),
        (phrase("table.lower"), Formatted(test.lower_h(study.confidence), "floor")),
    ]


def other_assumptions(
    study: Study[Any], shapes: Sequence[float], lives_h: Mapping[AssumptionSpec, Sequence[float | None]]
) -> Grid:
    def cell(life_h: float | None) -> Text:
        is_short = study.required_h and (life_h or 0.0) * (1 + 1e-9) < study.required_h
        return phrase("demonstration.short", life_h=life_h) if is_short else Formatted(life_h, "floor")

    assert study.spec.assume is not None
    headers = [
        phrase(f"demonstration.{'own_shape' if shape == study.spec.assume.shape else 'shape'}", shape=shape)
        for shape in shapes
    ]
    rows = [
        [
            assumed(assume)[1] if assume.has_acceleration else phrase("demonstration.no_acceleration"),
            *map(cell, row),
        ]
        for assume, row in lives_h.items()
    ]
    columns = [Column(phrase("demonstration.acceleration"), None), *map(Column, headers)]
    note = phrase("demonstration.short_note") if study.required_h else None
    caption = phrase("demonstration.caption.others", label=study.subject.label)
    return Grid(caption, columns, rows, [len(rows) // 2] if len(rows) > 1 else [], note)


def exhibits(study: Study[Any], specimens: Specimens, test: Demonstration) -> Iterator[Exhibit]:
    yield _by_shape(study, test)
    sample = specimens.sample
    columns = [
        Column(phrase("acceptance.column.condition"), None),
        Column(phrase("lifetimes.specimens")),
        Column(phrase("demonstration.failures")),
        Column(phrase("demonstration.longest"), "oven_time"),
        Column(phrase("table.acceleration"), "s3"),
        Column(phrase("demonstration.equivalent"), "life"),
    ]
    rows = []
    for index, level in enumerate(sample.levels):
        here = sample.take(sample.level == index)
        factor, longest_h = float(test.acceleration[sample.level == index][0]), float(here.start_h.max())
        rows.append(
            [specimens.label(level), here.specimens, here.failures, longest_h, factor, factor * longest_h]
        )
    yield Grid(phrase("demonstration.caption.test"), columns, rows)


def _by_shape(study: Study[Any], test: Demonstration) -> Chart:
    shapes = np.linspace(test.shape / 2, test.shape * 2, 60)
    lower_h = [replace(test, shape=shape).lower_h(study.confidence) for shape in shapes.tolist()]
    layers: list[Layer] = [
        Curve(shapes, lower_h, phrase("table.lower")),
        Points([test.shape], [test.lower_h(study.confidence)], phrase("summary.assumed"), style="key"),
    ]
    if study.required_h:
        layers.append(Rule("y", study.required_h, phrase("chart.required", required_h=study.required_h)))
    life_axis = Axis(Formatted(study.percentile, "percentile"), "log_time")
    return Chart(
        phrase("demonstration.caption.by_shape"), Axis(phrase("demonstration.shape_axis")), life_axis, layers
    )
