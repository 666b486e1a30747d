"""Reads the buyer's terms: a plan that need name neither a material nor any data."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from elastolife.assessment.choices import choices_for
from elastolife.comparison.terms import keys
from elastolife.comparison.terms.nodes import (
    Path,
    at,
    changed,
    children,
    in_mapping_form,
    items,
    one_or_several,
    typed,
)
from elastolife.data.parse.profiles import read_profile
from elastolife.plan.bundle import Bundle, Collector, Files
from elastolife.plan.document import Node, parse
from elastolife.plan.extending import read_chain
from elastolife.plan.loading import resolve_plan
from elastolife.plan.methods import KINDS, METHODS, MONITORING
from elastolife.plan.properties import faults, resolve_property
from elastolife.plan.resolved import Plan
from elastolife.plan.spelling import folded
from elastolife.problems import InputError, Place, Problem, refusal

_NO_ROWS: dict[str, Any] = {"rows": [{}]}


@dataclass(frozen=True)
class Terms:
    document: Node
    """Without data, and without the keys that hold for one set of data only."""
    plan: Plan
    """The same, resolved. Its properties have no rows."""
    ignorable: Mapping[str, frozenset[str]]
    """By property, the folded names of the columns and sheets that the buyer lets a bidder ignore."""
    holds_a_bid: bool
    """Whether its files name a vendor or a price, or hold readings, which no bidder should be sent."""

    @property
    def bundle(self) -> Bundle:
        return self.plan.bundle

    def check_fit_to_share(self) -> None:
        if self.holds_a_bid:
            raise refusal("terms_hold_a_bid", Place(self.bundle.plan))


def read_terms(name: str, source: Files) -> Terms:
    """Any plan can serve. Its own data are then left aside, and their files are not read."""
    files = Collector(source)
    problems: list[Problem] = []
    name = files.take(name, Place())
    written = read_chain(name, files, problems)
    holds_a_bid = any(_holds_a_bid(parse(content, file, [])) for file, content in files.files.items())
    document = changed(
        written, dict.fromkeys([("report", "logo"), ("report", "templates"), ("schedule",), ("corrections",)])
    )
    stand_ins: dict[Path, Any] = {} if at(written, "material", "name") else {("material", "name"): name}
    for subject, node in children(at(written, "properties")).items():
        if isinstance(node.value, dict):
            document = changed(document, {("properties", subject): _without_data(node)})
            stand_ins["properties", subject, _kind(subject, document, node, files)] = _NO_ROWS
    plan = resolve_plan(name, changed(document, stand_ins), files, choices_for, problems)
    if all(each.method == MONITORING for each in plan.properties.values()):
        raise InputError(
            refusal("terms_without_criterion", written.place("properties")).problems, plan.spec.language
        )
    if plan.profile:
        read_profile(plan.profile)
    ignorable = {subject: _ignored(at(written, "properties", subject)) for subject in plan.properties}
    return Terms(document, plan, ignorable, holds_a_bid)


def _ignored(node: Node | None) -> frozenset[str]:
    names = (name for kind in KINDS for name in one_or_several(at(node, kind, "ignore")))
    return frozenset(folded(typed(name)) for name in names)


def _without_data(node: Node) -> Node:
    """An exclusion of an oven or a time is a term. One of a row or a specimen means one set of data."""
    sources = [in_mapping_form(source) for kind in KINDS if (source := at(node, kind))]
    names_data = any(at(source, key) for source in sources for key in keys.DATA)
    left_aside = (*KINDS, *(keys.PROPERTY_FACTS if names_data else ["field"]))
    general = [
        each for each in items(at(node, "exclude")) if {*children(each)} <= {"temperature", "time", "reason"}
    ]
    changes: dict[Path, Any] = dict.fromkeys((key,) for key in left_aside)
    return changed(node, changes | ({("exclude",): general} if items(at(node, "exclude")) else {}))


def _kind(name: str, document: Node, written: Node, files: Collector) -> str:
    """A kind of data that suits the property's keys, so that the terms can be checked without any."""
    method = at(written, "method")
    takes = next((each.takes for key, each in METHODS.items() if method and method.value == key), ())
    kinds = [*(kind for kind in KINDS if at(written, kind)), *takes, *reversed(KINDS)]
    for kind in kinds:
        try:
            found = resolve_property(name, changed(document, {("properties", name, kind): _NO_ROWS}), files)
        except InputError:
            break
        if not any(faults(found)):
            return kind
    return kinds[0]


def _holds_a_bid(document: Node) -> bool:
    sources = [at(node, kind) for node in children(at(document, "properties")).values() for kind in KINDS]
    has_rows = any(at(in_mapping_form(source), "rows") for source in sources if source)
    return has_rows or any(at(document, "material", key) for key in ("vendor", "price"))
