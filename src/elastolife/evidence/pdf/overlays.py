"""What a viewer shows or does besides painting a page: annotations, forms, layers and scripts.

No release writes any of these, so they are evidence of a change whatever version a file names. A signature is
the one exception, as long as it covers nothing.
"""

from collections.abc import Iterator
from typing import Any

from elastolife.embedded.pdf import Pdf, pages_of, resolved
from elastolife.evidence.pdf.page_content import Box, content_of

_ON_A_PAGE = {"/AA", "/CropBox", "/PresSteps", "/Rotate", "/Trans", "/UserUnit"}
_IN_THE_CATALOGUE = {"/AA", "/Collection", "/NeedsRendering", "/OCProperties", "/OpenAction"}
_FORM_KEYS = {"/Fields", "/SigFlags", "/DA", "/DR", "/Q"}
_WIDGET_KEYS = {
    *("/Type", "/Subtype", "/FT", "/Ff", "/T", "/TU", "/V", "/F", "/P", "/Rect", "/AP", "/Parent"),
    *("/Lock", "/SV", "/DA", "/DR", "/MK", "/Border", "/BS", "/M", "/NM", "/H", "/AS", "/StructParent"),
}
_LINK_KEYS = {"/Type", "/Subtype", "/Rect", "/BS", "/Dest", "/A", "/F", "/StructParent", "/Contents"}
_NO_ZOOM = 0b1000
"""The annotation flag under which a picture outgrows its rectangle as a reader zooms out."""


def overlaid_pages(pdf: Pdf) -> list[int]:
    """The numbers of the pages that have something added, or 0 for the document as a whole."""
    found = [
        number
        for number, page in enumerate(pages_of(pdf), 1)
        if _ON_A_PAGE & page.keys() or not all(map(_is_link, annotations_besides_signatures(page)))
    ]
    is_plain = (
        not _IN_THE_CATALOGUE & pdf.root.keys()
        and not _ON_A_PAGE & pdf.root["/Pages"].keys()
        and "/JavaScript" not in pdf.root["/Names"]
        and has_only_signature_fields(pdf)
    )
    return found or ([] if is_plain else [0])


def annotations_besides_signatures(page: Any) -> list[Any]:
    """A signature that overlaps anything on the page, an earlier signature included, is not let off."""
    annotations = list(resolved(page.get("/Annots", [])))
    areas = [_signature_area(resolved(each)) for each in annotations]
    ink = content_of(page).ink if any(area and area.overlaps(area) for area in areas) else []
    others = []
    for annotation, area in zip(annotations, areas, strict=True):
        if area is None or any(map(area.overlaps, ink)):
            others.append(annotation)
        if area and area.overlaps(area):
            ink.append(area)
    return others


def pages_with_visible_signature(pdf: Pdf) -> Iterator[int]:
    for number, page in enumerate(pages_of(pdf), 1):
        areas = (_signature_area(resolved(each)) for each in resolved(page.get("/Annots", [])))
        if any(area and area.overlaps(area) for area in areas):
            yield number


def has_only_signature_fields(pdf: Pdf) -> bool:
    form = resolved(pdf.root.get("/AcroForm", {}))
    fields = [resolved(each) for each in resolved(form.get("/Fields", []))]
    return form.keys() <= _FORM_KEYS and all(
        each.get("/FT") == "/Sig" and each.keys() <= _WIDGET_KEYS | {"/Kids"} for each in fields
    )


def _signature_area(widget: Any) -> Box | None:
    """All that a viewer may paint for a signature. None for any other annotation."""
    kind = widget.get("/FT") or resolved(widget.get("/Parent", {})).get("/FT")
    if kind != "/Sig" or widget.get("/Subtype") != "/Widget" or widget.keys() - _WIDGET_KEYS:
        return None
    area = Box.around([float(resolved(each)) for each in widget["/Rect"]])
    if resolved(widget.get("/F", 0)) & _NO_ZOOM and area.overlaps(area):
        return None
    width = _border_width(widget) if "/MK" in widget and "/BC" in widget["/MK"] else 0
    return Box(area.left - width, area.bottom - width, area.right + width, area.top + width)


def _is_link(reference: Any) -> bool:
    link = resolved(reference)
    return (
        link.get("/Subtype") == "/Link"
        and link.keys() <= _LINK_KEYS
        and not _border_width(link)
        and ("/A" not in link or (link["/A"].get("/S") == "/URI" and "/Next" not in link["/A"]))
    )


def _border_width(annotation: Any) -> float:
    if "/BS" in annotation:
        return abs(float(resolved(annotation["/BS"].get("/W", 1))))
    return abs(float(resolved(annotation.get("/Border", [0, 0, 1]))[2]))
