"""Everything that an assessment needs, read and checked: the plan, its tables and its exclusions."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import TYPE_CHECKING

import numpy as np

from elastolife.assessment.choices import choices_for
from elastolife.data.formats.frames import as_csv
from elastolife.data.parse.profiles import read_profile
from elastolife.data.parse.reading import read_table
from elastolife.data.tables import Flags, Ints, Lifetimes, Measurements, Part, Profile, Table, ThresholdTimes
from elastolife.plan.bundle import Files, Folder, joined
from elastolife.plan.loading import PlanError, read_plan
from elastolife.plan.methods import ACCEPTANCE
from elastolife.plan.property_schema import ExclusionSpec
from elastolife.plan.resolved import Plan, Property
from elastolife.problems import InputError, Problem, collecting, refusal, suggestion

if TYPE_CHECKING:
    from elastolife.assessment.lot_check.qualified import Qualified

_SAME_K = 0.05


@dataclass(frozen=True)
class Data:
    """One property's rows."""

    table: Table
    exclusion: Ints
    """For each row, which of the property's exclusions leaves it out; -1 for a row in use."""


@dataclass(frozen=True)
class Inputs:
    plan: Plan
    data: Mapping[str, Data]
    profile: Profile | None
    qualified: "Qualified | None" = None
    """The report that the plan's acceptance test is held against."""


def load_path(path: Path, tables: Mapping[str, object] | None = None) -> Inputs:
    """The plan at `path`, with `tables` from Python in the place of the files of those names."""
    stand_ins = {joined(name): as_csv(table) for name, table in (tables or {}).items()}
    inputs = load(path.name, Folder(path.parent, stand_ins))
    if unused := [name for name in stand_ins if name not in inputs.plan.bundle.files]:
        raise refusal("unused_table", value=unused[0], hint=suggestion(unused[0], inputs.plan.bundle.files))
    return inputs


def load(name: str, files: Files) -> Inputs:
    """Read the plan `name` and its data. The error lists the faults of both."""
    problems: list[Problem] = []
    try:
        plan = read_plan(name, files, choices_for)
    except PlanError as error:
        for found in error.sound:
            with collecting(problems):
                _data(found, ())
        raise InputError([*error.problems, *problems], error.language) from None
    return with_data(plan)


def with_data(plan: Plan) -> Inputs:
    """Read the data of a plan that is sound."""
    problems: list[Problem] = []
    data, profile = {}, None
    for found in plan.properties.values():
        with collecting(problems):
            data[found.name] = _data(found, plan.spec.test.temperatures)
    if plan.profile:
        with collecting(problems):
            profile = read_profile(plan.profile)
    if problems := problems or [*_unused_ovens(plan, data), *_other_durations(plan, data)]:
        raise InputError(problems, plan.spec.language)
    return Inputs(plan, data, profile, _qualified(plan) if plan.spec.qualified else None)


def _qualified(plan: Plan) -> "Qualified":
    """That report is itself read and assessed, by this module among others."""
    from elastolife.assessment.lot_check.qualified import qualified_of

    try:
        return qualified_of(plan)
    except InputError as error:
        raise InputError(error.problems, plan.spec.language) from None


def _data(found: Property, ovens_c: Sequence[float]) -> Data:
    table = read_table(found, ovens_c)
    if isinstance(table, Measurements):
        table = _in_own_unit(found, table)
    return with_exclusions(found, table)


def with_exclusions(found: Property, table: Table) -> Data:
    exclusion = np.full(len(table), -1)
    problems = []
    for index, spec in enumerate(found.spec.exclude):
        if not (matched := matching_rows(table, spec)).any():
            problems.append(Problem("exclusion_matches_nothing", found.place("exclude", index)))
        elif spec.row and table.part is not None and len(np.unique(table.part[matched])) > 1:
            problems.append(
                Problem("exclusion_in_several_sheets", found.place("exclude", index), {"row": spec.row})
            )
        exclusion[matched & (exclusion < 0)] = index
    if (exclusion >= 0).all():
        problems.append(Problem("everything_excluded", found.place("exclude")))
    if problems:
        raise InputError(problems)
    return Data(table, exclusion)


