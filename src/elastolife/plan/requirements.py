"""Whether a plan's service conditions and requirement suit its properties."""

from collections.abc import Iterator, Sequence

from elastolife.plan.document import Node
from elastolife.plan.methods import ACCEPTANCE, MONITORING
from elastolife.plan.resolved import Property
from elastolife.plan.schema import PlanSpec
from elastolife.problems import Problem


def service_faults(spec: PlanSpec, properties: Sequence[Property], document: Node) -> Iterator[Problem]:
    service = spec.service
    stresses = {stress for found in properties for stress in found.spec.stresses}
    given = (service.temperature is not None) + (service.profile is not None)
    is_needed = "temperature" in stresses and _needs_service(spec, properties)
    if is_needed and document.plain().get("service") is None:
        yield Problem("missing_key", document.place(), {"key": "service"})
    elif given > 1 or (is_needed and not given):
        yield Problem("exactly_one", document.place("service"), {"keys": ("temperature", "profile")})
    for stress in sorted(stresses - {"temperature", *service.stresses}):
        yield Problem("stress_without_level", document.place("service", "stresses"), {"stress": stress})
    if not 0 <= (level := service.stresses.get("humidity", 0.0)) <= 100:
        yield Problem(
            "impossible_humidity", document.place("service", "stresses", "humidity"), {"level": level}
        )
    if len(properties) == len(spec.properties):
        for stress in sorted({*service.stresses} - (stresses - {"temperature"})):
            yield Problem("unused_stress", document.place("service", "stresses", stress), {"stress": stress})


def requirement_faults(spec: PlanSpec, properties: Sequence[Property], document: Node) -> Iterator[Problem]:
    """A requirement that no property can answer would otherwise pass unexamined."""
    if len(properties) < len(spec.properties):
        return
    if spec.requirement.life and _only_acceptance(properties):
        yield Problem("acceptance_shows_no_life", document.place("requirement", "life"), {"key": "life"})
    if spec.qualified and all(found.method != ACCEPTANCE for found in properties):
        yield Problem("qualified_without_acceptance", document.place("qualified"))
    if spec.requirement.min_thermal_index is not None and not any(found.gives_life for found in properties):
        yield Problem("index_without_life", document.place("requirement", "min_thermal_index"))


def _only_acceptance(properties: Sequence[Property]) -> bool:
    return {found.method for found in properties} - {MONITORING} == {ACCEPTANCE}


def _needs_service(spec: PlanSpec, properties: Sequence[Property]) -> bool:
    if spec.requirement.min_thermal_index is None or spec.requirement.life:
        return not _only_acceptance(properties)
    return not all(found.gives_life or found.method in (ACCEPTANCE, MONITORING) for found in properties)
