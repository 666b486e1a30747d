"""Results, reports and comparisons."""

from typing import Annotated, Any, Literal

from fastapi import APIRouter, File, Form, UploadFile
from starlette.concurrency import run_in_threadpool
from starlette.requests import Request
from starlette.responses import Response

from elastolife.assessment.result import Assessment
from elastolife.comparison.result import Comparison
from elastolife.problems import refusal
from elastolife.web.api.archive import Entry, created
from elastolife.web.api.description import PDF, IdempotencyKey, Language
from elastolife.web.jobs import comparisons, reports
from elastolife.web.qualifying_report import with_qualifying_report
from elastolife.web.responses import download
from elastolife.web.service import issuing, service_of
from elastolife.web.uploads import Submission, checked_name, received

router = APIRouter()

Plan = Annotated[UploadFile, File(description="The test plan, in YAML.")]
Files = Annotated[
    list[UploadFile] | None,
    File(description="Every file that is named in a plan, under that name: data, plans, a logo."),
]
Issue = Annotated[bool, Form(description="Number it, sign it if the service has a key, and archive it.")]
Words = Annotated[str | None, Form(max_length=500, description="For the comparison's first page.")]

_ZIP = "application/zip"
_PDF_OR_ENTRY: dict[int | str, dict[str, Any]] = {
    200: {"content": PDF},
    201: {"model": Entry, "description": "Issued. The PDF is at the Location, followed by `/pdf`."},
}


async def _submissions(
    request: Request, plans: list[UploadFile], files: list[UploadFile] | None
) -> list[Submission]:
    if not all(plan.filename for plan in plans):
        raise refusal("bad_file_name", value="")
    everything = await received([*plans, *(files or ())])
    names, archive = [checked_name(plan.filename or "") for plan in plans], service_of(request).archive
    return [
        Submission(name, await run_in_threadpool(with_qualifying_report, name, everything, archive))
        for name in names
    ]


@router.post("/assessments", response_model=Assessment)
async def assess(request: Request, plan: Plan, files: Files = None, language: Language = None) -> Response:
    """What `elastolife analyze --json` prints."""
    (submission,) = await _submissions(request, [plan], files)
    result = await service_of(request).workers.run(reports.result_json, submission, language)
    return Response(result, media_type="application/json")


@router.post("/reports", responses=_PDF_OR_ENTRY)
async def report(
    request: Request,
    plan: Plan,
    files: Files = None,
    issue: Issue = False,
    idempotency_key: IdempotencyKey = None,
    language: Language = None,
) -> Response:
    """The PDF report or, with `issue`, its new entry in the archive."""
    workers, how = service_of(request).workers, issuing(request, idempotency_key) if issue else None
    (submission,) = await _submissions(request, [plan], files)
    if how:
        return created(await workers.run(reports.issue, submission, language, how))
    title, pdf = await workers.run(reports.report_pdf, submission, language)
    return download(pdf, f"{title}.pdf")


@router.post(
    "/comparisons", response_model=Comparison, responses=_PDF_OR_ENTRY | {200: {"content": {**PDF, _ZIP: {}}}}
)
async def compare(
    request: Request,
    plans: Annotated[list[UploadFile] | None, File(description="One for each vendor.")] = None,
    files: Files = None,
    reports: Annotated[list[UploadFile] | None, File(description="PDFs, which are verified first.")] = None,
    archived: Annotated[list[str] | None, Form(description="Numbers or refs in the archive.")] = None,
    terms: Annotated[
        UploadFile | None,
        File(description="The buyer's plan. Every source is recomputed under it, and one source is enough."),
    ] = None,
    format: Annotated[
        Literal["json", "pdf", "sheets"],
        Form(description="`sheets` needs `terms`, and gives a zip with a PDF for each bidder."),
    ] = "json",
    issue: Issue = False,
    title: Words = None,
    laboratory: Words = None,
    prepared_by: Words = None,
    approved_by: Words = None,
    idempotency_key: IdempotencyKey = None,
    language: Language = None,
) -> Response:
    """What `elastolife compare --json` prints, or the PDF, or with `issue` its new entry in the archive."""
    service, how = service_of(request), issuing(request, idempotency_key) if issue else None
    heading = {
        "title": title,
        "laboratory": laboratory,
        "prepared_by": prepared_by,
        "approved_by": approved_by,
    }
    submissions = await _submissions(request, [*(plans or ()), *([terms] if terms else ())], files)
    buyers = submissions.pop() if terms else None
    sources = comparisons.Sources(
        service.archive,
        service.settings.trust,
        language,
        archived or (),
        submissions,
        await received(reports or ()),
        {key: text.strip() for key, text in heading.items() if text and text.strip()},
        buyers,
    )
    if how:
        return created(await service.workers.run(comparisons.issue, sources, how))
    if format == "sheets":
        return download(await service.workers.run(comparisons.sheets_zip, sources), "sheets.zip", _ZIP)
    if format == "pdf":
        name, pdf = await service.workers.run(comparisons.comparison_pdf, sources)
        return download(pdf, f"{name}.pdf")
    return Response(
        await service.workers.run(comparisons.result_json, sources), media_type="application/json"
    )
