"""Every key in which a bidder's plan departs from the terms, and the change that would undo it."""

from collections.abc import Iterator, Mapping
from typing import Any

from elastolife.comparison.terms import keys
from elastolife.comparison.terms.departure import Departure, limit_in_words, value_in_words
from elastolife.comparison.terms.figures import Figure
from elastolife.comparison.terms.joint_plan import BidData, JointPlan
from elastolife.comparison.terms.nodes import Path, at, items, typed
from elastolife.comparison.terms.property_keys import PropertyKeys
from elastolife.plan.qualified import qualified_name
from elastolife.plan.resolved import Plan, Property
from elastolife.plan.spelling import folded
from elastolife.wording import phrase

_SECTIONS = ("test", "service", "requirement")


def departures(
    joint: JointPlan, found: Mapping[str, BidData], matched: Mapping[str, Property]
) -> list[Departure]:
    """`matched` gives the bidder's property for each of the terms' that its plan has."""
    listed = [*_of_plan(joint), *_corrections(joint)]
    for name, asked in joint.terms.plan.properties.items():
        if name in matched:
            as_planned = found[name] if name in found and found[name].own_name else None
            listed += PropertyKeys(joint, asked, matched[name], as_planned)
        else:
            listed.append(
                Departure(
                    f"properties.{name}",
                    phrase("terms.left_out"),
                    limit_in_words(joint, asked) or asked.label,
                    property=name,
                    what_if={("properties", name): None} if name in found else {},
                )
            )
        if (data := found.get(name)) and data.own_name is None:
            words = phrase("terms.sought", source=typed(data.source).removeprefix("file: "))
            listed.append(Departure(f"properties.{name}.{data.kind}", words, applied=True, property=name))
    others = (each for each in joint.own.plan.properties.values() if each not in matched.values())
    for own in others:
        outcome = joint.own.workings.outcomes[own.name]
        words = phrase("terms.own_property", figure=Figure.of([outcome], joint.own.plan).words)
        listed.append(Departure(f"properties.{own.name}", own.label if outcome.is_monitored else words))
    if any(data.ovens_c for data in found.values()):
        path = ("test", "temperatures")
        ovens = value_in_words(at(joint.bidders, *path))
        listed.append(Departure(".".join(path), ovens, applied=True, what_if={path: None}))
    return listed


def _of_plan(joint: JointPlan) -> Iterator[Departure]:
    own, asked = joint.own.plan, joint.terms.plan
    top = (*keys.DESCRIBING, *keys.OF_NO_EFFECT, *_SECTIONS, "properties", "corrections")
    paths: list[Path] = [(key,) for key in type(own.spec).model_fields if key not in top]
    paths += [
        (section, key) for section in _SECTIONS for key in type(getattr(own.spec, section)).model_fields
    ]
    for path in paths:
        theirs, ours = _value(own, path), _value(asked, path)
        written = at(joint.bidders, *path)
        is_fact = path[0] == "test" and path[1] in (*keys.TEST_FACTS, *keys.CONDITIONS)
        if theirs == ours or (
            is_fact and (not (ours and theirs) or folded(str(theirs)) == folded(str(ours)))
        ):
            continue
        what_if = {path: written or (theirs if isinstance(theirs, str) else None)}
        if path in (("service", "temperature"), ("service", "profile")):
            what_if = {
                ("service", key): at(joint.bidders, "service", key) for key in ("temperature", "profile")
            }
        bidder, terms = (
            value_in_words(written, theirs, path[-1]),
            value_in_words(at(joint.buyers, *path), ours, path[-1]),
        )
        yield Departure(".".join(path), bidder, terms, what_if={} if is_fact else what_if)


def _corrections(joint: JointPlan) -> Iterator[Departure]:
    written, path = items(at(joint.bidders, "corrections")), ("corrections",)
    if len(written) > 1:
        yield Departure(path[0], phrase("terms.all_corrections", count=len(written)), what_if={path: written})
    for each in written:
        yield Departure(path[0], value_in_words(each), what_if={path: [each]}, is_part=len(written) > 1)


def _value(plan: Plan, path: Path) -> Any:
    """Two plans may name different files by one name."""
    if path == ("service", "profile"):
        return plan.profile and (plan.profile.spec.model_copy(update={"file": None}), plan.profile.content)
    if path == ("qualified",) and plan.spec.qualified:
        return plan.bundle.files[qualified_name(plan.spec.qualified, plan.document)]
    if path == ("test", "standard"):
        return plan.standard
    value: Any = plan.spec
    for key in path:
        value = getattr(value, key)
    return value
