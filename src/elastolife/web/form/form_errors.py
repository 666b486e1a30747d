"""Puts each problem beside the field or the cell that it is about, in the form's own words."""

import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field

from elastolife.problems import Place, Problem
from elastolife.web.form.form import Form
from elastolife.web.form.sheets import Sheet
from elastolife.web.rendering import for_pages
from elastolife.web.uploads import is_yaml, uploaded_as

_MENDED_AT: Mapping[str, str] = {
    "no_time_unit": "units.{role}",
    "units_disagree": "overrule_units",
    "no_rate_unit": "units.rate",
    "column_maybe_kelvin": "units.temperature",
    "negative_loss": "units.value",
    "change_of_unknown_kind": "units.value",
    "needs_status_codes": "status_codes.failed",
    "unknown_status": "status_codes.failed",
    "ambiguous_number": "decimal",
    "ambiguous_date": "dates",
    "unknown_encoding": "encoding",
}
"""Faults in a sheet that a field of that sheet puts right."""
_NEEDS_INITIAL = ("needs_initial", "retained_needs_initial", "change_needs_initial")


@dataclass
class Placed:
    beside: dict[str, list[str]] = field(default_factory=dict)
    """By field. A sheet's id stands for the sheet as a whole, and "" for the whole form."""
    in_rows: dict[str, dict[int, list[tuple[str, str]]]] = field(default_factory=dict)
    """By sheet and row: the column's letter, if any, and the message."""

    def add(self, name: str, message: str) -> None:
        if message not in self.beside.setdefault(name, []):
            self.beside[name].append(message)


def placed(form: Form, problems: Iterable[Problem], language: str) -> Placed:
    found = Placed()
    for problem in _without_echoes(list(problems)):
        message = for_pages(problem, language).message(language)
        if _is_in_a_joined_table(form, problem.place):
            # The page shows only the first of the sheets, so the message has to say where the fault is.
            found.add("", for_pages(problem, language).describe(language))
        elif sheet := _sheet_at(form, problem.place):
            _place_in_sheet(found, form, sheet, problem, message)
        elif not (name := _field_at(form, problem)):
            found.add("", for_pages(problem, language).describe(language))
        elif name not in found.beside:
            found.add(name, message)
    return found


def _without_echoes(problems: list[Problem]) -> list[Problem]:
    """What the form itself asks for is not asked for again in the words of the plan."""
    is_asked = any(each.code == "choose_one" and ".where." in (each.place.key or "") for each in problems)
    return [
        each
        for each in problems
        if not (is_asked and each.code == "mixed_rows") and each.values.get("key") != "properties"
    ]


def _is_in_a_joined_table(form: Form, place: Place) -> bool:
    return bool(place.row) and any(
        place.sheet in sheet.preview.joined and place.sheet != sheet.preview.sheet for sheet in form.sheets
    )


def _sheet_at(form: Form, place: Place) -> Sheet | None:
    file = uploaded_as(place.file, form.snapshot.files)
    in_file = [sheet for sheet in form.sheets if sheet.file == file]
    return next(
        (sheet for sheet in in_file if place.sheet in (None, sheet.preview.sheet, *sheet.preview.joined)),
        None,
    )


def _place_in_sheet(found: Placed, form: Form, sheet: Sheet, problem: Problem, message: str) -> None:
    row = problem.place.row
    if problem.code in _NEEDS_INITIAL:
        for entry in form.entries[sheet.id]:
            if entry.is_used and not form.values.get(f"{entry.id}.initial"):
                found.add(f"{entry.id}.initial", message)
    elif problem.code in _MENDED_AT:
        name = f"{sheet.id}.{_MENDED_AT[problem.code].format(role=problem.values.get('role', 'time'))}"
        found.beside.setdefault(name, [message])
    elif row and row != sheet.preview.header_row and sheet.cells(row):
        mark = ((problem.place.column or "").partition(" ")[0], message)
        marks = found.in_rows.setdefault(sheet.id, {}).setdefault(int(row), [])
        marks += [] if mark in marks else [mark]
    else:
        found.add(sheet.id, message)


def _field_at(form: Form, problem: Problem) -> str:
    key = problem.place.key or ""
    if not problem.place.file:
        return key
    if not is_yaml(problem.place.file):
        return "profile" if problem.place.file == form.profile_file else ""
    if missing := {"missing_key": "key", "stress_without_level": "stress"}.get(problem.code):
        section = "service.stresses" if missing == "stress" else key
        key = f"{section}.{problem.values[missing]}".removeprefix(".")
    if problem.code in _NEEDS_INITIAL:
        key = re.sub(r"(\.criterion.*)?$", ".initial", key, count=1)
    holders = [each for each in form.names_by_key if key == each or key.startswith((f"{each}.", f"{each}["))]
    return form.names_by_key[max(holders, key=len)] if holders else key if key == "properties" else ""
