"""The verification of an uploaded PDF."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any


@dataclass(frozen=True)
class Verified:
    found: dict[str, Any]
    """What `elastolife verify --json` prints."""
    title: str | None
    sentence: str
    """What the embedded files give."""
    lacks_signature: bool


def verified(
    pdf: bytes, trust: Sequence[bytes], certificates: dict[str, bytes], language: str | None
) -> Verified:
    """`certificates` are files, by name, to trust beside the service's own."""
    from elastolife.evidence.certificates import read_trust
    from elastolife.wording import Wording
    from elastolife.workflows.verify import verify

    sent = [each for name, content in certificates.items() for each in read_trust(content, name)]
    done = verify(pdf, sent, trust)
    found = done.found
    say, document = Wording(language or found.language), found.document
    if document is None or not found.hashes_match:
        return Verified(found.to_dict(say.language), None, "", done.lacks_signature)
    sentence = say.format_field(document.sentence)
    return Verified(found.to_dict(say.language), document.result.title, sentence, done.lacks_signature)
