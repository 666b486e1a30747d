"""The archive as plain PDFs and a CSV index, which need no software of ours."""

import csv
import sqlite3
from pathlib import Path
from typing import Any

from elastolife.archive.auditing import stored_pdf
from elastolife.archive.records import Filters, Record, matching, record_at
from elastolife.evidence.folders import filling, safe_name
from elastolife.problems import InputError, Problem

_COLUMNS = (
    *("file", "ref", "number", "issued", "status", "superseded_by", "superseded_reason", "withdrawn_reason"),
    *("supersedes", "verdict", "verified", "failures", "kind", "title", "vendor", "material", "polymer"),
    *("lot", "contract", "laboratory", "customer", "approved_by", "signer", "shown_life_h"),
    *("replacement_interval_h", "replacement_due", "action", "issuer", "recorded", "pdf_sha256", "hash"),
    *("draft", "damaged", "standing"),
)
_FORMULA_STARTS = tuple("=+-@＝＋－＠")


def export(connection: sqlite3.Connection, folder: Path) -> int:
    """A damaged report has its row in the index and no file. The error that names it comes last."""
    places, damaged = matching(connection, Filters())[::-1], []
    # Excel reads a CSV file as UTF-8 only if it starts with a byte-order mark.
    with filling(folder), (folder / "index.csv").open("x", encoding="utf-8-sig", newline="") as index:
        writer = csv.writer(index, quoting=csv.QUOTE_ALL)
        writer.writerow(_COLUMNS)
        for seq in places:
            row, pdf = _read(connection, seq)
            if pdf is None:
                row["file"] = None
                damaged.append(
                    Problem("not_exported", values={"ref": row["ref"], "number": row.get("number")})
                )
            else:
                (folder / row["file"]).write_bytes(pdf)
            writer.writerow(_cell((row | {"damaged": pdf is None}).get(column)) for column in _COLUMNS)
    if damaged:
        values = {"count": len(places) - len(damaged), "path": str(folder)}
        raise InputError([*damaged, Problem("rest_exported", values=values)])
    return len(places)


def _read(connection: sqlite3.Connection, seq: int) -> tuple[dict[str, Any], bytes | None]:
    row: dict[str, Any] = {"ref": f"entry:{seq}"}
    try:
        row = _row(record := record_at(connection, seq))
        return row, stored_pdf(connection, record.pdf_sha256)
    except (InputError, sqlite3.DatabaseError, KeyError, TypeError) as error:
        if getattr(error, "sqlite_errorcode", None) == sqlite3.SQLITE_BUSY:
            raise
        return row, None


def file_name(record: Record) -> str:
    """It says when a report no longer stands, for those who never open the index."""
    marks = [record.status] * (record.status != "current") + ["unverified"] * (not record.verified)
    marks += ["draft"] * record.draft
    return "_".join([f"{record.seq:06d}", safe_name((record.number or "report")[:40]), *marks]) + ".pdf"


def _row(record: Record) -> dict[str, Any]:
    row: dict[str, Any] = record.to_dict() | {"file": file_name(record)}
    row["supersedes"] = "; ".join(str(each.number or each.ref) for each in record.supersedes)
    row["failures"] = " ".join(row["verification"]["failures"]["en"]) if row["verification"] else None
    for notice in record.notices:
        row |= {f"{notice.action}_by": notice.number or notice.ref, f"{notice.action}_reason": notice.reason}
    return row


def _cell(value: object) -> object:
    """An apostrophe keeps a spreadsheet from taking text for a formula."""
    if isinstance(value, bool):
        return "yes" if value else "no"
    is_formula = isinstance(value, str) and value.lstrip().startswith(_FORMULA_STARTS)
    return f"'{value}" if is_formula else value
