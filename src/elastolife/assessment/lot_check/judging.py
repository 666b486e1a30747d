"""What the checks against the qualified study do to an acceptance test: its findings and its verdict."""

from collections.abc import Iterator
from dataclasses import replace
from typing import TYPE_CHECKING

from elastolife.assessment.findings import Finding, finding, gravest_first
from elastolife.assessment.lot_check.baseline import change_in_words
from elastolife.assessment.lot_check.checks import Check, by_lot, checks_of, overall
from elastolife.assessment.study import Verdict
from elastolife.plan.resolved import Plan
from elastolife.plan.spelling import folded
from elastolife.wording import Phrase, Text, phrase

if TYPE_CHECKING:
    from elastolife.assessment.lot_check.qualified import Qualified
    from elastolife.assessment.outcome import Outcome

_OTHER_START = 0.15
"""An unaged value that is off by more than this share suggests another compound or cure."""


def against_qualified(outcome: "Outcome", plan: Plan, qualified: "Qualified") -> "Outcome":
    """A lot that ages faster fails. One that the test cannot tell about is inconclusive."""
    checks = checks_of(outcome.study, plan, qualified)
    is_key = qualified.baseline_for(outcome.study.subject) is qualified.key
    findings = [
        *outcome.findings,
        *_findings(outcome, checks),
        *(_of_report(plan, qualified) if is_key else ()),
    ]
    answer = overall(checks)
    verdict: Verdict = (
        "fail" if answer == "faster" else "inconclusive" if is_key and answer == "cannot_tell" else "pass"
    )
    return replace(outcome, lot_checks=checks, findings=gravest_first(findings), lot_check_verdict=verdict)


def sentence(checks: list[Check]) -> Phrase:
    """For page 1."""
    if len(answers := by_lot(checks)) > 1:
        lots = [
            phrase("lot_check.headline.of_lot", lot=lot, answer=answer) for lot, answer in answers.items()
        ]
        return phrase("lot_check.headline.several", answers=lots)
    is_too_short = overall(checks) == "cannot_tell" and any(
        each.is_key and each.reason == "too_short" for each in checks
    )
    return phrase(f"lot_check.headline.{'too_short' if is_too_short else overall(checks)}")


def reason_in_words(check: Check) -> Text:
    reference = check.baseline.reference
    return phrase(
        f"lot_check.reason.{check.reason}",
        power=check.test and check.test.power,
        coolest_c=reference.ovens_c[0],
        hottest_c=reference.ovens_c[-1],
    )


def _findings(outcome: "Outcome", checks: list[Check]) -> Iterator[Finding]:
    answers = by_lot(checks)
    for each in checks:
        condition, start = each.condition, each.baseline.reference.start
        if each.answer == "faster" and each.test and each.changes:
            measured, expected, limit = (
                change_in_words(x, relative=each.test.relative) for x in each.changes
            )
            values = {"measured": measured, "expected": expected, "limit": limit}
            yield finding("lot_ages_faster", "warning", condition=condition.label, **values)
        elif each.reason and (each.is_far_below or (each.is_key and answers[condition.lot] == "cannot_tell")):
            yield finding("lot_not_told", "warning", condition=condition.label, reason=reason_in_words(each))
        elif each.answer == "as_qualified" and each.test and each.test.is_slower_than(1.0, each.advance):
            yield finding("lot_ages_slower", "warning", condition=condition.label)
        is_absolute = "retained" not in (outcome.study.table.scale, each.baseline.outcome.study.table.scale)
        if (
            is_absolute
            and each.test
            and condition.unaged
            and start
            and abs(condition.unaged.value / start - 1) > _OTHER_START
        ):
            yield finding("lot_starts_elsewhere", "warning", unaged=condition.unaged.value, qualified=start)


def _of_report(plan: Plan, qualified: "Qualified") -> Iterator[Finding]:
    workings = qualified.workings
    ours, theirs = plan.spec.test.specimen, workings.plan.spec.test.specimen
    if (
        ours
        and theirs
        and plan.spec.language == workings.plan.spec.language
        and folded(ours) != folded(theirs)
    ):
        yield finding("lot_other_specimen", "warning", specimen=ours, qualified=theirs)
    if not workings.qualifies:
        yield finding("qualified_not_passed", "warning")
    if qualified.is_draft:
        yield finding("qualified_draft", "warning")
    if workings.limiting and workings.limiting is not qualified.key.outcome:
        yield finding("qualified_limited_elsewhere", "warning", label=workings.limiting.label)
