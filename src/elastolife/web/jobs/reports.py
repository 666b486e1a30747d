"""An uploaded plan into its result, its PDF or an entry of the archive."""

from dataclasses import dataclass, replace
from pathlib import Path
from typing import TYPE_CHECKING

from elastolife.archive import Archive, Record
from elastolife.problems import InputError, Problem
from elastolife.web.uploads import Submission, Uploaded

if TYPE_CHECKING:
    from elastolife.assessment.assessed import Assessed
    from elastolife.assessment.inputs import Inputs
    from elastolife.evidence.packaging import Document
    from elastolife.evidence.signing import Key


@dataclass(frozen=True)
class Issuing:
    archive: Path
    issuer: str
    key: "Key | None"
    idempotency_key: str | None

    def issue(self, document: "Document") -> Record:
        archive = Archive(self.archive, create=True)
        return archive.issue(document, issuer=self.issuer, key=self.key, idempotency_key=self.idempotency_key)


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


def assessed(submission: Submission, language: str | None) -> "Assessed":
    from elastolife.assessment.assessed import assess

    return assess(loaded(submission), language)


def result_json(submission: Submission, language: str | None) -> str:
    return assessed(submission, language).result.to_json()


def report_pdf(submission: Submission, language: str | None) -> tuple[str, bytes]:
    """The title and the PDF, which is not signed: only what is issued is."""
    from elastolife.evidence.packaging import package

    assessment = assessed(submission, language)
    return assessment.result.title, package(assessment, language)


def issue(submission: Submission, language: str | None, how: Issuing) -> Record:
    from elastolife.evidence.packaging import report_of

    return how.issue(report_of(assessed(submission, language), language))
