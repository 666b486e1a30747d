"""The rows of some of a study's lots."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from elastolife.assessment.study import Study
from elastolife.data.tables import Measurements, Table
from elastolife.problems import refusal

_OVENS_FOR_A_SLOPE = 3


def lots_in(table: Table) -> list[str]:
    """In the order of the sheet. A lot that has only unaged readings was not tested."""
    if table.lot is None:
        return []
    tested = table.lot[table.time_h > 0] if isinstance(table, Measurements) else table.lot
    return [lot for lot in dict.fromkeys(tested.tolist()) if lot]


def of_lots(study: Study[Any], lots: Sequence[str]) -> Study[Any]:
    """Unaged readings that name no lot serve every lot that has none of its own. Another lot's never do."""
    table = study.table
    keep = np.isin(table.lot, lots)
    if isinstance(table, Measurements) and table.lot is not None:
        is_unaged = table.time_h == 0
        if not np.isin(lots, table.lot[is_unaged]).all():
            keep |= is_unaged & (table.lot == "")
            if is_unaged.any() and not (keep & is_unaged).any() and _needs_start(study):
                raise refusal("lot_without_unaged", study.subject.place("criterion"), lot=lots[0])
    return replace(study, table=table.take(keep))


def with_borrowed_slope(study: Study[Any], lots: Sequence[str]) -> Study[Any]:
    """Lots that were in too few ovens keep their own rate, and take the curve and the slope of all lots.

    The other lots' readings are first brought to these lots' unaged value.
    """
    own, table = of_lots(study, lots), study.table
    if study.subject.method != "degradation_path":
        return own
    if len(own.table.ovens_c()) >= min(_OVENS_FOR_A_SLOPE, len(table.ovens_c())):
        return own
    value, start = table.value.copy(), _start(own.table)
    for lot in (each for each in lots_in(table) if each not in lots):
        if start and (theirs := _start(of_lots(study, [lot]).table)):
            here = table.lot == lot
            by_points = study.limit.measure == "points"
            value[here] = value[here] + start - theirs if by_points else value[here] * start / theirs
    keep = (table.time_h > 0) | np.isin(table.row, own.table.row) & np.isin(table.lot, own.table.lot)
    return replace(own, all_lots=replace(table, value=value).take(keep))


def confounded_with(table: Table) -> str | None:
    """`ovens` if every lot was in one oven of several, `times` if each was read at one time of several."""
    columns = {"ovens": table.temperature_c}
    if isinstance(table, Measurements):
        table = table.take(table.time_h > 0)
        columns = {"ovens": table.temperature_c, "times": table.time_h}
    for name, column in columns.items():
        if len(np.unique(column)) > 1 and all(
            len(np.unique(column[table.lot == lot])) == 1 for lot in lots_in(table)
        ):
            return name
    return None


def _needs_start(study: Study[Measurements]) -> bool:
    """A path fits the value that it starts from."""
    is_known = study.subject.initial is not None or study.table.scale == "retained"
    return not is_known and study.subject.method != "degradation_path"


def _start(table: Measurements) -> float | None:
    unaged = table.value[table.time_h == 0]
    return float(unaged.mean()) if len(unaged) else None
