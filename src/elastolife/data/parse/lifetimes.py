"""Failure times: a time with a status, or the inspections between which each failure happened."""

from dataclasses import replace
from functools import partial

import numpy as np
from numpy.typing import NDArray

from elastolife.data.detect import vocabulary as words
from elastolife.data.detect.cells import is_missing, is_word, written
from elastolife.data.formats.grid import Cell, text_of
from elastolife.data.parse.records import BadColumn, Records
from elastolife.data.parse.units import hours_converter, numbers, temperatures_c, without_limit_sign
from elastolife.data.tables import Floats, Lifetimes, SkippedRows
from elastolife.plan.quantities import BadValue, plain, positive
from elastolife.plan.resolved import Property
from elastolife.problems import refusal
from elastolife.wording import phrase

MAX_COUNT = 10**9

_CODE_WORDS = ("y", "n", "yes", "no", "true", "false", "o", "x", "예", "아니오")


def read_lifetimes(records: Records, found: Property) -> Lifetimes:
    stresses = {
        name: temperatures_c(records) if name == "temperature" else numbers(records, name)
        for name in found.spec.stresses
    }
    start_h, end_h = _intervals(records) if "start" in records.cells else _times(records)
    count = (
        records.column("count", partial(_count, records))
        if "count" in records.cells
        else np.ones(len(records))
    )
    common = records.common()
    if empty := tuple(int(row) for row in common["row"][count == 0]):
        reading = common["reading"]
        skipped = (*reading.skipped, SkippedRows("zero_count", empty))
        common["reading"] = replace(reading, skipped=skipped, rows_used=reading.rows_used - len(empty))
    if not count.any():
        raise refusal("no_readings", records.site.place())
    return Lifetimes(
        temperature_c=stresses.get("temperature", np.full(len(records), np.nan)),
        start_h=start_h,
        end_h=end_h,
        count=count.astype(np.int64),
        stresses=stresses,
        **common,
    ).take(count > 0)


def _count(records: Records, cell: Cell) -> float:
    value, unit = records.quantity(cell)
    if unit not in ("", "개", "ea", "pcs") or not value.is_integer() or not 0 <= value <= MAX_COUNT:
        raise BadValue("bad_count")
    return value


def _times(records: Records) -> tuple[Floats, Floats]:
    hours = hours_converter(records, "time")
    time_h = records.column(
        "time", lambda cell: positive(hours(without_limit_sign(cell) or cell), text_of(cell))
    )
    is_limit = np.array([without_limit_sign(cell) is not None for cell in records.cells["time"]], dtype=bool)
    if "status" not in records.cells:
        records.notes.append(phrase("read.all_failed"))
        return time_h, np.where(is_limit, np.inf, time_h)
    has_failed = records.column("status", partial(_has_failed, records.request.spec.status_codes)) == 1
    for index in np.flatnonzero(has_failed & is_limit):
        records.fault("cell_is_limit", "time", int(index))
    return time_h, np.where(has_failed, time_h, np.inf)


def _has_failed(codes: dict[str, str], cell: Cell) -> float:
    own = _code(text_of(cell))
    meanings = {status for status, code in codes.items() if _code(code) == own}
    if len(meanings) == 1:
        return float("failed" in meanings)
    if not meanings and is_word(cell, words.FAILED | words.CENSORED):
        return float(is_word(cell, words.FAILED))
    if cell == "":
        raise BadValue("cell_empty")
    if not codes and (isinstance(own, float) or own in _CODE_WORDS):
        raise BadColumn("needs_status_codes")
    raise BadValue(
        "unknown_status", known=["failed", "F", "censored", "C", "suspended", "S", *codes.values()]
    )


def _code(text: str) -> float | str:
    point, comma, unit = written(text)
    number = comma if point is None else point
    return plain(text).casefold() if number is None or unit else number


def _intervals(records: Records) -> tuple[Floats, Floats]:
    def read(role: str, absent: float) -> Floats:
        hours = hours_converter(records, role)
        is_open = partial(is_word, choices=("inf", "infinity") if role == "end" else ())
        return records.column(role, lambda c: absent if is_missing(c) or is_open(c) or c == "∞" else hours(c))

    start_h, end_h = read("start", 0.0), read("end", np.inf)
    for index in np.flatnonzero((start_h == 0) & np.isinf(end_h)):
        records.fault("no_start_or_end", "start", int(index))
    for index in np.flatnonzero(end_h == 0):
        records.fault("not_positive", "end", int(index))
    for index in np.flatnonzero((end_h < start_h) & (end_h > 0)):
        records.fault("end_before_start", "end", int(index), start=text_of(records.cells["start"][index]))
    return _with_status(records, start_h, end_h) if "status" in records.cells else (start_h, end_h)


def _repeats_the_times(cells: list[Cell], shape: NDArray[np.int_]) -> bool:
    """Whether unknown codes add nothing: each kind of row has one. Two codes must part the open ends off."""
    marked = {*zip(shape.tolist(), cells, strict=True)}
    closed = {cell for kind, cell in marked if kind}
    return len(marked) == len({kind for kind, _ in marked}) and (len({*cells}) != 2 or len(closed) == 1)


def _with_status(records: Records, start_h: Floats, end_h: Floats) -> tuple[Floats, Floats]:
    """A unit that is marked as censored was sound at its end."""
    cells, codes = records.cells["status"], records.request.spec.status_codes
    # 0 has no end, 1 is exact, 2 lies between two inspections and 3 before the first.
    shape = np.where(np.isinf(end_h), 0, np.where(start_h == end_h, 1, np.where(start_h > 0, 2, 3)))
    is_known = any(is_word(cell, words.FAILED | words.CENSORED) for cell in {*cells})
    if not codes and not is_known and _repeats_the_times(cells, shape):
        return start_h, end_h

    def has_failed(cell: Cell) -> float:
        return (
            np.nan if is_missing(cell) else 1.0 if is_word(cell, words.BETWEEN) else _has_failed(codes, cell)
        )

    status = records.column("status", has_failed)
    is_between = np.isin(shape, (2, 3))
    # Some programs call a failure between two inspections "censored". Then no such row says "failed".
    is_unclear = (status == 0) & is_between & (not (is_between & (status == 1)).any())
    for index in np.flatnonzero(((status == 1) & (shape == 0)) | (is_unclear & (status == 1).any())):
        records.fault("status_against_interval", "status", int(index))
    is_sound = (status == 0) & (shape != 0)
    records.corrected |= {"status"} if is_sound.any() else set()
    return np.where(is_sound, end_h, start_h), np.where(is_sound, np.inf, end_h)
