"""What OpenAPI says of the service as a whole, the shapes that every route shares, and the health check."""

from typing import Annotated, Any, Literal

from fastapi import APIRouter, Header, Query, Security
from fastapi.security import HTTPBearer
from pydantic import BaseModel, ConfigDict

from elastolife.version import __version__
from elastolife.wording import languages

Language = Annotated[
    str | None,
    Query(
        pattern=f"^({'|'.join(languages())})$",
        description="Of the result and of any problems. Default: the plan's, or English.",
    ),
]
IdempotencyKey = Annotated[
    str | None,
    Header(
        pattern=r"^[!-~]{1,100}$",
        description="With `issue`: a repeat with the same key returns the first entry and takes no number.",
    ),
]


class Shape(BaseModel):
    """Later versions may add fields."""

    model_config = ConfigDict(use_attribute_docstrings=True, extra="allow")


class Problem(Shape):
    code: str
    message: str
    """The line that the command line prints: the place, the fault and the remedy."""
    file: str | None
    line: int | None
    key: str | None
    sheet: str | None
    row: int | None
    column: str | None


class Problems(Shape):
    problems: list[Problem]


class Health(Shape):
    status: Literal["ok"]
    version: str


_REFUSALS = {
    400: "The request cannot be parsed, or its Host is not this machine.",
    401: "The service has accounts, and the token is missing or not known.",
    403: "The account's role does not allow it, or the request came from another site.",
    404: "There is no such report, study or revision.",
    409: "The number or the idempotency key is in use, or the study is not as it was seen.",
    413: "The request is over the size limit.",
    422: "Bad input. Every problem is listed.",
    503: "The queue is full or the archive is locked. Try again after Retry-After seconds.",
    504: "The work went over the time limit.",
    507: "The work went over the memory limit.",
}
PDF = {"application/pdf": {"schema": {"type": "string", "format": "binary"}}}
ABOUT: dict[str, Any] = {
    "title": "elastolife",
    "version": __version__,
    "summary": "Service life of rubber and polymers from oven-ageing data.",
}
COMMON: dict[str, Any] = {
    "responses": {status: {"model": Problems, "description": text} for status, text in _REFUSALS.items()},
    # This only describes the token. The guard checks it, before the body is read.
    "dependencies": [Security(HTTPBearer(auto_error=False, description="If the service has accounts."))],
}

router = APIRouter()


@router.get("/healthz")
async def health() -> Health:
    """Answers while the service takes requests, however busy its workers are. It needs no token."""
    return Health(status="ok", version=__version__)
