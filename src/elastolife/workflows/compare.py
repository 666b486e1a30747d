"""Comparing vendors from their plans, their report PDFs or their reports in the archive."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any, Literal

from elastolife import comparison
from elastolife.archive import Archive
from elastolife.assessment.assessed import Assessed, assess
from elastolife.assessment.inputs import Inputs
from elastolife.comparison.compared import agreed, bidder_sheets, check_count
from elastolife.comparison.terms.loading import Terms
from elastolife.evidence.folders import safe_name
from elastolife.evidence.packaging import Document, comparison_of
from elastolife.evidence.sources import verified_report
from elastolife.plan.draft import lacking_to_issue
from elastolife.problems import InputError, refusal

if TYPE_CHECKING:
    from elastolife.evidence.verification import Verification

_FROM_PLANS = ("laboratory", "prepared_by", "approved_by")


@dataclass(frozen=True)
class Source:
    """One vendor's assessment, and where it came from."""

    given: str
    """The name under which the user gave it."""
    kind: Literal["plan", "pdf", "archived"]
    assessment: Assessed
    verification: "Verification | None" = None

    @property
    def language(self) -> str:
        return self.verification.language if self.verification else self.assessment.plan.spec.language


def from_plan(name: str, inputs: Inputs, language: str | None) -> Source:
    return Source(name, "plan", assess(inputs, language))


def from_pdf(name: str, pdf: bytes, trust: Sequence[bytes], *, must_be_signed: bool = False) -> Source:
    found = verified_report(name, pdf, trust, must_be_signed=must_be_signed)
    return Source(name, "pdf", found.assessments[0], found)


def from_archive(
    name: str, archive: Archive, trust: Sequence[bytes], *, must_be_signed: bool = False
) -> Source:
    """`name` is a number or a ref. A fault is reported under the report's number."""
    pdf, number = archive.current_pdf(name), archive.show(name).number
    found = verified_report(
        number or name, pdf, trust, must_be_signed=must_be_signed, issued_here=archive.vouches_for(pdf)
    )
    return Source(name, "archived", found.assessments[0], found)


def read_all(readers: Sequence[Callable[[], Source]], *, has_terms: bool = False) -> list[Source]:
    """Calls each reader. The error lists the faults of every source."""
    check_count(len(readers), has_terms=has_terms)
    sources, errors = [], []
    for read in readers:
        try:
            sources.append(read())
        except InputError as error:
            errors.append(error)
    if errors:
        raise InputError([each for error in errors for each in error.problems], errors[0].language)
    return sources


def heading(typed: Mapping[str, Any], sources: Sequence[Source], *, issuing: bool) -> comparison.Heading:
    """Whoever holds all the plans speaks for the laboratory in them. Whoever holds only reports does not."""
    shared = {}
    if all(each.kind == "plan" for each in sources):
        reports = [each.assessment.plan.spec.report for each in sources]
        shared = {key: agreed(getattr(report, key) for report in reports) for key in _FROM_PLANS}
    made = comparison.Heading(**{**shared, **typed})
    if issuing and lacking_to_issue(made):
        raise refusal("comparison_is_draft")
    return made


def compare(
    sources: Sequence[Source],
    language: str,
    typed: Mapping[str, Any],
    terms: Terms | None = None,
    *,
    issuing: bool = False,
) -> comparison.Compared:
    """`typed` holds the keys of the heading that the user gave."""
    assessments = [each.assessment for each in sources]
    return comparison.compare(assessments, language, heading(typed, sources, issuing=issuing), terms)


def sheets(compared: comparison.Compared, language: str) -> dict[str, Document]:
    """One document for each bidder, by a file name that is safe to write."""
    pairs = zip(compared.result.sources, bidder_sheets(compared, language), strict=True)
    return {
        safe_name(f"{place}-{source.vendor[:40]}.pdf"): comparison_of(sheet, language)
        for place, (source, sheet) in enumerate(pairs, 1)
    }
