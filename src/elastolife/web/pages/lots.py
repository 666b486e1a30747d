"""The archive's chart of a material's lots."""

from fastapi import APIRouter
from markupsafe import Markup
from starlette.requests import Request
from starlette.responses import Response

from elastolife.web.jobs.lots import lots_html
from elastolife.web.responses import language_of, page
from elastolife.web.service import service_of

router = APIRouter()


@router.get("/lots")
async def show(request: Request, material: str, vendor: str | None = None) -> Response:
    service = service_of(request)
    html = await service.workers.run(lots_html, service.archive, material, vendor, language_of(request))
    return page(request, "lots.html", material=material, vendor=vendor, result=Markup(html))
