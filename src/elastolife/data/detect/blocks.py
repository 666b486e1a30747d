"""Finds the tables in a sheet: where each header stands, what is above it and what belongs under it."""

import re
from collections.abc import Collection
from dataclasses import dataclass, field
from functools import lru_cache

from elastolife.data.detect import vocabulary as words
from elastolife.data.detect.cells import is_figure_like, is_missing, is_word, whole_number
from elastolife.data.detect.columns import Column, columns_of
from elastolife.data.detect.labels import is_unit, is_vague, label, with_role
from elastolife.data.formats.grid import Cell, SheetRow, Shown, is_blank, text_of
from elastolife.plan.known import fold_name, known_property
from elastolife.plan.quantities import HOURS_PER, fold_unit, plain
from elastolife.problems import Place, refusal

MAX_TABLES = 200

_PLAIN_HEADINGS = ("", "series", "hot", "hotair", "block")
_ANCHORS = ("temperature", "time", "rate", "start", "end", "share", "timestamp", "level")
_NOTE = re.compile(
    r"#(?![\dA-Z]\S*$)|//|[*※†]\s*\S|\*{2}|(notes?|remarks?|nb)\b|\(?n ?= ?\d|비고|참고|주 ?\d*[):.]",
    re.IGNORECASE,
)
_PAGE = re.compile(
    r"\W*((page|sheet|p\.) ?\d.{0,20}|.{0,40}\b(continued|cont'?d|cont\.|계속)\W*|\d+ ?(쪽|페이지))", re.I
)
_OVEN_NAME = re.compile(rf"({'|'.join(sorted(words.OVENS))}) ?(no\.? ?|#)?\w{{1,3}}:?", re.IGNORECASE)
_AT_ZERO = words.UNAGED | words.ROOM


@dataclass
class Block:
    titles: list[SheetRow]
    header: list[SheetRow]
    columns: list[Column]
    body: list[SheetRow] = field(default_factory=list)
    repeats: list[int] = field(default_factory=list)
    """The rows at which the header stands again."""
    stubs: list[SheetRow] = field(default_factory=list)
    """In a table on its side, the headers at the start of its rows."""

    def lines(self) -> list[SheetRow]:
        return [*self.titles, *self.header, *self.body]


def find_blocks(lines: list[SheetRow], named: Collection[str], place: Place) -> list[Block]:
    """The first block has no header: it is what stands above the first table.

    `named` are the folded headers that the plan gives in `columns`.
    """
    blocks, index = [Block([], [], [])], 0
    while index < len(lines):
        last = blocks[-1]
        anchors = _anchors(lines[index], named) or _named_by_units(lines[index : index + 2])
        if not anchors:
            last.body.append(lines[index])
            index += 1
            continue
        header = [lines[index]]
        for line in lines[index + 1 : index + 3]:
            if not _continues(header, line, anchors):
                break
            header.append(line)
            anchors = [*anchors, *_anchors(line, named)]
        index += len(header)
        titles = _take_titles(last, header[0])
        has_groups = bool(titles) and _names_groups(titles[-1], header[0], min(anchors))
        if has_groups:
            header.insert(0, titles.pop())
        if _repeats(last, titles, header):
            last.body += titles
            last.repeats += [line.number for line in header]
        elif len(blocks) > MAX_TABLES:
            raise refusal("too_many_tables", place, limit=MAX_TABLES)
        else:
            blocks.append(Block(titles, header, columns_of(header, has_groups=has_groups)))
    return blocks


def is_data_like(line: SheetRow) -> bool:
    """Whether a line holds figures, whatever table it may belong to."""
    cells = line.filled()
    is_figure = [is_figure_like(cell) or is_word(cell, _AT_ZERO) for cell in cells]
    return sum(is_figure) >= 2 and (is_figure[0] or sum(is_figure) >= 3 or len(cells) <= sum(is_figure) + 2)


def stray_line(block: Block) -> SheetRow | None:
    """The first line of figures in a block that is not read. Its header may be a row with a remark."""
    doubtful = [line for line in block.header if sum(text_of(cell).isdigit() for cell in line.cells) > 1]
    return next(filter(is_data_like, block.body), next(iter(doubtful), None))


