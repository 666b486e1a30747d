"""A role's cells in hours or °C. The unit comes from the cell, the plan, the header or a title."""

import re
from collections.abc import Callable, Sequence
from functools import cache

from elastolife.data.detect.cells import fault_of, is_missing, is_word, written
from elastolife.data.detect.request import SPREAD
from elastolife.data.detect.tokens import rate_unit_h, value_unit
from elastolife.data.detect.vocabulary import AT_ZERO
from elastolife.data.formats.grid import Cell, Shown, text_of
from elastolife.data.parse import stated_units
from elastolife.data.parse.records import BadColumn, Records
from elastolife.data.parse.stated_units import Finder
from elastolife.data.tables import Floats
from elastolife.plan.quantities import (
    ABSOLUTE_ZERO_C,
    HOURS_PER,
    TO_CELSIUS,
    BadValue,
    celsius,
    fold_unit,
    plain,
    positive,
)
from elastolife.problems import Problem
from elastolife.wording import phrase

SAME_OVEN_C = 0.3
"""Half a degree Fahrenheit: 212 °F is the plan's 100 °C, and so is 373 K."""

_DURATION = re.compile(r"(\d{1,6}):([0-5]\d)(?::([0-5]\d))?")
_TIME_NAMES = {HOURS_PER[name]: name for name in ("s", "min", "h", "kh", "d", "weeks", "months", "years")}
_TEMPERATURE_NAMES = {TO_CELSIUS[fold_unit(name)]: name for name in ("°C", "°F", "K")}


def _time_name(unit: str) -> str | None:
    return _TIME_NAMES.get(HOURS_PER.get(fold_unit(unit), 0))


def _temperature_name(unit: str) -> str | None:
    return _TEMPERATURE_NAMES[TO_CELSIUS[fold_unit(unit)]] if fold_unit(unit) in TO_CELSIUS else None


def _rate_name(unit: str) -> str | None:
    hours = rate_unit_h(unit)
    return f"1/{_TIME_NAMES[hours].removesuffix('s') or 's'}" if hours else None


def column_unit(
    records: Records, role: str, name_of: Callable[[str], str | None], finder: Finder | None = None
) -> str:
    """The unit of the cells that have none of their own; "" if nothing gives one."""
    given = records.request.spec.units.get(role)
    if role in ("start", "end") and not given:
        given = records.request.spec.units.get("time")
    layout = records.layout
    is_spread = bool(layout.measured) and role == SPREAD[records.request.kind]
    column = layout.measured[0] if is_spread else layout.keys.get(role)
    is_derived = role in layout.coded or (role == "time" and layout.is_dated)
    own = column.says.unit if column and not is_derived else None
    if column and own and given and name_of(own) and name_of(given) and name_of(own) != name_of(given):
        place = records.site.place(layout.block.header[-1].number, column)
        values = {"own": own, "given": given, "role": role}
        if records.request.spec.overrule_units:
            records.doubts.append(phrase("finding.unit_doubted.overruled", **values))
        else:
            records.problems.append(Problem("units_disagree", place, values))
    unit = given or own or ""
    if finder and records.request.source.file:
        unit = stated_unit(records, role, unit, name_of, finder)
    in_cells = [name for unit in _cell_units(records.cells[role]) if (name := name_of(unit))]
    records.units[role] = ", ".join(dict.fromkeys([name_of(unit) or unit] * bool(unit) + in_cells)) or None
    return unit


def stated_unit(
    records: Records, role: str, own: str, name_of: Callable[[str], str | None], finder: Finder
) -> str:
    """The column's `own` unit or, for bare figures, one that is stated elsewhere in the file."""
    if not any(_is_bare(cell) for cell in dict.fromkeys(records.cells[role])):
        return own
    said = stated_units.units_said(records.located, {*records.found.rows.skipped.get("notes", ())}, finder)
    by_name = {name_of(each.unit): each for each in said if each.is_sure}
    site = records.site
    if own or not by_name:
        # Without a word on it, a figure is in °C. "Tested at 73 °F" is reason to doubt that.
        taken = name_of(own or "°C")
        rivals = [each for each in said if name_of(each.unit) != taken and (each.is_sure or not own)]
        if taken and rivals and len(rivals) == len(said) and rivals[0].sheet == site.sheet:
            records.doubts.append(
                phrase("finding.unit_doubted.title", role=role, unit=taken, text=rivals[0].text)
            )
            records.unit_lines.append(rivals[0])
        return own
    if len(by_name) > 1:
        values = {"role": role, "units": list(map(str, by_name))}
        records.problems.append(
            Problem("units_in_titles", site.place(records.layout.block.header[-1].number), values)
        )
    first = next(iter(by_name.values()))
    records.unit_lines.append(first)
    records.notes.append(phrase("read.unit_stated", role=role, unit=name_of(first.unit), text=first.text))
    if name_of(first.unit) != "°C":
        records.corrected.add("stated_unit")
    return first.unit


def _is_bare(cell: Cell) -> bool:
    if not isinstance(cell, str):
        return isinstance(cell, float) and cell != 0
    point, comma, unit = written(cell.lstrip(">≥"))
    return bool(point or comma) and not unit


def _cell_units(cells: Sequence[Cell]) -> list[str]:
    units = (
        cell.unit if isinstance(cell, Shown) else written(cell.lstrip(">≥")).unit
        for cell in dict.fromkeys(cells)
        if isinstance(cell, Shown) or (isinstance(cell, str) and not cell.replace(".", "").isdigit())
    )
    return [unit for unit in dict.fromkeys(units) if unit]


