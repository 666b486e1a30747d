"""HTML into PDF/A-3u. It reads no file and no address, and anything that WeasyPrint logs is an error."""

import hashlib
import io
import logging
import threading
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from datetime import UTC, date, datetime
from functools import cache, partial
from typing import Any

from elastolife.report.fonts import files_for
from elastolife.report.text_engine import RenderError, font_configuration, load_weasyprint

SCHEME = "bundle:"
"""Starts the address of every picture or style sheet that a template may use."""

_PT_PER_PX = 0.75
_STUB = 0.33
"""Of the page's height, its top margin included."""
_one_at_a_time = threading.Lock()


@dataclass(frozen=True)
class Marked:
    """The text of an element that has the attribute `data-fact`."""

    fact: str
    page: int
    box: tuple[float, float, float, float]
    """Left, bottom, right and top, in points from the page's lower left corner."""


@dataclass(frozen=True)
class Attachment:
    name: str
    """ASCII, with an extension that tells its type."""
    content: bytes
    description: str
    relationship: str = "Source"
    rewrite: Callable[[bytes, Sequence[Marked]], bytes] | None = None
    """For a file that describes the pages. It takes a proof of the PDF, and gives the final content."""


@dataclass(frozen=True)
class Draft:
    """A page of HTML with the pictures and style sheets that it names."""

    html: str
    resources: Mapping[str, tuple[str, bytes]]
    """The media type and content, by the name after `SCHEME`."""
    trial: str | None = None
    """The front page alone, to find out cheaply whether it fits."""
    is_tagged: bool = True
    """For screen readers. Tags ask more of the HTML than a laboratory's own templates may give."""


def typeset(drafts: Iterable[Draft], issued: date, attachments: Sequence[Attachment] = ()) -> bytes:
    """The first draft whose front page fits, or else the last.

    A front page fits when its element `front-end` stands on page 1, above the element `front-foot`.
    """
    with _one_at_a_time, _nothing_logged():
        weasyprint, fonts_from = load_weasyprint(), cache(font_configuration)

        def laid_out(html: str, draft: Draft) -> Any:
            figures = (content.decode() for kind, content in draft.resources.values() if "svg" in kind)
            fonts = fonts_from(files_for("".join([draft.html, *figures])))
            fetcher = _fetcher(weasyprint, draft.resources)
            return weasyprint.HTML(string=html, url_fetcher=fetcher).render(font_config=fonts)

        for index, draft in enumerate(drafts):
            if index and draft.trial and not _front_fits(laid_out(draft.trial, draft).pages):
                continue
            if _front_fits((document := laid_out(draft.html, draft)).pages):
                break
        if _ends_in_a_stub(document.pages):
            closer = laid_out(draft.html.replace("<body>", '<body class="closer">', 1), draft)
            document = closer if len(closer.pages) < len(document.pages) else document
        stamp = datetime(issued.year, issued.month, issued.day, tzinfo=UTC)
        document.metadata.created = document.metadata.modified = f"{issued.isoformat()}T00:00:00Z"
        # A <link rel="attachment"> in a laboratory's template has no place in the evidence.
        document.metadata.attachments = [
            weasyprint.Attachment(
                file_obj=io.BytesIO(each.content),
                name=each.name,
                description=each.description,
                created=stamp,
                modified=stamp,
                relationship=each.relationship,
            )
            for each in attachments
        ]
        pdf: bytes = document.write_pdf(
            pdf_variant="pdf/a-3u", pdf_tags=draft.is_tagged, finisher=partial(_rewrite, attachments)
        )
    return pdf


def _rewrite(attachments: Sequence[Attachment], document: Any, pdf: Any) -> None:
    """WeasyPrint calls this when every object exists and none has been written."""
    for attachment in attachments:
        if attachment.rewrite:
            content = attachment.rewrite(_proof(pdf), list(_marked(document.pages)))
            stream = next(
                each for each in pdf.objects if getattr(each, "stream", None) == [attachment.content]
            )
            checksum = hashlib.md5(content, usedforsecurity=False).hexdigest()
            stream.stream = [content]
            stream.extra["Params"].update(CheckSum=f"<{checksum}>", Size=len(content))


def _proof(pdf: Any) -> bytes:
    """The objects that make the pages. It has no index, tags or attachments, which would only take time."""
    left_out = ("/StructElem", "/StructTreeRoot", "/EmbeddedFile")
    objects = [
        each.indirect
        for each in pdf.objects
        if each.free != "f"
        and (each if isinstance(each, dict) else getattr(each, "extra", {})).get("Type") not in left_out
    ]
    trailer = b"xref\ntrailer <</Size %d/Root %b/Info %b>>" % (
        len(pdf.objects),
        pdf.catalog.reference,
        pdf.info.data,
    )
    return b"\n".join([b"%PDF-1.7", *objects, trailer])


def _marked(pages: Sequence[Any]) -> Iterator[Marked]:
    for number, page in enumerate(pages, 1):
        lines: dict[Any, list[Any]] = {}
        for box in page._page_box.descendants():
            if box.element is not None and box.element.get("data-fact"):
                lines.setdefault(box.element, []).extend(
                    each for each in box.descendants() if getattr(each, "text", "").strip()
                )
        for element, texts in lines.items():
            xs = [x for each in texts for x in (each.position_x, each.position_x + each.width)]
            ys = [page.height - y for each in texts for y in (each.position_y, each.position_y + each.height)]
            if texts:
                left, bottom, right, top = (
                    round(_PT_PER_PX * pick(each), 1) for pick in (min, max) for each in (xs, ys)
                )
                yield Marked(element.get("data-fact"), number, (left, bottom, right, top))


def _ends_in_a_stub(pages: Sequence[Any]) -> bool:
    """Whether the last page holds so little that closer setting of the pages before it may take that in."""
    last = pages[-1]
    filled = last.anchors["end"][1] / last.height if "end" in last.anchors else 1.0
    return len(pages) > 2 and filled < min(_STUB, 0.1 * len(pages))


def _front_fits(pages: Sequence[Any]) -> bool:
    anchors = pages[0].anchors
    if "front-end" not in anchors:
        return not any("front-end" in page.anchors for page in pages)
    return "front-foot" not in anchors or anchors["front-end"][1] <= anchors["front-foot"][1]


def _fetcher(weasyprint: Any, resources: Mapping[str, tuple[str, bytes]]) -> Any:
    class BundleOnly(weasyprint.URLFetcher):  # type: ignore[misc]
        def fetch(self, url: str, headers: object = None) -> Any:
            if not url.startswith(SCHEME) or url.removeprefix(SCHEME) not in resources:
                raise ValueError("a report may use only its own figures, style sheets and logo")
            media_type, content = resources[url.removeprefix(SCHEME)]
            return weasyprint.urls.URLFetcherResponse(url, content, {"Content-Type": media_type})

    return BundleOnly()


@contextmanager
def _nothing_logged() -> Iterator[None]:
    """WeasyPrint logs a missing glyph or a lost figure and carries on."""
    messages: list[str] = []

    class Keep(logging.Handler):
        def emit(self, record: logging.LogRecord) -> None:
            messages.append(record.getMessage())

    logger, handler = logging.getLogger("weasyprint"), Keep(logging.WARNING)
    logger.addHandler(handler)
    try:
        yield
    finally:
        logger.removeHandler(handler)
    if messages:
        raise RenderError("; ".join(dict.fromkeys(messages)))
