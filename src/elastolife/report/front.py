"""Page 1: what a contract officer reads."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from elastolife.assessment import headline
from elastolife.assessment.criterion_wording import brief_criterion
from elastolife.assessment.exhibits import Span, Spans
from elastolife.assessment.outcome import Outcome
from elastolife.assessment.workings import Workings
from elastolife.schedule.advice import next_test
from elastolife.wording import Formatted, Phrase, Text, phrase


@dataclass(frozen=True)
class PropertyRow:
    """One property in the table of page 1."""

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
    chart: Spans | None


@dataclass(frozen=True)
class Fitting:
    """How much is put on page 1."""

    concerns: int
    figure: bool = False
    """Whether the limiting property's leading figure is repeated there."""
    tight: bool = False
    dense: bool = False
    """Smaller type, as well as less space."""
    flows: bool = False
    """The last resort: page 1 runs on to a second page."""


def fittings(page: Front, *, has_figure: bool) -> Iterator[Fitting]:
    """From the fullest that is likely to fit, counted in lines of the table, to the sparest."""
    count = len(page.concerns)
    taken = len(page.lines) + 3 * bool(page.advice) - 4 * (page.chart is None)
    if has_figure and taken + count <= 2:
        yield Fitting(count, figure=True)
    if has_figure and taken + count <= 6:
        yield Fitting(count, figure=True, tight=True)
    if taken + count <= 9:
        yield Fitting(count)
    if taken + count <= 14:
        yield Fitting(count, tight=True)
    for concerns in range(min(count, 6), -1, -1):
        yield Fitting(concerns, tight=True, dense=True)
    yield Fitting(count, tight=True, flows=True)


def front(workings: Workings) -> Front:
    outcomes, requirement = list(workings.outcomes.values()), workings.plan.spec.requirement
    advice = next_test(workings)
    has_life = any(outcome.life for outcome in outcomes)
    spans = [_span(outcome) for outcome in outcomes if not outcome.is_monitored]
    return Front(
        verdict=workings.verdict or "none",
        sentence=headline.sentence(workings),
        figures=_figures(workings),
        cautions=list(headline.cautions(workings)),
        advice=advice,
        lines=[_line(outcome, workings) for outcome in outcomes],
        concerns=[concern for concern in headline.concerns(workings) if concern.finding.text is not advice],
        chart=Spans(phrase("caption.overview"), spans, requirement.life) if has_life else None,
    )


def _figures(workings: Workings) -> list[tuple[Text, Text]]:
    limiting, governing = workings.limiting, workings.governing
    if limiting is None:
        return []
    required_h, none = workings.plan.spec.requirement.life, phrase("front.none")
    estimate = Formatted(governing.life.estimate_h, "life") if governing and governing.life else none
    return [
        (phrase("front.required"), Formatted(required_h, "duration") if required_h else none),
        (phrase("front.shown"), Formatted(limiting.shown_h, "floor") if limiting.shown_h else none),
        (phrase("front.estimate"), estimate),
        (
            phrase("front.interval"),
            Formatted(limiting.replacement_h, "duration") if limiting.replacement_h else none,
        ),
    ]


def _line(outcome: Outcome, workings: Workings) -> PropertyRow:
    life, percentile = outcome.life, outcome.study.percentile
    estimate: Text = Formatted(life and life.estimate_h, "life")
    if life and len({each.study.percentile for each in workings.outcomes.values() if each.life}) > 1:
        estimate = phrase("front.at_percentile", life=estimate, percentile=percentile)
    return PropertyRow(
        label=outcome.label,
        criterion=brief_criterion(outcome.study),
        estimate=estimate,
        lower=Formatted(life and life.lower_h, "floor"),
        upper=Formatted(life and life.upper_h, "life"),
        shown=Formatted(outcome.shown_h, "floor"),
        verdict="monitored" if outcome.is_monitored else outcome.verdict or "none",
        is_limiting=outcome is workings.limiting and len(workings.outcomes) > 1,
    )


def _span(outcome: Outcome) -> Span:
    life = outcome.life
    if life is None:
        return Span(
            outcome.label,
            shown_h=outcome.shown_h,
            remark=None if outcome.shown_h else phrase("front.no_life"),
        )
    return Span(outcome.label, life.estimate_h, life.lower_h, life.upper_h, outcome.shown_h)
