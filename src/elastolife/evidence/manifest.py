"""The list of what a PDF embeds, and of all else that is needed to draw it again. Format 1."""

import hashlib
import platform
from datetime import date
from functools import cache
from importlib import metadata
from typing import Annotated, Literal

from pydantic import BaseModel, ConfigDict, Field

from elastolife.plan.fields import Text

FORMAT = 1
MANIFEST, RESULT = "manifest.json", "result.json"

_LIBRARIES = ("numpy", "scipy", "matplotlib", "weasyprint", "pillow")

Kind = Literal["report", "comparison"]
Sha256 = Annotated[str, Field(pattern="^[0-9a-f]{64}$")]


class _Part(BaseModel):
    model_config = ConfigDict(frozen=True, defer_build=True)


class File(_Part):
    name: Annotated[str, Field(min_length=1, max_length=4096)]
    """As the plan knows it. It is only ever a key, never a path."""
    attachment: str
    sha256: Sha256
    received_sha256: Sha256 | None = None
    """Of the whole file, where only the rows used are embedded."""


class Source(_Part):
    plan: str
    number: Text | None = None
    """The report number that an archive gave, where the plan has none."""
    files: Annotated[tuple[File, ...], Field(min_length=1, max_length=500)]


class Manifest(_Part):
    format: Literal[1] = 1
    kind: Kind
    version: Annotated[str, Field(pattern=r"^[0-9][0-9A-Za-z.+!-]{0,31}$")]
    """Of elastolife. The pages print it, so it may be nothing but a version."""
    libraries: dict[str, str]
    language: Annotated[str, Field(pattern="^[A-Za-z-]{2,12}$")]
    issued: date
    """The date on the pages, which the plan may have left open."""
    result_sha256: Sha256
    sources: Annotated[tuple[Source, ...], Field(min_length=1, max_length=50)]


def sha256(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()


@cache
def installed_libraries() -> dict[str, str]:
    return {"python": platform.python_version(), **{name: metadata.version(name) for name in _LIBRARIES}}
