"""Adding data to a study, and its history: who did what, and what each revision changed."""

from typing import Any

from fastapi import APIRouter
from markupsafe import Markup
from starlette.requests import Request
from starlette.responses import Response

from elastolife.problems import InputError, refusal
from elastolife.web.jobs import studies, study_views
from elastolife.web.pages.posted import Posted
from elastolife.web.pages.study_frame import beside_fields, go_to, seen_by, study_page
from elastolife.web.responses import language_of
from elastolife.web.statuses import status_of
from elastolife.web.studies import approval
from elastolife.web.studies.access import Opened, OpenStudy
from elastolife.web.uploads import as_pasted

router = APIRouter(prefix="/studies/{id}")


async def _add_page(request: Request, opened: OpenStudy, status: int = 200, **values: Any) -> Response:
    purposes = await opened.service.workers.run(study_views.purposes, await opened.snapshot())
    return study_page(request, opened, "study_add.html", "add", status, purposes=purposes, **values)


@router.get("/add")
async def add_page(request: Request, opened: Opened) -> Response:
    return await _add_page(request, opened) if opened.may_edit else go_to(opened, "history")


@router.post("/add")
async def add(request: Request, opened: Opened, posted: Posted) -> Response:
    files = {**as_pasted(posted.fields.get("cells", "")), **posted.files.get("files", {})}
    try:
        opened.check_editable(seen_by(posted))
        if not files:
            raise refusal("nothing_sent")
        await opened.change(None, studies.with_data, files, posted.get("purpose"))
    except InputError as error:
        errors = beside_fields(request, error, ("purpose",), "files")
        opened = await OpenStudy.of(request, opened.study.id)
        return await _add_page(request, opened, status_of(error), values=posted.fields, errors=errors)
    if any(each["purpose"] == "other" for each in opened.study.last.details["files"]):
        return go_to(opened, "form")
    return go_to(opened, f"revisions/{opened.study.last.revision}")


@router.get("/history")
async def history(request: Request, opened: Opened) -> Response:
    return study_page(request, opened, "study_history.html", "history")


@router.get("/revisions/{number}")
async def revision(request: Request, opened: Opened, number: int) -> Response:
    readable, snapshots = await opened.compared(number)
    html = await opened.service.workers.run(study_views.changes_html, snapshots, language_of(request))
    return study_page(
        request,
        opened,
        "study_revision.html",
        "history",
        here=f"{opened.path}/revisions/{number}",
        step=opened.study.revisions[number - 1],
        before=opened.study.summaries.get(readable or 0),
        changes=Markup(html),
    )


@router.post("/revisions/{number}/restore")
async def restore(opened: Opened, number: int, posted: Posted) -> Response:
    await opened.restore(seen_by(posted), number)
    return go_to(opened, f"revisions/{opened.study.last.revision}")


@router.post("/close")
async def close(opened: Opened, posted: Posted) -> Response:
    await approval.close(opened, seen_by(posted))
    return go_to(opened, "history")
