"""A standard's rules for the design of a test, each held against one property."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from operator import eq, ge, le

from elastolife.plan.standards import Rule


@dataclass(frozen=True, kw_only=True)
class Design:
    """The facts of a test that rules speak of. None where the test has no such figure."""

    temperatures: int
    coolest_h: float | None
    """The time to the criterion in the coolest oven."""
    hottest_h: float | None
    extrapolation_k: float | None
    index_h: float
    r_squared: float | None = None
    assumed_q10: float | None = None
    field_results: int = 0


@dataclass(frozen=True)
class _Kind:
    fact: str
    holds: Callable[[float, float], bool]
    format: str


KINDS: Mapping[str, _Kind] = {
    "min_temperatures": _Kind("temperatures", ge, ""),
    "min_time_coolest": _Kind("coolest_h", ge, "oven_time"),
    "min_time_hottest": _Kind("hottest_h", ge, "oven_time"),
    "max_extrapolation": _Kind("extrapolation_k", le, "kelvin"),
    "min_r_squared": _Kind("r_squared", ge, "f4"),
    "index_time": _Kind("index_h", eq, "hours"),
    "default_q10": _Kind("assumed_q10", le, ""),
    "min_field_results": _Kind("field_results", ge, ""),
}


@dataclass(frozen=True)
class RuleCheck:
    rule: Rule
    actual: float | None
    met: bool | None
    """None where the rule does not apply to the method, or there is no fit to hold it against."""

    def as_fields(self) -> dict[str, str | float | bool | None]:
        rule = self.rule
        return {
            "rule": rule.name,
            "required": rule.value,
            "actual": self.actual,
            "met": self.met,
            "basis": rule.basis,
        }


def check(rules: Sequence[Rule], design: Design) -> list[RuleCheck]:
    checks = []
    for rule in rules:
        kind = KINDS[rule.name]
        actual = getattr(design, kind.fact)
        checks.append(
            RuleCheck(rule, actual, None if actual is None else kind.holds(round(actual, 9), rule.value))
        )
    return checks
