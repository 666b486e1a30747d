"""The archive, and the verification of PDFs."""

from datetime import date
from typing import Annotated, Any, Literal

from fastapi import APIRouter, File, Form, Path, Query, UploadFile
from starlette.requests import Request
from starlette.responses import JSONResponse, Response

from elastolife.archive import Filters, Record
from elastolife.web.api.description import PDF, Language, Shape
from elastolife.web.jobs import evidence
from elastolife.web.responses import archived_pdf
from elastolife.web.service import issuer_of, issuing, service_of
from elastolife.web.uploads import received

router = APIRouter()

Ref = Annotated[str, Path(description="A report number, or `entry:12`, which is always unique.")]
Pdf = Annotated[UploadFile, File(description="A report or a comparison.")]
Reason = Annotated[str, Form(description="Shown wherever the report is.")]


class Entry(Shape):
    """What `elastolife archive show --json` prints. The chief fields are listed here."""

    ref: str
    number: str | None
    issued: str | None
    status: Literal["current", "superseded", "withdrawn"]
    verdict: str | None
    verified: bool
    draft: bool
    issuer: str
    pdf_sha256: str


class Entries(Shape):
    total: int
    """How many match, on this page or not."""
    reports: list[Entry]


class Note(Shape):
    code: str
    level: Literal["checked", "unchecked", "failed"]
    message: str


class Verification(Shape):
    """What `elastolife verify --json` prints. The chief fields are listed here."""

    status: Literal["verified", "recomputed", "outdated", "altered", "unchecked"]
    ok: bool
    draft: bool | None
    recomputed: bool
    pages_match: bool | None
    signature: Literal["none", "valid", "untrusted", "invalid"]
    notes: list[Note]


class Search(Shape):
    text: str | None = None
    vendor: str | None = None
    material: str | None = None
    lot: str | None = None
    contract: str | None = None
    verdict: Literal["pass", "inconclusive", "fail", "none"] | None = None
    since: date | None = None
    until: date | None = None
    due_before: date | None = None
    limit: Annotated[int, Query(ge=1, le=500)] = 50
    offset: Annotated[int, Query(ge=0)] = 0


def created(record: Record) -> Response:
    return JSONResponse(record.to_dict(), 201, {"Location": f"/api/v1/archive/{record.ref}"})


@router.post("/verifications", response_model=Verification)
async def verify(
    request: Request,
    report: Pdf,
    trust: Annotated[list[UploadFile] | None, File(description="Certificates, in PEM or DER.")] = None,
    strict: Annotated[bool, Form(description="`ok` only if the pages are confirmed.")] = False,
    language: Language = None,
) -> Any:
    """Recompute a PDF and check its pages and signature. One that does not hold is 200 with `ok` false."""
    service = service_of(request)
    pdf, certificates = await report.read(), await received(trust or ())
    done = await service.workers.run(
        evidence.verified, pdf, service.settings.trust, certificates, language, service.archive, strict=strict
    )
    return done.found


@router.get("/archive", response_model=Entries)
def search(request: Request, asked: Annotated[Search, Query()]) -> Any:
    """Newest first. A vendor or a material matches by any part; a lot or a contract as a whole."""
    filters = Filters(**asked.model_dump(include={*Search.model_fields} - {"limit", "offset"}))
    listing = service_of(request).archive.list(filters, limit=asked.limit, offset=asked.offset)
    return {"total": listing.total, "reports": [record.to_dict() for record in listing.records]}


@router.post("/archive", response_model=Entry, status_code=201)
async def add(request: Request, report: Pdf) -> Response:
    """Take in a supplier's report, with the outcome of its verification."""
    service, how = service_of(request), issuing(request, None)
    return created(await service.workers.run(how.add, await report.read(), service.settings.trust))


@router.get("/archive/{ref}", response_model=Entry)
def show(request: Request, ref: Ref) -> Any:
    return service_of(request).archive.show(ref).to_dict()


@router.get("/archive/{ref}/pdf", response_class=Response, responses={200: {"content": PDF}})
def get_pdf(request: Request, ref: Ref) -> Response:
    """The bytes that were stored, whatever has become of the report since."""
    return archived_pdf(request, ref)


@router.post("/archive/{ref}/recheck", response_model=Entry)
async def recheck(request: Request, ref: Ref) -> Any:
    """Verify a stored report again, and record the outcome as a new entry."""
    service, how = service_of(request), issuing(request, None)
    return (await service.workers.run(how.recheck, ref, service.settings.trust)).to_dict()


@router.post("/archive/{ref}/supersede", response_model=Entry)
def supersede(
    request: Request,
    ref: Ref,
    by: Annotated[str, Form(description="The correction, which is in the archive already.")],
    reason: Reason,
) -> Any:
    """Returns the entry of the old report."""
    return service_of(request).archive.supersede(ref, by, reason, issuer=issuer_of(request)).to_dict()


@router.post("/archive/{ref}/withdraw", response_model=Entry)
def withdraw(request: Request, ref: Ref, reason: Reason) -> Any:
    return service_of(request).archive.withdraw(ref, reason, issuer=issuer_of(request)).to_dict()
