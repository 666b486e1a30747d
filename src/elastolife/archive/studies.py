"""Studies in progress, in tables of their own in the archive's file, so that one backup holds both.

A study is a list of steps that is only ever added to. The tables are made by the first study, and a version
that does not know them still reads the file.
"""

import hashlib
import json
import secrets
import sqlite3
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import asdict
from datetime import UTC, datetime, timedelta
from typing import Any

from elastolife.archive.database import Database
from elastolife.archive.records import record_at, storable
from elastolife.archive.study_records import Calendar, Change, Issued, Snapshot, Step, Study, Summary
from elastolife.problems import refusal

TRIAL_DAYS = 7
"""A study that is not listed is deleted this long after its last step."""

_SETTINGS = "settings"
"""The laboratory's settings are a part of a plan and a logo, and are kept like a study of this id."""
_TABLES = {
    "study": "(id TEXT PRIMARY KEY, is_listed INTEGER NOT NULL)",
    "study_step": """(
        study TEXT NOT NULL, number INTEGER NOT NULL, revision INTEGER NOT NULL, edition INTEGER NOT NULL,
        recorded TEXT NOT NULL, author TEXT NOT NULL, action TEXT NOT NULL,
        details TEXT NOT NULL,  -- JSON
        snapshot TEXT,  -- JSON with the hash of each file; null if the step made no revision
        PRIMARY KEY (study, number)
    )""",
    "study_file": "(study TEXT, sha256 TEXT, content BLOB NOT NULL, PRIMARY KEY (study, sha256))",
    "study_summary": "(study TEXT, revision INTEGER, summary TEXT NOT NULL, PRIMARY KEY (study, revision))",
}
_LAST_STEPS = """study JOIN study_step last ON last.study = id
    AND last.number = (SELECT max(number) FROM study_step WHERE study = id)"""
_HAS_ENTRY = """EXISTS (SELECT 1 FROM entry WHERE request_key NOT LIKE '%/%'
    AND request_key > 'study:' || {start} || ':' AND request_key < 'study:' || {start} || ';')"""
_IS_ACTIVE = "last.action != 'closed' AND NOT " + _HAS_ENTRY.format(start="id || ':' || last.edition")


class Studies:
    """It holds no connection, so threads may share it. A step is on the disk when its method returns."""

    def __init__(self, database: Database) -> None:
        self._database = database

    def start(self, author: str, change: Change, *, is_listed: bool) -> Study:
        id = secrets.token_hex(8)
        with self._writing() as connection:
            _delete_old_trials(connection)
            connection.execute("INSERT INTO study VALUES (?, ?)", (id, is_listed))
            _append(connection, id, None, author, change)
            return _study(connection, id)

    def add_step(self, id: str, after: int, author: str, change: Change, *, lists: bool = True) -> Study:
        """Refused unless step `after` is still the last. With `lists`, a trial becomes the team's study."""
        with self._writing() as connection:
            study = _study(connection, id)
            if study.last.number != after:
                raise refusal("study_changed", name=study.last.author)
            if study.report and change.action != "revised":
                raise refusal("study_issued", number=study.report.number)
            _append(connection, id, study.last, author, change)
            connection.execute("UPDATE study SET is_listed = is_listed OR ? WHERE id = ?", (lists, id))
            return _study(connection, id)

    def get(self, id: str) -> Study:
        with self._database.reading() as connection:
            connection.execute("BEGIN")
            if id == _SETTINGS or not _has_tables(connection):
                raise refusal("no_such_study")
            return _study(connection, storable(id))

    def snapshot(self, id: str, revision: int) -> Snapshot:
        with self._database.reading() as connection:
            return _snapshot(connection, id, revision)

    def list(self, *, only_active: bool, limit: int, offset: int = 0) -> tuple[int, list[Study]]:
        """How many there are, and one page of them, the last changed first."""
        with self._database.reading() as connection:
            connection.execute("BEGIN")
            if not _has_tables(connection):
                return 0, []
            where = f"is_listed AND {_IS_ACTIVE}" if only_active else "is_listed"
            query = f"SELECT id FROM {_LAST_STEPS} WHERE {where} ORDER BY last.rowid DESC"
            ids = [row["id"] for row in connection.execute(query)]
            return len(ids), [_study(connection, id) for id in ids[offset:][:limit]]

    def source_of(self, ref_seq: int) -> str | None:
        """The id of the study from which the archive's entry of this number was issued."""
        with self._database.reading() as connection:
            query = "SELECT request_key FROM entry WHERE seq = ? AND request_key NOT LIKE '%/%'"
            row = connection.execute(query, (ref_seq,)).fetchone()
        return str(row[0]).split(":")[1] if row and row[0].startswith("study:") else None

    def keep_summary(self, id: str, revision: int, summary: Summary) -> None:
        with self._writing() as connection:
            row = (id, revision, json.dumps(asdict(summary)))
            connection.execute("INSERT OR REPLACE INTO study_summary VALUES (?, ?, ?)", row)

    def settings(self) -> tuple[int, Snapshot | None]:
        """With the number of their last step, which is 0 if none were ever saved."""
        with self._database.reading() as connection:
            steps = _steps(connection, _SETTINGS) if _has_tables(connection) else []
            return len(steps), _snapshot(connection, _SETTINGS, len(steps)) if steps else None

    def save_settings(self, after: int, author: str, settings: Snapshot) -> None:
        with self._writing() as connection:
            last = next(reversed(_steps(connection, _SETTINGS)), None)
            if last and last.number != after:
                raise refusal("settings_changed", name=last.author)
            _append(connection, _SETTINGS, last, author, Change("edited", settings))

    @contextmanager
    def _writing(self) -> Iterator[sqlite3.Connection]:
        with self._database.writing() as connection:
            for name, columns in _TABLES.items():
                connection.execute(f"CREATE TABLE IF NOT EXISTS {name} {columns}")
            yield connection


