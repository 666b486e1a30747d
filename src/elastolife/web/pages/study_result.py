"""A study's result and its schedule: to read, to submit, to approve and to issue."""

from collections.abc import Awaitable
from typing import Any

from fastapi import APIRouter
from starlette.concurrency import run_in_threadpool
from starlette.requests import Request
from starlette.responses import RedirectResponse, Response

from elastolife.problems import InputError
from elastolife.web.jobs import study_views
from elastolife.web.jobs.study_files import IssueTerms
from elastolife.web.pages.posted import Posted
from elastolife.web.pages.study_frame import beside_fields, go_to, parts_of, seen_by, study_page
from elastolife.web.responses import language_of
from elastolife.web.statuses import is_transient, status_of
from elastolife.web.studies import approval
from elastolife.web.studies.access import Opened, OpenStudy
from elastolife.web.studies.withdrawals import withdrawals
from elastolife.wording import Wording, languages

router = APIRouter(prefix="/studies/{id}")

_ASKED = ("laboratory", "prepared_by", "approved_by", "supersedes", "supersede_reason")
"""The keys of a plan's `report` that may still be given when it is issued."""


async def _usual(opened: OpenStudy, language: str) -> dict[str, str]:
    """What the fields under the checklist hold where the plan says nothing."""
    service, earlier = opened.service, approval.earlier_terms(opened)
    usual = {"language": earlier.language or language, "embed": "rows" if earlier.rows_only else "whole"}
    if settings := (await run_in_threadpool(service.studies.settings))[1]:
        own = await service.workers.run(study_views.settings_values, settings, bool(service.accounts))
        usual |= {key: own.get(f"report.{key}") or "" for key in _ASKED}
    return usual | {key: text for key, text in earlier.report.items() if text}


async def _result_page(request: Request, opened: OpenStudy, status: int = 200, **values: Any) -> Response:
    service, language = opened.service, language_of(request)
    try:
        shown = await opened.shown(study_views.result, language)
    except InputError as error:
        if is_transient(error):
            raise
        if await service.workers.run(study_views.is_planning, await opened.snapshot()):
            return go_to(opened, "schedule")
        return go_to(opened, "plan" if request.query_params.get("from") == "plan" else "form", "?check=1")
    return study_page(
        request,
        opened,
        "result.html",
        "result",
        status,
        parts=parts_of(shown),
        terms=approval.submitted_terms(opened),
        languages=[(each, Wording(each)("language_name")) for each in languages()],
        **values | {"values": {**await _usual(opened, language), **shown.report, **values.get("values", {})}},
    )


@router.get("/result")
async def result(request: Request, opened: Opened) -> Response:
    return await _result_page(request, opened)


@router.get("/schedule")
async def schedule(request: Request, opened: Opened) -> Response:
    try:
        shown = await opened.shown(study_views.schedule, language_of(request))
    except InputError as error:
        if is_transient(error):
            raise
        return go_to(opened, "form", "?check=1")
    if not shown.parts and not opened.study.calendar:
        return go_to(opened, "form")
    days = withdrawals(opened.study)
    return study_page(request, opened, "study_schedule.html", "schedule", parts=parts_of(shown), days=days)


def _terms(posted: Posted) -> IssueTerms:
    language = posted.get("report_language")
    report = {key: posted.get(key) for key in _ASKED if key in posted.fields}
    return IssueTerms(report, language if language in languages() else None, posted.get("embed") == "rows")


async def _refused(
    request: Request, opened: OpenStudy, posted: Posted, step: Awaitable[Any]
) -> Response | None:
    """The page again, with the messages beside their fields, if `step` is refused."""
    try:
        await step
    except InputError as error:
        errors = beside_fields(request, error, (*_ASKED, "reason"))
        opened, values = await OpenStudy.of(request, opened.study.id), dict(posted.fields)
        values |= {"language": values["report_language"]} if "report_language" in values else {}
        status = 422 if status_of(error) == 404 else status_of(error)
        return await _result_page(request, opened, status, values=values, errors=errors)
    return None


@router.post("/submit")
async def submit(request: Request, opened: Opened, posted: Posted) -> Response:
    step = approval.submit(opened, seen_by(posted), _terms(posted), posted.get("note"))
    return await _refused(request, opened, posted, step) or go_to(opened, "result")


@router.post("/return")
async def send_back(request: Request, opened: Opened, posted: Posted) -> Response:
    step = approval.send_back(opened, seen_by(posted), posted.get("reason"))
    return await _refused(request, opened, posted, step) or go_to(opened, "result")


@router.post("/issue")
async def issue(request: Request, opened: Opened, posted: Posted) -> Response:
    if refused := await _refused(
        request, opened, posted, approval.issue(opened, seen_by(posted), _terms(posted))
    ):
        return refused
    return RedirectResponse(f"/archive/{opened.study.reports[-1].record.ref}?done=issued", 303)
