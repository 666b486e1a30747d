"""The revision of the calculation, and the corrections that make an earlier report `outdated`.

A stored plan keeps its figures. The one exception is the correction of a wrong result, which is listed here.
Unlisted, it would make honest reports `altered`.
"""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from typing import Any

from elastolife.assessment.assessed import Assessed

REVISION = 2
"""Release 1.0.0 recorded none, and is revision 1; 1.1.0 is revision 2. A change of the result raises it."""


@dataclass(frozen=True)
class Correction:
    """Its sentence is the message `correction.<code>`. It concerns a property that has any of its signs."""

    code: str
    revision: int
    """The first that has it."""
    findings: tuple[str, ...] = ()
    """Codes of findings that the property now draws."""
    applies: Callable[[Assessed, str, Mapping[str, Any]], bool] | None = None
    """Any other sign. It takes today's assessment, the property's name, and the property's stated result,
    which is empty in a comparison."""
    problems: tuple[str, ...] = ()
    """Codes of the input errors with which a plan that was once taken is now refused."""

    def concerns(self, assessment: Assessed, name: str, stated: Mapping[str, Any]) -> bool:
        found = {each.code for each in assessment.result.properties[name].findings}
        return bool(found & set(self.findings) or (self.applies and self.applies(assessment, name, stated)))


def _misread(way: str, *problems: str) -> Correction:
    """A fault in the reading of data files. The reader records which of them it has met."""

    def applies(assessment: Assessed, name: str, _: Mapping[str, Any]) -> bool:
        inputs = assessment.workings.inputs
        tables = (inputs.data[name].table, inputs.profile)
        return any(way in table.reading.corrected for table in tables if table is not None)

    return Correction(way, 2, applies=applies, problems=problems)


CORRECTIONS: tuple[Correction, ...] = (
    _misread("stated_unit", "units_in_titles", "several_units", "other_unit_than_plan", "oven_not_planned"),
    _misread("unaged_readings", "unaged_on_other_scale", "volume_from_mass", "before_after_units"),
    _misread("statistic_rows"),
    _misread("oven_in_title"),
    _misread("property_rows"),
    _misread("specimens"),
    _misread("status", "status_against_interval", "needs_status_codes", "unknown_status"),
    _misread("number_formats"),
    _misread("monthly"),
    _misread("missing_value_code", "missing_value_code"),
    _misread("joined", "title_against_sheet", "other_property"),
    Correction("pooled_readings", 2, findings=("unexplained_column", "step_test")),
)


def corrections_since(revision: int) -> list[Correction]:
    return [each for each in CORRECTIONS if each.revision > revision]


def corrections_refusing(revision: int, problems: Iterable[str]) -> list[Correction]:
    """Those since `revision` that account for a refusal. One fault often brings others with it."""
    codes = set(problems)
    return [each for each in corrections_since(revision) if codes & set(each.problems)]
