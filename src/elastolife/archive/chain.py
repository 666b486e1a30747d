"""Entries, each of which holds the hash of the one before."""

import hashlib
import json
import sqlite3
import unicodedata
from collections.abc import Iterable, Mapping
from datetime import UTC, datetime
from typing import Any

START = "0" * 64
"""Stands for the hash before the first entry."""

COLUMNS = (
    *("seq", "recorded", "action", "issuer", "number", "issued", "verdict", "due", "year", "serial"),
    *("target", "successor", "request_key", "pdf_sha256", "vendors", "materials", "lots", "contracts"),
    *("words", "details", "previous"),
)
"""All but the hash itself, so that no edit can hide a report from a search unnoticed. Fixed for format 1."""

_SEARCHED = {"vendors": "vendor", "materials": "material", "lots": "lot", "contracts": "contract"}
_WORDS = ("title", "laboratory", "customer", "prepared_by", "approved_by", "remarks", "reason")


def entry_hash(entry: Mapping[str, Any]) -> str:
    """SHA-256 of the columns as a compact JSON array in ASCII."""
    text = json.dumps([entry[column] for column in COLUMNS], separators=(",", ":"), default=repr)
    return hashlib.sha256(text.encode()).hexdigest()


def folded(text: str) -> str:
    """Without case, width or spaces: Korean is spaced in more ways than one, and macOS decomposes it."""
    return "".join(unicodedata.normalize("NFKC", text).casefold().split())


def append(
    connection: sqlite3.Connection, details: Mapping[str, Any], pdf: bytes | None = None, **columns: Any
) -> int:
    """Add an entry, inside a write transaction. Returns its place in the chain."""
    last = connection.execute("SELECT seq, hash FROM entry ORDER BY seq DESC LIMIT 1").fetchone()
    sources = details.get("sources", ())
    searched = {column: [source[key] for source in sources] for column, key in _SEARCHED.items()}
    searched["contracts"].append(details.get("contract"))
    searched["materials"] += [source["polymer"] for source in sources]
    words = [
        columns.get("number") or details.get("number"),
        *map(details.get, _WORDS),
        *(t for each in searched.values() for t in each),
    ]
    entry = {
        **dict.fromkeys(COLUMNS),
        **columns,
        **{column: _lines(texts) for column, texts in searched.items()},
        "words": _lines(words),
        "seq": last["seq"] + 1 if last else 1,
        "recorded": datetime.now(UTC).strftime("%Y-%m-%dT%H:%M:%SZ"),
        "details": json.dumps(details, ensure_ascii=False, separators=(",", ":")),
        "previous": last["hash"] if last else START,
    }
    if pdf is not None:
        entry["pdf_sha256"] = hashlib.sha256(pdf).hexdigest()
        connection.execute("INSERT INTO pdf VALUES (?, ?)", (entry["pdf_sha256"], pdf))
    values = [*(entry[column] for column in COLUMNS), entry_hash(entry)]
    connection.execute(
        f"INSERT INTO entry ({', '.join(COLUMNS)}, hash) VALUES ({', '.join('?' * len(values))})", values
    )
    return int(entry["seq"])


def _lines(texts: Iterable[str | None]) -> str:
    """Each value between line breaks, so that a search can ask for a whole one."""
    return "\n" + "".join(f"{text}\n" for text in dict.fromkeys(folded(text) for text in texts if text))
