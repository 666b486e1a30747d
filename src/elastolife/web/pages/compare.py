"""The Compare page: drop the bidders' reports, set the terms, read the ranking. Any account may."""

import secrets
from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from fastapi import APIRouter
from markupsafe import Markup
from starlette.concurrency import run_in_threadpool
from starlette.requests import Request
from starlette.responses import RedirectResponse, Response

from elastolife.archive import Filters
from elastolife.comparison.compared import MOST_VENDORS
from elastolife.plan.methods import METHODS
from elastolife.problems import InputError, refusal
from elastolife.web.form.limits import AMOUNTS, LIMITS
from elastolife.web.form.terms import TermsForm, rows_in
from elastolife.web.jobs import comparisons, tenders
from elastolife.web.pages.comparison import heading_of
from elastolife.web.pages.posted import Posted
from elastolife.web.pages.verify import verification_page
from elastolife.web.rendering import for_pages
from elastolife.web.responses import described, download, language_of, page
from elastolife.web.service import issuing, service_of, user_of
from elastolife.web.statuses import is_transient, status_of
from elastolife.web.tenders import Tender

router = APIRouter()

_SEARCHED, _OFFERED = 200, 20
"""Of the newest entries without a verdict, so many comparisons on terms are offered to pick from."""
_LONGEST_SHOWN = 5000


@router.get("/compare")
async def start(request: Request) -> Response:
    return page(request, "compare_start.html", values={})


@router.post("/compare")
async def begin(request: Request, posted: Posted) -> Response:
    try:
        tender = _with_reports(
            Tender(archived=tuple(request.query_params.getlist("report"))), posted.files.get("reports", {})
        )
        if not tender.reports and not tender.archived:
            raise refusal("no_reports")
    except InputError as error:
        return page(
            request,
            "compare_start.html",
            status_of(error),
            values={},
            errors={"reports": described(request, error)},
        )
    return _kept(request, tender)


async def dropped(request: Request, pdfs: Mapping[str, bytes]) -> Response:
    """For PDFs that were dropped on the home page. Several are compared, and for one the user chooses."""
    id = service_of(request).tenders.keep(user_of(request).name, _with_reports(Tender(), pdfs))
    return RedirectResponse(f"/compare/{id}" if len(pdfs) > 1 else f"/compare/{id}/choose", 303)


def _with_reports(tender: Tender, added: Mapping[str, bytes]) -> Tender:
    """Every bidder may call its file report.pdf, so another file of the same name gets a number."""
    reports = dict(tender.reports)
    for name, pdf in added.items():
        if pdf not in reports.values():
            names = (f"({copy}) {name}" if copy > 1 else name for copy in range(1, len(reports) + 2))
            reports[next(each for each in names if each not in reports)] = pdf
    if (count := len(reports) + len(tender.archived)) > MOST_VENDORS:
        raise refusal("vendor_count", count=count, most=MOST_VENDORS)
    return replace(tender, reports=reports)


def _kept(request: Request, tender: Tender, id: str | None = None) -> Response:
    return RedirectResponse(
        f"/compare/{service_of(request).tenders.keep(user_of(request).name, tender, id)}", 303
    )


def _tender(request: Request, id: str) -> Tender:
    return service_of(request).tenders.get(user_of(request).name, id)


def _sources(request: Request, id: str) -> comparisons.Sources:
    service, tender = service_of(request), _tender(request, id)
    return comparisons.Sources(
        service.archive,
        service.settings.trust,
        language_of(request),
        tender.archived,
        reports=tender.reports,
        terms=tender.terms,
    )


@router.get("/compare/{id}/choose")
async def choose(request: Request, id: str) -> Response:
    return page(request, "compare_or_verify.html", id=id, names=[*_tender(request, id).reports])


@router.get("/compare/{id}/verify")
async def verify(request: Request, id: str) -> Response:
    if len(reports := _tender(request, id).reports) != 1:
        raise refusal("one_pdf")
    return await verification_page(request, *next(iter(reports.items())), {})


@router.get("/compare/{id}")
async def show(request: Request, id: str) -> Response:
    return await _page(request, id)


