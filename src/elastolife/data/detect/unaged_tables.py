"""Small tables of unaged readings: under a heading of their own, or with no header in a sheet so named."""

from elastolife.data.detect.blocks import Block
from elastolife.data.detect.columns import Column, columns_of
from elastolife.data.detect.headers import role_header
from elastolife.data.detect.labels import Label, label, means_unaged
from elastolife.data.detect.lines import has_words, is_bare, is_unaged_line
from elastolife.data.detect.other_headers import readings_header
from elastolife.data.formats.grid import SheetRow

_MOST_LINES = 1000


def unaged_table(lines: list[SheetRow], names: set[str]) -> Block | None:
    """A heading such as "Unaged", a header with no conditions, and the rows up to a blank one."""
    for index, line in enumerate(lines[:-2] if len(lines) <= _MOST_LINES else ()):
        if len(line.filled()) > 1 or not is_unaged_line(line) or role_header(lines, index + 1, ()):
            continue
        if header := readings_header(lines, index + 1, names):
            block = Block([line], header.rows, columns_of(header.rows, has_groups=False), is_optional=True)
            for below in lines[index + 1 + len(header.rows) :]:
                is_next = below.number == block.lines()[-1].number + 1
                if not is_next or not any(map(is_bare, below.cells)):
                    break
                block.body.append(below)
            return block
    return None


def headless_rows(lines: list[SheetRow], sheet: str | None) -> Block | None:
    """ "Elongation (%), 498, 503, 507" in the sheet "Unaged". Row 0 stands for the header that it lacks."""
    rows = [line for line in lines[:_MOST_LINES] if any(map(is_bare, line.cells[1:]))]
    if not sheet or not means_unaged(sheet) or not rows or not all(map(has_words, rows)):
        return None
    width = max(len(line.cells) for line in rows)
    columns = [Column(0, ("",), Label("", "property"))]
    columns += [Column(index, ("",), label(f"#{index}")) for index in range(1, width)]
    return Block([line for line in lines if line not in rows], [SheetRow(0, [])], columns, rows)
