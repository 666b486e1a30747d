"""Every key in which a bidder's plan departs from the terms, and the change that would undo it."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from itertools import chain
from typing import Any

from elastolife.assessment.criterion_wording import brief_criterion
from elastolife.comparison.terms import keys
from elastolife.comparison.terms.figures import Figure
from elastolife.comparison.terms.joint_plan import BidData, JointPlan
from elastolife.comparison.terms.nodes import (
    Path,
    at,
    children,
    in_mapping_form,
    items,
    one_or_several,
    typed,
)
from elastolife.plan.document import Node
from elastolife.plan.methods import KINDS, METHODS, OPTIONS, methods_for
from elastolife.plan.qualified import qualified_name
from elastolife.plan.resolved import Plan, Property
from elastolife.plan.spelling import folded
from elastolife.wording import Formatted, Text, phrase

_LONGEST_VALUE = 300
_DEFAULT_FORMATS = {
    "format": "id",
    "confidence": "pct",
    "percentile": "percentile",
    "thermal_index": "duration",
    "oven_error": "kelvin",
}
_SECTIONS = ("test", "service", "requirement")


@dataclass(frozen=True)
class Departure:
    key: str
    """As in the plan, such as properties.elongation.criterion."""
    bidder: Text | None
    terms: Text | None = None
    applied: bool = False
    """Whether the bidder's value went into the figure on the terms."""
    property: str | None = None
    """Its name in the terms, if the key concerns one property only."""
    what_if: Mapping[Path, Any] = field(default_factory=dict, repr=False)
    """The change to the joint plan that takes an applied value out, or puts another one in."""
    otherwise: Figure | None = None
    """What that change gives. None if the data cannot be assessed then, or if `is_tried` is not set."""
    property_otherwise: Figure | None = None
    """The same for `property` alone. Another property may hide the change from the plan as a whole."""
    is_tried: bool = False
    is_part: bool = False
    """One of several exclusions, which are also listed together."""


