"""HTML into PDF/A-3u. It reads no file and no address, and anything that WeasyPrint logs is an error."""

import io
import logging
import threading
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from datetime import UTC, date, datetime
from typing import Any

from elastolife.report.fonts import only_our_fonts

SCHEME = "bundle:"
"""Starts the address of every picture or style sheet that a template may use."""

_LIBRARIES = "libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0"
_one_at_a_time = threading.Lock()


class RenderError(Exception):
    """The PDF would have lacked something."""


@dataclass(frozen=True)
class Attachment:
    name: str
    """ASCII, with an extension that tells its type."""
    content: bytes
    description: str
    relationship: str = "Source"


@dataclass(frozen=True)
class Draft:
    """A page of HTML with the pictures and style sheets that it names."""

    html: str
    resources: Mapping[str, tuple[str, bytes]]
    """The media type and content, by the name after `SCHEME`."""
    trial: str | None = None
    """The front page alone, to find out cheaply whether it fits."""


def typeset(drafts: Iterable[Draft], issued: date, attachments: Sequence[Attachment] = ()) -> bytes:
    """The first draft whose front page fits, or else the last.

    A front page fits when its element `front-end` stands on page 1, above the element `front-foot`.
    """
    with _one_at_a_time, only_our_fonts(), _nothing_logged():
        weasyprint = _weasyprint()
        fonts = weasyprint.text.fonts.FontConfiguration()

        def laid_out(html: str, draft: Draft) -> Any:
            fetcher = _fetcher(weasyprint, draft.resources)
            return weasyprint.HTML(string=html, url_fetcher=fetcher).render(font_config=fonts)

        for index, draft in enumerate(drafts):
            if index and draft.trial and not _front_fits(laid_out(draft.trial, draft).pages):
                continue
            if _front_fits((document := laid_out(draft.html, draft)).pages):
                break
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
        pdf: bytes = document.write_pdf(pdf_variant="pdf/a-3u")
    return pdf


def _weasyprint() -> Any:
    try:
        import weasyprint
    except OSError as error:
        raise RenderError(
            f"A system library for making PDFs is missing ({error}). On Debian or Ubuntu run: "
            f"sudo apt-get install {_LIBRARIES}. On macOS run: brew install pango."
        ) from error
    return weasyprint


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
