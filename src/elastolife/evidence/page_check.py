"""Whether the pages are those that the result gives.

Drawing them again is the only check that confirms them, and it needs the same release and toolchain. All the
others can only show a change, as a forger may write a manifest too.
"""

from collections.abc import Callable, Iterator
from dataclasses import dataclass

from elastolife.embedded.contents import Contents
from elastolife.embedded.manifest import RESULT, Manifest, Seals
from elastolife.embedded.pdf import Pdf, pages_of, titles_of
from elastolife.evidence.front_page import Facts, Printed, facts_of, holds, printed_at, unmarked
from elastolife.evidence.front_page_1_0 import misnumbered_pages, printed_by_release_1_0
from elastolife.evidence.packaging import Document
from elastolife.evidence.pdf.matching import differences
from elastolife.evidence.pdf.overlays import overlaid_pages
from elastolife.evidence.pdf.seals import seals_of
from elastolife.evidence.printed_values import says
from elastolife.evidence.result_check import ResultCheck, detail_of
from elastolife.evidence.toolchain import build, installed_libraries, python_libraries
from elastolife.evidence.verification import Note, failure, note, some
from elastolife.report.text_engine import MissingLibrary, how_to_get_pango
from elastolife.version import __version__

_MOST_CONTRADICTIONS = 4
_MOST_ADDED_PAGES = 100


@dataclass(frozen=True)
class PageCheck:
    notes: tuple[Note, ...]
    match: bool | None
    """None when the pages were not drawn again."""


def check_pages(pdf: Pdf, contents: Contents, result: ResultCheck, *, is_vouched_for: bool) -> PageCheck:
    redraw = _redrawn(pdf, contents, result, is_vouched_for)
    if redraw.match:
        return redraw
    notes, seals, document = list(redraw.notes), contents.manifest.seals, result.document
    if not pdf.is_regular:
        notes.append(failure("irregular", "altered"))
    if seals:
        notes += _guarded(lambda: _seal_notes(pdf, seals), "seal_broken_elsewhere")
    if not is_vouched_for:
        notes += _guarded(lambda: _addition_notes(pdf), "added_to_document")
    if document and not document.has_own_templates and isinstance(result.stated, dict):
        facts = facts_of(document, result.stated)
        notes += _guarded(
            lambda: _front_notes(pdf, seals, document, facts, is_vouched_for), "front_unreadable"
        )
    return PageCheck(tuple(notes), redraw.match)


def _guarded(check: Callable[[], Iterator[Note]], code: str) -> list[Note]:
    try:
        return list(check())
    except Exception:  # Any shape that our own files do not have is a change.
        return [failure(code, "altered")]


def _redrawn(pdf: Pdf, contents: Contents, result: ResultCheck, is_vouched_for: bool) -> PageCheck:
    document, manifest = result.document, contents.manifest
    if document is None or result.corrections:
        return PageCheck((), None)
    if document.has_own_templates:
        code = "custom_template"
        return PageCheck((note(code, "unchecked") if is_vouched_for else failure(code, "unchecked"),), None)
    try:
        ours = Pdf(document.drawn(manifest, contents.files))
    except Exception as error:
        is_lack = isinstance(error, MissingLibrary)
        detail = how_to_get_pango() if is_lack else detail_of(error, document.language)
        if is_vouched_for or not _is_of_this_release(manifest):
            return PageCheck((note("cannot_draw", "unchecked", detail=detail),), None)
        return PageCheck((failure("cannot_draw", "unchecked", detail=detail),), None)
    if not (pages := differences(ours, pdf)):
        return PageCheck((note("pages_match", "checked", count=len(pages_of(ours))),), True)
    # Another processor's arithmetic shows in a result's last digits, and can move a curve.
    is_from_here = (
        _is_of_this_release(manifest)
        and manifest.libraries == installed_libraries()
        and contents.files[RESULT] == document.result.to_json().encode()
    )
    if not is_from_here:
        return PageCheck((note("other_toolchain", "unchecked"),), False)
    code, values = ("document_differs", {}) if pages == [0] else ("pages_differ", {"pages": some(pages)})
    told = note(code, "unchecked", **values) if is_vouched_for else failure(code, "altered", **values)
    return PageCheck((told,) * (pdf.is_regular or pages != [0]), False)


def _is_of_this_release(manifest: Manifest) -> bool:
    is_ours = (manifest.version, manifest.build) == (__version__, build())
    return is_ours and python_libraries().items() <= manifest.libraries.items()


def _seal_notes(pdf: Pdf, seals: Seals) -> Iterator[Note]:
    if len(pages_of(pdf)) > len(seals.pages) + _MOST_ADDED_PAGES:
        raise ValueError("too many pages to hash")
    pages, document = seals_of(pdf)
    count = max(len(pages), len(seals.pages))
    if broken := [n for n in range(1, count + 1) if pages[n - 1 : n] != list(seals.pages[n - 1 : n])]:
        yield failure("seal_broken", "altered", pages=some(broken))
    elif document != seals.document:
        yield failure("seal_broken_elsewhere", "altered")
    else:
        yield note("seals_intact", "checked", count=count)


def _addition_notes(pdf: Pdf) -> Iterator[Note]:
    """An update appended to a file leaves the original in place, to be compared with."""
    pages = overlaid_pages(pdf)
    if not pages and pdf.is_regular and len(pdf.revision_ends) > 1:
        pages = differences(pdf.revision(pdf.revision_ends[0]), pdf)
    if pages == [0]:
        yield failure("added_to_document", "altered")
    elif pages:
        yield failure("added_to_pages", "altered", pages=some(pages))


def _front_notes(
    pdf: Pdf, seals: Seals | None, document: Document, facts: Facts, is_vouched_for: bool
) -> Iterator[Note]:
    if seals:
        printed = printed_at(pdf, seals.facts)
    else:
        if pages := misnumbered_pages(pdf):
            yield failure("pages_out_of_place", "altered", pages=some(pages))
        printed = printed_by_release_1_0(pdf, document.kind, facts)
        info, xmp = titles_of(pdf)
        titles = [str(info.get("/Title")), *(text for tag, text in xmp if tag.endswith("title"))]
        if not all(says(title, "title", facts["title"]) for title in titles):
            yield failure("added_to_document", "altered")
    verdicts = [(each, holds(each, facts)) for each in printed]
    wrong = [each for each, verdict in verdicts if verdict is False]
    unknown = [each.path for each, verdict in verdicts if verdict is None]
    unknown += unmarked(document.kind, printed, facts)
    yield from (_contradiction(each) for each in wrong[:_MOST_CONTRADICTIONS])
    if unknown and not wrong:
        code, fields = "front_unknown", some(unknown)
        yield (
            note(code, "unchecked", fields=fields)
            if is_vouched_for
            else failure(code, "unchecked", fields=fields)
        )
    elif not wrong:
        yield note("front_agrees", "checked")


def _contradiction(printed: Printed) -> Note:
    if not printed.text.strip():
        return failure("front_hides", "altered", field=printed.path[:100])
    return failure("front_differs", "altered", field=printed.path[:100], text=printed.text[:120])
