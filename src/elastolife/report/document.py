"""The report on one assessment."""

import io
from collections.abc import Iterator, Sequence
from datetime import date
from functools import cache
from typing import Any

from jinja2 import TemplateError

from elastolife.assessment.assessed import Assessed
from elastolife.plan.draft import is_draft
from elastolife.plan.resolved import Plan
from elastolife.problems import InputError, Problem
from elastolife.report import conditions, lot_check
from elastolife.report.acceptance import is_short, short_report
from elastolife.report.blocks import Block, Gallery, table_block
from elastolife.report.contents import with_contents
from elastolife.report.corrected_cells import corrections_table
from elastolife.report.figures import draw
from elastolife.report.front import front
from elastolife.report.front.fitting import fittings
from elastolife.report.html import check_characters, environment
from elastolife.report.pdf import SCHEME, Attachment, Draft, typeset
from elastolife.report.property.data_listing import listing
from elastolife.report.property.sections import Section, property_sections
from elastolife.report.provenance import file_hashes, how_read
from elastolife.report.text_engine import RenderError
from elastolife.version import __version__
from elastolife.wording import Text, Wording


def render_report(
    assessment: Assessed,
    language: str,
    issued: date,
    attachments: Sequence[Attachment] = (),
    *,
    version: str = __version__,
) -> bytes:
    """The same assessment, language and date always give the same bytes on one installation."""
    plan = assessment.plan
    try:
        return typeset(_drafts(assessment, Wording(language), issued, version), issued, attachments)
    except (TemplateError, RenderError, UnicodeDecodeError, KeyError, TypeError) as error:
        if not plan.templates:
            raise
        where = (
            f" ({error.name}, {error.lineno})" if hasattr(error, "lineno") and hasattr(error, "name") else ""
        )
        problem = Problem(
            "bad_template", plan.document.place("report", "templates"), {"detail": f"{error}{where}"}
        )
        raise InputError([problem], language) from error


def _drafts(assessment: Assessed, say: Wording, issued: date, version: str) -> Iterator[Draft]:
    """The report, with ever less on page 1 until it fits."""
    workings = assessment.workings
    plan, gallery, first = workings.plan, Gallery(say), front(workings)
    short = short_report(workings, gallery) if is_short(workings) else None
    own = {name: plan.bundle.files[file].decode("utf-8-sig") for name, file in plan.templates.items()}
    template = environment(say, own=own).get_template("acceptance.html" if short else "report.html")
    context: dict[str, Any] = _context(assessment, gallery, issued, is_short=short is not None) | {
        "short": short,
        "front": first,
        "front_tables": [table_block(each) for each in first.tables],
        "version": version,
    }
    logo = _logo(plan, say.language)
    evidence = _evidence(context["sections"])

    @cache
    def overview(tight: bool) -> str | None:
        if first.chart is None:
            return None
        return gallery.keep(f"overview-{tight}.svg", draw(first.chart, say, tight=tight))

    for fitting in fittings(first, say, has_figure=bool(short or evidence)):
        values = {"fitting": fitting, "overview": overview(fitting.tight), "evidence": evidence}
        text = template.render(context, front_only=False, **values)
        text = with_contents(text, say, exhibits=gallery.figures + gallery.tables)
        check_characters([text, *gallery.svgs()], say.language, plan.document)
        trial = None if fitting.flows else template.render(context, front_only=True, **values)
        yield Draft(text, logo | gallery.drawings, trial, is_tagged=not own)


def _evidence(sections: Sequence[Section]) -> tuple[Text, Block] | None:
    """The limiting property's leading figure."""
    for section in sections:
        if section.is_limiting and section.rows and len(row := section.rows[0]) == 1:
            return (section.title, row[0]) if row[0].kind == "figure" else None
    return None


def _context(assessment: Assessed, gallery: Gallery, issued: date, *, is_short: bool) -> dict[str, Any]:
    workings = assessment.workings
    plan, spec = workings.plan, workings.plan.spec
    analysis = gallery.rows(list(conditions.failure_analysis(workings)))
    sections = [] if is_short else property_sections(assessment, gallery)
    data = [
        Section(each.title, None, each.read, (), gallery.rows(list(listing(outcome))))
        for each, outcome in zip(sections, workings.outcomes.values(), strict=not is_short)
    ]
    profile = workings.inputs.profile
    return {
        "title": plan.title,
        "report": spec.report.model_dump(),
        "result": assessment.result.model_dump(),
        "issued": issued,
        "draft": is_draft(spec.report),
        "simulated": spec.test.simulated,
        "logo": plan.logo and f"{SCHEME}logo",
        "identity": conditions.identity(workings),
        "conditions": conditions.conditions(workings),
        "analysis": analysis,
        "sections": sections,
        "standard": plan.standard and plan.standard.name,
        "rules": list(conditions.rule_lines(workings)),
        "limits": conditions.limits(workings),
        "lot_test": lot_check.proposal(workings),
        "data": data,
        "corrected": spec.corrections and table_block(corrections_table(spec.corrections)),
        "profile_read": how_read(profile.reading) if profile else [],
        **file_hashes({"": plan.bundle}),
    }


def _logo(plan: Plan, language: str) -> dict[str, tuple[str, bytes]]:
    """The logo as a plain RGB picture, which PDF/A takes whatever its colour space or transparency was."""
    if not plan.logo:
        return {}
    from PIL import Image

    try:
        with Image.open(io.BytesIO(plan.bundle.files[plan.logo]), formats=("PNG", "JPEG")) as image:
            image.thumbnail((1200, 400))
            coloured = image.convert("RGBA")
    except (OSError, ValueError, SyntaxError, Image.DecompressionBombError) as error:
        problem = Problem("bad_logo", plan.document.place("report", "logo"), {"value": plan.logo})
        raise InputError([problem], language) from error
    buffer = io.BytesIO()
    Image.alpha_composite(Image.new("RGBA", coloured.size, "white"), coloured).convert("RGB").save(
        buffer, "PNG"
    )
    return {"logo": ("image/png", buffer.getvalue())}
