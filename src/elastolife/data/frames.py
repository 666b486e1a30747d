"""A table held in Python, as the bytes of a CSV file."""

import csv
import io
from typing import Any


def as_csv(table: object) -> bytes:
    """A DataFrame or a list of dicts as UTF-8 CSV."""
    held: Any = table
    rows = held.to_dict("records") if hasattr(held, "to_dict") else held
    text = io.StringIO()
    writer = csv.DictWriter(text, list(dict.fromkeys(key for row in rows for key in row)))
    writer.writeheader()
    writer.writerows(rows)
    return text.getvalue().encode()
