"""A comparison in words: the answer, why a vendor is not ranked, and how the tests differ."""

import math
from collections.abc import Iterator, Sequence

from elastolife.assessment.headline import Concern, concerns, service_in_words
from elastolife.comparison.likeness import Unlikeness, apart
from elastolife.comparison.standings import Standings
from elastolife.comparison.terms import sentences as bid_sentences
from elastolife.comparison.vendors import Vendor
from elastolife.wording import Formatted, Phrase, Text, phrase

_LONGEST_LIST = 70
"""In characters. A longer list of names gives way to their number."""


def names(vendors: Sequence[Vendor], *, in_full: bool = False) -> Text:
    listed = [vendor.name for vendor in vendors]
    if len(listed) < 2:
        return "".join(listed)
    if not in_full and len(", ".join(listed)) > _LONGEST_LIST:
        return phrase("comparison.several", count=len(listed))
    comma = "; " if any("," in name for name in listed) else ", "
    return phrase("comparison.and_last", others=comma.join(listed[:-1]), last=listed[-1])


def title(standings: Standings) -> Phrase:
    if len(standings.vendors) == 1:
        return phrase("terms.title.check", name=standings.vendors[0].name)
    if standings.has_no_lives and not standings.terms:
        return phrase("comparison.title_without_life")
    return phrase("terms.title.comparison" if standings.terms else "comparison.title")


def answer(standings: Standings) -> Phrase:
    """Who meets the requirement, who is ahead, and whether the lead is more than noise."""
    if len(standings.vendors) == 1 and (bid := standings.vendors[0].bid):
        return bid_sentences.answer(bid)
    if not standings.alike:
        return phrase("comparison.answer.unlike", aspects=_aspects(standings.differences))
    if standings.has_no_lives:
        return _without_lives(standings)
    words = phrase("comparison.answer.both", first=_who_meets(standings), second=_who_leads(standings))
    if not standings.unranked or len(standings.ranked) < 2:
        return words
    left_out = phrase("comparison.answer.left_out", names=names(standings.unranked))
    return phrase("comparison.answer.both", first=words, second=left_out)


def _without_lives(standings: Standings) -> Phrase:
    """Of two indices, one is surely the higher if its lower limit is above the other's upper limit."""
    meets, ranked = _who_meets_all(standings), standings.by_index
    if len(ranked) < 2:
        return meets
    leader, least_c = ranked[0], ranked[0].index_c or 0.0
    close = [
        vendor
        for vendor in ranked[1:]
        if all(
            each.index.upper_c is None or each.index.upper_c >= least_c for each in vendor.workings.indexed
        )
    ]
    values = {"name": leader.name, "index_c": least_c, "names": names(close or ranked[1:])}
    leads = phrase(f"comparison.leads.index_{'close' if close else 'clear'}", **values)
    return phrase("comparison.answer.both", first=meets, second=leads)


def _who_meets_all(standings: Standings) -> Phrase:
    """Where more is asked than a life, or something else."""
    passing = [vendor for vendor in standings.alike if vendor.verdict == "pass"]
    key = "all" if len(passing) == len(standings.vendors) else "some" if passing else "none"
    return phrase(f"comparison.meets.requirements.{key}", names=names(passing))


def _who_meets(standings: Standings) -> Phrase:
    alike = standings.alike
    if any(vendor.workings.accepted or vendor.workings.indexed for vendor in alike):
        return _who_meets_all(standings)
    passing = [vendor for vendor in alike if vendor.verdict == "pass"]
    if standings.warns_of("required_life"):
        key = "own" if passing else "own_none"
    elif standings.required_h is None:
        key = "no_requirement"
    elif len(passing) == len(standings.vendors):
        key = "all"
    else:
        key = ("none", "one", "some")[min(len(passing), 2)]
    return phrase(
        f"comparison.meets.{key}{'_alike' if key == 'none' and standings.differences else ''}",
        names=names(passing),
        required_h=standings.required_h,
        service=service_in_words(alike[0].workings),
    )


def _who_leads(standings: Standings) -> Phrase:
    if not standings.ranked:
        return phrase("comparison.leads.nobody")
    leader, *others = standings.ranked
    own = [match for match in standings.matches if match.a is leader]
    tied = [other for other in others if math.isclose(other.shown_h or 0, leader.shown_h or 0)]
    cases = {
        "overtaken": [match.b for match in own if match.ratio.excludes_one and match.ratio.estimate < 1],
        "tied": tied and [leader, *tied],
        "no_estimate": [other for other in others if not (leader.estimate_h and other.estimate_h)],
        "untested": [match.b for match in own if match.outcome == "untested"],
        "close": [match.b for match in own if match.outcome == "not_distinguishable"],
        "clear": others,
        "alone": [leader],
    }
    key, concerned = next((key, vendors) for key, vendors in cases.items() if vendors)
    return phrase(f"comparison.leads.{key}", name=leader.name, shown_h=leader.shown_h, names=names(concerned))


