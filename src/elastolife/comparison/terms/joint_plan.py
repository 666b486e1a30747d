"""One plan made of the buyer's terms and one bidder's data."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any

from elastolife.assessment.assessed import Assessed
from elastolife.assessment.choices import choices_for
from elastolife.assessment.inputs import Inputs, with_data
from elastolife.comparison.terms import keys
from elastolife.comparison.terms.loading import Terms
from elastolife.comparison.terms.nodes import Path, at, changed, children, made, moved
from elastolife.plan.bundle import BUILT_IN, Collector, Memory, joined
from elastolife.plan.document import Node
from elastolife.plan.loading import resolve_plan

_FOLDER = "terms"
"""Where the buyer's files are taken to lie, so that their names do not clash with the bidder's."""


@dataclass(frozen=True)
class BidData:
    """What a bidder's files hold on one property of the terms."""

    kind: str
    source: Node
    """With only the keys that say where the data are and how to read them."""
    own_name: str | None = None
    """The property's name in the bidder's plan. None if the plan does not give these data."""
    facts: Mapping[str, Node | None] = field(default_factory=dict)
    """Keys of the property that are laid over the buyer's."""
    ovens_c: tuple[float, ...] = ()
    """The ovens, where the data cannot be read without the plan's list of them."""

    def with_facts(self, **facts: Node | None) -> "BidData":
        return replace(self, facts={**self.facts, **facts})


@dataclass(frozen=True)
class JointPlan:
    terms: Terms
    own: Assessed
    """The bidder's assessment under its own plan."""

    @cached_property
    def buyers(self) -> Node:
        return moved(self.terms.document, _FOLDER)

    @property
    def bidders(self) -> Node:
        return self.own.plan.document

    @cached_property
    def _files(self) -> Memory:
        """The buyer's come last, so that a bidder's own copy of a standard never stands in for them."""
        buyers = {
            name if name.startswith(BUILT_IN) else joined(name, f"{_FOLDER}/"): content
            for name, content in self.terms.bundle.files.items()
        }
        return Memory({**self.own.plan.bundle.files, **buyers})

    def document(self, data: Mapping[str, BidData]) -> Node:
        """With only those properties of the terms that `data` names."""
        buyers, bidders = self.buyers, self.bidders
        properties = {
            name: {**children(at(buyers, "properties", name)), **each.facts, each.kind: each.source}
            for name, each in data.items()
        }
        stresses = {stress for name in data for stress in self.terms.plan.properties[name].spec.stresses}
        ovens_c = sorted({oven_c for each in data.values() for oven_c in each.ovens_c})
        changes: dict[Path, Any] = {
            **{(key,): None for key in keys.OF_NO_EFFECT},
            **{(key,): at(bidders, key) for key in keys.DESCRIBING},
            **{("report", key): None for key in ("logo", "templates")},
            ("report", "number"): self.own.plan.spec.report.number,
            **{("test", key): at(bidders, "test", key) for key in keys.TEST_FACTS},
            ("test", "duration"): None,
            ("test", "temperatures"): [f"{oven_c!r} °C" for oven_c in ovens_c] or None,
            # Its default goes with `format`, which a what-if changes on its own.
            ("requirement", "rule"): self.terms.plan.spec.requirement.rule,
            ("properties",): made(properties, bidders),
        }
        if not any(self.terms.plan.speaks_of_service(name) for name in data):
            changes["requirement", "life"] = None
        if not any(self.terms.plan.properties[name].gives_life for name in data):
            changes["requirement", "min_thermal_index"] = None
        unused = (name for name in children(at(buyers, "service", "stresses")) if name not in stresses)
        return changed(buyers, changes | {("service", "stresses", name): None for name in unused})

    def read(self, document: Node) -> Inputs:
        bundle = self.own.plan.bundle
        plan = resolve_plan(bundle.plan, document, Collector(self._files), choices_for)
        return replace(with_data(plan), plan=replace(plan, bundle=bundle))

    def without_data(self) -> Inputs:
        """For a bidder whose files answer for no property."""
        own, terms = self.own.plan, self.terms.plan
        facts = {key: getattr(own.spec.test, key) for key in keys.TEST_FACTS}
        test = terms.spec.test.model_copy(update={**facts, "temperatures": (), "duration": None})
        described = {key: getattr(own.spec, key) for key in keys.DESCRIBING}
        spec = terms.spec.model_copy(update={**described, "test": test, "properties": {}, "qualified": None})
        return with_data(replace(terms, spec=spec, properties={}, bundle=own.bundle))
