"""The vendors side by side where the result is no life: an acceptance test, or a thermal index."""

from collections.abc import Hashable, Iterator, Mapping
from dataclasses import replace
from typing import Any

from elastolife.assessment.exhibits import Column, Grid
from elastolife.assessment.lot_check import judging
from elastolife.assessment.methods.acceptance import exhibits as acceptance
from elastolife.assessment.methods.acceptance.conditions import Condition, conditions, deciding
from elastolife.assessment.outcome import Outcome
from elastolife.comparison.likeness import ageing_of, by_property
from elastolife.comparison.standings import Standings
from elastolife.comparison.vendors import Vendor
from elastolife.plan.methods import ACCEPTANCE
from elastolife.report.comparison.charts import Labels
from elastolife.report.property import thermal_index
from elastolife.wording import Text, phrase

_MOST_COLUMNS = 5


def result_in_words(vendor: Vendor) -> Text:
    """For the vendor's row on page 1."""
    workings = vendor.workings
    failed = [each.label for each in workings.accepted if each.own_verdict != "pass"]
    if workings.inputs.qualified and not failed:
        return judging.sentence(workings.lot_checks)
    if workings.indexed and not failed:
        return phrase(
            "comparison.result.index" if vendor.index_c is not None else "comparison.result.no_index",
            index_c=vendor.index_c,
        )
    return phrase("comparison.result.outside" if failed else "comparison.result.within", failed=failed)


def overview(standings: Standings, labels: Labels) -> Grid | None:
    """Every acceptance result, with a column for each vendor. Of several lots, the worst stands."""
    vendors = [vendor for vendor in standings.alike if vendor.workings.accepted]
    if not 0 < len(vendors) <= _MOST_COLUMNS:
        return None
    rows: list[list[Any]] = []
    for outcomes in by_property(vendors):
        alike: dict[Hashable, dict[Vendor, list[Condition]]] = {}
        for vendor, found in _conditions(outcomes):
            alike.setdefault(ageing_of(found), {}).setdefault(vendor, []).append(found)
        for of_vendors in alike.values():
            worst = {vendor: deciding(found) for vendor, found in of_vendors.items()}
            label, ageing = (
                next(iter(outcomes.values())).label,
                replace(next(iter(worst.values())), lot="").label,
            )
            rows.append(
                [label, ageing, *(_cell(worst[vendor]) if vendor in worst else None for vendor in vendors)]
            )
    columns = [
        Column(phrase("front.property"), None),
        Column(phrase("acceptance.column.condition"), None),
        *(Column(labels[vendor]) for vendor in vendors),
    ]
    return Grid(
        phrase("comparison.caption.acceptance"), columns, rows, note=phrase("comparison.outside_note")
    )


def _conditions(outcomes: Mapping[Vendor, Outcome]) -> Iterator[tuple[Vendor, Condition]]:
    for vendor, outcome in outcomes.items():
        if outcome.method == ACCEPTANCE:
            yield from ((vendor, each) for each in conditions(outcome.study))


def _cell(condition: Condition) -> Text:
    words = acceptance.in_words(condition.judged.value, condition)
    return phrase("comparison.outside", result=words) if condition.verdict == "fail" else words


def of_property(standings: Standings, outcomes: Mapping[Vendor, Outcome], labels: Labels) -> Grid | None:
    """In place of the table of lives, where no vendor has one."""
    named: dict[Vendor, Text] = {
        vendor: labels[vendor] if vendor in standings.alike else phrase("data.marked", text=labels[vendor])
        for vendor in outcomes
    }
    note = None if all(vendor in standings.alike for vendor in outcomes) else phrase("comparison.unlike_note")
    if all(each.index.stands_alone for each in outcomes.values()):
        grid, first = thermal_index.table([*outcomes.values()]), [*named.values()]
    elif all(each.method == ACCEPTANCE for each in outcomes.values()) and (found := [*_conditions(outcomes)]):
        grid = acceptance.table([(outcomes[vendor].study, each) for vendor, each in found])
        grid = replace(grid, caption=phrase("comparison.caption.acceptance"))
        first = [
            phrase("comparison.result.of", name=named[vendor], condition=each.label) for vendor, each in found
        ]
    else:
        return None
    return replace(
        grid,
        columns=[Column(phrase("label.vendor"), None), *grid.columns[1:]],
        rows=[[label, *row[1:]] for label, row in zip(first, grid.rows, strict=True)],
        note=note,
        facts=(),
    )
