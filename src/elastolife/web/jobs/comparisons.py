"""Vendors side by side, from uploaded plans, uploaded reports and reports of the archive."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import TYPE_CHECKING

from elastolife.problems import InputError, Problem, collecting
from elastolife.web.jobs.reports import Issuing, assessed
from elastolife.web.uploads import Submission

if TYPE_CHECKING:
    from elastolife.assessment.comparison import Comparison
    from elastolife.assessment.result import Assessment
    from elastolife.evidence.archive import Record


@dataclass(frozen=True)
class Sources:
    archive: Path
    trust: Sequence[bytes]
    language: str
    archived: Sequence[str] = ()
    plans: Sequence[Submission] = ()
    reports: Mapping[str, bytes] = field(default_factory=dict)
    heading: Mapping[str, str] = field(default_factory=dict)
    """Who issues the comparison, by the keys of a plan's `report`."""


def _compared(sources: Sources) -> "Comparison":
    """The error lists the faults of every source."""
    from elastolife.assessment.comparison import Heading, compare
    from elastolife.assessment.comparison.comparing import check_count
    from elastolife.evidence.archive import Archive
    from elastolife.evidence.sources import current_pdf

    check_count(len(sources.plans) + len(sources.reports) + len(sources.archived))
    problems: list[Problem] = []
    found = []
    for plan in sources.plans:
        with collecting(problems):
            found.append(assessed(plan, sources.language))
    for name, pdf in sources.reports.items():
        with collecting(problems):
            found.append(_from_pdf(name, pdf, sources))
    for ref in sources.archived:
        with collecting(problems):
            archive = Archive(sources.archive, create=True)
            found.append(_from_pdf(archive.show(ref).number or ref, current_pdf(archive, ref), sources))
    if problems:
        raise InputError(problems, sources.language)
    return compare(found, sources.language, Heading.model_validate(sources.heading))


def _from_pdf(name: str, pdf: bytes, sources: Sources) -> "Assessment":
    from elastolife.evidence.sources import verified_report

    assessment = verified_report(name, pdf, sources.trust, must_be_signed=False).assessment
    assert assessment is not None
    return assessment


def result_json(sources: Sources) -> str:
    return _compared(sources).to_json()


def result_html(sources: Sources) -> str:
    from elastolife.web.jobs.viewing import comparison_html

    return comparison_html(_compared(sources), sources.language)


def comparison_pdf(sources: Sources) -> tuple[str, bytes]:
    from elastolife.evidence.packaging import package_comparison

    comparison = _compared(sources)
    return comparison.title, package_comparison(comparison, sources.language)


def issue(sources: Sources, how: Issuing) -> "Record":
    from elastolife.evidence.packaging import comparison_of

    return how.issue(comparison_of(_compared(sources), sources.language))
