"""The `schedule` section: what is guessed and what is allowed, before a test is run."""

from typing import Annotated

from pydantic import AfterValidator, Field, WithJsonSchema

from elastolife.plan import fields
from elastolife.plan.fields import Celsius, Section, Text
from elastolife.plan.quantities import YEAR_H, BadValue

MOST_PARTS = 10_000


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
    """What `elastolife schedule` plans a test from. A report takes nothing from it.

    An ageing study needs the first five keys. A demonstration test needs none: give it `specimens` to learn
    the time, or `time_available` to learn the number of parts.
    """

    activation_energy: fields.Energy | None = None
    """A guess, from a like compound."""
    expected_life: fields.Duration | None = None
    """A guess of the true life in service, at the plan's percentile."""
    scatter: Scatter | None = None
    """A standard deviation: of readings, in % of the unaged value or in points; of times or rates, in %."""
    hottest_oven: Celsius | None = None
    """The hottest at which the material still ages as it does in service."""
    time_available: fields.Duration | None = None
    max_ovens: Annotated[fields.Count, _between(3, 8)] = 5
    """How many ovens can run at once; 5 if left out."""
    specimens: Annotated[fields.Count, _between(1, MOST_PARTS)] | None = None
    """At each withdrawal (in each oven, for lifetimes); chosen if left out."""
    properties: dict[Text, GuessSpec] = Field(default_factory=dict)
    """Other guesses for some of the plan's properties, by name."""


class AgeingScheduleSpec(ScheduleSpec):
    """The same section as an ageing study needs it."""

    activation_energy: fields.Energy
    expected_life: fields.Duration
    scatter: Scatter
    hottest_oven: Celsius
    time_available: Annotated[fields.Duration, AfterValidator(_test_length)]
    specimens: Annotated[fields.Count, _between(1, 100)] | None = None
