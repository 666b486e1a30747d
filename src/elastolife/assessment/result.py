"""The assessment as programs see it. Its attributes are the fields of the JSON."""

from typing import TYPE_CHECKING, Any, Literal

from pydantic import BaseModel, ConfigDict, PrivateAttr

from elastolife.assessment.findings import Severity
from elastolife.assessment.lot_check.fields import LotCheck, LotTest
from elastolife.assessment.study import Verdict

if TYPE_CHECKING:
    from elastolife.assessment.workings import Workings


class _Frozen(BaseModel):
    model_config = ConfigDict(
        frozen=True, ser_json_inf_nan="null", use_attribute_docstrings=True, defer_build=True
    )


class Life(_Frozen):
    percentile: str
    estimate_h: float
    lower_h: float | None
    """One-sided at the plan's confidence, as is `upper_h`."""
    upper_h: float | None
    bounds: str | None


class TestResult(_Frozen):
    statistic: float
    df: float
    p_value: float


class AtOven(_Frozen):
    temperature_c: float
    time_h: float | None
    """The time to the criterion: the oven's own where the method finds one, else the fitted one."""
    fitted_h: float | None
    acceleration_factor: float | None
    required_equivalent_h: float | None
    """The time in this oven that equals the required life."""


class AtTemperature(_Frozen):
    temperature_c: float
    estimate_h: float | None
    lower_h: float | None


class LotResult(_Frozen):
    """One lot, fitted on its own."""

    lot: str
    estimate_h: float | None
    lower_h: float | None
    pooled_with: tuple[str, ...]
    shown_life_h: float | None
    """Of its pool where it has one, as is `verdict`."""
    verdict: Verdict | None
    decides: bool


class CrossCheckResult(_Frozen):
    method: str
    curve: str | None
    estimate_h: float | None
    """The median life."""
    lower_h: float | None
    thermal_index_c: float | None
    reason: str | None
    """Why there is no life, or why it is not sound."""


class FieldResult(_Frozen):
    temperature_c: float
    level: float | None
    time_h: float
    still_sound: bool
    predicted_h: float | None


class RuleResult(_Frozen):
    rule: str
    required: float
    actual: float | None
    met: bool | None
    basis: str


class FindingResult(_Frozen):
    code: str
    severity: Severity
    message: str


class DataRead(_Frozen):
    file: str
    sheet: str | None
    encoding: str | None
    columns: dict[str, str]
    """The header that played each role."""
    rows_used: int
    rows_skipped: int
    missing_readings: int
    excluded: int


class AssuredBasis(_Frozen):
    """What `assured_life_h` rests on."""

    decided_by: str | None
    """lower_bound, oven_term, anchor or survived."""
    anchor_kind: str | None
    """bound or survived."""
    anchor_c: float | None
    anchor_h: float | None
    margin_below_c: float | None
    """The credited energy counts below this temperature, and the whole fitted energy above it."""
    earned_by: str | None
    """cooler_oven or straight_line, where that temperature lies below the anchor's."""
    longest_test_h: float | None


class PropertyResult(_Frozen):
    method: str | None
    """Null for a property that is only monitored."""
    verdict: Verdict | None
    life: Life | None
    activation_energy_kj_mol: float | None
    equivalent_temperature_c: float | None
    thermal_index_c: float | None
    thermal_index_lower_c: float | None = None
    """The temperature at which the lower bound on the life equals the index time."""
    shown_life_h: float | None
    replacement_interval_h: float | None
    assured_life_h: float | None = None
    """The life under `rule: assured`, whichever rule the plan has."""
    credited_energy_kj_mol: float | None = None
    """The activation energy that carried it below the ovens."""
    break_even_energy_kj_mol: float | None = None
    """The least such energy at which the required life is still met."""
    assured_basis: AssuredBasis | None = None
    parameters: dict[str, Any]
    tests: dict[str, TestResult]
    by_temperature: tuple[AtOven, ...]
    by_lot: tuple[LotResult, ...] = ()
    also_at: tuple[AtTemperature, ...]
    cross_checks: tuple[CrossCheckResult, ...]
    field: tuple[FieldResult, ...]
    design_rules: tuple[RuleResult, ...]
    findings: tuple[FindingResult, ...]
    data: DataRead


class PriceResult(_Frozen):
    amount: float
    currency: str


class Material(_Frozen):
    name: str
    polymer: str | None
    vendor: str | None
    lot: str | None
    condition: str | None
    price: PriceResult | None


class Requirement(_Frozen):
    life_h: float | None
    confidence: float
    rule: str
    min_thermal_index_c: float | None = None


class ServiceResult(_Frozen):
    temperature_c: float | None
    mean_temperature_c: float | None
    """Of a service profile."""
    stresses: dict[str, float]


class ExclusionResult(_Frozen):
    """The rows that one property leaves out for one reason."""

    property: str
    reason: str
    rows: int
    tried: bool
    """Whether the plan was assessed again with these rows put back. If not, the next two are null."""
    verdict_without: Verdict | None
    shown_life_without_h: float | None


class CorrectionResult(_Frozen):
    """A cell that the plan reads as `value`, where the file holds `was`."""

    file: str
    sheet: str | None
    cell: str
    was: str | None
    value: str
    reason: str


class OverrideResult(_Frozen):
    """A key that the plan changes or removes in a plan that it extends."""

    base: str
    key: str
    was: str | None
    now: str | None
    is_term: bool
    """Whether a figure or the verdict can depend on it."""


class Assessment(_Frozen):
    """How long a material will last, how sure that is, and whether the required life is shown."""

    format: Literal[1] = 1
    title: str
    verdict: Verdict | None
    governing_property: str | None
    """The one with the shortest estimated life."""
    limiting_property: str | None
    """The one with the shortest shown life, or with none."""
    shown_life_h: float | None
    replacement_interval_h: float | None
    material: Material
    service: ServiceResult
    requirement: Requirement
    properties: dict[str, PropertyResult]
    exclusions: tuple[ExclusionResult, ...] = ()
    corrections: tuple[CorrectionResult, ...] = ()
    overrides: tuple[OverrideResult, ...] = ()
    lot_test: LotTest | None = None
    """The short test that this study proposes for delivered lots."""
    lot_check: LotCheck | None = None
    """Of an acceptance plan that names the report which qualified its material."""

    _workings: "Workings | None" = PrivateAttr(None)
    """Set by the public `assess` alone, so that the public `render_pdf` needs nothing but the result."""

    def to_json(self) -> str:
        """Strict JSON: a figure that does not exist is null."""
        return self.model_dump_json(indent=2)
