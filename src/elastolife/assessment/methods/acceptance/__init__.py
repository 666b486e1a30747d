"""`acceptance`: the change of the medians after one ageing, held against the limits. It shows no life."""

from collections.abc import Iterator
from dataclasses import astuple
from typing import Any

from elastolife.assessment.findings import Finding, finding
from elastolife.assessment.methods.acceptance import exhibits
from elastolife.assessment.methods.acceptance.conditions import Condition, conditions, deciding
from elastolife.assessment.study import Fit, Study
from elastolife.data.tables import Measurements
from elastolife.models.median_change import Estimate

_LEAST_SPECIMENS = 3


def fit(study: Study[Measurements]) -> Fit:
    if not (found := conditions(study)):
        return Fit(
            findings=[finding("not_estimable.nothing_aged", "blocking")], ruling=("inconclusive", None)
        )
    worst = deciding(found)
    return Fit(
        parameters={**_figures(worst), "conditions": [_as_json(each) for each in found]},
        findings=list(_findings(study, found)),
        ruling=(worst.verdict, None),
        exhibits=lambda: [exhibits.chart(study, found), *exhibits.tables([(study, found)])],
    )


def _findings(study: Study[Measurements], found: list[Condition]) -> Iterator[Finding]:
    if (limit := study.subject.limit) and not limit.short_test:
        yield finding("end_of_life_limit", "warning", standard=study.subject.limit_standard)
    for each in found:
        if each.is_borderline:
            values = {"condition": each.label, "range": exhibits.bounds_in_words(each)}
            yield finding(f"limit_within_uncertainty.{each.verdict}", "warning", **values)
    counts = [
        median.count for each in found for median in (each.aged, each.unaged) if median and median.count
    ]
    if min(counts) < _LEAST_SPECIMENS:
        yield finding(f"few_specimens.{'one' if min(counts) == 1 else 'two'}", "warning")


def _ends(name: str, estimate: Estimate | None) -> dict[str, float | None]:
    values = astuple(estimate) if estimate else (None, None, None)
    return dict(zip((name, f"{name}_lower", f"{name}_upper"), values, strict=True))


def _figures(condition: Condition) -> dict[str, Any]:
    return {
        "unaged_median": condition.unaged and condition.unaged.value,
        "aged_median": condition.aged.value,
        **_ends("change", condition.change),
        **_ends("change_fraction", condition.change_fraction),
    }


def _as_json(condition: Condition) -> dict[str, Any]:
    return {
        "lot": condition.lot or None,
        "medium": condition.medium or None,
        "temperature_c": condition.temperature_c,
        "time_h": condition.time_h,
        "unaged_specimens": len(condition.unaged_readings),
        "aged_specimens": len(condition.aged_readings),
        **_figures(condition),
        "verdict": condition.verdict,
    }
