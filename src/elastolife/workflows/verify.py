"""Verifying a PDF for someone who may have said whose signature it must carry."""

from collections.abc import Sequence
from dataclasses import dataclass

from elastolife.evidence import verifying
from elastolife.evidence.verification import Verification


@dataclass(frozen=True)
class Verified:
    found: Verification
    lacks_signature: bool
    """A signer was asked for, and the PDF has no valid signature."""

    @property
    def is_accepted(self) -> bool:
        return self.found.ok and not self.lacks_signature


def verify(pdf: bytes, asked: Sequence[bytes] = (), known: Sequence[bytes] = ()) -> Verified:
    """Both are certificates to trust. Only those `asked` for make a signature necessary."""
    found = verifying.verify(pdf, [*known, *asked])
    return Verified(found, bool(asked) and found.signature != "valid")
