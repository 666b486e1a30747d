"""The keys of one property of a plan: its criterion, its data and its model."""

from collections.abc import Callable, Sequence
from typing import TYPE_CHECKING, Annotated, Any, ClassVar, Self

from pydantic import BeforeValidator, Field, GetCoreSchemaHandler, GetJsonSchemaHandler, model_validator
from pydantic_core import core_schema

from elastolife.plan import fields
from elastolife.plan.corrections import ColumnLetter
from elastolife.plan.fields import Celsius, OneOf, Section, Text
from elastolife.plan.methods import METHODS
from elastolife.plan.quantities import BadValue

MODEL_KEYS = ("curve", "path", "distribution", "stresses")
"""Keys whose words are checked against tables that a later stage holds."""

Choices = Callable[[str], Sequence[str]]
"""Gives the words for one of `MODEL_KEYS`."""


class Shorthand:
    """Lets a section be written as the value of one of its keys: `a.csv` for `{file: a.csv}`."""

    def __init__(self, *, text: str, rows: str | None = None) -> None:
        self._keys: dict[type, str | None] = {str: text, list: rows}

    def _expand(self, value: Any) -> Any:
        is_texts = isinstance(value, list) and value and all(isinstance(each, str) for each in value)
        key = self._keys.get(str if is_texts and self._keys[list] else type(value))
        return {key: value} if key else value

    def __get_pydantic_core_schema__(self, source: Any, handler: GetCoreSchemaHandler) -> Any:
        return core_schema.no_info_before_validator_function(self._expand, handler(source))

    def __get_pydantic_json_schema__(self, schema: Any, handler: GetJsonSchemaHandler) -> dict[str, Any]:
        rows = [{"type": "array", "items": {"type": ["object", "string"]}}] if self._keys[list] else []
        return {"anyOf": [{"type": "string"}, *rows, handler(schema)]}


class Choice(Section):
    """A section of which exactly one key is given."""

    one_of: ClassVar[tuple[str, ...]]

    @model_validator(mode="after")
    def _exactly_one(self) -> Self:
        if sum(getattr(self, key) is not None for key in self.one_of) != 1:
            raise BadValue("exactly_one", keys=self.one_of)
        return self


class CriterionSpec(Section):
    """When the material counts as failed. Give one key, a limit for each side, or the id of a standard."""

    one_of: ClassVar = ("decrease", "increase", "change", "below", "above", "standard")

    decrease: fields.ChangeBy | None = None
    """By a share of the initial value (30 %) or by points of the property's unit (8 points)."""
    increase: fields.ChangeBy | None = None
    change: fields.ChangeBy | None = None
    """Either way."""
    below: fields.Level | None = None
    """A level in the property's unit."""
    above: fields.Level | None = None
    standard: Text | None = None

    @model_validator(mode="after")
    def _one_limit_a_side(self) -> Self:
        given = [key for key in self.one_of if getattr(self, key) is not None]
        if self.below is not None and self.above is not None and len(given) == 2:
            if self.below >= self.above:
                raise BadValue("limits_overlap", below=self.below, above=self.above)
        elif self.decrease and self.increase and len(given) == 2:
            if self.decrease.measure != self.increase.measure:
                raise BadValue("limits_unlike")
        elif given in (["decrease", "above"], ["increase", "below"]):
            raise BadValue("limits_unlike")
        elif len(given) != 1:
            raise BadValue("exactly_one", keys=self.one_of)
        return self


class OneOrSeveral:
    """Marks a field of texts that may be written as one text, without the brackets."""

    def __get_pydantic_core_schema__(self, source: Any, handler: GetCoreSchemaHandler) -> Any:
        return core_schema.no_info_wrap_validator_function(self._validate, handler(source))

    @staticmethod
    def _validate(value: Any, as_list: Callable[[Any], tuple[str, ...]]) -> str | tuple[str, ...]:
        return as_list(value) if isinstance(value, list | tuple) else fields.text(value)

    def __get_pydantic_json_schema__(self, schema: Any, handler: GetJsonSchemaHandler) -> dict[str, Any]:
        several = handler(schema)
        return {"anyOf": [several["items"], several]}


if TYPE_CHECKING:
    Names = str | tuple[str, ...]
else:
    Names = Annotated[tuple[Text, ...], Field(min_length=1, max_length=200), OneOrSeveral()]


def _listed(names: str | tuple[str, ...] | None) -> tuple[str, ...]:
    return (names,) if isinstance(names, str) and names else tuple(names or ())


