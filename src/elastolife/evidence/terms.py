"""What a reader needs beside a recomputed verdict when the pages themselves are not confirmed."""

from collections.abc import Iterator

from elastolife.assessment import headline
from elastolife.assessment.assessed import Assessed
from elastolife.assessment.criterion_wording import brief_criterion
from elastolife.evidence.packaging import Document
from elastolife.evidence.result_diff import Difference
from elastolife.report.front.grounds import SAID_IN_GROUNDS, grounds
from elastolife.wording import Formatted, Phrase, Text, phrase

Term = tuple[Text, Text]


def terms_of(document: Document) -> Iterator[Term]:
    for assessment in document.assessments:
        yield from _of_material(assessment)
        yield from _of_properties(assessment)
        yield from grounds(assessment.workings)
    yield phrase("verify.term.state"), phrase(f"verify.term.{'draft' if document.is_draft else 'final'}")


def _of_material(assessment: Assessed) -> Iterator[Term]:
    workings, result = assessment.workings, assessment.result
    required_h, shown_h = result.requirement.life_h, result.shown_life_h
    rows: dict[str, Text | None] = {
        "label.vendor": result.material.vendor,
        "label.material": result.material.name,
        "label.lot": result.material.lot,
        "label.service": headline.service_in_words(workings),
        "front.required": Formatted(required_h, "duration") if required_h else None,
        "front.shown": Formatted(shown_h, "floor") if shown_h else None,
        "verify.term.data": phrase("report.simulated_notice")
        if assessment.plan.spec.test.simulated
        else None,
    }
    yield from ((phrase(key), text) for key, text in rows.items() if text)
    yield from ((phrase("verify.term.rule"), caution) for caution in headline.cautions(workings))


def _of_properties(assessment: Assessed) -> Iterator[Term]:
    for outcome in assessment.workings.outcomes.values():
        study, label = outcome.study, outcome.label
        if limit := brief_criterion(study):
            yield phrase("front.limit"), phrase("verify.term.of_property", label=label, text=limit)
        for finding in (
            each for each in outcome.findings if each.severity != "note" and each.code not in SAID_IN_GROUNDS
        ):
            text = phrase("verify.term.of_property", label=label, text=finding.text)
            yield Formatted(finding.severity, "@severity"), text


def change_in_words(difference: Difference) -> Phrase:
    stated, now = (_in_words(difference.field, value) for value in (difference.stated, difference.now))
    return phrase("verify.change", field=difference.field, stated=stated, now=now)


def _in_words(field: str, value: object) -> Text:
    if value is None:
        return phrase("front.none")
    if isinstance(value, bool) or not isinstance(value, int | float):
        return Formatted(str(value), "@?verdict" if field.endswith("verdict") else "")
    if field.endswith("_h") and value > 0:
        return phrase("verify.life_and_hours", life_h=value, hours=value)
    return Formatted(value, "s6")
