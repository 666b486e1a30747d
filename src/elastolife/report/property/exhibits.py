"""The figures and tables of one property, in the order in which they are read."""

from collections.abc import Iterator
from dataclasses import replace
from typing import Any

import numpy as np

from elastolife.assessment.checks.field_results import observed
from elastolife.assessment.exhibits import Chart, Column, Exhibit, Grid, Paragraph, Span, Spans
from elastolife.assessment.methods.arrhenius.from_times import own_level
from elastolife.assessment.methods.shared.reading_charts import readings_chart
from elastolife.assessment.outcome import Outcome
from elastolife.assessment.readings import ageing_sign, initial_value
from elastolife.assessment.result import PropertyResult
from elastolife.data.tables import Measurements
from elastolife.models.exposure import damage
from elastolife.report.property import lots
from elastolife.report.property.arrhenius_chart import arrhenius_chart
from elastolife.wording import phrase

_MOST_STEPS = 10


def exhibits(outcome: Outcome, result: PropertyResult) -> list[Exhibit]:
    """The method's leading figure, the Arrhenius plot, the common tables, then the rest."""
    own = list(outcome.fit.exhibits())
    if isinstance(outcome.study.table, Measurements) and not any(isinstance(each, Chart) for each in own):
        own.insert(0, _bare_readings(outcome))
    if outcome.lots and len(outcome.lots.groups) > 1 and own and isinstance(first := own[0], Chart):
        own[0] = replace(
            first, caption=phrase("lots.finding", lots=outcome.lots.deciding.names, text=first.caption)
        )
    lead = own[:1] if own and isinstance(own[0], Chart) and own[0].size == "full" else []
    if outcome.index.stands_alone and (chart := arrhenius_chart(outcome)):
        lead, own = [chart], [chart, *own]
    common = [
        None if outcome.index.stands_alone else arrhenius_chart(outcome),
        *lots.exhibits(outcome),
        _lives(outcome, result),
        _ovens(outcome, result),
        _damage(outcome),
        _field(outcome),
    ]
    return [each for each in (*lead, *common, *own[len(lead) :], *_cross_checks(outcome)) if each]


def _bare_readings(outcome: Outcome) -> Chart:
    study = outcome.study
    initial = initial_value(study)
    if study.criterion is None or (initial is None and study.criterion.measure != "level"):
        return readings_chart(study)
    return readings_chart(study, thresholds=[study.criterion.threshold(initial or 0.0, ageing_sign(study))])


def _lives(outcome: Outcome, result: PropertyResult) -> Grid | None:
    life, service = outcome.life, outcome.service
    if life is None or not result.also_at:
        return None
    where = phrase("table.in_service") if service.profile else service.temperature_c
    rows: list[list[Any]] = [[where, life.estimate_h, life.lower_h]]
    rows += [[each.temperature_c, each.estimate_h, each.lower_h] for each in result.also_at]
    columns = [
        Column(phrase("table.temperature"), "temp"),
        Column(phrase("table.estimate"), "life"),
        Column(phrase("table.lower"), "floor"),
    ]
    is_cut = outcome.shown_h not in (life.lower_h, life.estimate_h)
    note = phrase("table.lives_note", percentile=outcome.study.percentile) if is_cut else None
    return Grid(phrase("caption.lives"), columns, rows, [0], note)


def _ovens(outcome: Outcome, result: PropertyResult) -> Grid | None:
    if (
        not (outcome.life or outcome.index.at_required)
        or not result.by_temperature
        or outcome.fit.only_at_c is not None
    ):
        return None
    columns = {
        "temperature_c": Column(phrase("table.oven"), "temp"),
        "time_h": Column(phrase("table.time_to_limit"), "oven_time"),
        "fitted_h": Column(phrase("table.fitted_time"), "oven_time"),
        "acceleration_factor": Column(phrase("table.acceleration"), "s3"),
    }
    if not all(oven.time_h for oven in outcome.fit.ovens):
        del columns["time_h"]
    if outcome.life is None:
        del columns["acceleration_factor"]
    elif required_h := outcome.study.required_h:
        columns["required_equivalent_h"] = Column(
            phrase("table.equals_required", required_h=required_h), "oven_time"
        )
    rows = [[getattr(oven, name) for name in columns] for oven in result.by_temperature]
    return Grid(phrase("caption.ovens" if outcome.life else "index.caption_ovens"), [*columns.values()], rows)


