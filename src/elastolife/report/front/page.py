"""The parts of page 1: the answer, its key figures, each property's row and the findings that matter."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from elastolife.assessment import headline
from elastolife.assessment.criterion_wording import brief_criterion
from elastolife.assessment.exhibits import Grid, Steps
from elastolife.assessment.outcome import Outcome
from elastolife.assessment.workings import Workings
from elastolife.report import lot_check
from elastolife.report.front.grounds import SAID_IN_GROUNDS, grounds
from elastolife.report.front.steps import steps
from elastolife.report.front.tables import tables
from elastolife.report.property import thermal_index
from elastolife.schedule.advice import next_test
from elastolife.wording import Formatted, Phrase, Text, phrase


@dataclass(frozen=True)
class PropertyRow:
    """One property in the table of page 1."""

    name: str
    label: Text
    criterion: Text | None
    estimate: Text
    lower: Text
    upper: Text
    shown: Text
    verdict: str
    is_limiting: bool


@dataclass(frozen=True)
class Front:
    verdict: str
    sentence: Phrase
    figures: Sequence[tuple[Text, Text]]
    cautions: Sequence[Phrase]
    advice: Phrase | None
    lines: Sequence[PropertyRow]
    concerns: Sequence[headline.Concern]
    chart: Steps | None
    tables: Sequence[Grid]
    """Results that are no life, or that a life is made of."""
    grounds: Sequence[tuple[Text, Text]]
    """What the result rests on. None of it is ever left off."""


def front(workings: Workings) -> Front:
    advice, longest_h = lot_check.advice(workings) or next_test(workings), headline.longest_life_h(workings)
    advised = [advice, *advice.values.values()] if advice else []
    concerns = [
        replace(each, finding=replace(each.finding, text=_up_to(each.finding.text, longest_h)))
        for each in headline.concerns(workings)
        if all(each.finding.text is not text for text in advised) and each.finding.code not in SAID_IN_GROUNDS
    ]
    listed = [
        each
        for name, each in workings.outcomes.items()
        if each.is_monitored or workings.plan.speaks_of_service(name)
    ]
    return Front(
        verdict=workings.verdict or "none",
        sentence=headline.sentence(workings),
        figures=_figures(workings, longest_h),
        cautions=list(headline.cautions(workings)),
        advice=advice and replace(advice, longest_life_h=longest_h),
        lines=[_line(outcome, workings, longest_h) for outcome in listed],
        concerns=concerns,
        chart=steps(workings, longest_h),
        tables=list(tables(workings, longest_h)),
        grounds=[(label, Formatted(text, longest_life_h=longest_h)) for label, text in grounds(workings)],
    )


def _up_to(text: Phrase, longest_h: float) -> Phrase:
    """Two lives that both read "over 100 years" cannot be set against each other."""
    if min(text.values.get("cool_h", 0), text.values.get("life_h", 0)) > longest_h:
        return replace(text, key="finding.curvature.beyond")
    return replace(text, longest_life_h=longest_h)


def _figures(workings: Workings, longest_h: float) -> list[tuple[Text, Text]]:
    limiting, governing = workings.limiting, workings.governing
    if limiting is None:
        return thermal_index.figures(workings.lowest_index.index) if workings.lowest_index else []
    required_h, none = workings.plan.spec.requirement.life, phrase("front.not_found")
    estimate = (
        Formatted(governing.life.estimate_h, "life", longest_h) if governing and governing.life else none
    )
    return [
        (phrase("front.required"), Formatted(required_h, "duration") if required_h else phrase("front.none")),
        (
            phrase("front.shown"),
            Formatted(limiting.shown_h, "floor", longest_h) if limiting.shown_h else none,
        ),
        (phrase("front.estimate"), estimate),
        (
            phrase("front.interval"),
            Formatted(min(limiting.replacement_h, longest_h), "duration") if limiting.replacement_h else none,
        ),
    ]


def _line(outcome: Outcome, workings: Workings, longest_h: float) -> PropertyRow:
    life, percentile = outcome.life, outcome.study.percentile
    estimate: Text = Formatted(life and life.estimate_h, "life", longest_h)
    if life and len({each.study.percentile for each in workings.outcomes.values() if each.life}) > 1:
        estimate = phrase("front.at_percentile", life=estimate, percentile=percentile)
    return PropertyRow(
        name=outcome.study.subject.name,
        label=outcome.label,
        criterion=brief_criterion(outcome.study),
        estimate=estimate,
        lower=Formatted(life.lower_h if life else outcome.fit.lower_h, "floor", longest_h),
        upper=Formatted(life and life.upper_h, "life", longest_h),
        shown=Formatted(outcome.shown_h, "floor", longest_h),
        verdict="monitored" if outcome.is_monitored else outcome.verdict or "none",
        is_limiting=outcome is workings.limiting and len(workings.outcomes) > 1,
    )