def _has_tables(connection: sqlite3.Connection) -> bool:
    return bool(connection.execute("SELECT 1 FROM sqlite_master WHERE name = 'study'").fetchone())


def _stamp(time: datetime) -> str:
    return time.strftime("%Y-%m-%dT%H:%M:%SZ")


def _append(connection: sqlite3.Connection, id: str, last: Step | None, author: str, change: Change) -> None:
    number, revision, edition = (last.number, last.revision, last.edition) if last else (0, 0, 0)
    stored = None
    if snapshot := change.snapshot:
        hashes = {name: hashlib.sha256(content).hexdigest() for name, content in snapshot.files.items()}
        rows = [(id, hashes[name], content) for name, content in snapshot.files.items()]
        connection.executemany("INSERT OR IGNORE INTO study_file VALUES (?, ?, ?)", rows)
        calendar = snapshot.calendar and asdict(snapshot.calendar)
        stored = json.dumps({**vars(snapshot), "files": hashes, "calendar": calendar})
    counts = (number + 1, revision + bool(snapshot), edition + (change.action == "revised"))
    said = (_stamp(datetime.now(UTC)), storable(author), change.action, json.dumps(change.details), stored)
    connection.execute("INSERT INTO study_step VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?)", (id, *counts, *said))


def _steps(connection: sqlite3.Connection, id: str) -> list[Step]:
    query = """SELECT number, revision, edition, recorded, author, action, details FROM study_step
        WHERE study = ? ORDER BY number"""
    rows = connection.execute(query, (id,)).fetchall()
    return [Step(**{**dict(row), "details": json.loads(row["details"])}) for row in rows]


def _stored(connection: sqlite3.Connection, id: str, revision: int) -> dict[str, Any]:
    query = "SELECT snapshot FROM study_step WHERE study = ? AND revision = ? AND snapshot IS NOT NULL"
    if (row := connection.execute(query, (id, revision)).fetchone()) is None:
        raise refusal("no_such_revision")
    stored = json.loads(row[0])
    return {**stored, "calendar": stored["calendar"] and _calendar(**stored["calendar"])}


def _calendar(ovens: list[Any], **others: Any) -> Calendar:
    return Calendar(ovens=[(oven_c, tuple(days)) for oven_c, days in ovens], **others)


def _snapshot(connection: sqlite3.Connection, id: str, revision: int) -> Snapshot:
    stored, files = _stored(connection, id, revision), {}
    for name, digest in stored["files"].items():
        query = "SELECT CAST(content AS BLOB) FROM study_file WHERE study = ? AND sha256 = ?"
        row = connection.execute(query, (id, digest)).fetchone()
        files[name] = bytes(row[0] or b"") if row else b""
        if hashlib.sha256(files[name]).hexdigest() != digest:
            raise refusal("archive_damaged", reason=name)
    return Snapshot(**{**stored, "files": files})


def _study(connection: sqlite3.Connection, id: str) -> Study:
    if (row := connection.execute("SELECT is_listed FROM study WHERE id = ?", (id,)).fetchone()) is None:
        raise refusal("no_such_study")
    steps = _steps(connection, id)
    newest = _stored(connection, id, steps[-1].revision)
    summaries = {
        revision: _summary(**json.loads(text))
        for revision, text in connection.execute(
            "SELECT revision, summary FROM study_summary WHERE study = ?", (id,)
        )
    }
    query = """SELECT seq, request_key FROM entry WHERE request_key > ? AND request_key < ?
        AND request_key NOT LIKE '%/%' ORDER BY seq"""
    reports = []
    for seq, key in connection.execute(query, (f"study:{id}:", f"study:{id};")).fetchall():
        edition, revision = map(int, key.split(":")[2:])
        reports.append(Issued(edition, revision, record_at(connection, seq)))
    return Study(id, bool(row[0]), newest["title"], newest["calendar"], steps, summaries, reports)


def _summary(longest_h: list[list[float]], **others: Any) -> Summary:
    return Summary(longest_h=[(oven_c, time_h) for oven_c, time_h in longest_h], **others)


def _delete_old_trials(connection: sqlite3.Connection) -> None:
    query = f"""SELECT id FROM {_LAST_STEPS} WHERE NOT is_listed AND last.recorded < ?
        AND NOT {_HAS_ENTRY.format(start="id")}"""
    before = _stamp(datetime.now(UTC) - timedelta(TRIAL_DAYS))
    for (id,) in connection.execute(query, (before,)).fetchall():
        for table in _TABLES:
            connection.execute(
                f"DELETE FROM {table} WHERE {'id' if table == 'study' else 'study'} = ?", (id,)
            )
