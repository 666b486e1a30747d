"""The answer in a sentence, and the few lines that must be read with it."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import reduce

from elastolife.assessment.findings import SEVERITIES, Finding
from elastolife.assessment.lot_check import judging
from elastolife.assessment.outcome import Outcome
from elastolife.assessment.stress_wording import stress_in_words
from elastolife.assessment.study import Verdict
from elastolife.assessment.verdict import worst
from elastolife.assessment.workings import Workings
from elastolife.plan.quantities import YEAR_H
from elastolife.wording import Formatted, Phrase, Text, phrase

_NEVER_LEFT_OFF = (
    *("lot_ages_faster", "lot_not_told", "qualified_not_passed"),
    *("not_assured", "service_contradiction", "exclusion_decides", "initial_differs", "low_confidence"),
    *("long_oven_run", "narrow_span", "no_assured_life", "margin_reduced"),
    *("beyond_last_reading", "lots_confounded", "unusual_shape", "index_extrapolated"),
    *("unread_readings", "ignored_column", "unit_doubted", "struck_through"),
)
"""Warnings that stay on page 1 however full it is, as every blocking finding does."""
_READ_FIRST = ("curvature", "field_check", "methods_disagree", "no_bounds")


def service_in_words(workings: Workings) -> Text:
    """Such as "20 °C, voltage 35"."""
    service, profile = workings.plan.spec.service, workings.inputs.profile
    parts: list[Text] = [stress_in_words(name, at) for name, at in service.stresses.items()]
    if profile:
        parts.insert(0, phrase("service.profile", mean_c=float(profile.temperature_c @ profile.share)))
    elif service.temperature is not None:
        parts.insert(0, Formatted(service.temperature, "temp"))
    return Formatted(parts)


def longest_life_h(workings: Workings) -> float:
    """No oven test tells one century from the next, so page 1 counts no further, unless the contract does."""
    return max(100 * YEAR_H, workings.plan.spec.requirement.life or 0.0)


def sentence(workings: Workings) -> Phrase:
    """One sentence for each kind of requirement, the one that decides the verdict first."""
    said = []
    if limiting := workings.limiting:
        verdict = worst(outcome.own_verdict for outcome in workings.in_service)
        said.append((verdict, _of_lives(workings, limiting, verdict)))
    if lowest := workings.lowest_index:
        said.append(_of_index(workings.indexed, lowest))
    if workings.accepted:
        said.append(_of_acceptance(workings.accepted))
    if workings.inputs.qualified:
        verdict = worst(outcome.lot_check_verdict for outcome in workings.accepted)
        said.append((verdict, judging.sentence(workings.lot_checks)))
    sentences = [text for verdict, text in sorted(said, key=lambda each: each[0] != workings.verdict)]
    whole = reduce(
        lambda a, b: phrase("grounds.two", first=a, second=b), sentences or [phrase("headline.monitored")]
    )
    return replace(whole, longest_life_h=longest_life_h(workings))


def _of_index(outcomes: list[Outcome], lowest: Outcome) -> tuple[Verdict | None, Phrase]:
    verdict, index = worst(outcome.index.verdict for outcome in outcomes), lowest.index
    key = "nothing" if verdict == "inconclusive" and index.shown_c is None else verdict
    failed = [outcome.label for outcome in outcomes if outcome.index.verdict == "fail"]
    values = {
        "required_c": index.required_c,
        "shown_c": index.shown_c,
        "limiting": lowest.label,
        "failed": failed,
    }
    return verdict, phrase(
        f"index.headline.{key}{'_by_estimate' * (key == 'pass' and index.by_estimate)}", **values
    )


def _of_acceptance(outcomes: list[Outcome]) -> tuple[Verdict | None, Phrase]:
    verdict = worst(outcome.own_verdict for outcome in outcomes)
    failed = [outcome.label for outcome in outcomes if outcome.own_verdict == verdict]
    return verdict, phrase(f"acceptance.headline.{verdict}", failed=failed)


def _of_lives(workings: Workings, limiting: Outcome, verdict: Verdict | None) -> Phrase:
    governing, requirement = workings.governing, workings.plan.spec.requirement
    values = {
        "service": service_in_words(workings),
        "required_h": requirement.life,
        "shown_h": limiting.shown_h,
        "limiting": limiting.label,
    }
    if verdict == "fail":
        failed = [outcome.label for outcome in workings.in_service if outcome.own_verdict == "fail"]
        return phrase("headline.fail", failed=failed, **values)
    if verdict == "pass":
        by_estimate = requirement.rule == "estimate" and limiting.life
        return phrase("headline.pass_by_estimate" if by_estimate else "headline.pass", **values)
    if verdict == "inconclusive":
        return phrase(f"headline.inconclusive_{_how_far(limiting, workings)}", **values)
    if governing is None or governing.life is None:
        return phrase(
            f"headline.{'bound_alone' if limiting.fit.lower_h else 'covered'}"
            if limiting.shown_h
            else "headline.no_life",
            **values,
        )
    values |= {"estimate_h": governing.life.estimate_h, "governing": governing.label}
    return phrase(f"headline.predicted_{_how_far(limiting, workings)}", **values)


def _how_far(limiting: Outcome, workings: Workings) -> str:
    if limiting.shown_h is None:
        return "nothing"
    return "estimate" if workings.plan.spec.requirement.rule == "estimate" else "bound"


def cautions(workings: Workings) -> Iterator[Phrase]:
    """The decision rule, and what the percentile means."""
    requirement, limiting = workings.plan.spec.requirement, workings.limiting
    if workings.accepted:
        yield phrase("acceptance.rule")
    if lowest := workings.lowest_index:
        values = {"confidence": requirement.confidence, "index_h": lowest.index.time_h}
        yield phrase("index.rule_by_estimate" if lowest.index.by_estimate else "index.rule", **values)
    if limiting is None:
        return
    lives = [outcome for outcome in workings.outcomes.values() if outcome.life or outcome.fit.lower_h]
    # Where no slope was fitted, there is no margin on one, and page 1 says what stands in its place.
    is_fitted = any(outcome.fit.cap_h is None and outcome.fit.assured is None for outcome in lives)
    if requirement.rule == "assured" and lives and not is_fitted:
        yield phrase("rule.assured_without_slope", confidence=requirement.confidence)
    elif lives:
        rule = requirement.rule if any(outcome.life for outcome in lives) else "lower_bound"
        yield phrase(f"rule.{rule}", confidence=requirement.confidence)
    if limiting.life or limiting.fit.lower_h:
        percentile = limiting.study.percentile
        yield phrase("rule.median" if percentile == 0.5 else "rule.percentile", percentile=percentile)
    if any(outcome.method == "stability" for outcome in workings.outcomes.values()):
        yield phrase("rule.stability")


@dataclass(frozen=True)
class Concern:
    """A finding, with every property that drew one of its kind."""

    finding: Finding
    label: Text
    also: list[Text]

    @property
    def is_essential(self) -> bool:
        return self.finding.severity == "blocking" or self.finding.code in _NEVER_LEFT_OFF


def concerns(workings: Workings) -> list[Concern]:
    """One entry for each kind of warning or blocking finding, the gravest first."""
    outcomes = sorted(workings.outcomes.values(), key=lambda outcome: outcome is not workings.limiting)
    by_kind: dict[tuple[str, str], Concern] = {}
    for outcome in outcomes:
        for each in (each for each in outcome.findings if each.severity != "note"):
            concern = by_kind.setdefault((each.text.key, each.severity), Concern(each, outcome.label, []))
            if outcome.label not in (concern.label, *concern.also):
                concern.also.append(outcome.label)
    return sorted(
        by_kind.values(),
        key=lambda each: (
            SEVERITIES.index(each.finding.severity),
            not each.is_essential,
            each.finding.code not in _READ_FIRST,
        ),
    )
