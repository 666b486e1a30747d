"""Leaving out readings and correcting cells, each with a reason, and taking either back."""

import math
import re
from collections.abc import Iterator
from dataclasses import dataclass

from pydantic import TypeAdapter, ValidationError

from elastolife.archive.study_records import Change, Snapshot
from elastolife.assessment.inputs import Inputs
from elastolife.data.formats.corrected import cell_at, corrected
from elastolife.data.formats.grid import is_blank, text_of
from elastolife.data.tables import Measurements, Table
from elastolife.plan.cells import CellAddress, letter
from elastolife.plan.corrections import corrections_in
from elastolife.plan.editing import Tree, get, properties_of, put
from elastolife.plan.fields import Text
from elastolife.problems import Place, refusal
from elastolife.web.form.form import Form
from elastolife.web.jobs.picks import Pick
from elastolife.web.revisions.books import name_in_plan, received_book, sheet_named
from elastolife.web.revisions.plans import editing, inputs_of
from elastolife.web.uploads import uploaded_as


@dataclass(frozen=True)
class _Picked:
    """One record of a property's table."""

    name: str
    table: Table
    index: int

    @property
    def conditions(self) -> Tree:
        oven_c = float(self.table.temperature_c[self.index])
        time_h = float(self.table.time_h[self.index]) if isinstance(self.table, Measurements) else None
        return {
            "temperature": None if math.isnan(oven_c) else f"{oven_c:.10g} °C",
            "time": None if time_h is None else f"{time_h:.10g} h",
        }


def _required(text: str, key: str) -> str:
    try:
        if text.strip():
            return str(TypeAdapter(Text).validate_python(text))
    except ValidationError as error:
        cause = error.errors()[0]["ctx"]["error"]
        raise refusal(cause.code, Place(key=key), **cause.values) from None
    raise refusal("fill_in", Place(key=key))


def _records(inputs: Inputs, snapshot: Snapshot, pick: Pick) -> list[_Picked]:
    """Those of the cell if it holds a reading, and else all that the row holds."""
    file, sheet = sheet_named(snapshot, pick.file, pick.sheet)
    address = CellAddress.parse(pick.place)
    if not address and not re.fullmatch(r"[0-9]{1,7}", pick.place.strip()):
        raise refusal("not_a_place", Place(key="place"), value=pick.place)
    row = address.row if address else int(pick.place)
    in_row = [
        _Picked(name, data.table, index)
        for name, data in inputs.data.items()
        for index in (data.table.row == row).nonzero()[0].tolist()
        if (uploaded_as((at := data.table.place(index)).file, snapshot.files), at.sheet) == (file, sheet)
    ]
    if not in_row:
        raise refusal("no_reading_there", Place(key="place"), value=pick.place)
    own = [
        each
        for each in in_row
        if address and each.table.column is not None and each.table.column[each.index] == address.column
    ]
    return own or in_row


def _rules(inputs: Inputs, picked: list[_Picked], scope: str, form: Form) -> Iterator[tuple[str, Tree]]:
    """The exclusions to add, each with the name of its property."""
    for each in picked:
        table, conditions = each.table, each.conditions
        if scope == "reading" and inputs.data[each.name].exclusion[each.index] < 0:
            place, parts = table.place(each.index), table.reading.parts
            cell = {
                "file": form.plan.relative(place.file) if len({part.file for part in parts}) > 1 else None,
                "sheet": place.sheet,
                "row": str(place.row),
                "column": None if table.column is None else letter(int(table.column[each.index])),
            }
            yield each.name, conditions | cell
        elif scope == "withdrawal" and conditions["time"]:
            yield each.name, conditions
        elif scope == "oven" and conditions["temperature"]:
            oven_c = table.temperature_c[each.index]
            names = (name for name, data in inputs.data.items() if oven_c in data.table.ovens_c())
            yield from ((name, {"temperature": conditions["temperature"]}) for name in names)


