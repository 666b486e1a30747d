"""What the index keeps of each lot in a report, so that a chart of them opens no PDF."""

from collections.abc import Iterator
from typing import Any

from elastolife.assessment.lot_check.checks import by_lot
from elastolife.assessment.methods.acceptance.conditions import Condition, conditions
from elastolife.assessment.study import Verdict
from elastolife.assessment.verdict import worst
from elastolife.assessment.workings import Workings

_VERDICT_OF: dict[str, Verdict] = {"faster": "fail", "cannot_tell": "inconclusive", "as_qualified": "pass"}


def accepted_lots(workings: Workings) -> Iterator[dict[str, Any]]:
    """The fields of `lots.LotResult`, for each lot of an acceptance test."""
    tested = [each for outcome in workings.accepted for each in conditions(outcome.study)]
    answers, limiting = by_lot(workings.lot_checks), workings.limiting
    names = [*dict.fromkeys(each.lot for each in tested)]
    for lot in names:
        own = [each for each in tested if each.lot == lot]
        verdicts = [*(each.verdict for each in own), _VERDICT_OF.get(answers.get(lot, ""))]
        checks = [each for each in workings.lot_checks if each.is_key and each.condition.lot == lot]
        most_telling = max(checks, key=lambda each: each.test.power if each.test else 0, default=None)
        speeds = (
            most_telling.speed
            if most_telling and most_telling.answer != "cannot_tell"
            else (None, None, None)
        )
        yield {
            "lot": lot or workings.plan.spec.material.lot,
            "verdict": worst(verdicts) if len(names) > 1 else workings.verdict,
            "shown_life_h": limiting and limiting.shown_h,
            "limit_used": max((used for each in own for used in _limits_used(each)), default=None),
            "answer": answers.get(lot),
            **dict(zip(("speed", "speed_lower", "speed_upper"), speeds, strict=True)),
        }


def _limits_used(condition: Condition) -> Iterator[float]:
    unaged = condition.unaged.value if condition.unaged else None
    start = unaged if condition.criterion.measure == "level" else 0.0
    for limit in condition.limits.values():
        if start is not None and limit != start:
            yield max((condition.judged.value - start) / (limit - start), 0.0)
