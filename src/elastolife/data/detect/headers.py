"""Whether a row is a header that names roles, and whether the rows below it are more of that header."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass
from functools import cached_property

from elastolife.data.detect import vocabulary as words
from elastolife.data.detect.cells import is_figure_like, is_word, whole_number
from elastolife.data.detect.headings import heading
from elastolife.data.detect.labels import label
from elastolife.data.detect.lines import has_words, is_bare, is_note, starts_with_numbers
from elastolife.data.detect.role_names import is_vague
from elastolife.data.detect.rules import first_answer
from elastolife.data.detect.tokens import is_unit
from elastolife.data.detect.vocabulary import AT_ZERO
from elastolife.data.formats.grid import Cell, SheetRow, is_blank, text_of
from elastolife.plan.known import fold_name
from elastolife.plan.quantities import HOURS_PER, fold_unit

_KEY_ROLES = ("temperature", "time", "rate", "start", "end", "share", "timestamp", "level")


@dataclass(frozen=True)
class Header:
    rows: list[SheetRow]
    first_key: int
    """A row above is the names of groups only if it reaches past this column."""
    stubs: int = 0
    """How many columns on the left name the rows, in a table with its conditions across the top."""


def role_header(lines: Sequence[SheetRow], index: int, named: Collection[str]) -> Header | None:
    """The header that starts at a line, if it names a role. `named` are the headers that the plan gives."""
    pair = lines[index : index + 2]
    if starts_with_numbers(pair[0]) or not (named or has_words(pair[0])):
        return None
    keys = _key_columns(pair[0], named) or _named_by_units(pair[0], pair[-1])
    return extended(lines, index, keys, named) if keys else None


def extended(lines: Sequence[SheetRow], index: int, keys: list[int], named: Collection[str] = ()) -> Header:
    """The line at `index`, with up to two below it that are more of the header."""
    rows = [lines[index]]
    for line in lines[index + 1 : index + 3]:
        if not first_answer(_CONTINUATION_RULES, _Below(rows, line, keys)):
            break
        rows.append(line)
        keys = [*keys, *_key_columns(line, named)]
    return Header(rows, min(keys))


@dataclass(frozen=True)
class _Candidate:
    line: SheetRow
    roles: dict[int, str]
    """By column, the roles that its cells name."""


def _key_columns(line: SheetRow, named: Collection[str]) -> list[int]:
    """If the line is a header, the columns that show it."""
    roles = {
        index: str(label(cell).role if label(cell).role in _KEY_ROLES else cell)
        for index, cell in enumerate(line.cells)
        if isinstance(cell, str) and cell and not cell[0].isdigit() and len(cell) < 120
        if label(cell).role in _KEY_ROLES or (named and fold_name(cell) in named)
    }
    if not roles and text_of(line.cells[0])[:1].isdigit():
        return []
    return first_answer(_HEADER_RULES, _Candidate(line, roles)) or []


def _properties_by_oven(row: _Candidate) -> list[int] | None:
    """ "Property, 80 °C, 90 °C": a row for each property, a column for each oven."""
    first = row.line.cells[0]
    if row.roles or not isinstance(first, str) or not is_word(first, words.ROLES["property"]):
        return None
    rest = row.line.filled()[1:]
    return [0] if len(rest) > 1 and all(label(text_of(cell)).oven for cell in rest) else None


def _no_role_or_alone(row: _Candidate) -> list[int] | None:
    """ "Lot 7, vendor A", or "Temperature" as a title."""
    return [] if not row.roles or len(row.line.filled()) < 2 else None


def _note(row: _Candidate) -> list[int] | None:
    """ "Note: see the log, time". But "Remarks, time (h), 70 °C, 85 °C" starts with a column of remarks."""
    cells = row.line.filled()
    heads_remarks = len(cells) > 3 and text_of(cells[0]).isalpha()
    return [] if is_note(row.line) and len(row.roles) < 2 and not heads_remarks else None


def _figures_with_names_or_units(row: _Candidate) -> list[int] | None:
    """ "158, °F, 7, days" is a row of data, and "Temperature, 70, Time (h), 168" gives details."""
    line, roles = row.line, row.roles
    has_units = all(is_unit(text_of(line.at(index))) for index in roles) and sum(map(is_bare, line.cells)) > 1
    is_paired = len({*roles.values()}) > 1 and all(is_figure_like(line.at(index + 1)) for index in roles)
    follows_figures = all(index and not is_blank(line.at(index - 1)) for index in roles)
    return [] if (has_units and follows_figures) or is_paired else None


def _several_roles(row: _Candidate) -> list[int] | None:
    """ "Temperature, time, elongation". After a figure in a short row, the words are remarks."""
    if len(set(row.roles.values())) < 2:
        return None
    follows_figure = any(map(is_bare, row.line.cells[: min(row.roles)]))
    return [] if follows_figure and len(row.line.filled()) < 5 else [*row.roles]


def _detail(row: _Candidate) -> list[int] | None:
    """ "Date:, 2026-03-31" or "Temperature, 70"."""
    cells = row.line.filled()
    is_pair = len(cells) == 2 and is_figure_like(cells[1])
    return [] if is_pair or text_of(row.line.cells[min(row.roles)]).endswith(":") else None


def _one_role(row: _Candidate) -> list[int]:
    """ "Time (h), 70, 85" may head ovens. Beside any other figure, the word is a remark."""
    could_head = all(
        index > min(row.roles) and whole_number(text_of(cell)) is not None
        for index, cell in enumerate(row.line.cells)
        if is_bare(cell)
    )
    return [*row.roles] if could_head else []


_HEADER_RULES = (
    _properties_by_oven,
    _no_role_or_alone,
    _note,
    _figures_with_names_or_units,
    _several_roles,
    _detail,
    _one_role,
)


def _named_by_units(top: SheetRow, below: SheetRow) -> list[int]:
    """The columns such as "Exposure" that only the "h" below shows to be a time."""
    return [
        index
        for index, cell in enumerate(below.cells)
        if isinstance(cell, str) and cell[:1] > "9" and fold_unit(cell.strip("[]")) in HOURS_PER
        if is_vague(text_of(top.at(index))) and len(top.filled()) > 1 and not any(map(is_bare, below.cells))
    ]


@dataclass(frozen=True)
class _Below:
    """A line under a header, which may be more of it."""

    header: list[SheetRow]
    line: SheetRow
    keys: list[int]

    @cached_property
    def names(self) -> SheetRow:
        """The lowest line of the header that is more than units, whose blanks would be no sign of a group."""
        return next(
            (above for above in reversed(self.header[1:]) if _holds_words(above.filled())), self.header[0]
        )

    @cached_property
    def single_keys(self) -> list[int]:
        """The key columns whose header does not stand over several."""
        return [index for index in self.keys if not _spans(self.names, self.line, index)]

    @cached_property
    def under_keys(self) -> list[Cell]:
        return [self.line.at(index) for index in self.single_keys if not is_blank(self.line.at(index))]


def _after_a_gap(below: _Below) -> bool | None:
    """Only a line of units may stand apart from its header."""
    is_apart = len(below.header) == 1 and below.line.number != below.header[0].number + 1
    return False if is_apart and not all(is_unit(text_of(cell)) for cell in below.line.filled()) else None


def _note_below(below: _Below) -> bool | None:
    """ "Note: ..." is no part of the header, but "#1, #2" is."""
    return False if is_note(below.line) and not text_of(below.line.filled()[0]).startswith("#") else None


def _heading_below(below: _Below) -> bool | None:
    """ "Condition: 70℃×168h" alone at the left is about the rows, and not about a column."""
    cells, top = below.line.filled(), below.header[0]
    is_at_left = len(cells) == 1 and below.line.cells.index(cells[0]) <= top.cells.index(top.filled()[0])
    return False if is_at_left and heading(below.line, with_time=True) else None


def _data_under_a_key(below: _Below) -> bool | None:
    """70, RT or any word but a unit, under "Temperature"."""
    is_data = any(is_figure_like(cell) or is_word(cell, AT_ZERO) for cell in below.under_keys)
    return False if is_data or _holds_words(below.under_keys) else None


def _numbers_of_a_group(below: _Below) -> bool | None:
    """1, 2, 3 under "Elongation", or 70, 85 under "Temperature". Any other figures are data."""
    bare = {index: text_of(cell) for index, cell in enumerate(below.line.cells) if is_bare(cell)}
    if not bare:
        return None
    return (
        len(bare) > 1
        and all(text.isdigit() and _is_group(below.names, index) for index, text in bare.items())
        and ("1" in bare.values() or len(below.single_keys) < 2)
        and not any(map(is_bare, below.header[-1].cells))
    )


def _units_or_names(below: _Below) -> bool:
    """ "°C, h, %" or ", , #1, #2"."""
    return below.line.number == below.header[-1].number + 1 or bool(below.under_keys)


_CONTINUATION_RULES = (
    _after_a_gap,
    _note_below,
    _heading_below,
    _data_under_a_key,
    _numbers_of_a_group,
    _units_or_names,
)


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
