"""Finds a bidder's data for one property of the terms: where its plan says, or else anywhere in its files."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace

import numpy as np

from elastolife.assessment.inputs import Inputs, matching_rows
from elastolife.comparison.terms import keys
from elastolife.comparison.terms.joint_plan import BidData, JointPlan
from elastolife.comparison.terms.nodes import (
    at,
    changed,
    children,
    in_mapping_form,
    items,
    made,
    one_or_several,
    typed,
)
from elastolife.comparison.terms.requests import Unanswered, check_meaning
from elastolife.data.formats.opening import open_book
from elastolife.data.tables import Measurements, Table
from elastolife.plan.document import Node
from elastolife.plan.known import fold_name, identity
from elastolife.plan.resolved import Plan, Property
from elastolife.plan.spelling import folded
from elastolife.problems import InputError


def counterpart(asked: Property, plan: Plan) -> Property | None:
    """The bidder's property of the same name in any spelling or language, or else of the same label."""
    for same in (str, identity):
        if found := [each for each in plan.properties.values() if same(each.name) == same(asked.name)]:
            return found[0]
    labelled = (each for each in plan.properties.values() if _identities(each) & _identities(asked))
    return next(labelled, None)


def _identities(found: Property) -> set[str]:
    return {identity(name) for name in (found.name, found.spec.label) if name}


def find(joint: JointPlan, asked: Property) -> BidData:
    """Raises `Unanswered` if the bidder's files hold nothing that the terms can be applied to."""
    own = counterpart(asked, joint.own.plan)
    is_cut = bool(joint.own.plan.bundle.received)
    failure = Unanswered("not_measured.excerpt" if is_cut else "not_measured.whole", asked)
    if own:
        try:
            return _as_planned(joint, asked, own)
        except Unanswered as error:
            if own.kind == "measurements":
                raise
            failure = error
    found = _sought(joint, asked)
    if len(found) > 1:
        raise Unanswered("ambiguous", asked, places=[typed(each.source, inner=True) for each in found])
    if not found:
        raise failure
    return found[0]


def _source(joint: JointPlan, own: Property, asked: Property) -> Node:
    written = at(joint.bidders, "properties", own.name, own.kind)
    assert written is not None
    source = in_mapping_form(written)
    ignored = [
        each
        for each in one_or_several(at(source, "ignore"))
        if folded(typed(each)) in joint.terms.ignorable[asked.name]
    ]
    return made(
        {key: at(source, key) for key in (*keys.DATA, *keys.READING)} | {"ignore": ignored or None}, source
    )


def _as_planned(joint: JointPlan, asked: Property, own: Property) -> BidData:
    """The plan's label and list of ovens also steer the reader, so each is used only if it is needed."""
    written, outcome = at(joint.bidders, "properties", own.name), joint.own.workings.outcomes[own.name]
    plain = BidData(own.kind, _source(joint, own, asked), own.name)
    if asked.spec.initial is None:
        plain = plain.with_facts(initial=at(written, "initial"))
    if not asked.spec.unit and not getattr(outcome.data.table, "unit", None):
        plain = plain.with_facts(unit=at(written, "unit"))
    labelled = plain.with_facts(label=at(written, "label") or made(own.name, plain.source))
    ovens_c = tuple(outcome.data.table.ovens_c())
    faults = []
    for data in (plain, labelled, replace(plain, ovens_c=ovens_c), replace(labelled, ovens_c=ovens_c)):
        try:
            data, inputs = _read(joint, asked, data)
        except InputError as error:
            faults.append(error.problems[0])
            continue
        check_meaning(inputs, asked, outcome)
        if own.spec.field and inputs.plan.properties[asked.name].gives_life:
            return data.with_facts(field=_field_results(written, own, asked))
        return data
    raise Unanswered.through(faults[-1], asked, own.kind)


