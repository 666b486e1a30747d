"""Columns that only their cells explain: conditions in a code, dates in and out, units, properties."""

import re

from elastolife.data.detect import vocabulary as words
from elastolife.data.detect.cells import is_figure_like, is_word, written
from elastolife.data.detect.columns import Column
from elastolife.data.detect.labels import codes_unaged, label, means_unaged
from elastolife.data.detect.layout import Stated, TableLayout
from elastolife.data.detect.lines import line_text
from elastolife.data.detect.request import MEASURED, TableRequest
from elastolife.data.detect.role_names import is_vague
from elastolife.data.detect.statistics_rows import is_statistic
from elastolife.data.detect.timestamps import has_day, is_stamp
from elastolife.data.detect.titles import is_named
from elastolife.data.detect.tokens import is_unit, rate_unit_h, speaks_of, tokens, value_unit
from elastolife.data.formats.grid import Cell, text_of
from elastolife.plan.known import known_property
from elastolife.plan.quantities import HOURS_PER, TO_CELSIUS, fold_unit

_MOST = 0.8
"""The share of a column's texts that must bear a guess out. The rest are then named as faults."""
_MOST_PROPERTIES = 5
_DATE_IN_DIGITS = re.compile(r"(19|20)\d\d(0\d|1[012])[0-3]\d")
_SERIAL_DAY = re.compile(r"[34]\d{4}([.,]\d+)?")
"""A spreadsheet's count of days, from 1982 to 2036."""
_UNIT_HEADER = re.compile(r"unit|uom|scale|단위", re.IGNORECASE)


def columns_with_units(layout: TableLayout, role: str) -> list[Column]:
    """The one column such as "Oven" whose cells say 70 °C, or "Withdrawal" whose cells say 7 days."""
    units = {"temperature": TO_CELSIUS, "time": HOURS_PER}.get(role, {})

    def cells_of(column: Column) -> list[Cell]:
        """A heading such as "85 °C" may stand in any column."""
        return [line.at(column.index) for line in layout.block.body[:300] if len(line.filled()) > 1]

    found = [
        column
        for column in layout.free()
        if units and is_vague(column.header)
        if any(fold_unit(written(text_of(cell)).unit) in units for cell in cells_of(column))
    ]
    return found if len(found) == 1 else []


def media_columns(layout: TableLayout) -> list[Column]:
    """The one column, under any header, whose cells speak of air or a fluid."""
    found = [
        column
        for column in layout.free()
        if not column.says.role
        and column.header
        and any(words.MEDIA & {*tokens(t)} for t in layout.texts(column))
    ]
    return found if len(found) == 1 else []


def holds_condition(layout: TableLayout, column: Column, role: str) -> bool:
    """Whether most texts of a column state an oven, or a time, as "70℃×168h" and "70C-168h-1" do."""
    if any(column.says.conditions) or not any(isinstance(cell, str) for cell in layout.sample(column)[:20]):
        return False
    labels = [label(text) for text in layout.texts(column)[:200] if not is_statistic(text)]
    stating = [says for says in labels if says.conditions.of(role) or codes_unaged(says.text)]
    return bool(stating) and len(stating) >= _MOST * len(labels)


def take_coded(layout: TableLayout, role: str) -> bool:
    """Takes a condition from the first column that has it written into its texts."""
    claimed = [layout.keys[name] for name in (*layout.coded, "specimen") if name in layout.keys]
    open_columns = [
        c for c in layout.unclaimed() if c.says.role != "timestamp" and c.says.stem not in words.REMARKS
    ]
    for column in (*claimed, *open_columns):
        if holds_condition(layout, column, role) and _is_not_only_unaged(layout, column):
            layout.keys[role] = column
            layout.coded.add(role)
            return True
    return False


def _is_not_only_unaged(layout: TableLayout, column: Column) -> bool:
    """A remark "unaged" beside some rows does not give the conditions of the others."""
    if not all(map(means_unaged, layout.texts(column)[:200])):
        return True
    return all(line.at(column.index) != "" for line in layout.block.body[:200])


def take_dates(layout: TableLayout) -> bool:
    """Takes the dates in and out for the time. The date in may stand once, above the table."""
    timed = [layout.keys[role] for role in ("time", "start", "end") if role in layout.keys]
    dated = [column for column in (*timed, *layout.free()) if holds_dates(layout, column)]
    outs = [column for column in dated if speaks_of(column.header, words.DATE_OUT)]
    ins = [column for column in dated if column not in outs and speaks_of(column.header, words.DATE_IN)]
    start = None if ins else _start_above(layout)
    outs = outs or (dated if start else [])
    if len(outs) != 1 or not (len(ins) == 1 or start):
        return False
    clocks = {
        role: column
        for role, dates in (("clock_in", ins), ("clock_out", outs))
        for column in layout.columns
        if dates and column.index == dates[0].index + 1 and _holds_clocks(layout, column)
    }
    if any(column not in (*dated, *clocks.values()) for column in timed):
        return False
    layout.keys = {role: column for role, column in layout.keys.items() if column not in timed}
    layout.keys |= {"time": outs[0], **({"date_in": ins[0]} if ins else {}), **clocks}
    layout.stated |= {"date_in": start} if start else {}
    return True


