"""An uploaded plan into its result, its PDF or an entry of the archive."""

from dataclasses import replace
from typing import TYPE_CHECKING

from elastolife.archive import Record
from elastolife.problems import InputError, Problem
from elastolife.web.uploads import Submission, Uploaded
from elastolife.workflows.issue import Issuing

if TYPE_CHECKING:
    from elastolife.assessment.inputs import Inputs


def warm_up() -> None:
    """Loads the libraries that a report needs, which takes longer than making one."""
    import weasyprint  # noqa: F401

    import elastolife.report.document  # noqa: F401


def loaded(submission: Submission) -> "Inputs":
    """A template is a program of sorts, so an upload may not bring one."""
    from elastolife.assessment.inputs import load

    try:
        inputs = load(submission.plan, Uploaded(submission.files))
    except InputError as error:
        raise InputError(map(_for_an_upload, error.problems), error.language) from None
    if inputs.plan.spec.report.templates:
        place = inputs.plan.document.place("report", "templates")
        raise InputError([Problem("uploaded_templates", place)], inputs.plan.spec.language)
    return inputs


def _for_an_upload(problem: Problem) -> Problem:
    return replace(problem, code="uploaded_templates") if problem.place.key == "report.templates" else problem


def result_json(submission: Submission, language: str | None) -> str:
    from elastolife.assessment.assessed import assess

    return assess(loaded(submission), language).result.to_json()


def report_pdf(submission: Submission, language: str | None) -> tuple[str, bytes]:
    """The title and the PDF, which is not signed: only what is issued is."""
    from elastolife.workflows.report import report

    inputs = loaded(submission)
    return inputs.plan.title, report(inputs, language).pdf()


def issue(submission: Submission, language: str | None, how: Issuing) -> Record:
    from elastolife.workflows.report import report

    return how.issue(report(loaded(submission), language))
