"""Columns that their headers misdescribe, told by their cells: a time in a second unit, an unnamed mean."""

import re
import statistics
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from itertools import groupby, permutations

from elastolife.data.detect.cells import fault_of, is_figure_like, quantity
from elastolife.data.detect.columns import Column
from elastolife.data.detect.layout import TableLayout
from elastolife.data.formats.grid import Cell, text_of
from elastolife.plan.cells import letter
from elastolife.plan.known import known_property
from elastolife.plan.quantities import HOURS_PER, TO_CELSIUS, BadValue, fold_unit

_SAMPLE_ROWS = 200
_NEAR = 0.02
"""A month may have been taken for 30 days."""
_SAME_K = 0.6
_MOST_ROWS = 0.8
"""A mean may be stale in a few rows, or leave a specimen out."""
_MOST_RIVALS = 6


def drop_second_units(layout: TableLayout) -> None:
    """Leaves one column where a time or a temperature is given in two units, or beside a time of day."""
    for role, is_same in (("time", _is_same_time), ("temperature", _is_same_temperature)):
        rivals = [column for column in layout.free() if column.says.role == role][:_MOST_RIVALS]
        for column, kept in permutations(rivals, 2):
            if is_same(layout, column, kept):
                layout.relabel(column, role="derived")
    for column in layout.free():
        # "Item" may number the rows.
        if column.says.role == "property" and all(
            text_of(cell).isdecimal() for cell in layout.sample(column)
        ):
            layout.relabel(column, role="other")


def _is_same_time(layout: TableLayout, column: Column, kept: Column) -> bool:
    """The finer unit is kept, since the coarser has been rounded."""
    own_h, kept_h = (HOURS_PER.get(fold_unit(each.says.unit or "")) for each in (column, kept))
    if not own_h:
        cells = layout.sample(column)
        return bool(kept_h) and 2 * sum(fault_of(text_of(c)) == "cell_is_date" for c in cells) > len(cells)
    if not kept_h or kept_h >= own_h:
        return False

    def agrees(own: float, others: list[float]) -> bool:
        return abs(own - others[0] * kept_h / own_h) <= max(_rounding(own), _NEAR * own)

    return _agreement(layout, column, [kept], agrees) == 1


def _is_same_temperature(layout: TableLayout, column: Column, kept: Column) -> bool:
    own, celsius = (TO_CELSIUS.get(fold_unit(each.says.unit or "c")) for each in (column, kept))
    if not own or own is celsius or celsius is not TO_CELSIUS["c"]:
        return False
    return _agreement(layout, column, [kept], lambda value, rest: abs(own(value) - rest[0]) < _SAME_K) == 1


def mark_specimens_and_means(layout: TableLayout) -> None:
    _mark_unnumbered(layout)
    for run in list(_runs(layout)):
        free = {column.index: column for column in layout.free()}
        for column in filter(None, (free.get(run[0].index - 1), free.get(run[-1].index + 1))):
            says = column.says
            # "Elongation" before "Elongation 2" is the first specimen.
            is_first = column.index < run[0].index and column.stems and column.stems == run[0].stems
            is_open = not (says.role or says.statistic or says.specimen or says.scale or column.is_merged)
            if is_open and not is_first and _agreement(layout, column, run, _is_centre) >= _MOST_ROWS:
                # A mean headed "Hardness" says what #1 to #5 are; one headed "Reported" says nothing.
                stems = run[0].stems or tuple(filter(known_property, column.stems))
                layout.relabel(replace(column, stems=stems), statistic="centre")
                for specimen in run:
                    layout.relabel(replace(specimen, stems=stems))


def _mark_unnumbered(layout: TableLayout) -> None:
    """A, B and C, or one header three times, are specimens only if a mean follows: they may be vendors."""
    free = {column.index: column for column in layout.free() if not column.says.role}
    for mean in [column for column in free.values() if column.says.statistic == "centre"]:
        start = mean.index
        while (left := free.get(start - 1)) and not (left.says.statistic or left.says.specimen):
            start -= 1
        run = [free[index] for index in range(start, mean.index)]
        is_lettered = all(column.texts[-1] == letter(number) for number, column in enumerate(run))
        is_repeated = len({column.header for column in run}) == 1 and not any(c.is_merged for c in run)
        if len(run) > 2 and (is_lettered or is_repeated):
            layout.evidence_columns.append(mean)
            for number, column in enumerate(run, 1):
                stems = tuple(s for s in column.stems if not is_lettered or s != column.texts[-1].casefold())
                layout.relabel(replace(column, stems=stems), specimen=str(number), is_marked=True)


def _runs(layout: TableLayout) -> Iterator[list[Column]]:
    """Neighbouring columns that are the specimens of one thing."""
    numbered = [column for column in layout.free() if column.says.specimen and not column.says.statistic]
    for _, group in groupby(
        enumerate(numbered), lambda item: (item[1].index - item[0], item[1].stems, item[1].says.oven)
    ):
        if len(run := [column for _, column in group]) > 1:
            yield run


def _is_centre(own: float, others: list[float]) -> bool:
    centres = statistics.fmean(others), statistics.median(others)
    return any(abs(own - centre) <= _rounding(own) for centre in centres)


def _rounding(value: float) -> float:
    """A little over half of the last digit."""
    decimals = re.search(r"\.(\d*)", f"{value:.8g}")
    return 0.51 * 10.0 ** -len(decimals[1] if decimals else "")


def _agreement(
    layout: TableLayout,
    column: Column,
    others: Sequence[Column],
    agrees: Callable[[float, list[float]], bool],
) -> float:
    """The share of the first rows in which a column's figure follows from the others', by either mark."""

    def holds(cells: list[Cell], mark: str) -> bool:
        try:
            own, *rest = (quantity(cell, mark)[0] for cell in cells)
        except BadValue:
            return False
        return agrees(own, rest)

    verdicts = []
    for line in layout.block.body[:_SAMPLE_ROWS]:
        own, *rest = (line.at(each.index) for each in (column, *others))
        if is_figure_like(own) and (rest := [cell for cell in rest if is_figure_like(cell)]):
            verdicts.append(holds([own, *rest], "point") or holds([own, *rest], "comma"))
    return statistics.fmean(verdicts) if verdicts else 0.0
