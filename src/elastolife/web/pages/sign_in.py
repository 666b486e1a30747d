"""Signing in and out, where the service has accounts."""

import re

import anyio
from fastapi import APIRouter
from starlette.requests import Request
from starlette.responses import RedirectResponse, Response

from elastolife.problems import InputError, refusal
from elastolife.web.accounts import SESSION_S, Accounts
from elastolife.web.guard import SESSION_COOKIE
from elastolife.web.pages.posted import Posted
from elastolife.web.responses import described, page
from elastolife.web.service import service_of
from elastolife.web.statuses import status_of

router = APIRouter()

_OUR_PATH = re.compile(r"/(?![/\\])[!-~]*")


@router.get("/login")
async def login_page(request: Request) -> Response:
    if service_of(request).accounts is None:
        return RedirectResponse("/", 303)
    return page(request, "login.html", values={"next": request.query_params.get("next", "/")})


@router.post("/login")
async def login(request: Request, posted: Posted) -> Response:
    accounts, back = service_of(request).accounts, posted.get("next")
    if accounts is None:
        return RedirectResponse("/", 303)
    try:
        token = await _session(request, accounts, posted.get("name"), posted.get("password"))
    except InputError as error:
        values, errors = {"name": posted.get("name"), "next": back}, {"password": described(request, error)}
        return page(request, "login.html", status_of(error), values=values, errors=errors)
    response = RedirectResponse(back if _OUR_PATH.fullmatch(back) else "/", 303)
    is_tls = request.scope["scheme"] == "https" or request.headers.get("origin", "").startswith("https:")
    response.set_cookie(SESSION_COOKIE, token, SESSION_S, secure=is_tls, httponly=True, samesite="lax")
    return response


async def _session(request: Request, accounts: Accounts, name: str, password: str) -> str:
    attempts = service_of(request).attempts
    attempts.begin(name, request.client.host if request.client else "")
    if not await anyio.to_thread.run_sync(accounts.is_password, name, password, limiter=attempts.at_once):
        raise refusal("wrong_password")
    attempts.succeeded(name)
    return await anyio.to_thread.run_sync(accounts.new_token, name, SESSION_S)


@router.post("/logout")
def logout(request: Request) -> Response:
    if accounts := service_of(request).accounts:
        accounts.end_session(request.cookies.get(SESSION_COOKIE, ""))
    response = RedirectResponse("/login", 303)
    response.delete_cookie(SESSION_COOKIE)
    return response
