"""The reports that were ticked in the archive, side by side."""

import secrets
from dataclasses import replace
from typing import Any
from urllib.parse import urlencode

from fastapi import APIRouter
from markupsafe import Markup
from starlette.concurrency import run_in_threadpool
from starlette.requests import Request
from starlette.responses import RedirectResponse, Response

from elastolife.problems import InputError
from elastolife.web.jobs import comparisons
from elastolife.web.pages.archive import listing_page
from elastolife.web.pages.posted import Posted
from elastolife.web.responses import described, download, language_of, page
from elastolife.web.service import issuing, service_of, user_of
from elastolife.web.statuses import is_transient, status_of

router = APIRouter()

_HEADING = ("laboratory", "prepared_by", "approved_by")
_LONGEST = 500


def _sources(request: Request) -> comparisons.Sources:
    service, refs = service_of(request), request.query_params.getlist("report")
    return comparisons.Sources(service.archive, service.settings.trust, language_of(request), refs)


def heading_of(request: Request, posted: Posted) -> dict[str, str]:
    """With accounts, whoever issues a comparison has prepared and approved it."""
    typed = {key: text[:_LONGEST] for key in _HEADING if (text := posted.get(key))}
    if service_of(request).accounts is None:
        return typed
    return typed | dict.fromkeys(("prepared_by", "approved_by"), user_of(request).name)


async def _comparison_page(request: Request, status: int, **values: Any) -> Response:
    sources = _sources(request)
    try:
        html = await service_of(request).workers.run(comparisons.result_html, sources)
    except InputError as error:
        if is_transient(error):
            raise
        errors = {"compare": described(request, error)}
        return await run_in_threadpool(listing_page, request, status_of(error), errors)
    query = urlencode([("report", ref) for ref in sources.archived])
    frame = {"result": Markup(html), "query": query, "once": secrets.token_urlsafe(16), "values": {}}
    return page(request, "comparison.html", status, **frame | values)


@router.get("/comparison")
async def show(request: Request) -> Response:
    return await _comparison_page(request, 200)


@router.get("/comparison.pdf")
async def get_pdf(request: Request) -> Response:
    title, pdf = await service_of(request).workers.run(comparisons.comparison_pdf, _sources(request))
    return download(pdf, f"{title}.pdf")


@router.post("/comparison")
async def issue(request: Request, posted: Posted) -> Response:
    how = issuing(request, f"comparison-{posted.get('once')[:50]}")
    heading = heading_of(request, posted)
    try:
        record = await service_of(request).workers.run(
            comparisons.issue, replace(_sources(request), heading=heading), how
        )
    except InputError as error:
        errors = {"": described(request, error)}
        return await _comparison_page(request, status_of(error), values=heading, errors=errors)
    return RedirectResponse(f"/archive/{record.ref}?done=issued", 303)
