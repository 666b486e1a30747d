"""The fields of the result's `lot_test` and `lot_check`."""

from typing import Literal

from pydantic import BaseModel, ConfigDict

from elastolife.assessment.study import Verdict

Answer = Literal["faster", "cannot_tell", "as_qualified"]
Measure = Literal["fraction", "points"]
"""Whether a change is a fraction of the unaged value, or in the property's own unit."""


class _Frozen(BaseModel):
    model_config = ConfigDict(frozen=True, use_attribute_docstrings=True, defer_build=True)


class LotTest(_Frozen):
    property: str
    temperature_c: float
    time_h: float
    aged_specimens: int
    unaged_specimens: int
    measure: Measure
    expected_change: float
    limit_change: float
    """A lot whose median changes further is called faster."""
    power: float
    """The chance that a lot which ages twice as fast does."""


class QualifyingReport(_Frozen):
    number: str | None
    pdf_sha256: str
    material: str
    verdict: Verdict | None
    shown_life_h: float | None


class CheckedAgeing(_Frozen):
    property: str
    is_key: bool
    """Only the key property can show that a lot ages as qualified."""
    lot: str | None
    temperature_c: float
    time_h: float
    answer: Answer
    obstacle: str | None
    """Why the test cannot tell, such as `too_short`."""
    measure: Measure | None
    change: float | None
    expected_change: float | None
    limit_change: float | None
    speed: float | None
    """How many times as fast as qualified the lot ages."""
    speed_lower: float | None
    speed_upper: float | None
    power: float | None


class LotCheck(_Frozen):
    answer: Answer
    """Of the worst lot."""
    qualified: QualifyingReport
    ageings: tuple[CheckedAgeing, ...]
