"""The departures of one of a bidder's properties: in its model, its exclusions and its source of data."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import chain
from typing import Any

from elastolife.comparison.terms import keys
from elastolife.comparison.terms.departure import Departure, limit_in_words, value_in_words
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
from elastolife.plan.resolved import Property
from elastolife.plan.spelling import folded
from elastolife.wording import Formatted, Text, phrase


@dataclass(frozen=True)
class PropertyKeys:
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
            limits = limit_in_words(self.joint, own), limit_in_words(self.joint, asked)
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
                yield self._departure(
                    (key,), value_in_words(facts[key]), None, self._buyers(key), applied=True
                )
            elif not is_same and key not in (*KINDS, "label", "criterion", "method", "exclude"):
                words = (
                    value_in_words(self._bidders(key), theirs, key),
                    value_in_words(self._buyers(key), ours, key),
                )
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
                self._departure(("exclude",), value_in_words(node), None, [*kept, node]),
                is_part=len(written) > 1,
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
                yield self._departure(path, value_in_words(node), None, None, applied=True)
            elif key not in (*keys.DATA, *keys.READING) and typed(node):
                yield self._departure(path, value_in_words(node), None, node)
