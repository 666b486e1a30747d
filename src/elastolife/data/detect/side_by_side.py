"""Tables that stand side by side, each with a column of times of its own."""

from collections import defaultdict
from collections.abc import Collection
from itertools import pairwise

from elastolife.data.detect.blocks import Block, find_blocks
from elastolife.data.detect.headers import role_header
from elastolife.data.detect.labels import label
from elastolife.data.detect.lines import has_words
from elastolife.data.formats.grid import MAX_COLUMNS, SheetRow, is_blank
from elastolife.problems import Place

_MOST_TABLES = 40


def side_by_side(lines: list[SheetRow], named: Collection[str], place: Place) -> list[Block] | None:
    """Each strip of columns is searched as if it were a sheet. A line that is one title speaks for all."""
    header = next((line for line in lines[:100] if has_words(line) and _starts(line)), None)
    if header is None:
        return None
    shared = [line for line in lines[:100] if line.number < header.number and len(line.filled()) == 1]
    blocks = [Block([], [], [])]
    for start, end in pairwise([0, *_starts(header)[1:], MAX_COLUMNS]):
        strip = [line for line in (_strip(line, start, end) for line in lines) if line.filled()]
        above, *tables = find_blocks(strip, role_header, named, place)
        blocks[0].body += above.body
        for block in tables:
            block.preamble = [*shared, *block.preamble]
        blocks += tables
    return blocks


def _starts(line: SheetRow) -> list[int]:
    """The first column of each table, if a line repeats the header of the times."""
    places: dict[str, list[int]] = defaultdict(list)
    for index, cell in enumerate(line.cells):
        if isinstance(cell, str) and not is_blank(cell):
            places[cell].append(index)
    times = next(
        (found for text, found in places.items() if len(found) > 1 and label(text).role == "time"), []
    )
    is_apart = all(after - before > 1 for before, after in pairwise(times))
    if not is_apart or not 1 < len(times) <= _MOST_TABLES:
        return []
    return next(found for found in places.values() if len(found) == len(times))


def _strip(line: SheetRow, start: int, end: int) -> SheetRow:
    return line._replace(cells=[*[""] * start, *line.cells[start:end]])
