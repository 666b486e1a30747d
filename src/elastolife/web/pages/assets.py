"""The style sheets, the script and the report's own fonts. Nothing comes from another site."""

import io
from functools import cache
from pathlib import Path

from fastapi import APIRouter
from starlette.responses import Response

from elastolife.problems import refusal
from elastolife.report.fonts import font_files
from elastolife.resources import TEMPLATES

router = APIRouter()

# Windows takes media types from its registry, where that of .js is often wrong.
_TYPES = {".css": "text/css", ".js": "text/javascript", ".svg": "image/svg+xml", ".ttf": "font/ttf"}


@router.get("/static/{name}")
def asset(name: str) -> Response:
    paths = (*(TEMPLATES / "web" / "static").iterdir(), *font_files()[:2])
    path = next((path for path in paths if path.name == name and path.suffix in _TYPES), None)
    if path is None:
        raise refusal("no_such_page")
    content = _for_browsers(path) if path.suffix == ".ttf" else path.read_bytes()
    return Response(content, headers={"Cache-Control": "max-age=86400"}, media_type=_TYPES[path.suffix])


@cache
def _for_browsers(path: Path) -> bytes:
    """NanumGothic holds its font editor's tables, one of them empty, and browsers refuse it for that."""
    from fontTools.ttLib import TTFont

    buffer = io.BytesIO()
    with TTFont(path, recalcBBoxes=False, recalcTimestamp=False) as font:
        for tag in ("TSI0", "TSI1", "TSI2", "TSI3", "TSI5"):
            if tag in font:
                del font[tag]
        font.save(buffer)
    return buffer.getvalue()
