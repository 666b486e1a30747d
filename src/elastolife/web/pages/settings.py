"""The laboratory's name, address and logo, and the terms with which a new study starts."""

from collections.abc import Mapping

from fastapi import APIRouter
from markupsafe import Markup
from starlette.concurrency import run_in_threadpool
from starlette.requests import Request
from starlette.responses import RedirectResponse, Response

from elastolife.problems import InputError, refusal
from elastolife.web.jobs import studies, study_views
from elastolife.web.pages.posted import Posted
from elastolife.web.pages.study_frame import seen_by
from elastolife.web.rendering import for_pages
from elastolife.web.responses import language_of, page
from elastolife.web.service import issuer_of, service_of
from elastolife.web.statuses import is_transient, status_of

router = APIRouter()


async def save_settings(
    request: Request, seen: int | None, fields: Mapping[str, str], logo: bytes | None
) -> None:
    service, author = service_of(request), issuer_of(request)
    last, settings = await run_in_threadpool(service.studies.settings)
    saved = await service.workers.run(studies.saved_settings, settings, fields, logo, bool(service.accounts))
    await run_in_threadpool(service.studies.save_settings, last if seen is None else seen, author, saved)


async def _settings_page(
    request: Request, status: int, posted: Mapping[str, str], errors: dict[str, list[str]]
) -> Response:
    service = service_of(request)
    last, settings = await run_in_threadpool(service.studies.settings)
    html = await service.workers.run(
        study_views.settings_html, settings, language_of(request), bool(service.accounts), posted, errors
    )
    is_saved = request.method == "GET" and "saved" in request.query_params
    return page(
        request, "settings.html", status, form=Markup(html), seen=last, is_saved=is_saved, errors=errors
    )


@router.get("/settings")
async def show(request: Request) -> Response:
    return await _settings_page(request, 200, {}, {})


@router.post("/settings")
async def save(request: Request, posted: Posted) -> Response:
    issuer_of(request)
    try:
        logo = next(iter(posted.files.get("logo", {}).values()), None)
        await save_settings(request, seen_by(posted), posted.fields, logo)
    except InputError as error:
        if is_transient(error):
            raise
        language = language_of(request)
        errors = {
            each.place.key or "": [for_pages(each, language).message(language)] for each in error.problems
        }
        return await _settings_page(request, status_of(error), posted.fields, errors)
    return RedirectResponse("/settings?saved=1", 303)


@router.get("/settings/logo")
def logo(request: Request) -> Response:
    _, settings = service_of(request).studies.settings()
    for name, media_type in (("logo.png", "image/png"), ("logo.jpg", "image/jpeg")):
        if settings and name in settings.files:
            return Response(settings.files[name], media_type=media_type)
    raise refusal("no_such_page")
