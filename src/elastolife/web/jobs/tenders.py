"""The work behind the Compare page: the reports are checked one by one, so that each fault has its file."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import TYPE_CHECKING

from elastolife.problems import InputError, refusal
from elastolife.web.jobs.comparisons import Sources, readers, terms_of
from elastolife.web.uploads import Submission
from elastolife.wording import Text, phrase

if TYPE_CHECKING:
    from elastolife.archive import Archive
    from elastolife.workflows.compare import Source


@dataclass(frozen=True)
class Bidder:
    given: str
    """The name of the file, or the ref in the archive."""
    name: str = ""
    standing: Text = ""
    """What its verification showed."""
    fault: InputError | None = None
    fields: Mapping[str, str] = field(default_factory=dict)
    """Its own terms, as the form holds them."""


@dataclass(frozen=True)
class TenderView:
    bidders: Sequence[Bidder]
    fields: Mapping[str, str]
    """What the form starts with."""
    result: str | None
    """None while a report is at fault, or while there is only one and no terms."""


def view(sources: Sources) -> TenderView:
    from elastolife.comparison.compared import MOST_VENDORS
    from elastolife.web.form.terms import fields_of
    from elastolife.web.jobs.result_html import comparison_html
    from elastolife.workflows.compare import compare

    bidders, read = [], []
    for given, reader in zip((*sources.reports, *sources.archived), readers(sources), strict=True):
        try:
            read.append(reader())
            bidders.append(_bidder(read[-1]))
        except InputError as error:
            bidders.append(Bidder(given, fault=error))
    terms, language, result = terms_of(sources.terms), sources.language or "en", None
    if len(read) == len(bidders) and (1 if terms else 2) <= len(read) <= MOST_VENDORS:
        result = comparison_html(compare(read, language, {}, terms), language)
    return TenderView(bidders, fields_of([each.assessment.plan for each in read]), result)


def _bidder(source: "Source") -> Bidder:
    from elastolife.web.form.terms import fields_of

    plan, found = source.assessment.plan, source.verification
    assert found is not None
    standing = phrase(f"tender.signature.{found.signature}", signer=found.signer)
    return Bidder(
        source.given, plan.spec.material.vendor or plan.spec.material.name, standing, None, fields_of([plan])
    )


def check_terms(terms: Submission) -> None:
    terms_of(terms)


def uploaded_terms(files: Mapping[str, bytes]) -> Submission:
    """Of several plans, the one that names the others. The PDF of an earlier comparison gives its terms."""
    from elastolife.web.uploads import is_yaml

    if len(files) == 1 and (content := next(iter(files.values()))).startswith(b"%PDF"):
        return _embedded_terms(content)
    sound, faults = [], []
    for name in filter(is_yaml, files):
        try:
            terms = terms_of(Submission(name, files))
            sound.append((len(terms.bundle.files) if terms else 0, name))
        except InputError as error:
            faults.append(error)
    if not sound:
        raise faults[0] if faults else refusal("terms_file_needed")
    return Submission(max(sound)[1], files)


def archived_terms(archive: "Archive", ref: str) -> Submission:
    return _embedded_terms(archive.get(ref))


def _embedded_terms(pdf: bytes) -> Submission:
    from elastolife.embedded.contents import Unreadable, contents_of, read_pdf

    try:
        contents = contents_of(read_pdf(pdf))
    except Unreadable:
        raise refusal("terms_file_needed") from None
    if (source := contents.manifest.terms) is None or contents.altered():
        raise refusal("terms_file_needed")
    terms = Submission(source.plan, contents.bundle(source))
    check_terms(terms)
    return terms
