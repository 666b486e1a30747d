"""What to ask a bidder for, where its data cannot answer the terms or leave a doubt."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from elastolife.assessment.assessed import Assessed
from elastolife.assessment.criterion_wording import brief_criterion
from elastolife.assessment.inputs import Inputs, is_same_duration
from elastolife.assessment.methods.acceptance.conditions import conditions
from elastolife.assessment.outcome import Outcome
from elastolife.comparison.limits import comes_to
from elastolife.comparison.terms.loading import Terms
from elastolife.plan.criterion import Criterion
from elastolife.plan.methods import ACCEPTANCE
from elastolife.plan.resolved import Property
from elastolife.plan.spelling import folded
from elastolife.problems import Problem
from elastolife.wording import Formatted, Phrase, Text, phrase

_SAME_K = 0.5
_BY_PROBLEM = {
    "method_for_other_data": "other_data",
    "option_for_other_data": "other_data",
    "option_of_other_method": "other_data",
    "percentile_needs_scatter": "other_data",
    "other_unit_than_plan": "other_unit",
    "no_such_level": "other_limit.levels",
    "needs_initial": "initial",
    "level_needs_initial": "initial",
    "retained_needs_initial": "initial",
}


@dataclass(frozen=True)
class Request:
    code: str
    property: str | None
    """Its name in the terms."""
    blocks: bool
    """Whether the bid has no figure on the terms until the request is met."""
    text: Phrase


class Unanswered(Exception):
    """The bidder's data cannot answer for one property."""

    def __init__(self, key: str, asked: Property, /, **values: Any) -> None:
        self.request = _request(key, asked, blocks=True, **values)

    @classmethod
    def through(cls, problem: Problem, asked: Property, kind: str) -> "Unanswered":
        """For data that the joint plan refuses."""
        place = problem.place
        where = [place.file, place.sheet] if place.line is None else []
        return cls(
            _BY_PROBLEM.get(problem.code, "unreadable"),
            asked,
            kind=kind,
            unit=problem.values.get("own"),
            wanted=asked.spec.unit,
            where=[each for each in where if each] or asked.label,
            fault=Phrase(f"problem.{problem.code}", problem.values),
        )


def _request(key: str, asked: Property | None, /, *, blocks: bool = False, **values: Any) -> Request:
    """Worded by the message `terms.request.<key>`. A key is a code, or `code.variant`."""
    text = phrase(f"terms.request.{key}", label=asked and asked.label, **values)
    return Request(key.partition(".")[0], asked.name if asked else None, blocks, text)


def check_meaning(inputs: Inputs, asked: Property, own: Outcome | None) -> None:
    """Data that read without a fault may still be the answer to another question."""
    found, table = inputs.plan.properties[asked.name], inputs.data[asked.name].table
    if own and found.kind in ("threshold_times", "lifetimes") and asked.criterion:
        levels, own_levels = getattr(table, "level", None), getattr(own.data.table, "level", None)
        # A row of a plan that gives no level is at the criterion's own, so it would move with the criterion.
        has_levels = levels is not None and own_levels is not None and bool((levels == own_levels).all())
        if not _times_serve(own, asked.criterion, has_levels=has_levels):
            limit = brief_criterion(own.study) or phrase("criterion.failure")
            raise Unanswered("other_limit.times", asked, limit=limit)
    # The reader itself holds a unit in the sheet against the terms.
    unit = own.study.spec.unit if own and not getattr(table, "unit", None) else None
    is_in_unit = asked.criterion and asked.criterion.measure != "fraction"
    if is_in_unit and unit and asked.spec.unit and folded(unit) != folded(asked.spec.unit):
        raise Unanswered("other_unit", asked, unit=unit, wanted=asked.spec.unit)


def _times_serve(own: Outcome, asked: Criterion, *, has_levels: bool) -> bool:
    """With a column of levels any amount may be asked for, but only in the measure that the levels are in."""
    theirs = own.study.criterion
    if theirs and has_levels:
        return theirs.measure == asked.measure and bool({*theirs.signs} & {*asked.signs})
    return comes_to(own, asked)


def _of_ageing(terms: Terms, assessed: Assessed, outcome: Outcome) -> Iterator[Request]:
    """An acceptance limit belongs to one ageing, so a result after another says nothing of it."""
    asked, found, tested = terms.plan.spec.test, outcome.study.subject, conditions(outcome.study)
    medium = assessed.plan.spec.test.medium or "air"
    fitting = [
        each
        for each in tested
        if (not asked.medium or folded(each.medium or medium) == folded(asked.medium))
        and (not asked.duration or is_same_duration(each.time_h, asked.duration))
    ]
    has_ovens = all(
        any(abs(each.temperature_c - c) <= _SAME_K for each in fitting) for c in asked.temperatures
    )
    given = [
        *dict.fromkeys(
            f"{each.time_h:g} h, {each.temperature_c:g} °C, {each.medium or medium}" for each in tested
        )
    ]
    if not fitting or not has_ovens:
        wanted = [Formatted(asked.duration, "hours")] if asked.duration else []
        wanted += [Formatted(c, "temp") for c in asked.temperatures] + [Formatted(asked.medium)] * bool(
            asked.medium
        )
        yield _request("other_ageing", found, blocks=True, wanted=wanted, given="; ".join(given) or None)
    elif not (asked.duration and asked.temperatures) and not terms.plan.spec.qualified:
        yield _request("ageing_not_fixed", found, given="; ".join(given))


def of_test(terms: Terms, assessed: Assessed) -> Iterator[Request]:
    """Where the test as a whole is not the one that the terms ask for."""
    asked, given = terms.plan.spec.test, assessed.plan.spec.test
    if asked.medium and folded(asked.medium) != folded(given.medium or "air"):
        medium: Text = given.medium or phrase("comparison.not_stated")
        yield _request("other_medium", None, blocks=True, medium=medium, wanted=asked.medium)
    for outcome in assessed.workings.outcomes.values():
        found, ovens_c = outcome.study.subject, outcome.data.table.ovens_c()
        lacking_c = [c for c in asked.temperatures if all(abs(c - oven_c) > _SAME_K for oven_c in ovens_c)]
        if outcome.method == ACCEPTANCE:
            yield from _of_ageing(terms, assessed, outcome)
        elif lacking_c and not outcome.is_monitored:
            yield _request("ovens", found, ovens_c=lacking_c)
        if found.kind in ("rates", "threshold_times"):
            yield _request("readings", found, kind=found.kind)
        for finding in (each for each in outcome.findings if each.severity == "blocking"):
            yield _request("finding", found, finding=finding.text)
    if cut := list(assessed.plan.bundle.received):
        yield _request("whole_file", None, files=Formatted(cut))
