"""All of a study's data beside their plot: leave out a reading, or correct a cell."""

import asyncio
from collections.abc import Callable, Mapping
from typing import Any
from urllib.parse import urlencode

from fastapi import APIRouter
from markupsafe import Markup
from starlette.requests import Request
from starlette.responses import Response

from elastolife.archive.study_records import Change
from elastolife.problems import InputError
from elastolife.web.jobs import studies, study_views
from elastolife.web.jobs.picks import Pick
from elastolife.web.pages.posted import Posted
from elastolife.web.pages.study_frame import beside_fields, go_to, seen_by, study_page
from elastolife.web.responses import language_of
from elastolife.web.statuses import is_transient, status_of
from elastolife.web.studies.access import Opened, OpenStudy

router = APIRouter(prefix="/studies/{id}")

_KEPT = ("file", "sheet", "property", "place")


def _pick(asked: Mapping[str, str]) -> Pick:
    return Pick(asked.get("file", ""), asked.get("sheet", ""), asked.get("place", "").strip())


async def _data_page(
    request: Request, opened: OpenStudy, asked: Mapping[str, str], status: int = 200, **values: Any
) -> Response:
    """The verdict and the grid are made at the same time, by a worker each."""
    language, snapshot = language_of(request), await opened.snapshot()
    page = int(text) if (text := asked.get("page", "")).isdecimal() and len(text) < 10 else 0
    try:
        verdict, (parts, edits) = await asyncio.gather(
            opened.shown(study_views.verdict, language),
            opened.service.workers.run(
                study_views.all_data, snapshot, language, _pick(asked), asked.get("property", ""), page
            ),
        )
    except InputError as error:
        if is_transient(error):
            raise
        return go_to(opened, "plan", "?check=1")
    shown = {"file": parts.pop("file"), "sheet": parts.pop("sheet")}
    html = {name: Markup(text) for name, text in {**parts, **verdict.parts}.items()}
    earlier = [each for each in opened.study.summaries if each < opened.study.last.revision]
    before = opened.study.summaries[max(earlier)] if earlier and "changed" in asked else None
    frame = {"parts": html, "edits": edits, "values": {**asked, **shown}, "before": before}
    return study_page(request, opened, "study_data.html", "data", status, **frame | values)


@router.get("/data")
async def show(request: Request, opened: Opened) -> Response:
    return await _data_page(request, opened, request.query_params)


async def _changed(
    request: Request, opened: OpenStudy, posted: Posted, job: Callable[..., Change], *arguments: Any
) -> Response:
    try:
        await opened.change(seen_by(posted), job, *arguments)
    except InputError as error:
        errors = beside_fields(request, error, ("place", "reason", "value"))
        opened = await OpenStudy.of(request, opened.study.id)
        return await _data_page(request, opened, posted.fields, status_of(error), errors=errors)
    query = {key: posted.fields[key] for key in _KEPT if posted.get(key)} | {"changed": "1"}
    query |= {"property": name} if (name := opened.study.last.details.get("property")) else {}
    return go_to(opened, "data", f"?{urlencode(query)}")


@router.post("/exclusions")
async def exclude(request: Request, opened: Opened, posted: Posted) -> Response:
    if posted.get("by_enter") and posted.get("value"):
        return await correct(request, opened, posted)
    said = (posted.get("scope") or "reading", posted.get("reason"))
    return await _changed(request, opened, posted, studies.excluded, _pick(posted.fields), *said)


@router.post("/corrections")
async def correct(request: Request, opened: Opened, posted: Posted) -> Response:
    said = (posted.get("value"), posted.get("reason"))
    return await _changed(request, opened, posted, studies.corrected, _pick(posted.fields), *said)


@router.post("/undo")
async def undo(request: Request, opened: Opened, posted: Posted) -> Response:
    return await _changed(request, opened, posted, studies.undone, posted.fields.get("edit", ""))