def _in_own_unit(found: Property, table: Measurements) -> Measurements:
    """Readings in % retained, against a criterion in the property's own unit, need the unaged value."""
    if table.scale != "retained" or not found.criterion or found.criterion.measure == "fraction":
        return table
    if not found.spec.initial:
        if _is_limit_of_retention(found, table):
            return table
        raise refusal("retained_needs_initial", found.place("criterion"))
    if found.spec.initial == 100:
        return table
    return replace(table, value=table.value * found.spec.initial / 100, scale="absolute", unit=None)


def _is_limit_of_retention(found: Property, table: Measurements) -> bool:
    """`below: 70`, on readings that fall through 70 % and a property with no other unit to mean."""
    limit = found.spec.criterion.below if found.spec.criterion else None
    has_own_unit = found.spec.unit not in (None, "%") or bool(found.known and found.known.unit)
    return limit is not None and not has_own_unit and table.value.min() <= limit < 100


def matching_rows(table: Table, spec: ExclusionSpec) -> Flags:
    matched = np.ones(len(table), dtype=bool)
    if spec.row is not None:
        matched &= table.row == spec.row
    if spec.column is not None:
        matched &= table.column is not None and table.column == spec.column
    if spec.sheet or spec.file:
        parts = table.reading.parts
        named = [index for index, part in enumerate(parts) if _is_named(part, spec)]
        matched &= np.isin(0 if table.part is None else table.part, named)
    if spec.temperature is not None:
        is_unaged_row = np.isnan(table.temperature_c) & (spec.time == 0)
        matched &= (np.abs(table.temperature_c - spec.temperature) < _SAME_K) | is_unaged_row
    if spec.time is not None:
        if isinstance(table, Lifetimes):
            matched &= np.isclose(np.where(np.isinf(table.end_h), table.start_h, table.end_h), spec.time)
        else:
            matched &= isinstance(table, Measurements | ThresholdTimes) and np.isclose(
                table.time_h, spec.time
            )
    if spec.specimen is not None:
        matched &= isinstance(table, Measurements) and table.specimen == spec.specimen
    return matched


def _is_named(part: Part, spec: ExclusionSpec) -> bool:
    """The plan that holds the exclusion may stand in another folder than the one that names the file."""
    is_file = spec.file is None or f"/{part.file}".endswith(f"/{joined(spec.file)}")
    return is_file and (spec.sheet is None or spec.sheet == (part.sheet or spec.sheet).strip())


def _unused_ovens(plan: Plan, data: Mapping[str, Data]) -> Iterator[Problem]:
    used = sorted({oven_c for each in data.values() for oven_c in each.table.ovens_c()})
    for index, planned_c in enumerate(plan.spec.test.temperatures):
        if not any(abs(planned_c - oven_c) < _SAME_K for oven_c in used):
            place = plan.document.place("test", "temperatures", index)
            yield Problem("oven_without_data", place, {"oven_c": planned_c, "ovens_c": used})


def is_same_duration(time_h: float, planned_h: float) -> bool:
    """Within 3 %, as laboratories take 70 h and 72 h for one test."""
    return abs(time_h / planned_h - 1) <= 0.03


def _other_durations(plan: Plan, data: Mapping[str, Data]) -> Iterator[Problem]:
    planned_h = plan.spec.test.duration
    for name, each in data.items():
        if planned_h and plan.properties[name].method == ACCEPTANCE and isinstance(each.table, Measurements):
            times_h = np.unique(each.table.time_h[(each.table.time_h > 0) & (each.exclusion < 0)]).tolist()
            if not any(is_same_duration(time_h, planned_h) for time_h in times_h):
                values = {"name": name, "planned_h": planned_h, "times_h": times_h or None}
                yield Problem("duration_without_data", plan.document.place("test", "duration"), values)
