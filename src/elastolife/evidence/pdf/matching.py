"""Whether a received PDF shows what one that we drew ourselves shows.

Everything that can be reached from the two catalogues must be equal: text, drawings, fonts, character maps,
annotations, bookmarks and attachments. So nothing need be known about a way of tampering to catch it. Let
through are only signatures that cover nothing, and what depends on the installation and cannot be seen.
"""

import io
from collections.abc import Iterator
from typing import Any

from pypdf.generic import IndirectObject, StreamObject

from elastolife.embedded.pdf import Pdf, resolved, titles_of, unpacked
from elastolife.evidence.pdf.overlays import annotations_besides_signatures, has_only_signature_fields
from elastolife.evidence.pdf.seals import ADDED_BY_SIGNING

_IGNORED = {
    "/Catalog": ADDED_BY_SIGNING,
    "/Page": frozenset({"/Annots", "/Tabs"}),
    # The media type comes from a table of the operating system.
    "/EmbeddedFile": frozenset({"/Subtype"}),
}
"""By the type of our own object. Forms, annotations and metadata have checks of their own."""

_PACKING = {"/Filter", "/Length", "/Length1"}
_OUTLINE_TABLES = {"OS/2", "cmap", "glyf", "head", "hhea", "hmtx", "loca", "maxp", "name", "post"}
_UNUSED_TABLES = {
    *("GDEF", "GPOS", "GSUB", "MATH", "gasp", "kern", "vhea", "vmtx"),
    *("GlyphOrder", "FFTM", "TSI0", "TSI1", "TSI2", "TSI3", "TSI5"),
}
"""For laying out text, which a PDF has done already, or left by font editors."""
_FONT_SLACK_BYTES = 500_000


def differences(ours: Pdf, theirs: Pdf) -> list[int]:
    """The numbers of the pages that differ, or 0 for anything else. Empty when the two match."""
    if ours.content == theirs.content:
        return []
    try:
        own_pages, pages = ours.root["/Pages"]["/Kids"], theirs.root["/Pages"]["/Kids"]
        pairs = list(zip(own_pages, pages, strict=False))
        # A page is held against its partner alone, wherever it is referred to.
        known = {(own.idnum, page.idnum) for own, page in pairs}
        known.add((ours.root.raw_get("/Pages").idnum, theirs.root.raw_get("/Pages").idnum))
        matcher = _Matcher(known)
        differing = [
            number
            for number, (own, page) in enumerate(pairs, 1)
            if not matcher.same_page(own.get_object(), page.get_object())
        ]
        differing += range(len(pairs) + 1, max(len(own_pages), min(len(pages), len(pairs) + 100)) + 1)
        return differing or ([] if _same_document(ours, theirs, matcher) else [0])
    except Exception:  # Any shape that our own file does not have is a difference.
        return [0]


def _same_document(ours: Pdf, theirs: Pdf, matcher: "_Matcher") -> bool:
    return (
        theirs.is_regular
        and matcher.same(ours.root, theirs.root)
        and matcher.same(ours.root["/Pages"], theirs.root["/Pages"])
        and has_only_signature_fields(theirs)
        and titles_of(ours) == titles_of(theirs)
    )


class _Matcher:
    def __init__(self, known: set[tuple[int, int]]) -> None:
        self._equal = known

    def same_page(self, ours: Any, theirs: Any) -> bool:
        own, others = map(annotations_besides_signatures, (ours, theirs))
        return self.same(ours, theirs) and self.same(own, others)

    def same(self, ours: Any, theirs: Any) -> bool:
        """The walk follows our own objects, so their depth and number bound it."""
        seen: set[tuple[int, int]] = set()
        waiting = [(ours, theirs)]
        while waiting:
            own, other = waiting.pop()
            if isinstance(own, IndirectObject) and isinstance(other, IndirectObject):
                if (pair := (own.idnum, other.idnum)) in self._equal or pair in seen:
                    if other.generation:
                        return False
                    continue
                seen.add(pair)
            if (parts := _parts(resolved(own), resolved(other))) is None:
                return False
            waiting += parts
        self._equal |= seen
        return True


def _parts(own: Any, other: Any) -> list[tuple[Any, Any]] | None:
    """The pairs inside two objects that are still to be compared. None when the two differ already."""
    if isinstance(own, int | float) and isinstance(other, int | float):
        return [] if own == other else None
    if isinstance(own, list) and isinstance(other, list):
        return list(zip(own, other, strict=True)) if len(own) == len(other) else None
    if not isinstance(own, dict) or not isinstance(other, dict):
        return [] if type(own) is type(other) and own == other else None
    ignored = _IGNORED.get(own.get("/Type", ""), frozenset())
    if isinstance(own, StreamObject) or isinstance(other, StreamObject):
        if not _same_data(own, other):
            return None
        ignored = ignored | _PACKING
    if own.keys() - ignored != other.keys() - ignored:
        return None
    return [(value, dict.get(other, key)) for key, value in own.items() if key not in ignored]


def _same_data(own: Any, other: Any) -> bool:
    if not (isinstance(own, StreamObject) and isinstance(other, StreamObject)):
        return False
    ours, theirs = unpacked(own), unpacked(other)
    if ours == theirs or "/Length1" not in own:
        return ours == theirs
    try:
        return len(theirs) < len(ours) + _FONT_SLACK_BYTES and list(_glyphs(ours)) == list(_glyphs(theirs))
    except Exception:  # fontTools has no one error for a broken font.
        return False


def _glyphs(font_file: bytes) -> Iterator[object]:
    """What a TrueType font draws. Each version of HarfBuzz cuts the same glyphs into other bytes."""
    from fontTools.ttLib import TTFont

    if not font_file.startswith(b"\0\1\0\0"):
        raise ValueError("not plain TrueType")
    font = TTFont(io.BytesIO(font_file))
    # Hinting programs, bitmaps and colour layers could all change what is drawn.
    yield {tag: font.getTableData(tag) for tag in set(font.keys()) - _OUTLINE_TABLES - _UNUSED_TABLES}
    yield font["head"].unitsPerEm
    font.setGlyphOrder([str(index) for index in range(font["maxp"].numGlyphs)])
    for name in font.getGlyphOrder():
        glyph = font["glyf"][name]
        if glyph.numberOfContours:
            program = glyph.program.getBytecode() if hasattr(glyph, "program") else b""
            yield name, font["hmtx"][name], glyph.xMin, program
        if glyph.isComposite():
            yield [part.getComponentInfo() for part in glyph.components]
        elif glyph.numberOfContours:
            yield list(glyph.coordinates), glyph.endPtsOfContours, [flag & 1 for flag in glyph.flags]
