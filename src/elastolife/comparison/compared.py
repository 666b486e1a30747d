"""Compares finished assessments, and gives the result that the JSON holds."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace

from elastolife.assessment.assessed import Assessed
from elastolife.comparison import result, sentences
from elastolife.comparison.likeness import Unlikeness
from elastolife.comparison.pairs import Match
from elastolife.comparison.result import Comparison
from elastolife.comparison.standings import Standings
from elastolife.comparison.terms.bids import recompute
from elastolife.comparison.terms.loading import Terms
from elastolife.comparison.terms.result import bid_result
from elastolife.comparison.vendors import Vendor, named
from elastolife.problems import refusal
from elastolife.wording import Wording

MOST_VENDORS = 26


@dataclass(frozen=True)
class Compared:
    """What the later stages are handed: the result, and the vendors' assessments and standings behind it."""

    result: Comparison
    standings: Standings

    @property
    def assessments(self) -> list[Assessed]:
        """Under the vendors' own plans, in the order given."""
        return [vendor.submitted for vendor in self.standings.vendors]


def check_count(count: int, *, has_terms: bool = False) -> None:
    if not (1 if has_terms else 2) <= count <= MOST_VENDORS:
        raise refusal("vendor_count", count=count, most=MOST_VENDORS)


def compare(
    assessments: Sequence[Assessed],
    language: str | None = None,
    heading: result.Heading | None = None,
    terms: Terms | None = None,
    *,
    limits_as_written: bool = False,
) -> Compared:
    """Worded in `language`, or else in the first plan's. With `terms`, each is assessed again under them."""
    check_count(len(assessments), has_terms=terms is not None)
    vendors, say = named(assessments), Wording(language or assessments[0].plan.spec.language)
    vendors = [replace(vendor, limits_as_written=limits_as_written) for vendor in vendors]
    if terms:
        bids = [recompute(vendor.assessed, terms, say.language) for vendor in vendors]
        vendors = [Vendor(vendor.name, bid.assessed, bid) for vendor, bid in zip(vendors, bids, strict=True)]
    heading = _completed(heading or result.Heading(), vendors, terms)
    return _compared(Standings.of(vendors, terms), heading, say)


def bidder_sheets(comparison: Compared, language: str) -> list[Compared]:
    """For each bidder in the order given, its own result on the terms and nothing of any other bidder."""
    standings, heading = comparison.standings, comparison.result.report
    if standings.terms is None:
        raise refusal("sheets_need_terms")
    standings.terms.check_fit_to_share()
    sheets = []
    for place, vendor in enumerate(standings.vendors, 1):
        alone = replace(vendor, name=named([vendor.submitted])[0].name)
        own = heading.model_copy(update={"number": heading.number and f"{heading.number}-{place}"})
        sheets.append(_compared(Standings.of([alone], standings.terms), own, Wording(language)))
    return sheets


def _compared(standings: Standings, heading: result.Heading, say: Wording) -> Compared:
    vendors, terms = standings.vendors, standings.terms
    comparison = Comparison(
        title=heading.title or say.format_field(sentences.title(standings)),
        summary=say.format_field(sentences.answer(standings)),
        comparable=not standings.differences,
        differences=tuple(_remark(each, say) for each in standings.differences),
        warnings=tuple(_remark(each, say) for each in standings.warnings),
        ranking=tuple(map(_ranked, standings.ranked)),
        unranked=tuple(_unranked(standings, each, say) for each in standings.unranked),
        ranking_by_index=tuple(map(_by_index, standings.by_index)),
        joint_confidence=standings.joint_confidence,
        pairs=tuple(map(_pair, standings.matches)),
        sources=tuple(
            result.ComparedReport(
                vendor=each.name,
                material=each.spec.material.name,
                number=each.spec.report.number,
                draft=each.is_draft,
            )
            for each in vendors
        ),
        report=heading,
        terms_file=terms.bundle.plan if terms else None,
        bids=tuple(bid_result(vendor.name, vendor.bid, say) for vendor in vendors if vendor.bid),
    )
    return Compared(comparison, standings)


def agreed(values: Iterable[str | None]) -> str | None:
    """The one value that all have."""
    distinct = set(values)
    return distinct.pop() if len(distinct) == 1 else None


def _completed(heading: result.Heading, vendors: Sequence[Vendor], terms: Terms | None) -> result.Heading:
    """A vendor's laboratory and approver are not taken over: they did not issue the comparison."""
    shared = {
        key: getattr(heading, key)
        or (terms and getattr(terms.plan.spec.report, key))
        or agreed(getattr(vendor.spec.report, key) for vendor in vendors)
        for key in ("customer", "contract")
    }
    return heading.model_copy(update=shared)


def _remark(unlike: Unlikeness, say: Wording) -> result.Remark:
    return result.Remark(
        code=unlike.code,
        property=unlike.property.study.subject.name if unlike.property else None,
        values={vendor.name: say.format_field(text) for vendor, (_, text) in unlike.traits.items()},
        message=say.format_field(sentences.remark(unlike, in_full=True)),
    )


def _ranked(vendor: Vendor) -> result.Ranked:
    own = vendor.assessment
    return result.Ranked.model_validate(
        {
            **own.model_dump(include={"verdict", "shown_life_h", "governing_property", "limiting_property"}),
            "vendor": vendor.name,
            "estimate_h": vendor.estimate_h,
            "lower_h": vendor.lower_h,
            "price": own.material.price,
            "cost_per_year": vendor.cost_per_year,
        }
    )


def _by_index(vendor: Vendor) -> result.RankedByIndex:
    lowest = vendor.workings.lowest_index
    assert lowest is not None
    return result.RankedByIndex(
        vendor=vendor.name,
        verdict=vendor.verdict,
        thermal_index_c=lowest.index.estimate_c,
        thermal_index_lower_c=lowest.index.lower_c,
        limiting_property=lowest.study.subject.name,
    )


def _unranked(standings: Standings, vendor: Vendor, say: Wording) -> result.Unranked:
    return result.Unranked(
        vendor=vendor.name,
        verdict=vendor.verdict,
        reason=standings.reason(vendor) or "",
        message=say.format_field(sentences.why_unranked(standings, vendor)),
    )


def _pair(match: Match) -> result.Pair:
    return result.Pair(
        a=match.a.name,
        b=match.b.name,
        ratio=match.ratio.estimate,
        lower=match.ratio.lower,
        upper=None if match.ratio.upper == math.inf else match.ratio.upper,
        distinguishable=match.ratio.excludes_one,
        crossover_c=match.crossover.temperature_c if match.crossover else None,
        longer_above=match.longer_above.name if match.longer_above else None,
    )