class SourceSpec(Choice):
    """Where the data are and how to read them."""

    one_of = ("file", "rows")

    file: Names | None = None
    """One file, or a list of files that hold different ovens or withdrawals."""
    rows: tuple[dict[Text, Text | None], ...] | None = None
    sheet: Names | None = None
    """One sheet or a list; if left out, those that hold the property's different conditions."""
    encoding: Text | None = None
    columns: dict[Text, Text] = Field(default_factory=dict)
    """The header of the column that plays each role, such as {value: FKM-1}."""
    where: dict[Text, Text] = Field(default_factory=dict)
    """Keep only the rows with these values, such as {vendor: A}."""
    ignore: Annotated[
        tuple[Text, ...], BeforeValidator(lambda one: [one] if isinstance(one, str) else one)
    ] = ()
    """Columns or sheets that do not matter. The report names them."""
    units: dict[Text, Text] = Field(default_factory=dict)
    """The unit of each role whose header gives none, such as {time: months}."""
    overrule_units: fields.Flag = False
    """Lets `units` hold against a header that gives another unit. The report warns of it."""
    status_codes: dict[Annotated[str, OneOf(("failed", "censored"))], Text] = Field(default_factory=dict)
    """What the status column holds, such as {failed: 1, censored: 0}."""
    all_failed: fields.Flag = False
    """For lifetimes with no status column: every row is a failure."""
    decimal: Annotated[str, OneOf(("point", "comma"))] | None = None
    """The decimal mark, where the numbers could be read either way."""
    dates: Annotated[str, OneOf(("day_first", "month_first", "year_first"))] | None = None
    """The order of day and month in dates, where it could be either way."""

    @property
    def files(self) -> tuple[str, ...]:
        return _listed(self.file)

    @property
    def sheets(self) -> tuple[str, ...]:
        return _listed(self.sheet)


SourceField = Annotated[SourceSpec, Shorthand(text="file", rows="rows")]


class ExclusionSpec(Section):
    """Rows to leave out of the fit: those that match every key given."""

    temperature: fields.Oven | None = None
    time: fields.Hours | None = None
    specimen: Text | None = None
    row: fields.Count | None = None
    """The row number in the sheet, or the position in a list of rows."""
    column: ColumnLetter | None = None
    """With `row`: one reading, where the row holds several."""
    sheet: Text | None = None
    file: Text | None = None
    """With `row`, as is `sheet`: which of those that are read together."""
    reason: Text
    """Printed in the report."""

    @model_validator(mode="after")
    def _names_rows(self) -> Self:
        if all(key is None for key in (self.temperature, self.time, self.specimen, self.row)):
            raise BadValue("exclusion_of_nothing")
        return self


class AssumptionSpec(Section):
    """What is given and not fitted: an acceleration in one of three ways, a Weibull shape, or both."""

    accelerations: ClassVar = ("activation_energy", "activation_temperature", "q10")

    activation_energy: fields.Energy | None = None
    activation_temperature: fields.ActivationTemperature | None = None
    q10: fields.Q10 | None = None
    shape: fields.Shape | None = None
    """Makes a test of lifetimes a demonstration test, which needs no failures."""

    @property
    def has_acceleration(self) -> bool:
        return any(getattr(self, key) is not None for key in self.accelerations)

    @model_validator(mode="after")
    def _one_acceleration(self) -> Self:
        given = sum(getattr(self, key) is not None for key in self.accelerations)
        if given > 1 or not (given or self.shape):
            raise BadValue("exactly_one", keys=self.accelerations)
        return self


class FieldSpec(Section):
    """A real-time result to hold against the prediction."""

    temperature: Celsius
    time: fields.ObservedTime
    """Write >6 years for a part that is still sound."""
    level: fields.Level | None = None
    """The level of change reached, if not the criterion's."""


class PropertySpec(Section):
    """One measured property. Give exactly one of rates, threshold_times, lifetimes and measurements."""

    label: Text | None = None
    unit: Text | None = None
    criterion: Annotated[CriterionSpec, Shorthand(text="standard")] | None = None
    initial: fields.Level | None = None
    """The unaged value, where the data hold none."""
    percentile: fields.Percentile | None = None

    rates: SourceField | None = None
    """Columns: temperature, rate."""
    threshold_times: SourceField | None = None
    """Columns: temperature, time, optional level."""
    lifetimes: SourceField | None = None
    """Columns: the stresses; time and status, or start and end; optional count."""
    measurements: SourceField | None = None
    """Columns: temperature, time, value, optional specimen."""

    method: Annotated[str, OneOf(tuple(METHODS))] | None = None
    curve: fields.Word = "auto"
    path: fields.Word = "auto"
    random_effect: Annotated[str, OneOf(("auto", "withdrawal", "specimen", "none"))] = "auto"
    shift: Annotated[str, OneOf(("arrhenius", "wlf"))] = "arrhenius"
    distribution: fields.Word = "auto"
    bounds: Annotated[str, OneOf(("calibrated", "likelihood_ratio", "wald"))] = "calibrated"
    stresses: Annotated[dict[Text, fields.Word], Field(min_length=1, max_length=2)] = Field(
        default_factory=lambda: {"temperature": "arrhenius"}
    )
    """The law of each stress; {temperature: arrhenius} if left out."""
    assume: AssumptionSpec | None = None
    cross_checks: fields.Flag = True
    """Whether the other methods that suit the data are run beside this one."""

    exclude: tuple[ExclusionSpec, ...] = ()
    field: Annotated[tuple[FieldSpec, ...], Field(max_length=50)] = ()
