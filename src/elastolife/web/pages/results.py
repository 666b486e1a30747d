"""A draft's result: to read, to download and to issue."""

from typing import Any

from fastapi import APIRouter
from markupsafe import Markup
from starlette.requests import Request
from starlette.responses import RedirectResponse, Response

from elastolife.plan.draft import NEEDED_TO_ISSUE
from elastolife.problems import InputError, Problem
from elastolife.web.drafts import Kept, Shown
from elastolife.web.jobs import drafts as jobs
from elastolife.web.jobs import reports
from elastolife.web.jobs.zip_files import zipped
from elastolife.web.pages.posted import Posted
from elastolife.web.rendering import for_pages
from elastolife.web.responses import download, language_of, page
from elastolife.web.service import issuing, service_of, user_of
from elastolife.web.statuses import is_transient, status_of
from elastolife.web.uploads import Submission

router = APIRouter()

_ASKED = (*NEEDED_TO_ISSUE, "prepared_by", "supersedes", "supersede_reason")
"""The keys of a plan's `report` that may still be given when it is issued."""
_FIELD_OF = {"no_such_report": "supersedes", "ambiguous_report": "supersedes"}


def _kept(request: Request, id: str) -> Kept:
    return service_of(request).drafts.get(id, user_of(request).name)


async def _shown(request: Request, kept: Kept) -> Shown:
    language = language_of(request)
    if language not in kept.shown:
        kept.shown[language] = await service_of(request).workers.run(jobs.shown, kept.draft, language)
    return kept.shown[language]


async def _written(request: Request, kept: Kept) -> Submission:
    return await service_of(request).workers.run(jobs.as_written, kept.draft, language_of(request))


def _result_page(request: Request, id: str, shown: Shown, status: int = 200, **values: Any) -> Response:
    frame = {"id": id, "title": shown.title, "result": Markup(shown.html), "values": shown.report}
    return page(request, "result.html", status, here=f"/drafts/{id}/result", **frame | values)


def _back_to_form(id: str, kept: Kept, error: InputError) -> Response:
    if is_transient(error):
        raise error
    kept.problems = error.problems
    return RedirectResponse(f"/drafts/{id}", 303)


@router.get("/drafts/{id}/result")
async def result(request: Request, id: str) -> Response:
    kept = _kept(request, id)
    try:
        return _result_page(request, id, await _shown(request, kept))
    except InputError as error:
        return _back_to_form(id, kept, error)


@router.get("/drafts/{id}/report.pdf")
async def report_pdf(request: Request, id: str) -> Response:
    kept, workers = _kept(request, id), service_of(request).workers
    try:
        await _shown(request, kept)
        title, pdf = await workers.run(reports.report_pdf, await _written(request, kept), None)
    except InputError as error:
        return _back_to_form(id, kept, error)
    return download(pdf, f"{title}.pdf")


@router.get("/drafts/{id}/plan.zip")
async def plan_zip(request: Request, id: str) -> Response:
    kept, workers = _kept(request, id), service_of(request).workers
    shown = await _shown(request, kept)
    content = await workers.run(zipped, await _written(request, kept))
    return download(content, f"{shown.title}.zip", "application/zip")


@router.post("/drafts/{id}/issue")
async def issue(request: Request, id: str, posted: Posted) -> Response:
    """The draft's id is the idempotency key, so a second click takes no second number."""
    how, kept, workers = issuing(request, f"draft-{id}"), _kept(request, id), service_of(request).workers
    shown, given = await _shown(request, kept), {key: posted.get(key) for key in _ASKED}
    errors = {
        key: [Problem("fill_in").message(language_of(request))] for key in NEEDED_TO_ISSUE if not given[key]
    }
    if errors:
        return _result_page(request, id, shown, 422, values=given, errors=errors)
    changes = {key: value for key, value in given.items() if value != shown.report.get(key, "")}
    try:
        submission = jobs.amended(await _written(request, kept), changes)
        record = await workers.run(reports.issue, submission, None, how)
    except InputError as error:
        errors = _beside_fields(error, language_of(request))
        return _result_page(request, id, shown, status_of(error), values=given, errors=errors)
    return RedirectResponse(f"/archive/{record.ref}?done=issued", 303)


def _beside_fields(error: InputError, language: str) -> dict[str, list[str]]:
    errors: dict[str, list[str]] = {}
    for problem in error.problems:
        name = _FIELD_OF.get(problem.code, (problem.place.key or "").removeprefix("report."))
        if problem.code == "missing_key":
            name, problem = problem.values["key"], Problem("fill_in")
        errors.setdefault(name if name in _ASKED else "", []).append(
            for_pages(problem, language).message(language)
        )
    return errors
