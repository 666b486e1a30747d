"""The picture of page 1: how far the limiting property's figures go beyond the time that was tested."""

from elastolife.assessment.checks.setup import run_lengths_h
from elastolife.assessment.exhibits import Step, Steps
from elastolife.assessment.workings import Workings
from elastolife.wording import Formatted, Text, phrase


def steps(workings: Workings, longest_h: float) -> Steps | None:
    """None where the limiting property has no life to draw."""
    outcome = workings.limiting
    if outcome is None or outcome.life is None:
        return None

    def said(time_h: float | None, format: str) -> Text:
        return Formatted(time_h, format, longest_h) if time_h else phrase("front.not_found")

    tested = Step(phrase("steps.tested"), None, phrase("steps.not_stated"), "measured")
    if ran_h := run_lengths_h(outcome.study.table):
        oven_c = max(ran_h, key=ran_h.__getitem__)
        label = phrase("steps.tested_at", oven_c=oven_c)
        tested = Step(label, ran_h[oven_c], said(ran_h[oven_c], "elapsed"), "measured")
    life, lower = outcome.life, phrase("steps.lower", confidence=outcome.study.confidence)
    rows = [
        tested,
        Step(phrase("front.shown"), outcome.shown_h, said(outcome.shown_h, "floor"), "shown"),
        Step(lower, life.lower_h, said(life.lower_h, "floor"), "fitted"),
        Step(phrase("table.estimate"), life.estimate_h, said(life.estimate_h, "life"), "fitted"),
    ]
    return Steps(phrase("steps.caption", label=outcome.label), rows, outcome.study.required_h, longest_h)
