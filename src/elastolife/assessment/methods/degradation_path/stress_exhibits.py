"""A second stress in words, figures and tables."""

import math
from collections.abc import Iterator
from dataclasses import replace
from functools import partial

import numpy as np

from elastolife.assessment.exhibits import Chart, Column, Exhibit, Grid
from elastolife.assessment.methods.shared.reading_charts import readings_chart
from elastolife.assessment.methods.shared.second_stress import SecondStress
from elastolife.assessment.stress_wording import level_in_words
from elastolife.assessment.study import Study
from elastolife.data.tables import Measurements
from elastolife.models.life import Floats
from elastolife.models.paths.fit import PathFit
from elastolife.models.paths.model import PathModel
from elastolife.wording import Text, phrase

_MOST_LEVELS = 6


def _life_ratio(stress: SecondStress, best: PathFit, level: float) -> float:
    """The life at this level over that at the service level."""
    return math.exp(float(best.coefficients[0] * stress.covariate(np.array(level))))


def grounds(stress: SecondStress, best: PathFit) -> Iterator[tuple[Text, Text]]:
    low, high = stress.tested[[0, -1]].tolist()
    ratio = _life_ratio(stress, best, high) / _life_ratio(stress, best, low)
    yield phrase("lifetimes.second_stress"), phrase("second_stress.ground", ratio=ratio, **stress.in_words)


def equation(stress: SecondStress, best: PathFit) -> tuple[Text, Text]:
    size = float(best.coefficients[0]) / stress.spread
    values = {"stress": stress.name, "service": stress.service, "size": -size}
    return phrase("lifetimes.second_stress"), phrase(f"second_stress.equation.{stress.law.name}", **values)


def exhibits(study: Study[Measurements], stress: SecondStress, model: PathModel) -> Iterator[Exhibit]:
    best, coefficient = model.best.fit, float(model.best.fit.coefficients[0])
    table, excluded = (stress.at_service_level(each, coefficient) for each in (study.table, study.excluded))
    curves = {oven_c: partial(best.mean, oven_c) for oven_c in table.ovens_c()}
    chart = readings_chart(replace(study, table=table, excluded=excluded), curves, [best.limit_value])
    values = stress.in_words
    yield replace(
        chart,
        caption=phrase("second_stress.caption.converted", **values),
        x=replace(chart.x, label=phrase("second_stress.equivalent_time", **values)),
    )
    levels = np.unique(study.table.stresses[stress.name][study.table.time_h > 0]).tolist()
    if len(levels) <= _MOST_LEVELS:
        yield from (_at_level(study, stress, best, level) for level in levels)
    else:
        levels = [levels[0], levels[-1]]
    levels = sorted({*levels, stress.service})
    life_h = model.estimate_h(study.service_c or 0.0)
    yield Grid(
        phrase("second_stress.caption.lives", stress=stress.name, service_c=study.service_c),
        [Column(phrase("second_stress.name", stress=stress.name)), Column(phrase("table.estimate"), "life")],
        [[level, life_h * _life_ratio(stress, best, level)] for level in levels],
        [levels.index(stress.service)],
    )


def _at_level(study: Study[Measurements], stress: SecondStress, best: PathFit, level: float) -> Chart:
    table, excluded = (
        each.take((each.stresses[stress.name] == level) | (each.time_h == 0))
        for each in (study.table, study.excluded)
    )

    def curve(oven_c: float, time_h: Floats) -> Floats:
        return best.mean(oven_c, time_h / _life_ratio(stress, best, level))

    curves = {oven_c: partial(curve, oven_c) for oven_c in table.ovens_c()}
    chart = readings_chart(replace(study, table=table, excluded=excluded), curves, [best.limit_value])
    return replace(
        chart,
        caption=phrase(
            "second_stress.caption.level", stress=stress.name, level=level_in_words(stress.name, level)
        ),
        size="half",
    )
