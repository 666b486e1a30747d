"""Cuts a sheet into tables: where each header stands, what is above it and what belongs under it."""

import re
from collections.abc import Callable, Collection, Sequence
from dataclasses import dataclass, field

from elastolife.data.detect import vocabulary as words
from elastolife.data.detect.cells import is_figure_like, is_missing
from elastolife.data.detect.columns import Column, columns_of
from elastolife.data.detect.conditions import Conditions
from elastolife.data.detect.headers import Header
from elastolife.data.detect.headings import heading
from elastolife.data.detect.labels import label
from elastolife.data.detect.lines import is_bare, is_data_like, is_note, is_unaged_line, line_text
from elastolife.data.formats.grid import SheetRow, is_blank, text_of
from elastolife.plan.known import fold_name, known_property
from elastolife.problems import Place, refusal

MAX_TABLES = 200

HeaderAt = Callable[[Sequence[SheetRow], int, Collection[str]], Header | None]
"""Gives the header that starts at a line, if one does."""

_PAGE = re.compile(
    r"\W*((page|sheet|p\.) ?\d.{0,20}|.{0,40}\b(continued|cont'?d|cont\.|계속)\W*|\d+ ?(쪽|페이지))", re.I
)
_OVEN_NAME = re.compile(rf"({'|'.join(sorted(words.OVENS))}) ?(no\.? ?|#)?\w{{1,3}}:?", re.IGNORECASE)


@dataclass
class Block:
    titles: list[SheetRow]
    header: list[SheetRow]
    columns: list[Column]
    body: list[SheetRow] = field(default_factory=list)
    repeats: list[int] = field(default_factory=list)
    """The rows at which the header stands again."""
    stubs: list[SheetRow] = field(default_factory=list)
    """The cells outside the columns that show what kind of table this is, such as the names of its rows."""
    preamble: list[SheetRow] = field(default_factory=list)
    """All that stands above the sheet's first table, but for this block's own titles."""
    is_optional: bool = False
    """Whether it is only named as unread, and not refused, if its columns are not understood."""

    def lines(self) -> list[SheetRow]:
        return [*self.titles, *self.header, *self.body]

    @property
    def has_figures(self) -> bool:
        """A lone figure counts under a header that names no temperature or time."""
        if self.header and not self.has_role("temperature", "time", "timestamp", "start", "end", "share"):
            has_only_ovens = (
                all(c.says.oven and not c.says.time for c in self.columns[1:]) and self.columns[1:]
            )
            is_figure = is_figure_like if has_only_ovens else is_bare
            return any(any(map(is_figure, line.cells)) for line in self.body)
        return any(map(is_data_like, self.body))

    def has_role(self, *roles: str) -> bool:
        return any(column.says.role in roles for column in self.columns)


def find_blocks(
    lines: list[SheetRow], header_at: HeaderAt, named: Collection[str], place: Place
) -> list[Block]:
    """The first block has no header: it is what stands above the first table.

    `named` are the folded headers that the plan gives in `columns`.
    """
    blocks, index = [Block([], [], [])], 0
    while index < len(lines):
        if found := header_at(lines, index, named):
            _start_block(blocks, found, place)
            index += len(found.rows)
        else:
            blocks[-1].body.append(lines[index])
            index += 1
    first = next((count for count, block in enumerate(blocks) if block.header and block.has_figures), 0)
    preamble = [line for block in blocks[:first] for line in block.lines()][-100:]
    for count, block in enumerate(blocks[first:]):
        block.preamble = [*preamble, *blocks[first].titles] if count else preamble
    return blocks


