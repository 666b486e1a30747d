"""The sections of a plan. Attribute docstrings become the JSON Schema's descriptions."""

from collections.abc import Callable
from typing import Annotated, Any

from pydantic import BeforeValidator, Field, WithJsonSchema, WrapValidator, model_validator

from elastolife.plan import fields
from elastolife.plan.corrections import MOST_CORRECTIONS, CorrectionSpec
from elastolife.plan.fields import Celsius, Date, OneOf, Section, Text
from elastolife.plan.property_schema import PropertySpec, SourceField
from elastolife.plan.quantities import BadValue, may_be_kelvin
from elastolife.plan.schedule_schema import ScheduleSpec
from elastolife.wording import languages

FORMATS = (1, 2)
RULES = ("assured", "lower_bound", "estimate")


def _format(value: str) -> int:
    if value not in map(str, FORMATS):
        raise BadValue("unknown_format", value=value, known=FORMATS[-1])
    return int(value)


def _as_list(value: Any) -> Any:
    return [value] if isinstance(value, str) else value


def _not_all_kelvin(written: Any, convert: Callable[[Any], tuple[float, ...]]) -> tuple[float, ...]:
    """Beside an oven at 200, a bare 300 is °C too."""
    ovens_c = convert(written)
    if ovens_c and all(may_be_kelvin(each) for each in written):
        raise BadValue("maybe_kelvin", value=written[0])
    return ovens_c


class ReportSpec(Section):
    """Who tested what for whom. Without number, laboratory and approved_by the report is a draft."""

    laboratory: Text | None = None
    location: Text | None = None
    """Where the work was done."""
    customer: Text | None = None
    contract: Text | None = None
    number: Text | None = None
    issued: Date | None = None
    """The date of issue; today if left out."""
    received: Date | None = None
    """When the samples arrived."""
    test_start: Date | None = None
    test_end: Date | None = None
    prepared_by: Text | None = None
    approved_by: Text | None = None
    supersedes: Text | None = None
    """The number of the report that this one corrects."""
    supersede_reason: Text | None = None
    logo: Text | None = None
    """A PNG or JPEG file."""
    templates: Text | None = None
    """A folder of templates that replace the built-in ones of the same name."""
    remarks: Text | None = None


class MaterialSpec(Section):
    """What was tested."""

    name: Text
    polymer: Text | None = None
    """An abbreviation such as NBR or EPDM."""
    vendor: Text | None = None
    lot: Text | None = None
    condition: Text | None = None
    """The state in which the samples arrived."""
    price: fields.Money | None = None
    """The price of one part, for a comparison of vendors."""


class TestSpec(Section):
    """How the ageing was done."""

    standard: Text | None = None
    """The id of a standard, or a YAML file of your own. Its design rules are checked."""
    temperatures: Annotated[tuple[fields.Oven, ...], WrapValidator(_not_all_kelvin)] = ()
    """The ovens, checked against the data."""
    duration: fields.Duration | None = None
    """The time of ageing in an acceptance test, checked against the data."""
    oven_error: fields.OvenError = 1.0
    """The standard deviation of an oven's true temperature about its set point; 1 K if left out."""
    medium: Text | None = None
    specimen: Text | None = None
    sampling: Text | None = None
    data_from: Text | None = None
    """Who supplied the data, if not the laboratory itself."""
    simulated: fields.Flag = False
    """Marks every page of the report as resting on simulated data."""


class ServiceSpec(Section):
    """The conditions in use."""

    temperature: Celsius | None = None
    profile: SourceField | None = None
    """Rows of temperature with share or time, or a logger's file, in place of one temperature."""
    also_at: Annotated[tuple[Celsius, ...], BeforeValidator(_as_list), Field(max_length=20)] = ()
    """Other temperatures at which to give the life."""
    stresses: dict[Text, fields.StressLevel] = Field(default_factory=dict)
    """The level in use of each stress other than temperature."""


class RequirementSpec(Section):
    """What must be shown."""

    life: fields.Duration | None = None
    """Without it there is a prediction and no verdict."""
    min_thermal_index: Celsius | None = None
    """The least thermal index, held against the index's lower confidence limit."""
    confidence: fields.Confidence = 0.95
    """One-sided; 95 % if left out."""
    percentile: fields.Percentile = 0.5
    """B10 is the time by which 10 % of parts pass the limit; B50 if left out."""
    rule: Annotated[str, OneOf(RULES)] = Field(default_factory=lambda: "lower_bound")
    """Which figure is held against the required life: assured in format 2, lower_bound in format 1."""
    credited_energy: fields.CreditedEnergy | None = None
    """How much of the activation energy the assured life counts below the ovens; 80 % if left out."""


class QfdTable(Section):
    """A matrix of weights: 9 strong, 3 medium, 1 weak, 0 none."""

    columns: Annotated[tuple[Text, ...], Field(min_length=1, max_length=12)]
    rows: Annotated[dict[Text, tuple[fields.Weight, ...]], Field(min_length=1)]

    @property
    def totals(self) -> list[int]:
        return [sum(column) for column in zip(*self.rows.values(), strict=True)]


class FailureAnalysisSpec(Section):
    """A two-level quality function deployment that justifies the choice of test."""

    stresses: QfdTable | None = None
    """Rows are stresses, columns are failure modes."""
    tests: QfdTable | None = None
    """Rows are failure modes, columns are test methods."""


class PlanSpec(Section):
    """An elastolife test plan."""

    format: Annotated[int, fields.scalar(_format), WithJsonSchema({"enum": [*FORMATS]})] = 1
    """Write 2. It judges by the assured life, and takes a column of lots as such."""
    title: Text | None = None
    """The material's name if left out."""
    language: Annotated[str, OneOf(languages())] = "en"
    extends: Text | None = None
    """Another plan to build on. Mappings merge, and this file wins."""
    report: ReportSpec = Field(default_factory=ReportSpec)
    material: MaterialSpec
    test: TestSpec = Field(default_factory=TestSpec)
    service: ServiceSpec = Field(default_factory=ServiceSpec)
    """Needed for a life. An acceptance test and a required thermal index do without."""
    requirement: RequirementSpec = Field(default_factory=RequirementSpec)
    thermal_index: fields.Duration = 20000.0
    """The life whose temperature is the thermal index; 20000 h if left out."""
    qualified: Text | None = None
    """For an acceptance test: the report that qualified the material, as a PDF or a number in the archive."""
    failure_analysis: FailureAnalysisSpec | None = None
    schedule: ScheduleSpec | None = None
    properties: Annotated[dict[Text, PropertySpec], Field(min_length=1, max_length=50)]
    """Each measured property by its name, such as elongation or compression_set."""
    corrections: Annotated[tuple[CorrectionSpec, ...], Field(max_length=MOST_CORRECTIONS)] = ()
    """Cells of the data files to read as something else, each with a reason."""

    @model_validator(mode="before")
    @classmethod
    def _rule_of_format_2(cls, written: Any) -> Any:
        if not isinstance(written, dict) or str(written.get("format")).strip() != "2":
            return written
        requirement = {} if written.get("requirement") is None else written["requirement"]
        if not isinstance(requirement, dict) or requirement.get("rule") is not None:
            return written
        return {**written, "requirement": {**requirement, "rule": "assured"}}
