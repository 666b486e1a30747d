"""Whether the archive is as it was written."""

import hashlib
import sqlite3
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from elastolife.archive.chain import START, entry_hash
from elastolife.archive.database import Database
from elastolife.problems import InputError, printable
from elastolife.wording import Phrase, Wording, phrase

_BATCH = 1000
_MOST_FAULTS = 100


@dataclass(frozen=True)
class Fault:
    code: str
    seq: int | None = None
    detail: str = ""

    @property
    def text(self) -> Phrase:
        return phrase(f"archive.fault.{self.code}", ref=f"entry:{self.seq}", detail=self.detail)


@dataclass(frozen=True)
class Audit:
    entries: int
    head: str
    """The last entry's hash, which vouches for all before it."""
    faults: tuple[Fault, ...]

    @property
    def ok(self) -> bool:
        return not self.faults

    def to_dict(self, language: str = "en") -> dict[str, Any]:
        say = Wording(language)
        faults = [
            {
                "code": each.code,
                "ref": None if each.seq is None else f"entry:{each.seq}",
                "message": printable(say.format_field(each.text)),
            }
            for each in self.faults
        ]
        return {"ok": self.ok, "entries": self.entries, "head": self.head, "faults": faults}


def audit(database: Database, head: str | None) -> Audit:
    """`head` is an entry's hash that was noted down earlier, and must still be in the chain."""
    faults: list[Fault] = []
    entries, last_seq, last_hash = 0, 0, START
    has_head = head in (None, START)
    try:
        with database.reading() as connection:
            connection.text_factory = lambda data: data.decode(errors="replace")
            for row in _rows(connection):
                faults += _entry_faults(connection, row, last_seq, last_hash)
                entries, last_seq, last_hash = entries + 1, row["seq"], str(row["hash"])
                has_head |= last_hash == head
            faults += _file_faults(connection)
    except InputError as error:
        if error.problems[0].code != "archive_damaged":
            raise
        faults.append(Fault("damaged", detail=error.problems[0].values["reason"]))
    except IndexError as error:
        faults.append(Fault("damaged", detail=str(error)))
    return Audit(entries, last_hash, (*faults[:_MOST_FAULTS], *[Fault("head_missing")] * (not has_head)))


def _rows(connection: sqlite3.Connection) -> Iterator[Any]:
    """In batches, so that reports can be issued during a long check."""
    after, query = float("-inf"), "SELECT * FROM entry NOT INDEXED WHERE seq > ? ORDER BY seq LIMIT ?"
    while rows := connection.execute(query, (after, _BATCH)).fetchall():
        yield from rows
        after = rows[-1]["seq"]


def _entry_faults(connection: sqlite3.Connection, row: Any, last_seq: int, last_hash: str) -> Iterator[Fault]:
    if row["seq"] != last_seq + 1:
        yield Fault("removed", last_seq + 1)
    elif row["previous"] != last_hash:
        yield Fault("link_broken", row["seq"])
    if entry_hash(row) != row["hash"]:
        yield Fault("edited", row["seq"])
    if row["pdf_sha256"] is not None and stored_pdf(connection, row["pdf_sha256"]) is None:
        yield Fault("pdf_altered", row["seq"])


def is_linked(connection: sqlite3.Connection, seq: int) -> bool:
    """Whether an entry has its hash, and the entries on both sides of it agree. `audit` checks them all."""
    query = "SELECT * FROM entry WHERE seq BETWEEN ? AND ? ORDER BY seq"
    rows = connection.execute(query, (seq - 1, seq + 1)).fetchall()
    links = [(0, START)] * (seq == 1) + [(row["seq"], entry_hash(row)) for row in rows]
    return all(entry_hash(row) == row["hash"] for row in rows) and all(
        (row["seq"] - 1, row["previous"]) in links for row in rows if row["seq"] >= seq
    )


def stored_pdf(connection: sqlite3.Connection, digest: str) -> bytes | None:
    """None if it is missing or altered."""
    query = "SELECT CAST(content AS BLOB) FROM pdf WHERE sha256 = ?"
    for (content,) in connection.execute(query, (digest,)).fetchall():
        if content and hashlib.sha256(content).hexdigest() == digest:
            return bytes(content)
    return None


def _file_faults(connection: sqlite3.Connection) -> Iterator[Fault]:
    for (digest,) in connection.execute(
        "SELECT sha256 FROM pdf EXCEPT SELECT pdf_sha256 FROM entry"
    ).fetchall():
        yield Fault("pdf_without_entry", detail=str(digest))
    # Searches read an index, so one that has been edited could hide a report.
    for (finding,) in connection.execute("PRAGMA integrity_check(5)").fetchall():
        if finding != "ok":
            yield Fault("damaged", detail=finding)
