"""The list of what a PDF embeds, and of all else that is needed to draw it again. Format 1."""

import hashlib
from datetime import date
from typing import Annotated, Literal

from pydantic import BaseModel, ConfigDict, Field

from elastolife.plan.fields import Text

FORMAT = 1
MANIFEST, RESULT = "manifest.json", "result.json"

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


class FactPlace(_Part):
    """Where a value of the result is printed."""

    path: Annotated[str, Field(max_length=1000)]
    page: Annotated[int, Field(ge=1)]
    box: tuple[float, float, float, float]
    """Left, bottom, right and top, in points."""


class Seals(_Part):
    pages: tuple[Sha256, ...]
    document: Sha256
    facts: Annotated[tuple[FactPlace, ...], Field(max_length=5000)]


class Manifest(_Part):
    format: Literal[1] = 1
    kind: Kind
    version: Annotated[str, Field(pattern=r"^[0-9][0-9A-Za-z.+!-]{0,31}$")]
    """Of elastolife. The pages print it, so it may be nothing but a version."""
    revision: Annotated[int, Field(ge=1, le=9999)] = 1
    """Of the calculation. Release 1.0.0 recorded neither this, nor `build`, nor `seals`."""
    build: Sha256 | None = None
    libraries: dict[str, str]
    language: Annotated[str, Field(pattern="^[A-Za-z-]{2,12}$")]
    issued: date
    """The date on the pages, which the plan may have left open."""
    result_sha256: Sha256
    sources: Annotated[tuple[Source, ...], Field(min_length=1, max_length=50)]
    terms: Source | None = None
    """The buyer's plan, under which a comparison recomputed its sources."""
    seals: Seals | None = None

    @property
    def plans(self) -> tuple[Source, ...]:
        """Every plan that is embedded: the sources, then any terms."""
        return (*self.sources, self.terms) if self.terms else self.sources

    def to_bytes(self) -> bytes:
        return self.model_dump_json(indent=2, exclude_none=True).encode()


def sha256(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()
