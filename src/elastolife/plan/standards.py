"""Standards as data: failure criteria and rules for the design of a test."""

from collections.abc import Mapping
from functools import cache
from typing import Annotated, Self

from pydantic import Field, model_validator

from elastolife.plan import fields
from elastolife.plan.bundle import Collector
from elastolife.plan.document import parse
from elastolife.plan.fields import OneOf, Section, Text
from elastolife.plan.known import fold_name, known_property
from elastolife.plan.property_schema import Choice, CriterionSpec
from elastolife.plan.quantities import BadValue
from elastolife.plan.validation import validate
from elastolife.problems import InputError, Place, Problem, refusal, suggestion
from elastolife.resources import SPECS

Basis = Annotated[str, OneOf(("first_hand", "second_hand", "unconfirmed"))]
"""Whether a figure was read in the standard itself, in a source that quotes it, or in neither."""


class Limit(Section):
    """A failure criterion that a standard gives."""

    criterion: CriterionSpec
    basis: Basis
    source: Text | None = None
    short_test: fields.Flag = False
    """Whether it is an acceptance limit after one short oven test, not an end-of-life limit."""

    @model_validator(mode="after")
    def _stands_alone(self) -> Self:
        if self.criterion.standard:
            raise BadValue("exactly_one", keys=CriterionSpec.one_of[:-1])
        return self


class Rule(Choice):
    """A rule for the design of a test."""

    one_of = (
        "min_temperatures",
        "min_time_coolest",
        "min_time_hottest",
        "max_extrapolation",
        "min_r_squared",
        "index_time",
        "default_q10",
        "min_field_results",
    )

    min_temperatures: fields.Count | None = None
    min_time_coolest: fields.Duration | None = None
    min_time_hottest: fields.Duration | None = None
    max_extrapolation: fields.ActivationTemperature | None = None
    min_r_squared: fields.Number | None = None
    index_time: fields.Duration | None = None
    default_q10: fields.Q10 | None = None
    min_field_results: fields.Count | None = None
    basis: Basis

    @property
    def name(self) -> str:
        return next(key for key in self.one_of if getattr(self, key) is not None)

    @property
    def value(self) -> float:
        return float(getattr(self, self.name))


class Standard(Section):
    name: Text
    criteria: dict[Text, Limit] = Field(default_factory=dict)
    """By property, or under `any`."""
    rules: tuple[Rule, ...] = ()

    def limit_for(self, name: str) -> Limit | None:
        known = known_property(name)
        names = known.names if known else (fold_name(name),)
        own = (limit for key, limit in self.criteria.items() if fold_name(key) in names)
        return next(own, self.criteria.get("any"))


@cache
def standard_ids() -> tuple[str, ...]:
    return tuple(sorted(path.stem for path in (SPECS / "standards").glob("*.yaml")))


def built_in_standards() -> Mapping[str, Standard]:
    return {id: _parsed((SPECS / "standards" / f"{id}.yaml").read_bytes(), id) for id in standard_ids()}


def load_standard(written: str, place: Place, files: Collector) -> Standard:
    """The standard that a plan names by its id or by a file of its own."""
    if written.lower().endswith((".yaml", ".yml")):
        name = files.take(written, place)
    elif id := next((id for id in standard_ids() if fold_name(id) == fold_name(written)), None):
        name = files.take_built_in(f"standards/{id}.yaml")
    else:
        raise refusal("unknown_standard", place, value=written, hint=suggestion(written, standard_ids()))
    return _parsed(files.files[name], name)


def _parsed(content: bytes, name: str) -> Standard:
    problems: list[Problem] = []
    document = parse(content, name, problems)
    if problems:
        raise InputError(problems)
    return validate(Standard, document)
