"""A result as HTML, from the same parts as the report. It draws, so only workers import it."""

from markupsafe import Markup

from elastolife.assessment.assessed import Assessed
from elastolife.comparison import Compared
from elastolife.report import conditions
from elastolife.report.acceptance import is_short
from elastolife.report.blocks import Gallery, table_block
from elastolife.report.comparison.parts import page_parts
from elastolife.report.front import front
from elastolife.report.pdf import SCHEME
from elastolife.report.property.sections import property_sections
from elastolife.web.rendering import render
from elastolife.wording import Wording


def result_html(assessment: Assessed, language: str) -> tuple[str, str]:
    """What page 1 says, and the section of each property."""
    workings, gallery = assessment.workings, Gallery(Wording(language))
    first, plan = front(workings), workings.plan
    values = {
        "front": first,
        "front_tables": [table_block(each) for each in first.tables],
        "identity": conditions.identity(workings),
        "simulated": plan.spec.test.simulated,
        "is_short": is_short(workings),
        "report": plan.spec.report,
        "rules": [*conditions.rule_lines(workings)],
        "standard": plan.standard and plan.standard.name,
        "sections": property_sections(assessment, gallery),
        "overview": gallery.block(first.chart) if first.chart else None,
    }
    values["drawings"] = drawings_of(gallery)
    return render("assessment.html", language, **values), render("properties.html", language, **values)


def comparison_html(comparison: Compared, language: str) -> str:
    gallery = Gallery(Wording(language))
    parts = page_parts(comparison, gallery)
    overview = gallery.block(parts["spans"]) if parts["spans"] else None
    return render("compared.html", language, **parts, overview=overview, drawings=drawings_of(gallery))


def drawings_of(gallery: Gallery) -> dict[str, Markup]:
    """By the address in a figure's block. The text in a drawing is escaped already."""
    return {SCHEME + name: Markup(svg.decode()) for name, (_, svg) in gallery.drawings.items()}
