"""The `schedule` section: what is guessed and what is allowed, before a test is run."""

from typing import Annotated

from pydantic import AfterValidator, Field, WithJsonSchema

from elastolife.plan import fields
from elastolife.plan.fields import Celsius, Section, Text
from elastolife.plan.quantities import YEAR_H, BadValue


def _between(least: int, most: int) -> AfterValidator:
    def check(count: int) -> int:
        if not least <= count <= most:
            raise BadValue("count_out_of_range", value=count, least=least, most=most)
        return count

    return AfterValidator(check)


def _test_length(time_h: float) -> float:
    if not 24 <= time_h <= 50 * YEAR_H:
        raise BadValue("time_available_out_of_range")
    return time_h


Scatter = Annotated[fields.ChangeBy, WithJsonSchema({"type": "string", "examples": ["5 %", "2 points"]})]


class GuessSpec(Section):
    """Guesses for one property, in place of the schedule's own."""

    activation_energy: fields.Energy | None = None
    expected_life: fields.Duration | None = None
    scatter: Scatter | None = None


class ScheduleSpec(Section):
    """What `elastolife schedule` plans a test from. A report takes nothing from it."""

    activation_energy: fields.Energy
    """A guess, from a like compound."""
    expected_life: fields.Duration
    """A guess of the true life in service, at the plan's percentile."""
    scatter: Scatter
    """A standard deviation: of readings, in % of the unaged value or in points; of times or rates, in %."""
    hottest_oven: Celsius
    """The hottest at which the material still ages as it does in service."""
    time_available: Annotated[fields.Duration, AfterValidator(_test_length)]
    max_ovens: Annotated[fields.Count, _between(3, 8)] = 5
    """How many ovens can run at once; 5 if left out."""
    specimens: Annotated[fields.Count, _between(1, 100)] | None = None
    """At each withdrawal (in each oven, for lifetimes); chosen if left out."""
    properties: dict[Text, GuessSpec] = Field(default_factory=dict)
    """Other guesses for some of the plan's properties, by name."""
