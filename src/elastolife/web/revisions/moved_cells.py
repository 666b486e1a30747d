"""Where the cells of a sheet stand in a later edition of it, which may have more rows and columns."""

import re
from collections import Counter, defaultdict
from collections.abc import Mapping
from contextlib import suppress
from difflib import SequenceMatcher
from functools import cached_property
from itertools import takewhile

from elastolife.data.formats.grid import is_blank, text_of
from elastolife.data.formats.opening import open_book
from elastolife.problems import InputError

Rows = Mapping[int, tuple[str, ...]]
"""The texts of each row that is not blank, by its number."""

_SAMPLE = 200


def rows_of(file: str, content: bytes) -> dict[str | None, Rows]:
    """By sheet, as the file has them. Nothing for a file that cannot be opened."""
    with suppress(InputError):
        return {
            name: {
                row.number: _trimmed(tuple("" if is_blank(cell) else text_of(cell) for cell in row.cells))
                for row in rows()
            }
            for name, rows in open_book(file, content, None).sheets.items()
        }
    return {}


def _trimmed(texts: tuple[str, ...]) -> tuple[str, ...]:
    return texts[: max((index + 1 for index, text in enumerate(texts) if text), default=0)]


def share_kept(old: Mapping[str | None, Rows], new: Mapping[str | None, Rows]) -> float:
    """Of the old rows that hold figures, the share that the new file has too, perhaps with more filled in.

    It is 0 under other headers, since two properties may well share their ovens, times and small values.
    """
    rows = [row for sheet in old.values() for row in sheet.values() if any(map(_is_figure, row))]
    sample = [_bag(row) for row in rows[:: len(rows) // _SAMPLE + 1]]
    later = {_bag(row) for sheet in new.values() for row in sheet.values()}
    headers = [_bag(header) for sheet in old.values() if (header := _header(sheet))]
    if headers and not any(header <= each for header in headers for each in later):
        return 0.0
    return sum(row in later or any(row <= each for each in later) for row in sample) / max(len(sample), 1)


def _bag(row: tuple[str, ...]) -> frozenset[str]:
    """The texts of a row in any order. A workbook has 396 where a text file has 396.0."""
    return frozenset(re.sub(r"^(-?\d+)(?:\.0*|(\.\d*?)0+)$", r"\1\2", text) for text in row if text)


def _header(rows: Rows) -> tuple[str, ...]:
    """The last row above the first that is mostly figures."""
    above = takewhile(lambda row: 2 * sum(map(_is_figure, row)) <= sum(map(bool, row)), rows.values())
    return [(), *above][-1]


def _is_figure(text: str) -> bool:
    return text[-1:].isdigit() and not text[0].isalpha()


class Alignment:
    def __init__(self, old: Rows, new: Rows) -> None:
        self.old, self.new = old, new

    @cached_property
    def _unchanged(self) -> dict[int, int]:
        """The first row with given texts goes to the first new row with them, and so on."""
        waiting: dict[tuple[str, ...], list[int]] = defaultdict(list)
        for number, texts in reversed([*self.new.items()]):
            waiting[texts].append(number)
        return {number: waiting[texts].pop() for number, texts in self.old.items() if waiting[texts]}

    def _likest(self, row: int) -> int | None:
        """Among the new rows that are no old row's: the one that shares most of its cells."""
        if row in self._unchanged or row not in self.old:
            return self._unchanged.get(row)
        own, taken = Counter(filter(None, self.old[row])), {*self._unchanged.values()}
        shared = {n: (own & Counter(texts)).total() for n, texts in self.new.items() if n not in taken}
        best = max(shared, key=lambda n: (shared[n], -abs(n - row)), default=None)
        return best if best and 2 * shared[best] > own.total() else None

    def row(self, row: int) -> int | None:
        """None if a cell of the row has changed or gone."""
        found = self._likest(row)
        return found if found and Counter(filter(None, self.old[row])) <= Counter(self.new[found]) else None

    def cell(self, row: int, column: int) -> tuple[int, int] | None:
        """None if this cell has changed or gone."""
        if (found := self._likest(row)) is None:
            return None
        width = max(len(self.old[row]), len(self.new[found]), column + 1)
        old, new = (texts + ("",) * (width - len(texts)) for texts in (self.old[row], self.new[found]))
        if old[: column + 1] == new[: column + 1]:
            return found, column
        for start, new_start, size in SequenceMatcher(None, old, new, autojunk=False).get_matching_blocks():
            if start <= column < start + size and old[column]:
                return found, new_start + column - start
        return None
