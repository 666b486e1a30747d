"""One bid, recomputed under the buyer's terms."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace

from elastolife.assessment.assessed import Assessed, assess
from elastolife.assessment.outcome import work_out
from elastolife.assessment.workings import Workings
from elastolife.comparison.terms import bidder_data, requests
from elastolife.comparison.terms.departure import Departure
from elastolife.comparison.terms.departures import departures
from elastolife.comparison.terms.figures import Figure
from elastolife.comparison.terms.joint_plan import BidData, JointPlan
from elastolife.comparison.terms.loading import Terms
from elastolife.comparison.terms.nodes import changed
from elastolife.comparison.terms.requests import Request, Unanswered
from elastolife.plan.methods import MONITORING
from elastolife.problems import InputError

MOST_WHAT_IFS = 30
"""For one bid. Each is a fit, and a plan may hold thousands of exclusions."""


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
    def is_right_test(self) -> bool:
        return not any(each.code in ("other_medium", "other_ageing") for each in self.requests)

    @property
    def claim(self) -> Figure:
        return Figure.of(self.own.workings.outcomes.values(), self.own.plan)

    @property
    def figure(self) -> Figure:
        """A property that fails settles the verdict whatever else is lacking, unless in another test."""
        result = self.assessed.result
        if self.is_complete:
            return Figure.of(self.assessed.workings.outcomes.values(), self.assessed.plan)
        if self.assessed.plan.spec.requirement.life is None and result.verdict is None:
            return Figure(None, None)
        return Figure("fail" if result.verdict == "fail" and self.is_right_test else "inconclusive", None)

    def differs(self, other: Figure | None) -> bool:
        """Whether a reader would see `other` as another figure than the one on the terms."""
        return self.figure.differs_from(other)

    def differs_in_property(self, departure: Departure) -> bool:
        outcome = self.assessed.workings.outcomes.get(departure.property or "")
        alone = Figure.of([outcome], self.assessed.plan) if outcome else None
        return alone is not None and alone.differs_from(departure.property_otherwise)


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
    """The departures in their order. If there are too many, the single parts are the last to be tried."""
    triable = sorted((each for each in bid.departures if each.what_if), key=lambda each: each.is_part)
    chosen = {id(each) for each in triable[:MOST_WHAT_IFS]}
    for each in bid.departures:
        yield _what_if(joint, found, bid, replace(each, is_tried=True)) if id(each) in chosen else each


def _what_if(joint: JointPlan, found: Mapping[str, BidData], bid: Bid, departure: Departure) -> Departure:
    """Only the property concerned is fitted again, and without the cross-checks, which decide nothing."""
    terms, outcomes = bid.assessed.plan, bid.assessed.workings.outcomes
    name = departure.property
    if departure.what_if == {("properties", name): None}:
        return replace(
            departure, otherwise=Figure.of((outcomes[each] for each in found if each != name), terms)
        )
    document = changed(
        joint.document(found), {("properties", each, "cross_checks"): "false" for each in found}
    )
    try:
        inputs = joint.read(changed(document, departure.what_if))
        again = {each: work_out(inputs, each) for each in ([name] if name else found)}
    except InputError:
        return departure
    return replace(
        departure,
        otherwise=Figure.of({**outcomes, **again}.values(), inputs.plan),
        property_otherwise=Figure.of(again.values(), inputs.plan) if name else None,
    )
