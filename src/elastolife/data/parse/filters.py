"""Keeps the rows that a plan asks for, and refuses to pool vendors, materials or properties unasked."""

import re
from collections.abc import Sequence

from elastolife.data.detect import vocabulary as words
from elastolife.data.detect.cells import written
from elastolife.data.detect.columns import Column, named
from elastolife.data.detect.labels import label
from elastolife.data.detect.layout import TableLayout
from elastolife.data.detect.request import TableRequest
from elastolife.data.detect.statistics_rows import is_statistic
from elastolife.data.detect.titles import is_named, is_other
from elastolife.data.detect.tokens import is_unit
from elastolife.data.formats.grid import Cell, text_of
from elastolife.plan.quantities import fold_unit, plain
from elastolife.problems import refusal, suggestion

Filters = dict[Column, str | None]
"""The value to keep, or None for a column that parts the rows though the plan does not name it."""


def filters_of(layout: TableLayout, request: TableRequest) -> Filters:
    filters: Filters = {}
    for header, value in request.spec.where.items():
        found = [layout.keys[header]] if header in layout.keys else named(layout.columns, header)
        if len(found) != 1:
            hint = suggestion(header, [column.header for column in layout.columns if column.header])
            raise layout.refusal("no_such_column", value=header, hint=hint)
        filters[found[0]] = value
    parting = [column for column in layout.free() if column.says.role in words.PARTING_ROLES]
    return filters | {column: None for column in parting if column not in filters}


def kept_values(
    column: Column, cells: Sequence[Cell], value: str | None, request: TableRequest, layout: TableLayout
) -> set[Cell]:
    """Which of a column's cells keep their row."""
    distinct = list(dict.fromkeys(cells))
    texts = list({folded_label(cell): text_of(cell) for cell in distinct if cell != ""}.values())
    place = layout.site.place(None, column)
    if value is not None:
        kept = {cell for cell in distinct if _is_same(cell, value)}
        if texts and not kept:
            raise refusal("where_matches_nothing", place, value=value, hint=suggestion(value, texts[:1000]))
        return kept
    if len(texts) < 2:
        if column.says.role == "property" and is_other(tuple(label(text).stem for text in texts), request):
            raise refusal("other_property", place, name=request.name, found=texts)
        return set(distinct)
    if column.says.role == "property":
        if ours := _of_the_property(distinct, request):
            return ours
        if all(is_other((label(text).stem,), request) or is_statistic(text) for text in texts):
            raise refusal("other_property", place, name=request.name, found=texts[:10])
    raise refusal(
        "mixed_rows",
        place,
        header=column.header or f"{column.letter}:{column.letter}",
        found=texts[:10],
        first=texts[0],
    )


def _of_the_property(cells: list[Cell], request: TableRequest) -> set[Cell]:
    """The rows named like the property: its readings, else their mean, else their retention or change."""
    labels = {cell: label(text_of(cell)) for cell in cells}
    named = {
        cell: says
        for cell, says in labels.items()
        if says.statistic != "spread" and is_named(Column(0, (says.text,), says, (says.stem,)), request)
    }
    best = min(((bool(says.scale), bool(says.statistic)) for says in named.values()), default=None)
    ours = {cell: says for cell, says in named.items() if (bool(says.scale), bool(says.statistic)) == best}
    is_numbered = all(says.is_marked or says.specimen in tuple("123456789") for says in ours.values())
    is_one = len({folded_label(cell) for cell in ours}) == 1
    return (
        {*ours}
        if is_one or (is_numbered and len({(says.stem, says.unit) for says in ours.values()}) == 1)
        else set()
    )


def folded_label(cell: Cell) -> str:
    """ "Vendor A." is "vendor a", and FKM-1 is FKM1; but A- is not A, nor 1-2 12."""
    return re.sub(r"\.$|(?<=[^\W\d])[ _-](?=\w)", "", plain(text_of(cell)).casefold())


def _is_same(cell: Cell, value: str) -> bool:
    """1 is 1.0 and 70 is 70 °C, but the text 010 is not 10, nor 1.10 1.1."""
    if folded_label(cell) == folded_label(value):
        return True
    ours, theirs = written(text_of(cell)), written(value)
    is_code = isinstance(cell, str) and not cell.endswith(".0") and not ours.unit and not theirs.unit
    units = {fold_unit(unit) for unit in (ours.unit, theirs.unit) if unit}
    is_unit_clear = len(units) < 2 and all(map(is_unit, units))
    return ours.point is not None and ours.point == theirs.point and is_unit_clear and not is_code
