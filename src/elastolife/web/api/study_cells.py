"""The cells of a study: read them, leave out readings, and correct them."""

from typing import Annotated, Any, Literal

from fastapi import APIRouter, Form, Query
from starlette.responses import Response

from elastolife.web.api.description import Shape
from elastolife.web.api.studies import Seen, answer
from elastolife.web.api.study_shapes import StudyShape
from elastolife.web.jobs import studies, study_views
from elastolife.web.jobs.picks import Pick
from elastolife.web.studies.access import Opened

router = APIRouter(prefix="/studies/{id}")

_EITHER = "May be left out if the study has only one."
Name = Annotated[str, Form(description=_EITHER)]
Reason = Annotated[str, Form(description="Printed in the report.")]


class Cell(Shape):
    cell: str
    text: str
    """As corrected."""
    status: Literal["read", "skipped", "unexplained"] | None
    """Null while the plan cannot be read."""
    property: str | None
    is_excluded: bool
    received: str | None
    """What the file holds, if the cell is corrected."""


class Cells(Shape):
    file: str | None
    sheet: str | None
    cells: list[Cell]
    edits: list[dict[str, str]]
    """The exclusions and corrections of the whole study, each with the name `edit` that undoes it."""


@router.get("/cells", response_model=Cells)
async def cells(
    opened: Opened,
    file: Annotated[str, Query(description=_EITHER)] = "",
    sheet: Annotated[str, Query(description=_EITHER)] = "",
) -> Any:
    """Every cell of one sheet that is not blank, and what became of it."""
    return await opened.service.workers.run(study_views.cells_json, await opened.snapshot(), file, sheet)


@router.post("/exclusions", response_model=StudyShape)
async def exclude(
    opened: Opened,
    seen: Seen,
    place: Annotated[str, Form(description="A cell such as C12, or a row such as 12.")],
    reason: Reason,
    scope: Annotated[Literal["reading", "withdrawal", "oven"], Form()] = "reading",
    file: Name = "",
    sheet: Name = "",
) -> Response:
    """Leaves out the readings there, or all of their withdrawal, or their oven for every property."""
    await opened.change(seen, studies.excluded, Pick(file, sheet, place), scope, reason)
    return await answer(opened)


@router.post("/corrections", response_model=StudyShape)
async def correct(
    opened: Opened,
    seen: Seen,
    place: Annotated[str, Form(description="A cell such as C12.")],
    value: Annotated[str, Form()],
    reason: Reason,
    file: Name = "",
    sheet: Name = "",
) -> Response:
    """The file stays as it was received, and the report lists the correction."""
    await opened.change(seen, studies.corrected, Pick(file, sheet, place), value, reason)
    return await answer(opened)


@router.post("/undo", response_model=StudyShape)
async def undo(
    opened: Opened, seen: Seen, edit: Annotated[str, Form(description="From `cells`.")]
) -> Response:
    """Takes back one exclusion or correction."""
    await opened.change(seen, studies.undone, edit)
    return await answer(opened)