def temperatures_c(records: Records, *, skip: Sequence[bool] = ()) -> Floats:
    finder = stated_units.temperature_units({*records.cells["temperature"][:5000]})
    default = column_unit(records, "temperature", _temperature_name, finder)
    records.is_celsius_assumed = not records.units["temperature"]
    others = {_temperature_name(unit) for unit in _cell_units(records.cells["temperature"])} - {"°C", None}
    records.units["temperature"] = records.units["temperature"] or "°C"
    planned, is_file = records.request.ovens_c, records.request.source.file is not None

    def convert(cell: Cell) -> float:
        if is_word(cell, AT_ZERO):
            raise BadValue("room_temperature")
        value, unit = records.quantity(cell)
        if unit and unit not in TO_CELSIUS:
            raise BadValue("cell_not_a_number")
        if not unit and default and not _temperature_name(default):
            raise BadColumn("unknown_temperature_unit", value=default)
        if not (unit or default):
            if others and is_file:
                raise BadColumn("no_temperature_unit")
            if value > -ABSOLUTE_ZERO_C and value not in planned:
                raise BadColumn("column_maybe_kelvin" if is_file else "maybe_kelvin")
        oven = celsius(value, unit or fold_unit(default), text_of(cell))
        is_converted = _temperature_name(unit or default or "c") != "°C"
        return next((near for near in planned if is_converted and abs(near - oven) < SAME_OVEN_C), oven)

    return records.column("temperature", convert, skip=skip)


def hours_converter(records: Records, role: str) -> Callable[[Cell], float]:
    default = column_unit(records, role, _time_name, stated_units.time_units)
    records.corrected |= {"stated_unit"} if _time_name(default) == "kh" else set()

    @cache
    def has_durations() -> bool:
        """6:00 is a time of day, but not beside 168:00."""
        cells = {*records.cells[role]}
        hours = (int(match[1]) for cell in cells if (match := _DURATION.fullmatch(text_of(cell))))
        return (
            any(isinstance(cell, Shown) and cell.unit == "h" for cell in cells) or max(hours, default=0) >= 24
        )

    def convert(cell: Cell) -> float:
        if isinstance(cell, str) and ":" in cell and (parts := _DURATION.fullmatch(cell)) and has_durations():
            records.units[role] = "h"
            return int(parts[1]) + int(parts[2]) / 60 + int(parts[3] or 0) / 3600
        value, unit = records.quantity(cell)
        if unit and unit not in HOURS_PER:
            raise BadValue("unknown_time_unit" if " " in text_of(cell) else "cell_not_a_number")
        if value < 0:
            raise BadValue("negative_time")
        if value and not unit and not default:
            raise BadColumn("no_time_unit" if records.request.source.file else "time_without_unit")
        if value and not unit and not _time_name(default):
            raise BadColumn("unknown_time_unit", value=default)
        return positive(value, text_of(cell)) * HOURS_PER[unit or fold_unit(default)] if value else 0.0

    return convert


def without_limit_sign(cell: Cell) -> Cell | None:
    """ "14 d" for ">14 d" or "14 d+", which say that nothing had happened by then; else None."""
    if isinstance(cell, str) and cell.endswith("+") and cell[0].isdigit():
        return cell[:-1].strip()
    text = plain(cell) if isinstance(cell, str) and not cell[:1].isdigit() else ""
    return text.lstrip(">≥= ") if text.startswith((">", "≥")) else None


def rates_per_h(records: Records) -> Floats:
    default = column_unit(records, "rate", _rate_name, stated_units.rate_units)

    def convert(cell: Cell) -> float:
        value, unit = records.quantity(cell)
        if not (unit or default):
            raise BadColumn("no_rate_unit")
        if not (hours := rate_unit_h(unit or default)):
            raise BadValue("unknown_rate_unit") if unit else BadColumn("unknown_rate_unit", value=default)
        return positive(value, text_of(cell)) / hours

    return records.column("rate", convert)


def numbers(
    records: Records,
    role: str,
    *,
    default: str | None = None,
    blank: float | None = None,
    skip: Sequence[bool] = (),
) -> Floats:
    """A role in a unit of its own. A cell may repeat that unit; any other letters are a slip, as in 43O."""
    stated = column_unit(records, role, value_unit) if default is None else default
    cells = records.cells[role]
    cells = [cell for cell, skipped in zip(cells, skip, strict=True) if not skipped] if skip else cells
    own = _cell_units(cells)
    shared = own[0] if own and not stated and value_unit(own[0]) else stated
    has_bare = bool(own) and any(
        cell != 0
        if isinstance(cell, float)
        else not stated and not is_missing(cell) and not _cell_units([cell])
        for cell in dict.fromkeys(cells)
        if not isinstance(cell, Shown)
    )
    records.units[role] = (value_unit(shared) or shared) or None

    def convert(cell: Cell) -> float:
        if blank is not None and is_missing(cell):
            return blank
        value, unit = records.quantity(cell)
        if not unit:
            return value
        if (value_unit(unit) or unit) != (value_unit(shared) or fold_unit(shared)):
            raise (
                BadValue("other_unit", unit=shared) if value_unit(unit) else BadValue(fault_of(text_of(cell)))
            )
        # Where some cells show 25 % and others 0.25, nothing says what the others mean.
        if has_bare and value and (not stated or (isinstance(cell, Shown) and unit == "%")):
            raise BadColumn("unit_in_some_cells")
        return value

    return records.column(role, convert, skip=skip)
