"""Verifying a PDF for someone who may have said whose signature it must carry."""

from collections.abc import Sequence
from dataclasses import dataclass

from elastolife.archive import Archive
from elastolife.evidence import verifying
from elastolife.evidence.verification import Verification
from elastolife.problems import refusal


@dataclass(frozen=True)
class Verified:
    found: Verification
    lacks_signature: bool
    """A signer was asked for, and the PDF has no valid signature."""

    @property
    def is_accepted(self) -> bool:
        return self.found.ok and not self.lacks_signature

    def fresh_copy(self) -> bytes:
        """The same report, drawn here from the embedded files. It carries no signature."""
        if not (self.found.can_be_redrawn and self.found.document):
            raise refusal("cannot_redraw")
        return self.found.document.in_built_in_layout().pdf()


def verify(
    pdf: bytes,
    asked: Sequence[bytes] = (),
    known: Sequence[bytes] = (),
    *,
    archive: Archive | None = None,
    strict: bool = False,
) -> Verified:
    """`asked` and `known` are certificates to trust. Only those asked for make a signature necessary."""
    issued_here = archive is not None and archive.vouches_for(pdf)
    found = verifying.verify(pdf, [*known, *asked], issued_here=issued_here, strict=strict)
    return Verified(found, bool(asked) and found.signature != "valid")
