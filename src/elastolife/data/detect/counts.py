"""Finds a count of units whose header is not a known one. Left out, it would make each row one unit."""

from itertools import pairwise

from elastolife.data.detect import vocabulary as words
from elastolife.data.detect.columns import Column
from elastolife.data.detect.layout import TableLayout
from elastolife.data.detect.lines import is_data_like
from elastolife.data.detect.role_names import is_vague
from elastolife.data.detect.tokens import tokens
from elastolife.data.formats.grid import SheetRow, text_of
from elastolife.problems import refusal

_SAMPLE_ROWS = 1000
_FEWEST_SERIALS = 8


def find_count(layout: TableLayout) -> None:
    """Takes "Number" or "Units" unless it numbers the rows, and asks about any other likely column."""
    lines = [*filter(is_data_like, layout.block.body[:_SAMPLE_ROWS])]
    for column in layout.free():
        is_plain = column.says.stem in words.COUNT_OR_ID
        if not is_plain and (column.says.role not in (None, "status") or column.says.unit):
            continue
        is_hinted = any(word in words.COUNT_HINTS or word.endswith("수") for word in tokens(column.header))
        is_unknown = not column.says.role and not is_vague(column.header)
        numbers = _whole_numbers(lines, column) if is_hinted or is_unknown else []
        # A column of 0 and 1 is a status, or changes nothing.
        if max(numbers, default=0) < 2 or is_numbering(numbers) or not (is_hinted or 1 in numbers):
            continue
        if not is_plain or len(set(numbers)) == len(numbers):
            place = layout.site.place(layout.block.header[-1].number, column)
            raise refusal("maybe_count", place, header=column.header)
        layout.keys["count"] = column
        return


def _whole_numbers(lines: list[SheetRow], column: Column) -> list[int]:
    """Empty if the column holds anything else."""
    texts = [text_of(line.at(column.index)) for line in lines]
    given = [text for text in texts if text and text not in words.MISSING]
    return [*map(int, given)] if all(text.isdecimal() and len(text) < 10 for text in given) else []


def is_numbering(numbers: list[int]) -> bool:
    """1, 2, 3, perhaps from 1 again in each oven; or many numbers with no repeat."""
    counts_up = all(after == before + 1 or after == 1 < before for before, after in pairwise(numbers))
    return (counts_up and len(numbers) > 1) or len(set(numbers)) == len(numbers) >= _FEWEST_SERIALS
