"""The archive's file: its tables, its format version and its transactions."""

import sqlite3
from collections.abc import Iterator
from contextlib import closing, contextmanager
from dataclasses import dataclass
from pathlib import Path
from urllib.parse import quote

from elastolife.problems import InputError, Place, refusal

FORMAT = 1
WAIT_S = 300.0

_APPLICATION_ID = int.from_bytes(b"ELAR")
_SCHEMA = (
    """CREATE TABLE entry (
        seq INTEGER PRIMARY KEY,
        recorded TEXT NOT NULL,
        action TEXT NOT NULL,  -- issued, added, superseded, withdrawn or "rechecked <count>"
        issuer TEXT NOT NULL,
        number TEXT,
        issued TEXT,
        verdict TEXT,
        due TEXT,
        year INTEGER,  -- with serial, for a number that the archive gave
        serial INTEGER,
        target INTEGER,  -- the entry that is superseded or withdrawn; for a recheck, minus that entry
        successor INTEGER,
        request_key TEXT,
        pdf_sha256 TEXT,
        vendors TEXT NOT NULL,  -- this and the next four are folded for searching
        materials TEXT NOT NULL,
        lots TEXT NOT NULL,
        contracts TEXT NOT NULL,
        words TEXT NOT NULL,
        details TEXT NOT NULL,  -- JSON
        previous TEXT NOT NULL,
        hash TEXT NOT NULL
    )""",
    "CREATE TABLE pdf (sha256 TEXT PRIMARY KEY, content BLOB NOT NULL)",
    # A search reads this alone, which is a third of the size of the table.
    """CREATE INDEX searching ON entry (seq, verdict, issued, due, vendors, materials, lots, contracts, words)
        WHERE target IS NULL""",
    "CREATE INDEX by_number ON entry (number)",
    "CREATE UNIQUE INDEX own_numbers ON entry (number) WHERE action = 'issued'",
    "CREATE UNIQUE INDEX serials ON entry (year, serial) WHERE serial IS NOT NULL",
    "CREATE UNIQUE INDEX notices ON entry (target, action) WHERE target IS NOT NULL",
    "CREATE INDEX successors ON entry (successor) WHERE successor IS NOT NULL",
    "CREATE UNIQUE INDEX requests ON entry (request_key) WHERE request_key IS NOT NULL",
    "CREATE UNIQUE INDEX by_pdf ON entry (pdf_sha256) WHERE pdf_sha256 IS NOT NULL",
    *(
        f"""CREATE TRIGGER no_{verb.lower()}_{table} BEFORE {verb} ON {table}
            BEGIN SELECT RAISE(ABORT, 'an archive is only ever appended to'); END"""
        for table in ("entry", "pdf")
        for verb in ("UPDATE", "DELETE")
    ),
    f"PRAGMA application_id = {_APPLICATION_ID}",
    f"PRAGMA user_version = {FORMAT}",
)

_PROBLEMS = {
    sqlite3.SQLITE_BUSY: "archive_busy",
    sqlite3.SQLITE_NOTADB: "not_an_archive",
    sqlite3.SQLITE_CORRUPT: "archive_damaged",
    sqlite3.SQLITE_ERROR: "archive_damaged",
    sqlite3.SQLITE_CONSTRAINT: "archive_damaged",
}
"""By SQLite's code. Any other is a fault of the disk or of permissions."""


@dataclass
class Database:
    """Uses a rollback journal: with a write-ahead log, a copy of the one file could lack the last reports."""

    path: Path
    may_create: bool
    wait_s: float | None = None
    """For a lock. By default `WAIT_S`."""
    entries_seen: int | None = None
    """Of an archive that we may create. Once it has been seen, to start it again would repeat its numbers."""

    @contextmanager
    def reading(self) -> Iterator[sqlite3.Connection]:
        """Outside any transaction, so that writers wait for one statement at most."""
        if self.path.exists() or not self._is_to_be_created:
            with self._connected("rw") as connection:
                if self._has_tables(connection):
                    yield connection
                    return
        with closing(sqlite3.connect(":memory:")) as empty:
            empty.row_factory = sqlite3.Row
            empty.executescript(";".join(_SCHEMA))
            yield empty

    @contextmanager
    def writing(self) -> Iterator[sqlite3.Connection]:
        """One writer at a time. When the block ends, all that it wrote is on the disk, or none of it."""
        if self._is_to_be_created:
            try:
                self.path.parent.mkdir(parents=True, exist_ok=True)
            except OSError as error:
                raise self.refusal("archive_unusable", reason=error.strerror) from error
        with self._connected("rwc" if self._is_to_be_created else "rw") as connection:
            connection.execute("PRAGMA synchronous = EXTRA")
            connection.execute("PRAGMA fullfsync = ON")
            connection.execute("BEGIN IMMEDIATE")
            if not self._has_tables(connection):
                for statement in _SCHEMA:
                    connection.execute(statement)
            yield connection
            entries = _entries(connection)
            connection.execute("COMMIT")
            self._note(entries)

    @property
    def _is_to_be_created(self) -> bool:
        return self.may_create and self.entries_seen is None

    def _note(self, entries: int) -> None:
        if self.may_create:
            self.entries_seen = max(entries, self.entries_seen or 0)

    def refusal(self, code: str, /, **values: object) -> InputError:
        return refusal(code, Place(str(self.path)), **values)

    @contextmanager
    def _connected(self, mode: str) -> Iterator[sqlite3.Connection]:
        if mode == "rw" and not self.path.exists():
            raise self.refusal("no_archive" if self.entries_seen is None else "archive_gone")
        address = address_of(self.path, mode)
        wait_s = WAIT_S if self.wait_s is None else self.wait_s
        try:
            with closing(sqlite3.connect(address, wait_s, isolation_level=None, uri=True)) as connection:
                connection.row_factory = sqlite3.Row
                connection.execute("PRAGMA trusted_schema = OFF")
                yield connection
        except sqlite3.Error as error:
            code = getattr(error, "sqlite_errorcode", sqlite3.SQLITE_CORRUPT) & 0xFF
            raise self.refusal(_PROBLEMS.get(code, "archive_unusable"), reason=str(error)) from error

    def _has_tables(self, connection: sqlite3.Connection) -> bool:
        seen = self.entries_seen
        owner, version, tables = connection.execute(
            "SELECT *, (SELECT count(*) FROM sqlite_master) FROM pragma_application_id, pragma_user_version"
        ).fetchone()
        if seen is not None and owner != _APPLICATION_ID:
            raise self.refusal("archive_gone")
        if not tables and not owner and self.may_create:
            return False
        if owner != _APPLICATION_ID:
            raise self.refusal("not_an_archive")
        if version != FORMAT:
            raise self.refusal("archive_format", found=str(version), known=str(FORMAT))
        if self.may_create:
            if (entries := _entries(connection)) < (seen or 0):
                raise self.refusal("archive_gone")
            self._note(entries)
        return True


def address_of(path: Path, mode: str) -> str:
    """For SQLite. Not as_uri(), which makes a host of the server in a Windows share's path."""
    address = quote(path.absolute().as_posix(), safe="/:", errors="surrogateescape")
    return f"file://{'' if address.startswith('/') else '/'}{address}?mode={mode}"


def _entries(connection: sqlite3.Connection) -> int:
    return int(connection.execute("SELECT coalesce(max(seq), 0) FROM entry").fetchone()[0])