def holds_dates(layout: TableLayout, column: Column) -> bool:
    """Bare numbers count only under a header that names no role: under "End" they may be hours."""
    cells = layout.sample(column)[:20]
    may_be_serial = column.says.role in (None, "timestamp") and not column.says.unit
    forms = (_DATE_IN_DIGITS, *([_SERIAL_DAY] if may_be_serial else []))
    is_date = [has_day(cell) or any(form.fullmatch(text_of(cell)) for form in forms) for cell in cells]
    return 2 * sum(is_date) > len(cells)


def _holds_clocks(layout: TableLayout, column: Column) -> bool:
    cells = layout.sample(column)[:20]
    return bool(cells) and all(is_stamp(cell) and not has_day(cell) for cell in cells)


def _start_above(layout: TableLayout) -> Stated | None:
    """ "Start date: 2026-03-02"."""
    for line in reversed([*layout.block.preamble, *layout.block.titles][-40:]):
        name, *date = re.split(r"[:：]? *(?=\d)", line_text(line), maxsplit=1)
        if date and has_day(date[0]) and speaks_of(name, words.DATE_IN):
            return Stated(date[0], "title", line)
    return None


def take_unit_columns(layout: TableLayout, request: TableRequest) -> None:
    """A column of °F gives the unit of the temperatures, one of h and d that of the times, and so on."""
    for column in layout.unclaimed():
        is_headed = bool(_UNIT_HEADER.search(column.header))
        if (column.says.role and not is_headed) or layout.is_numeric(column):
            continue
        texts = layout.texts(column)
        # F and C alone may be statuses, and N and V the letters of specimens.
        are_units = all(map(is_unit, texts)) and (
            is_headed or any(len(text) > 1 or text == "%" for text in texts)
        )
        has_names = any(each.says.role == "property" for each in layout.columns)
        is_beside_names = column.says.role == "unit" and has_names and any(map(is_unit, texts))
        if not (texts and (are_units or is_beside_names)):
            continue
        role = _role_of_units(texts, request)
        # In a table of times or rates, % and MPa are those of the property, which is not read.
        if role == "value" or not all(value_unit(text.strip("()[]")) for text in texts):
            layout.unit_columns.setdefault(role, column)


def _role_of_units(texts: list[str], request: TableRequest) -> str:
    units = [fold_unit(text.strip("()[]")) for text in texts]
    if all(unit in TO_CELSIUS for unit in units):
        return "temperature"
    if all(unit in HOURS_PER for unit in units):
        return "time"
    return "rate" if all(map(rate_unit_h, units)) else MEASURED.get(request.kind, "value")


def mark_property_column(layout: TableLayout, request: TableRequest) -> None:
    """A column of names such as Hardness and Elongation says what each row holds, under any header."""
    for column in layout.unclaimed():
        if column.says.role == "property" and _are_serial_labels(layout, column, request):
            layout.relabel(column, role=None)
    if any(column.says.role == "property" for column in layout.unclaimed()):
        return
    for column in layout.unclaimed():
        if column.says.role or layout.is_numeric(column) or any(column.says.conditions):
            continue
        texts = [text for text in layout.texts(column)[:200] if not is_statistic(text)]
        stems = [label(text).stem for text in texts]
        named = [stem for stem in stems if stem in request.names or known_property(stem)]
        if named and (len(named) > 1 or len(stems) == 1 or not column.header or named[0] in request.names):
            first = next(
                (line for line in layout.block.body if any(map(is_figure_like, line.cells[1:]))), None
            )
            if first and text_of(first.at(column.index)):
                layout.relabel(column, role="property")
                return


def _are_serial_labels(layout: TableLayout, column: Column, request: TableRequest) -> bool:
    """ "Item" over many names of no property, beside a column headed by ours, labels the specimens."""
    stems = [label(text).stem for text in layout.texts(column)[:200]]
    return (
        len(stems) > _MOST_PROPERTIES
        and any(is_named(each, request) for each in layout.free())
        and not any(stem in request.names or known_property(stem) for stem in stems)
    )


def take_stage_column(layout: TableLayout) -> None:
    """A column that says "before" on some rows and "after" on the others."""
    for column in layout.unclaimed():
        texts = [] if layout.is_numeric(column) else layout.texts(column)
        stages = {is_word(text, words.UNAGED) for text in texts}
        if len(stages) == 2 and all(is_word(text, words.UNAGED | words.AGED) for text in texts):
            layout.stage = column
            return
