"""The schedule of a demonstration test, in words and on one page."""

from collections.abc import Iterator
from datetime import date

from elastolife.assessment.exhibits import Column, Grid
from elastolife.assessment.methods.life_distribution.demonstration_exhibits import assumptions
from elastolife.report.blocks import table_block
from elastolife.report.html import check_characters, environment
from elastolife.report.pdf import Draft, typeset
from elastolife.schedule.demonstration import DemonstrationPlan
from elastolife.schedule.summary import chance_in_words
from elastolife.wording import Formatted, Phrase, Text, Wording, phrase

_OTHER_PARTS = (3, 5, 10, 20, 30, 50, 100)
_FAILURES = (0, 1, 2)


def sentence(test: DemonstrationPlan) -> Phrase:
    requirement = test.plan.spec.requirement
    return phrase(
        f"demonstration.schedule.{'headline' if test.fits else 'too_much'}",
        parts=test.parts,
        oven_c=test.oven_c,
        time_h=test.time_h,
        required_h=requirement.life,
        confidence=requirement.confidence,
    )


def remarks(test: DemonstrationPlan) -> Iterator[Phrase]:
    for each in test.demands:
        assert each.subject.spec.assume is not None
        yield phrase(
            "demonstration.schedule.assumed",
            label=each.subject.label,
            percentile=each.demand.failed_share,
            assumptions=assumptions(each.subject.spec.assume),
            acceleration=each.acceleration,
        )
    if test.plan.spec.requirement.rule == "assured":
        yield phrase("demonstration.schedule.oven_term")
    chance = chance_in_words(test.chance)
    yield phrase(f"demonstration.schedule.{'chance' if chance else 'no_chance'}", chance=chance)


def alternatives(test: DemonstrationPlan) -> Grid:
    counts = sorted({*_OTHER_PARTS, *([test.parts] if test.fits else [])})
    columns = [
        Column(phrase("demonstration.schedule.parts")),
        *(Column(phrase("demonstration.schedule.failures", count=count), "hours") for count in _FAILURES),
    ]
    rows = [
        [parts, *(test.time_for_h(parts, r) if r < parts else None for r in _FAILURES)] for parts in counts
    ]
    caption = phrase("demonstration.schedule.caption", oven_c=test.oven_c)
    marked = [index for index, parts in enumerate(counts) if parts == test.parts]
    return Grid(caption, columns, rows, marked, phrase("demonstration.schedule.note"))


def render_demonstration(test: DemonstrationPlan, language: str, issued: date) -> bytes:
    plan, spec = test.plan, test.plan.spec
    identity: dict[str, Text | None] = {
        "label.material": spec.material.name,
        "label.service": None
        if spec.service.temperature is None
        else Formatted(spec.service.temperature, "temp"),
        "label.vendor": spec.material.vendor,
        "label.customer": spec.report.customer,
    }
    figures = {
        "front.required": Formatted(spec.requirement.life, "duration"),
        "table.oven": Formatted(test.oven_c, "temp"),
        "demonstration.schedule.parts": Formatted(test.parts),
        "schedule.length": Formatted(test.time_h, "hours"),
    }
    files = [*dict.fromkeys(each.subject.source.file or plan.bundle.plan for each in test.demands)]
    context = {
        "title": plan.title,
        "report": spec.report.model_dump(),
        "issued": issued,
        "draft": False,
        "simulated": False,
        "identity": [(phrase(key), text) for key, text in identity.items() if text],
        "outlook": test.outlook,
        "sentence": sentence(test),
        "remedies": [],
        "test": {"figures": [(phrase(key), text) for key, text in figures.items()]},
        "remarks": [*remarks(test)],
        "alternatives": table_block(alternatives(test)),
        "steps": [
            phrase("demonstration.schedule.record"),
            phrase("schedule.step.report", files=files, plan=plan.bundle.plan),
        ],
    }
    text = environment(Wording(language), "schedule").get_template("demonstration.html").render(context)
    check_characters([text], language, plan.document)
    return typeset([Draft(text, {})], issued)
