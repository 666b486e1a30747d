"""What the whole table shows an unexplained column to be: a constant, other readings, or the specimens."""

import re
from dataclasses import replace

import numpy as np

from elastolife.data.account import Unexplained
from elastolife.data.detect.cells import written
from elastolife.data.detect.labels import label
from elastolife.data.detect.tokens import speaks_of, tokens
from elastolife.data.detect.vocabulary import ORDER_OF_FAILURE
from elastolife.data.parse.censoring_flags import flags_censoring
from elastolife.data.parse.leftovers import MOST_SETTINGS
from elastolife.data.tables import ColumnRead, Floats, Labels, Lifetimes, Measurements, Table
from elastolife.models.readings.sample import Readings, first_of, means, numbered
from elastolife.wording import phrase

_AGES = 0.5
"""The rank correlation with the time above which a column is the result of ageing, and not its cause."""
_RESTATES = 0.99
_MOSTLY = 0.8
_FEW_GROUPS = 3


def figures_of(labels: Labels) -> Floats | None:
    """The column as numbers, with NaN for a blank; None if it holds words."""
    texts, index = np.unique(labels, return_inverse=True)
    numbers = []
    for text in texts.tolist():
        point, comma, unit = written(text)
        if text and ((point is None and comma is None) or len(unit) > 8):
            return None
        numbers.append(np.nan if not text else comma if point is None else point)
    # 1A and 1B are names.
    return np.array(numbers, dtype=float)[index] if len({*numbers}) > 0.9 * len(texts) else None


def settled(table: Table) -> Table:
    """The table with only those columns left unexplained that could make a difference."""
    for name, labels in table.unexplained.items():
        column = table.reading.unexplained[name]
        if column.kind in ("plain", "numbering", "censoring") and flags_censoring(table, name, labels):
            table = _as_censoring(table, name)
        elif use := _use(table, labels, column):
            table = _explained(table, name, use)
        elif (
            isinstance(table, Measurements)
            and table.specimen is None
            and _names_specimens(table, labels, column)
        ):
            table = _with_specimens(table, name)
        elif column.kind == "numbering" and len(np.unique(labels)) > 2:
            table = _explained(table, name, "numbering")
    return table


def _as_censoring(table: Table, name: str) -> Table:
    columns = {**table.reading.unexplained, name: replace(table.reading.unexplained[name], kind="censoring")}
    return replace(table, reading=replace(table.reading, unexplained=columns))


def _use(table: Table, labels: Labels, column: Unexplained) -> str | None:
    if len(labels) == 0 or (labels == labels[0]).all():
        return "constant"
    if _orders_failures(table, labels, column):
        return "derived"
    if column.kind not in ("plain", "bookkeeping", "ignored") or (figures := figures_of(labels)) is None:
        return None
    is_measured = len(np.unique(labels)) > MOST_SETTINGS
    if not isinstance(table, Measurements):
        time_h = table.start_h if isinstance(table, Lifetimes) else getattr(table, "time_h", None)
        restates = (
            time_h is not None and abs(_correlation(figures, time_h, np.zeros(len(labels)))) > _RESTATES
        )
        return "derived" if is_measured and restates else None
    oven_c = np.nan_to_num(table.temperature_c, nan=-300)
    if abs(_correlation(np.where(table.time_h > 0, figures, np.nan), table.time_h, oven_c)) < _AGES:
        return None
    withdrawal, level = numbered(oven_c, table.time_h), np.unique(labels, return_inverse=True)[1]
    has_replicates = len(first_of(numbered(withdrawal, table.row))) > withdrawal.max() + 1
    follows_schedule = numbered(withdrawal, level).max() == withdrawal.max()
    if follows_schedule and (has_replicates or not is_measured):
        return "derived"
    return "unread" if is_measured and not _numbers_specimens(table, figures) else None


