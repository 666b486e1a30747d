"""Assesses a plan: works out every property, and gives the result that the JSON holds."""

import math
from collections.abc import Iterator
from dataclasses import asdict, dataclass, replace
from typing import Any

from elastolife.assessment import result
from elastolife.assessment.checks.screening import energy_kj_mol
from elastolife.assessment.exclusions import Exclusion
from elastolife.assessment.inputs import Inputs
from elastolife.assessment.lot_check.result import lot_check, lot_test
from elastolife.assessment.outcome import Outcome
from elastolife.assessment.result import Assessment
from elastolife.assessment.workings import Workings
from elastolife.models.exposure import temperature_for
from elastolife.plan.resolved import Plan
from elastolife.wording import Wording


@dataclass(frozen=True)
class Assessed:
    """What the later stages are handed: the result, and the plan, tables and fits behind it."""

    result: Assessment
    workings: Workings

    @classmethod
    def behind(cls, assessment: Assessment) -> "Assessed":
        """For a result that the public `elastolife.assess` gave."""
        if assessment._workings is None:
            raise TypeError("This assessment did not come from assess(), so it lacks its plan and data.")
        return cls(assessment, assessment._workings)

    @property
    def plan(self) -> Plan:
        return self.workings.plan

    def with_plan(self, plan: Plan) -> "Assessed":
        """The same result under a plan that differs in nothing that it was computed from."""
        return replace(self, workings=replace(self.workings, inputs=replace(self.workings.inputs, plan=plan)))


def assess(inputs: Inputs, language: str | None = None) -> Assessed:
    """Findings are worded in `language`, or else in the plan's."""
    workings, spec = Workings.of(inputs), inputs.plan.spec
    say = Wording(language or spec.language)
    governing, limiting = workings.governing, workings.limiting
    profile = inputs.profile
    assessment = Assessment(
        title=inputs.plan.title,
        verdict=workings.verdict,
        governing_property=governing.study.subject.name if governing else None,
        limiting_property=limiting.study.subject.name if limiting else None,
        shown_life_h=limiting.shown_h if limiting else None,
        replacement_interval_h=limiting.replacement_h if limiting else None,
        material=result.Material.model_validate(spec.material, from_attributes=True),
        service=result.ServiceResult(
            temperature_c=spec.service.temperature,
            mean_temperature_c=float(profile.temperature_c @ profile.share) if profile else None,
            stresses=spec.service.stresses,
        ),
        requirement=result.Requirement(
            life_h=spec.requirement.life,
            confidence=spec.requirement.confidence,
            rule=spec.requirement.rule,
            min_thermal_index_c=spec.requirement.min_thermal_index,
        ),
        properties={
            name: _property(outcome, spec.service.also_at, say) for name, outcome in workings.outcomes.items()
        },
        exclusions=tuple(map(_exclusion, workings.exclusions.each)),
        corrections=tuple(
            result.CorrectionResult(**{**dict(each), "cell": str(each.cell)}) for each in spec.corrections
        ),
        overrides=tuple(result.OverrideResult(**asdict(each)) for each in inputs.plan.document.overrides),
        lot_test=lot_test(workings),
        lot_check=lot_check(workings),
    )
    return Assessed(assessment, workings)


def _exclusion(exclusion: Exclusion) -> result.ExclusionResult:
    restored = exclusion.restored
    return result.ExclusionResult(
        property=exclusion.name,
        reason=exclusion.reason,
        rows=exclusion.rows,
        tried=restored is not None,
        verdict_without=restored.verdict if restored else None,
        shown_life_without_h=restored.shown_h if restored else None,
    )


def _finite(value: Any) -> Any:
    """Plain values, with None for what is not a finite number."""
    if isinstance(value, dict):
        return {key: _finite(item) for key, item in value.items()}
    if isinstance(value, list | tuple):
        return [_finite(item) for item in value]
    value = value.item() if hasattr(value, "item") else value
    return None if isinstance(value, float) and not math.isfinite(value) else value


