"""Columns of unaged readings whose header does not plainly say so, told by their place and their figures."""

from dataclasses import replace

from elastolife.data.detect import vocabulary as words
from elastolife.data.detect.cells import without_spread, written
from elastolife.data.detect.columns import Column
from elastolife.data.detect.labels import means_unaged
from elastolife.data.detect.layout import TableLayout
from elastolife.data.detect.tokens import tokens
from elastolife.data.formats.grid import Cell, text_of
from elastolife.plan.known import known_property

_NEAR = 0.2
"""Unaged readings lie within this share of those of the mildest ageing."""
_SAMPLE_ROWS = 200


def mark_unaged_columns(layout: TableLayout) -> None:
    """The first rule that finds any decides."""
    numeric = [c for c in layout.free() if _is_open(c) and layout.is_numeric(c)]
    if any(column.says.is_unaged for column in numeric):
        return
    for rule in (_reference_beside_withdrawals, _subscript_zero, _start_of_the_series):
        if found := rule(layout, numeric):
            for column in found:
                layout.relabel(column, role=None, oven=column.header, time="0")
            return


def _is_open(column: Column) -> bool:
    """상태 is the word both for a status and for the unaged state."""
    return not column.says.role or column.says.stem in words.REFERENCE - words.ROLES["thickness_before"]


def _withdrawals(layout: TableLayout, numeric: list[Column]) -> list[Column]:
    return [] if "time" in layout.keys else [column for column in numeric if column.says.time]


def _reference_beside_withdrawals(layout: TableLayout, numeric: list[Column]) -> list[Column]:
    """ "RT", "Blank" or "상태" beside "70℃×168h". But "기준" there heads the limits."""
    return [
        replace(column, stems=tuple(stem for stem in column.stems if stem not in words.REFERENCE))
        for column in (numeric if _withdrawals(layout, numeric) else ())
        if not column.says.time
        and not _is_limit(column)
        and any(map(means_unaged, filter(None, column.texts)))
        if not {"ref", "reference"} & {*column.stems} or _is_near_a_withdrawal(layout, column, numeric)
    ]


def _subscript_zero(layout: TableLayout, numeric: list[Column]) -> list[Column]:
    """ "Eb0" beside "Eb", or "Elongation_0" beside "Elongation_t"."""
    for column in numeric:
        says = column.says
        others = [c for c in numeric if c != column and c.says.stem in (says.stem, f"{says.stem}t")]
        if says.specimen == "0" and says.stem and len(others) == 1 and not others[0].says.specimen:
            layout.relabel(replace(others[0], stems=column.stems), stem=says.stem)
            return [replace(column, says=replace(says, specimen=None))]
    return []


def _start_of_the_series(layout: TableLayout, numeric: list[Column]) -> list[Column]:
    """Under any header: the column just left of the withdrawals, if its figures are near the first's."""
    aged = _withdrawals(layout, numeric)
    for column in numeric if len(aged) > 1 else ():
        says = column.says
        is_plain = not (any(says.conditions) or says.statistic or says.scale or known_property(says.stem))
        is_first = column.index == aged[0].index - 1 and is_plain and not _is_limit(column)
        cells = layout.sample(column)
        is_constant = len(cells) > 1 and len({*cells}) == 1
        if is_first and not is_constant and _is_near_a_withdrawal(layout, column, numeric):
            layout.assumed_unaged = column
            return [replace(column, stems=())]
    return []


def _is_limit(column: Column) -> bool:
    return any(word.startswith(tuple(words.LIMITS)) for word in tokens(column.header))


def _is_near_a_withdrawal(layout: TableLayout, column: Column, numeric: list[Column]) -> bool:
    first = _withdrawals(layout, numeric)[0]
    pairs = [
        (own, aged)
        for line in layout.block.body[:_SAMPLE_ROWS]
        if (own := _figure(line.at(column.index))) and (aged := _figure(line.at(first.index)))
    ]
    near = [abs(own - aged) <= _NEAR * abs(own) for own, aged in pairs]
    is_counting = [own for own, _ in pairs[:2]] == [1, 2]
    return not is_counting and 2 * sum(near) > len(near)


def _figure(cell: Cell) -> float | None:
    point, comma, _ = written(without_spread(cell) or text_of(cell))
    return comma if point is None else point