def _orders_failures(table: Table, labels: Labels, column: Unexplained) -> bool:
    """A rank or a plotting position follows from the times. So could a load, so the header must agree."""
    is_named = speaks_of(column.header, ORDER_OF_FAILURE) or tokens(column.header)[:2] == ["f", "t"]
    # Two or three purchase orders may be lots whose lives do not overlap.
    if not isinstance(table, Lifetimes) or not is_named or len(np.unique(labels)) <= _FEW_GROUPS:
        return False
    figures = figures_of(np.array([re.sub(r"^[^\d.+−-]+(?=\d+$)", "", text) for text in labels.tolist()]))
    if figures is None or column.kind == "censoring":
        return False
    failed = np.isfinite(figures) & np.isfinite(table.end_h)
    ovens = numbered(np.nan_to_num(table.temperature_c), *table.stresses.values())[failed]
    for signed in (figures[failed], -figures[failed]):
        order = np.lexsort((signed, table.end_h[failed], ovens))
        if (np.diff(signed[order])[np.diff(ovens[order]) == 0] >= 0).all():
            return True
    return False


def _numbers_specimens(table: Measurements, figures: Floats) -> bool:
    """Serial numbers rise with the time too, but never twice alike and by ones."""
    given = np.sort(figures[np.isfinite(figures)])
    return len(np.unique(given)) == len(given) and float(np.median(np.diff(given))) == 1


def _correlation(first: Floats, second: Floats, stratum: Floats) -> float:
    """Of the ranks within each stratum."""
    known = np.isfinite(first) & np.isfinite(second)
    if known.sum() < 3:
        return 0.0
    group = numbered(stratum[known])
    ranks = [numbered(group, values[known]).astype(float) for values in (first, second)]
    x, y = (each - means(group, each)[group] for each in ranks)
    return float(x @ y / max(np.sqrt((x @ x) * (y @ y)), 1e-300))


def _names_specimens(table: Measurements, labels: Labels, column: Unexplained) -> bool:
    """Labels that each follow one oven through time, with one reading at each time.

    The same labels in every oven count only if the readings under each move together.
    """
    role = label(column.header).role
    if column.kind not in ("plain", "bookkeeping", "numbering") or role in ("humidity", "temperature"):
        return False
    aged = table.time_h > 0
    if not aged.any() or np.mean(labels[aged] != "") < _MOSTLY:
        return False
    readings = Readings.of(np.nan_to_num(table.temperature_c), table.time_h, table.value, labels)
    own = readings.only(aged & (labels != ""))
    assert own.specimen is not None
    count, ovens = len(np.unique(own.specimen)), len(own.ovens_c)
    is_once_each = numbered(own.withdrawals(), own.specimen).max() + 1 >= 0.95 * len(own.value)
    figures = figures_of(labels)
    is_setting = figures is not None and (bool(label(column.header).unit) or bool(np.any(figures % 1 > 0)))
    if not is_once_each or is_setting or count < 3:
        return False
    from elastolife.models.readings.specimens import read_labels  # It loads SciPy.

    kind = read_labels(readings)
    return (kind == "specimens" and count > ovens) or (
        kind == "specimens_by_evidence" and column.kind == "plain" and role != "lot"
    )


def _with_specimens(table: Measurements, name: str) -> Measurements:
    reading, labels = table.reading, table.unexplained[name]
    unused = [note for note in reading.notes if note.key == "read.unused_columns"]
    headers = [header for note in unused for header in note.values["headers"] if header != name]
    notes = [note for note in reading.notes if note not in unused]
    notes += [phrase("read.unused_columns", headers=[*dict.fromkeys(headers)])] if headers else []
    reading = replace(
        _with_use(table, name, "label").reading,
        columns=(*reading.columns, ColumnRead("specimen", name)),
        notes=(*notes, phrase("read.specimens_found", header=name)),
        unexplained={**reading.unexplained, name: replace(reading.unexplained[name], kind="specimen")},
        corrected=reading.corrected | {"specimens"},
    )
    return replace(table, specimen=labels, reading=reading)


def _with_use(table: Table, name: str, use: str) -> Table:
    accounts = tuple(
        tuple(
            replace(area, use=use) if (area.use, area.name) == ("unexplained", name) else area
            for area in account
        )
        for account in table.reading.accounts
    )
    return replace(table, reading=replace(table.reading, accounts=accounts))


def _explained(table: Table, name: str, use: str) -> Table:
    table = _with_use(table, name, use)
    columns = {key: column for key, column in table.reading.unexplained.items() if key != name}
    return replace(
        table,
        unexplained={key: labels for key, labels in table.unexplained.items() if key != name},
        reading=replace(table.reading, unexplained=columns),
    )
