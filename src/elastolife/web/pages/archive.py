"""The archive: search it, open a report, and record what becomes of one."""

from collections.abc import Callable
from dataclasses import fields
from datetime import date
from typing import Any
from urllib.parse import urlencode

from fastapi import APIRouter
from starlette.concurrency import run_in_threadpool
from starlette.requests import Request
from starlette.responses import RedirectResponse, Response

from elastolife.archive import Filters, Listing, Record
from elastolife.problems import InputError, Place, refusal
from elastolife.web.pages.posted import Posted
from elastolife.web.pages.verify import one_pdf
from elastolife.web.responses import archived_pdf, described, page
from elastolife.web.service import issuer_of, issuing, service_of
from elastolife.web.statuses import is_transient, status_of
from elastolife.web.studies import approval

router = APIRouter()

_A_PAGE = 50
_DATES = ("since", "until", "due_before")


@router.get("/archive")
def search(request: Request) -> Response:
    return listing_page(request)


def listing_page(request: Request, status: int = 200, errors: dict[str, list[str]] | None = None) -> Response:
    query, errors = request.query_params, errors or {}
    asked = {each.name: text for each in fields(Filters) if (text := query.get(each.name, "").strip())}
    offset = int(text) if (text := query.get("offset", "")).isdecimal() and len(text) < 10 else 0
    try:
        listing = service_of(request).archive.list(_filters(asked), limit=_A_PAGE, offset=offset)
    except InputError as error:
        listing, status = Listing(0, ()), status_of(error)
        errors[error.problems[0].place.key or "text"] = described(request, error)
    starts = {"newer": max(offset - _A_PAGE, 0) if offset else None}
    starts["older"] = offset + _A_PAGE if offset + _A_PAGE < listing.total else None
    links = {
        way: f"/archive?{urlencode({**asked, 'offset': at})}" for way, at in starts.items() if at is not None
    }
    values = {"listing": listing, "links": links, "values": asked, "ticked": query.getlist("report")}
    return page(request, "archive.html", status, here="/archive", errors=errors, **values)


def _filters(asked: dict[str, str]) -> Filters:
    values: dict[str, Any] = dict(asked)
    for key in (key for key in _DATES if key in asked):
        try:
            values[key] = date.fromisoformat(asked[key])
        except ValueError:
            raise refusal("not_a_date", Place(key=key), value=asked[key]) from None
    return Filters(**values)


@router.post("/archive")
async def add(request: Request, posted: Posted) -> Response:
    service, how = service_of(request), issuing(request, None)
    try:
        record = await service.workers.run(how.add, one_pdf(posted)[1], service.settings.trust)
    except InputError as error:
        errors = {"report": described(request, error)}
        return await run_in_threadpool(listing_page, request, status_of(error), errors)
    return RedirectResponse(f"/archive/{record.ref}?done=added", 303)


@router.get("/archive/{ref}")
def show(request: Request, ref: str) -> Response:
    return _record_page(request, ref, 200, {}, {})


def _record_page(
    request: Request, ref: str, status: int, values: dict[str, str], errors: dict[str, list[str]]
) -> Response:
    record, done = service_of(request).archive.show(ref), request.query_params.get("done")
    return page(
        request,
        "record.html",
        status,
        here=f"/archive/{record.ref}",
        record=record,
        study=service_of(request).studies.source_of(record.seq),
        can_be_revised=approval.can_be_revised(record),
        done=done if done == record.action else None,
        values=values,
        errors=errors,
    )


@router.get("/archive/{ref}/pdf")
def get_pdf(request: Request, ref: str) -> Response:
    return archived_pdf(request, ref)


@router.post("/archive/{ref}/recheck")
async def recheck(request: Request, ref: str) -> Response:
    service, how = service_of(request), issuing(request, None)
    record = await service.workers.run(how.recheck, ref, service.settings.trust)
    return RedirectResponse(f"/archive/{record.ref}", 303)


@router.post("/archive/{ref}/revise")
async def revise(request: Request, ref: str, posted: Posted) -> Response:
    try:
        opened = await approval.revise(request, ref, posted.get("revision"))
    except InputError as error:
        if status_of(error) not in (409, 422):
            raise
        errors = {"revision": described(request, error)}
        return await run_in_threadpool(_record_page, request, ref, status_of(error), posted.fields, errors)
    return RedirectResponse(opened.path, 303)


@router.post("/archive/{ref}/supersede")
def supersede(request: Request, ref: str, posted: Posted) -> Response:
    archive, issuer = service_of(request).archive, issuer_of(request)
    by, reason = posted.get("by"), posted.get("correction")
    return _noted(
        request,
        ref,
        posted,
        "by" if reason else "correction",
        lambda: archive.supersede(ref, by, reason, issuer=issuer),
    )


@router.post("/archive/{ref}/withdraw")
def withdraw(request: Request, ref: str, posted: Posted) -> Response:
    archive, issuer = service_of(request).archive, issuer_of(request)
    return _noted(
        request, ref, posted, "reason", lambda: archive.withdraw(ref, posted.get("reason"), issuer=issuer)
    )


def _noted(request: Request, ref: str, posted: Posted, field: str, note: Callable[[], Record]) -> Response:
    """If the archive refuses, the message stands beside `field`."""
    try:
        return RedirectResponse(f"/archive/{note().ref}", 303)
    except InputError as error:
        status = status_of(error) if is_transient(error) else 422
        return _record_page(request, ref, status, posted.fields, {field: described(request, error)})
