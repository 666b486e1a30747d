"""Reports as the archive shows them, and the search for them."""

import hashlib
import json
import re
import sqlite3
import unicodedata
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import asdict, dataclass
from datetime import date
from typing import Any

from elastolife.archive.chain import folded
from elastolife.plan.draft import NEEDED_TO_ISSUE
from elastolife.problems import refusal

_REF = re.compile(r"entry:([0-9]{1,15})")
_MOST_WORDS = 20
_RECHECKED = """SELECT -target AS seq, verdict, issued, due, vendors, materials, lots, contracts, words
    FROM entry WHERE seq IN (SELECT max(seq) FROM entry WHERE target < 0 GROUP BY target)"""
"""The newest recheck of each report that has one. Its `target` is negative, so that it is no notice."""


@dataclass(frozen=True)
class Notice:
    """That a report was superseded or withdrawn."""

    action: str
    reason: str
    issuer: str
    recorded: str
    ref: str | None
    """Of the other report of a correction, as is `number`."""
    number: str | None


@dataclass(frozen=True)
class Check:
    """One verification of a report: when it was added, or a recheck."""

    ok: bool
    status: str | None
    """None if release 1.0.0 recorded it."""
    signature: str
    issuer: str
    recorded: str

    @property
    def outcome(self) -> str:
        return self.status or ("verified" if self.ok else "failed")


@dataclass(frozen=True)
class Record:
    """What the index says of a report. Its newest recheck stands for what was first recorded."""

    seq: int
    action: str
    """`issued` by this office, or `added` from outside."""
    issuer: str
    recorded: str
    number: str | None
    issued: str | None
    verdict: str | None
    due: str | None
    pdf_sha256: str
    hash: str
    details: Mapping[str, Any]
    notices: tuple[Notice, ...]
    supersedes: tuple[Notice, ...]
    checks: tuple[Check, ...] = ()

    @property
    def ref(self) -> str:
        return f"entry:{self.seq}"

    @property
    def status(self) -> str:
        return self.notices[-1].action if self.notices else "current"

    @property
    def standing(self) -> str:
        """`status` as a reader is told it. A file that did not verify must not read as one that stands."""
        if self.status != "current" or self.verified:
            return self.status
        return "foreign" if self.details["kind"] is None else "unverified"

    @property
    def verified(self) -> bool:
        """False for a report that did not verify when it was last checked."""
        return bool(self.details.get("verification", {"ok": True})["ok"])

    @property
    def draft(self) -> bool:
        """Only a report from outside can be one."""
        heading = (self.number, *(self.details[key] for key in NEEDED_TO_ISSUE))
        return self.details["kind"] is not None and not all(heading)

    def joined(self, key: str) -> str | None:
        """The vendor, material, polymer or lot. A comparison has several."""
        return "; ".join(dict.fromkeys(each[key] for each in self.details["sources"] if each[key])) or None

    def to_dict(self) -> dict[str, Any]:
        return {
            "ref": self.ref,
            **{key: getattr(self, key) for key in ("number", "issued", "status", "verdict", "verified")},
            "standing": self.standing,
            "draft": self.draft,
            **{key: self.joined(key) for key in ("vendor", "material", "polymer", "lot")},
            **{key: self.details[key] for key in ("kind", "title", "contract", "laboratory", "customer")},
            **{key: self.details[key] for key in ("prepared_by", "approved_by")},
            **{key: self.details[key] for key in ("shown_life_h", "replacement_interval_h")},
            "replacement_due": self.due,
            "signer": self.details["signer"],
            "verification": self.details.get("verification"),
            "checks": [asdict(each) for each in self.checks],
            "notices": [asdict(each) for each in self.notices],
            "supersedes": [asdict(each) for each in self.supersedes],
            **{key: getattr(self, key) for key in ("action", "issuer", "recorded", "pdf_sha256", "hash")},
        }


@dataclass(frozen=True)
class Filters:
    """A vendor or a material matches by any part; a lot or a contract as a whole."""

    vendor: str | None = None
    material: str | None = None
    lot: str | None = None
    contract: str | None = None
    verdict: str | None = None
    """pass, inconclusive, fail, or none for a report without one."""
    since: date | None = None
    until: date | None = None
    text: str | None = None
    due_before: date | None = None

    def conditions(self) -> Iterator[tuple[str, Sequence[str]]]:
        for column, part in (("vendors", self.vendor), ("materials", self.material)):
            if part:
                yield f"instr({column}, ?)", [folded(part)]
        for column, whole in (("lots", self.lot), ("contracts", self.contract)):
            if whole:
                yield f"instr({column}, ?)", [f"\n{folded(whole)}\n"]
        if self.verdict:
            yield "coalesce(verdict, 'none') = ?", [self.verdict]
        for test, day in (("issued >=", self.since), ("issued <=", self.until), ("due <", self.due_before)):
            if day:
                yield f"{test} ?", [day.isoformat()]
        in_notice = "SELECT target FROM entry INDEXED BY notices WHERE target IS NOT NULL AND instr(words, ?)"
        words = (self.text or "").split()
        if len(words) > _MOST_WORDS:
            raise refusal("too_many_words", limit=_MOST_WORDS)
        for word in words:
            yield f"(instr(words, ?) OR seq IN ({in_notice}))", [folded(word)] * 2


