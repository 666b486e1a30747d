"""Takes in a report from outside, or checks a stored one again, and records the outcome."""

import sqlite3
from collections.abc import Sequence
from typing import Any

from elastolife.archive import notices
from elastolife.archive.chain import append
from elastolife.archive.database import Database
from elastolife.archive.indexing import columns_of, details_of
from elastolife.archive.records import Record, holding, numbered, record_at
from elastolife.embedded.pdf import MAX_PDF_BYTES
from elastolife.evidence.certificates import Certificate
from elastolife.evidence.verification import Verification
from elastolife.evidence.verifying import verify
from elastolife.problems import refusal
from elastolife.wording import languages

_KEPT = ("ok", "status", "hashes_match", "recomputed", "pages_match", "signature", "version")
_OUTCOME = ("shown_life_h", "replacement_interval_h")


def add(database: Database, pdf: bytes, issuer: str, trust: Sequence[Certificate]) -> Record:
    if not pdf.startswith(b"%PDF-") or len(pdf) > MAX_PDF_BYTES:
        raise refusal("not_a_pdf", limit=MAX_PDF_BYTES // 1_000_000)
    with database.reading() as connection:
        _check_new(connection, pdf)
    found = verify(pdf, trust)
    details, columns = _indexed(found)
    with database.writing() as connection:
        _check_new(connection, pdf)
        old = _corrected(connection, found)
        seq = append(connection, details, pdf, **columns, action="added", issuer=issuer)
        return _superseding(connection, old, seq, found, issuer)


def recheck(
    database: Database, seq: int, pdf: bytes, issuer: str, trust: Sequence[Certificate], *, issued_here: bool
) -> Record:
    found = verify(pdf, trust, issued_here=issued_here)
    details, columns = _indexed(found)
    with database.writing() as connection:
        record = record_at(connection, seq)
        if found.document is None:
            details = {**record.details, **{key: details[key] for key in (*_OUTCOME, "verification")}}
            columns["issued"] = record.issued
        if record.number:
            details["number"], columns["number"] = record.number, None
        may_supersede = record.action == "added" and record.status == "current" and not record.supersedes
        old = _corrected(connection, found) if may_supersede else None
        # The count keeps the actions on one target apart, as the index `notices` demands.
        action = f"rechecked {len(record.checks) + (record.action == 'issued')}"
        append(connection, details, **columns, action=action, issuer=issuer, target=-seq)
        return _superseding(connection, old if old and old.seq != seq else None, seq, found, issuer)


def _indexed(found: Verification) -> tuple[dict[str, Any], dict[str, Any]]:
    """An entry's details and columns. A verdict that did not follow is not indexed."""
    details = details_of(found.document, found.signer) | {"verification": _outcome(found)}
    columns = columns_of(found.document) if found.document else {}
    if not found.recomputed:
        columns |= dict.fromkeys(("verdict", "due"))
        details |= dict.fromkeys(_OUTCOME)
    return details, columns


def _superseding(
    connection: sqlite3.Connection, old: Record | None, seq: int, found: Verification, issuer: str
) -> Record:
    if old and found.document:
        reason = found.document.report.supersede_reason or ""
        notices.supersede(connection, old, record_at(connection, seq), reason, issuer)
    return record_at(connection, seq)


def _check_new(connection: sqlite3.Connection, pdf: bytes) -> None:
    if record := holding(connection, pdf):
        raise refusal("already_archived", ref=record.ref)


def _outcome(found: Verification) -> dict[str, object]:
    """The failures are kept as sentences, which a later version could not word from a code alone."""
    told = {language: found.to_dict(language) for language in languages()}
    failures = {
        language: [each["message"] for each in told[language]["notes"] if each["level"] == "failed"]
        for language in told
    }
    return {**{key: told["en"][key] for key in _KEPT}, "failures": failures}


def _corrected(connection: sqlite3.Connection, found: Verification) -> Record | None:
    """A stranger's file may supersede only an added report of its own laboratory, as well signed as that."""
    if not found.ok or not found.document:
        return None
    report = found.document.report
    fitting = [
        old
        for old in numbered(connection, report.supersedes)
        if old.action == "added"
        and old.details["laboratory"] == report.laboratory
        and old.details["signer"] in (None, found.signer)
        and (all(each.signature != "valid" for each in old.checks) or found.signature == "valid")
        and all(notice.action != "superseded" for notice in old.notices)
    ]
    return fitting[0] if len(fitting) == 1 else None
