"""How long the anchor's oven must run, where the assured life rests on a survived time that is too short."""

import math
from collections.abc import Sequence

from elastolife.assessment.assured.records import oven_records
from elastolife.assessment.outcome import Outcome
from elastolife.schedule.added_ovens import LONGEST_DAYS


def longer_runs(unsettled: Sequence[Outcome]) -> dict[float, int]:
    """The days in all for each oven. Empty unless that is likely to pass every one of these properties."""
    days: dict[float, int] = {}
    for outcome in unsettled:
        if (needed := _needed(outcome)) is None:
            return {}
        days[needed[0]] = max(days.get(needed[0], 0), needed[1])
    return dict(sorted(days.items()))


def _needed(outcome: Outcome) -> tuple[float, int] | None:
    study, assured, model = outcome.study, outcome.assured, outcome.fit.model
    if study.rule != "assured" or not (assured and assured.anchor and assured.carried_h and study.required_h):
        return None
    others_h = (assured.lower_bound_h, assured.with_oven_term_h)
    if assured.anchor.kind != "survived" or any(each and each < study.required_h for each in others_h):
        return None
    oven = next(
        each for each in oven_records(study, outcome.fit) if each.temperature_c == assured.anchor.oven_c
    )
    # A tenth to spare, since the new readings will move the fitted energy a little.
    days = math.ceil(1.1 * oven.survived_h * study.required_h / assured.carried_h / 24 / 7) * 7
    if oven.survived_h != oven.ran_h or days > LONGEST_DAYS:
        return None
    life = model.life(oven.temperature_c, study.confidence) if model else None
    lasts_h = math.inf if life is None else life.estimate_h if life.lower_h is None else life.lower_h
    return (oven.temperature_c, days) if 24 * days < 0.8 * lasts_h else None
