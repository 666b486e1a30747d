"""A logger's or a weather station's temperatures, each held until the next."""

from calendar import monthrange
from dataclasses import dataclass, fields
from itertools import pairwise

import numpy as np

from elastolife.data.detect.table_choice import Located
from elastolife.data.detect.timestamps import (
    date_h,
    date_of,
    is_dated_month,
    is_stamp,
    month_of,
    proved_order,
    stamp_h,
)
from elastolife.data.detect.weather import EPW_DRY_BULB
from elastolife.data.formats.grid import Cell, text_of
from elastolife.data.parse.join import joined
from elastolife.data.parse.records import BadColumn, Records
from elastolife.data.parse.units import hours_converter, numbers
from elastolife.data.tables import Floats, Profile, Table
from elastolife.plan.quantities import BadValue
from elastolife.problems import refusal
from elastolife.wording import phrase

GAP_STEPS = 3.0
"""A step this many times the usual one is a gap."""

_CLOCK_CHANGE_H = 1.0
_EPW_MISSING_C = 99.9
_MISSING_CODES = (-99.0, -99.9, -99.99, -127.0)
"""What stations and sensors write for no reading. Taken for cold, it would count as time without ageing."""
_COMMON_YEAR, _LEAP_YEAR = 2001, 2000


@dataclass(frozen=True, kw_only=True)
class Log(Table):
    stamp_h: Floats
    is_monthly: bool
    """Each stamp is the start of a month whose mean the reading is."""


def is_log(records: Records) -> bool:
    cells = records.cells
    is_dated = any(is_stamp(cell) or is_dated_month(cell) for cell in cells.get("time", [])[:5])
    return "timestamp" in cells or "month" in cells or is_dated


def read_log(records: Records, temperature_c: Floats) -> Log:
    cells = records.cells
    role = next(role for role in ("month", "timestamp", "time") if role in cells)
    is_monthly = "day" not in cells and _are_months(records, role)
    stamps_h = _calendar_h(records, role) if is_monthly or role == "month" else _stamps_h(records)
    if np.count_nonzero(temperature_c > -40) > len(temperature_c) / 2:
        for index in np.flatnonzero(np.isin(temperature_c, _MISSING_CODES)):
            records.fault("missing_value_code", "temperature", int(index))
    records.check()
    steps_h = np.diff(stamps_h) * (-1 if stamps_h[-1] < stamps_h[0] else 1)
    for index in np.flatnonzero(steps_h < -_CLOCK_CHANGE_H - 1e-6):
        records.fault("stamp_out_of_order", role, int(index) + 1)
    if np.any(steps_h < 0):
        records.notes.append(phrase("read.clock_change"))
    if not is_monthly and _are_whole_years_of_months(stamps_h):
        is_monthly = True
        records.corrected.add("monthly")
    if not is_monthly and not steps_h.any():
        records.fault("one_timestamp", role, 0)
    records.notes.append(phrase("read.monthly" if is_monthly else "read.logger"))
    log = Log(temperature_c=temperature_c, stamp_h=stamps_h, is_monthly=is_monthly, **records.common())
    is_epw = records.found.origins["temperature"][0].says is EPW_DRY_BULB
    return log.take(temperature_c != _EPW_MISSING_C) if is_epw else log


def profile_of(logs: list[Log], parts: list[Located]) -> Profile:
    """Each reading holds until the next, so the last only marks the end. A month's holds for that month."""
    spans = sorted((log.stamp_h.min(), log.stamp_h.max()) for log in logs if len(log))
    if not spans:
        raise refusal("no_readings", parts[0].layout.site.place())
    if (
        any(end > start for (_, end), (start, _) in pairwise(spans))
        or len({log.is_monthly for log in logs}) > 1
    ):
        raise refusal("logs_overlap", parts[0].layout.site.place())
    log = joined(logs, parts)
    order = np.argsort(log.stamp_h, kind="stable")
    held_h = np.zeros(len(order))
    held_h[order[:-1]] = np.diff(log.stamp_h[order])
    if log.is_monthly:
        held_h = np.array([_month_h(stamp) for stamp in log.stamp_h.tolist()])
    if not held_h.any():
        raise refusal("one_timestamp", parts[0].layout.site.place())
    usual_h = float(np.median(held_h[held_h > 0]))
    gaps = np.flatnonzero(held_h > GAP_STEPS * usual_h * (1 + 1e-6))
    return Profile(
        **{each.name: getattr(log, each.name) for each in fields(Table)},
        share=held_h / held_h.sum(),
        logged_h=float(held_h.sum()),
        gaps_h=tuple((int(log.row[index]), float(held_h[index])) for index in gaps),
    ).take(held_h > 0)


