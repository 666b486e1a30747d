"""Gives a report its number and stores it, as one step.

The number is printed in the PDF, and drawing that takes seconds. So it is first drawn with no lock held,
under the number that is next. Only if another writer takes that number meanwhile is it drawn again, inside
the lock. No number is ever reserved, so a process that dies leaves no gap.
"""

import json
import sqlite3
from dataclasses import dataclass
from itertools import count

from elastolife.archive import notices
from elastolife.archive.chain import append
from elastolife.archive.database import Database
from elastolife.archive.indexing import columns_of, details_of
from elastolife.archive.records import Record, find, numbered, record_at
from elastolife.embedded.manifest import sha256
from elastolife.evidence.packaging import Document
from elastolife.evidence.signing import Key
from elastolife.plan.draft import lacking_to_issue
from elastolife.problems import Place, refusal


@dataclass(frozen=True)
class _Number:
    text: str
    year: int | None = None
    serial: int | None = None


def issue(
    database: Database, document: Document, issuer: str, key: Key | None, request_key: str | None
) -> Record:
    if missing := lacking_to_issue(document.report):
        raise refusal("draft_not_issued", Place(key="report"), keys=missing)
    signer = key.check() if key else None
    request = _fingerprint(document, issuer, signer)

    def drawn(number: _Number) -> bytes:
        pdf = document.numbered(number.text).pdf()
        return key.sign(pdf) if key else pdf

    with database.reading() as connection:
        connection.execute("BEGIN")
        if first := _answered(connection, request_key, request):
            return first
        expected = _number(connection, document)
        _corrected(connection, document)
    pdf = drawn(expected)
    with database.writing() as connection:
        if first := _answered(connection, request_key, request):
            return first
        number, old = _number(connection, document), _corrected(connection, document)
        seq = append(
            connection,
            details_of(document, signer) | ({"request": request} if request_key else {}),
            pdf if number == expected else drawn(number),
            **columns_of(document.numbered(number.text)),
            action="issued",
            issuer=issuer,
            year=number.year,
            serial=number.serial,
            request_key=request_key,
        )
        if old:
            reason = document.report.supersede_reason or ""
            notices.supersede(connection, old, record_at(connection, seq), reason, issuer)
        return record_at(connection, seq)


def _fingerprint(document: Document, issuer: str, signer: str | None) -> str:
    """Of what was asked for. Today's date is left out, so that a retry after midnight is the same request."""
    asked = [issuer, signer, document.kind, document.language, document.report.model_dump()]
    asked += [document.result.title, *(source.model_dump() for source in document.sources())]
    return sha256(json.dumps(asked, default=str).encode())


def _answered(connection: sqlite3.Connection, request_key: str | None, request: str) -> Record | None:
    row = connection.execute("SELECT seq FROM entry WHERE request_key = ?", (request_key,)).fetchone()
    first = record_at(connection, row["seq"]) if row else None
    if first and first.details["request"] != request:
        raise refusal("idempotency_key_reused", value=request_key)
    return first


def _number(connection: sqlite3.Connection, document: Document) -> _Number:
    def is_used(number: str) -> bool:
        """A supplier's numbers are its own. A report of this laboratory that was added counts."""
        return any(
            each.action == "issued" or each.details["laboratory"] == document.report.laboratory
            for each in numbered(connection, number)
        )

    if written := document.report.number:
        if is_used(written):
            raise refusal("number_in_use", Place(key="report.number"), value=written)
        return _Number(written)
    year = document.issued.year
    query = "SELECT max(serial) FROM entry WHERE year = ? AND serial IS NOT NULL"
    (last,) = connection.execute(query, (year,)).fetchone()
    numbers = (_Number(f"{year}-{serial:04d}", year, serial) for serial in count((last or 0) + 1))
    return next(number for number in numbers if not is_used(number.text))


def _corrected(connection: sqlite3.Connection, document: Document) -> Record | None:
    if not document.report.supersedes:
        return None
    old = find(connection, document.report.supersedes)
    notices.check_open(old, "superseded")
    return old
