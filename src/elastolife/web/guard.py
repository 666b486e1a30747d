"""What every request passes before its body is read: who asks, from where, and how much is sent."""

import re
from urllib.parse import urlencode

from starlette.concurrency import run_in_threadpool
from starlette.datastructures import MutableHeaders
from starlette.exceptions import HTTPException
from starlette.requests import Request
from starlette.responses import RedirectResponse, Response
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from elastolife.problems import InputError, refusal
from elastolife.web.accounts import User
from elastolife.web.responses import LANGUAGE_COOKIE, chosen_language, is_api, refused
from elastolife.web.service import service_of
from elastolife.web.settings import is_loopback

SESSION_COOKIE = "elastolife_session"

_SIGN_IN_BYTES = 10_000
_OPEN_TO_ALL = re.compile(r"/(healthz|login|openapi\.json|static/[^/]+)")
_HOST = re.compile(r"(?:\[([0-9a-fA-F:]+)\]|([\w.-]+))(?::\d+)?")
_HEADERS = {
    # The figures are inline SVG, which carries its own style attributes.
    "Content-Security-Policy": "default-src 'none'; script-src 'self'; style-src 'self' 'unsafe-inline'; "
    "img-src 'self' data:; font-src 'self'; connect-src 'self'; form-action 'self'; base-uri 'none'; "
    "frame-ancestors 'none'",
    "X-Content-Type-Options": "nosniff",
    "Referrer-Policy": "same-origin",
    "Cache-Control": "private, no-cache",
}


class Guard:
    def __init__(self, app: ASGIApp) -> None:
        self.app = app

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] != "http":
            return await self.app(scope, receive, send)
        request = Request(scope)
        try:
            _check_origin(request)
            user = request.state.user = await _user(request)
            limit = service_of(request).settings.upload_bytes if user else _SIGN_IN_BYTES
            length = request.headers.get("content-length", "")
            if length.isdecimal() and int(length) > limit:
                raise refusal("upload_too_large", limit=limit / 1e6)
        except InputError as error:
            return await _turned_away(request, error)(scope, receive, _with_headers(request, send))
        return await self.app(scope, _limited(receive, limit), _with_headers(request, send))


def _check_origin(request: Request) -> None:
    headers, host = request.headers, request.headers.get("host", "")
    if service_of(request).accounts is None:
        # Without this, another site could point a name of its own at this machine and read the archive.
        if not (match := _HOST.fullmatch(host)) or not is_loopback(match[1] or match[2]):
            raise refusal("foreign_host", value=host)
        if "forwarded" in headers or "x-forwarded-for" in headers:
            raise refusal("proxy_needs_accounts")
    if request.method in ("GET", "HEAD"):
        return
    if "sec-fetch-site" in headers:
        is_ours = headers["sec-fetch-site"] in ("same-origin", "none")
    else:
        is_ours = "origin" not in headers or headers["origin"].partition("://")[2].lower() == host.lower()
    if not is_ours:
        raise refusal("cross_site")


async def _user(request: Request) -> User | None:
    accounts = service_of(request).accounts
    if accounts is None:
        return User(service_of(request).settings.local_user, "issuer")
    if _OPEN_TO_ALL.fullmatch(request.scope["path"]):
        return None
    scheme, _, bearer = request.headers.get("authorization", "").partition(" ")
    token = bearer.strip() if scheme.lower() == "bearer" else request.cookies.get(SESSION_COOKIE)
    if not token or not (user := await run_in_threadpool(accounts.holder_of, token)):
        raise refusal("not_signed_in")
    return user


def _turned_away(request: Request, error: InputError) -> Response:
    if error.problems[0].code != "not_signed_in" or is_api(request):
        return refused(request, error)
    path, query = request.scope["path"], request.scope["query_string"].decode("latin-1")
    back = f"{path}?{query}" if query else path
    is_link = request.method == "GET" and back != "/"
    return RedirectResponse(f"/login?{urlencode({'next': back})}" if is_link else "/login", 303)


def _limited(receive: Receive, limit: int) -> Receive:
    """For a body that does not declare its length."""
    received = 0

    async def counting() -> Message:
        nonlocal received
        message = await receive()
        received += len(message.get("body", b""))
        if received > limit:
            raise HTTPException(413)
        return message

    return counting


def _with_headers(request: Request, send: Send) -> Send:
    async def sending(message: Message) -> None:
        if message["type"] == "http.response.start":
            headers = MutableHeaders(scope=message)
            for name, value in _HEADERS.items():
                headers.setdefault(name, value)
            if not is_api(request) and (language := chosen_language(request)):
                cookie = f"{LANGUAGE_COOKIE}={language}; Path=/; Max-Age=31536000; SameSite=Lax; HttpOnly"
                headers.append("Set-Cookie", cookie)
        await send(message)

    return sending
