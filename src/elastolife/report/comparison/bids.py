"""What a comparison on the buyer's terms adds: each bid's departures from them, and what to ask for."""

from collections.abc import Iterator

from elastolife.assessment.exhibits import Column, Exhibit, Grid, Paragraph
from elastolife.comparison.sentences import names
from elastolife.comparison.standings import Standings
from elastolife.comparison.terms import sentences
from elastolife.comparison.terms.bids import Bid
from elastolife.comparison.terms.requests import Request
from elastolife.comparison.vendors import Vendor
from elastolife.wording import Text, phrase

_MOST_ROWS = 200


def departures(name: str, bid: Bid) -> Exhibit:
    if not bid.departures:
        return Paragraph(phrase("terms.no_departures", name=name))
    # Only single exclusions and corrections can be so many, and each kind also has a row for all.
    listed = [each for place, each in enumerate(bid.departures) if place < _MOST_ROWS or not each.is_part]
    rows = [
        [
            each.key.removeprefix("properties."),
            each.bidder,
            phrase("terms.applied") if each.applied else each.terms,
            sentences.effect(bid, each),
        ]
        for each in listed
    ]
    return Grid(
        phrase("terms.caption", name=name, figure=bid.figure.words, claim=bid.claim.words),
        [Column(phrase(f"terms.column.{key}"), None) for key in ("key", "bidder", "terms", "effect")],
        rows,
        [place for place, each in enumerate(listed) if sentences.matters(bid, each)],
    )


def bids_of(standings: Standings) -> list[tuple[str, Bid]]:
    """By the bidder's name, in the order of the tables."""
    return [(vendor.name, vendor.bid) for vendor in standings.listed if vendor.bid]


def requests(standings: Standings) -> list[tuple[Request, Text]]:
    """Each in words that say whom to ask. A request that goes to several bidders stands once."""
    found: list[tuple[Request, list[Vendor]]] = []
    for vendor in standings.listed:
        for request in vendor.bid.requests if vendor.bid else ():
            if same := [asked for each, asked in found if each == request]:
                same[0].append(vendor)
            else:
                found.append((request, [vendor]))
    return [
        (request, phrase("terms.asked_of", name=names(asked, in_full=True), text=request.text))
        for request, asked in sorted(found, key=lambda each: not each[0].blocks)
    ]


def notes(standings: Standings) -> Iterator[tuple[str, Text]]:
    """For page 1, by severity, the most important first."""
    asked = requests(standings)
    yield from (("request", text) for request, text in asked if request.blocks)
    for name, bid in bids_of(standings):
        yield from (("warning", each) for each in sentences.cautions(name, bid))
    yield from (("request", text) for request, text in asked if not request.blocks)
