"""Corrections and withdrawals. Each is an entry of its own, and the report stays as it was."""

import sqlite3

from elastolife.archive.chain import append
from elastolife.archive.records import Record, storable
from elastolife.problems import refusal

_LONGEST_TEXT = 2000


def required(text: str, what: str) -> str:
    if not 0 < len(text := storable(text).strip()) <= _LONGEST_TEXT:
        raise refusal("needs_text", what=what, limit=_LONGEST_TEXT)
    return text


def check_open(old: Record, action: str) -> None:
    """A withdrawn report may still be corrected, and a corrected one withdrawn, but neither twice."""
    for notice in old.notices:
        if notice.action == action:
            raise refusal(f"already_{action}", value=old.number or old.ref, by=notice.number or notice.ref)


def supersede(connection: sqlite3.Connection, old: Record, new: Record, reason: str, issuer: str) -> None:
    check_open(old, "superseded")
    # Only a current report may take over, so corrections cannot run in a circle.
    if new.seq == old.seq or new.status != "current":
        raise refusal("bad_successor", value=new.number or new.ref)
    details = {"reason": required(reason, "reason")}
    append(connection, details, action="superseded", issuer=issuer, target=old.seq, successor=new.seq)


def withdraw(connection: sqlite3.Connection, old: Record, reason: str, issuer: str) -> None:
    check_open(old, "withdrawn")
    append(
        connection, {"reason": required(reason, "reason")}, action="withdrawn", issuer=issuer, target=old.seq
    )
