"""From a plan that has been read to the document of its report."""

from elastolife.assessment.assessed import assess
from elastolife.assessment.inputs import Inputs
from elastolife.evidence.packaging import Document, report_of


def report(inputs: Inputs, language: str | None = None, *, rows_only: bool = False) -> Document:
    """In `language`, or else in the plan's. With `rows_only`, only the rows in use will be embedded."""
    language = language or inputs.plan.spec.language
    return report_of(assess(inputs, language), language, rows_only=rows_only)
