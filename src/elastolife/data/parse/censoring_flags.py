"""Whether a column of a few values, under any header, marks readings as limits or units as survivors."""

import re

import numpy as np

from elastolife.data.detect import vocabulary as words
from elastolife.data.detect.cells import is_word
from elastolife.data.tables import Labels, Lifetimes, Measurements, Table

_FEWEST_AT_A_LIMIT = 3
_MOST_FATES = 5
"""Survival, and a few modes of failure."""
_YES_OR_NO = {
    *("", "0", "1", "+", "(*)", "y", "n", "yes", "no", "true", "false", "o", "x"),
    *("ja", "nein", "예", "아니오", "유", "무"),
}
_OF_FAILURE = re.compile(r"fail|surviv|broke|ausfall|고장|파손|파단|故障", re.IGNORECASE)


def flags_censoring(table: Table, header: str, labels: Labels) -> bool:
    names = np.unique(labels).tolist()
    if isinstance(table, Measurements):
        return len(names) == 2 and _marks_a_limit(table, labels)
    return (
        isinstance(table, Lifetimes)
        and 1 < len(names) <= _MOST_FATES
        and _may_be_status(table, header, names)
    )


def _marks_a_limit(table: Measurements, labels: Labels) -> bool:
    """One mark stands beside the highest (or lowest) value wherever that occurs, and nowhere else."""
    for limit in (table.value.max(), table.value.min()):
        is_at = table.value == limit
        is_common = np.sum(is_at & (table.time_h > 0)) >= _FEWEST_AT_A_LIMIT
        if is_common and np.array_equal(is_at, labels == labels[is_at][0]):
            return True
    return False


def _may_be_status(table: Lifetimes, header: str, names: list[str]) -> bool:
    """Nothing else shows a survivor, and the column says yes or no, or speaks of failing or surviving."""
    if np.isinf(table.end_h).any() or any(column.role == "status" for column in table.reading.columns):
        return False
    return (
        (len(names) == 2 and {name.casefold() for name in names} <= _YES_OR_NO)
        or ("" not in names and any(is_word(name, words.NO_REMARK) for name in names))
        or any(len(name) > 1 and is_word(name, words.CENSORED) for name in names)
        or ("" in names and bool(_OF_FAILURE.search(header)))
    )
