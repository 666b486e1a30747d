"""Completes a manifest once the pages are laid out: their seals, and where page 1's facts stand."""

from collections.abc import Sequence

from elastolife.embedded.manifest import FactPlace, Seals
from elastolife.embedded.pdf import Pdf
from elastolife.evidence.front_page import Facts, holds, printed_at
from elastolife.evidence.pdf.seals import seals_of
from elastolife.report.pdf import Marked


def sealed(proof: bytes, marked: Sequence[Marked], facts: Facts) -> Seals:
    """A mark that does not read back as its value is left out: it would call an honest report altered."""
    pdf = Pdf(proof)
    pages, document = seals_of(pdf)
    # A running footer repeats its marks on every page, and the first is enough.
    first_pages = {each.fact: each.page for each in reversed(marked)}
    places = [
        FactPlace(path=path, page=each.page, box=each.box)
        for each in marked
        if each.page == first_pages[each.fact]
        for path in each.fact.split("|")
    ]
    try:
        printed = printed_at(pdf, places)
    except Exception:  # A laboratory's own template may paint what we cannot read.
        return Seals(pages=tuple(pages), document=document, facts=())
    sound = (place for place, each in zip(places, printed, strict=True) if holds(each, facts))
    return Seals(pages=tuple(pages), document=document, facts=tuple(sound))
