"""The form in which a buyer types its terms. The terms hold what the form shows, and nothing else."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from elastolife.plan.editing import as_yaml, pruned
from elastolife.plan.known import identity
from elastolife.plan.methods import ACCEPTANCE
from elastolife.plan.quantities import YEAR_H
from elastolife.plan.resolved import Plan, Property
from elastolife.plan.schema import FORMATS
from elastolife.problems import Place, Problem
from elastolife.web.form.limits import AMOUNTS, LIMITS, own_criterion, own_limit
from elastolife.web.uploads import Submission

FILE = "terms.yaml"
FAILURE = "failure"
"""The choice of limit for failure times, which need none."""

_MOST_PROPERTIES = 50
_PLAIN = (
    "service.temperature",
    *(f"test.{key}" for key in ("medium", "temperatures", "duration")),
    *(f"requirement.{key}" for key in ("life", "rule", "confidence", "percentile")),
)
"""Fields that are named like the plan's key, and hold its value."""


def rows_in(fields: Mapping[str, str]) -> list[str]:
    """The prefix of each property's fields."""
    return [f"p{row}" for row in range(_MOST_PROPERTIES) if fields.get(f"p{row}.name", "").strip()]


def fields_of(plans: Sequence[Plan]) -> dict[str, str]:
    """Every property that any of the plans judges, and each value on which all of them agree."""
    fields = _agreed([_plain_fields(plan) for plan in plans])
    by_name: dict[str, list[Property]] = {}
    for found in (each for plan in plans for each in plan.properties.values()):
        if found.criterion or found.kind == "lifetimes":
            by_name.setdefault(identity(found.name), []).append(found)
    for row, alike in enumerate([*by_name.values()][:_MOST_PROPERTIES]):
        own = {"name": alike[0].name, **_agreed([_property_fields(each) for each in alike])}
        fields |= {f"p{row}.{key}": text for key, text in own.items()}
    return fields


def _agreed(all_fields: Sequence[Mapping[str, str]]) -> dict[str, str]:
    first = all_fields[0] if all_fields else {}
    return {key: text for key, text in first.items() if all(each.get(key) == text for each in all_fields)}


def _plain_fields(plan: Plan) -> dict[str, str]:
    service, requirement = plan.spec.service, plan.spec.requirement
    years = (requirement.life or 0) / YEAR_H
    life = f"{years:g}" if round(years, 2) == years else f"{requirement.life:.10g} h"
    return {
        "service.temperature": "" if service.temperature is None else f"{service.temperature:g}",
        "test.medium": plan.spec.test.medium or "",
        "requirement.life": life if requirement.life else "",
        "requirement.rule": requirement.rule,
        "requirement.confidence": f"{100 * requirement.confidence:g}",
        "requirement.percentile": f"B{100 * requirement.percentile:g}",
    }


def _property_fields(found: Property) -> dict[str, str]:
    fields = {"method": found.spec.method or ""}
    if (criterion := found.criterion) is None:
        return fields | {"limit": FAILURE}
    unit = {"fraction": " %", "points": " points", "level": ""}[criterion.measure]
    keys = {-1: "decrease", 1: "increase"} if unit else {-1: "below", 1: "above"}
    written = {keys[sign]: f"{criterion.toward(sign).level:g}{unit}" for sign in criterion.signs}
    if unit and criterion.direction == "either" and criterion.rise is None:
        written = {"change": written["decrease"]}
    choice, amounts = own_limit(written) or ("", [])
    return fields | {"limit": choice, **dict(zip(AMOUNTS, amounts, strict=False))}


@dataclass(frozen=True)
class TermsForm:
    fields: Mapping[str, str]

    def _get(self, name: str) -> str:
        return self.fields.get(name, "").strip()

    def gaps(self) -> Iterator[Problem]:
        """What must be answered before there are terms. The place is the field."""
        rows = rows_in(self.fields)
        names = [identity(self._get(f"{row}.name")) for row in rows]
        if not rows:
            yield Problem("fill_in", Place(key="p0.name"))
        for row, name in zip(rows, names, strict=True):
            limit = self._get(f"{row}.limit")
            if names.count(name) > 1:
                yield Problem("name_twice", Place(key=f"{row}.name"))
            if limit not in (*LIMITS, FAILURE):
                yield Problem("choose_one", Place(key=f"{row}.limit"))
            for amount in AMOUNTS[: len(LIMITS.get(limit, ()))]:
                if not self._get(f"{row}.{amount}"):
                    yield Problem("fill_in", Place(key=f"{row}.{amount}"))
        gives_life = any(self._get(f"{row}.method") != ACCEPTANCE for row in rows)
        if gives_life and not self._get("service.temperature"):
            yield Problem("fill_in", Place(key="service.temperature"))

    def terms(self) -> Submission:
        tree: dict[str, Any] = {"format": str(FORMATS[-1])}
        for key in _PLAIN:
            section, _, name = key.partition(".")
            tree.setdefault(section, {})[name] = self._get(key)
        for section, name, unit in (("requirement", "life", "years"), ("test", "duration", "h")):
            tree[section][name] += f" {unit}" * tree[section][name][-1:].isdigit()
        tree["test"]["temperatures"] = [each.strip() for each in self._get("test.temperatures").split(",")]
        tree["properties"] = {self._get(f"{row}.name"): self._property(row) for row in rows_in(self.fields)}
        return Submission(FILE, {FILE: as_yaml(pruned(tree))})

    def _property(self, row: str) -> dict[str, Any]:
        if (limit := self._get(f"{row}.limit")) == FAILURE:
            return {"method": "life_distribution"}
        criterion = own_criterion(limit, [self._get(f"{row}.{amount}") for amount in AMOUNTS])
        return {"criterion": criterion, "method": self._get(f"{row}.method")}

    def field_of(self, problem: Problem) -> str:
        """The field beside which a fault of `terms()` is shown; `terms` if there is none."""
        key = (problem.place.key or "").partition("[")[0]
        for row in rows_in(self.fields):
            if key == (own := f"properties.{self._get(f'{row}.name')}") or key.startswith(f"{own}."):
                return f"{row}.{'amount' if key.startswith(f'{own}.criterion') else 'method'}"
        return key if key in _PLAIN else "terms"
