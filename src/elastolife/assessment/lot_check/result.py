"""The check of a lot, and the test proposed for lots, as the JSON holds them."""

from typing import Any

from elastolife.assessment.lot_check.checks import Check, overall
from elastolife.assessment.lot_check.fields import LotCheck, LotTest
from elastolife.assessment.workings import Workings


def lot_test(workings: Workings) -> LotTest | None:
    baseline = workings.baseline if workings.qualifies else None
    if baseline is None or (test := baseline.proposal) is None:
        return None
    fields = {
        "property": baseline.outcome.study.subject.name,
        "temperature_c": test.oven_c,
        "time_h": test.time_h,
        "aged_specimens": test.aged,
        "unaged_specimens": test.unaged,
        "measure": "fraction" if test.relative else "points",
        "expected_change": baseline.change(test.expected, relative=test.relative),
        "limit_change": baseline.change(test.limit, relative=test.relative),
        "power": test.power,
    }
    return LotTest.model_validate(fields)


def lot_check(workings: Workings) -> LotCheck | None:
    if (qualified := workings.inputs.qualified) is None:
        return None
    limiting = qualified.workings.limiting
    fields = {
        "answer": overall(workings.lot_checks),
        "qualified": {
            "number": qualified.number,
            "pdf_sha256": qualified.pdf_sha256,
            "material": qualified.workings.plan.spec.material.name,
            "verdict": qualified.workings.verdict,
            "shown_life_h": limiting and limiting.shown_h,
        },
        "ageings": [
            _ageing(name, each) for name, outcome in workings.outcomes.items() for each in outcome.lot_checks
        ],
    }
    return LotCheck.model_validate(fields)


def _ageing(name: str, check: Check) -> dict[str, Any]:
    condition, test = check.condition, check.test
    return {
        "property": name,
        "is_key": check.is_key,
        "lot": condition.lot or None,
        "temperature_c": condition.temperature_c,
        "time_h": condition.time_h,
        "answer": check.answer,
        "obstacle": check.reason,
        "measure": test and ("fraction" if test.relative else "points"),
        **dict(zip(("change", "expected_change", "limit_change"), check.changes or (None,) * 3, strict=True)),
        **dict(zip(("speed", "speed_lower", "speed_upper"), check.speed, strict=True)),
        "power": test and test.power,
    }
