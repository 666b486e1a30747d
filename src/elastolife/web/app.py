"""Puts the routes together, and gives every failure the same form."""

import errno
import tempfile

from fastapi import FastAPI
from fastapi.exceptions import RequestValidationError
from starlette.exceptions import HTTPException
from starlette.requests import ClientDisconnect, Request
from starlette.responses import Response

from elastolife.problems import InputError, Place, Problem, refusal
from elastolife.web.api import archive, description, reports, studies, study_cells
from elastolife.web.api import settings as settings_api
from elastolife.web.guard import Guard
from elastolife.web.pages import archive as archive_pages
from elastolife.web.pages import (
    assets,
    compare,
    comparison,
    home,
    lots,
    settings,
    sign_in,
    study_data,
    study_form,
    study_history,
    study_result,
    verify,
)
from elastolife.web.responses import refused
from elastolife.web.service import Service, service_of
from elastolife.web.studies import downloads

_CODE_OF = {404: "no_such_page", 405: "wrong_method", 413: "upload_too_large"}


def build(service: Service) -> FastAPI:
    # FastAPI's own pages of documentation load their scripts from another site.
    app = FastAPI(**description.ABOUT, docs_url=None, redoc_url=None, redirect_slashes=False)
    app.state.service = service
    app.add_middleware(Guard)
    for api in (reports, archive, studies, study_cells, downloads, settings_api):
        app.include_router(api.router, prefix="/api/v1", **description.COMMON)
    app.include_router(description.router)
    study_pages = (study_form, study_data, study_result, study_history, downloads)
    for pages in (
        home,
        *study_pages,
        settings,
        archive_pages,
        lots,
        compare,
        comparison,
        verify,
        sign_in,
        assets,
    ):
        app.include_router(pages.router, include_in_schema=False)
    for kind in (InputError, RequestValidationError, HTTPException, ClientDisconnect, Exception):
        app.add_exception_handler(kind, _answer)
    return app


async def _answer(request: Request, error: Exception) -> Response:
    response = refused(request, _as_input_error(request, error))
    if isinstance(error, HTTPException):
        response.headers.update(error.headers or {})
    elif not isinstance(error, InputError | RequestValidationError):
        # After an unforeseen error the server drops the connection, so the client must not use it again.
        response.headers["Connection"] = "close"
    return response


def _as_input_error(request: Request, error: Exception) -> InputError:
    if isinstance(error, InputError):
        return error
    if isinstance(error, RequestValidationError):
        return InputError(
            Problem(
                "missing_parameter" if fault["type"] == "missing" else "bad_parameter",
                Place(key=".".join(map(str, fault["loc"][1:2])) or None),
            )
            for fault in error.errors()
        )
    # FastAPI turns whatever stops it from storing an upload into a 400.
    cause = error.__cause__ if isinstance(error, HTTPException) else error
    if isinstance(cause, OSError) and _is_out_of_space(cause):
        return refusal("no_temporary_space", folder=tempfile.tempdir or "TMPDIR", reason=cause.strerror)
    if isinstance(error, HTTPException):
        limit = service_of(request).settings.upload_bytes / 1e6
        return refusal(_CODE_OF.get(error.status_code, "bad_request"), limit=limit, detail=str(error.detail))
    if isinstance(error, ClientDisconnect):
        return refusal("bad_request", detail="")
    return refusal("unexpected")


def _is_out_of_space(error: OSError) -> bool:
    """On a disk that was full from the start, Python finds no usable temporary folder at all."""
    is_full = error.errno in (errno.ENOSPC, errno.EDQUOT, errno.EFBIG)
    return is_full or "No usable temporary directory" in str(error.strerror)
