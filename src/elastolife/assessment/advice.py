"""What further test would settle an inconclusive verdict."""

import math

from elastolife.assessment.outcome import Outcome
from elastolife.assessment.workings import Workings
from elastolife.wording import Phrase, phrase

_STEP_K = 10


def next_test(workings: Workings) -> Phrase | None:
    outcome = workings.limiting
    if workings.verdict != "inconclusive" or outcome is None:
        return None
    if blocking := [each for each in outcome.findings if each.severity == "blocking"]:
        return blocking[0].text
    if outcome.fit.ruling:
        return phrase("advice.stability", required_h=outcome.study.required_h)
    return _add_an_oven(outcome)


def _add_an_oven(outcome: Outcome) -> Phrase:
    life, model, study = outcome.life, outcome.fit.model, outcome.study
    assert life and model and study.required_h
    if life.estimate_h < study.required_h:
        return phrase("advice.unlikely")
    if study.service_c is None:
        return phrase("advice.more_specimens")
    oven_c = max(5 * math.floor((outcome.fit.ovens[0].temperature_c - _STEP_K) / 5), study.service_c)
    return phrase("advice.cooler_oven", oven_c=oven_c, time_h=model.estimate_h(oven_c))
