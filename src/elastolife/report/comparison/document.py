"""The document that sets vendors side by side."""

from collections.abc import Iterator, Sequence
from datetime import date
from functools import cache
from typing import Any

from elastolife.comparison import Compared
from elastolife.report.blocks import Gallery
from elastolife.report.comparison.parts import page_parts
from elastolife.report.figures import draw
from elastolife.report.html import check_characters, environment
from elastolife.report.pdf import Attachment, Draft, typeset
from elastolife.version import __version__
from elastolife.wording import Wording

_MOST_NOTES = 7


def render_comparison(
    comparison: Compared,
    language: str,
    issued: date,
    attachments: Sequence[Attachment] = (),
    *,
    version: str = __version__,
) -> bytes:
    """The same arguments always give the same bytes on one installation."""
    gallery = Gallery(Wording(language))
    context = page_parts(comparison, gallery) | {"issued": issued, "version": version}
    return typeset(_drafts(context, gallery), issued, attachments)


def _drafts(context: dict[str, Any], gallery: Gallery) -> Iterator[Draft]:
    """The document, with ever less on page 1 until it fits. Whatever leaves page 1 stands later."""
    say, spans, vendors = gallery.say, context["spans"], len(context["lines"])
    template = environment(say, "comparison").get_template("comparison.html")
    room = min(len(context["notes"]), _MOST_NOTES, max(2, 11 - vendors))
    layouts = [(room, "roomy")] if vendors <= 6 else []
    layouts += [(count, "tight") for count in range(room, -1, -1) if count > 2 or count in (room, 0)]
    layouts += [(min(room, 2), "chart_later"), (room, "flows")]

    @cache
    def overview(tight: bool) -> str | None:
        return gallery.keep(f"overview-{tight}.svg", draw(spans, say, tight=tight)) if spans else None

    for count, layout in layouts:
        page = {"overview": overview(layout != "roomy"), "layout": layout, "shown_notes": count}
        text = template.render(context, front_only=False, **page)
        check_characters([text, *gallery.svgs()], say.language)
        trial = None if layout == "flows" else template.render(context, front_only=True, **page)
        yield Draft(text, gallery.drawings, trial)
