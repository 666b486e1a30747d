"""What blank cells and ditto marks stand for in a column of conditions."""

from collections.abc import Sequence

from elastolife.data.detect import vocabulary as words
from elastolife.data.formats.grid import Cell, Covered, is_blank, uncovered


def filled_down(cells: Sequence[Cell], ignored: Sequence[bool]) -> list[Cell]:
    """The column with "the same as above" written out.

    A blank means that only in a column that is kept so, or between two equal cells. Elsewhere it is a slip,
    perhaps on the first row of another oven, and stays blank. `ignored` rows take no part.
    """
    counted = [cell for cell, ignore in zip(cells, ignored, strict=True) if not ignore]
    is_habit = 4 * sum(map(is_blank, counted)) >= len(counted)
    result = list(cells)
    above: Cell = ""
    waiting: list[int] = []
    for index, cell in enumerate(cells):
        if ignored[index]:
            result[index] = uncovered(cell)
        elif cell == "":
            result[index] = above if is_habit else ""
            waiting.append(index)
        elif isinstance(cell, str) and cell in words.DITTO:
            result[index] = above
        else:
            result[index] = cell = cell.origin if isinstance(cell, Covered) else cell
            if waiting:
                for blank in waiting if cell == above else ():
                    result[blank] = cell
                waiting.clear()
            above = cell
    return result
