"""Before and after ageing, side by side: as a table of medians and as a figure of every reading."""

import math
from collections.abc import Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from elastolife.assessment.criterion_wording import brief_criterion
from elastolife.assessment.exhibits import Axis, Chart, Column, Curve, Grid, Layer, Points, Rule
from elastolife.assessment.methods.acceptance.conditions import Condition
from elastolife.assessment.methods.shared.reading_charts import value_label
from elastolife.assessment.study import Study
from elastolife.data.tables import Measurements
from elastolife.models.life import Floats
from elastolife.models.median_change import Median
from elastolife.wording import Formatted, Text, phrase

Tested = tuple[Study[Measurements], Sequence[Condition]]

_MOST_IN_HALF_A_PAGE = 2
_MOST_NAMED_ON_AXIS = 4


def in_words(value: float, condition: Condition) -> Text:
    """A figure in the terms of the criterion, with enough digits to tell it from a limit that it misses."""
    measure = condition.criterion.measure
    scale = 100 if measure == "fraction" else 1
    missed = [scale * at for at in condition.limits.values() if not np.isclose(at, value, 1e-9, 1e-12)]
    fewest = (
        1
        if measure == "fraction" or abs(value) >= 10 or not value
        else 2 - math.floor(math.log10(abs(value)))
    )
    places = next(
        (each for each in range(fewest, 8) if round(scale * value, each) not in missed), max(fewest, 8)
    )
    shown = round(scale * value, places)
    number = Formatted(shown, "f1" if measure == "fraction" and places == 1 else "")
    return phrase(f"acceptance.{measure}", sign="+" * (shown > 0 and measure != "level"), number=number)


def _reach(condition: Condition) -> Text | None:
    judged, measure = condition.judged, condition.criterion.measure
    if judged.upper is None:
        return None
    reach = judged.upper - judged.value
    number = Formatted(100 * reach, "f1") if measure == "fraction" else Formatted(reach, "s2")
    return phrase(f"acceptance.{measure}", sign="±", number=number)


def bounds_in_words(condition: Condition) -> Text | None:
    lower, upper = condition.judged.lower, condition.judged.upper
    if lower is None or upper is None:
        return None
    return phrase("conditions.period", start=in_words(lower, condition), end=in_words(upper, condition))


def _median(median: Median | None) -> Text | None:
    if median is None:
        return None
    return phrase(
        "acceptance.median" if median.count else "acceptance.given", value=median.value, count=median.count
    )


def tables(tested: Sequence[Tested]) -> list[Grid]:
    """One for each condition, with a row for each property. Those that fail are marked."""
    alike: dict[tuple[object, ...], list[tuple[Study[Measurements], Condition]]] = {}
    for study, found in tested:
        for each in found:
            alike.setdefault((each.lot, each.medium, each.temperature_c, each.time_h), []).append(
                (study, each)
            )
    grids = [table(pairs) for pairs in alike.values()]
    note = phrase("acceptance.note", confidence=tested[0][0].confidence)
    return [*grids[:-1], *(replace(last, note=note) for last in grids[-1:])]


def table(pairs: Sequence[tuple[Study[Measurements], Condition]]) -> Grid:
    columns = [
        Column(phrase("front.property"), None),
        *(
            Column(phrase(f"acceptance.column.{key}"))
            for key in ("unaged", "aged", "result", "bounds", "limit")
        ),
        Column(phrase("front.verdict"), "@verdict"),
    ]
    rows: list[list[Any]] = [
        [
            value_label(study),
            _median(each.unaged),
            _median(each.aged),
            in_words(each.judged.value, each),
            _reach(each),
            _limit(study, each),
            each.verdict,
        ]
        for study, each in pairs
    ]
    failed = [index for index, (_, each) in enumerate(pairs) if each.verdict == "fail"]
    return Grid(
        phrase("acceptance.caption.table", condition=pairs[0][1].label),
        columns,
        rows,
        failed,
        facts=[_facts(*each) for each in pairs],
    )


def _facts(study: Study[Measurements], condition: Condition) -> list[str]:
    own = f"properties.{study.subject.name}.parameters.conditions.{condition.number}"
    result = {"fraction": "change_fraction", "points": "change", "level": "aged_median"}[study.limit.measure]
    return ["", f"{own}.unaged_median", f"{own}.aged_median", f"{own}.{result}", "", "", f"{own}.verdict"]


def _limit(study: Study[Measurements], condition: Condition) -> Text | None:
    """A criterion's "above 25" says what fails. Beside a result it would read as what is asked for."""
    if condition.criterion.measure != "level":
        return brief_criterion(study)
    limits = condition.limits
    return phrase(
        f"acceptance.allowed.{condition.criterion.direction}", least=limits.get(-1), most=limits.get(1)
    )


def chart(study: Study[Measurements], found: Sequence[Condition]) -> Chart:
    """Every reading in the terms of the criterion, so that one pair of limits serves all the conditions."""
    measure = study.limit.measure
    scale = 100 if measure == "fraction" else 1
    layers: list[Layer] = []
    for at, each in enumerate(found):
        if len(before := _as_judged(each.unaged_readings, each)):
            layers.append(Points(_spread(at - 0.22, before), scale * before, phrase("chart.unaged"), -1))
        after = _as_judged(each.aged_readings, each)
        layers.append(Points(_spread(at + 0.05, after), scale * after, phrase("acceptance.chart.aged")))
        if each.judged.lower is not None and each.judged.upper is not None:
            layers.append(Curve([at + 0.25] * 2, [scale * each.judged.lower, scale * each.judged.upper]))
        layers.append(
            Points([at + 0.25], [scale * each.judged.value], phrase("acceptance.chart.result"), style="key")
        )
    layers += [
        Rule("y", scale * limit, phrase("acceptance.column.limit")) for limit in found[0].limits.values()
    ]
    is_named = len(found) <= _MOST_NAMED_ON_AXIS
    ticks = [(float(at), each.label if is_named else str(at + 1)) for at, each in enumerate(found)]
    return Chart(
        phrase(
            "acceptance.caption.chart" if is_named else "acceptance.caption.numbered",
            label=study.subject.label,
        ),
        Axis("", ticks=ticks, limits=(-0.5, len(found) - 0.5)),
        Axis(value_label(study) if measure == "level" else phrase(f"acceptance.chart.{measure}")),
        layers,
        "half" if len(found) <= _MOST_IN_HALF_A_PAGE else "full",
    )


def _as_judged(readings: Floats, condition: Condition) -> Floats:
    if condition.criterion.measure == "level" or condition.unaged is None:
        return readings
    start = condition.unaged.value
    return (readings - start) / (abs(start) if condition.criterion.measure == "fraction" else 1.0)


def _spread(at: float, readings: Floats) -> Floats:
    """A little apart, so that equal readings do not hide one another."""
    return at + 0.12 * ((np.arange(len(readings)) + 0.5) / len(readings) - 0.5)
