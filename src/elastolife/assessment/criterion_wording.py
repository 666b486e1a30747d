"""A property's failure criterion in words, briefly or with the values that it comes to."""

from typing import Any

from elastolife.assessment.readings import initial_value
from elastolife.assessment.study import Study
from elastolife.data.tables import Measurements
from elastolife.plan.criterion import Criterion
from elastolife.plan.methods import ACCEPTANCE
from elastolife.wording import Formatted, Text, phrase


def _with_unit(value: float, study: Study[Any]) -> Text:
    return phrase("criterion.value", value=value, unit=study.unit) if study.unit else Formatted(value, "s")


def _worded(study: Study[Any], prefix: str) -> Text:
    criterion = study.limit
    if criterion.rise is None:
        return _one_amount(criterion, study, prefix)
    fall, rise = (_one_amount(criterion.toward(sign), study, prefix) for sign in (-1, 1))
    return phrase(f"{prefix}.two_limits", fall=fall, rise=rise)


def _one_amount(criterion: Criterion, study: Study[Any], prefix: str) -> Text:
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
    if not initial or getattr(study.table, "scale", None) == "retained" or study.subject.method == ACCEPTANCE:
        return words
    if study.criterion.measure == "level":
        if study.criterion.rise is not None:
            return words
        share = study.criterion.amount / initial
        return phrase(
            "criterion.with_share", criterion=words, share=share, initial=_with_unit(initial, study)
        )
    limits = [_with_unit(study.criterion.threshold(initial, sign), study) for sign in study.criterion.signs]
    return phrase("criterion.with_values", criterion=words, initial=_with_unit(initial, study), limits=limits)
