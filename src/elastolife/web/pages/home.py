"""The first page: start a study, or go on with one of the team's."""

from typing import Any

from fastapi import APIRouter
from starlette.concurrency import run_in_threadpool
from starlette.requests import Request
from starlette.responses import Response

from elastolife.archive.study_records import Change
from elastolife.problems import InputError, refusal
from elastolife.web import examples
from elastolife.web.jobs import studies
from elastolife.web.jobs.zip_files import unzipped
from elastolife.web.pages.compare import dropped
from elastolife.web.pages.posted import Posted
from elastolife.web.pages.study_frame import go_to
from elastolife.web.responses import described, language_of, page
from elastolife.web.service import service_of
from elastolife.web.statuses import status_of
from elastolife.web.studies.access import OpenStudy
from elastolife.web.studies.withdrawals import next_withdrawal
from elastolife.web.uploads import as_pasted, is_pdf

router = APIRouter()

_ON_THE_FIRST_PAGE = 20
_A_PAGE = 50


def _listed(request: Request, **asked: Any) -> dict[str, Any]:
    total, found = service_of(request).studies.list(**asked)
    return {"total": total, "studies": [(each, next_withdrawal(each)) for each in found]}


def _first_page(request: Request, status: int = 200, **values: Any) -> Response:
    frame: dict[str, Any] = {"examples": examples.examples(language_of(request)), "cells": "", "here": "/"}
    frame["has_studies"] = bool(_listed(request, only_active=False, limit=0)["total"])
    return page(
        request,
        "start.html",
        status,
        **frame | _listed(request, only_active=True, limit=_ON_THE_FIRST_PAGE) | values,
    )


@router.get("/")
def first_page(request: Request) -> Response:
    return _first_page(request)


@router.get("/studies")
def all_studies(request: Request) -> Response:
    offset = (
        int(text) if (text := request.query_params.get("offset", "")).isdecimal() and len(text) < 10 else 0
    )
    listed = _listed(request, only_active=False, limit=_A_PAGE, offset=offset)
    starts = {"newer": max(offset - _A_PAGE, 0) if offset else None}
    starts["older"] = offset + _A_PAGE if offset + _A_PAGE < listed["total"] else None
    links = {way: f"/studies?offset={at}" for way, at in starts.items() if at is not None}
    return page(request, "studies.html", links=links, **listed)


@router.post("/studies")
@router.post("/drafts")
async def begin(request: Request, posted: Posted) -> Response:
    """Release 1.0.0 began at /drafts."""
    try:
        return await _begun(request, posted)
    except InputError as error:
        errors, cells = {"files": described(request, error)}, posted.fields.get("cells", "")
        return await run_in_threadpool(_first_page, request, status_of(error), cells=cells, errors=errors)


async def _begun(request: Request, posted: Posted) -> Response:
    service = service_of(request)
    run, (_, settings) = service.workers.run, await run_in_threadpool(service.studies.settings)
    if example := posted.get("example"):
        snapshot = await run(studies.from_plan, examples.opened(example, language_of(request)))
        return go_to(await OpenStudy.start(request, Change("example", snapshot), is_trial=True), "result")
    if posted.get("action") == "plan":
        change = Change("started", await run(studies.for_planning, settings))
        return go_to(await OpenStudy.start(request, change, is_trial=True), "form")
    files = {**as_pasted(posted.fields.get("cells", "")), **posted.files.get("files", {})}
    if not files:
        raise refusal("nothing_sent")
    if all(is_pdf(name, content) for name, content in files.items()):
        return await dropped(request, files)
    if len(files) == 1 and (name := next(iter(files))).lower().endswith(".zip"):
        files = dict(await run(unzipped, name, files[name], service.settings.upload_bytes))
    snapshot, opens_on = await run(studies.from_files, files, settings)
    return go_to(await OpenStudy.start(request, Change("started", snapshot)), opens_on)
