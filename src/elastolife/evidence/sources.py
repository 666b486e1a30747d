"""What a report must be before a comparison may rest on it."""

from collections.abc import Sequence
from typing import TYPE_CHECKING

from elastolife.problems import Place, refusal

if TYPE_CHECKING:
    from elastolife.evidence.verification import Verification


def verified_report(
    name: str, pdf: bytes, trust: Sequence[bytes], *, must_be_signed: bool, issued_here: bool = False
) -> "Verification":
    """Its `assessment` is the recomputed one, and is not None."""
    from elastolife.evidence.verifying import verify

    found = verify(pdf, trust, issued_here=issued_here)
    if not found.ok:
        failed = [note.text for note in found.notes if note.level == "failed"]
        raise refusal("source_not_verified", Place(name), why=failed[0] if failed else "")
    if must_be_signed and found.signature != "valid":
        raise refusal("source_not_trusted", Place(name))
    if found.assessment is None:
        raise refusal("source_is_comparison", Place(name))
    return found
