"""Weather files: EnergyPlus (EPW), months across the top, and the parts of a date in columns of their own."""

import re
from itertools import pairwise

from elastolife.data.detect import vocabulary as words
from elastolife.data.detect.blocks import Block
from elastolife.data.detect.cells import is_figure_like, whole_number
from elastolife.data.detect.columns import Column
from elastolife.data.detect.labels import Label, label
from elastolife.data.detect.layout import TableLayout
from elastolife.data.detect.timestamps import has_day, is_dated_month, month_of
from elastolife.data.formats.grid import SheetRow, text_of
from elastolife.plan.known import fold_name
from elastolife.plan.quantities import TO_CELSIUS, fold_unit

_EPW_FIELDS = {1: "month", 2: "day", 3: "hour", 4: "minute"}
"""The year is not read: a typical year takes each month from another."""
EPW_DRY_BULB = Label("Dry bulb temperature", "temperature", 2, "°C")
_MEAN_TEMPERATURE = re.compile(
    r"(일|월)?평균(기온|온도)|(daily|monthly)?(mean|avg|average)(air)?temp|temp[a-z]*(mean|avg|average)|t(avg|mean)"
    r"|(hourly)?drybulb|t2m$"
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


def months_across(lines: list[SheetRow]) -> Block | None:
    """January to December across the top, over a row of mean temperatures or a row for each year."""
    index = next((index for index, line in enumerate(lines[:30]) if _first_month(line) is not None), None)
    if index is None or (start := _first_month(header := lines[index])) is None:
        return None
    rows = [line for line in lines[index + 1 :] if is_figure_like(line.at(start))]
    means = [
        line
        for line in rows
        if any(_MEAN_TEMPERATURE.match(fold_name(text_of(c))) for c in line.cells[:start])
    ]
    years = [
        line for line in rows if start and 1800 < (whole_number(text_of(line.at(start - 1))) or 0) < 2200
    ]
    body = years or means or rows
    if not body or (len(body) > 1 and not years):
        return None
    name = SheetRow(body[0].number, [] if years else body[0].cells[:start])
    unit = next((said for cell in name.filled() if (said := label(text_of(cell)).unit)), None)
    if unit and fold_unit(unit) not in TO_CELSIUS:
        return None
    roles = {**dict.fromkeys(range(start, start + 12), "monthly"), **({start - 1: "year"} if years else {})}
    texts = [text_of(cell) for cell in header.cells]
    columns = [
        Column(place, (text,), Label(text, roles.get(place, "derived"), 2, unit if place >= start else None))
        for place, text in enumerate(texts)
    ]
    others = [line for line in lines if line is not header and line not in body]
    return Block(others, [header], columns, body, stubs=[name])


def _first_month(line: SheetRow) -> int | None:
    """The column of January, if the other eleven follow it by name."""
    months = [
        month_of(cell) if isinstance(cell, str) and not cell.isdigit() else None for cell in line.cells[:20]
    ]
    year = [(None, number) for number in range(1, 13)]
    return next((start for start in range(len(months)) if months[start : start + 12] == year), None)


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
    """The only column in degrees or, beside the lowest and the highest, that of the mean.

    Beside a column of units that says °C or °F, the only figures are the temperatures.
    """
    in_degrees = [c for c in layout.free() if fold_unit(c.says.unit or "") in ("°c", "°f", "c", "f")]
    means = [column for column in layout.free() if _MEAN_TEMPERATURE.match(fold_name(column.header))]
    has_units = "temperature" in layout.unit_columns
    figures = [c for c in layout.free() if has_units and not c.says.role and layout.is_numeric(c)]
    return next((found for found in (in_degrees, means, figures) if len(found) == 1), [])


def only_dates(layout: TableLayout) -> Column | None:
    """The one column of dates or of months, under any header."""
    found = [
        column
        for column in layout.free()
        if len({*(cells := layout.sample(column))}) > 1
        and all(has_day(cell) or is_dated_month(cell) for cell in cells[:20])
    ]
    return found[0] if len(found) == 1 else None
