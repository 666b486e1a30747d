"""A report as a finished PDF."""

from datetime import date

from elastolife.assessment.assessing import workings_of
from elastolife.assessment.result import Assessment
from elastolife.report.document import render_report


def package(assessment: Assessment, language: str | None = None) -> bytes:
    """In `language`, or else in the plan's."""
    spec = workings_of(assessment).plan.spec
    return render_report(assessment, language or spec.language, spec.report.issued or date.today())
