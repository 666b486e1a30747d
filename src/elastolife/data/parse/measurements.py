"""Readings by oven and time, as values, as % retained, as a change, or as thicknesses."""

from collections import defaultdict
from dataclasses import replace
from typing import Literal

import numpy as np
from numpy.typing import NDArray

from elastolife.data.detect.cells import fault_of, is_missing, is_word
from elastolife.data.detect.labels import label, value_unit
from elastolife.data.detect.request import THICKNESSES
from elastolife.data.formats.grid import Cell, text_of
from elastolife.data.parse.records import Records
from elastolife.data.parse.rows import AT_ZERO, is_zero
from elastolife.data.parse.units import hours_converter, numbers, temperatures_c
from elastolife.data.tables import Flags, Floats, Measurements, SkippedRows
from elastolife.plan.known import known_property
from elastolife.plan.quantities import plain
from elastolife.plan.resolved import Property
from elastolife.problems import Problem
from elastolife.wording import phrase

Scale = Literal["absolute", "retained"]

_LARGEST_RATIO = 2.0
_FEWEST_COPIED = 3
"""Fewer different readings could agree by chance."""


def read_measurements(records: Records, found: Property) -> Measurements:
    hours = hours_converter(records, "time")
    time_h = records.column("time", lambda cell: 0.0 if _says_unaged(cell) else hours(cell))
    is_unaged = ~(time_h > 0)
    for index in np.flatnonzero(is_unaged):
        # An unaged row may carry any temperature, but a broken formula is a broken sheet.
        if fault_of(text_of(records.cells["temperature"][index])) == "cell_error":
            records.fault("cell_error", "temperature", int(index))
    temperature_c = temperatures_c(records, skip=is_unaged.tolist())
    scale: Scale = "absolute"
    if records.layout.measured:
        value, unit, scale = _values(records, found, is_unaged)
    else:
        value, unit = _compression_set(records), "%"
    table = Measurements(
        temperature_c=temperature_c,
        time_h=time_h,
        value=value,
        specimen=_specimens(records, found),
        unit=unit,
        scale=scale,
        stresses={name: numbers(records, name, skip=is_unaged.tolist()) for name in records.request.stresses},
        medium=records.labels("medium", may_lack=is_unaged.tolist()),
        **records.common(is_unaged.tolist()),
    )
    return table if found.spec.random_effect == "specimen" else _without_copies(table, records)


def _says_unaged(cell: Cell) -> bool:
    """A word for time 0, or "0 (unaged)"."""
    return is_word(cell, AT_ZERO) or (is_zero(cell) and plain(text_of(cell)).endswith(")"))


def _without_copies(table: Measurements, records: Records) -> Measurements:
    """One set of unaged readings, pasted under each oven, would count several times and narrow the bounds."""
    by_oven: dict[Cell, list[int]] = defaultdict(list)
    for index in np.flatnonzero(table.time_h == 0).tolist():
        by_oven[records.cells["temperature"][index]].append(index)
    keep, seen = np.ones(len(table), dtype=bool), set()
    for indexes in by_oven.values():
        values = tuple(table.value[indexes].tolist())
        keep[indexes] = values not in seen or len(set(values)) < _FEWEST_COPIED
        seen.add(values)
    if keep.all():
        return table
    rows = tuple(np.setdiff1d(table.row, table.row[keep]).tolist())
    reading = replace(
        table.reading,
        rows_used=table.reading.rows_used - len(rows),
        skipped=(*table.reading.skipped, *([SkippedRows("unaged_copy", rows)] if rows else [])),
        notes=(*table.reading.notes, phrase("read.unaged_once")),
    )
    return replace(table.take(keep), reading=reading)


def _belies(scale: str, values: Floats, is_unaged: Flags) -> bool:
    """Whether the unaged readings are far from 100 % retained, or from no change."""
    known = np.isfinite(values)
    if not (known & is_unaged).any():
        return False
    unaged = abs(float(np.median(values[known & is_unaged])))
    if scale == "retained":
        return not (80 < unaged < 120 or 0.8 < unaged < 1.2)
    return unaged > float(np.abs(values[known]).max()) / 2