def departures(
    joint: JointPlan, found: Mapping[str, BidData], matched: Mapping[str, Property]
) -> list[Departure]:
    """`matched` gives the bidder's property for each of the terms' that its plan has."""
    listed = [*_of_plan(joint)]
    for name, asked in joint.terms.plan.properties.items():
        if name in matched:
            as_planned = found[name] if name in found and found[name].own_name else None
            listed += _PropertyKeys(joint, asked, matched[name], as_planned)
        else:
            listed.append(
                Departure(
                    f"properties.{name}",
                    phrase("terms.left_out"),
                    _limit(joint, asked) or asked.label,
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
        ovens = _words(at(joint.bidders, *path))
        listed.append(Departure(".".join(path), ovens, applied=True, what_if={path: None}))
    return listed


def _words(node: Node | None, value: Any = None, key: str = "") -> Text | None:
    """A value as it was typed, or else the default that stands for it."""
    if node is not None:
        text = typed(node)
        return text if len(text) <= _LONGEST_VALUE else f"{text[:_LONGEST_VALUE]}…"
    if isinstance(value, bool):
        return str(value).lower()
    is_printable = isinstance(value, str) or (value is not None and key in _DEFAULT_FORMATS)
    return Formatted(value, _DEFAULT_FORMATS.get(key, "")) if is_printable else None


def _of_plan(joint: JointPlan) -> Iterator[Departure]:
    own, asked = joint.own.plan, joint.terms.plan
    top = (*keys.DESCRIBING, *keys.OF_NO_EFFECT, *_SECTIONS, "properties")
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
        bidder, terms = _words(written, theirs, path[-1]), _words(at(joint.buyers, *path), ours, path[-1])
        yield Departure(".".join(path), bidder, terms, what_if={} if is_fact else what_if)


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


def _limit(joint: JointPlan, found: Property) -> Text | None:
    """Any of the bidder's studies will do to word a criterion."""
    study = next(iter(joint.own.workings.outcomes.values())).study
    unit = found.spec.unit or (found.known.unit if found.known else None)
    return brief_criterion(replace(study, subject=found, criterion=found.criterion, unit=unit))


@dataclass(frozen=True)
class _PropertyKeys:
    """One property of the terms, and the bidder's property that answers to it."""

    joint: JointPlan
    asked: Property
    own: Property
    data: BidData | None
    """None unless the data that the bidder's plan gives were used."""

    def __iter__(self) -> Iterator[Departure]:
        return chain(self._model(), self._exclusions(), self._source())

    def _bidders(self, key: str) -> Node | None:
        return at(self.joint.bidders, "properties", self.own.name, key)

    def _buyers(self, key: str) -> Node | None:
        return at(self.joint.buyers, "properties", self.asked.name, key)

    def _departure(
        self, path: Path, bidder: Text | None, terms: Text | None, other: Any, *, applied: bool = False
    ) -> Departure:
        changes = {path: other}
        if path[0] in ("method", *OPTIONS) and self.own.method in METHODS:
            # The options of one method mean nothing to another, so they are tried with the bidder's method.
            unread = [key for key in OPTIONS if key not in METHODS[self.own.method].options]
            changes |= {("method",): self.own.method, **{(key,): None for key in unread if (key,) != path}}
        what_if = {("properties", self.asked.name, *steps): value for steps, value in changes.items()}
        key = ".".join(("properties", self.own.name, *path))
        return Departure(key, bidder, terms, applied, self.asked.name, what_if if self.data else {})

    def _model(self) -> Iterator[Departure]:
        own, asked, facts = self.own, self.asked, self.data.facts if self.data else {}
        if own.criterion != asked.criterion:
            limits = _limit(self.joint, own), _limit(self.joint, asked)
            yield self._departure(("criterion",), *limits, self._bidders("criterion"))
        theirs, ours = (each.spec.method or methods_for(own.kind)[0] for each in (own, asked))
        if theirs != ours:
            yield self._departure(
                ("method",), Formatted(theirs, "@method"), Formatted(ours, "@method"), theirs
            )
        for key in type(own.spec).model_fields:
            theirs, ours = getattr(own.spec, key), getattr(asked.spec, key)
            is_same = (
                not (theirs and ours) or folded(theirs) == folded(ours) if key == "unit" else theirs == ours
            )
            if key in (*keys.PROPERTY_FACTS, "label") and facts.get(key):
                yield self._departure((key,), _words(facts[key]), None, self._buyers(key), applied=True)
            elif not is_same and key not in (*KINDS, "label", "criterion", "method", "exclude"):
                words = _words(self._bidders(key), theirs, key), _words(self._buyers(key), ours, key)
                yield self._departure((key,), *words, self._bidders(key))

    def _exclusions(self) -> Iterator[Departure]:
        """Many small exclusions may do together what none does alone."""
        kept = items(self.data.facts.get("exclude")) if self.data else []
        agreed = [each.model_dump(exclude={"reason"}) for each in self.asked.spec.exclude]
        pairs = zip(items(self._bidders("exclude")), self.own.spec.exclude, strict=True)
        written = [node for node, spec in pairs if spec.model_dump(exclude={"reason"}) not in agreed]
        if len(written) > 1:
            together = phrase("terms.all_exclusions", count=len(written))
            yield self._departure(("exclude",), together, None, [*kept, *written])
        for node in written:
            yield replace(
                self._departure(("exclude",), _words(node), None, [*kept, node]), is_part=len(written) > 1
            )

    def _source(self) -> Iterator[Departure]:
        source = self._bidders(self.own.kind)
        for key, node in children(source and in_mapping_form(source)).items():
            path = (self.own.kind, key)
            if (
                key == "ignore"
                and {folded(typed(each)) for each in one_or_several(node)}
                <= self.joint.terms.ignorable[self.asked.name]
            ):
                continue
            if key in keys.READING and typed(node):
                yield self._departure(path, _words(node), None, None, applied=True)
            elif key not in (*keys.DATA, *keys.READING) and typed(node):
                yield self._departure(path, _words(node), None, node)
