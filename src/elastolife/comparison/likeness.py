"""How the vendors' tests differ. A difference keeps them from being ranked together; a warning does not."""

from collections.abc import Callable, Hashable, Iterator, Mapping, Sequence
from dataclasses import dataclass, fields, replace

import numpy as np

from elastolife.assessment.criterion_wording import brief_criterion
from elastolife.assessment.headline import service_in_words
from elastolife.assessment.methods.acceptance.conditions import Condition, conditions
from elastolife.assessment.methods.life_distribution.demonstration_exhibits import assumptions
from elastolife.assessment.methods.shared.two_step import assumed
from elastolife.assessment.outcome import Outcome
from elastolife.comparison.limits import held_alike
from elastolife.comparison.vendors import Vendor
from elastolife.models.assured.ovens import USUAL_SHARE
from elastolife.plan.methods import ACCEPTANCE
from elastolife.plan.spelling import folded
from elastolife.wording import Formatted, Text, phrase

Trait = tuple[Hashable, Text]
"""What must be equal, and how it is put to the reader."""

_NOT_STATED = phrase("comparison.not_stated")


@dataclass(frozen=True)
class Unlikeness:
    code: str
    traits: Mapping[Vendor, Trait]
    property: Outcome | None = None

    def groups(self) -> list[tuple[Text, list[Vendor]]]:
        """Each value, with the vendors that have it."""
        groups: dict[Hashable, tuple[Text, list[Vendor]]] = {}
        for vendor, (key, text) in self.traits.items():
            groups.setdefault(key, (text, []))[1].append(vendor)
        return list(groups.values())


def _service(vendor: Vendor) -> Trait:
    service, profile = vendor.spec.service, vendor.workings.inputs.profile
    stresses = frozenset((folded(name), level) for name, level in service.stresses.items())
    words = service_in_words(vendor.workings)
    if profile is None:
        return (None if service.temperature is None else round(service.temperature, 1), stresses), words
    temperature_c, index = np.unique(profile.temperature_c.round(1), return_inverse=True)
    steps = zip(temperature_c.tolist(), np.bincount(index, profile.share).round(5).tolist(), strict=True)
    words = phrase("comparison.profile", service=words, low_c=temperature_c[0], high_c=temperature_c[-1])
    return (tuple(step for step in steps if step[1]), stresses), words


def _criterion(outcome: Outcome) -> Trait:
    criterion, known = outcome.study.criterion, outcome.study.subject.known
    if criterion is None:
        return None, phrase("criterion.failure")
    # For what starts at zero, a rise of 50 points is the level 50.
    is_level = (
        criterion.measure == "points" and criterion.direction == "increase" and known and known.initial == 0
    )
    key = (
        criterion.direction,
        "level" if is_level else criterion.measure,
        f"{criterion.amount:.9g}",
        criterion.rise,
    )
    return key, brief_criterion(outcome.study) or ""


def _unit(outcome: Outcome) -> Trait | None:
    """Only where the criterion is in the property's unit, and that unit is known."""
    criterion, unit = outcome.study.criterion, outcome.study.unit
    return (folded(unit), unit) if criterion and criterion.measure != "fraction" and unit else None


def _equal(value: Hashable, format: str) -> Trait:
    key = f"{value:.9g}" if isinstance(value, float) else value
    return key, _NOT_STATED if value is None else Formatted(value, format)


def _is_assured(vendor: Vendor) -> bool:
    return vendor.spec.requirement.rule == "assured"


def _credited_energy(vendor: Vendor) -> Trait | None:
    credit = vendor.spec.requirement.credited_energy
    if not _is_assured(vendor):
        return None
    if credit is None or credit.measure == "share":
        return _equal(credit.amount if credit else USUAL_SHARE, "pct")
    return f"{credit.amount:.9g} kJ/mol", phrase("comparison.energy", kj_mol=credit.amount)


def _assumptions(outcome: Outcome) -> Trait | None:
    """A bolder assumption shows a longer life of the same parts.

    Under `rule: assured` an assumed acceleration counts whole, and a fitted one only in part.
    """
    assume = outcome.study.spec.assume
    if assume and assume.shape:
        return assume, assumptions(assume)
    if outcome.study.rule != "assured" or not outcome.study.subject.gives_life:
        return None
    return assume, assumed(assume)[1] if assume else phrase("comparison.nothing_assumed")


def _ageing(outcome: Outcome) -> Trait | None:
    """The conditions of an acceptance test, whatever its lots."""
    if outcome.method != ACCEPTANCE:
        return None
    found = {ageing_of(each): replace(each, lot="").label for each in conditions(outcome.study)}
    return frozenset(found), Formatted([*found.values()] or None)


def ageing_of(condition: Condition) -> Hashable:
    return folded(condition.medium or "air"), round(condition.temperature_c, 1), round(condition.time_h, 2)


def _typed(text: str | None) -> Trait:
    return folded(text), text or _NOT_STATED


OfVendor = Mapping[str, Callable[[Vendor], Trait | None]]
OfProperty = Mapping[str, Callable[[Outcome], Trait | None]]