def asides(standings: Standings) -> Iterator[Phrase]:
    """What a buyer should know beside the answer."""
    if len(standings.ranked) < 2:
        return
    leader, longest = standings.ranked[0], max(standings.ranked, key=lambda each: each.estimate_h or 0)
    if longest is not leader and leader.estimate_h:
        yield phrase("comparison.longest_estimate", name=longest.name, estimate_h=longest.estimate_h)
    first = next((each for each in standings.matches if [each.a, each.b] == standings.ranked[:2]), None)
    if (
        first
        and first.crossover
        and first.longer_above
        and first.crossover.temperature_c <= _hottest_c(first.a, first.b)
    ):
        below = first.b if first.longer_above is first.a else first.a
        at_c = round(first.crossover.temperature_c)
        yield phrase("comparison.flip", at_c=at_c, above=first.longer_above.name, below=below.name)
    if cheapest := standings.cheapest:
        key = "comparison.cheapest" if cheapest.verdict else "comparison.cheapest_of_all"
        yield phrase(key, name=cheapest.name, cost=cost(cheapest))


def _hottest_c(*vendors: Vendor) -> float:
    ovens = (oven for vendor in vendors for outcome, _ in vendor.with_life for oven in outcome.fit.ovens)
    return max((oven.temperature_c for oven in ovens), default=-math.inf)


def cost(vendor: Vendor) -> Text | None:
    price, per_year = vendor.spec.material.price, vendor.cost_per_year
    if price is None or per_year is None:
        return None
    return money(Formatted(per_year, "s3"), price.currency)


def money(amount: Formatted, currency: str) -> Text:
    return phrase("comparison.money", amount=amount, currency=currency) if currency else amount


def drafts(standings: Standings) -> Iterator[Phrase]:
    if found := [vendor for vendor in standings.listed if vendor.is_draft]:
        yield phrase("comparison.drafts", names=names(found))


def concerns_of(standings: Standings, vendors: Sequence[Vendor]) -> Iterator[Phrase]:
    """Each kind of concern that `vendors` have. All who share it are named, so it is not held against one."""
    by_kind: dict[tuple[str, str], dict[Vendor, Concern]] = {}
    for vendor in standings.listed:
        for each in concerns(vendor.workings):
            by_kind.setdefault((each.finding.text.key, each.finding.severity), {})[vendor] = each
    for sharing in by_kind.values():
        if (first := next((vendor for vendor in vendors if vendor in sharing), None)) is None:
            continue
        found = sharing[first]
        labels: list[Text] = []
        for label in (label for each in sharing.values() for label in (each.label, *each.also)):
            labels += [] if label in labels else [label]
        is_same = all(each.finding.text == found.finding.text for each in sharing.values())
        is_everyone = 1 < len(sharing) == len(standings.vendors)
        yield phrase(
            "comparison.concern" if is_same else "comparison.shared_concern",
            name=phrase("comparison.everyone") if is_everyone else names(list(sharing)),
            example=first.name,
            labels=labels,
            text=found.finding.text,
        )


def why_unranked(standings: Standings, vendor: Vendor) -> Phrase:
    reason, limiting = standings.reason(vendor), vendor.workings.limiting
    if reason == "different_test":
        others = standings.alike or standings.vendors
        found = [each for other in others for each in apart(standings.differences, vendor, other)]
        return phrase("comparison.reason.different_test", aspects=_aspects(found))
    return phrase(f"comparison.reason.{reason}", label=limiting and limiting.label)


def _aspects(found: Sequence[Unlikeness]) -> Text:
    return Formatted([*dict.fromkeys(each.code for each in found)], "@comparison.aspect")


def remark(unlike: Unlikeness, *, in_full: bool = False) -> Phrase:
    """Such as "The media differ: oil (A); air (B and C)". `in_full` names all but the largest group."""
    values: Text | None = None
    groups = unlike.groups()
    largest = max((vendors for _, vendors in groups), key=len)
    for text, vendors in groups:
        held_by = names(vendors, in_full=in_full and vendors is not largest)
        value = phrase("comparison.held_by", value=text, names=held_by)
        values = phrase("comparison.and_next", first=values, second=value) if values else value
    return phrase(
        f"comparison.remark.{unlike.code}",
        values=values,
        label=unlike.property and unlike.property.label,
        names=names(list(unlike.traits), in_full=in_full),
    )
