"""The properties that a sheet could hold, given the roles of its columns."""

from collections.abc import Iterator
from dataclasses import replace

from elastolife.data.detect.request import MEASURED
from elastolife.data.preview import Candidate
from elastolife.plan.editing import Tree, get
from elastolife.plan.known import fold_name, known_property
from elastolife.web.form.sheets import Sheet

UNNAMED = Candidate("", None, (), {}, {})


def is_same(candidate: Candidate, name: str, written: Tree, sheet: Sheet, count: int) -> bool:
    """Whether a property of the plan reads the columns of `candidate`."""
    source = written.get(str(sheet.written_kind))
    if candidate.where and (where := get(source, ("where",))):
        return all(get(where, (header,)) == value for header, value in candidate.where.items())
    header = get(source, ("columns", MEASURED.get(sheet.kind, "value")))
    if isinstance(header, str) and candidate.columns:
        return any(
            fold_name(header) in (fold_name(each), fold_name(each.partition("(")[0]))
            for each in candidate.columns.values()
        )
    known = known_property(name)
    return count == 1 or candidate.name == (known.id if known else name)


def offered_by(sheet: Sheet) -> list[Candidate]:
    if not sheet.corrected and any(each.is_in_rows for each in sheet.preview.properties):
        return [*sheet.preview.properties]
    return [candidate for whole in _candidates(sheet) for candidate in _parted(sheet, whole)]


def _candidates(sheet: Sheet) -> list[Candidate]:
    """One for each column of readings, or group of them."""
    if sheet.kind not in MEASURED:
        return [replace(UNNAMED)]
    role = MEASURED[sheet.kind]
    guessed = {each.letters or each.name: each for each in sheet.preview.properties}.values()
    found = [
        replace(each, name="", where={}) if each.is_in_rows else each
        for each in guessed
        if all(sheet.corrected.get(letter, role) == role for letter in each.letters)
        or (each.name == "compression_set" and not sheet.having(role))
    ]
    for column in sheet.having(role):
        alone = next((each for each in found if each.letters == (column.letter,)), None)
        if alone and alone.name and not alone.columns:
            found[found.index(alone)] = replace(alone, columns={role: sheet.name_of(column)})
        elif not any(column.letter in each.letters for each in found):
            name = column.header if sheet.kind == "measurements" else ""
            found.append(Candidate(name, column.unit, (column.letter,), {role: sheet.name_of(column)}, {}))
    return found


def _parted(sheet: Sheet, whole: Candidate) -> Iterator[Candidate]:
    """Where a column names the property of each row, one for each name."""
    parting = next(iter(sheet.having("property")), None)
    if parting is None:
        yield whole
        return
    names = {text: each.name for each in sheet.preview.properties for text in each.where.values()}
    for text in sheet.choices(parting):
        yield replace(whole, name=names.get(text, text), where={sheet.name_of(parting): text})
