"""A table held in Python, as the bytes of a CSV file."""

import csv
import io
from collections.abc import Iterable, Mapping
from datetime import timedelta
from typing import Any


def as_csv(table: object) -> bytes:
    """A DataFrame (pandas or polars), a list of dicts or a dict of columns. The header is row 1.

    The byte-order mark outranks any `encoding` that the plan gives for the file that this stands in for.
    """
    header, rows = _header_and_rows(table)
    text = io.StringIO()
    writer = csv.writer(text, lineterminator="\n")
    writer.writerow(" ".join(map(str, name)).strip() if isinstance(name, tuple) else name for name in header)
    writer.writerows(map(_text, row) for row in rows)
    return text.getvalue().encode("utf-8-sig", "replace")


def _header_and_rows(table: Any) -> tuple[list[Any], Iterable[Iterable[Any]]]:
    if hasattr(table, "itertuples"):
        if any(name is not None and name not in table.columns for name in table.index.names):
            table = table.reset_index()
        return list(table.columns), table.itertuples(index=False, name=None)
    if hasattr(table, "iter_rows") and hasattr(table, "columns"):
        return list(table.columns), table.iter_rows()
    if isinstance(table, Mapping) and all(_is_sequence(column) for column in table.values()):
        return list(table), zip(*table.values(), strict=True)
    rows = list(table) if _is_sequence(table) else [table]
    if not isinstance(table, Mapping) and all(isinstance(row, Mapping) for row in rows):
        header = list(dict.fromkeys(key for row in rows for key in row))
        return header, ([row.get(key) for key in header] for row in rows)
    raise TypeError("a table is a DataFrame, a list of dicts, or a dict of columns of equal length")


def _is_sequence(value: object) -> bool:
    return isinstance(value, Iterable) and not isinstance(value, str | bytes | Mapping)


def _text(value: object) -> str:
    if isinstance(value, timedelta):
        return f"{value.total_seconds() / 3600!r} h"
    is_absent = not isinstance(value, str) and str(value) in ("None", "nan", "NaN", "NaT", "<NA>")
    return "" if is_absent else str(value)
