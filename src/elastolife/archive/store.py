"""All that can be done with an archive. Searching imports neither the statistics nor the PDF libraries."""

import re
import sqlite3
from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING

from elastolife.archive import notices
from elastolife.archive.auditing import Audit, audit, is_linked, stored_pdf
from elastolife.archive.database import Database
from elastolife.archive.exporting import export
from elastolife.archive.records import Filters, Listing, Record, find, holding, matching, record_at
from elastolife.archive.studies import Studies
from elastolife.problems import Place, refusal

if TYPE_CHECKING:
    from elastolife.evidence.packaging import Document
    from elastolife.evidence.signing import Key


class Archive:
    """It holds no connection, so threads and processes may share it. `issuer` is who makes an entry."""

    def __init__(self, path: Path, *, create: bool = False) -> None:
        """With `create`, a missing file is an empty archive, and the first entry makes it. Never twice."""
        self._database = Database(path, create)

    def start_serving(self, *, wait_s: float) -> None:
        """Makes the file now, so that every process that is handed this archive notices if it goes away."""
        self._database.wait_s = wait_s
        self.list(limit=0)
        if self._database.entries_seen is None:
            with self._database.writing():
                pass

    @property
    def studies(self) -> Studies:
        """Those in progress, which the same file holds."""
        return Studies(self._database)

    def issue(
        self,
        document: "Document",
        *,
        issuer: str,
        key: "Key | None" = None,
        idempotency_key: str | None = None,
    ) -> Record:
        """Number, draw, sign and store. A repeat with the same `idempotency_key` gives the first record."""
        from elastolife.archive.issuing import issue

        if idempotency_key is not None:
            idempotency_key = notices.required(idempotency_key, "idempotency_key")
        return issue(self._database, document, notices.required(issuer, "issuer"), key, idempotency_key)

    def add(self, pdf: bytes, *, issuer: str, trust: Sequence[bytes] = ()) -> Record:
        """Verify a PDF from outside, and store it with the outcome, whatever that is."""
        from elastolife.archive.adding import add

        return add(self._database, pdf, notices.required(issuer, "issuer"), trust)

    def recheck(self, ref: str, *, issuer: str, trust: Sequence[bytes] = ()) -> Record:
        """Verify a stored report again, and append the outcome, which then stands for the earlier one."""
        from elastolife.archive.adding import recheck

        record, pdf = self.show(ref), self.get(ref)
        issuer, is_ours = notices.required(issuer, "issuer"), self.vouches_for(pdf)
        return recheck(self._database, record.seq, pdf, issuer, trust, issued_here=is_ours)

    def list(self, filters: Filters | None = None, *, limit: int | None = None, offset: int = 0) -> Listing:
        with self._database.reading() as connection:
            places = matching(connection, filters or Filters())
            return Listing(len(places), [record_at(connection, seq) for seq in places[offset:][:limit]])

    def show(self, ref: str) -> Record:
        """`ref` is a report number, or a record's `ref`."""
        with self._database.reading() as connection:
            return find(connection, ref)

    def holding(self, pdf: bytes) -> Record | None:
        """The entry of this very file, which alone can say that it has been withdrawn."""
        with self._database.reading() as connection:
            return holding(connection, pdf)

    def vouches_for(self, pdf: bytes) -> bool:
        """Whether this office issued this very file, by an entry that is intact and linked into the chain."""
        with self._database.reading() as connection:
            record = holding(connection, pdf)
            return record is not None and record.action == "issued" and is_linked(connection, record.seq)

    def get(self, ref: str) -> bytes:
        """The PDF, unless it is no longer the one that was stored."""
        with self._database.reading() as connection:
            return self._pdf(connection, find(connection, ref))

    def current_pdf(self, ref: str) -> bytes:
        """A report that has been neither replaced nor withdrawn."""
        record = self.show(ref)
        if record.status != "current":
            raise refusal(f"source_{record.status}", Place(ref))
        return self.get(record.ref)

    def supersede(self, old_ref: str, new_ref: str, reason: str, *, issuer: str) -> Record:
        """Returns the old report's record."""
        with self._database.writing() as connection:
            old, new = find(connection, old_ref), find(connection, new_ref)
            notices.supersede(connection, old, new, reason, notices.required(issuer, "issuer"))
            return record_at(connection, old.seq)

    def withdraw(self, ref: str, reason: str, *, issuer: str) -> Record:
        with self._database.writing() as connection:
            old = find(connection, ref)
            notices.withdraw(connection, old, reason, notices.required(issuer, "issuer"))
            return record_at(connection, old.seq)

    def check(self, head: str | None = None) -> Audit:
        if head is not None and not re.fullmatch("[0-9a-f]{64}", head := head.strip().lower()):
            raise refusal("bad_head", value=head)
        return audit(Database(self._database.path, self._database.may_create), head)

    def export(self, folder: Path) -> int:
        """Into a new or empty folder. Returns the count. Damaged reports are refused after the rest."""
        with self._database.reading() as connection:
            return export(connection, folder)

    def _pdf(self, connection: sqlite3.Connection, record: Record) -> bytes:
        if (content := stored_pdf(connection, record.pdf_sha256)) is None:
            raise self._database.refusal("archive_damaged", reason=record.ref)
        return content
