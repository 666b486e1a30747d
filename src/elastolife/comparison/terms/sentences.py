"""A bid in words: its figure beside its claim, and what its departures from the terms would change."""

from collections.abc import Iterator

from elastolife.assessment import headline
from elastolife.comparison.terms.bids import Bid
from elastolife.comparison.terms.departure import Departure
from elastolife.wording import Phrase, Text, phrase

_MOST_KEYS = 6


def answer(bid: Bid) -> Phrase:
    """For the check of one supplier's report."""
    if bid.is_complete:
        ours = phrase("terms.answer.complete", sentence=headline.sentence(bid.assessed.workings))
    else:
        ours = phrase("terms.answer.fails" if bid.figure.verdict == "fail" else "terms.answer.incomplete")
    theirs = phrase(
        "terms.answer.claims" if bid.differs(bid.claim) else "terms.answer.agrees", claim=bid.claim.words
    )
    return phrase("comparison.answer.both", first=ours, second=theirs)


def effect(bid: Bid, departure: Departure) -> Text | None:
    """What the figure would be with a value that was not applied, or without one that was."""
    if not departure.is_tried:
        return phrase("terms.effect.not_tried") if departure.what_if and bid.is_complete else None
    side = "without" if departure.applied else "with"
    if departure.otherwise is None:
        return phrase(f"terms.effect.{side}_nothing")
    if bid.differs(departure.otherwise):
        return phrase(f"terms.effect.{side}", figure=departure.otherwise.words)
    if departure.property_otherwise and bid.differs_in_property(departure):
        return phrase(f"terms.effect.{side}_hidden", figure=departure.property_otherwise.words)
    return phrase(
        "terms.effect.none" if bid.figure.shown_h or bid.figure.index_c else "terms.effect.same_verdict"
    )


def matters(bid: Bid, departure: Departure) -> bool:
    """A setting that the data cannot be read without may well choose between several figures."""
    is_needed = departure.applied and departure.is_tried and departure.otherwise is None
    return is_needed or bid.differs(departure.otherwise) or bid.differs_in_property(departure)


def cautions(name: str, bid: Bid) -> Iterator[Phrase]:
    """For page 1: why the claim is another figure, and what of the bidder's word the figure rests on."""
    if not bid.is_complete:
        return
    if bid.differs(bid.claim):
        refused = [each for each in bid.departures if not each.applied]
        causes = [each for each in refused if matters(bid, each) or not each.is_tried] or refused
        values = {"claim": bid.claim.words, "figure": bid.figure.words, "keys": _keys(causes)}
        yield phrase("terms.caution.claim", name=name, **values)
    applied = (each for each in bid.departures if each.applied and each.what_if)
    if taken := [each for each in applied if matters(bid, each) or not each.is_tried]:
        yield phrase("terms.caution.reading", name=name, keys=_keys(taken))


def _keys(departures: list[Departure]) -> list[str]:
    keys = [*dict.fromkeys(each.key.removeprefix("properties.") for each in departures)]
    return keys if len(keys) <= _MOST_KEYS else [*keys[:_MOST_KEYS], "…"]
