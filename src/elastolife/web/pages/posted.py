"""What a page's form sent."""

from dataclasses import dataclass
from typing import Annotated

from fastapi import Depends
from starlette.datastructures import FormData
from starlette.requests import Request

from elastolife.web.service import service_of
from elastolife.web.uploads import received


@dataclass(frozen=True)
class _Posted:
    fields: dict[str, str]
    files: dict[str, dict[str, bytes]]
    """By the name of each file input that was used, then by the file's name."""

    def get(self, name: str) -> str:
        return self.fields.get(name, "").strip()


async def _posted(request: Request) -> _Posted:
    """Pasted cells are one field, so a field may be as large as an upload."""
    async with request.form(max_part_size=service_of(request).settings.upload_bytes) as form:
        fields = {name: value for name, value in form.items() if isinstance(value, str)}
        return _Posted(fields, await _files(form))


async def _files(form: FormData) -> dict[str, dict[str, bytes]]:
    return {name: files for name in form if (files := await received(form.getlist(name)))}


Posted = Annotated[_Posted, Depends(_posted)]