def _field_results(written: Node | None, own: Property, asked: Property) -> Node | None:
    """A result without a level is at the bidder's criterion. Under another criterion it must say so."""
    results, theirs, ours = at(written, "field"), own.criterion, asked.criterion
    if theirs == ours or results is None:
        return results
    if not theirs or not ours or theirs.measure != ours.measure or not {*theirs.signs} & {*ours.signs}:
        return None
    return made([{"level": repr(theirs.level), **children(each)} for each in items(results)], results)


def _read(joint: JointPlan, asked: Property, data: BidData) -> tuple[BidData, Inputs]:
    """The data come back with those of the buyer's exclusions that match any of their rows."""
    inputs = joint.read(
        changed(joint.document({asked.name: data.with_facts(exclude=None)}), {("qualified",): None})
    )
    table, written = (
        inputs.data[asked.name].table,
        items(at(joint.buyers, "properties", asked.name, "exclude")),
    )
    pairs = zip(written, asked.spec.exclude, strict=True)
    exclusions = [node for node, spec in pairs if matching_rows(table, spec).any()]
    return data.with_facts(exclude=made(exclusions, data.source) if exclusions else None), inputs


def _sought(joint: JointPlan, asked: Property) -> list[BidData]:
    """Each different table of readings that the bidder's files give under the property's name."""
    found: list[tuple[BidData, Table]] = []
    for own in joint.own.plan.properties.values():
        for source in _loosened(joint, own, asked):
            with suppress(InputError):
                data, inputs = _read(joint, asked, BidData("measurements", source))
                table = inputs.data[asked.name].table
                if _goes_by_name(joint, asked, data, table):
                    check_meaning(inputs, asked, None)
                    found += [] if any(_is_same(table, each) for _, each in found) else [(data, table)]
                    break
    return [data for data, _ in found]


def _loosened(joint: JointPlan, own: Property, asked: Property) -> Iterator[Node]:
    """The source of another property, with ever less of what ties it to that property."""
    source = changed(_source(joint, own, asked), {("columns", "value"): None, ("units", "value"): None})
    selectors = children(at(source, "where")).items()
    source = changed(source, {("where", key): None for key, node in selectors if _names(own, typed(node))})
    bare = made({key: at(source, key) for key in (*keys.DATA, "encoding")}, source)
    sheets: list[str | None] = []
    if own.source.file:
        with suppress(InputError):
            sheets = [*open_book(own.source.file, own.source.content, None).sheets]
    yield source
    for each in (source, bare):
        yield from (changed(each, {("sheet",): name}) for name in sheets if name and _names(asked, name))
        yield changed(each, {("sheet",): None})


def _names(found: Property, text: str) -> bool:
    """Whether `text` holds a name of the property. An abbreviation such as CS must be the whole of it."""
    names = {*map(fold_name, _identities(found)), *(found.known.names if found.known else ())}
    folded = fold_name(text)
    return any(name in folded if len(name) > 3 or not name.isascii() else name == folded for name in names)


def _goes_by_name(joint: JointPlan, asked: Property, data: BidData, table: Table) -> bool:
    """A file's only column of readings is read as whatever property is asked for, which proves nothing."""
    reading = table.reading
    headers = [column.header for column in reading.columns if column.role == "value"]
    if any(_names(asked, text) for text in (*headers, reading.sheet or "")):
        return True
    # A title or a column of property names may say it. Then the same table is refused to another property.
    other = "viscosity" if identity(asked.name) != "viscosity" else "hardness"
    document = changed(
        joint.document({asked.name: data}),
        {("properties",): {other: {data.kind: data.source}}, ("service", "stresses"): None},
    )
    try:
        return not _is_same(table, joint.read(document).data[other].table)
    except InputError as error:
        return error.problems[0].code in ("other_property", "mixed_rows")


def _is_same(one: Table, other: Table) -> bool:
    if isinstance(one, Measurements) and isinstance(other, Measurements):
        return np.array_equal(one.value, other.value)
    return False
