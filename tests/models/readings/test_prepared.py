"""How labels and logs are read."""

import math

import numpy as np
import pytest
from path_samples import FALLING, HALVED, RISING, SET_OF_50, own_labels, readings_of, rig_log, scale_h

from elastolife.models.life import NotEstimable
from elastolife.models.paths.checks import linearised
from elastolife.models.paths.model import choose, compare_paths
from elastolife.models.readings.lack_of_fit import lack_of_fit
from elastolife.models.readings.logs import WINDOWS
from elastolife.models.readings.prepared import prepare
from elastolife.models.readings.sample import Readings
from elastolife.models.readings.specimens import identify


def counted(oven, index):
    return str(index + 1)


@pytest.mark.parametrize(
    ("readings", "labels", "effect"),
    [
        (readings_of(FALLING), "absent", "withdrawal"),
        (readings_of(FALLING, counted), "counters", "withdrawal"),
        (readings_of(RISING, own_labels), "specimens", "specimen"),
        # anova(lm(y ~ cell, r), lm(y ~ cell + id, r)) gives p = 5.6e-05.
        (readings_of(RISING, counted), "specimens_by_evidence", "specimen"),
        (Readings.of([70, 70, 90, 90], [1, 2, 1, 2], [4, 3, 2, 1], list("abcd")), "single_use", "none"),
    ],
)
def test_labels_name_specimens_only_when_they_can(readings, labels, effect):
    study = prepare(readings, SET_OF_50)
    assert (study.labels, study.effect) == (labels, effect)


def test_the_plan_may_say_that_counters_are_specimens_but_cannot_invent_labels():
    assert prepare(readings_of(FALLING, counted), HALVED, "specimen").specimen_count == 9
    with pytest.raises(NotEstimable, match="no_repeated_specimens"):
        prepare(readings_of(FALLING), HALVED, "specimen")


def test_an_unaged_reading_joins_the_specimen_that_went_into_an_oven():
    a_before, b_before, a, b, c = identify(
        Readings.of([23, 23, 70, 90, 90], [0, 0, 5, 5, 5], [0] * 5, list("ababc"))
    )
    assert (a_before, b_before) == (a, b)
    assert len({a, b, c}) == 3


RATES = {70: (0.85, 1.0, 1.15), 85: (0.9, 1.05, 1.1), 100: (0.8, 1.0, 1.2)}


def log_life(points):
    model = choose(compare_paths(prepare(rig_log(points, RATES), HALVED), "stretched"))
    return model, model.life(40, 0.95)


def test_a_log_is_a_few_specimens_however_often_they_were_read():
    (model, often), (_, seldom) = log_life(3000), log_life(100)
    assert model.best.fit.surface.cells.readings == 9 * (WINDOWS + 1)
    assert often.estimate_h == pytest.approx(scale_h(40) * math.log(2) ** (1 / 0.7), rel=0.05)
    assert often.lower_h == pytest.approx(seldom.lower_h, rel=0.05)
    assert lack_of_fit(linearised(model.best), logged=True).p_value > 0.05


def test_the_bounds_of_a_log_are_those_of_its_specimens_own_lives():
    """By hand: Student's t with 7 degrees of freedom on the line through the nine true lives."""
    x = np.repeat([1 / (oven + 273.15) - 1 / 313.15 for oven in RATES], 3)
    off_line = np.log(np.concatenate(list(RATES.values())))
    off_line -= np.polyval(np.polyfit(x, off_line, 1), x)
    width = 1.8946 * math.sqrt(off_line @ off_line / 7 * (1 / 9 + x.mean() ** 2 / (9 * x.var())))
    life = log_life(1000)[1]
    assert 0.9 * width < math.log(life.estimate_h / life.lower_h) < 1.4 * width


def test_without_labels_each_oven_of_a_log_is_one_specimen():
    log = rig_log(200, RATES)
    study = prepare(Readings(log.temperature_c, log.time_h, log.value), HALVED, "none")
    assert (study.logged, study.effect, study.specimen_count) == (True, "specimen", 3)
