"""What the readings stand for: values, % retained, a change, or one worked out from other columns."""

from typing import Literal

import numpy as np

from elastolife.data.detect.before_after import is_change
from elastolife.data.detect.cells import is_missing
from elastolife.data.detect.labels import Label, label
from elastolife.data.detect.request import THICKNESSES
from elastolife.data.detect.titles import names_property
from elastolife.data.detect.tokens import value_unit
from elastolife.data.formats.grid import text_of
from elastolife.data.parse import stated_units
from elastolife.data.parse.records import Records
from elastolife.data.parse.units import numbers, stated_unit
from elastolife.data.tables import Flags, Floats
from elastolife.plan.known import known_property
from elastolife.plan.resolved import Property
from elastolife.problems import Problem
from elastolife.wording import phrase

Scale = Literal["absolute", "retained"]

_LARGEST_RATIO = 2.0


def read_values(records: Records, found: Property, is_unaged: Flags) -> tuple[Floats, str | None, Scale]:
    if records.layout.paired:
        return _from_pairs(records, found)
    if records.layout.measured:
        return _values(records, found, is_unaged)
    return _compression_set(records), "%", "absolute"


def _from_pairs(records: Records, found: Property) -> tuple[Floats, str | None, Scale]:
    """The change of each specimen from its own start. A volume is the mass of water displaced (ISO 1817)."""
    columns = {"value": records.layout.measured, **records.layout.paired}
    units = {role: each[0].says.unit or "" for role, each in columns.items()}
    read = {role: numbers(records, role, default=unit) for role, unit in units.items()}
    before, after = (
        read["before"] - read.get("before_in_water", 0),
        read["value"] - read.get("after_in_water", 0),
    )
    if len(different := {*units.values()} - {""}) > 1:
        records.problems.append(
            Problem("before_after_units", records.site.place(), {"units": sorted(different)})
        )
    own = label(found.name)
    known, sign = known_property(own.stem), -1 if own.scale == "loss" else 1
    records.corrected.add("unaged_readings")
    if is_change(found.name) and (found.spec.unit not in (None, "%") or (known and known.id == "hardness")):
        records.notes.append(phrase("read.difference"))
        return sign * (after - before), units["value"] or None, "absolute"
    for index in np.flatnonzero(before <= 0):
        records.fault("not_positive", "before", int(index))
    records.check()
    records.notes += [phrase("read.displacement")] if "before_in_water" in read else []
    if not is_change(found.name):
        records.notes.append(phrase("read.share_of_before"))
        return 100 * after / before, "%", "retained"
    records.notes.append(phrase("read.percent_of_before"))
    return sign * 100 * (after - before) / before, "%", "absolute"


def _unit_beside(records: Records) -> list[Label]:
    """What a column of units says of the rows that are read."""
    column = records.layout.unit_columns.get("value")
    cells = [records.found.resolved[column.index][index] for index in records.found.kept] if column else []
    labels = {
        text: label(f"x ({text})") for text in dict.fromkeys(map(text_of, cells)) if not is_missing(text)
    }
    if column and len({(says.unit, says.scale) for says in labels.values()}) > 1:
        records.problems.append(
            Problem("several_units", records.site.place(None, column), {"units": [*labels][:10]})
        )
    return [*labels.values()][:1]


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
    ] + _unit_beside(records)
    sources = [source for source in (given, says, *beside) if source]
    scale = next((source.scale for source in sources if source.scale), None)
    stated = next((source.unit for source in sources if source.unit), "")
    if not stated and not scale and records.request.source.file:
        finder = stated_units.value_units(lambda text: names_property(text, records.request))
        is_alone = (
            not any(each.use == "unread" for each in records.leftovers) and not records.found.unread_rows
        )
        stated = stated_unit(records, "value", "", value_unit, finder) if is_alone else ""
    values = numbers(records, "value", default=stated)
    unit = records.units["value"]
    # A title such as "Change of elongation with time" may name the study, and not the scale.
    own = (given, *beside, *map(label, records.layout.measured[0].texts))
    if scale and not any(source and source.scale for source in own) and _belies(scale, values, is_unaged):
        scale = None
    is_mixed = scale and "time" not in records.layout.keys and _belies(scale, values, is_unaged)
    if is_mixed and not label(found.name).scale:
        _refuse_column(records, "unaged_on_other_scale")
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