async def _page(
    request: Request, id: str, status: int = 200, posted: Mapping[str, str] | None = None, **more: Any
) -> Response:
    service, tender = service_of(request), _tender(request, id)
    view = await service.workers.run(tenders.view, _sources(request, id))
    earlier = await run_in_threadpool(service.archive.list, Filters(verdict="none"), limit=_SEARCHED)
    is_typed = posted is not None and "p0.name" in posted
    values = {
        **(view.fields if not tender.typed and not is_typed else {} if is_typed else tender.typed),
        **(posted or {}),
    }
    rows = rows_in(values)
    from_file = tender.terms if tender.terms and not tender.typed else None
    return page(
        request,
        "compare.html",
        status,
        here=f"/compare/{id}",
        id=id,
        tender=tender,
        bidders=[(each, described(request, each.fault) if each.fault else []) for each in view.bidders],
        result=view.result and Markup(view.result),
        terms_text=from_file and from_file.files[from_file.plan].decode(errors="replace")[:_LONGEST_SHOWN],
        earlier=[each for each in earlier.records if each.details.get("terms") and each.verified][:_OFFERED],
        values=values,
        rows=[*rows, f"p{int(rows[-1][1:]) + 1 if rows else 0}"],
        limits=LIMITS,
        amounts=AMOUNTS,
        methods=[*METHODS],
        once=secrets.token_urlsafe(16),
        **more,
    )


@router.post("/compare/{id}/reports")
async def change_reports(request: Request, id: str, posted: Posted) -> Response:
    tender, removed = _tender(request, id), posted.fields.get("remove")
    reports = {name: pdf for name, pdf in tender.reports.items() if name != removed}
    tender = replace(
        tender, reports=reports, archived=tuple(ref for ref in tender.archived if ref != removed)
    )
    try:
        return _kept(request, _with_reports(tender, posted.files.get("reports", {})), id)
    except InputError as error:
        return await _page(request, id, status_of(error), errors={"reports": described(request, error)})


@router.post("/compare/{id}/terms")
async def type_terms(request: Request, id: str, posted: Posted) -> Response:
    return await _with_typed(request, id, posted.fields)


async def _with_typed(request: Request, id: str, fields: Mapping[str, str]) -> Response:
    tender, form, language = _tender(request, id), TermsForm(fields), language_of(request)
    faults = [(each.place.key or "terms", each) for each in form.gaps()]
    try:
        if not faults:
            await service_of(request).workers.run(tenders.check_terms, form.terms())
            return _kept(request, replace(tender, terms=form.terms(), typed=fields), id)
    except InputError as error:
        if is_transient(error):
            raise
        faults = [(form.field_of(each), each) for each in error.problems]
    errors: dict[str, list[str]] = {}
    for name, problem in faults:
        errors.setdefault(name, []).append(for_pages(problem, language).message(language))
    return await _page(request, id, 422, {"p0.name": "", **fields}, errors=errors)


@router.post("/compare/{id}/pick")
async def pick_terms(request: Request, id: str, posted: Posted) -> Response:
    """Terms from a file, from an earlier comparison or from one bidder's report; or none."""
    service, tender, terms = service_of(request), _tender(request, id), None
    kind, _, which = posted.get("pick").partition(":")
    try:
        if files := posted.files.get("terms_file"):
            terms = await service.workers.run(tenders.uploaded_terms, files)
        elif kind == "archived":
            terms = await service.workers.run(tenders.archived_terms, service.archive, which)
        elif kind == "bidder":
            view = await service.workers.run(tenders.view, replace(_sources(request, id), terms=None))
            fields = next((each.fields for each in view.bidders if each.given == which), {})
            return await _with_typed(request, id, fields)
        elif kind != "none":
            raise refusal("choose_one")
    except InputError as error:
        return await _page(request, id, status_of(error), errors={"pick": described(request, error)})
    return _kept(request, replace(tender, terms=terms, typed={}), id)


@router.get("/compare/{id}/pdf")
async def get_pdf(request: Request, id: str) -> Response:
    title, pdf = await service_of(request).workers.run(comparisons.comparison_pdf, _sources(request, id))
    return download(pdf, f"{title}.pdf")


@router.get("/compare/{id}/sheets")
async def get_sheets(request: Request, id: str) -> Response:
    packed = await service_of(request).workers.run(comparisons.sheets_zip, _sources(request, id))
    return download(packed, "sheets.zip", "application/zip")


@router.get("/compare/{id}/terms")
async def get_terms(request: Request, id: str) -> Response:
    if (terms := _tender(request, id).terms) is None:
        raise refusal("no_such_page")
    return download(terms.files[terms.plan], terms.plan, "application/yaml")


@router.post("/compare/{id}/issue")
async def issue(request: Request, id: str, posted: Posted) -> Response:
    how, heading = issuing(request, f"comparison-{posted.get('once')[:50]}"), heading_of(request, posted)
    sources = replace(_sources(request, id), heading=heading)
    try:
        record = await service_of(request).workers.run(comparisons.issue, sources, how)
    except InputError as error:
        return await _page(request, id, status_of(error), heading, errors={"": described(request, error)})
    return RedirectResponse(f"/archive/{record.ref}?done=issued", 303)
