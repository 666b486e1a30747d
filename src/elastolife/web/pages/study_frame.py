"""What the pages of a study share: their frame, and how a refusal is put beside its field."""

from collections.abc import Collection
from typing import Any

from markupsafe import Markup
from starlette.requests import Request
from starlette.responses import RedirectResponse, Response

from elastolife.problems import InputError, Problem
from elastolife.web.jobs.shown import Shown
from elastolife.web.pages.posted import Posted
from elastolife.web.rendering import for_pages
from elastolife.web.responses import language_of, page
from elastolife.web.statuses import status_of
from elastolife.web.studies.access import OpenStudy

PAGES = ("schedule", "add", "data", "form", "plan", "result", "history")


def address(opened: OpenStudy, name: str) -> str:
    return opened.path if name == "form" else f"{opened.path}/{name}"


def go_to(opened: OpenStudy, name: str, query: str = "") -> Response:
    return RedirectResponse(address(opened, name) + query, 303)


def study_page(
    request: Request, opened: OpenStudy, template: str, name: str, status: int = 200, /, **values: Any
) -> Response:
    """`name` is the study's page on which the user is."""
    frame = {
        "opened": opened,
        "study": opened.study,
        "tab": name,
        "values": {},
        "here": address(opened, name),
    }
    return page(request, template, status, **frame | values)


def parts_of(shown: Shown) -> dict[str, Markup]:
    return {name: Markup(html) for name, html in shown.parts.items()}


def seen_by(posted: Posted) -> int | None:
    """The last step of the study when the page was made."""
    text = posted.get("seen")
    return int(text) if text.isdecimal() and len(text) < 10 else None


def beside_fields(
    request: Request, error: InputError, names: Collection[str], other: str = ""
) -> dict[str, list[str]]:
    """Messages by the name of their field, or else under `other`. What no field can mend is raised again."""
    if status_of(error) not in (404, 409, 422) or error.problems[0].code == "no_such_study":
        raise error
    errors: dict[str, list[str]] = {}
    language = language_of(request)
    for problem in error.problems:
        name = _FIELD_OF.get(problem.code, (problem.place.key or "").removeprefix("report."))
        if problem.code == "missing_key":
            name, problem = problem.values["key"], Problem("fill_in")
        said = for_pages(problem, language)
        errors.setdefault(name if name in names else other, []).append(
            said.message(language) if name in names else said.describe(language)
        )
    return errors


_FIELD_OF = {
    **dict.fromkeys(("no_such_report", "ambiguous_report", "already_superseded"), "supersedes"),
    "needs_text": "reason",
}
