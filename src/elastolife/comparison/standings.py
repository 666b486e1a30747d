"""All the workings of a comparison. The result and the document are both read from here."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

from elastolife.comparison import likeness
from elastolife.comparison.likeness import Unlikeness
from elastolife.comparison.pairs import LEAST_JOINT_CONFIDENCE, Match, matches
from elastolife.comparison.terms.loading import Terms
from elastolife.comparison.vendors import Vendor


def _best_index_first(vendor: Vendor) -> float:
    return math.inf if vendor.index_c is None else -vendor.index_c


@dataclass(frozen=True, kw_only=True)
class Standings:
    vendors: Sequence[Vendor]
    """In the order given."""
    alike: Sequence[Vendor]
    """Those whose tests may be set side by side: the ranked ones, then those with no shown life."""
    ranked: Sequence[Vendor]
    differences: Sequence[Unlikeness]
    warnings: Sequence[Unlikeness]
    joint_confidence: float
    matches: Sequence[Match]
    terms: Terms | None = None

    @classmethod
    def of(cls, vendors: Sequence[Vendor], terms: Terms | None = None) -> "Standings":
        complete = [vendor for vendor in vendors if vendor.is_complete]
        compared = likeness.largest_alike(complete) if len(complete) > 1 else complete
        alike = [vendor for vendor in vendors if vendor in compared or not vendor.is_complete]
        ranked = sorted(
            (vendor for vendor in alike if not vendor.obstacle),
            key=lambda each: (-(each.shown_h or 0), -(each.estimate_h or 0), each.name),
        )
        joint = max(LEAST_JOINT_CONFIDENCE, (alike or vendors)[0].spec.requirement.confidence)
        return cls(
            vendors=vendors,
            alike=[*ranked, *sorted((vendor for vendor in alike if vendor.obstacle), key=_best_index_first)],
            ranked=ranked,
            differences=likeness.differences(complete),
            warnings=likeness.warnings(compared),
            joint_confidence=joint,
            matches=matches(ranked, joint),
            terms=terms,
        )

    @property
    def listed(self) -> list[Vendor]:
        """Every vendor, in the order of the tables."""
        return [*self.alike, *(vendor for vendor in self.vendors if vendor not in self.alike)]

    @property
    def with_results(self) -> list[Vendor]:
        """As `listed`, without the bids whose test is not the one that the terms ask for."""
        return [vendor for vendor in self.listed if vendor.bid is None or vendor.bid.is_right_test]

    @property
    def by_index(self) -> list[Vendor]:
        return sorted((vendor for vendor in self.alike if vendor.index_c is not None), key=_best_index_first)

    @property
    def has_no_lives(self) -> bool:
        """Whether the like tests are acceptance tests or thermal indices, with no service condition."""
        complete = [vendor for vendor in self.alike if vendor.is_complete]
        return bool(complete) and all(vendor.obstacle in ("acceptance", "index") for vendor in complete)

    @property
    def unranked(self) -> list[Vendor]:
        return self.listed[len(self.ranked) :]

    @property
    def required_h(self) -> float | None:
        """The required life, if the like tests agree on one."""
        if not self.alike or self.warns_of("required_life"):
            return None
        return self.alike[0].spec.requirement.life

    @property
    def cheapest(self) -> Vendor | None:
        """By cost per year, among those that meet the requirement, if all of them have a price to compare."""
        fit = [vendor for vendor in self.ranked if vendor.verdict in ("pass", None)]
        costs = {vendor: cost for vendor in fit if (cost := vendor.cost_per_year)}
        if len(fit) < 2 or len(costs) < len(fit) or self.warns_of("currency"):
            return None
        return min(costs, key=lambda vendor: costs[vendor])

    def warns_of(self, code: str) -> bool:
        return any(each.code == code for each in self.warnings)

    def reason(self, vendor: Vendor) -> str | None:
        """Why a vendor is not ranked."""
        return vendor.obstacle if vendor in self.alike else "different_test"
