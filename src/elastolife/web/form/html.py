"""The form as HTML."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from elastolife.assessment.choices import choices_for
from elastolife.plan.known import known_properties
from elastolife.plan.methods import KINDS, methods_for
from elastolife.problems import Problem
from elastolife.web.drafts import PASTED, Draft
from elastolife.web.form.entries import LIMITS, standards
from elastolife.web.form.form_errors import Placed, placed
from elastolife.web.form.sheets import UNITS, Sheet
from elastolife.web.form.written_plan import Form
from elastolife.web.rendering import render
from elastolife.wording import Wording, languages

_FIRST_ROWS = 6
_LIFE_UNITS = ("years", "months", "days", "hours")
_ALWAYS_WITH_UNIT = ("time", "start", "end", "rate")


@dataclass(frozen=True)
class Row:
    number: int
    cells: Sequence[str]
    marks: Sequence[tuple[str, str]]
    follows_gap: bool


def form_html(draft: Draft, problems: Sequence[Problem], language: str) -> str:
    form = Form.of(draft, language)
    found = placed(form, [*problems, *(each for sheet in form.sheets for each in sheet.problems)], language)
    html = _rendered(draft, form, found, bool(problems), language)
    # A message must be seen even if this kind of sheet does not have the field that it belongs to.
    if unseen := [name for name in found.beside if name and f'id="{name}-error"' not in html]:
        for name in unseen:
            for message in found.beside.pop(name):
                found.add("", message)
        return _rendered(draft, form, found, True, language)
    return html


def _rendered(draft: Draft, form: Form, found: Placed, was_refused: bool, language: str) -> str:
    return render(
        "form.html",
        language,
        form=form,
        values=form.fields,
        errors=found.beside,
        in_use={*found.beside, *(name for name, value in form.fields.items() if value)},
        was_refused=was_refused,
        rows={sheet.id: _rows(sheet, found) for sheet in form.sheets},
        asked_units={sheet.id: _asked_units(sheet, found.beside) for sheet in form.sheets},
        pasted_name=PASTED,
        pasted=draft.files.get(PASTED, b"").decode("utf-8-sig", "replace"),
        kinds=KINDS,
        units=UNITS,
        laws=[law for law in choices_for("stresses") if law not in ("arrhenius", "eyring")],
        amounts=LIMITS,
        methods_for=methods_for,
        known=list(known_properties()),
        standards=[(id, standard.name) for id, standard in standards().items()],
        life_units=_LIFE_UNITS,
        languages=[(each, Wording(each)("language_name")) for each in languages()],
    )


def _rows(sheet: Sheet, found: Placed) -> list[Row]:
    """The first rows, and every row that has a problem."""
    marks = found.in_rows.get(sheet.id, {})
    first = sheet.preview.rows
    shown = dict(first if len(first) <= _FIRST_ROWS + 2 else first[:_FIRST_ROWS])
    extra = {number: sheet.cells(number) or () for number in marks if number not in shown}
    cells = shown | extra
    return [
        Row(number, cells[number], marks.get(number, ()), number in extra and number - 1 not in cells)
        for number in sorted(cells)
    ]


def _asked_units(sheet: Sheet, errors: Mapping[str, object]) -> list[str]:
    """The roles whose unit is in no header."""
    return [
        role
        for role in _ALWAYS_WITH_UNIT
        if role in sheet.roles
        and (
            sheet.get(f"unit.{role}")
            or f"{sheet.id}.unit.{role}" in errors
            or any(not column.unit for column in sheet.having(role))
        )
    ]
