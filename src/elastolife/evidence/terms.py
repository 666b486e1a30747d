"""What a reader needs beside a recomputed verdict when the pages themselves are not confirmed."""

from collections.abc import Iterator

from elastolife.assessment import headline
from elastolife.assessment.assessed import Assessed
from elastolife.assessment.criterion_wording import brief_criterion
from elastolife.assessment.methods.acceptance.conditions import conditions
from elastolife.comparison import Compared, sentences
from elastolife.comparison.standings import Standings
from elastolife.evidence.packaging import Document
from elastolife.evidence.result_diff import Difference
from elastolife.report.comparison import bids
from elastolife.report.front.grounds import SAID_IN_GROUNDS, grounds
from elastolife.wording import Formatted, Phrase, Text, phrase

Term = tuple[Text, Text]


def terms_of(document: Document) -> Iterator[Term]:
    if isinstance(subject := document.subject, Compared):
        yield from _of_comparison(subject.standings)
    else:
        yield from _of_assessment(subject, subject.result.material.vendor, subject.result.shown_life_h)
    yield phrase("verify.term.state"), phrase(f"verify.term.{'draft' if document.is_draft else 'final'}")


def _of_comparison(standings: Standings) -> Iterator[Term]:
    """Under the buyer's terms, if there are any: a bidder's own limits and exclusions decide nothing."""
    for vendor in standings.vendors:
        yield from _of_assessment(
            vendor.assessed, vendor.name, vendor.shown_h if vendor.is_complete else None
        )
        if vendor.verdict:
            yield phrase("front.verdict"), Formatted(vendor.verdict, "@verdict")
        if vendor.bid:
            yield phrase("terms.column.claim"), vendor.bid.claim.words
    remarks: list[tuple[str, Text]] = [("request", text) for _, text in bids.requests(standings)]
    remarks += [("difference", sentences.remark(each, in_full=True)) for each in standings.differences]
    yield from ((Formatted(severity, "@comparison.severity"), text) for severity, text in remarks)


def _of_assessment(assessment: Assessed, vendor: str | None, shown_h: float | None) -> Iterator[Term]:
    yield from _of_material(assessment, vendor, shown_h)
    yield from _of_properties(assessment)
    yield from _of_ageings(assessment)
    yield from grounds(assessment.workings)


def _of_material(assessment: Assessed, vendor: str | None, shown_h: float | None) -> Iterator[Term]:
    workings, result = assessment.workings, assessment.result
    required_h, required_c = result.requirement.life_h, result.requirement.min_thermal_index_c
    service = headline.service_in_words(workings)
    rows: dict[str, Text | None] = {
        "label.vendor": vendor,
        "label.material": result.material.name,
        "label.lot": result.material.lot,
        "label.service": service if service != Formatted([]) else None,
        "front.required": Formatted(required_h, "duration") if required_h else None,
        "index.required": Formatted(required_c, "temp") if required_c is not None else None,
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


def _of_ageings(assessment: Assessed) -> Iterator[Term]:
    """The oven, time and medium of an acceptance test, without which its verdict means nothing."""
    for outcome in assessment.workings.accepted:
        for each in conditions(outcome.study):
            text = phrase("verify.term.of_property", label=outcome.label, text=each.label)
            yield Formatted(each.verdict, "@verdict"), text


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
