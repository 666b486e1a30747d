"""Weather files: EnergyPlus (EPW), and tables with the year, month, day and hour in columns of their own."""

import re
from itertools import pairwise

from elastolife.data.detect import vocabulary as words
from elastolife.data.detect.blocks import Block
from elastolife.data.detect.columns import Column
from elastolife.data.detect.labels import Label
from elastolife.data.detect.layout import TableLayout
from elastolife.data.detect.timestamps import month_of
from elastolife.data.formats.grid import SheetRow, text_of
from elastolife.plan.known import fold_name
from elastolife.plan.quantities import fold_unit

_EPW_FIELDS = {1: "month", 2: "day", 3: "hour", 4: "minute"}
"""The year is not read: a typical year takes each month from another."""
EPW_DRY_BULB = Label("Dry bulb temperature", "temperature", 2, "°C")
_MEAN_TEMPERATURE = re.compile(
    r"(일|월)?평균(기온|온도)|(daily|monthly)?(mean|avg|average)(air)?temp|temp[a-z]*(mean|avg|average)|t(avg|mean)|drybulb"
)


def epw_table(lines: list[SheetRow]) -> Block | None:
    """Eight lines that start with LOCATION and end with DATA PERIODS, then the hours with no header."""
    starts = [text_of(line.cells[0]).upper() for line in lines[:8]]
    if starts[:1] != ["LOCATION"] or "DATA PERIODS" not in starts:
        return None
    end = starts.index("DATA PERIODS")
    labels = {index: Label(role.title(), role, 2) for index, role in _EPW_FIELDS.items()} | {6: EPW_DRY_BULB}
    width = max(7, *(len(line.cells) for line in lines[end : end + 10]))
    columns = [
        Column(index, ("",), labels.get(index, Label(f"EPW {index + 1}", "derived")))
        for index in range(width)
    ]
    stubs = [SheetRow(line.number, line.cells[:1]) for line in (lines[0], lines[end])]
    return Block(lines[:end], [lines[end]], columns, lines[end + 1 :], stubs=stubs)


def mark_calendar(layout: TableLayout) -> None:
    """ "Month" is a calendar's, and no duration, beside a year or a day, or if it runs through a year."""
    found = {
        role: column
        for column in layout.free()
        for role, names in words.CALENDAR.items()
        if fold_name(column.header) in names
    }
    months = [month_of(cell) for cell in layout.sample(found["month"])] if "month" in found else []
    numbers = [month[1] for month in months if month]
    is_year = len(numbers) >= 12 and all(after == before % 12 + 1 for before, after in pairwise(numbers))
    if numbers and (is_year or "year" in found or "day" in found):
        for role, column in found.items():
            layout.relabel(column, role=role, unit=None)


def air_temperature(layout: TableLayout) -> list[Column]:
    """The only column in degrees or, beside the lowest and the highest, that of the mean."""
    in_degrees = [c for c in layout.free() if fold_unit(c.says.unit or "") in ("°c", "°f", "c", "f")]
    means = [column for column in layout.free() if _MEAN_TEMPERATURE.match(fold_name(column.header))]
    return next((found for found in (in_degrees, means) if len(found) == 1), [])
