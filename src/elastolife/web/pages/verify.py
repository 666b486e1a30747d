"""Drop a PDF and read what holds."""

from fastapi import APIRouter
from starlette.concurrency import run_in_threadpool
from starlette.requests import Request
from starlette.responses import Response

from elastolife.problems import InputError, refusal
from elastolife.web.jobs import evidence
from elastolife.web.pages.posted import Posted
from elastolife.web.responses import described, language_of, page
from elastolife.web.service import service_of
from elastolife.web.statuses import status_of

router = APIRouter()


@router.get("/verify")
async def verify_page(request: Request) -> Response:
    return page(request, "verify.html", done=None)


@router.post("/verify")
async def verify(request: Request, posted: Posted) -> Response:
    try:
        return await verification_page(request, *one_pdf(posted), posted.files.get("trust", {}))
    except InputError as error:
        errors = {
            "trust" if error.problems[0].code == "bad_certificate" else "report": described(request, error)
        }
        return page(request, "verify.html", status_of(error), done=None, errors=errors)


async def verification_page(
    request: Request, name: str, pdf: bytes, certificates: dict[str, bytes]
) -> Response:
    service = service_of(request)
    done = await service.workers.run(
        evidence.verified,
        pdf,
        service.settings.trust,
        certificates,
        language_of(request),
        service.archive,
        with_copy=True,
    )
    return page(
        request,
        "verify.html",
        done=done,
        name=name,
        lacks_signature=done.lacks_signature,
        record=await run_in_threadpool(service.archive.holding, pdf),
    )


def one_pdf(posted: Posted) -> tuple[str, bytes]:
    if len(files := posted.files.get("report", {})) != 1:
        raise refusal("one_pdf")
    return next(iter(files.items()))
