"""The laboratory's settings."""

from typing import Annotated, Any

from fastapi import APIRouter, File, Form, UploadFile
from pydantic import TypeAdapter, ValidationError
from starlette.concurrency import run_in_threadpool
from starlette.requests import Request

from elastolife.problems import Place, refusal, suggestion
from elastolife.web.api.description import Shape
from elastolife.web.jobs import study_views
from elastolife.web.pages.settings import save_settings
from elastolife.web.service import issuer_of, service_of

router = APIRouter()


class LaboratorySettings(Shape):
    step: int
    """Send it as `seen` with a change."""
    values: dict[str, str | None]
    """By their keys in a plan, such as `report.laboratory`."""


@router.get("/settings", response_model=LaboratorySettings)
async def show(request: Request) -> Any:
    service = service_of(request)
    step, settings = await run_in_threadpool(service.studies.settings)
    return {
        "step": step,
        "values": await service.workers.run(study_views.settings_values, settings, bool(service.accounts)),
    }


@router.post("/settings", response_model=LaboratorySettings)
async def save(
    request: Request,
    seen: Annotated[int, Form(ge=0)],
    values: Annotated[
        str, Form(description="A JSON object of the keys to change. A blank text removes one.")
    ] = "{}",
    logo: Annotated[UploadFile | None, File(description="PNG or JPEG.")] = None,
) -> Any:
    issuer_of(request)
    try:
        fields = TypeAdapter(dict[str, str]).validate_json(values)
    except ValidationError:
        raise refusal("bad_parameter", Place(key="values")) from None
    known = (await show(request))["values"]
    if unknown := [key for key in fields if key not in known or (key == "report.logo" and fields[key])]:
        raise refusal("unknown_key", Place(key="values"), key=unknown[0], hint=suggestion(unknown[0], known))
    fields |= {"no_logo": "on"} if "report.logo" in fields else {}
    await save_settings(request, seen, fields, await logo.read() if logo else None)
    return await show(request)
