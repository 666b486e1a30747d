"""A property's own part of a result, for the report and for the web page."""

from collections.abc import Sequence
from dataclasses import dataclass

from elastolife.assessment.assessed import Assessed
from elastolife.assessment.findings import Finding
from elastolife.report.blocks import Block, Gallery
from elastolife.report.property.exhibits import exhibits
from elastolife.report.property.summary import model_lines
from elastolife.report.provenance import how_read
from elastolife.wording import Text


@dataclass(frozen=True)
class Section:
    title: Text
    verdict: str | None
    facts: Sequence[tuple[Text, Text]]
    findings: Sequence[Finding]
    rows: Sequence[Sequence[Block]]
    read: Sequence[tuple[Text, Text]] = ()
    """How its data were read."""
    is_limiting: bool = False


def property_sections(assessment: Assessed, gallery: Gallery) -> list[Section]:
    workings = assessment.workings
    return [
        Section(
            outcome.label,
            "monitored" if outcome.is_monitored else outcome.verdict,
            list(model_lines(outcome, assessment.result.properties[name], workings.plan.spec.thermal_index)),
            outcome.findings,
            gallery.rows(exhibits(outcome, assessment.result.properties[name])),
            how_read(outcome.data.table.reading),
            outcome is (workings.limiting or workings.lowest_index),
        )
        for name, outcome in workings.outcomes.items()
    ]
