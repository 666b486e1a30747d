"""The blank data sheets of a proposal, laid out as the plan's sources will read them."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import repeat
from pathlib import PurePosixPath

import numpy as np

from elastolife.data.formats.grid import Cell
from elastolife.data.formats.writing import Sparse, as_text, as_workbook
from elastolife.data.parse.reading import read_table
from elastolife.plan.resolved import Plan, Property
from elastolife.problems import InputError, Problem, refusal
from elastolife.schedule.layouts import OvenLayout
from elastolife.wording import Wording

Row = dict[str, Cell]
Sheets = Mapping[str, list[Property]]

_SEPARATORS = {".csv": ",", ".tsv": "\t", ".txt": "\t"}
_FORMULA_STARTS = ("=", "+", "-", "@", "\t", "\r")
_RESULTS = {
    "measurements": ("value", "value"),
    "threshold_times": ("time", "time_h"),
    "rates": ("rate", "rate_per_h"),
    "lifetimes": ("time", "start_h"),
}
"""For each kind of data: the role that the laboratory fills in, and the table's column that it becomes."""
_UNITS = {"temperature": "°C", "time": "h", "rate": "1/h"}


def blank_sheets(plan: Plan, layout: OvenLayout, language: str) -> dict[str, bytes]:
    """A sheet for each data file that the plan names and that does not exist, by its name in the bundle."""
    files: dict[str, dict[str, list[Property]]] = {}
    for each in plan.properties.values():
        if each.source.file and each.source.is_awaited:
            sheet = "".join(each.source.spec.sheets[:1])
            files.setdefault(each.source.file, {}).setdefault(sheet, []).append(each)
    blank, say = {}, Wording(language)
    for name, sheets in files.items():
        headed: Sheets = sheets
        try:
            _check_read_back(sheets, _content(name, headed, layout, say, filled=True), layout, plan)
        except InputError:
            # A label such as "Viscosity at −18 °C" is read as a property and an oven.
            headed = {sheet: [*map(_by_name, subjects)] for sheet, subjects in sheets.items()}
            _check_read_back(sheets, _content(name, headed, layout, say, filled=True), layout, plan)
        blank[name] = _content(name, headed, layout, say, filled=False)
    return blank


def _by_name(subject: Property) -> Property:
    return replace(subject, spec=subject.spec.model_copy(update={"label": subject.name}))


def has_unaged(subject: Property) -> bool:
    return subject.kind == "measurements" and subject.initial != 0


def _content(name: str, sheets: Sheets, layout: OvenLayout, say: Wording, *, filled: bool) -> bytes:
    suffix, first = PurePosixPath(name).suffix.lower(), next(iter(sheets.values()))[0]
    tables = {sheet: _table(subjects, layout, say, filled) for sheet, subjects in sheets.items()}
    if suffix == ".xlsx":
        return as_workbook(
            {sheet or say("schedule.sheet.name"): _cells(rows) for sheet, rows in tables.items()}
        )
    if suffix not in _SEPARATORS:
        raise refusal("sheet_format", first.source.place("file"), value=name)
    rows = [[_as_text(cell) for cell in row] for row in next(iter(tables.values()))]
    content = as_text(_cells(rows), _SEPARATORS[suffix])
    try:
        encoding = first.source.spec.encoding
        return content.decode("utf-8-sig").encode(encoding) if encoding else content
    except (LookupError, UnicodeError):
        raise refusal("sheet_encoding", first.source.place("encoding")) from None


def _as_text(cell: Cell) -> Cell:
    """A spreadsheet would run a cell of a text file that starts like a formula."""
    return f"'{cell}" if isinstance(cell, str) and cell.lstrip(" ").startswith(_FORMULA_STARTS) else cell


def _cells(rows: Sequence[Sequence[Cell]]) -> Sparse:
    sheet = Sparse()
    for number, row in enumerate(rows, 1):
        for column, cell in enumerate(row):
            sheet.put(number, column, cell)
    return sheet