def _values(records: Records, found: Property, is_unaged: Flags) -> tuple[Floats, str | None, Scale]:
    says = records.layout.measured[0].says
    setting = records.request.spec.units.get("value")
    given = label(f"x ({setting})") if setting else None
    # Where one column holds several properties, the name beside each reading is its header.
    beside = [
        label(text_of(records.found.resolved[column.index][index]))
        for column in records.found.filters
        for index in records.found.kept[:1]
        if column.says.role == "property"
    ]
    sources = [source for source in (given, says, *beside) if source]
    scale = next((source.scale for source in sources if source.scale), None)
    stated = next((source.unit for source in sources if source.unit), "")
    values = numbers(records, "value", default=stated)
    unit = records.units["value"]
    # A title such as "Change of elongation with time" may name the study, and not the scale.
    own = (given, *beside, *map(label, records.layout.measured[0].texts))
    if scale and not any(source and source.scale for source in own) and _belies(scale, values, is_unaged):
        scale = None
    if scale is None or label(found.name).scale:
        _check_unit(records, says.unit or unit, given.unit if given and says.unit else found.spec.unit)
        return values, unit, "absolute"
    if scale == "retained":
        is_ratio = unit is None and bool(np.all(np.abs(values) <= _LARGEST_RATIO))
        records.notes.append(phrase("read.retained_ratio" if is_ratio else "read.retained"))
        return values * 100 if is_ratio else values, "%", "retained"
    if scale == "loss" and np.nansum(values) < 0:
        _refuse_column(records, "negative_loss")
    return _from_change(records, found, -values if scale == "loss" else values, unit)


def _from_change(
    records: Records, found: Property, change: Floats, unit: str | None
) -> tuple[Floats, str | None, Scale]:
    if unit == "%" and found.initial != 0:
        records.notes.append(phrase("read.percent_change"))
        return 100 + change, "%", "retained"
    known = known_property(found.name)
    if unit is None and not (known and known.id == "hardness"):
        _refuse_column(records, "change_of_unknown_kind")
    unit = None if unit == "points" else unit
    if found.initial is not None:
        records.notes.append(phrase("read.change_added", initial=found.initial))
        return found.initial + change, unit, "absolute"
    if found.criterion and found.criterion.measure != "points":
        _refuse_column(records, "change_needs_initial")
    records.notes.append(phrase("read.change_kept"))
    return change, unit, "absolute"


def _refuse_column(records: Records, code: str, **values: str) -> None:
    place = records.site.place(records.layout.block.header[-1].number, records.layout.measured[0])
    records.problems.append(Problem(code, place, values))


def _check_unit(records: Records, own: str | None, planned: str | None) -> None:
    """A limit in MPa must not be held against readings in kgf/cm²."""
    units = {value_unit(unit or "") for unit in (own, planned)}
    if own and planned and len(units) == 2 and not units & {None, "points"}:
        _refuse_column(records, "other_unit_than_plan", own=own, given=planned)


def _compression_set(records: Records) -> Floats:
    """100 (h0 − h1) / (h0 − hs), after ISO 815-1 and ASTM D395 method B."""
    before, after, spacer = (numbers(records, role) for role in THICKNESSES)
    for role, values in zip(THICKNESSES, (before, after, spacer), strict=True):
        for index in np.flatnonzero(values <= 0):
            records.fault("not_positive", role, int(index))
    for index in np.flatnonzero(spacer >= before):
        records.fault("spacer_too_thick", "spacer", int(index), before=float(before[index]))
    if len(units := {records.units[role] for role in THICKNESSES} - {None}) > 1:
        records.problems.append(
            Problem("thickness_units", records.site.place(), {"units": sorted(map(str, units))})
        )
    records.check()
    records.notes.append(phrase("read.compression_set"))
    return 100 * (before - after) / (before - spacer)


def _specimens(records: Records, found: Property) -> NDArray[np.str_] | None:
    """Columns #1 to #5 are other specimens in every row, unless the plan follows them."""
    if "specimen" in records.cells and len(records.layout.measured) <= 1 + _other_conditions(records):
        cells = records.cells["specimen"]
        if all(map(is_missing, cells)):
            return None
        names = [
            f"({row})" if is_missing(cell) else _specimen_name(text_of(cell))
            for cell, row in zip(cells, records.found.numbers, strict=True)
        ]
        return np.array(names, dtype=np.str_)
    is_followed = found.spec.random_effect == "specimen" or any(rule.specimen for rule in found.spec.exclude)
    origins = records.found.origins.get("value", [])
    if is_followed and origins and all(column.says.specimen for column in origins):
        return np.array([column.says.specimen for column in origins], dtype=np.str_)
    return None


def _other_conditions(records: Records) -> int:
    """How many ovens or withdrawals beyond the first the columns of readings stand for."""
    return len({(column.says.oven, column.says.time) for column in records.layout.measured}) - 1


def _specimen_name(text: str) -> str:
    """Specimen 1.0 is specimen 1 after a trip through a program that knows only decimals."""
    text = plain(text[:100])
    return text[:-2] if text[-2:] in (".0", ",0") and text[:-2].isdigit() else text