def _start_block(blocks: list[Block], found: Header, place: Place) -> None:
    """A header that only repeats the last one starts no block."""
    last, header = blocks[-1], found.rows
    titles = _take_titles(last, header[0])
    has_groups = bool(titles) and _names_groups(titles[-1], header[0], found.first_key)
    if has_groups:
        header = [titles.pop(), *header]
    if _repeats(last, titles, header):
        last.body += titles
        last.repeats += [line.number for line in header]
    elif len(blocks) > MAX_TABLES:
        raise refusal("too_many_tables", place, limit=MAX_TABLES)
    else:
        stubs = [SheetRow(line.number, line.cells[: found.stubs]) for line in header if found.stubs]
        columns = columns_of(header, has_groups=has_groups, stubs=found.stubs)
        blocks.append(Block(titles, header, columns, stubs=stubs))


def stray_line(block: Block) -> SheetRow | None:
    """The first line of figures in a block that is not read. Its header may be a row with a remark."""
    doubtful = [line for line in block.header if sum(text_of(cell).isdigit() for cell in line.cells) > 1]
    figures = (line for line in block.body if is_data_like(line) and not is_unaged_line(line))
    return next(figures, next(iter(doubtful), None))


def heading_in(line: SheetRow, block: Block) -> Conditions | None:
    """The conditions that a line announces for the block's rows below it."""
    return heading(line, with_time=not block.has_role("time"))


def is_harmless(line: SheetRow, block: Block) -> bool:
    """Whether words amid a table's rows cannot be the start of other data."""
    text = line_text(line)
    is_known = any(text == line_text(title) for title in block.titles[-20:])
    if is_known or is_note(line) or _PAGE.fullmatch(text[:80]):
        return True
    if heading_in(line, block) is None:
        return bool(_OVEN_NAME.fullmatch(text)) and block.has_role("temperature")
    # "Hardness at 85 °C" starts other data, unless the table is of hardness.
    named = known_property(label(text).stem)
    stems = [stem for column in block.columns for stem in column.stems]
    stems += [label(line_text(title)).stem for title in block.titles[-3:]]
    return not named or any(known_property(stem) == named for stem in stems)


def _take_titles(last: Block, header: SheetRow) -> list[SheetRow]:
    """Takes the lines of words off the end of the block before."""
    count = 0
    for line in reversed(last.body):
        is_groups = count == 0 and line.number == header.number - 1 and not any(map(is_bare, line.cells))
        if heading(line, with_time=True) and not last.has_role("time"):
            count += 1
            continue
        if is_data_like(line) and not is_groups:
            break
        if last.header and (any(map(is_bare, line.filled()[:1])) or _is_sparse_row(line, last)):
            break
        count += 1
    titles = last.body[len(last.body) - count :]
    del last.body[len(last.body) - count :]
    return titles


def _is_sparse_row(line: SheetRow, block: Block) -> bool:
    """A row of dashes, or a lone reading whose conditions are "the same as above"."""
    return all(map(is_missing, line.cells)) or (
        not is_note(line)
        and any(
            is_bare(line.at(column.index))
            for column in block.columns
            if column.header and not column.says.role and column.index
        )
        and not text_of(line.filled()[0]).endswith(":")
    )


def _names_groups(line: SheetRow, header: SheetRow, first_key: int) -> bool:
    """A title stands at the left alone; the names of groups stand over their columns."""
    places = [index for index, cell in enumerate(line.cells) if not is_blank(cell)]
    is_detail = len(places) == 2 and places[1] == places[0] + 1 == first_key + 1
    is_over_names = all(not is_blank(header.at(index)) for index in places[-1:])
    return (
        line.number == header.number - 1
        and places[-1] > first_key
        and is_over_names
        and not is_note(line)
        and not (is_detail and not label(text_of(line.at(places[0]))).oven)
        and not any(map(is_bare, line.cells))
    )


def _repeats(last: Block, titles: list[SheetRow], header: list[SheetRow]) -> bool:
    """A repeated header may leave out the line of units, or that of the groups."""
    known = [_texts(line) for line in last.header]
    return all(_texts(line) in known for line in header) and all(is_harmless(line, last) for line in titles)


def _texts(line: SheetRow) -> dict[int, str]:
    return {index: fold_name(text_of(cell)) for index, cell in enumerate(line.cells) if not is_blank(cell)}
