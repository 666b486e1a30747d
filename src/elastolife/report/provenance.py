"""Where the data came from: how each file was read, in words, and its hash."""

import hashlib
from collections.abc import Iterable, Mapping

from elastolife.data.tables import Reading, Table
from elastolife.plan.bundle import Bundle
from elastolife.wording import Formatted, Text, phrase

_MOST_RUNS = 12


def runs(rows: Iterable[int]) -> str:
    """Row numbers, shortened: 2–6, 9."""
    spans: list[list[int]] = []
    for row in sorted(set(rows)):
        if spans and spans[-1][1] == row - 1:
            spans[-1][1] = row
        else:
            spans.append([row, row])
    words = [str(first) if first == last else f"{first}–{last}" for first, last in spans]
    return ", ".join(words if len(words) <= _MOST_RUNS else [*words[:_MOST_RUNS], "…"])


def rows_of(table: Table) -> str:
    """A table's rows, shortened, each run after its sheet where there are several: [70C] 2–6, [85C] 2."""
    names = [part.name for part in table.reading.parts]
    if table.part is None or not any(names):
        return runs(table.row.tolist())
    parts = dict.fromkeys(table.part.tolist())
    return ", ".join(f"[{names[part]}] {runs(table.row[table.part == part].tolist())}" for part in parts)


def how_read(reading: Reading) -> list[tuple[Text, Text]]:
    source: list[Text] = [reading.file]
    source += [phrase("read.inline")] if reading.format == "inline" else []
    source += [phrase("place.sheet", value=reading.sheet)] if reading.sheet else []
    source += [reading.encoding] if reading.encoding else []
    columns = [
        phrase(
            "read.column_in_unit" if column.unit else "read.column",
            header=column.header,
            role=Formatted(column.role, "@?role"),
            unit=column.unit,
        )
        for column in reading.columns
    ]
    rows: list[Text] = [phrase("read.used", count=reading.rows_used)]
    rows += [
        phrase("read.skipped", rows=f"[{each.part}] " * bool(each.part) + runs(each.rows), reason=each.reason)
        for each in reading.skipped
    ]
    rows += [phrase("read.missing", count=reading.missing_readings)] if reading.missing_readings else []
    return [
        (phrase("read.source"), Formatted(source)),
        (phrase("read.columns"), Formatted(columns)),
        (phrase("read.rows"), Formatted(rows)),
        *((phrase("severity.note"), note) for note in reading.notes),
    ]


def file_hashes(bundles: Mapping[str, Bundle]) -> dict[str, object]:
    """What record.html prints. Each bundle's key goes before the names of its files."""
    return {
        "hashes": [
            (prefix + name, hashlib.sha256(content).hexdigest())
            for prefix, bundle in bundles.items()
            for name, content in bundle.files.items()
        ],
        "received": {
            prefix + name: digest
            for prefix, bundle in bundles.items()
            for name, digest in bundle.received.items()
        },
    }
