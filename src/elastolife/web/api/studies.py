"""Studies: start one, read it, add to it, and take it through approval."""

from typing import Annotated, Any

from fastapi import APIRouter, File, Form, Query, UploadFile
from starlette.requests import Request
from starlette.responses import JSONResponse, Response

from elastolife.archive.study_records import Change
from elastolife.assessment.result import Assessment
from elastolife.web.api.archive import Entry, Reason, Ref, created
from elastolife.web.api.description import Language
from elastolife.web.api.reports import Files, Plan, Words
from elastolife.web.api.study_shapes import Checklist, RevisionChanges, Studies, StudyShape, as_json
from elastolife.web.jobs import studies, study_views
from elastolife.web.jobs.study_files import IssueTerms
from elastolife.web.service import preparer_of, service_of
from elastolife.web.studies import approval
from elastolife.web.studies.access import Opened, OpenStudy
from elastolife.web.studies.downloads import Revision
from elastolife.web.uploads import received, submitted

router = APIRouter()

Seen = Annotated[
    int, Form(ge=1, description="The study's `step` when you read it. If it has moved on, the answer is 409.")
]
RowsOnly = Annotated[bool, Form(description="Embed only the rows in use, not the whole of each file.")]


async def answer(opened: OpenStudy, status: int = 200) -> Response:
    await opened.summarise()
    headers = {"Location": f"/api/v1{opened.path}"} if status == 201 else None
    return JSONResponse(as_json(opened.study), status, headers)


@router.post("/studies", response_model=StudyShape, status_code=201)
async def start(request: Request, plan: Plan, files: Files = None, language: Language = None) -> Response:
    """Takes what `/assessments` takes, or a plan with a `schedule` whose data do not exist yet."""
    preparer_of(request)
    submission = await submitted(plan, files)
    snapshot = await service_of(request).workers.run(studies.from_sound_plan, submission)
    return await answer(await OpenStudy.start(request, Change("started", snapshot)), 201)


@router.get("/studies", response_model=Studies)
def search(
    request: Request,
    active: Annotated[bool, Query(description="Leave out those that are issued or closed.")] = False,
    limit: Annotated[int, Query(ge=1, le=500)] = 50,
    offset: Annotated[int, Query(ge=0)] = 0,
) -> Any:
    """The last changed first."""
    total, found = service_of(request).studies.list(only_active=active, limit=limit, offset=offset)
    return {"total": total, "studies": [*map(as_json, found)]}


@router.get("/studies/{id}", response_model=StudyShape)
async def show(opened: Opened) -> Response:
    return JSONResponse(as_json(opened.study))


@router.get("/studies/{id}/assessment", response_model=Assessment)
async def assessment(opened: Opened, revision: Revision = None, language: Language = None) -> Response:
    """What `elastolife analyze --json` prints."""
    return Response(await opened.result_json(language, revision), media_type="application/json")


@router.get("/studies/{id}/schedule")
async def schedule(opened: Opened) -> Response:
    """What `elastolife schedule --json` prints, for the test in the study's calendar."""
    text = await opened.service.workers.run(study_views.schedule_json, await opened.snapshot())
    return Response(text, media_type="application/json")


@router.get("/studies/{id}/checklist", response_model=Checklist)
async def checklist(opened: Opened, language: Language = None) -> Any:
    """What to look at before issuing."""
    return {
        "checks": await opened.service.workers.run(
            study_views.checklist_json, await opened.snapshot(), language
        )
    }


@router.get("/studies/{id}/revisions/{number}", response_model=RevisionChanges)
async def changes(opened: Opened, number: int) -> Any:
    """What a revision changed, and how the verdict moved."""
    readable, snapshots = await opened.compared(number)
    summaries = {
        "before": opened.study.summaries.get(readable or 0),
        "after": opened.study.summaries.get(number),
    }
    found = await opened.service.workers.run(study_views.changes_json, snapshots)
    return found | {
        key: each and {"verdict": each.verdict, "shown_life_h": each.shown_life_h}
        for key, each in summaries.items()
    }


@router.post("/studies/{id}/revisions/{number}/restore", response_model=StudyShape)
async def restore(opened: Opened, number: int, seen: Seen) -> Response:
    """Makes a new revision that is the same as an earlier one."""
    await opened.restore(seen, number)
    return await answer(opened)


@router.post("/studies/{id}/data", response_model=StudyShape)
async def add_data(
    opened: Opened,
    seen: Seen,
    files: Annotated[list[UploadFile], File(description="Under any names.")],
    purpose: Annotated[
        str, Form(description="`replace:NAME` for the next edition of that file. Default: found out.")
    ] = "",
) -> Response:
    """The last step says what each file was taken for. One with other properties needs a new plan too."""
    opened.check_editable(seen)
    await opened.change(seen, studies.with_data, await received(files), purpose)
    return await answer(opened)


@router.post("/studies/{id}/plan", response_model=StudyShape)
async def replace_plan(
    opened: Opened, seen: Seen, plan: Plan, files: Files = None, language: Language = None
) -> Response:
    """The study's files stay, unless others of their names are sent."""
    opened.check_editable(seen)
    submission = await submitted(plan, files)
    await opened.change(seen, studies.with_sound_plan, submission)
    return await answer(opened)


def _terms(language: str | None, rows_only: bool, **report: str | None) -> IssueTerms:
    return IssueTerms({key: text.strip() for key, text in report.items() if text}, language, rows_only)


@router.post("/studies/{id}/submit", response_model=StudyShape)
async def submit(
    opened: Opened,
    seen: Seen,
    laboratory: Words = None,
    note: Annotated[str, Form(description="For the approver.")] = "",
    rows_only: RowsOnly = False,
    language: Language = None,
) -> Response:
    """Asks for approval. Any later change takes the request back."""
    await approval.submit(opened, seen, _terms(language, rows_only, laboratory=laboratory), note)
    return await answer(opened)


@router.post("/studies/{id}/return", response_model=StudyShape)
async def send_back(opened: Opened, seen: Seen, reason: Reason) -> Response:
    await approval.send_back(opened, seen, reason)
    return await answer(opened)


@router.post("/studies/{id}/issue", response_model=Entry, status_code=201)
async def issue(
    opened: Opened,
    seen: Seen,
    laboratory: Words = None,
    prepared_by: Words = None,
    approved_by: Words = None,
    rows_only: RowsOnly = False,
    language: Language = None,
) -> Response:
    """With accounts it approves what another account has submitted, and takes `seen` alone."""
    terms = _terms(
        language, rows_only, laboratory=laboratory, prepared_by=prepared_by, approved_by=approved_by
    )
    return created(await approval.issue(opened, seen, terms))


@router.post("/studies/{id}/close", response_model=StudyShape)
async def close(opened: Opened, seen: Seen) -> Response:
    """Closes a study that will not be issued, or reopens a closed one."""
    await approval.close(opened, seen)
    return await answer(opened)


@router.post("/archive/{ref}/revise", response_model=StudyShape, status_code=201)
async def revise(request: Request, ref: Ref, reason: Reason) -> Response:
    """Opens an issued report as a study. Its next report supersedes this one."""
    return await answer(await approval.revise(request, ref, reason), 201)
