"""Which form of the rule a study gets, and which findings leave it no assured life."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from elastolife.assessment import verdict
from elastolife.assessment.assured.basis import Anchor, AssuredLife
from elastolife.assessment.assured.evidence import is_assumed
from elastolife.assessment.assured.life import assure
from elastolife.assessment.assured.real_time import assure_in_real_time
from elastolife.assessment.assured.records import OvenRecord, oven_records, survived_as_hot
from elastolife.assessment.checks.curvature import CoolEnd
from elastolife.assessment.findings import Finding
from elastolife.assessment.service import Service
from elastolife.assessment.study import SAME_TEMPERATURE_K, Fit, Study
from elastolife.models.life import Bounded

_NO_CURVE_OR_SLOPE = (
    "finding.lack_of_fit.",
    "finding.no_trend.",
    *(
        f"finding.not_estimable.{reason}"
        for reason in (
            "one_temperature",
            "too_few_points",
            "too_few_in_real_time",
            "too_few_ovens_reached",
            "levels_off",
            "path_without_maximum",
            "master_curve_stops_short",
            "no_overlap",
            "lifetimes.no_failures",
            "lifetimes.no_shape",
            "lifetimes.one_level",
            "lifetimes.too_few_failures",
            "lifetimes.failures_at_one_level",
        )
    ),
)
"""Blocking findings that doubt the model and not the data, so that a survived time still stands."""


def assured_life(
    study: Study[Any],
    fit: Fit,
    life: Bounded | None,
    service: Service,
    cool_end: CoolEnd,
    findings: Sequence[Finding],
) -> AssuredLife:
    """`findings` are those of the fit and the checks, under any rule."""
    # A contradiction in service only warns under the other rules.
    blocks = [
        each for each in findings if each.severity == "blocking" or each.code == "service_contradiction"
    ]
    if fit.assured:
        return AssuredLife(obstacle="blocked") if blocks else fit.assured
    lower_bound_h = verdict.shown_life_h(life, "lower_bound", cool_end.cap_by_bound_h)
    if study.service_c is None:
        if blocks or not life or not lower_bound_h:
            return AssuredLife(obstacle="blocked" if blocks else "no_bounds")
        return AssuredLife(
            life_h=lower_bound_h, decided_by="lower_bound", lower_bound_h=lower_bound_h, most_h=life.upper_h
        )
    if not all(each.text.key.startswith(_NO_CURVE_OR_SLOPE) for each in blocks):
        return AssuredLife(obstacle="blocked")

    records, assured = oven_records(study, fit), AssuredLife(obstacle="blocked")
    if fit.cap_h is not None:
        assured = assure_in_real_time(
            study, fit, life, records[0] if records else None, curve_fits=not blocks
        )
    elif is_assumed(study) or all(each.code == "lack_of_fit" for each in blocks):
        is_bent = cool_end.cap_h is not None
        assured = assure(
            study,
            fit,
            life,
            service,
            records,
            lower_bound_h=lower_bound_h,
            curve_fits=not blocks,
            is_bent=is_bent,
        )
        assured = _no_longer_than_seen(study, assured, records)
    # Readings at or above the service temperature that survive the required life need no slope at all.
    oven = survived_as_hot(records, max(study.profile_ends_c, default=study.service_c))
    if oven and oven.survived_h > (assured.life_h or 0.0):
        anchor = Anchor(oven.temperature_c, oven.survived_h, "survived")
        survived = AssuredLife(life_h=oven.survived_h, decided_by="survived", anchor=anchor)
        if verdict.meets(oven.survived_h, study.required_h):
            assured = survived
        elif assured.obstacle == "two_ovens" and study.is_service_temperature(oven.temperature_c):
            # One hotter oven beside a store at the service temperature does not undo what the store has seen.
            assured = replace(survived, most_h=assured.most_h)
    if blocks and assured.life_h is None:
        assured = AssuredLife(obstacle="blocked")
    return replace(assured, longest_test_h=max((each.ran_h or 0.0 for each in records), default=0.0) or None)


def _no_longer_than_seen(study: Study[Any], assured: AssuredLife, records: list[OvenRecord]) -> AssuredLife:
    """A life is not shown if an oven that was no hotter than service was seen past the limit before it."""
    coolest_c = min(study.profile_ends_c, default=study.service_c or 0.0)
    for oven in reversed(records):
        is_sooner = oven.past_h is not None and oven.past_h < (assured.life_h or 0.0) * (1 - 1e-9)
        if is_sooner and oven.temperature_c <= coolest_c + SAME_TEMPERATURE_K:
            if not (oven.survived_h and study.is_service_temperature(oven.temperature_c)):
                return AssuredLife(obstacle="seen_past", most_h=assured.most_h)
            anchor = Anchor(oven.temperature_c, oven.survived_h, "survived")
            return AssuredLife(
                life_h=anchor.time_h, decided_by="survived", anchor=anchor, most_h=assured.most_h
            )
    return assured
