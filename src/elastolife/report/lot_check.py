"""A lot against the qualified study, and the short test that a qualifying report proposes, for the pages."""

import math
from collections.abc import Iterator

import numpy as np

from elastolife.assessment import headline
from elastolife.assessment.exhibits import Axis, Chart, Column, Curve, Grid, Points
from elastolife.assessment.lot_check.baseline import Baseline, change_in_words
from elastolife.assessment.lot_check.checks import Check, overall
from elastolife.assessment.workings import Workings
from elastolife.models.lot_check.short_test import FASTER
from elastolife.wording import Formatted, Phrase, Text, phrase

Facts = list[tuple[Text, Text]]


def proposal(workings: Workings) -> Facts:
    """What a qualifying report says of testing the lots that follow. Empty if it qualifies nothing."""
    baseline = workings.baseline if workings.qualifies else None
    if baseline is None:
        return []
    if (test := baseline.proposal) is None:
        return [(phrase("lot_check.proposal.test"), phrase("lot_check.proposal.none"))]
    expected, limit = (
        change_in_words(baseline.change(each, relative=test.relative), relative=test.relative)
        for each in (test.expected, test.limit)
    )
    lines: dict[str, Text] = {
        "test": _ageing(baseline),
        "specimens": phrase(f"lot_check.proposal.{'both' if test.unaged else 'aged'}", count=test.aged),
        "accept": phrase("lot_check.proposal.limit", limit=limit, expected=expected),
        "risks": phrase("lot_check.proposal.chances", power=_floored(test.power)),
        "how": phrase("lot_check.proposal.plan"),
    }
    return [(phrase(f"lot_check.proposal.{key}"), text) for key, text in lines.items()]


def _floored(power: float) -> float:
    return min(math.floor(100 * power), 99) / 100


def _ageing(baseline: Baseline) -> Text:
    test = baseline.proposal
    assert test is not None
    return phrase(
        "lot_check.proposal.ageing", label=baseline.outcome.label, time_h=test.time_h, oven_c=test.oven_c
    )


def grounds(workings: Workings) -> Iterator[tuple[Text, Text]]:
    """For page 1 of a lot's report: what it was held against."""
    if (qualified := workings.inputs.qualified) is None:
        return
    theirs = qualified.workings
    yield (
        phrase("lot_check.qualified"),
        phrase(
            "lot_check.report",
            number=qualified.number or phrase("report.no_number"),
            issued=qualified.issued,
            material=Formatted(
                [each for each in (theirs.plan.spec.material.name, theirs.plan.spec.material.vendor) if each]
            ),
            sentence=headline.sentence(theirs),
        ),
    )


def advice(workings: Workings) -> Phrase | None:
    """For a lot's test that cannot tell."""
    qualified = workings.inputs.qualified
    if qualified is None or overall(workings.lot_checks) != "cannot_tell":
        return None
    if (test := qualified.key.proposal) is None:
        return phrase("lot_check.proposal.none")
    return phrase("lot_check.next_test", ageing=_ageing(qualified.key), count=test.aged)


def tables(workings: Workings) -> Iterator[Grid]:
    checked = [(outcome, each) for outcome in workings.accepted for each in outcome.lot_checks]
    if not checked:
        return
    columns = [
        Column(phrase("front.property"), None),
        Column(phrase("acceptance.column.condition"), None),
        *(
            Column(phrase(f"lot_check.column.{key}"))
            for key in ("measured", "expected", "limit", "speed", "answer")
        ),
    ]
    rows = [
        [outcome.label, each.condition.label, *_changes(each), _speed(each), _answer(each)]
        for outcome, each in checked
    ]
    marked = [place for place, (_, each) in enumerate(checked) if each.is_key or each.answer == "faster"]
    note = phrase("lot_check.note", label=next(outcome.label for outcome, each in checked if each.is_key))
    yield Grid(phrase("lot_check.caption.table"), columns, rows, marked, note)


def _changes(check: Check) -> list[Text | None]:
    if check.test is None or check.changes is None:
        return [None] * 3
    return [change_in_words(each, relative=check.test.relative) for each in check.changes]


def _speed(check: Check) -> Text | None:
    speed, lower, upper = check.speed
    if speed and lower and upper:
        return phrase("lot_check.speed.between", speed=speed, lower=lower, upper=upper)
    if lower:
        return phrase("lot_check.speed.at_least", lower=lower)
    return phrase("lot_check.speed.at_most", upper=upper) if upper else None


def _answer(check: Check) -> Text:
    return (
        Formatted(check.reason, "@lot_check.brief")
        if check.reason
        else Formatted(check.answer, "@lot_check.answer")
    )


def charts(workings: Workings) -> Iterator[Chart]:
    """For each oven of the key property: the lot beside the qualified curve, and beside one twice as fast."""
    by_oven: dict[float, list[Check]] = {}
    for check in (each for each in workings.lot_checks if each.is_key and each.test):
        by_oven.setdefault(check.condition.temperature_c, []).append(check)
    for oven_c, checks in by_oven.items():
        baseline, test = checks[0].baseline, checks[0].test
        assert test is not None
        reference, times_h = baseline.reference, [each.condition.time_h for each in checks]
        scale = (100 if test.relative else 1) * baseline.change(1.0, relative=test.relative)
        along_h = np.linspace(1e-3, 1.5, 60) * max(times_h)
        seen_h = reference.covered_h(oven_c)[1]
        like_h, faster_h = along_h[along_h <= seen_h], along_h[FASTER * along_h <= seen_h]
        limits = [scale * each.test.limit for each in checks if each.test]
        yield Chart(
            phrase("lot_check.caption.chart", label=baseline.outcome.label, oven_c=oven_c),
            Axis(phrase("chart.ageing_time"), "time"),
            Axis(phrase(f"acceptance.chart.{'fraction' if test.relative else 'points'}")),
            [
                Curve(like_h, scale * reference.advance(oven_c, like_h), phrase("lot_check.chart.qualified")),
                Curve(
                    faster_h,
                    scale * reference.advance(oven_c, FASTER * faster_h),
                    phrase("lot_check.chart.faster"),
                    1,
                    "dashed",
                ),
                Points(times_h, limits, phrase("lot_check.column.limit"), 2, "hollow"),
                Points(
                    times_h,
                    [scale * each.advance for each in checks],
                    phrase("lot_check.chart.lot"),
                    style="key",
                ),
            ],
        )
