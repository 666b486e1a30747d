"""Vendors side by side, from uploaded plans, uploaded reports and reports of the archive."""

import io
import zipfile
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from datetime import date
from functools import lru_cache, partial
from typing import TYPE_CHECKING

from elastolife.archive import Archive
from elastolife.web.jobs.reports import loaded
from elastolife.web.uploads import Submission, Uploaded
from elastolife.workflows.issue import Issuing

if TYPE_CHECKING:
    from elastolife.archive import Record
    from elastolife.comparison import Compared
    from elastolife.comparison.terms.loading import Terms
    from elastolife.workflows.compare import Source

_MOST_REMEMBERED_BYTES = 1_000_000


@dataclass(frozen=True)
class Sources:
    archive: Archive
    trust: Sequence[bytes]
    language: str | None
    """None for that of the first source."""
    archived: Sequence[str] = ()
    plans: Sequence[Submission] = ()
    reports: Mapping[str, bytes] = field(default_factory=dict)
    heading: Mapping[str, str] = field(default_factory=dict)
    """Who issues the comparison, by the keys of a plan's `report`."""
    terms: Submission | None = None


def terms_of(submission: Submission | None) -> "Terms | None":
    from elastolife.comparison.terms.loading import read_terms

    return read_terms(submission.plan, Uploaded(submission.files)) if submission else None


def readers(sources: Sources) -> "list[Callable[[], Source]]":
    """For the plans, then the uploaded reports, then those of the archive."""
    from elastolife.workflows.compare import from_archive

    return [
        *(partial(_from_plan, plan, sources.language) for plan in sources.plans),
        *(partial(_from_pdf, name, pdf, tuple(sources.trust)) for name, pdf in sources.reports.items()),
        *(partial(from_archive, ref, sources.archive, sources.trust) for ref in sources.archived),
    ]


def _compared(sources: Sources, *, issuing: bool = False) -> "tuple[Compared, str]":
    """With its language."""
    from elastolife.workflows.compare import compare, read_all

    terms = terms_of(sources.terms)
    read = read_all(readers(sources), has_terms=terms is not None)
    language = sources.language or read[0].language
    return compare(read, language, sources.heading, terms, issuing=issuing), language


def _from_pdf(name: str, pdf: bytes, trust: tuple[bytes, ...]) -> "Source":
    """Verifying takes seconds, and a buyer tries one set of terms after another on the same reports."""
    verified = _verified if len(pdf) <= _MOST_REMEMBERED_BYTES else _verified.__wrapped__
    return verified(name, pdf, trust, date.today())


@lru_cache(maxsize=26)
def _verified(name: str, pdf: bytes, trust: tuple[bytes, ...], _day: date) -> "Source":
    """Remembered for the day only, as a certificate may expire."""
    from elastolife.workflows.compare import from_pdf

    return from_pdf(name, pdf, trust)


def _from_plan(submission: Submission, language: str | None) -> "Source":
    from elastolife.workflows.compare import from_plan

    return from_plan(submission.plan, loaded(submission), language)


def result_json(sources: Sources) -> str:
    return _compared(sources)[0].result.to_json()


def result_html(sources: Sources) -> str:
    from elastolife.web.jobs.result_html import comparison_html

    return comparison_html(*_compared(sources))


def comparison_pdf(sources: Sources) -> tuple[str, bytes]:
    from elastolife.evidence.packaging import comparison_of

    document = comparison_of(*_compared(sources))
    return document.result.title, document.pdf()


def sheets_zip(sources: Sources) -> bytes:
    from elastolife.workflows.compare import sheets

    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w") as packed:
        for name, document in sheets(*_compared(sources)).items():
            packed.writestr(name, document.pdf())
    return buffer.getvalue()


def issue(sources: Sources, how: Issuing) -> "Record":
    from elastolife.evidence.packaging import comparison_of

    return how.issue(comparison_of(*_compared(sources, issuing=True)))
