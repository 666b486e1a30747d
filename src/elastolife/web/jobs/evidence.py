"""The verification of an uploaded PDF."""

from base64 import b64encode
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING, Any

from elastolife.archive import Archive
from elastolife.web.rendering import for_service

if TYPE_CHECKING:
    from elastolife.workflows import verify as workflow

_MOST_LINKED_BYTES = 10_000_000


@dataclass(frozen=True)
class FreshCopy:
    """As data: addresses, since the service stores nothing of a file that it verifies."""

    received_page: str
    fresh_page: str
    pdf: str | None
    """None if it is too large to stand in a page."""


@dataclass(frozen=True)
class Verified:
    found: dict[str, Any]
    """What `elastolife verify --json` prints."""
    lacks_signature: bool
    title: str | None = None
    sentence: str = ""
    """What the embedded files give."""
    changes: Sequence[str] = ()
    copy: FreshCopy | None = None


def verified(
    pdf: bytes,
    trust: Sequence[bytes],
    certificates: dict[str, bytes],
    language: str | None,
    archive: Archive | None = None,
    *,
    strict: bool = False,
    with_copy: bool = False,
) -> Verified:
    """`certificates` are files, by name, to trust beside the service's own."""
    from elastolife.evidence.certificates import read_trust
    from elastolife.wording import Wording
    from elastolife.workflows.verify import verify

    sent = [each for name, content in certificates.items() for each in read_trust(content, name)]
    done = verify(pdf, sent, trust, archive=archive, strict=strict)
    notes = tuple(replace(each, text=for_service(each.text)) for each in done.found.notes)
    found = replace(done.found, notes=notes)
    say, document = Wording(language or found.language), found.document
    if document is None or not found.hashes_match:
        return Verified(found.to_dict(say.language), done.lacks_signature)
    is_unconfirmed = found.status in ("recomputed", "unchecked") and found.can_be_redrawn
    return Verified(
        found.to_dict(say.language),
        done.lacks_signature,
        document.result.title,
        say.format_field(document.sentence),
        [say.format_field(each) for each in found.changes],
        _fresh_copy(pdf, done) if with_copy and is_unconfirmed else None,
    )


def _fresh_copy(received: bytes, done: "workflow.Verified") -> FreshCopy | None:
    from elastolife.evidence.pdf.pictures import front_page_png

    try:
        fresh = done.fresh_copy()
        pages = [_address("image/png", front_page_png(each)) for each in (received, fresh)]
    except Exception:  # The verification stands without the pictures, and says why pages cannot be drawn.
        return None
    link = _address("application/pdf", fresh) if len(fresh) <= _MOST_LINKED_BYTES else None
    return FreshCopy(pages[0], pages[1], link)


def _address(media_type: str, content: bytes) -> str:
    return f"data:{media_type};base64,{b64encode(content).decode()}"
