"""A new report: from the first page to the filled-in form."""

from fastapi import APIRouter
from markupsafe import Markup
from starlette.requests import Request
from starlette.responses import RedirectResponse, Response

from elastolife.problems import InputError, refusal
from elastolife.web import examples
from elastolife.web.drafts import Draft
from elastolife.web.jobs import drafts as jobs
from elastolife.web.jobs.zip_files import unzipped
from elastolife.web.pages import editing
from elastolife.web.pages.posted import Posted
from elastolife.web.responses import described, language_of, page
from elastolife.web.service import service_of, user_of
from elastolife.web.statuses import status_of
from elastolife.web.uploads import is_yaml

router = APIRouter()


@router.get("/")
async def first_page(request: Request) -> Response:
    return page(request, "start.html", examples=examples.examples(language_of(request)), cells="")


@router.post("/drafts")
async def begin(request: Request, posted: Posted) -> Response:
    try:
        draft, is_complete = await _first_draft(request, posted)
    except InputError as error:
        return page(
            request,
            "start.html",
            status_of(error),
            examples=examples.examples(language_of(request)),
            cells=posted.fields.get("cells", ""),
            errors={"files": described(request, error)},
            here="/",
        )
    return _on_to(request, draft, is_complete)


async def _first_draft(request: Request, posted: Posted) -> tuple[Draft, bool]:
    service, language = service_of(request), language_of(request)
    if example := posted.get("example"):
        return examples.opened(example, language), True
    files = {**editing.as_pasted(posted.fields.get("cells", "")), **posted.files.get("files", {})}
    if not files:
        raise refusal("nothing_sent")
    if len(files) == 1 and (name := next(iter(files))).lower().endswith(".zip"):
        files = dict(await service.workers.run(unzipped, name, files[name], service.settings.upload_bytes))
    if any(map(is_yaml, files)):
        plans = await service.workers.run(jobs.plans_among, files)
        return Draft(files, plans[0]), len(plans) == 1
    return Draft(files, None, editing.with_sheets({}, list(files))), False


def _on_to(request: Request, draft: Draft, is_complete: bool) -> Response:
    id = service_of(request).drafts.keep(draft, user_of(request).name)
    return RedirectResponse(f"/drafts/{id}/result" if is_complete else f"/drafts/{id}", 303)


@router.get("/drafts/{id}")
async def edit(request: Request, id: str) -> Response:
    service, language = service_of(request), language_of(request)
    kept = service.drafts.get(id, user_of(request).name)
    draft = kept.draft
    if draft.plan is None:
        html = await service.workers.run(jobs.form_html, draft, kept.problems, language)
        return page(request, "draft.html", id=id, form=Markup(html))
    plans = await service.workers.run(jobs.plans_among, draft.files)
    texts = await service.workers.run(jobs.yaml_texts, draft)
    return page(
        request,
        "plan.html",
        id=id,
        draft=draft,
        plans=list(dict.fromkeys([draft.plan, *plans])),
        texts=texts,
        fingerprint=editing.fingerprint,
        problems=[(each.describe(language), each.place) for each in kept.problems],
    )


@router.post("/drafts/{id}")
async def change(request: Request, id: str, posted: Posted) -> Response:
    """If the draft is gone, what was typed is still taken, and the form asks for the sheet again."""
    service, action = service_of(request), posted.get("action")
    kept = service.drafts.find(id, user_of(request).name)
    files = kept.draft.files if kept else {}
    if posted.get("plan"):
        return _on_to(request, editing.edited_plan(files, posted), action == "assess")
    draft = editing.edited_form(files, posted)
    if action == "write":
        written = await service.workers.run(jobs.as_written, draft, language_of(request))
        return _on_to(request, Draft(written.files, written.plan), False)
    return _on_to(request, draft, action == "assess" and bool(draft.files) and not posted.files)
