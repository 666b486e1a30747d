"""A property in words: its criterion, spelled out both ways, and the lines that describe its model."""

from collections.abc import Iterator
from typing import Any

from elastolife.assessment.outcome import Outcome
from elastolife.assessment.readings import initial_value
from elastolife.assessment.result import PropertyResult
from elastolife.assessment.study import Study
from elastolife.assessment.two_step import assumed
from elastolife.data.tables import Measurements
from elastolife.wording import Formatted, Text, phrase

_KJ_MOL_PER_EV = 96.48533


def _with_unit(value: float, study: Study[Any]) -> Text:
    return phrase("criterion.value", value=value, unit=study.unit) if study.unit else Formatted(value, "s")


def _worded(study: Study[Any], prefix: str) -> Text:
    criterion = study.limit
    return phrase(
        f"{prefix}.{criterion.measure}.{criterion.direction}",
        amount=criterion.amount,
        left=max(1 - criterion.amount, 0),
        risen=1 + criterion.amount,
        value=_with_unit(criterion.amount, study),
    )


def brief_criterion(study: Study[Any]) -> Text | None:
    return _worded(study, "criterion.brief") if study.criterion else None


def criterion_in_words(study: Study[Any], fitted_initial: float | None) -> Text:
    """With the values that the method worked from: the fitted initial value, where it fits one."""
    if study.criterion is None:
        return phrase("criterion.failure" if study.subject.kind == "lifetimes" else "criterion.none")
    words = _worded(study, "criterion")
    initial = initial_value(study) if isinstance(study.table, Measurements) else study.subject.initial
    initial = fitted_initial or initial
    if not initial or getattr(study.table, "scale", None) == "retained":
        return words
    if study.criterion.measure == "level":
        share = study.criterion.amount / initial
        return phrase(
            "criterion.with_share", criterion=words, share=share, initial=_with_unit(initial, study)
        )
    limits = [_with_unit(study.criterion.threshold(initial, sign), study) for sign in study.criterion.signs]
    return phrase("criterion.with_values", criterion=words, initial=_with_unit(initial, study), limits=limits)


def model_lines(outcome: Outcome, result: PropertyResult, index_h: float) -> Iterator[tuple[Text, Text]]:
    study, fit = outcome.study, outcome.fit
    yield phrase("summary.criterion"), criterion_in_words(study, fit.parameters.get("initial"))
    if limit := study.subject.limit:
        remark = phrase("criterion.short_test") if limit.short_test else ""
        values: dict[str, Any] = {
            "standard": study.subject.limit_standard,
            "basis": limit.basis,
            "remark": remark,
        }
        yield phrase("criterion.source"), phrase("criterion.from_standard", **values)
    if len(study.excluded):
        reasons = [spec.reason for spec in study.spec.exclude]
        yield phrase("chart.excluded"), phrase("summary.excluded", count=len(study.excluded), reasons=reasons)
    yield phrase("summary.method"), Formatted(outcome.method, "@method")
    if study.spec.assume:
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
        yield phrase("summary.thermal_index"), described
    if result.life and result.life.bounds:
        yield (
            phrase("summary.bounds"),
            phrase("summary.bounds_value", confidence=study.confidence, how=fit.bounds),
        )
    for index, (name, test) in enumerate(fit.tests.items()):
        described = phrase(
            "summary.test", name=name, statistic=test.statistic, df=test.df, p_value=test.p_value
        )
        yield "" if index else phrase("caption.tests"), described
