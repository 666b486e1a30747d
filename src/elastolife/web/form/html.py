"""The form as HTML."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from markupsafe import escape

from elastolife.assessment.choices import choices_for
from elastolife.plan.known import known_properties
from elastolife.plan.methods import KINDS
from elastolife.problems import Problem
from elastolife.web.form.form import Form
from elastolife.web.form.form_errors import Placed, placed
from elastolife.web.form.limits import LIMITS
from elastolife.web.form.sheets import Sheet
from elastolife.web.rendering import render
from elastolife.wording import Text, Wording

_FIRST_ROWS = 6


@dataclass(frozen=True)
class Row:
    number: int
    cells: Sequence[str]
    marks: Sequence[tuple[str, str]]
    follows_gap: bool


def form_html(form: Form, problems: Sequence[Problem], clashes: Mapping[str, Text] | None = None) -> str:
    """`clashes` are messages for the fields that someone else has changed too."""
    own = [each for sheet in form.sheets if form.is_needed(sheet) for each in sheet.problems]
    found, say = placed(form, [*problems, *own], form.language), Wording(form.language)
    for name, text in (clashes or {}).items():
        found.add(name, say.format_field(text))
    html = _rendered(form, found, bool(problems or clashes))
    # A message must be seen even if this kind of sheet does not have the field that it belongs to.
    if unseen := [name for name in found.beside if name and f'id="{escape(name)}-error"' not in html]:
        for name in unseen:
            for message in found.beside.pop(name):
                found.add("", message)
        return _rendered(form, found, True)
    return html


def _rendered(form: Form, found: Placed, was_refused: bool) -> str:
    return render(
        "form.html",
        form.language,
        form=form,
        values=form.values,
        errors=found.beside,
        was_refused=was_refused,
        rows={sheet.id: _rows(sheet, found) for sheet in form.sheets},
        kinds=KINDS,
        laws=[law for law in choices_for("stresses") if law not in ("arrhenius", "eyring")],
        limits=LIMITS,
        known=list(known_properties()),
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
