"""A study's plan: in the form, or as YAML."""

import secrets
from collections.abc import Mapping
from typing import Any

from fastapi import APIRouter
from markupsafe import Markup
from starlette.requests import Request
from starlette.responses import Response

from elastolife.archive.study_records import Change, Snapshot
from elastolife.problems import InputError, Problem
from elastolife.web.jobs import studies, study_views
from elastolife.web.pages.posted import Posted
from elastolife.web.pages.study_frame import PAGES, go_to, seen_by, study_page
from elastolife.web.rendering import for_api, for_pages
from elastolife.web.responses import language_of
from elastolife.web.statuses import status_of
from elastolife.web.studies.access import Opened, OpenStudy
from elastolife.wording import Phrase, Text, phrase

router = APIRouter(prefix="/studies/{id}")


async def _form_page(
    request: Request,
    opened: OpenStudy,
    snapshot: Snapshot,
    status: int = 200,
    notes: Mapping[str, Text] | None = None,
) -> Response:
    service, checks = opened.service, "check" in request.query_params
    html = await service.workers.run(
        study_views.form,
        snapshot,
        language_of(request),
        bool(service.accounts),
        checks=checks,
        clashes=notes or {},
    )
    if html is None:
        return go_to(opened, "plan", "?check=1")
    # Steps that this very page saved, before the user came back to it, are no one else's changes.
    return study_page(
        request, opened, "study_form.html", "form", status, form=Markup(html), editor=secrets.token_hex(8)
    )


@router.get("")
async def show_form(request: Request, opened: Opened) -> Response:
    return await _form_page(request, opened, await opened.snapshot())


@router.post("")
async def save_form(request: Request, opened: Opened, posted: Posted) -> Response:
    opened.check_editable()
    try:
        return await _saved(request, opened, posted)
    except InputError as error:
        # It changed between reading and saving. The script's own saves give way, as they may be the older.
        if error.problems[0].code == "study_changed" and not posted.get("in_place"):
            return await save_form(request, await OpenStudy.of(request, opened.study.id), posted)
        if status_of(error) != 422:
            raise
        change, _ = await _edited(opened, posted, {})
        said = {"": for_pages(error.problems[0], language_of(request)).message(language_of(request))}
        return await _form_page(request, opened, change.snapshot or await opened.snapshot(), 422, said)


async def _edited(
    opened: OpenStudy, posted: Posted, files: Mapping[str, Mapping[str, bytes]]
) -> tuple[Change, Mapping[str, str | None]]:
    steps, editor = opened.study.steps, posted.get("editor")
    seen = min(seen_by(posted) or len(steps), len(steps))
    later = [step for step in steps[seen:] if step.revision > steps[step.number - 2].revision]
    are_own = [bool(editor) and step.details.get("editor") == editor for step in later]
    return await opened.service.workers.run(
        studies.edited,
        await opened.snapshot(steps[seen - 1].revision),
        None if all(are_own) else await opened.snapshot(),
        posted.fields,
        files,
        has_accounts=bool(opened.service.accounts),
        is_doubtful=any(are_own),
    )


async def _saved(request: Request, opened: OpenStudy, posted: Posted) -> Response:
    change, clashes = await _edited(opened, posted, posted.files)
    assert change.snapshot is not None
    if clashes:
        return await _form_page(request, opened, change.snapshot, 409, _clash_notes(opened, clashes))
    if change.snapshot != await opened.snapshot():
        await opened.save(change, editor=posted.get("editor")[:50])
    if change.details.get("lapsed") or (
        change.action == "data" and opened.study.summaries and not change.snapshot.fields
    ):
        return go_to(opened, f"revisions/{opened.study.last.revision}")
    return _next_page(opened, posted, "form")


def _clash_notes(opened: OpenStudy, clashes: Mapping[str, str | None]) -> dict[str, Text]:
    name = opened.study.revisions[-1].author

    def note(field: str, value: str | None) -> Phrase:
        key = "files" if not field else "gone" if value is None else "field" if value else "cleared"
        return phrase(f"web.clash.{key}", name=name, value=value and value[:200])

    return {field: note(field, value) for field, value in clashes.items()}


def _next_page(opened: OpenStudy, posted: Posted, own: str) -> Response:
    verb, _, name = posted.get("action").partition(":")
    if verb == "assess" and not (own == "form" and posted.files):
        return go_to(opened, "result", "?from=plan" if own == "plan" else "")
    return go_to(opened, name if verb == "go" and name in PAGES else own)


async def _editor_page(request: Request, opened: OpenStudy, status: int = 200, **values: Any) -> Response:
    run, snapshot, language = opened.service.workers.run, await opened.snapshot(), language_of(request)
    plans, texts = await run(study_views.editor, snapshot)
    problems = await run(study_views.problems_of, snapshot) if "check" in request.query_params else []
    frame = {"snapshot": snapshot, "plans": plans, "texts": texts, "typed": {}}
    frame["problems"] = [(for_api(each).describe(language), each.place) for each in problems]
    return study_page(request, opened, "plan.html", "plan", status, **frame | values)


@router.get("/plan")
async def show_yaml(request: Request, opened: Opened) -> Response:
    return await _editor_page(request, opened)


@router.post("/plan")
async def save_yaml(request: Request, opened: Opened, posted: Posted) -> Response:
    try:
        opened.check_editable(seen_by(posted))
        snapshot, files = await opened.snapshot(), posted.files.get("files", {})
        change = await opened.service.workers.run(studies.edited_as_yaml, snapshot, posted.fields, files)
        if change.snapshot != snapshot:
            await opened.save(change)
    except InputError as error:
        if error.problems[0].code != "study_changed":
            raise
        opened = await OpenStudy.of(request, opened.study.id)
        said = Problem("plan_changed", values={"name": opened.study.last.author})
        problems = [(said.message(language_of(request)), said.place)]
        return await _editor_page(request, opened, 409, problems=problems, typed=posted.fields)
    return _next_page(opened, posted, "plan")
