"""Compares finished assessments, and gives the result that the JSON holds."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from elastolife.assessment.assessed import Assessed
from elastolife.comparison import result, sentences
from elastolife.comparison.likeness import Unlikeness
from elastolife.comparison.pairs import Match
from elastolife.comparison.result import Comparison
from elastolife.comparison.standings import Standings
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
        """In the order given."""
        return [vendor.assessed for vendor in self.standings.vendors]


def check_count(count: int) -> None:
    if not 2 <= count <= MOST_VENDORS:
        raise refusal("vendor_count", count=count, most=MOST_VENDORS)


def compare(
    assessments: Sequence[Assessed], language: str | None = None, heading: result.Heading | None = None
) -> Compared:
    """Worded in `language`, or else in the first plan's."""
    check_count(len(assessments))
    vendors = named(assessments)
    standings, say = Standings.of(vendors), Wording(language or vendors[0].spec.language)
    heading = _completed(heading or result.Heading(), vendors)
    comparison = Comparison(
        title=heading.title or say("comparison.title"),
        summary=say.format_field(sentences.answer(standings)),
        comparable=not standings.differences,
        differences=tuple(_remark(each, say) for each in standings.differences),
        warnings=tuple(_remark(each, say) for each in standings.warnings),
        ranking=tuple(map(_ranked, standings.ranked)),
        unranked=tuple(_unranked(standings, each, say) for each in standings.unranked),
        joint_confidence=standings.joint_confidence,
        pairs=tuple(map(_pair, standings.matches)),
        sources=tuple(
            result.ComparedReport(
                vendor=each.name, material=each.spec.material.name, number=each.spec.report.number
            )
            for each in vendors
        ),
        report=heading,
    )
    return Compared(comparison, standings)


def agreed(values: Iterable[str | None]) -> str | None:
    """The one value that all have."""
    distinct = set(values)
    return distinct.pop() if len(distinct) == 1 else None


def _completed(heading: result.Heading, vendors: Sequence[Vendor]) -> result.Heading:
    """A vendor's laboratory and approver are not taken over: they did not issue the comparison."""
    shared = {
        key: getattr(heading, key) or agreed(getattr(vendor.spec.report, key) for vendor in vendors)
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


def _unranked(standings: Standings, vendor: Vendor, say: Wording) -> result.Unranked:
    return result.Unranked(
        vendor=vendor.name,
        verdict=vendor.assessment.verdict,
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
