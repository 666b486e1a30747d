"""Readings by oven and time."""

from collections import defaultdict
from dataclasses import replace

import numpy as np
from numpy.typing import NDArray

from elastolife.data.detect import vocabulary as words
from elastolife.data.detect.cells import fault_of, is_missing, is_word, is_zero
from elastolife.data.detect.tokens import tokens
from elastolife.data.detect.vocabulary import AT_ZERO
from elastolife.data.formats.grid import Cell, text_of
from elastolife.data.parse.accounting import beside_conditions
from elastolife.data.parse.records import Records
from elastolife.data.parse.scales import read_values
from elastolife.data.parse.units import hours_converter, numbers, temperatures_c
from elastolife.data.tables import Flags, Labels, Measurements, SkippedRows
from elastolife.plan.quantities import plain
from elastolife.plan.resolved import Property
from elastolife.wording import phrase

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
    value, unit, scale = read_values(records, found, is_unaged)
    table = Measurements(
        temperature_c=temperature_c,
        time_h=time_h,
        value=value,
        specimen=_specimens(records, found),
        unit=unit,
        scale=scale,
        stresses={name: numbers(records, name, skip=is_unaged.tolist()) for name in records.request.stresses},
        medium=_media(records, is_unaged),
        **records.common(is_unaged.tolist()),
    )
    return table if found.spec.random_effect == "specimen" else _without_copies(table, records)


def _media(records: Records, is_unaged: Flags) -> Labels | None:
    """From a column of their own, or from conditions such as "Oil 100℃×70h"."""
    layout, found = records.layout, records.found
    if "medium" in records.request.labels and "medium" not in records.cells and layout.coded:
        column = layout.keys[min(layout.coded)]
        texts = [
            text_of(found.resolved[column.index][index]) if index >= 0 else "" for index in found.indexes
        ]
        if any(words.MEDIA & {*tokens(text)} for text in {*texts}):
            records.cells["medium"] = [*map(beside_conditions, texts)]
            found.origins["medium"] = [column] * len(texts)
    return records.labels("medium", may_lack=is_unaged.tolist())


def _says_unaged(cell: Cell) -> bool:
    """A word for time 0, or "0 (unaged)"."""
    return is_word(cell, AT_ZERO) or (is_zero(cell) and plain(text_of(cell)).endswith(")"))


def _without_copies(table: Measurements, records: Records) -> Measurements:
    """One set of unaged readings, pasted under each oven, would count several times and narrow the bounds."""
    found = records.found
    by_oven: dict[object, list[int]] = defaultdict(list)
    for index in np.flatnonzero(table.time_h == 0).tolist():
        heading = (
            found.rows.headings[found.indexes[index]] if found.indexes[index] >= 0 else found.numbers[index]
        )
        by_oven[records.cells["temperature"][index], heading].append(index)
    keep, seen = np.ones(len(table), dtype=bool), set()
    for indexes in by_oven.values():
        values = tuple(table.value[indexes].tolist())
        keep[indexes] = values not in seen or len(set(values)) < _FEWEST_COPIED
        seen.add(values)
    if keep.all():
        return table
    is_by_heading = bool(found.rows.heading_lines) and "temperature" in records.layout.keys
    rows = tuple(np.setdiff1d(table.row, table.row[keep]).tolist())
    reading = replace(
        table.reading,
        rows_used=table.reading.rows_used - len(rows),
        skipped=(*table.reading.skipped, *([SkippedRows("unaged_copy", rows)] if rows else [])),
        notes=(*table.reading.notes, phrase("read.unaged_once")),
        corrected=table.reading.corrected | ({"unaged_readings"} if is_by_heading else set()),
    )
    return replace(table.take(keep), reading=reading)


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
    if is_followed and origins and all(column.says.specimen for column in origins if column.header):
        return np.array([column.says.specimen or "" for column in origins], dtype=np.str_)
    return None


def _other_conditions(records: Records) -> int:
    """How many ovens or withdrawals beyond the first the columns of readings stand for."""
    return len({(column.says.oven, column.says.time) for column in records.layout.measured}) - 1


def _specimen_name(text: str) -> str:
    """Specimen 1.0 is specimen 1 after a trip through a program that knows only decimals."""
    text = plain(text[:100])
    return text[:-2] if text[-2:] in (".0", ",0") and text[:-2].isdigit() else text
