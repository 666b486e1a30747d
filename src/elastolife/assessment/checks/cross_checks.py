"""Every other method that suits the readings, run beside the plan's own. None of them decides."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Any

from elastolife.assessment.checks.screening import energy_kj_mol
from elastolife.assessment.findings import Finding, finding
from elastolife.assessment.methods import run
from elastolife.assessment.service import Service
from elastolife.assessment.study import Fit, Study
from elastolife.data.tables import Measurements
from elastolife.models.exposure import temperature_for
from elastolife.models.life import Bounded
from elastolife.plan.methods import METHODS, OPTIONS, methods_for
from elastolife.plan.property_schema import PropertySpec
from elastolife.problems import InputError
from elastolife.wording import Formatted, Text, phrase

_CURVES = ("auto", "polynomial")
"""The ISO 11346 and the UL 746B procedure."""


@dataclass(frozen=True)
class CrossCheck:
    method: str
    curve: str | None
    life: Bounded | None = None
    """The median life, which every method can give."""
    energy_kj_mol: float | None = None
    thermal_index_c: float | None = None
    fault: Finding | None = None
    """Why there is no life, or why the life is not sound."""

    @property
    def label(self) -> Text:
        method = Formatted(self.method, "@method")
        return phrase("cross_check.with_curve", method=method, curve=self.curve) if self.curve else method


def thermal_index_c(fit: Fit, index_h: float) -> float | None:
    if fit.model is None or not fit.ovens or fit.only_at_c is not None:
        return None
    return temperature_for(fit.model.estimate_h, index_h, fit.ovens[0].temperature_c)


def summarise(method: str, study: Study[Any], fit: Fit, service: Service, index_h: float) -> CrossCheck:
    return CrossCheck(
        method,
        study.spec.curve if method == "arrhenius" else None,
        service.life(fit.model, study.confidence) if fit.model else None,
        energy_kj_mol(fit),
        thermal_index_c(fit, index_h),
        next((each for each in fit.findings if each.severity == "blocking"), None),
    )


def others(method: str, study: Study[Any], service: Service, index_h: float) -> Iterator[CrossCheck]:
    defaults = {key: PropertySpec.model_fields[key].get_default(call_default_factory=True) for key in OPTIONS}
    for other in (name for name in methods_for(study.subject.kind) if METHODS[name].gives_life):
        for curve in _CURVES if other == "arrhenius" else ("auto",):
            if (other, curve) != (method, study.spec.curve):
                refit = replace(study.as_refit(**{**defaults, "curve": curve}), percentile=0.5)
                yield _attempt(other, refit, service, index_h)


def _attempt(method: str, study: Study[Any], service: Service, index_h: float) -> CrossCheck:
    try:
        return summarise(method, study, run(method, study), service, index_h)
    except InputError as error:
        problem = error.problems[0]
        fault = finding(
            "not_estimable.input", "blocking", reason=phrase(f"problem.{problem.code}", **problem.values)
        )
    except (ArithmeticError, ValueError):
        # Numerical trouble in a method that the plan did not ask for must not cost the user the report.
        fault = finding("not_estimable.numerical", "blocking")
    return summarise(method, study, Fit(findings=[fault]), service, index_h)


def disagreement(own: CrossCheck, checks: Sequence[CrossCheck]) -> Iterator[Finding]:
    """A sound cross-check that gives under a third of the plan's own median life."""
    sound = [(check.life.estimate_h, check.label) for check in checks if check.life and not check.fault]
    if own.life and sound:
        shortest_h, label = min(sound, key=lambda each: each[0])
        if shortest_h < own.life.estimate_h / 3:
            yield finding(
                "methods_disagree", "warning", method=label, other_h=shortest_h, life_h=own.life.estimate_h
            )


def beside(
    study: Study[Any], seen: Study[Any], fit: Fit, service: Service, index_h: float
) -> tuple[CrossCheck | None, list[CrossCheck]]:
    """The plan's own method at B50, and the others, which take the readings as `seen` in service."""
    method = study.subject.method
    if not (isinstance(study.table, Measurements) and study.spec.cross_checks and study.subject.gives_life):
        return None, []
    if fit.only_at_c is not None or fit.assured or (study.table.stresses and fit.at_service_level is None):
        return None, []
    if study.percentile != 0.5 and fit.model:
        fit = run(method, replace(study.as_refit(), percentile=0.5))
    median = summarise(method, study, fit, service, index_h)
    return median, list(others(method, seen, service, index_h))
