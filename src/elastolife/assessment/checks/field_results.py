"""Real-time results, held against the prediction."""

from dataclasses import dataclass, replace
from typing import Any

from elastolife.assessment.findings import Finding, finding
from elastolife.assessment.methods import run
from elastolife.assessment.readings import ageing_sign
from elastolife.assessment.study import Fit, Study
from elastolife.data.tables import Measurements, ThresholdTimes
from elastolife.plan.property_schema import FieldSpec
from elastolife.problems import InputError, refusal
from elastolife.wording import Formatted, Text, phrase


@dataclass(frozen=True)
class FieldCheck:
    spec: FieldSpec
    predicted_h: float | None
    """The median life at the result's temperature and level."""
    finding: Finding

    @property
    def ratio(self) -> float | None:
        """Predicted over observed."""
        return self.predicted_h and self.predicted_h / self.spec.time.time_h


def check(method: str, study: Study[Any], fit: Fit) -> list[FieldCheck]:
    return [
        _check(spec, _median_fit(method, study, fit, index), study)
        for index, spec in enumerate(study.spec.field)
    ]


def observed(spec: FieldSpec) -> Text:
    time = Formatted(spec.time.time_h, "duration")
    return phrase("table.more_than", time=time) if spec.time.is_limit else time


def earliest_h(fit: Fit, temperature_c: float, confidence: float) -> float:
    """The shortest real-time result that agrees with a fit: its prediction bound, or else half its life."""
    assert fit.model is not None
    least_h = fit.single_lower_h(temperature_c, confidence) if fit.single_lower_h else None
    return fit.model.estimate_h(temperature_c) / 2 if least_h is None else least_h


def missed_bound_h(fit: Fit, temperature_c: float, time_h: float, study: Study[Any]) -> float | None:
    """For a fit with a bound and no estimate: the time that one part should outlast, if this one did not."""
    if fit.model is not None or fit.single_lower_h is None or not fit.holds_at(temperature_c):
        return None
    least_h = fit.single_lower_h(temperature_c, study.confidence)
    return least_h if least_h and time_h < least_h else None


def _median_fit(method: str, study: Study[Any], fit: Fit, index: int) -> Fit:
    """The fit that answers for one result: at its level of change, and at B50."""
    level, criterion = study.spec.field[index].level, study.criterion
    if criterion and criterion.rise is not None and isinstance(study.table, Measurements):
        criterion = criterion.toward(ageing_sign(study))
    if level is not None and isinstance(study.table, ThresholdTimes) and study.table.level is not None:
        # The result's level is one of the column's, whatever terms the criterion is in.
        criterion = replace(study.limit, measure="fraction").at_level(level)
    elif level is not None and (criterion is None or level != criterion.level):
        if criterion is None or study.subject.kind not in ("measurements", "rates"):
            raise refusal("field_level_without_levels", study.subject.place("field", index, "level"))
        criterion = criterion.at_level(level)
    elif study.percentile == 0.5:
        return fit
    try:
        return run(method, replace(study.as_refit(**fit.settled), criterion=criterion, percentile=0.5))
    except InputError:
        raise refusal(
            "field_level_unreachable", study.subject.place("field", index, "level"), level=level
        ) from None


def _check(spec: FieldSpec, fit: Fit, study: Study[Any]) -> FieldCheck:
    where = phrase(
        "field.at_level" if spec.level is not None else "field.at",
        temperature_c=spec.temperature,
        level=spec.level,
    )
    values: dict[str, Any] = {"where": where, "observed": observed(spec)}
    if not spec.time.is_limit and (least_h := missed_bound_h(fit, spec.temperature, spec.time.time_h, study)):
        return FieldCheck(
            spec, None, finding("field_contradiction.bound", "blocking", least_h=least_h, **values)
        )
    if fit.model is None or not fit.holds_at(spec.temperature):
        return FieldCheck(spec, None, finding("field_check.no_prediction", "note", **values))
    predicted_h, observed_h = fit.model.estimate_h(spec.temperature), spec.time.time_h
    ratio = predicted_h / observed_h
    values |= {"predicted_h": predicted_h, "ratio": ratio}
    if spec.time.is_limit:
        result = finding("field_check.still_sound", "warning" if ratio < 0.5 else "note", **values)
        return FieldCheck(spec, predicted_h, result)
    least_h = earliest_h(fit, spec.temperature, study.confidence)
    if observed_h < least_h:
        result = finding("field_contradiction", "blocking", least_h=least_h, **values)
    elif 0.5 <= ratio <= 2:
        result = finding("field_check.agrees", "note", **values)
    else:
        result = finding("field_check.differs", "warning", **values)
    return FieldCheck(spec, predicted_h, result)
