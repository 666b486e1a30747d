"""A property's lots side by side: in a sentence, a table and figures."""

from collections.abc import Iterator
from typing import Any

from elastolife.assessment.exhibits import (
    Axis,
    Chart,
    Column,
    Curve,
    Exhibit,
    Grid,
    Layer,
    Points,
    Rule,
    Span,
    Spans,
)
from elastolife.assessment.lots.result import POOLING_LEVEL, LotGroup, Lots
from elastolife.assessment.methods.shared.reading_charts import value_label
from elastolife.assessment.outcome import Outcome
from elastolife.assessment.readings import ageing_sign, initial_value, withdrawals
from elastolife.data.tables import Measurements
from elastolife.wording import Formatted, Text, phrase

_MOST_DRAWN = 8
"""Lots in one figure of readings, and such figures."""


def in_words(lots: Lots) -> Text:
    """How many lots the result speaks for, and how it came from them."""
    values: dict[str, Any] = {
        "count": len(lots.alone),
        "deciding": lots.deciding.names,
        "level": POOLING_LEVEL,
    }
    if lots.confounded_with:
        return phrase("lots.said.confounded", **values)
    if len(lots.groups) > 1 and lots.deciding.lower_h is None and any(each.lower_h for each in lots.groups):
        return phrase("lots.said.no_life", **values)
    if lots.test is None:
        return phrase("lots.said.apart", **values)
    key = "pooled" if len(lots.groups) == 1 else "worst" if len(lots.deciding.names) == 1 else "worst_pool"
    return phrase(f"lots.said.{key}", p_value=lots.test.p_value, **values)


def _listed(lots: Lots) -> list[LotGroup]:
    return [*lots.alone, *(each for each in lots.groups if len(each.names) > 1)]


def _label(group: LotGroup) -> Text:
    return phrase("lots.pool", lots=group.names) if len(group.names) > 1 else group.names[0]


def table(outcome: Outcome, longest_h: float | None = None) -> Grid | None:
    """A lot that was pooled has its own estimate and bound, and no shown life or verdict of its own."""
    lots = outcome.lots
    if lots is None or lots.confounded_with:
        return None
    columns = {"lot": Column(phrase("label.lot"), None)}
    if not outcome.index.stands_alone:
        columns |= {key: Column(phrase(key)) for key in ("table.estimate", "table.lower", "front.shown")}
    if outcome.index.required_c is not None:
        columns["index"] = Column(phrase("index.column.lower"), "temp_floor")
    if outcome.verdict:
        columns["verdict"] = Column(phrase("front.verdict"), "@verdict")
    rows = []
    for each in _listed(lots):
        is_judged = any(each.names == group.names for group in lots.groups)
        cells = {
            "lot": _label(each),
            "table.estimate": _life(each.life and each.life.estimate_h, "life", longest_h),
            "table.lower": _life(each.lower_h, "floor", longest_h),
            "front.shown": _life(each.shown_h if is_judged else None, "floor", longest_h),
            "index": each.index_lower_c,
            "verdict": each.verdict if is_judged else None,
        }
        rows.append([cells[key] for key in columns])
    marked = [index for index, each in enumerate(_listed(lots)) if each.names == lots.deciding.names]
    return Grid(phrase("lots.caption.table", label=outcome.label), [*columns.values()], rows, marked)


def _life(time_h: float | None, format: str, longest_h: float | None) -> Text:
    return Formatted(time_h, format, longest_h) if longest_h else Formatted(time_h, format)


def exhibits(outcome: Outcome) -> Iterator[Exhibit]:
    if outcome.lots is None or (grid := table(outcome)) is None:
        return
    yield grid
    spans = [
        Span(_label(each), each.life.estimate_h, each.life.lower_h, each.life.upper_h)
        for each in _listed(outcome.lots)
        if each.life
    ]
    if len(spans) > 1:
        yield Spans(phrase("lots.caption.lives"), spans, outcome.study.required_h)
    table_in_use = outcome.data.table.take(outcome.data.exclusion < 0)
    if (
        isinstance(table_in_use, Measurements)
        and not table_in_use.stresses
        and len(outcome.lots.alone) <= _MOST_DRAWN
    ):
        yield from (
            _oven_chart(outcome, outcome.lots, oven_c) for oven_c in table_in_use.ovens_c()[:_MOST_DRAWN]
        )


def _oven_chart(outcome: Outcome, lots: Lots, oven_c: float) -> Chart:
    layers: list[Layer] = []
    for series, lot in enumerate(lots.alone):
        time_h, mean = (each.tolist() for each in withdrawals(lot.study.table).at(oven_c))
        if time_h:
            if (initial := initial_value(lot.study)) is not None:
                time_h, mean = [0.0, *time_h], [initial, *mean]
            layers += [Points(time_h, mean, lot.names[0], series), Curve(time_h, mean, series=series)]
    study, initial = outcome.study, outcome.fit.parameters.get("initial") or initial_value(outcome.study)
    if initial is not None or study.limit.measure == "level":
        limit = study.limit.threshold(initial or 0.0, ageing_sign(study))
        layers.append(Rule("y", limit, phrase("chart.limit", value=limit)))
    time_axis = Axis(phrase("chart.ageing_time"), "time")
    return Chart(
        phrase("lots.caption.oven", oven_c=oven_c), time_axis, Axis(value_label(study)), layers, "half"
    )