def _property(outcome: Outcome, also_at: tuple[float, ...], say: Wording) -> result.PropertyResult:
    study, fit, life = outcome.study, outcome.fit, outcome.life
    has_equivalent = outcome.service.profile and (life or study.spec.assume) and fit.only_at_c is None
    tests = {**fit.tests, **({"lots": outcome.lots.test} if outcome.lots and outcome.lots.test else {})}
    fields = {
        "method": None if outcome.is_monitored else outcome.method,
        "verdict": outcome.verdict,
        "life": life
        and {
            **asdict(life),
            "percentile": say.format_field(study.percentile, "percentile"),
            "bounds": None if life.lower_h is None else fit.bounds,
        },
        "activation_energy_kj_mol": energy_kj_mol(fit) if fit.model or fit.lower_h else None,
        "equivalent_temperature_c": study.service_c if has_equivalent else None,
        "thermal_index_c": outcome.thermal_index_c,
        "thermal_index_lower_c": outcome.index.lower_c,
        "shown_life_h": outcome.shown_h,
        "replacement_interval_h": outcome.replacement_h,
        **(outcome.assured.as_fields() if outcome.assured else {}),
        "parameters": {**fit.parameters, **_sensitivity(outcome)},
        "tests": {name: asdict(test) for name, test in tests.items()},
        "by_temperature": list(_by_temperature(outcome)),
        "by_lot": list(_by_lot(outcome)),
        "also_at": list(_also_at(outcome, also_at)),
        "cross_checks": list(_cross_checks(outcome, say)),
        "field": list(_field(outcome)),
        "design_rules": [each.as_fields() for each in outcome.rules],
        "findings": [
            {"code": each.code, "severity": each.severity, "message": say.format_field(each.text)}
            for each in outcome.findings
        ],
        "data": _data(outcome),
    }
    return result.PropertyResult.model_validate(_finite(fields))


def _sensitivity(outcome: Outcome) -> dict[str, float | None]:
    """How the life answers to temperature in service."""
    model, service_c, cool = outcome.fit.model, outcome.study.service_c, outcome.cool_end.life
    if model is None or service_c is None or outcome.fit.only_at_c is not None:
        return {}
    life_h = model.estimate_h(service_c)
    halved_c = temperature_for(model.estimate_h, life_h / 2, service_c)
    return {
        "halving_interval_k": None if halved_c is None else halved_c - service_c,
        "ratio_10_k": life_h / model.estimate_h(service_c + 10),
        "cool_end_life_h": cool and cool.estimate_h,
    }


def _by_temperature(outcome: Outcome) -> Iterator[dict[str, float | None]]:
    model, life, required_h = outcome.fit.model, outcome.life, outcome.study.required_h
    for oven in outcome.fit.ovens:
        fitted_h = model.estimate_h(oven.temperature_c) if model else None
        factor = life.estimate_h / fitted_h if life and fitted_h else None
        yield {
            "temperature_c": oven.temperature_c,
            "time_h": oven.time_h or fitted_h,
            "fitted_h": fitted_h,
            "acceleration_factor": factor,
            "required_equivalent_h": required_h / factor if required_h and factor else None,
        }


def _by_lot(outcome: Outcome) -> Iterator[dict[str, Any]]:
    lots = outcome.lots
    for each in lots.alone if lots else ():
        assert lots is not None
        name, group = each.names[0], lots.group_of(each.names[0])
        yield {
            "lot": name,
            "estimate_h": each.life and each.life.estimate_h,
            "lower_h": each.lower_h,
            "pooled_with": [other for other in group.names if other != name],
            "shown_life_h": group.shown_h,
            "verdict": group.verdict,
            "decides": group is lots.deciding,
        }


def _also_at(outcome: Outcome, temperatures_c: tuple[float, ...]) -> Iterator[dict[str, float | None]]:
    model = outcome.fit.model
    for temperature_c in temperatures_c if outcome.study.service_c is not None else ():
        life = (
            model.life(temperature_c, outcome.study.confidence)
            if model and outcome.fit.holds_at(temperature_c)
            else None
        )
        yield {
            "temperature_c": temperature_c,
            "estimate_h": life and life.estimate_h,
            "lower_h": life and life.lower_h,
        }


def _cross_checks(outcome: Outcome, say: Wording) -> Iterator[dict[str, Any]]:
    for check in outcome.cross_checks:
        yield {
            "method": check.method,
            "curve": check.curve,
            "estimate_h": check.life and check.life.estimate_h,
            "lower_h": check.life and check.life.lower_h,
            "thermal_index_c": check.thermal_index_c,
            "reason": check.fault and say.format_field(check.fault.text),
        }


def _field(outcome: Outcome) -> Iterator[dict[str, Any]]:
    for index, spec in enumerate(outcome.study.spec.field):
        yield {
            "temperature_c": spec.temperature,
            "level": spec.level,
            "time_h": spec.time.time_h,
            "still_sound": spec.time.is_limit,
            "predicted_h": outcome.field[index].predicted_h if outcome.field else None,
        }


def _data(outcome: Outcome) -> dict[str, Any]:
    reading = outcome.data.table.reading
    headers: dict[str, list[str]] = {}
    for column in reading.columns:
        headers.setdefault(column.role, []).append(column.header)
    return {
        "file": reading.file,
        "sheet": reading.sheet,
        "encoding": reading.encoding,
        "columns": {role: ", ".join(names) for role, names in headers.items()},
        "rows_used": reading.rows_used,
        "rows_skipped": sum(len(skipped.rows) for skipped in reading.skipped),
        "missing_readings": reading.missing_readings,
        "excluded": len(outcome.study.excluded),
    }
