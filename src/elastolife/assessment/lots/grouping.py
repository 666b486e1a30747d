"""Pools the lots that do not differ, and finds the lot or pool that decides."""

import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from functools import cache
from typing import TYPE_CHECKING, Any

from elastolife.assessment.findings import Finding, finding, gravest_first
from elastolife.assessment.lots.difference import lots_differ
from elastolife.assessment.lots.result import POOLING_LEVEL, LotGroup, Lots
from elastolife.assessment.lots.rows import confounded_with, lots_in, of_lots, with_borrowed_slope
from elastolife.assessment.study import Study
from elastolife.assessment.thermal_index import ThermalIndex
from elastolife.assessment.verdict import WORST_FIRST
from elastolife.models.regression import Test
from elastolife.problems import refusal
from elastolife.wording import phrase

if TYPE_CHECKING:
    from elastolife.assessment.outcome import Outcome

MOST_LOTS = 30

Names = tuple[str, ...]


def by_lot(study: Study[Any], judge: Callable[[Study[Any]], "Outcome"]) -> "Outcome":
    """The outcome of the deciding lots, which also tells of the others."""
    names, confounded = (
        tuple(lots_in(study.table)),
        confounded_with(study.table) if study.subject.gives_life else None,
    )
    if len(names) > MOST_LOTS and not confounded:
        raise refusal(
            "too_many_lots", study.subject.place(study.subject.kind), count=len(names), most=MOST_LOTS
        )

    @cache
    def outcome(lots: Names) -> "Outcome":
        part = study if len(lots) == len(names) else with_borrowed_slope(study, lots)
        return judge(replace(part, spec=part.spec.model_copy(update={"cross_checks": False})))

    @cache
    def difference(lots: Names) -> Test | None:
        return lots_differ(of_lots(study, lots)) if study.subject.gives_life and not confounded else None

    if confounded:
        groups = [names]
    else:
        shortest_first = sorted(names, key=lambda name: _estimate_h(outcome((name,))))
        groups = [tuple(sorted(each, key=names.index)) for each in _pools(shortest_first, names, difference)]
    worst = min(groups, key=lambda lots: _standing(outcome(lots)))
    decided = outcome(worst)
    if study.spec.cross_checks:
        decided = judge(replace(decided.study, spec=study.spec))
    alone = [_unjudged(study, name) if confounded else _group((name,), outcome((name,))) for name in names]
    judged = {lots: _group(lots, outcome(lots)) for lots in groups}
    lots = Lots(
        alone=alone,
        groups=[*judged.values()],
        deciding=judged[worst],
        test=difference(names),
        confounded_with=confounded,
    )
    others = {each: outcome(each) for each in groups if each != worst}
    own = [
        _named(each, worst) if each.severity == "blocking" and others else each for each in decided.findings
    ]
    findings = [*own, *_findings(lots), *_of_other_lots(decided, others)]
    return replace(_with_least(decided, [*others.values()]), lots=lots, findings=gravest_first(findings))


def _with_least(decided: "Outcome", others: Sequence["Outcome"]) -> "Outcome":
    """The lot with the worst verdict need not show the least, and what is shown must hold for every lot."""
    every = [decided, *others]
    least = min(every, key=lambda each: (each.assured.life_h or 0.0) if each.assured else 0.0)
    decided = replace(
        decided, shown_h=min(each.shown_h or 0.0 for each in every) or None, assured=least.assured
    )
    if decided.index.required_c is None or decided.index.stands_alone:
        return decided
    return replace(decided, index=min((each.index for each in every), key=_index_standing))


def _index_standing(index: ThermalIndex) -> tuple[float, float]:
    shown_c = None if index.required_c is None else index.shown_c
    return WORST_FIRST.index(index.verdict or "pass"), -math.inf if shown_c is None else shown_c


def _pools(
    shortest_first: Sequence[str], names: Names, difference: Callable[[Names], Test | None]
) -> Iterator[Names]:
    """Sets the longest-lived lot aside until the rest do not differ, then does so among those set aside."""
    while shortest_first:
        for count in range(len(shortest_first), 0, -1):
            pool = tuple(name for name in names if name in shortest_first[:count])
            if count == 1 or ((test := difference(pool)) and test.p_value > POOLING_LEVEL):
                break
        yield pool
        shortest_first = shortest_first[count:]


def _estimate_h(outcome: "Outcome") -> float:
    model, service_c = outcome.fit.model, outcome.study.service_c
    return model.estimate_h(service_c or 0.0) if model else math.inf


def _standing(outcome: "Outcome") -> tuple[float, ...]:
    """The lowest is the worst."""
    return (
        WORST_FIRST.index(outcome.verdict or "pass"),
        outcome.shown_h or 0.0,
        *_index_standing(outcome.index),
        _estimate_h(outcome),
    )


def _group(names: Names, outcome: "Outcome") -> LotGroup:
    return LotGroup(
        names=names,
        study=outcome.study,
        life=outcome.life,
        lower_h=outcome.life.lower_h if outcome.life else outcome.fit.lower_h,
        shown_h=outcome.shown_h,
        index_lower_c=None if outcome.index.required_c is None else outcome.index.lower_c,
        verdict=outcome.verdict,
    )


def _unjudged(study: Study[Any], name: str) -> LotGroup:
    return LotGroup(
        names=(name,),
        study=of_lots(study, [name]),
        life=None,
        lower_h=None,
        shown_h=None,
        index_lower_c=None,
        verdict=None,
    )


def _findings(lots: Lots) -> Iterator[Finding]:
    if lots.confounded_with:
        yield finding(f"lots_confounded.{lots.confounded_with}", "warning")
    elif len(lots.groups) > 1 and lots.test and lots.test.p_value < 0.05 and lots.deciding.lower_h:
        yield finding("lots_differ", "warning", p_value=lots.test.p_value, lots=lots.deciding.names)
    if borrowing := [name for each in lots.groups if each.study.all_lots is not None for name in each.names]:
        yield finding("lot_borrows_slope", "warning", lots=borrowing)


def _of_other_lots(decided: "Outcome", others: dict[Names, "Outcome"]) -> Iterator[Finding]:
    """A faulty reading, or a kind of warning that the deciding lots did not draw, is not lost."""
    said = {each.code for each in decided.findings}
    for lots, outcome in others.items():
        for each in outcome.findings:
            if each.severity != "note" and (each.code not in said or each.code == "outlier"):
                said.add(each.code)
                yield replace(_named(each, lots), severity="warning")


def _named(found: Finding, lots: Names) -> Finding:
    return replace(found, text=phrase("lots.finding", lots=lots, text=found.text))