def _are_months(records: Records, role: str) -> bool:
    """ "2025-01" or "January". Under "Date", a bare number is no month."""
    first = records.cells[role][:5]
    months = [month_of(cell) for cell in first]
    is_named = all(
        month and (month[0] or text_of(cell)[0].isalpha()) for month, cell in zip(months, first, strict=True)
    )
    return role == "month" or (bool(first) and is_named and not any(map(_is_serial, first)))


def _is_serial(cell: Cell) -> bool:
    """A spreadsheet counts its days in five digits."""
    return len(whole := text_of(cell).partition(".")[0]) == 5 and whole.isdigit()


def _are_whole_years_of_months(stamps_h: Floats) -> bool:
    """A spreadsheet makes the first of January of "2025-01". A thirteenth month would only mark the end."""
    if len(stamps_h) % 12 or len(stamps_h) > 2400 or np.any(stamps_h % 24):
        return False
    ordered = np.sort(stamps_h).tolist()
    return date_of(ordered[0]).day == 1 and all(
        after - start == _month_h(start) for start, after in pairwise(ordered)
    )


def _month_h(stamp_h: float) -> float:
    day = date_of(stamp_h)
    return 24.0 * monthrange(day.year, day.month)[1]


def _calendar_h(records: Records, role: str) -> Floats:
    """From columns of the year, month, day and hour. With no year, one starts where the months go back."""
    parts = {
        name: numbers(records, name, default="")
        for name in ("year", "day", "hour", "minute")
        if name in records.cells
    }
    months = [month_of(cell) for cell in records.cells[role]]
    for index in (index for index, month in enumerate(months) if month is None):
        records.fault("not_a_timestamp", role, index)
    records.check()
    number = np.array([month[1] for month in months if month])
    days = parts.get("day", np.ones(len(number)))
    turns = np.append(0, np.cumsum(np.diff(number) < -5))
    leap = (number == 2) & (days == 29)
    years = parts.get("year", turns + (_LEAP_YEAR - turns[leap][0] if leap.any() else _COMMON_YEAR))
    stamps_h = parts.get("hour", 0) + parts.get("minute", 0) / 60 + np.zeros(len(number))
    for index, month in enumerate(months):
        try:
            stamps_h[index] += date_h(
                (month and month[0]) or int(years[index]), int(number[index]), int(days[index])
            )
        except (ValueError, OverflowError):
            records.fault("not_a_timestamp", role, index)
    return np.asarray(stamps_h)


def _stamps_h(records: Records) -> Floats:
    cells, spec = records.cells, records.request.spec
    role = "timestamp" if "timestamp" in cells else "time"
    if len(cells) > 2 and any(map(is_stamp, cells["time"][:5])):
        # The date and the time of day in two columns.
        cells[role] = [
            f"{text_of(day).removesuffix(' 00:00:00')} {text_of(clock)}"
            for day, clock in zip(cells[role], cells["time"], strict=True)
        ]
    elif len(cells) > 2 and "timestamp" not in spec.columns:
        headers = [records.layout.keys[name].title for name in ("timestamp", "time")]
        raise records.layout.refusal("several_columns", role="timestamp", found=headers)
    has_unit = records.layout.keys[role].says.unit or role in spec.units
    if has_unit and not any(map(is_stamp, cells[role][:5])):
        return records.column(role, hours_converter(records, role))
    order = spec.dates or proved_order(cells[role])

    def convert(cell: Cell) -> float:
        try:
            return stamp_h(cell, order)
        except BadValue as error:
            raise BadColumn(error.code) if error.code == "ambiguous_date" else error from None

    if order:
        records.notes.append(phrase(f"read.{order}"))
    return records.column(role, convert)
