"""The short report of a plan that holds acceptance tests and nothing else."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from elastolife.assessment.exhibits import Column, Exhibit, Grid
from elastolife.assessment.findings import Finding
from elastolife.assessment.methods.acceptance import exhibits
from elastolife.assessment.methods.acceptance.conditions import conditions
from elastolife.assessment.methods.shared.reading_charts import value_label
from elastolife.assessment.outcome import Outcome
from elastolife.assessment.workings import Workings
from elastolife.report import lot_check
from elastolife.report.blocks import Block, Gallery
from elastolife.report.property.data_listing import MOST_ROWS, listing
from elastolife.report.provenance import how_read
from elastolife.wording import Formatted, Text, phrase


@dataclass(frozen=True)
class ShortReport:
    figures: Sequence[Sequence[Block]]
    findings: Sequence[tuple[Text, Finding]]
    readings: Sequence[Sequence[Block]]
    read: Sequence[tuple[Text, Sequence[tuple[Text, Text]]]]
    """Where each property's limit came from, and how its data were read."""


def is_short(workings: Workings) -> bool:
    return len(workings.accepted) == len(workings.outcomes)


def short_report(workings: Workings, gallery: Gallery) -> ShortReport:
    outcomes = workings.accepted
    charts = [exhibits.chart(each.study, found) for each in outcomes if (found := conditions(each.study))]
    return ShortReport(
        figures=gallery.rows([*lot_check.charts(workings), *charts]),
        findings=[(each.label, found) for each in outcomes for found in each.findings],
        readings=gallery.rows(list(_readings(outcomes))),
        read=[(each.label, [*_sources(each)]) for each in outcomes],
    )


def _sources(outcome: Outcome) -> Iterator[tuple[Text, Text]]:
    subject = outcome.study.subject
    if subject.limit:
        standard = phrase("acceptance.standard", standard=subject.limit_standard, basis=subject.limit.basis)
        yield phrase("criterion.source"), standard
    yield from how_read(outcome.data.table.reading)


def _readings(outcomes: Sequence[Outcome]) -> Iterator[Exhibit]:
    """One table for all. A property that has rows which it would not show gets the usual listing."""
    rows = []
    for outcome in outcomes:
        found = conditions(outcome.study)
        if len(outcome.study.excluded) or len(outcome.data.table) > MOST_ROWS or not found:
            yield from listing(outcome)
            continue
        for each in found:
            before, after = (
                Formatted(side.tolist() or None) for side in (each.unaged_readings, each.aged_readings)
            )
            rows.append([value_label(outcome.study), each.label, before, after])
    keys = ("front.property", *(f"acceptance.column.{key}" for key in ("condition", "unaged", "aged")))
    if rows:
        yield Grid(phrase("acceptance.caption.readings"), [Column(phrase(key), None) for key in keys], rows)
