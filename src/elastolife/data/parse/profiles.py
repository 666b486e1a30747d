"""The temperatures in service: shares, durations, or a logger's readings."""

from dataclasses import replace

import numpy as np

from elastolife.data.detect.locate import locate
from elastolife.data.detect.request import TableRequest
from elastolife.data.detect.selection import several
from elastolife.data.parse.logs import Log, is_log, profile_of, read_log
from elastolife.data.parse.other_sheets import with_other_sheets
from elastolife.data.parse.parts import read_parts
from elastolife.data.parse.records import Records
from elastolife.data.parse.units import hours_converter, numbers, temperatures_c
from elastolife.data.tables import Floats, Profile
from elastolife.plan.resolved import DataSource
from elastolife.problems import Problem, refusal
from elastolife.wording import phrase

SHARE_TOLERANCE = 0.1
"""In points of per cent: three thirds typed as 33.3 % will do."""
WARMEST_CLIMATE_C = 40.0
"""No weather has a higher mean. A log that has one and no unit may well be in °F."""

_RISING_ROWS = 8


def read_profile(source: DataSource) -> Profile:
    return read_profile_with_records(source)[0]


def read_profile_with_records(source: DataSource) -> tuple[Profile, list[Records]]:
    request = TableRequest(source, "profile")
    tables, used, blank = read_parts(request, locate(request).parts, _read)
    parts = [records.located for records in used]
    if logs := [table for table in tables if isinstance(table, Log)]:
        tables = [profile_of(logs, parts), *(table for table in tables if not isinstance(table, Log))]
    if len(tables) > 1 or not isinstance(profile := tables[0], Profile):
        raise several(parts)
    mean_c = float(profile.share @ profile.temperature_c)
    if source.file and mean_c > WARMEST_CLIMATE_C and any(records.is_celsius_assumed for records in used):
        doubt = phrase(
            "finding.unit_doubted.log", file=source.file, mean_c=mean_c, converted_c=(mean_c - 32) / 1.8
        )
        profile = replace(profile, reading=replace(profile.reading, doubts=(*profile.reading.doubts, doubt)))
    return with_other_sheets(profile, source, blank), used


def _read(records: Records) -> Profile | Log:
    source, temperature_c = records.request.source, temperatures_c(records)
    if "share" in records.cells:
        return _by_weight(records, temperature_c, _shares(records))
    if is_log(records):
        return read_log(records, temperature_c)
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