def excluded(snapshot: Snapshot, pick: Pick, scope: str, reason: str) -> Change:
    """An oven is left out for every property, since a fault of an oven is a fault of all that was in it."""
    inputs, reason, form = inputs_of(snapshot), _required(reason, "reason"), Form(snapshot)
    rules = [*_rules(inputs, _records(inputs, snapshot, pick), scope, form)]
    with editing(form.written()) as edit:
        for name, rule in rules:
            held, rule = (
                get(edit.tree, ("properties", name, "exclude")) or [],
                {k: v for k, v in rule.items() if v},
            )
            if all({**each, "reason": ""} != {**rule, "reason": ""} for each in held):
                put(edit.tree, ("properties", name, "exclude"), [*held, rule | {"reason": reason}])
    if edit.snapshot == form.written():
        raise refusal("nothing_to_exclude", Place(key="place"), value=pick.place)
    inputs_of(edit.snapshot)
    place = pick.name if scope == "reading" else " ".join(filter(None, rules[0][1].values()))
    return Change("excluded", edit.snapshot, {"place": place, "note": reason, "property": rules[0][0]})


def corrected_cell(snapshot: Snapshot, pick: Pick, value: str, reason: str) -> Change:
    """A second correction of a cell takes the place of the first, so `was` is always what was received."""
    file, sheet = sheet_named(snapshot, pick.file, pick.sheet)
    if (address := CellAddress.parse(pick.place)) is None:
        raise refusal("not_a_cell", Place(key="place"), value=pick.place)
    value, reason, form = _required(value, "value"), _required(reason, "reason"), Form(snapshot)
    book, name = received_book(form, file), name_in_plan(form, file)
    cell = cell_at(book.sheets[sheet](), *address)
    if (was := "" if is_blank(cell) else text_of(cell)) == value:
        raise refusal("same_as_received", Place(key="value"))
    item = {
        "file": form.plan.relative(name),
        "sheet": sheet if len(book.sheets) > 1 else None,
        "cell": str(address),
    }
    with editing(snapshot) as edit:
        others = [
            written
            for written, each in zip(
                edit.tree.get("corrections") or (), corrections_in(form.plan.document), strict=False
            )
            if (each.file, each.spec.cell) != (name, address) or each.spec.sheet not in (None, sheet)
        ]
        edit.tree["corrections"] = [*others, item | {"was": was, "value": value, "reason": reason}]
    corrected(book, name, corrections_in(Form(edit.snapshot).plan.document))
    return Change("corrected", edit.snapshot, {"place": f"{pick.name}: {was} → {value}", "note": reason})


def edits_of(tree: Tree) -> Iterator[tuple[str, Tree]]:
    """Each exclusion and correction, with the name by which `undone` takes it back."""
    paths = [("properties", name, "exclude") for name in properties_of(tree)]
    for path in (*paths, ("corrections",)):
        for index, item in enumerate(items if isinstance(items := get(tree, path), list) else ()):
            if isinstance(item, dict):
                yield f"{path[1] if len(path) > 1 else ''}:{index + 1}", item


def place_of(item: Tree) -> str:
    """Where an exclusion or a correction applies, as its plan has it."""
    texts = {key: text for key, text in item.items() if isinstance(text, str)}
    cell = texts.get("cell") or texts.get("column", "") + texts.get("row", "")
    cell = f"{texts['sheet']}!{cell}" if "sheet" in texts else cell
    return " ".join(filter(None, (*map(texts.get, ("temperature", "time", "specimen")), cell)))


def undone(snapshot: Snapshot, edit_name: str) -> Change:
    """`edit_name` is "elongation:2" for that property's second exclusion, or ":2" for a correction."""
    with editing(snapshot) as edit:
        if (item := dict(edits_of(edit.tree)).get(edit_name)) is None:
            raise refusal("choose_one", Place(key="edit"))
        details = {"place": place_of(item)}
        item.clear()
    return Change("uncorrected" if edit_name.rpartition(":")[0] == "" else "included", edit.snapshot, details)
