"""One sheet of a study with every cell and what became of it, beside the plot of a property."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

from elastolife.archive.study_records import Snapshot
from elastolife.assessment.inputs import Inputs
from elastolife.data.sheet_grid import CellView, grid
from elastolife.plan.cells import CellAddress, column_index, letter
from elastolife.plan.corrections import corrections_in
from elastolife.problems import Problem, collecting
from elastolife.web.form.form import Form
from elastolife.web.jobs.picks import Pick
from elastolife.web.rendering import for_pages, render
from elastolife.web.revisions.books import all_sheets, corrected_book, name_in_plan, sheet_named
from elastolife.web.revisions.cell_edits import edits_of, place_of
from elastolife.web.revisions.plans import inputs_of
from elastolife.web.uploads import is_data, uploaded_as
from elastolife.web.views import linked_plot
from elastolife.wording import Wording

_CELLS_A_PAGE = 10_000

Cell = tuple[int, int]
"""A row from 1 and a column from 0."""


@dataclass
class SheetView:
    form: Form
    inputs: Inputs | None
    """None while the plan or its data cannot be read. The cells are shown even so, to be corrected."""
    file: str
    name: str | None
    problems: Sequence[Problem] = ()
    excluded: set[Cell] = field(default_factory=set)
    property_at: dict[Cell, str] = field(default_factory=dict)

    def __post_init__(self) -> None:
        for name, data in self.inputs.data.items() if self.inputs else ():
            table = data.table
            own = [self._is_here(part.file, part.sheet) for part in table.reading.parts]
            for index in range(len(table)) if table.column is not None and any(own) else ():
                if table.column is not None and own[0 if table.part is None else int(table.part[index])]:
                    cell = int(table.row[index]), int(table.column[index])
                    self.property_at[cell] = name
                    self.excluded |= {cell} if data.exclusion[index] >= 0 else set()

    def _is_here(self, file: str, sheet: str | None) -> bool:
        return uploaded_as(file, self.form.snapshot.files) == self.file and sheet in (None, self.name)

    @cached_property
    def rows(self) -> list[tuple[int, list[CellView]]]:
        tables = [data.table for data in self.inputs.data.values()] if self.inputs else []
        tables += [self.inputs.profile] if self.inputs and self.inputs.profile else []
        book = corrected_book(self.form, self.file)
        sheets = grid(name_in_plan(self.form, self.file), book, tables)
        return next(sheet.rows for sheet in sheets if sheet.name == self.name)

    @property
    def headers(self) -> dict[str, str]:
        """By column letter. They stay in view when the grid is scrolled."""
        own = (
            each.preview
            for each in self.form.sheets
            if (each.file, each.preview.sheet) == (self.file, self.name)
        )
        return {column.letter: column.header for seen in own for column in seen.columns}

    @cached_property
    def received(self) -> dict[Cell, str]:
        """What the file holds in each corrected cell."""
        found = corrections_in(self.form.plan.document)
        return {
            each.spec.cell: each.spec.was or "" for each in found if self._is_here(each.file, each.spec.sheet)
        }

    @cached_property
    def wrong(self) -> set[Cell]:
        places = (each.place for each in self.problems if self._is_here(each.place.file, each.place.sheet))
        cells = ((each.row, column_index((each.column or "").partition(" ")[0])) for each in places)
        return {(int(row), column) for row, column in cells if row and column is not None}


def sheet_view(snapshot: Snapshot, file: str, sheet: str) -> tuple[SheetView | None, list[Problem]]:
    """Of the sheet asked for, or else of the first that the plan reads."""
    form, inputs = Form(snapshot), None
    problems: list[Problem] = []
    with collecting(problems):
        inputs = inputs_of(snapshot)
    sheets = all_sheets(form)
    wishes = [each for each in sheets if (file or sheet) and file in ("", each[0]) and sheet in ("", each[1])]
    wishes += [(each.place.file, each.place.sheet) for each in problems]
    wishes += [(each.file, each.preview.sheet) for each in form.sheets if form.is_needed(each)]
    chosen = next((each for each in (*wishes, *sheets) if each in sheets), None)
    return SheetView(form, inputs, *chosen, problems) if chosen else None, problems


def _is_about_cells(problem: Problem) -> bool:
    """The others are the form's to show."""
    place = problem.place
    return bool(place.file) and (
        is_data(place.file) or bool(re.search(r"^corrections|\.exclude", place.key or ""))
    )


def all_data(snapshot: Snapshot, language: str, pick: Pick, name: str, page: int) -> dict[str, str]:
    """`name` is the property to plot. A `page` of 0 is the one that holds the picked place."""
    view, problems = sheet_view(snapshot, pick.file, pick.sheet)
    said = [for_pages(each, language).describe(language) for each in problems if _is_about_cells(each)]
    parts = {"problems": render("data_problems.html", language, lines=said), "file": "", "sheet": ""}
    if view is None:
        return parts
    names = [*dict.fromkeys(view.property_at.values())]
    picked = CellAddress.parse(pick.place)
    name = name if name in names else (picked and view.property_at.get(picked)) or next(iter(names), "")
    width = max((len(cells) for _, cells in view.rows), default=0)
    size = max(_CELLS_A_PAGE // max(width, 10), 20)
    pages = [view.rows[start : start + size] for start in range(0, len(view.rows), size)] or [[]]
    row = int("".join(filter(str.isdecimal, pick.place))[:9] or 0)
    page = min(page or sum(bool(each) and each[0][0] <= row for each in pages) or 1, len(pages))
    values = {
        "view": view,
        "sheets": all_sheets(view.form),
        "letters": [*map(letter, range(width))],
        "pages": pages,
        "page": page,
        "plotted": name,
        "labels": {each: view.inputs.plan.properties[each].label for each in names if view.inputs},
        "plot": view.inputs and name and linked_plot.linked_plot(view.inputs, name, Wording(language)),
        "frame": linked_plot,
        "uploaded_as": lambda file: uploaded_as(file, snapshot.files),
    }
    parts |= {key: render(f"data_{key}.html", language, **values) for key in ("sheets", "grid", "plot")}
    return parts | {"file": view.file, "sheet": view.name or ""}


def edits(snapshot: Snapshot) -> Iterator[dict[str, str]]:
    """The exclusions and corrections, for a list with a way to take each back."""
    for name, item in edits_of(Form(snapshot).base):
        texts = {key: str(item.get(key) or "") for key in ("file", "was", "value", "reason")}
        yield {"edit": name, "property": name.rpartition(":")[0], "place": place_of(item), **texts}


def cells_json(snapshot: Snapshot, file: str, sheet: str) -> dict[str, Any]:
    if file or sheet:
        sheet_named(snapshot, file, sheet)
    if (view := sheet_view(snapshot, file, sheet)[0]) is None:
        return {"file": None, "sheet": None, "cells": [], "edits": [*edits(snapshot)]}
    cells = [
        {
            "cell": str(at := CellAddress(number, column)),
            "text": cell.text,
            "status": cell.status if view.inputs else None,
            "property": view.property_at.get(at),
            "is_excluded": at in view.excluded,
            "received": view.received.get(at),
        }
        for number, cells in view.rows
        for column, cell in enumerate(cells)
        if cell.text
    ]
    return {"file": view.file, "sheet": view.name, "cells": cells, "edits": [*edits(snapshot)]}
