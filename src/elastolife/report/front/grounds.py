"""What the result rests on: the method, the test, the margin, and all that the plan left out or changed."""

from collections.abc import Iterator
from functools import reduce

from elastolife.assessment.checks.setup import run_lengths_h
from elastolife.assessment.exclusions import Exclusion, Restored
from elastolife.assessment.lots.rows import lots_in
from elastolife.assessment.outcome import Outcome
from elastolife.assessment.workings import Workings
from elastolife.plan.cells import letter
from elastolife.plan.overrides import Override
from elastolife.plan.property_schema import ExclusionSpec
from elastolife.report import corrected_cells, lot_check
from elastolife.report.front.margin import margin
from elastolife.report.property import lots
from elastolife.wording import Formatted, Text, phrase

SAID_IN_GROUNDS = ("assumed_shape", "lots_differ", "contract_changed", "exclusion_decides")
"""Findings that these lines give in full, so that page 1 need not say them twice."""

Ground = tuple[Text, Text]


def grounds(workings: Workings) -> Iterator[Ground]:
    judged = [each for each in workings.outcomes.values() if not each.is_monitored]
    if len(judged) > len(workings.accepted):
        yield _labelled("test", _methods(judged), *_duration(judged), *_lots(workings))
    for outcome in judged:
        if outcome.lots:
            yield phrase("lots.label"), _of(outcome, lots.in_words(outcome.lots), workings)
        yield from ((label, _of(outcome, text, workings)) for label, text in outcome.fit.grounds)
    if (limiting := workings.limiting) and (sentences := [*margin(limiting)]):
        label, text = _labelled("margin", *sentences)
        yield label, _of(limiting, text, workings)
    yield from lot_check.grounds(workings)
    yield from _corrections(workings)
    yield from _exclusions(workings)
    yield from _ignored(workings)
    yield from _overrides(workings.plan.document.overrides)


def _labelled(label: str, *sentences: Text) -> Ground:
    joined = reduce(lambda first, second: phrase("grounds.two", first=first, second=second), sentences)
    return phrase(f"grounds.label.{label}"), joined


def _of(outcome: Outcome, text: Text, workings: Workings) -> Text:
    return (
        phrase("grounds.of_property", label=outcome.label, text=text) if len(workings.outcomes) > 1 else text
    )


def _methods(judged: list[Outcome]) -> Text:
    labels: dict[Text, list[Text]] = {}
    for outcome in judged:
        labels.setdefault(outcome.method_in_words, []).append(outcome.label)
    named = [phrase("grounds.method_of", method=method, labels=own) for method, own in labels.items()]
    return phrase("grounds.methods", methods=named if len(named) > 1 else [*labels])


def _duration(judged: list[Outcome]) -> Iterator[Text]:
    longest = [
        (max(runs.items(), key=lambda run: run[1]), each.label)
        for each in judged
        if (runs := run_lengths_h(each.study.table))
    ]
    if longest:
        (oven_c, time_h), label = max(longest, key=lambda each: each[0][1])
        where: list[Text] = [Formatted(oven_c, "temp")]
        where += [label] if len({run for run, _ in longest}) > 1 else []
        yield phrase("grounds.ran", time_h=time_h, where=where)
    if any(each.study.subject.kind == "rates" for each in judged):
        yield phrase("grounds.ran_unknown")


def _lots(workings: Workings) -> Iterator[Text]:
    named = {name for each in workings.inputs.data.values() for name in lots_in(each.table)}
    lot = None if len(named) > 1 else next(iter(named), workings.plan.spec.material.lot)
    if any(each.life or each.shown_h for each in workings.outcomes.values()):
        yield phrase("grounds.lot", lot=lot) if lot else phrase("grounds.lots")


def _ignored(workings: Workings) -> Iterator[Ground]:
    sources = [*(each.source for each in workings.plan.properties.values()), workings.plan.profile]
    if names := [*dict.fromkeys(name for source in sources if source for name in source.spec.ignore)]:
        yield _labelled("ignored", phrase("grounds.ignored", names=names))


def _corrections(workings: Workings) -> Iterator[Ground]:
    if specs := workings.plan.spec.corrections:
        received = workings.as_received
        without = _restored("received", received, workings) if received else phrase("corrected.unreadable")
        yield _labelled("corrected", corrected_cells.in_brief(specs), without)


def _exclusions(workings: Workings) -> Iterator[Ground]:
    exclusions = workings.exclusions
    for each in exclusions.each:
        left_out = _of(
            workings.outcomes[each.name], _left_out(each, workings.plan.properties[each.name].kind), workings
        )
        restored = [_restored("one", each.restored, workings)] if each.restored else []
        yield _labelled("excluded", left_out, *restored, phrase("grounds.reason", reason=each.reason))
    if len(exclusions.each) > 1 and exclusions.all_restored:
        yield "", _restored("all", exclusions.all_restored, workings)


def _left_out(exclusion: Exclusion, kind: str) -> Text:
    noun = "readings" if kind == "measurements" else "rows"
    rows = phrase(f"grounds.{noun}.{'one' if exclusion.rows == 1 else 'many'}", count=exclusion.rows)
    where = [_where(spec) for spec in exclusion.specs]
    return phrase("grounds.exclusion", where=where, rows=rows)


def _where(spec: ExclusionSpec) -> Text:
    parts: list[Text | None] = [
        None if spec.temperature is None else Formatted(spec.temperature, "temp"),
        None if spec.time is None else Formatted(spec.time, "hours"),
        None if spec.specimen is None else phrase("grounds.specimen", specimen=spec.specimen),
        None if spec.row is None else _row_or_cell(spec),
    ]
    return reduce(lambda a, b: phrase("grounds.two", first=a, second=b), [each for each in parts if each])


def _row_or_cell(spec: ExclusionSpec) -> Text:
    if spec.column is None and spec.sheet is None:
        return phrase("grounds.row", row=spec.row)
    cell = f"{'' if spec.column is None else letter(spec.column)}{spec.row}"
    return phrase("grounds.cell", cell=f"{spec.sheet}!{cell}" if spec.sheet else cell)


def _restored(key: str, restored: Restored, workings: Workings) -> Text:
    result: Text = phrase(
        f"grounds.restored.{'shown' if restored.shown_h else 'nothing'}", shown_h=restored.shown_h
    )
    if not workings.in_service:
        result = phrase("acceptance.restored", verdict=restored.verdict)
    elif restored.verdict:
        result = phrase("grounds.restored.verdict", verdict=restored.verdict, life=result)
    return phrase(f"grounds.restored.{key}", result=result)


def _overrides(overrides: tuple[Override, ...]) -> Iterator[Ground]:
    if terms := [each for each in overrides if each.is_term]:
        yield _labelled("contract", *map(_override, terms))
    if keys := [*dict.fromkeys(each.key for each in overrides if not (each.is_term or each.is_translation))]:
        yield _labelled("descriptions", phrase("grounds.override.descriptions", keys=keys))


def _override(each: Override) -> Text:
    variant = "removed" if each.now is None else "added" if each.was is None else "changed"
    return phrase(f"grounds.override.{variant}", key=each.key, was=each.was, now=each.now, base=each.base)
