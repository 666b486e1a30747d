"""The comparison as programs see it. Its attributes are the fields of the JSON."""

from datetime import date
from typing import Literal

from elastolife.assessment.result import PriceResult, _Frozen
from elastolife.assessment.study import Verdict


class Heading(_Frozen):
    """Who issues the comparison. Without number, laboratory and approved_by it is a draft."""

    title: str | None = None
    number: str | None = None
    issued: date | None = None
    laboratory: str | None = None
    prepared_by: str | None = None
    approved_by: str | None = None
    customer: str | None = None
    """That of the plans if left out and they agree, as is `contract`."""
    contract: str | None = None


class ComparedReport(_Frozen):
    vendor: str
    """The name that the rest of the comparison uses. No two are the same."""
    material: str
    number: str | None
    """Of the vendor's own report."""
    draft: bool = False
    """Whether that report, or the plan, lacks its number, laboratory or approver."""


class Remark(_Frozen):
    """A way in which the tests are not the same."""

    code: str
    property: str | None
    values: dict[str, str]
    """In words, by vendor."""
    message: str


class Ranked(_Frozen):
    vendor: str
    verdict: Verdict | None
    estimate_h: float | None
    """The shortest among the properties, as is `lower_h`. Null after a test with no failures."""
    lower_h: float | None
    shown_life_h: float
    governing_property: str | None
    limiting_property: str
    price: PriceResult | None
    cost_per_year: float | None
    """The price over the shown life, in the price's currency."""


class RankedByIndex(_Frozen):
    vendor: str
    verdict: Verdict | None
    thermal_index_c: float | None
    thermal_index_lower_c: float | None
    limiting_property: str


class Unranked(_Frozen):
    vendor: str
    verdict: Verdict | None
    """On the vendor's own test, or on the buyer's terms if there are any."""
    reason: str
    message: str


class Pair(_Frozen):
    a: str
    """The higher in the ranking."""
    b: str
    ratio: float
    """The estimated life of `a` over that of `b`."""
    lower: float | None
    """Null if either life has no bounds."""
    upper: float | None
    """Null also where the data set no limit."""
    distinguishable: bool
    crossover_c: float | None
    """The constant temperature at which the estimated lives are equal."""
    longer_above: str | None
    """The vendor with the longer estimated life just above `crossover_c`."""


class FigureResult(_Frozen):
    verdict: Verdict | None
    shown_life_h: float | None
    thermal_index_c: float | None
    """The one that counts, where an index is required."""


class DepartureResult(_Frozen):
    """A key in which a bidder's plan differs from the terms, or with which it says how to read its data."""

    key: str
    applied: bool
    """Whether the bidder's value went into the figure on the terms."""
    values: dict[Literal["bidder", "terms"], str | None]
    """In words."""
    otherwise: FigureResult | None
    """The figure without an applied value, or with one that is not applied. Null where there is none."""
    property_otherwise: FigureResult | None
    """The same for the key's own property alone."""


class RequestResult(_Frozen):
    """What to ask a bidder for."""

    code: str
    property: str | None
    blocks: bool
    """Whether the bid has no shown life until it is met."""
    message: str


class BidResult(_Frozen):
    vendor: str
    claim: FigureResult
    """Under the bidder's own plan."""
    on_terms: FigureResult
    departures: tuple[DepartureResult, ...]
    requests: tuple[RequestResult, ...]


class Comparison(_Frozen):
    """Who meets the requirement, who is ahead, and whether the lead is more than noise."""

    format: Literal[1] = 1
    title: str
    summary: str
    comparable: bool
    """Whether all the tests are alike. If not, only the largest group of like tests is ranked."""
    differences: tuple[Remark, ...]
    warnings: tuple[Remark, ...]
    ranking: tuple[Ranked, ...]
    """By shown life, best first."""
    unranked: tuple[Unranked, ...]
    ranking_by_index: tuple[RankedByIndex, ...] = ()
    """Where a thermal index is required: by the figure that is held against it, best first."""
    joint_confidence: float
    """At which the intervals of all the pairs hold together."""
    pairs: tuple[Pair, ...]
    sources: tuple[ComparedReport, ...]
    """In the order given."""
    report: Heading
    terms_file: str | None = None
    """The buyer's plan, under which every figure was recomputed."""
    bids: tuple[BidResult, ...] = ()
    """In the order given. Empty without terms."""

    def to_json(self) -> str:
        """Strict JSON: a figure that does not exist is null."""
        return self.model_dump_json(indent=2)
