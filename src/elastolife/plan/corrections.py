"""Cells that a plan corrects. The file stays as it was received, and the report lists each correction."""

from collections.abc import Collection, Iterator
from contextlib import suppress
from dataclasses import dataclass
from typing import Annotated

from pydantic import ValidationError, WithJsonSchema

from elastolife.plan import fields
from elastolife.plan.bundle import joined
from elastolife.plan.cells import CellAddress, column_index
from elastolife.plan.document import Node
from elastolife.plan.fields import Section, Text
from elastolife.plan.quantities import BadValue
from elastolife.problems import Place, Problem, suggestion

MOST_CORRECTIONS = 500


def _address(value: str) -> CellAddress:
    if (address := CellAddress.parse(value)) is None:
        raise BadValue("not_a_cell", value=value)
    return address


def _column(value: str) -> int:
    if (index := column_index(value)) is None:
        raise BadValue("not_a_column", value=value)
    return index


Address = Annotated[
    CellAddress, fields.scalar(_address), WithJsonSchema({"type": "string", "examples": ["C12"]})
]
ColumnLetter = Annotated[int, fields.scalar(_column), WithJsonSchema({"type": "string", "examples": ["C"]})]


class CorrectionSpec(Section):
    """A cell of a data file that is read as something other than it holds."""

    file: Text
    sheet: Text | None = None
    """Needed in a workbook of several sheets."""
    cell: Address
    was: Text | None = None
    """What the file holds there; leave it out for a blank. Anything else there is an error."""
    value: Text
    reason: Text
    """Printed in the report."""


@dataclass(frozen=True)
class Correction:
    spec: CorrectionSpec
    file: str
    """The name in the bundle."""
    place: Place


def corrections_in(document: Node) -> tuple[Correction, ...]:
    """Those that are sound. The others are reported when the whole plan is validated."""
    written = document.value.get("corrections") if isinstance(document.value, dict) else None
    items = written.value if written and isinstance(written.value, list) else []
    found = []
    for index, item in enumerate(items[:MOST_CORRECTIONS]):
        with suppress(ValidationError):
            spec = CorrectionSpec.model_validate(item.plain())
            found.append(Correction(spec, joined(spec.file, item.file), document.place("corrections", index)))
    return tuple(found)


def stray_corrections(document: Node, files: Collection[str]) -> Iterator[Problem]:
    """A report must not list a correction that changed nothing. `files` are the data files that are read."""
    for each in corrections_in(document):
        if each.file not in files:
            values = {"value": each.spec.file, "hint": suggestion(each.file, files)}
            yield Problem("correction_of_unread_file", each.place, values)
