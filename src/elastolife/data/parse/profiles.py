"""The temperatures in service: shares, durations, or a logger's readings."""

import numpy as np

from elastolife.data.detect.request import TableRequest
from elastolife.data.detect.timestamps import is_stamp, proved_order, stamp_h
from elastolife.data.formats.grid import Cell, text_of
from elastolife.data.parse.records import BadColumn, Records
from elastolife.data.parse.units import hours_converter, numbers, temperatures_c
from elastolife.data.tables import Floats, Profile
from elastolife.plan.quantities import BadValue
from elastolife.plan.resolved import DataSource
from elastolife.problems import Problem, refusal
from elastolife.wording import phrase

SHARE_TOLERANCE = 0.1
"""In points of per cent: three thirds typed as 33.3 % will do."""
GAP_STEPS = 3.0
"""A step this many times the usual one is a gap."""

_CLOCK_CHANGE_H = 1.0
_RISING_ROWS = 8


def read_profile(source: DataSource) -> Profile:
    records = Records(TableRequest(source, "profile"))
    temperature_c = temperatures_c(records)
    if "share" in records.cells:
        return _by_weight(records, temperature_c, _shares(records))
    if "timestamp" in records.cells or any(map(is_stamp, records.cells["time"][:5])):
        return _logged(records, temperature_c, _stamps_h(records))
    time_h = records.column("time", hours_converter(records, "time"))
    if "time" not in source.spec.columns and source.file and _may_be_clock(time_h):
        header = records.layout.keys["time"].header
        records.problems.append(Problem("elapsed_or_duration", records.place("time", 0), {"header": header}))
    return _by_weight(records, temperature_c, time_h)


def _by_weight(records: Records, temperature_c: Floats, weights: Floats) -> Profile:
    """A share with no temperature is not a missing reading: the rest would be scaled up to hide it."""
    for row in records.found.rows.skipped["missing"]:
        records.problems.append(
            Problem("cell_empty", records.site.place(row, records.layout.keys["temperature"]))
        )
    common = records.common()
    if not weights.sum() > 0:
        raise refusal("no_readings", records.site.place())
    return Profile(temperature_c=temperature_c, share=weights / weights.sum(), **common).take(weights > 0)


def _shares(records: Records) -> Floats:
    shares = numbers(records, "share")
    for index in np.flatnonzero(shares < 0):
        records.fault("not_positive", "share", int(index))
    records.check()
    is_fraction = records.units["share"] is None and shares.sum() < 2
    total = float(shares.sum()) * (100 if is_fraction else 1)
    if abs(total - 100) > SHARE_TOLERANCE + 1e-9:
        raise refusal("shares_do_not_add_up", records.site.place(), total=total)
    if abs(total - 100) > 1e-6:
        records.notes.append(phrase("read.shares_scaled", total=total))
    return shares


def _may_be_clock(time_h: Floats) -> bool:
    """Durations seldom start at 0 or rise row after row; the times of a logger's readings do both."""
    return (
        len(time_h) > 1
        and bool(np.all(np.diff(time_h) > 0))
        and (time_h[0] == 0 or len(time_h) >= _RISING_ROWS)
    )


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


def _logged(records: Records, temperature_c: Floats, stamps_h: Floats) -> Profile:
    """Each reading holds until the next, so the last one only marks the end."""
    records.check()
    role = "timestamp" if "timestamp" in records.cells else "time"
    way = -1 if stamps_h[-1] < stamps_h[0] else 1
    steps_h = way * np.diff(stamps_h)
    for index in np.flatnonzero(steps_h < -_CLOCK_CHANGE_H - 1e-6):
        records.fault("stamp_out_of_order", role, int(index) + 1)
    if np.any(steps_h < 0):
        records.notes.append(phrase("read.clock_change"))
    order = np.argsort(stamps_h, kind="stable")
    held_h = np.zeros(len(order))
    held_h[order[:-1]] = np.diff(stamps_h[order])
    if not held_h.any():
        records.fault("one_timestamp", role, 0)
    records.notes.append(phrase("read.logger"))
    common = records.common()
    usual_h = float(np.median(held_h[held_h > 0]))
    gaps = np.flatnonzero(held_h > GAP_STEPS * usual_h * (1 + 1e-6))
    return Profile(
        temperature_c=temperature_c,
        share=held_h / held_h.sum(),
        logged_h=float(held_h.sum()),
        gaps_h=tuple((int(common["row"][index]), float(held_h[index])) for index in gaps),
        **common,
    ).take(held_h > 0)
