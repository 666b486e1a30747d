"""The choices of a property's limit, and the criterion that each stands for."""

from collections.abc import Mapping, Sequence
from functools import cache
from typing import Any

from elastolife.plan.criterion import Criterion
from elastolife.plan.known import known_property
from elastolife.plan.standards import Standard, built_in_standards
from elastolife.wording import Phrase, phrase

LIMITS: Mapping[str, Sequence[tuple[str, str]]] = {
    "decrease_share": [("decrease", "%")],
    "increase_share": [("increase", "%")],
    "change_share": [("change", "%")],
    "decrease_points": [("decrease", "points")],
    "increase_points": [("increase", "points")],
    "change_points": [("change", "points")],
    "below": [("below", "")],
    "above": [("above", "")],
    "outside": [("below", ""), ("above", "")],
    "either_share": [("decrease", "%"), ("increase", "%")],
    "either_points": [("decrease", "points"), ("increase", "points")],
}
"""For each of the limit's amounts: its key in the plan's criterion, and its unit."""

AMOUNTS = ("amount", "second_amount")
"""The fields that hold them."""
MONITOR = "monitor"
USUAL = "usual"
"""Follows the test's standard when that is changed."""
AS_WRITTEN = "as_written"
"""A criterion that the form has no choice for, such as a standard in a file of the user's."""

USUAL_STANDARD = "iso-11346"
_USUAL_FOR: Mapping[str, str | None] = {"hardness": "astm-d2000", "compression_set": None}
"""Properties for which a change of 50 % is no sensible limit to start from."""


@cache
def standards() -> Mapping[str, Standard]:
    return built_in_standards()


def usual_standard(name: str, test_standard: str) -> str | None:
    """The standard whose limit a property starts with: the test's own, if it has one for this property."""
    known, standard = known_property(name), standards().get(test_standard)
    limit = standard.limit_for(name) if standard else None
    is_general = standard is not None and limit is standard.criteria.get("any")
    if limit and (not is_general or (known and known.id not in _USUAL_FOR)):
        return test_standard
    return _USUAL_FOR.get(known.id, USUAL_STANDARD) if known else None


def acceptance_standard(name: str, test_standard: str) -> str | None:
    """The same for an acceptance test, which never starts with a limit for the end of life."""
    for id in (test_standard, "astm-d2000"):
        if id in standards() and (limit := standards()[id].limit_for(name)) and limit.short_test:
            return id
    return None


def standard_limits(name: str) -> dict[str, tuple[str, Phrase]]:
    """By standard: the choice and its label.

    The choice spells the limit out, so that it lapses when a new name would change what it means.
    """
    limits = {}
    for id, standard in standards().items():
        if limit := standard.limit_for(name):
            rule = Criterion.of(limit.criterion)
            brief = phrase(
                f"criterion.brief.{rule.measure}.{rule.direction}", amount=rule.amount, value=rule.amount
            )
            label = phrase("web.form.standard_limit", standard=standard.name, limit=brief)
            limits[id] = f"{id}:{rule.direction}:{rule.measure}:{rule.amount}", label
    return limits


def own_limit(criterion: Any) -> tuple[str, list[str]] | None:
    """The choice and the amounts that give a plan's `criterion`, if any do."""
    if not isinstance(criterion, dict) or not all(isinstance(each, str) for each in criterion.values()):
        return None
    for choice, parts in LIMITS.items():
        if {key for key, _ in parts} == {*criterion} and all(
            _is_in(criterion[key], unit) for key, unit in parts
        ):
            return choice, [_bare(criterion[key], unit) for key, unit in parts]
    return None


def own_criterion(choice: str, amounts: Sequence[str]) -> dict[str, str]:
    return {
        key: f"{_bare(amount, unit)} {unit}".strip()
        for (key, unit), amount in zip(LIMITS[choice], amounts, strict=False)
    }


def _is_in(amount: str, unit: str) -> bool:
    return amount.strip().endswith(unit)


def _bare(amount: str, unit: str) -> str:
    return amount.strip().removesuffix(unit).strip()
