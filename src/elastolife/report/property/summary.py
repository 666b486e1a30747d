"""The labelled lines at the head of a property's section: its criterion, its method and its model."""

from collections.abc import Iterator
from typing import Any

from elastolife.assessment.criterion_wording import criterion_in_words
from elastolife.assessment.methods.shared.two_step import assumed
from elastolife.assessment.outcome import Outcome
from elastolife.assessment.result import PropertyResult
from elastolife.plan.methods import ACCEPTANCE
from elastolife.report.property import lots
from elastolife.report.property.assured import assured_lines
from elastolife.wording import Text, phrase

_KJ_MOL_PER_EV = 96.48533


def model_lines(outcome: Outcome, result: PropertyResult, index_h: float) -> Iterator[tuple[Text, Text]]:
    study, fit = outcome.study, outcome.fit
    yield phrase("summary.criterion"), criterion_in_words(study, fit.parameters.get("initial"))
    if limit := study.subject.limit:
        remark = phrase("criterion.short_test") if limit.short_test and outcome.method != ACCEPTANCE else ""
        values: dict[str, Any] = {
            "standard": study.subject.limit_standard,
            "basis": limit.basis,
            "remark": remark,
        }
        yield phrase("criterion.source"), phrase("criterion.from_standard", **values)
    if len(study.excluded):
        reasons = [spec.reason for spec in study.spec.exclude]
        yield phrase("chart.excluded"), phrase("summary.excluded", count=len(study.excluded), reasons=reasons)
    yield phrase("summary.method"), outcome.method_in_words
    if outcome.lots:
        yield phrase("lots.label"), lots.in_words(outcome.lots)
    if study.spec.assume and study.spec.assume.has_acceleration:
        yield phrase("summary.assumed"), assumed(study.spec.assume)[1]
    yield from ((label, text) for label, text in fit.summary if getattr(text, "value", text) is not None)
    if energy := result.activation_energy_kj_mol:
        described = phrase(
            "summary.energy_value", kj_mol=energy, ev=energy / _KJ_MOL_PER_EV, slope_k=fit.slope_k
        )
        yield phrase("summary.energy"), described
    if halving_k := result.parameters.get("halving_interval_k"):
        described = phrase(
            "summary.sensitivity_value", halving_k=halving_k, ratio=result.parameters["ratio_10_k"]
        )
        yield phrase("summary.sensitivity"), described
    if result.equivalent_temperature_c is not None:
        values = {"equivalent_c": result.equivalent_temperature_c, "mean_c": outcome.service.mean_c}
        yield phrase("summary.equivalent"), phrase("summary.equivalent_value", **values)
    if result.thermal_index_c is not None:
        described = phrase("summary.thermal_index_value", index_c=result.thermal_index_c, index_h=index_h)
        if result.thermal_index_lower_c is not None:
            described = phrase("index.with_lower", index=described, lower_c=result.thermal_index_lower_c)
        yield phrase("summary.thermal_index"), described
    if result.life and result.life.bounds:
        yield (
            phrase("summary.bounds"),
            phrase("summary.bounds_value", confidence=study.confidence, how=fit.bounds),
        )
    yield from assured_lines(outcome.assured)
    for index, (name, test) in enumerate(fit.tests.items()):
        described = phrase(
            "summary.test", name=name, statistic=test.statistic, df=test.df, p_value=test.p_value
        )
        yield "" if index else phrase("caption.tests"), described
