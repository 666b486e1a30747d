"""A result as HTML, from the same parts as the report. It draws, so only workers import it."""

from markupsafe import Markup

from elastolife.assessment.assessed import Assessed
from elastolife.comparison import Compared
from elastolife.report import conditions
from elastolife.report.blocks import Gallery, table_block
from elastolife.report.comparison.parts import page_parts
from elastolife.report.front import front
from elastolife.report.pdf import SCHEME
from elastolife.report.property.sections import property_sections
from elastolife.web.rendering import render
from elastolife.wording import Wording


def result_html(assessment: Assessed, language: str) -> str:
    workings, gallery = assessment.workings, Gallery(Wording(language))
    first, spec = front(workings), workings.plan.spec
    sections = property_sections(assessment, gallery)
    overview = gallery.block(first.chart) if first.chart else None
    return render(
        "assessment.html",
        language,
        front=first,
        front_tables=[table_block(each) for each in first.tables],
        identity=conditions.identity(workings),
        simulated=spec.test.simulated,
        overview=overview,
        sections=sections,
        drawings=_drawings(gallery),
    )


def comparison_html(comparison: Compared, language: str) -> str:
    gallery = Gallery(Wording(language))
    parts = page_parts(comparison, gallery)
    overview = gallery.block(parts["spans"]) if parts["spans"] else None
    return render("compared.html", language, **parts, overview=overview, drawings=_drawings(gallery))


def _drawings(gallery: Gallery) -> dict[str, Markup]:
    """By the address in a figure's block. Matplotlib escapes the text that it is given."""
    return {SCHEME + name: Markup(svg.decode()) for name, (_, svg) in gallery.drawings.items()}
