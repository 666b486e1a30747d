"""Pages, downloads and refusals as HTTP responses."""

import re
from dataclasses import asdict
from typing import Any
from urllib.parse import quote, urlencode

from starlette.requests import Request
from starlette.responses import HTMLResponse, JSONResponse, Response

from elastolife.problems import InputError, Problem, printable
from elastolife.web.rendering import for_api, for_pages, render
from elastolife.web.service import service_of
from elastolife.web.statuses import HEADERS_OF, is_transient, log_if_ours, status_of
from elastolife.wording import Wording, languages

LANGUAGE_COOKIE = "elastolife_language"


def is_api(request: Request) -> bool:
    return bool(request.scope["path"].startswith(("/api/", "/healthz", "/openapi.json")))


def chosen_language(request: Request) -> str | None:
    chosen = request.query_params.get("language")
    return chosen if chosen in languages() else None


def language_of(request: Request) -> str:
    """The one asked for, else the one last asked for, else the browser's."""
    accepted = re.findall(r"(?:^|,)\s*([a-z]+)", request.headers.get("accept-language", "").lower())
    wishes = (chosen_language(request), request.cookies.get(LANGUAGE_COOKIE), *accepted)
    return next((wish for wish in wishes if wish and wish in languages()), "en")


def page(request: Request, template: str, status: int = 200, /, **values: Any) -> HTMLResponse:
    """`here` among the values is where the switch of language leads, if not to the request's own path."""
    language = language_of(request)
    query = [item for item in request.query_params.multi_items() if item[0] != "language"]
    here = values.pop("here", "/" + quote(request.scope["path"].lstrip("/"), safe="/:"))
    frame: dict[str, Any] = {
        "user": getattr(request.state, "user", None),
        "has_accounts": service_of(request).accounts is not None,
        "other_languages": [
            (other, Wording(other)("language_name"), f"{here}?{urlencode([*query, ('language', other)])}")
            for other in languages()
            if other != language
        ],
        "errors": {},
    }
    return HTMLResponse(render(template, language, **frame | values), status, HEADERS_OF.get(status))


def download(content: bytes, name: str, media_type: str = "application/pdf") -> Response:
    name = re.sub(r'[\\/:*?"<>|\s]+', " ", printable(name))
    stem, _, suffix = name.rpartition(".")
    name = f"{stem[:100].strip(' .') or 'report'}.{suffix}"
    plain = name if re.fullmatch(r"[\w .,()-]+", name, re.ASCII) else f"report.{suffix}"
    disposition = f"attachment; filename=\"{plain}\"; filename*=UTF-8''{quote(name, safe='')}"
    return Response(content, headers={"Content-Disposition": disposition}, media_type=media_type)


def archived_pdf(request: Request, ref: str) -> Response:
    archive = service_of(request).archive
    record = archive.show(ref)
    return download(archive.get(record.ref), f"{record.number or record.ref}.pdf")


def described(request: Request, error: InputError) -> list[str]:
    log_if_ours(error)
    language = language_of(request)
    return [for_pages(problem, language).describe(language) for problem in error.problems]


def refused(request: Request, error: InputError) -> Response:
    status = status_of(error)
    if not is_api(request):
        may_retry = request.method == "GET" and is_transient(error)
        lines = described(request, error)
        values = {"lines": lines, "may_retry": may_retry} | ({} if request.method == "GET" else {"here": "/"})
        return page(request, "refused.html", status, **values)
    log_if_ours(error)
    language = chosen_language(request) or error.language
    problems = [_as_json(problem, language) for problem in error.problems]
    return JSONResponse({"problems": problems}, status, HEADERS_OF.get(status))


def _as_json(problem: Problem, language: str) -> dict[str, Any]:
    place = {
        key: printable(value) if isinstance(value, str) else int(value) if value else None
        for key, value in asdict(problem.place).items()
    }
    place["file"] = place["file"] or None
    return {"code": problem.code, "message": for_api(problem).describe(language), **place}