def _table(subjects: Sequence[Property], layout: OvenLayout, say: Wording, filled: bool) -> list[list[Cell]]:
    """Properties that are read under the same conditions share their rows."""
    rows: dict[object, Row] = {}
    headers: dict[str, None] = {}
    for index, subject in enumerate(subjects):
        spec, result = subject.source.spec, _RESULTS[subject.kind][0]
        is_alone = subject.kind == "lifetimes" or all(
            other is subject or other.source.spec.where != spec.where for other in subjects
        )
        for number, given in enumerate(_conditions(subject, layout)):
            results: Row = {result: _in_unit(subject, result, _mark(index)) if filled else ""}
            if subject.kind == "lifetimes":
                results["status"] = "F" if filled else ""
            key = (tuple(spec.where.items()), tuple(given.items()), number)
            row = rows.setdefault(key, {**spec.where})
            named = {
                _header(subject, role, say, is_alone): _in_unit(subject, role, cell)
                for role, cell in given.items()
            }
            row |= named | {_header(subject, role, say, is_alone): cell for role, cell in results.items()}
            headers |= dict.fromkeys(row)
    return [[*headers], *([row.get(header, "") for header in headers] for row in rows.values())]


def _conditions(subject: Property, layout: OvenLayout) -> Iterator[Row]:
    """What is filled in beforehand, by role. The unaged rows come last, so that all can share the others."""
    is_followed = subject.spec.random_effect == "specimen"
    for oven_c, days in layout.days.items():
        if subject.kind == "measurements":
            for day in (0, *days) if is_followed and has_unaged(subject) else days:
                for number in range(1, layout.specimens + 1):
                    label: Row = {"specimen": f"S{oven_c:g}-{number}"} if is_followed else {}
                    yield {"temperature": oven_c, "time": 24.0 * day, **label}
        else:
            count = layout.specimens * len(days) if subject.kind == "lifetimes" else 1
            yield from repeat(Row(temperature=oven_c), count)
    if has_unaged(subject) and not is_followed:
        yield from repeat(Row(temperature="RT", time=0.0), layout.specimens)


def _in_unit(subject: Property, role: str, cell: Cell) -> Cell:
    """Under a header or a unit of the plan's own, each figure carries its unit."""
    spec = subject.source.spec
    is_own = role in _UNITS and (role in spec.columns or role in spec.units)
    return f"{cell:g} {_UNITS[role]}" if is_own and isinstance(cell, float) else cell


def _header(subject: Property, role: str, say: Wording, is_alone: bool) -> str:
    spec = subject.source.spec
    if role in spec.columns:
        return spec.columns[role]
    is_named = role == "value" or (role == _RESULTS[subject.kind][0] and not is_alone)
    name = say.format_field(subject.label) if is_named else say(f"schedule.sheet.{role}")
    own = subject.spec.unit or (subject.known.unit if subject.known else None)
    unit = spec.units.get(role) or (own if role == "value" else _UNITS.get(role))
    return f"{name} ({unit})" if unit else name


def _mark(index: int) -> float:
    return 11.0 + index


def _check_read_back(sheets: Sheets, content: bytes, layout: OvenLayout, plan: Plan) -> None:
    """Months of work go into a sheet: each property must find its own readings in it, and no others."""
    for subject in (each for subjects in sheets.values() for each in subjects):
        problems: Sequence[Problem] = ()
        try:
            table = read_table(
                replace(subject, source=replace(subject.source, content=content)), [*layout.days]
            )
            results = getattr(table, _RESULTS[subject.kind][1])
            is_sound = len(table) == len([*_conditions(subject, layout)]) and not np.ptp(results)
        except InputError as error:
            problems, is_sound = error.problems[:1], False
        if not is_sound:
            own = Problem("sheet_layout", subject.source.place(), {"name": subject.name})
            raise InputError([own, *problems], plan.spec.language)
