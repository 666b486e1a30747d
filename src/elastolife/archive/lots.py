"""A material's lots over time, from the index alone."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from typing import Any

from elastolife.archive.chain import folded
from elastolife.archive.records import Record


@dataclass(frozen=True)
class LotResult:
    """One lot in one report. A figure that the report does not give is None."""

    ref: str
    number: str
    """The ref, for a report that has none."""
    issued: str
    vendor: str | None
    lot: str | None
    verdict: str | None
    shown_life_h: float | None = None
    limit_used: float | None = None
    """In an acceptance test: the largest change, as a share of what its limit allows."""
    answer: str | None = None
    """Against the qualified study, as are the speed of ageing and its bounds."""
    speed: float | None = None
    speed_lower: float | None = None
    speed_upper: float | None = None


def lots_of(records: Iterable[Record], material: str) -> list[LotResult]:
    """Oldest first. A report that no longer stands, or that did not verify, says nothing of its lot."""
    sound = (each for each in records if each.status == "current" and each.verified)
    own = [
        each
        for each in sound
        if each.details["kind"] == "report" and folded(each.joined("material") or "") == folded(material)
    ]
    return [lot for each in sorted(own, key=lambda each: (each.issued, each.seq)) for lot in _lots_in(each)]


def _lots_in(record: Record) -> Iterator[LotResult]:
    """Release 1.0.0 indexed only a report's own lot and shown life."""
    whole = {
        "lot": record.joined("lot"),
        "verdict": record.verdict,
        "shown_life_h": record.details["shown_life_h"],
    }
    listed: list[Mapping[str, Any]] = record.details.get("lots") or [whole]
    for lot in listed:
        yield LotResult(
            record.ref, record.number or record.ref, record.issued or "", record.joined("vendor"), **lot
        )