def _damage(outcome: Outcome) -> Grid | None:
    """A profile's shares of the time and of the damage; a logger's readings in bands of equal width."""
    if not outcome.service.profile or outcome.fit.model is None or outcome.fit.only_at_c is not None:
        return None
    temperature_c, share = outcome.service.steps
    used = damage(outcome.fit.model.estimate_h, temperature_c, share)
    width = next(each for each in (1, 2, 5, 10, 20, 50, 500) if np.ptp(temperature_c) / each < _MOST_STEPS)
    is_banded = len(share) > _MOST_STEPS
    starts = np.floor(temperature_c / width) * width if is_banded else temperature_c
    rows = [
        [
            phrase("table.range", low_c=start, high_c=start + width) if is_banded else start,
            float(share[starts == start].sum()),
            float(used[starts == start].sum() / used.sum()),
        ]
        for start in np.unique(starts).tolist()
    ]
    columns = [
        Column(phrase("table.temperature"), "temp"),
        Column(phrase("table.time_share"), "pct1"),
        Column(phrase("table.damage_share"), "pct1"),
    ]
    worst = int(np.argmax(np.array([row[2] for row in rows])))
    return Grid(phrase("caption.damage"), columns, rows, [worst], phrase("table.damage_note"))


def _field(outcome: Outcome) -> Grid | None:
    if not outcome.study.spec.field:
        return None
    predicted = {id(check.spec): check for check in outcome.field}
    rows = []
    for spec in outcome.study.spec.field:
        check = predicted.get(id(spec))
        error = check.ratio - 1 if check and check.ratio and not spec.time.is_limit else None
        level = own_level(outcome.study) if spec.level is None else spec.level
        rows.append([spec.temperature, level, observed(spec), check and check.predicted_h, error])
    columns = [
        Column(phrase("table.temperature"), "temp"),
        Column(phrase("table.level")),
        Column(phrase("table.measured")),
        Column(phrase("table.predicted"), "life"),
        Column(phrase("table.error"), "change"),
    ]
    return Grid(phrase("caption.field"), columns, rows)


def _cross_checks(outcome: Outcome) -> Iterator[Exhibit]:
    if outcome.median is None:
        return
    checks = [outcome.median, *outcome.cross_checks]
    labels = [phrase("cross_check.own", method=checks[0].label), *(check.label for check in checks[1:])]
    labels = [
        phrase("cross_check.marked", method=label) if check.fault else label
        for label, check in zip(labels, checks, strict=True)
    ]
    spans = [
        Span(label, life.estimate_h, life.lower_h, life.upper_h)
        for label, check in zip(labels, checks, strict=True)
        if (life := check.life)
    ]
    if len(spans) > 1:
        yield Spans(phrase("caption.cross_check_chart"), spans, outcome.study.required_h)
    columns = [
        Column(phrase("summary.method"), None),
        Column(phrase("table.estimate"), "life"),
        Column(phrase("table.lower"), "floor"),
        Column(phrase("table.energy"), "f1"),
        Column(phrase("summary.thermal_index"), "temp1"),
    ]
    rows = []
    for label, check in zip(labels, checks, strict=True):
        lives = (
            [check.life.estimate_h, check.life.lower_h]
            if check.life
            else [phrase("cross_check.no_life"), None]
        )
        rows.append([label, *lives, check.energy_kj_mol if check.life else None, check.thermal_index_c])
    faults = [
        phrase("cross_check.unsound", method=check.label, reason=check.fault.text)
        for check in outcome.cross_checks
        if check.fault
    ]
    yield Grid(phrase("caption.cross_checks"), columns, rows, [0], phrase("cross_check.note"))
    yield from (Paragraph(fault, small=True) for fault in faults)