def is_note(line: SheetRow) -> bool:
    first = next(iter(line.filled()), "")
    return isinstance(first, str) and bool(_NOTE.match(plain(first[:40]))) and not is_figure_like(first)


def is_harmless(line: SheetRow, block: Block) -> bool:
    """Whether words amid a table's rows cannot be the start of other data."""
    text = line_text(line)
    is_known = any(text == line_text(title) for title in block.titles[-20:])
    if is_known or is_note(line) or _PAGE.fullmatch(text[:80]):
        return True
    if heading_oven(line) is None:
        return bool(_OVEN_NAME.fullmatch(text)) and any(c.says.role == "temperature" for c in block.columns)
    # "Hardness at 85 °C" starts other data, unless the table is of hardness.
    named = known_property(label(text).stem)
    stems = [stem for column in block.columns for stem in column.stems]
    stems += [label(line_text(title)).stem for title in block.titles[-3:]]
    return not named or any(known_property(stem) == named for stem in stems)


def heading_oven(line: SheetRow) -> str | None:
    """The oven that a line such as "Oven: 70 °C" announces for the rows below it."""
    cells = line.filled()
    if len(cells) > 2 or (len(cells) == 2 and (is_figure_like(cells[0]) or is_word(cells[0], _AT_ZERO))):
        return None
    if len(cells) == 1 and (not isinstance(cells[0], str | Shown) or text_of(cells[0])[-1].isdigit()):
        return None
    says = label(line_text(line))
    is_plain = (
        says.stem in _PLAIN_HEADINGS or with_role(says.stem) or (known_property(says.stem) and not says.scale)
    )
    return says.oven if is_plain and (says.time is None or is_word(says.text, _AT_ZERO)) else None


def line_text(line: SheetRow) -> str:
    return " ".join(text_of(cell) for cell in line.filled())


@lru_cache(maxsize=4096)
def _role(text: str) -> str | None:
    says = with_role(plain(text))
    return says.role if says and says.role in _ANCHORS else None


def _anchors(line: SheetRow, named: Collection[str]) -> list[int]:
    """If the line is a header, the columns that show it."""
    roles = {
        index: role
        for index, cell in enumerate(line.cells)
        if isinstance(cell, str) and cell and not cell[0].isdigit() and len(cell) < 120
        if (role := _role(cell) or (named and fold_name(cell) in named and cell))
    }
    if not roles and _heads_properties(line):
        return [0]
    if not roles or len(line.filled()) < 2:
        return []
    # A column of remarks may come first.
    if (
        is_note(line)
        and len(roles) < 2
        and not (len(line.filled()) > 3 and text_of(line.filled()[0]).isalpha())
    ):
        return []
    if len(set(roles.values())) > 1:
        return [] if any(map(_is_bare, line.cells[: min(roles)])) and len(line.filled()) < 5 else [*roles]
    # One such word may be a remark beside a reading, or a detail such as "Date: 2026-03-31".
    is_detail = text_of(line.cells[min(roles)]).endswith(":") or (
        len(line.filled()) == 2 and is_figure_like(line.filled()[1])
    )
    bare = [index for index, cell in enumerate(line.cells) if _is_bare(cell)]
    could_head = all(
        index > min(roles) and whole_number(text_of(line.cells[index])) is not None for index in bare
    )
    return [*roles] if could_head and not is_detail else []


def _named_by_units(pair: list[SheetRow]) -> list[int]:
    """The columns such as "Exposure" that only the "h" below shows to be a time."""
    top, below = pair[0], pair[-1]
    return [
        index
        for index, cell in enumerate(below.cells)
        if isinstance(cell, str) and cell[:1] > "9" and fold_unit(cell.strip("[]")) in HOURS_PER
        if is_vague(text_of(top.at(index))) and len(top.filled()) > 1 and not any(map(_is_bare, below.cells))
    ]


def _heads_properties(line: SheetRow) -> bool:
    """ "Property, 80 °C, 90 °C": a row for each property, a column for each oven."""
    first = line.cells[0]
    if not isinstance(first, str) or not is_word(first, words.ROLES["property"]):
        return False
    return len(rest := line.filled()[1:]) > 1 and all(label(text_of(cell)).oven for cell in rest)


