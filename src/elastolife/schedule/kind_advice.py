"""What would settle a demonstration test, a real-time study or a required index. None needs a simulation."""

import math

import numpy as np

from elastolife.assessment.methods.life_distribution.assumptions import demonstration_of
from elastolife.assessment.outcome import Outcome
from elastolife.plan.quantities import YEAR_H
from elastolife.wording import Phrase, phrase

_COOLER_K = 10
_MOST_LONGER = 20


def advice_for_kind(outcome: Outcome) -> Phrase:
    """For an inconclusive property whose open question is not a life from several ovens."""
    if outcome.own_verdict != "inconclusive":
        return _of_index(outcome)
    return _of_demonstration(outcome) if outcome.fit.assured else _of_real_time(outcome)


def _of_demonstration(outcome: Outcome) -> Phrase:
    """The shown life is the β-th root of the exposure, so the exposure must grow by a known factor."""
    test, required_h = demonstration_of(outcome.study), outcome.study.required_h
    sample, shown_h = test.sample, outcome.shown_h
    if (
        not shown_h
        or not required_h
        or sample.failed.all()
        or (outcome.life and outcome.life.estimate_h < required_h)
    ):
        return phrase("further.unlikely")
    lacking = math.expm1(min(test.shape * math.log(required_h / shown_h), 300.0))
    sound_h = np.where(sample.failed, 0.0, sample.start_h)
    lacking *= math.exp(test.log_exposure(sample.start_h) - test.log_exposure(sound_h))
    longer = (1 + lacking) ** (1 / test.shape)
    if longer > _MOST_LONGER:
        return phrase("further.start_again")
    if len(np.unique((sound_h * test.acceleration)[~sample.failed])) > 1:
        return phrase("further.demonstration.longer_by", factor=math.ceil(100 * longer) / 100)
    parts = math.ceil(lacking * (sample.specimens - sample.failures))
    return phrase("further.demonstration.alike", time_h=math.ceil(longer * float(sound_h.max())), parts=parts)


def _of_real_time(outcome: Outcome) -> Phrase:
    life, fit, required_h = outcome.life, outcome.fit, outcome.study.required_h or 0.0
    if life and life.estimate_h < required_h:
        return phrase("further.unlikely")
    soonest_h = max(required_h / 2, required_h - YEAR_H)
    is_capped = outcome.shown_h == fit.cap_h and soonest_h > fit.parameters["covered_h"]
    values = {"soonest_h": soonest_h, "required_h": required_h}
    return phrase(f"further.real_time.{'capped' if is_capped else 'loose'}", **values)


def _of_index(outcome: Outcome) -> Phrase:
    index, fit = outcome.index, outcome.fit
    if index.estimate_c is None or fit.model is None or not index.is_sound:
        return phrase("further.index.no_line")
    if index.estimate_c < (index.required_c or 0.0):
        return phrase("further.unlikely")
    oven_c = fit.ovens[0].temperature_c - _COOLER_K
    if (time_h := fit.model.estimate_h(oven_c)) > index.time_h:
        return phrase("further.index.repeat")
    return phrase("further.index.cooler", oven_c=oven_c, time_h=time_h)
