"""The printable schedule of a test."""

from collections.abc import Iterator
from datetime import date
from typing import Any

from elastolife.assessment.exhibits import Exhibit
from elastolife.report.blocks import Gallery
from elastolife.report.html import check_characters, environment
from elastolife.report.pdf import Draft, typeset
from elastolife.report.schedule import exhibits
from elastolife.schedule import summary
from elastolife.schedule.blank_sheets import has_unaged
from elastolife.schedule.layouts import OvenLayout
from elastolife.schedule.proposal import Proposal
from elastolife.wording import Formatted, Text, Wording, phrase


def render_schedule(proposal: Proposal, language: str, issued: date) -> bytes:
    say, plan = Wording(language), proposal.brief.plan
    gallery = Gallery(say)
    context = {
        "title": plan.title,
        "report": plan.spec.report.model_dump(),
        "issued": issued,
        "draft": False,
        "simulated": False,
        "identity": [*_identity(proposal)],
        **schedule_parts(proposal, gallery),
    }
    text = environment(say, "schedule").get_template("schedule.html").render(context)
    check_characters([text, *gallery.svgs()], language, plan.document)
    return typeset([Draft(text, gallery.drawings)], issued)


def schedule_parts(proposal: Proposal, gallery: Gallery) -> dict[str, Any]:
    """What the printed schedule and the web page both show."""
    parts: dict[str, Any] = {
        "outlook": proposal.outlook,
        "sentence": summary.sentence(proposal),
        "remedies": [*summary.remedies(proposal)],
        "test": _test(proposal, proposal.layout, gallery) if proposal.layout else None,
    }
    if not proposal.layout:
        parts["guesses"] = _rows(gallery, exhibits.guesses_table(proposal))
    return parts


def _rows(gallery: Gallery, *exhibits: Exhibit | None) -> list[Any]:
    return [[gallery.block(each)] for each in exhibits if each]


def _identity(proposal: Proposal) -> Iterator[tuple[Text, Text]]:
    brief, spec = proposal.brief, proposal.brief.plan.spec
    service: Text = Formatted(spec.service.temperature, "temp")
    if brief.profile:
        service = phrase("service.profile", mean_c=float(brief.profile.temperature_c @ brief.profile.share))
    facts = {
        "label.material": spec.material.name,
        "label.service": service,
        "label.vendor": spec.material.vendor,
        "label.customer": spec.report.customer,
        "label.medium": spec.test.medium,
        "label.specimen": spec.test.specimen,
    }
    yield from ((phrase(key), text) for key, text in facts.items() if text)


def _test(proposal: Proposal, layout: OvenLayout, gallery: Gallery) -> dict[str, Any]:
    plan = proposal.brief.plan
    subjects = plan.properties.values()
    unaged = layout.specimens * any(map(has_unaged, subjects))
    figures = {
        "front.required": Formatted(proposal.brief.required_h, "duration"),
        "schedule.column.chance": summary.chance_in_words(proposal.chance),
        "schedule.length": phrase("schedule.days", days=round(layout.duration_h / 24)),
        "schedule.per_property": layout.aged_specimens + unaged,
    }
    steps = ["start_given" if plan.spec.report.test_start else "start_monday"]
    steps += ["unaged"] if unaged else []
    steps += [*dict.fromkeys(each.kind for each in subjects)]
    steps += ["followed"] if any(each.spec.random_effect == "specimen" for each in subjects) else []
    files = [*dict.fromkeys(each.source.file or plan.bundle.plan for each in subjects)]
    values = {"count": layout.specimens, "files": files, "plan": plan.bundle.plan}
    return {
        "figures": [(phrase(key), text) for key, text in figures.items()],
        "layout": _rows(gallery, exhibits.ovens_table(proposal, layout), exhibits.timeline(proposal, layout)),
        "remarks": [*exhibits.remarks(proposal, layout)],
        "rules": _rows(gallery, exhibits.rules_table(proposal, layout)),
        "chances": _rows(
            gallery,
            exhibits.guesses_table(proposal),
            exhibits.chances_table(proposal, layout) if proposal.usual_h or proposal.chance else None,
            exhibits.wrong_guesses_table(proposal, layout),
        ),
        "steps": [phrase(f"schedule.step.{step}", **values) for step in (*steps, "keep_on", "report")],
        "checklist": _rows(gallery, exhibits.checklist(proposal, layout)),
    }