def _is_bare(cell: Cell) -> bool:
    return is_figure_like(cell) and not label(text_of(cell)).oven and not label(text_of(cell)).time


def _continues(header: list[SheetRow], line: SheetRow, anchors: list[int]) -> bool:
    """Whether `line` is more of the header: units, specimens' numbers, or a group's ovens."""
    top = header[0]
    if (
        len(header) == 1
        and line.number != top.number + 1
        and not all(is_unit(text_of(c)) for c in line.filled())
    ):
        return False
    # Blanks and repeats in a line of units are no sign of a group.
    names = next(above for above in reversed(header) if above is top or _holds_words(above.filled()))
    own = [index for index in anchors if not _spans(names, line, index)]
    under = [line.at(index) for index in own if not is_blank(line.at(index))]
    if is_note(line) and not text_of(line.filled()[0]).startswith("#"):
        return False
    if any(is_figure_like(cell) or is_word(cell, _AT_ZERO) for cell in under):
        return False
    bare = [text_of(cell) for cell in line.filled() if _is_bare(cell)]
    if bare:
        is_numbering = ("1" in bare or len(own) < 2) and not any(map(_is_bare, header[-1].cells))
        is_numbering &= all(
            _is_group(names, index) for index, cell in enumerate(line.cells) if _is_bare(cell)
        )
        return not _holds_words(under) and len(bare) > 1 and all(map(str.isdigit, bare)) and is_numbering
    if not _holds_words(under):
        return line.number == header[-1].number + 1 or bool(under)
    return False


def _holds_words(cells: list[Cell]) -> bool:
    """Whether any of the cells is more than a unit."""
    return not all(is_unit(text) or text == "-" or text[0] in "([" for text in map(text_of, cells))


def _is_group(top: SheetRow, index: int) -> bool:
    """Whether a header cell is, or is part of, one that stands over several columns."""
    cell, right = top.at(index), top.at(index + 1)
    return is_blank(cell) or is_blank(right) or cell == right or (index > 0 and cell == top.at(index - 1))


def _spans(top: SheetRow, line: SheetRow, index: int) -> bool:
    """Whether a header cell stands over several columns of the line below."""
    if index > 0 and not is_blank(top.at(index)) and top.at(index - 1) == top.at(index):
        return True
    beside = top.at(index + 1)
    return (is_blank(beside) or beside == top.at(index)) and not is_blank(line.at(index + 1))


def _take_titles(last: Block, header: SheetRow) -> list[SheetRow]:
    """Takes the lines of words off the end of the block before."""
    count = 0
    for line in reversed(last.body):
        is_groups = count == 0 and line.number == header.number - 1 and not any(map(_is_bare, line.cells))
        if is_data_like(line) and not is_groups:
            break
        if last.header and (any(map(_is_bare, line.filled()[:1])) or _is_sparse_row(line, last)):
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
            _is_bare(line.at(column.index))
            for column in block.columns
            if column.header and not column.says.role and column.index
        )
        and not text_of(line.filled()[0]).endswith(":")
    )


def _names_groups(line: SheetRow, header: SheetRow, first_anchor: int) -> bool:
    """A title stands at the left alone; the names of groups stand over their columns."""
    places = [index for index, cell in enumerate(line.cells) if not is_blank(cell)]
    is_detail = len(places) == 2 and places[1] == places[0] + 1 == first_anchor + 1
    is_over_names = all(not is_blank(header.at(index)) for index in places[-1:])
    return (
        line.number == header.number - 1
        and places[-1] > first_anchor
        and is_over_names
        and not is_note(line)
        and not (is_detail and not label(text_of(line.at(places[0]))).oven)
        and not any(map(_is_bare, line.cells))
    )


def _repeats(last: Block, titles: list[SheetRow], header: list[SheetRow]) -> bool:
    """A repeated header may leave out the line of units, or that of the groups."""
    known = [_texts(line) for line in last.header]
    return all(_texts(line) in known for line in header) and all(is_harmless(line, last) for line in titles)


def _texts(line: SheetRow) -> dict[int, str]:
    return {index: fold_name(text_of(cell)) for index, cell in enumerate(line.cells) if not is_blank(cell)}
