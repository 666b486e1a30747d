"""The tables of a comparison."""

import math
from collections.abc import Mapping, Sequence
from typing import Any

from elastolife.assessment.checks.screening import energy_kj_mol
from elastolife.assessment.criterion_wording import brief_criterion
from elastolife.assessment.exhibits import Column, Grid
from elastolife.assessment.outcome import Outcome
from elastolife.comparison import sentences
from elastolife.comparison.pairs import Match, flips_near_c
from elastolife.comparison.standings import Standings
from elastolife.comparison.vendors import Vendor
from elastolife.models.ratios import CROSSOVER_RANGE_C
from elastolife.report.comparison.charts import Labels
from elastolife.wording import Formatted, Text, phrase

_PLAIN_RATIOS = (1e-3, 1e3)
"""An end of an interval beyond these tells a reader only that it is far off."""


def _words(*keys: str) -> list[Column]:
    return [Column(phrase(key), None) for key in keys]


def interval(match: Match) -> Text | None:
    lower, upper = match.ratio.lower, match.ratio.upper
    if lower is None or upper is None:
        return None
    least, most = _PLAIN_RATIOS
    ends: list[Text] = [Formatted(lower, "s3"), Formatted(upper, "s3")]
    if 0 < lower < least < match.ratio.estimate:
        ends[0] = phrase("comparison.under", value=least)
    if match.ratio.estimate < most < upper < math.inf:
        ends[1] = phrase("comparison.over", value=most)
    return phrase("comparison.interval", lower=ends[0], upper=ends[1])


def pairs(standings: Standings, labels: Labels) -> Grid:
    columns = [
        *_words("comparison.column.a", "comparison.column.b"),
        Column(phrase("comparison.column.ratio"), "s3"),
        Column(phrase("comparison.column.interval", confidence=standings.joint_confidence)),
        *_words("comparison.column.outcome", "comparison.column.flip"),
    ]
    rows = [
        [
            labels[match.a],
            labels[match.b],
            match.ratio.estimate,
            interval(match),
            Formatted(match.outcome, "@comparison.outcome"),
            match.crossover
            and phrase(
                f"comparison.flips.{'first' if match.crossover.first_longer_above else 'second'}",
                at_c=round(match.crossover.temperature_c),
            ),
        ]
        for match in standings.matches
    ]
    marked = [index for index, match in enumerate(standings.matches) if match.ratio.excludes_one]
    caption = phrase("comparison.caption.pairs")
    if flips_near_c(*(vendor for vendor in standings.ranked if vendor.estimate_h)) is None:
        return Grid(caption, columns[:-1], [row[:-1] for row in rows], marked)
    note = phrase("comparison.flip_note", low_c=CROSSOVER_RANGE_C[0], high_c=CROSSOVER_RANGE_C[1])
    return Grid(caption, columns, rows, marked, note)


def of_property(standings: Standings, outcomes: Mapping[Vendor, Outcome], labels: Labels) -> Grid:
    columns = [
        *_words("label.vendor", "front.limit"),
        Column(phrase("table.energy"), "s3"),
        Column(phrase("table.estimate"), "life"),
        Column(phrase("table.lower"), "floor"),
        Column(phrase("table.upper"), "life"),
        Column(phrase("front.shown"), "floor"),
        Column(phrase("front.verdict"), "@verdict"),
    ]
    rows: list[Sequence[Any]] = []
    for vendor, outcome in outcomes.items():
        life = outcome.life
        rows.append(
            [
                labels[vendor] if vendor in standings.alike else phrase("data.marked", text=labels[vendor]),
                brief_criterion(outcome.study),
                energy_kj_mol(outcome.fit) if life else None,
                *(
                    (life.estimate_h, life.lower_h, life.upper_h)
                    if life
                    else (None, outcome.fit.lower_h, None)
                ),
                outcome.shown_h,
                outcome.verdict,
            ]
        )
    limiting = [
        index
        for index, (vendor, outcome) in enumerate(outcomes.items())
        if outcome is vendor.workings.limiting and len(vendor.judged) > 1
    ]
    caption = phrase(f"comparison.caption.property{'_marked' if limiting else ''}")
    has_unlike = any(vendor not in standings.alike for vendor in outcomes)
    return Grid(caption, columns, rows, limiting, phrase("comparison.unlike_note") if has_unlike else None)


def costs(standings: Standings, labels: Labels) -> Grid | None:
    if not any(vendor.spec.material.price for vendor in standings.ranked):
        return None
    columns = [
        *_words("label.vendor"),
        Column(phrase("comparison.column.price")),
        Column(phrase("front.shown"), "floor"),
        Column(phrase("comparison.column.cost")),
        Column(phrase("front.verdict"), "@verdict"),
    ]
    rows = [
        [
            labels[vendor],
            (price := vendor.spec.material.price)
            and sentences.money(Formatted(price.amount), price.currency),
            vendor.shown_h,
            sentences.cost(vendor),
            vendor.verdict,
        ]
        for vendor in standings.ranked
    ]
    marked = [index for index, vendor in enumerate(standings.ranked) if vendor is standings.cheapest]
    return Grid(phrase("comparison.caption.costs"), columns, rows, marked, phrase("comparison.cost_note"))
