"""A bid as the JSON holds it."""

from elastolife.comparison import result
from elastolife.comparison.terms.bids import Bid
from elastolife.comparison.terms.figures import Figure
from elastolife.wording import Text, Wording


def _figure(figure: Figure) -> result.FigureResult:
    return result.FigureResult(
        verdict=figure.verdict, shown_life_h=figure.shown_h, thermal_index_c=figure.index_c
    )


def bid_result(name: str, bid: Bid, say: Wording) -> result.BidResult:
    def words(text: Text | None) -> str | None:
        return None if text is None else say.format_field(text)

    return result.BidResult(
        vendor=name,
        claim=_figure(bid.claim),
        on_terms=_figure(bid.figure),
        departures=tuple(
            result.DepartureResult(
                key=each.key,
                applied=each.applied,
                values={"bidder": words(each.bidder), "terms": words(each.terms)},
                otherwise=_figure(each.otherwise) if each.otherwise else None,
                property_otherwise=_figure(each.property_otherwise) if each.property_otherwise else None,
            )
            for each in bid.departures
        ),
        requests=tuple(
            result.RequestResult(
                code=each.code,
                property=each.property,
                blocks=each.blocks,
                message=say.format_field(each.text),
            )
            for each in bid.requests
        ),
    )
