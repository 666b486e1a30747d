"""The files of a study. The pages and the API offer the same ones."""

import posixpath
from collections.abc import Callable
from typing import Annotated, Any

from fastapi import APIRouter, Query
from starlette.requests import Request
from starlette.responses import Response

from elastolife.problems import refusal
from elastolife.web.jobs import study_files
from elastolife.web.jobs.study_files import IssueTerms
from elastolife.web.jobs.zip_files import zipped
from elastolife.web.responses import chosen_language, download, is_api, language_of
from elastolife.web.studies.access import Opened, OpenStudy
from elastolife.web.studies.approval import submitted_terms
from elastolife.web.studies.withdrawals import as_ics

router = APIRouter(prefix="/studies/{id}", default_response_class=Response)

Revision = Annotated[int | None, Query(ge=1, description="Default: the newest.")]

_TYPES = {
    ".pdf": "application/pdf",
    ".zip": "application/zip",
    ".ics": "text/calendar",
    ".xlsx": "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
}


def _route(name: str) -> Callable[[Any], Any]:
    media_type = _TYPES.get(posixpath.splitext(name)[1], "application/octet-stream")
    return router.get(f"/{name}", responses={200: {"content": {media_type: {}}}})


def _file(opened: OpenStudy, content: bytes, ending: str) -> Response:
    return download(content, f"{opened.study.title}{ending}", _TYPES[posixpath.splitext(f"x{ending}")[1]])


async def _made(
    request: Request, opened: OpenStudy, job: Callable[..., bytes], ending: str, revision: int | None = None
) -> Response:
    content = await opened.service.workers.run(job, await opened.snapshot(revision), language_of(request))
    return _file(opened, content, ending)


@_route("report.pdf")
async def report_pdf(request: Request, opened: Opened, revision: Revision = None) -> Response:
    """The report as it would be issued, without a number or a signature."""
    terms = (None if revision else submitted_terms(opened)) or IssueTerms()
    if is_api(request) and (asked := chosen_language(request)):
        terms = IssueTerms(terms.report, asked, terms.rows_only)
    language = None if is_api(request) else language_of(request)
    pdf = await opened.service.workers.run(
        study_files.report_pdf, await opened.snapshot(revision), terms, language
    )
    return _file(opened, pdf, ".pdf")


@_route("plan.zip")
async def plan_zip(request: Request, opened: Opened, revision: Revision = None) -> Response:
    """The plan with its data, from which `elastolife report` gives the same result."""
    return await _made(request, opened, study_files.plan_zip, ".zip", revision)


@_route("figures.zip")
async def figures_zip(request: Request, opened: Opened, revision: Revision = None) -> Response:
    """Each figure as PNG and as SVG."""
    return await _made(request, opened, study_files.figures_zip, "-figures.zip", revision)


@_route("tables.xlsx")
async def tables_xlsx(request: Request, opened: Opened, revision: Revision = None) -> Response:
    """The result's tables."""
    return await _made(request, opened, study_files.tables_xlsx, ".xlsx", revision)


@_route("schedule.pdf")
async def schedule_pdf(request: Request, opened: Opened) -> Response:
    """What `elastolife schedule` writes."""
    return await _made(request, opened, study_files.schedule_pdf, "-schedule.pdf")


@_route("blank-sheet")
async def blank_sheet(request: Request, opened: Opened) -> Response:
    """The sheet to fill in, or a zip file of them if the plan names several."""
    sheets = await opened.service.workers.run(
        study_files.blank_sheets, await opened.snapshot(), language_of(request)
    )
    if len(sheets) > 1:
        return _file(opened, zipped(sheets), "-sheets.zip")
    ((name, content),) = sheets.items()
    return download(content, posixpath.basename(name), _TYPES.get(posixpath.splitext(name)[1], "text/csv"))


@_route("calendar.ics")
def calendar_ics(request: Request, opened: Opened) -> Response:
    """The loading and the withdrawals, for Outlook or any other calendar."""
    if opened.study.calendar is None:
        raise refusal("no_calendar")
    return _file(opened, as_ics(opened.study, language_of(request)), ".ics")
