"""One bid, recomputed under the buyer's terms."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace

from elastolife.assessment.assessed import Assessed, assess
from elastolife.assessment.outcome import Outcome
from elastolife.assessment.verdict import worst
from elastolife.assessment.workings import Workings
from elastolife.comparison.terms import bidder_data, requests
from elastolife.comparison.terms.departures import Departure, Figure, departures
from elastolife.comparison.terms.joint_plan import BidData, JointPlan
from elastolife.comparison.terms.loading import Terms
from elastolife.comparison.terms.nodes import at, changed, children
from elastolife.comparison.terms.requests import Request, Unanswered
from elastolife.plan.methods import MONITORING
from elastolife.problems import InputError

MOST_WHAT_IFS = 30
"""For one bid. Each is a fit, and a plan may hold thousands of exclusions."""
_SAME_LIFE = 0.005
"""Two lives that differ by less than this share print alike."""


@dataclass(frozen=True)
class Bid:
    own: Assessed
    """Under the bidder's own plan: its claim."""
    assessed: Assessed
    """Under the terms, with those properties that the data answer for."""
    departures: Sequence[Departure]
    requests: Sequence[Request]

    @property
    def is_complete(self) -> bool:
        return not any(each.blocks for each in self.requests)

    @property
    def claim(self) -> Figure:
        return Figure(self.own.result.verdict, self.own.result.shown_life_h)

    @property
    def figure(self) -> Figure:
        """A property that fails settles the verdict whatever else is lacking, unless in another medium."""
        result = self.assessed.result
        if self.is_complete:
            return Figure(result.verdict, result.shown_life_h)
        if self.assessed.plan.spec.requirement.life is None and result.verdict is None:
            return Figure(None, None)
        is_right_test = not any(each.blocks and each.property is None for each in self.requests)
        return Figure("fail" if result.verdict == "fail" and is_right_test else "inconclusive", None)

    def differs(self, other: Figure | None) -> bool:
        """Whether a reader would see `other` as another figure than the one on the terms."""
        return _differ(self.figure, other)

    def differs_in_property(self, departure: Departure) -> bool:
        outcome = self.assessed.workings.outcomes.get(departure.property or "")
        return outcome is not None and _differ(_figure([outcome]), departure.property_otherwise)


def _differ(ours: Figure, other: Figure | None) -> bool:
    if other is None:
        return False
    is_same_life = math.isclose(other.shown_h or 0, ours.shown_h or 0, rel_tol=_SAME_LIFE)
    return other.verdict != ours.verdict or not is_same_life


def recompute(own: Assessed, terms: Terms, language: str) -> Bid:
    joint, found, lacking = JointPlan(terms, own), {}, []
    for name, asked in terms.plan.properties.items():
        try:
            found[name] = bidder_data.find(joint, asked)
        except Unanswered as error:
            lacking.append(error.request)
    try:
        assessed = _assessed(joint, found, language)
    except InputError:
        lacking += _drop_refused(joint, found)
        assessed = _assessed(joint, found, language)
    monitored = [name for name, each in terms.plan.properties.items() if each.method == MONITORING]
    asked_for = [replace(each, blocks=each.property not in monitored) for each in lacking]
    asked_for += requests.of_test(terms, assessed)
    counterparts = {
        name: bidder_data.counterpart(each, own.plan) for name, each in terms.plan.properties.items()
    }
    listed = departures(joint, found, {name: each for name, each in counterparts.items() if each})
    bid = Bid(own, assessed, listed, sorted(asked_for, key=lambda each: not each.blocks))
    return replace(bid, departures=[*_tried(joint, found, bid)]) if bid.is_complete else bid


def _assessed(joint: JointPlan, found: Mapping[str, BidData], language: str) -> Assessed:
    return assess(joint.read(joint.document(found)) if found else joint.without_data(), language)


def _drop_refused(joint: JointPlan, found: dict[str, BidData]) -> list[Request]:
    """Some faults show only in the fit, such as a limit that the unaged readings are already past."""
    lacking = []
    sound: dict[str, BidData] = {}
    for name, data in found.items():
        for each in (data, data.with_facts(field=None)):
            try:
                Workings.of(joint.read(joint.document({**sound, name: each})))
            except InputError as error:
                fault = error.problems[0]
                continue
            sound[name] = each
            break
        else:
            lacking.append(Unanswered.through(fault, joint.terms.plan.properties[name], data.kind).request)
    found.clear()
    found.update(sound)
    return lacking


def _tried(joint: JointPlan, found: Mapping[str, BidData], bid: Bid) -> Iterator[Departure]:
    """The departures in their order. If there are too many, single exclusions are the last to be tried."""
    triable = sorted((each for each in bid.departures if each.what_if), key=lambda each: each.is_part)
    chosen = {id(each) for each in triable[:MOST_WHAT_IFS]}
    for each in bid.departures:
        yield _what_if(joint, found, bid, replace(each, is_tried=True)) if id(each) in chosen else each


def _what_if(joint: JointPlan, found: Mapping[str, BidData], bid: Bid, departure: Departure) -> Departure:
    """Only the property concerned is fitted again, and without the cross-checks, which decide nothing."""
    names = [departure.property] if departure.property else list(found)
    others = [each for name, each in bid.assessed.workings.outcomes.items() if name not in names]
    document = joint.document({name: found[name] for name in names})
    document = changed(document, {("properties", name, "cross_checks"): "false" for name in names})
    document = changed(document, departure.what_if)
    if not children(at(document, "properties")):
        return replace(departure, otherwise=_figure(others))
    try:
        again = [*Workings.of(joint.read(document)).outcomes.values()]
    except InputError:
        return departure
    alone = _figure(again) if departure.property else None
    return replace(departure, otherwise=_figure([*others, *again]), property_otherwise=alone)


def _figure(outcomes: Sequence[Outcome]) -> Figure:
    shown_h = min((each.shown_h or 0 for each in outcomes if not each.is_monitored), default=0)
    return Figure(worst(each.verdict for each in outcomes), shown_h or None)