_DIFFERENCES: OfVendor = {
    "property": lambda each: (
        frozenset(each.judged),
        Formatted([o.label for o in each.judged.values()] or None),
    ),
    "service": _service,
    "medium": lambda each: (folded(each.spec.test.medium or "air"), each.spec.test.medium or _NOT_STATED),
    "confidence": lambda each: _equal(each.spec.requirement.confidence, "pct"),
    "rule": lambda each: _equal(each.spec.requirement.rule, "@comparison.rule"),
    "credited_energy": _credited_energy,
    "index_time": lambda each: _equal(each.spec.thermal_index, "hours") if each.workings.indexed else None,
    "oven_error": lambda each: _equal(each.spec.test.oven_error, "kelvin") if _is_assured(each) else None,
}
_PROPERTY_DIFFERENCES: OfProperty = {
    "criterion": _criterion,
    "unit": _unit,
    "percentile": lambda each: _equal(each.study.percentile, "percentile"),
    "assumptions": _assumptions,
    "purpose": lambda each: _equal(
        "acceptance" if each.method == ACCEPTANCE else "life", "@comparison.purpose"
    ),
    "ageing": _ageing,
}
_WARNINGS: OfVendor = {
    "required_life": lambda each: _equal(each.spec.requirement.life, "duration"),
    "required_index": lambda each: _equal(each.spec.requirement.min_thermal_index, "temp"),
    "specimen": lambda each: _typed(each.spec.test.specimen),
    "medium_not_stated": lambda each: (not each.spec.test.medium, each.spec.test.medium or _NOT_STATED),
    "currency": lambda each: _typed(price.currency) if (price := each.spec.material.price) else None,
    "simulated": lambda each: _equal("simulated" if each.spec.test.simulated else "real", "@comparison.data"),
}
_PROPERTY_WARNINGS: OfProperty = {
    "method": lambda each: (each.method_in_words, each.method_in_words),
    "lots": lambda each: _equal(len(each.lots.alone) if each.lots else 1, ""),
    "bounds": lambda each: (
        _equal(each.study.spec.bounds, "id") if each.method == "life_distribution" else None
    ),
}


def differences(vendors: Sequence[Vendor]) -> list[Unlikeness]:
    return list(_unlike(vendors, _DIFFERENCES, _PROPERTY_DIFFERENCES))


def warnings(vendors: Sequence[Vendor]) -> list[Unlikeness]:
    return [*_same_data(vendors), *_unlike(vendors, _WARNINGS, _PROPERTY_WARNINGS)]


def by_property(vendors: Sequence[Vendor]) -> list[dict[Vendor, Outcome]]:
    """For each property that any vendor has, the vendors that have it."""
    keys = dict.fromkeys(key for vendor in vendors for key in vendor.judged)
    return [{vendor: vendor.judged[key] for vendor in vendors if key in vendor.judged} for key in keys]


def largest_alike(vendors: Sequence[Vendor]) -> list[Vendor]:
    """The largest group with no difference inside it; of equals, the first. Empty if none has two."""
    found = differences(vendors)
    groups: list[list[Vendor]] = []
    for vendor in vendors:
        fitting = (group for group in groups if not any(apart(found, vendor, other) for other in group))
        if group := next(fitting, None):
            group.append(vendor)
        else:
            groups.append([vendor])
    largest = max(groups, key=len)
    return largest if len(largest) > 1 else []


def apart(found: Sequence[Unlikeness], a: Vendor, b: Vendor) -> list[Unlikeness]:
    """Those of `found` that lie between two vendors."""
    both = (each for each in found if a in each.traits and b in each.traits)
    return [each for each in both if each.traits[a][0] != each.traits[b][0]]


def _unlike(vendors: Sequence[Vendor], of_vendor: OfVendor, of_property: OfProperty) -> Iterator[Unlikeness]:
    candidates = [
        Unlikeness(code, {vendor: trait for vendor in vendors if (trait := read(vendor))})
        for code, read in of_vendor.items()
    ]
    for outcomes in by_property(vendors):
        for code, read_property in of_property.items():
            traits = {vendor: trait for vendor, each in outcomes.items() if (trait := read_property(each))}
            if code == "criterion" and not vendors[0].limits_as_written and (alike := held_alike(outcomes)):
                traits |= dict.fromkeys(alike[1], traits[alike[0]])
            candidates.append(Unlikeness(code, traits, next(iter(outcomes.values()))))
    return (each for each in candidates if len(each.groups()) > 1)


def _same_data(vendors: Sequence[Vendor]) -> Iterator[Unlikeness]:
    """Plans that extend one contract can easily all read the same column."""
    for outcomes in by_property(vendors):
        sharing: dict[tuple[bytes, ...], list[Vendor]] = {}
        for vendor, outcome in outcomes.items():
            table = outcome.data.table
            columns = (getattr(table, column.name) for column in fields(table) if column.name != "row")
            content = tuple(each.tobytes() for each in columns if isinstance(each, np.ndarray))
            sharing.setdefault(content, []).append(vendor)
        for group in (group for group in sharing.values() if len(group) > 1):
            traits: dict[Vendor, Trait] = {
                each: (None, outcomes[each].data.table.reading.file) for each in group
            }
            yield Unlikeness("same_data", traits, outcomes[group[0]])
