"""Issuing: a document gets its number, is signed if there is a key, and enters the archive."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING

from elastolife.archive import Archive, Record
from elastolife.workflows.plans import check_qualified

if TYPE_CHECKING:
    from elastolife.evidence.packaging import Document
    from elastolife.evidence.signing import Key


@dataclass(frozen=True)
class Issuing:
    """Who makes an entry, in which archive. It can be sent to another process."""

    archive: Archive
    issuer: str
    key: "Key | None" = None
    idempotency_key: str | None = None
    """A repeat under the same key gives the first entry and takes no second number."""

    def issue(self, document: "Document") -> Record:
        for each in document.assessments:
            check_qualified(each.plan, self.archive)
        return self.archive.issue(
            document, issuer=self.issuer, key=self.key, idempotency_key=self.idempotency_key
        )

    def recheck(self, ref: str, trust: Sequence[bytes]) -> Record:
        """Verify a stored report again, and append the outcome."""
        return self.archive.recheck(ref, issuer=self.issuer, trust=trust)

    def add(self, pdf: bytes, trust: Sequence[bytes]) -> Record:
        """Take in a PDF from outside, with the outcome of its verification."""
        return self.archive.add(pdf, issuer=self.issuer, trust=trust)