@dataclass(frozen=True)
class Listing:
    total: int
    """How many match, on this page or not."""
    records: Sequence[Record]


def matching(connection: sqlite3.Connection, filters: Filters) -> list[int]:
    """Newest first."""
    conditions = [("1", ()), *filters.conditions()]
    where = " AND ".join(test for test, _ in conditions)
    values = [storable(value) for _, values in conditions for value in values]

    def found(query: str, values: Sequence[str] = ()) -> set[int]:
        return set(
            json.loads(connection.execute(f"SELECT json_group_array(seq) {query}", values).fetchone()[0])
        )

    places = found(f"FROM entry INDEXED BY searching WHERE target IS NULL AND {where}", values)
    if rechecked := found(f"FROM ({_RECHECKED})"):
        places = (places - rechecked) | found(f"FROM ({_RECHECKED}) WHERE {where}", values)
    return sorted(places, reverse=True)


def storable(text: str) -> str:
    """A command line may hold bytes that are not text."""
    return unicodedata.normalize("NFC", text.encode(errors="replace").decode())


def record_at(connection: sqlite3.Connection, seq: int) -> Record:
    query = "SELECT * FROM entry WHERE seq = ? OR target = ? ORDER BY seq"
    rows = connection.execute(query, (seq, -seq)).fetchall()
    try:
        details = [json.loads(row["details"]) for row in rows]
        return Record(
            **{
                column: rows[0][column]
                for column in ("seq", "action", "issuer", "recorded", "pdf_sha256", "hash")
            },
            **{column: rows[-1][column] for column in ("issued", "verdict", "due")},
            number=next((row["number"] for row in rows if row["number"]), None),
            details={key: value for each in details for key, value in each.items()},
            notices=_notices(connection, seq, "target", "successor"),
            supersedes=_notices(connection, seq, "successor", "target"),
            checks=tuple(
                Check(found["ok"], found.get("status"), found["signature"], row["issuer"], row["recorded"])
                for row, each in zip(rows, details, strict=True)
                if (found := each.get("verification"))
            ),
        )
    except (ValueError, TypeError, LookupError, AttributeError) as error:
        raise refusal("archive_damaged", reason=f"entry:{seq}") from error


def _notices(connection: sqlite3.Connection, seq: int, own: str, other: str) -> tuple[Notice, ...]:
    rows = connection.execute(
        f"""SELECT notice.*, 'entry:' || other.seq AS other_ref, other.number AS other_number
            FROM entry notice LEFT JOIN entry other ON other.seq = notice.{other}
            WHERE notice.{own} = ? ORDER BY notice.seq""",
        (seq,),
    ).fetchall()
    return tuple(
        Notice(
            row["action"],
            json.loads(row["details"])["reason"],
            *(row[column] for column in ("issuer", "recorded", "other_ref", "other_number")),
        )
        for row in rows
    )


def numbered(connection: sqlite3.Connection, number: str | None) -> list[Record]:
    query = "SELECT DISTINCT coalesce(-target, seq) FROM entry WHERE number = ? ORDER BY 1"
    return [record_at(connection, seq) for (seq,) in connection.execute(query, (number,)).fetchall()]


def holding(connection: sqlite3.Connection, pdf: bytes) -> Record | None:
    digest = hashlib.sha256(pdf).hexdigest()
    row = connection.execute("SELECT seq FROM entry WHERE pdf_sha256 = ?", (digest,)).fetchone()
    return record_at(connection, row["seq"]) if row else None


def find(connection: sqlite3.Connection, ref: str) -> Record:
    """By `entry:12` or by number. Suppliers' numbers may clash; one that this office issued comes first."""
    ref = storable(ref).strip()
    if by_entry := _REF.fullmatch(ref):
        query = "SELECT seq FROM entry WHERE seq = ? AND target IS NULL"
        found = [record_at(connection, seq) for (seq,) in connection.execute(query, (int(by_entry[1]),))]
    else:
        found = numbered(connection, ref)
        found = [each for each in found if each.action == "issued"] or found
    if not found:
        raise refusal("no_such_report", value=ref)
    if len(found) > 1:
        raise refusal("ambiguous_report", value=ref, refs=[each.ref for each in found[:20]])
    return found[0]
