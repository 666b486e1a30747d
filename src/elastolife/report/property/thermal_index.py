"""A required thermal index: its key figures, its table, and its marks on the Arrhenius plot."""

from collections.abc import Iterator, Sequence

from elastolife.assessment.criterion_wording import brief_criterion
from elastolife.assessment.exhibits import Column, Grid, Layer, Points, Rule
from elastolife.assessment.outcome import Outcome
from elastolife.assessment.thermal_index import ThermalIndex
from elastolife.wording import Formatted, Text, phrase


def figures(index: ThermalIndex) -> list[tuple[Text, Text]]:
    def said(temperature_c: float | None, format: str) -> Text:
        return phrase("front.not_found") if temperature_c is None else Formatted(temperature_c, format)

    return [
        (phrase("index.required"), said(index.required_c, "temp")),
        (phrase("index.column.lower"), said(index.lower_c if index.is_sound else None, "temp_floor")),
        (phrase("summary.thermal_index"), said(index.estimate_c, "temp1")),
        (phrase("index.time"), Formatted(index.time_h, "hours")),
    ]


def table(outcomes: Sequence[Outcome]) -> Grid:
    columns = [
        Column(phrase("front.property"), None),
        Column(phrase("front.limit"), None),
        Column(phrase("summary.thermal_index"), "temp1"),
        Column(phrase("index.column.lower"), "temp_floor"),
        Column(phrase("index.column.upper"), "temp1"),
        Column(phrase("front.verdict"), "@verdict"),
    ]
    rows = [
        [
            each.label,
            brief_criterion(each.study),
            index.estimate_c,
            index.lower_c,
            index.upper_c,
            index.verdict,
        ]
        for each in outcomes
        for index in [each.index]
    ]
    facts = [
        [
            "",
            f"criteria.{name}",
            *(f"properties.{name}.thermal_index{end}_c" for end in ("", "_lower")),
            "",
            f"properties.{name}.verdict",
        ]
        for name in (each.study.subject.name for each in outcomes)
    ]
    first = outcomes[0].index
    return Grid(
        phrase("index.caption", index_h=first.time_h, required_c=first.required_c), columns, rows, facts=facts
    )


def marks(index: ThermalIndex) -> Iterator[Layer]:
    if index.required_c is None or index.estimate_c is None:
        return
    yield Rule("y", index.time_h, Formatted(index.time_h, "hours"), quiet=True)
    yield Rule("x", index.required_c, phrase("index.required"))
    yield Points([index.estimate_c], [index.time_h], phrase("summary.thermal_index"), style="key")
    if index.lower_c is not None:
        yield Points([index.lower_c], [index.time_h], phrase("index.column.lower"), 1)
