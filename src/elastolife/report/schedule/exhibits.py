"""A proposal in sentences, tables and a figure."""

import math
from collections.abc import Iterator
from dataclasses import replace
from datetime import timedelta
from typing import Any

import numpy as np

from elastolife.assessment.checks import design_rules
from elastolife.assessment.exhibits import Axis, Chart, Column, Curve, Grid, Layer, Points, Rule
from elastolife.plan.fields import Change
from elastolife.problems import InputError
from elastolife.schedule.brief import Prospect
from elastolife.schedule.forecast import covered_h, forecast, rule_checks, usually
from elastolife.schedule.layouts import OvenLayout, is_missed, timed
from elastolife.schedule.method_models import basis_of, not_simulated
from elastolife.schedule.proposal import Proposal
from elastolife.schedule.summary import chance_in_words
from elastolife.wording import Formatted, Text, phrase


def _columns(**formats: str | None) -> list[Column]:
    return [Column(phrase(f"schedule.column.{key}"), format) for key, format in formats.items()]


def _in_days(days: float) -> Text:
    return phrase("schedule.days", days=round(days) if days >= 10 else round(days, 1))


def ovens_table(proposal: Proposal, layout: OvenLayout) -> Grid:
    prospects, is_run = timed(proposal.brief), all(len(days) == 1 for days in layout.days.values())
    rows: list[list[Any]] = []
    for oven_c, days in layout.days.items():
        limits = sorted({round(each.median_h(oven_c) / 24, 1) for each in prospects})
        expected: Text | None = Formatted([_in_days(each) for each in limits]) if limits else None
        if len(limits) > 1:
            expected = phrase("schedule.range", low=_in_days(limits[0]), high=_in_days(limits[-1]))
        rows.append([oven_c, Formatted(days, "id"), layout.specimens, layout.specimens * len(days), expected])
    when = {"stop" if is_run else "withdrawals": None}
    columns = _columns(oven="temp", **when, each_time="", specimens="", expected="")
    if is_run:
        columns, rows = [*columns[:2], *columns[3:]], [[*row[:2], *row[3:]] for row in rows]
    return Grid(phrase("schedule.caption.ovens"), columns, rows)


def _scatter(scatter: Change) -> Text:
    key = "point" if scatter == Change("points", 1) else scatter.measure
    return phrase(f"schedule.scatter.{key}", amount=scatter.amount)


def guesses_table(proposal: Proposal) -> Grid | None:
    rows = [
        [
            each.subject.label,
            Formatted(each.subject.method, "@method"),
            each.energy_kj_mol,
            phrase(
                "front.at_percentile", life=Formatted(each.life_h, "duration"), percentile=each.percentile
            ),
            _scatter(each.scatter),
        ]
        for each in timed(proposal.brief)
    ]
    columns = _columns(property=None, method=None, energy="s3", life="", scatter="")
    return Grid(phrase("schedule.caption.guesses"), columns, rows) if rows else None


def chances_table(proposal: Proposal, layout: OvenLayout) -> Grid:
    required_h = proposal.brief.required_h
    rows = [
        [
            each.prospect.subject.label,
            chance_in_words(proposal.chance_of([each])),
            each.lost_to_curvature(required_h) if required_h and each.is_simulated else None,
            usually(each.shown_h) if each.is_simulated else None,
            Formatted(basis_of(each.prospect.subject), "@schedule.basis"),
        ]
        for each in proposal.forecasts
    ]
    columns = _columns(property=None, chance="", curvature="pct0", usual="floor", basis=None)
    return Grid(phrase("schedule.caption.chances"), columns, rows)


def _flatter(prospect: Prospect, layout: OvenLayout) -> Prospect:
    """A tenth less activation energy, with the same time to the limit in the middle of the ovens."""
    middle_c, flatter = (
        float(np.mean([*layout.days])),
        replace(prospect, energy_kj_mol=0.9 * prospect.energy_kj_mol),
    )
    return replace(flatter, life_h=prospect.life_h * prospect.median_h(middle_c) / flatter.median_h(middle_c))


def wrong_guesses_table(proposal: Proposal, layout: OvenLayout) -> Grid | None:
    """The same test, on a material that is not as guessed."""
    brief = proposal.brief
    if proposal.chance is None or len(timed(brief)) < len(brief.prospects):
        return None
    cases = {
        "as_guessed": lambda each: each,
        "shorter": lambda each: replace(each, life_h=0.75 * each.life_h),
        "longer": lambda each: replace(each, life_h=1.25 * each.life_h),
        "wider": lambda each: each.with_scatter(1.5),
        "flatter": lambda each: _flatter(each, layout),
    }
    rows = []
    for name, case in cases.items():
        try:
            prospects = [*map(case, brief.prospects)]
        except InputError:
            continue  # With that much scatter, too many specimens are past the limit when new.
        chance = proposal.chance_of([forecast(brief, each, layout) for each in prospects])
        life_h = min(each.life_h for each in prospects)
        rows.append([phrase(f"schedule.case.{name}"), life_h, chance_in_words(chance)])
    columns = _columns(case=None, true_life="life", chance="")
    return Grid(phrase("schedule.caption.wrong"), columns, rows, [0])


