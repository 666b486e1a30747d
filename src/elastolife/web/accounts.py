"""Accounts, API tokens and browser sessions, in an SQLite file that holds no secret, only hashes."""

import hashlib
import hmac
import secrets
import sqlite3
import time
import unicodedata
from collections.abc import Iterator
from contextlib import closing, contextmanager
from dataclasses import dataclass
from pathlib import Path

from elastolife.archive.database import address_of
from elastolife.problems import Place, printable, refusal, suggestion

ROLES = ("reader", "preparer", "issuer")
SHORTEST_PASSWORD = 12
SESSION_S = 12 * 3600

_APPLICATION_ID = 0x454C4143
_FORMAT = 1
_SCRYPT = (2**15, 8, 3)
"""Cost, block size and passes. Each hash records its own, so these may be raised."""
_SCHEMA = f"""
BEGIN IMMEDIATE;
CREATE TABLE IF NOT EXISTS account (name TEXT PRIMARY KEY, role TEXT NOT NULL, password TEXT);
CREATE TABLE IF NOT EXISTS token (
    hash TEXT PRIMARY KEY, name TEXT NOT NULL REFERENCES account ON DELETE CASCADE, expires REAL
);
PRAGMA application_id = {_APPLICATION_ID};
PRAGMA user_version = {_FORMAT};
COMMIT;
"""


@dataclass(frozen=True)
class User:
    name: str
    role: str

    @property
    def may_prepare(self) -> bool:
        return self.role in ("preparer", "issuer")

    @property
    def may_issue(self) -> bool:
        return self.role == "issuer"


class Accounts:
    """Holds no connection, so a change made by the command takes effect in a running service at once."""

    def __init__(self, path: Path, *, create: bool = False) -> None:
        self.path = path
        if not path.is_file() and not create:
            raise refusal("no_accounts", Place(str(path)))
        with self._open(create=create) as db:
            if create and not db.execute("SELECT 1 FROM sqlite_master").fetchone():
                db.executescript(_SCHEMA)
            marks = [
                db.execute(f"PRAGMA {name}").fetchone()[0] for name in ("application_id", "user_version")
            ]
        if marks != [_APPLICATION_ID, _FORMAT]:
            raise refusal("not_accounts", Place(str(path)))

    @contextmanager
    def _open(self, *, create: bool = False) -> Iterator[sqlite3.Connection]:
        try:
            if create and not self.path.exists():
                self.path.touch(0o600)
            with closing(sqlite3.connect(address_of(self.path, "rw"), uri=True)) as db, db:
                db.execute("PRAGMA foreign_keys = ON")
                yield db
        except (OSError, sqlite3.DatabaseError) as error:
            raise refusal("accounts_unusable", Place(str(self.path)), reason=str(error)) from error

    def add(self, name: str, role: str, password: str | None) -> None:
        """An account with no password is for a program: it works with tokens only."""
        name = _normal(name)
        if not 0 < len(name) <= 100 or printable(name) != name:
            raise refusal("bad_account_name", value=name)
        hashed = None if password is None else _new_hash(password)
        with self._open() as db:
            row = (name, _checked_role(role), hashed)
            if not db.execute("INSERT OR IGNORE INTO account VALUES (?, ?, ?)", row).rowcount:
                raise refusal("account_exists", value=name)

    def set_password(self, name: str, password: str) -> None:
        """Signs the account out of every browser."""
        hashed = _new_hash(password)
        with self._open() as db:
            name = _existing(db, name)
            db.execute("UPDATE account SET password = ? WHERE name = ?", (hashed, name))
            db.execute("DELETE FROM token WHERE name = ? AND expires IS NOT NULL", (name,))

    def remove(self, name: str) -> None:
        with self._open() as db:
            db.execute("DELETE FROM account WHERE name = ?", (_existing(db, name),))

    def listed(self) -> list[tuple[User, int]]:
        """Each account with its number of API tokens."""
        tokens = "SELECT count(*) FROM token WHERE token.name = account.name AND expires IS NULL"
        with self._open() as db:
            rows = db.execute(f"SELECT name, role, ({tokens}) FROM account ORDER BY name").fetchall()
        return [(User(name, role), count) for name, role, count in rows]

    def new_token(self, name: str, lasts_s: float | None = None) -> str:
        """An API token, or with `lasts_s` a browser's session."""
        token = f"elt_{secrets.token_urlsafe(32)}"
        with self._open() as db:
            db.execute("DELETE FROM token WHERE expires < ?", (time.time(),))
            expires = None if lasts_s is None else time.time() + lasts_s
            db.execute("INSERT INTO token VALUES (?, ?, ?)", (_digest(token), _existing(db, name), expires))
        return token

    def revoke_tokens(self, name: str) -> None:
        with self._open() as db:
            db.execute("DELETE FROM token WHERE name = ?", (_existing(db, name),))

    def end_session(self, token: str) -> None:
        with self._open() as db:
            db.execute("DELETE FROM token WHERE hash = ? AND expires IS NOT NULL", (_digest(token),))

    def holder_of(self, token: str) -> User | None:
        query = (
            "SELECT name, role FROM token JOIN account USING (name)"
            " WHERE hash = ? AND (expires IS NULL OR expires > ?)"
        )
        with self._open() as db:
            row = db.execute(query, (_digest(token), time.time())).fetchone()
        return User(*row) if row else None

    def is_password(self, name: str, password: str) -> bool:
        """Takes as long for a name that does not exist."""
        with self._open() as db:
            row = db.execute("SELECT password FROM account WHERE name = ?", (_normal(name),)).fetchone()
        if not row or not row[0]:
            _hash(password, "00", *_SCRYPT)
            return False
        _, cost, block, passes, salt, _ = row[0].split("$")
        return hmac.compare_digest(row[0], _hash(password, salt, int(cost), int(block), int(passes)))


def _normal(text: str) -> str:
    return unicodedata.normalize("NFC", text.encode("utf-8", "replace").decode()).strip()


def _checked_role(role: str) -> str:
    if role not in ROLES:
        raise refusal("unknown_choice", Place(key="--role"), value=role, hint=suggestion(role, ROLES))
    return role


def _existing(db: sqlite3.Connection, name: str) -> str:
    if not db.execute("SELECT 1 FROM account WHERE name = ?", (_normal(name),)).fetchone():
        raise refusal("no_such_account", value=name)
    return _normal(name)


def _digest(token: str) -> str:
    """Tokens are long and random, so a fast hash is enough."""
    return hashlib.sha256(token.encode("utf-8", "replace")).hexdigest()


def _new_hash(password: str) -> str:
    if len(_normal(password)) < SHORTEST_PASSWORD:
        raise refusal("short_password", limit=SHORTEST_PASSWORD)
    return _hash(password, secrets.token_hex(16), *_SCRYPT)


def _hash(password: str, salt: str, cost: int, block: int, passes: int) -> str:
    key = hashlib.scrypt(
        _normal(password).encode(), salt=bytes.fromhex(salt), n=cost, r=block, p=passes, maxmem=2**28
    )
    return f"scrypt${cost}${block}${passes}${salt}${key.hex()}"
