"""PDFs from outside: verified, or taken into the archive."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

from elastolife.web.jobs.reports import Issuing

if TYPE_CHECKING:
    from elastolife.archive import Record


@dataclass(frozen=True)
class Verified:
    found: dict[str, Any]
    """What `elastolife verify --json` prints."""
    title: str | None
    sentence: str
    """What the embedded files give."""


def verified(
    pdf: bytes, trust: Sequence[bytes], certificates: dict[str, bytes], language: str | None
) -> Verified:
    """`certificates` are files, by name, to trust beside the service's own."""
    from elastolife.evidence.signatures import read_trust
    from elastolife.evidence.verifying import verify
    from elastolife.wording import Wording

    sent = [each for name, content in certificates.items() for each in read_trust(content, name)]
    found = verify(pdf, [*trust, *sent])
    say, document = Wording(language or found.language), found.document
    if document is None or not found.hashes_match:
        return Verified(found.to_dict(say.language), None, "")
    return Verified(found.to_dict(say.language), document.result.title, say.format_field(document.sentence))


def add(pdf: bytes, trust: Sequence[bytes], how: Issuing) -> "Record":
    from elastolife.archive import Archive

    return Archive(how.archive, create=True).add(pdf, issuer=how.issuer, trust=trust)