def rules_table(proposal: Proposal, layout: OvenLayout) -> Grid | None:
    """Each rule once, with the property that comes nearest to breaking it."""
    brief, rows, broken = proposal.brief, [], []
    for index, checks in enumerate(
        zip(*(rule_checks(brief, each, layout) for each in timed(brief)), strict=True)
    ):
        rule, kind = checks[0].rule, design_rules.KINDS[checks[0].rule.name]
        held = [check for check in checks if check.met is not None]
        worst = min(held, key=lambda c: (c.met, abs((c.actual or 0) - rule.value)), default=None)
        status = "met" if worst and worst.met else "not_met" if worst else "not_applicable"
        is_later = rule.name == "min_r_squared"
        broken += [index] if status == "not_met" else []
        rows.append(
            [
                phrase(f"rules.rule.{rule.name}", value=rule.value),
                Formatted(rule.basis, "@basis"),
                worst and Formatted(worst.actual, kind.format),
                phrase("schedule.after_test") if is_later else Formatted(status, "@rules.status"),
            ]
        )
    if not rows or not brief.plan.standard:
        return None
    columns = [
        Column(phrase(f"rules.column.{key}"), None) for key in ("header", "basis", "this_test", "status")
    ]
    name = brief.plan.standard.name
    return Grid(
        phrase("schedule.caption.rules", standard=name), columns, rows, broken, phrase("schedule.rules_note")
    )


def remarks(proposal: Proposal, layout: OvenLayout) -> Iterator[Text]:
    """What must be read with the chances."""
    for each in proposal.brief.prospects:
        label, reason = each.subject.label, not_simulated(each.subject)
        if reason:
            yield phrase(f"schedule.no_chance.{reason}", label=label, covered_h=covered_h(each, layout))
        if reason == "stability":
            continue
        if short := [run.oven_c for run in layout.runs(each) if run.times[-1] < 1]:
            yield phrase("schedule.stops_short", label=label, ovens_c=short)
        if missed := [run.oven_c for run in layout.runs(each) if is_missed(each, run)]:
            yield phrase("schedule.too_fast", label=label, ovens_c=missed)
        if each.subject.spec.assume and proposal.brief.plan.spec.requirement.rule == "lower_bound":
            yield phrase("schedule.assumed", label=label)
    if timed(proposal.brief) and proposal.brief.plan.spec.requirement.rule == "assured":
        yield phrase("schedule.by_assured_life")


def timeline(proposal: Proposal, layout: OvenLayout) -> Chart | None:
    """The withdrawals, with the time at which each property is expected to reach its limit."""
    prospects, ovens_c = timed(proposal.brief), [*layout.days]
    if len(ovens_c) < 2 or not prospects:
        return None
    pairs = [(24.0 * day, oven_c) for oven_c, days in layout.days.items() for day in days]
    word = "withdrawal" if len(pairs) > len(ovens_c) else "stop"
    time_h, at_c = zip(*pairs, strict=True)
    layers: list[Layer] = [Points(time_h, at_c, phrase(f"schedule.chart.{word}"))]
    along_c = np.linspace(ovens_c[0], ovens_c[-1], 20)
    ends = sorted(prospects, key=lambda each: each.median_h(ovens_c[0]))
    for series, each in enumerate(ends if len(ends) <= 4 else (ends[0], ends[-1]), 1):
        label = phrase("schedule.chart.expected", label=each.subject.label)
        style: Any = "dashed" if series % 2 else "dotted"
        layers.append(Curve([each.median_h(c) for c in along_c], along_c, label, series, style))
    layers.append(Rule("x", proposal.brief.limits.available_h, phrase("schedule.chart.available")))
    ticks = [(oven_c, Formatted(oven_c)) for oven_c in ovens_c]
    margin_k = math.ceil((ovens_c[-1] - ovens_c[0]) / 10)
    y_axis = Axis(
        phrase("chart.temperature"), ticks=ticks, limits=(ovens_c[0] - margin_k, ovens_c[-1] + margin_k)
    )
    return Chart(
        phrase("schedule.caption.timeline"), Axis(phrase("chart.ageing_time"), "log_time"), y_axis, layers
    )


def checklist(proposal: Proposal, layout: OvenLayout) -> Grid:
    """The days of work in order, with room for the date and a name."""
    start = proposal.brief.plan.spec.report.test_start
    rows: list[list[Any]] = []
    is_run = all(len(days) == 1 for days in layout.days.values())
    for day in sorted({0, *(day for days in layout.days.values() for day in days)}):
        ovens_c = [oven_c for oven_c, days in layout.days.items() if day in days or not day]
        key = "load" if not day else "stop" if is_run else "withdraw"
        task = phrase(f"schedule.task.{key}", ovens_c=ovens_c, count=layout.specimens)
        rows.append([day, 24 * day, Formatted(start + timedelta(day), "date") if start else "", task, ""])
    columns = _columns(day="", hours="", date=None, task=None, done=None)
    return Grid(phrase("schedule.caption.checklist"), columns, rows)
