"""A hash of each page's own objects, which shows an edit without drawing the page again.

Reports in users' hands hold these hashes, so what goes into one is fixed for format 1. A seal does not depend
on how the objects are numbered, shared or packed, nor on what a signature adds.
"""

import hashlib
import json
import re
from collections.abc import Generator, Mapping
from typing import Any

from pypdf.generic import BooleanObject, IndirectObject, NullObject, StreamObject

from elastolife.embedded.pdf import Pdf, pages_of, resolved, titles_of, unpacked

ADDED_BY_SIGNING = frozenset({"/AcroForm", "/DSS", "/Extensions", "/Metadata", "/Perms", "/Version"})
"""Keys of the catalogue."""

_PACKING = frozenset({"/Filter", "/Length"})
_BACKWARDS = frozenset({"/Last", "/Parent", "/Prev"})
"""Links that only repeat what the forward links say."""


def seals_of(pdf: Pdf) -> tuple[list[str], str]:
    """Of each page, and of the rest: title, bookmarks and so on.

    Attachments have hashes of their own. The tags for screen readers, which paint nothing, have none.
    """
    hasher = _Hasher(pdf)
    names = _without(pdf.root["/Names"], "/EmbeddedFiles")
    rest = _without(pdf.root, "/AF", "/StructTreeRoot", *ADDED_BY_SIGNING) | {"/Names": names}
    return [hasher.of(_own_objects(page)) for page in pages_of(pdf)], hasher.of([rest, titles_of(pdf)])


def _own_objects(page: Any) -> dict[str, Any]:
    """All pages share one list of figures, so each takes only those that it names."""
    if not isinstance(resolved(page.get("/Contents")), StreamObject):
        return {}
    named = {name.decode("latin-1") for name in re.findall(rb"(/\S+)\s+Do", unpacked(page["/Contents"]))}
    figures = {name: each for name, each in page["/Resources"]["/XObject"].items() if name in named}
    resources = {**page["/Resources"], "/XObject": figures}
    return _without(page, "/Annots", "/Tabs") | {"/Resources": resources}


def _without(entries: Mapping[str, Any], *keys: str) -> dict[str, Any]:
    return {key: value for key, value in entries.items() if key not in keys}


class _Hasher:
    """A list or dictionary is hashed from its members' hashes. A link to a page stands for its place."""

    def __init__(self, pdf: Pdf) -> None:
        pages = enumerate(pdf.root["/Pages"]["/Kids"])
        self._known = {(page.idnum, page.generation): f"page {index}" for index, page in pages}

    def of(self, start: Any) -> str:
        """With a stack of its own, as bookmarks form a chain of any length."""
        stack, digest = [self._steps(start)], None
        while stack:
            try:
                stack.append(self._steps(stack[-1].send(digest)))
                digest = None
            except StopIteration as done:
                stack.pop()
                digest = done.value
        return str(digest)

    def _steps(self, value: Any) -> Generator[Any, Any, str]:
        """Yields each value inside `value`, and is sent its hash."""
        if isinstance(value, IndirectObject):
            if (name := (value.idnum, value.generation)) not in self._known:
                self._known[name] = "cycle"
                self._known[name] = yield value.get_object()
            return self._known[name]
        token, inside = _described(value)
        parts = [token]
        for member in inside:
            parts.append((yield member))
        return hashlib.sha256(json.dumps(parts).encode()).hexdigest()


def _described(value: Any) -> tuple[str, list[Any]]:
    """A token for the value itself, and the values inside it."""
    if isinstance(value, dict):
        data = hashlib.sha256(unpacked(value)).hexdigest() if isinstance(value, StreamObject) else ""
        keys = sorted(value.keys() - _BACKWARDS - (_PACKING if data else set()))
        return f"dict {json.dumps(keys)} {data}", [dict.get(value, key) for key in keys]
    if isinstance(value, list | tuple):
        return "list", list(value)
    if isinstance(value, int | float):
        return f"number {float(value):z.6f}", []
    if isinstance(value, BooleanObject | NullObject):
        return f"word {getattr(value, 'value', None)}", []
    return f"text {value.hex() if isinstance(value, bytes) else str.__str__(value)}", []
