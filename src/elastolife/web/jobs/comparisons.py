"""Vendors side by side, from uploaded plans, uploaded reports and reports of the archive."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import TYPE_CHECKING

from elastolife.problems import InputError, Problem, collecting
from elastolife.web.jobs.reports import Issuing, assessed
from elastolife.web.uploads import Submission

if TYPE_CHECKING:
    from elastolife.archive import Record
    from elastolife.assessment.assessed import Assessed
    from elastolife.comparison import Compared


@dataclass(frozen=True)
class Sources:
    archive: Path
    trust: Sequence[bytes]
    language: str | None
    """None for that of the first source."""
    archived: Sequence[str] = ()
    plans: Sequence[Submission] = ()
    reports: Mapping[str, bytes] = field(default_factory=dict)
    heading: Mapping[str, str] = field(default_factory=dict)
    """Who issues the comparison, by the keys of a plan's `report`."""


def _compared(sources: Sources) -> "tuple[Compared, str]":
    """With its language. The error lists the faults of every source."""
    from elastolife.archive import Archive
    from elastolife.comparison import Heading, compare
    from elastolife.comparison.compared import check_count

    check_count(len(sources.plans) + len(sources.reports) + len(sources.archived))
    problems: list[Problem] = []
    found = []
    for plan in sources.plans:
        with collecting(problems):
            assessment = assessed(plan, sources.language)
            found.append((assessment, assessment.plan.spec.language))
    for name, pdf in sources.reports.items():
        with collecting(problems):
            found.append(_from_pdf(name, pdf, sources))
    for ref in sources.archived:
        with collecting(problems):
            archive = Archive(sources.archive, create=True)
            found.append(_from_pdf(archive.show(ref).number or ref, archive.current_pdf(ref), sources))
    if problems:
        raise InputError(problems, sources.language or "en")
    language, heading = sources.language or found[0][1], Heading.model_validate(sources.heading)
    return compare([assessment for assessment, _ in found], language, heading), language


def _from_pdf(name: str, pdf: bytes, sources: Sources) -> "tuple[Assessed, str]":
    from elastolife.evidence.sources import verified_report

    found = verified_report(name, pdf, sources.trust, must_be_signed=False)
    return found.assessments[0], found.language


def result_json(sources: Sources) -> str:
    return _compared(sources)[0].result.to_json()


def result_html(sources: Sources) -> str:
    from elastolife.web.jobs.viewing import comparison_html

    return comparison_html(*_compared(sources))


def comparison_pdf(sources: Sources) -> tuple[str, bytes]:
    from elastolife.evidence.packaging import comparison_of

    document = comparison_of(*_compared(sources))
    return document.result.title, document.pdf()


def issue(sources: Sources, how: Issuing) -> "Record":
    from elastolife.evidence.packaging import comparison_of

    return how.issue(comparison_of(*_compared(sources)))
