"""Headers that name no temperature or time: conditions across the top, or just the readings' own names."""

from collections.abc import Collection, Sequence
from itertools import pairwise

from elastolife.data.detect import vocabulary as words
from elastolife.data.detect.cells import is_figure_like, is_missing, is_word
from elastolife.data.detect.columns import row_name
from elastolife.data.detect.headers import Header, extended, role_header
from elastolife.data.detect.headings import heading
from elastolife.data.detect.labels import Label, label
from elastolife.data.detect.lines import has_words, is_bare, is_note, is_unaged_line
from elastolife.data.detect.tokens import is_unit
from elastolife.data.detect.vocabulary import AT_ZERO
from elastolife.data.formats.grid import Cell, SheetRow, is_blank, text_of
from elastolife.plan.known import fold_name, known_property

_CONDITION_ROLES = ("temperature", "time")
_MOST_STUBS = 5
_MOST_HEADER_ROWS = 4


def conditions_header(lines: Sequence[SheetRow], index: int, named: Collection[str]) -> Header | None:
    """ "Specimen, Unaged, 70℃×168h, ...", or a row of ovens over a row of days, each named on its left."""
    if not has_words(lines[index]) or (stubs := _conditions_start(lines[index])) is None:
        return _one_condition(lines, index)
    rows = [lines[index]]
    for line in lines[index + 1 : index + _MOST_HEADER_ROWS]:
        start = _conditions_start(line)
        is_more = (
            _gives(line, start) != _gives(rows[0], stubs) if start is not None else _is_names(line, stubs)
        )
        if not is_more or line.number > rows[-1].number + (1 if start is None else 2):
            break
        rows.append(line)
        stubs = min(stubs, stubs if start is None else start)
    return Header(rows, stubs - 1, stubs)


def ovens_header(lines: Sequence[SheetRow], index: int, named: Collection[str]) -> Header | None:
    """ "90 °C, 110 °C, 130 °C" over lifetimes."""
    line = lines[index]
    ovens = [place for place, cell in enumerate(line.cells) if has_words(line) and label(text_of(cell)).oven]
    is_header = len(ovens) > 1 and not any(map(is_bare, line.cells)) and not is_note(line)
    return Header([line], ovens[-1]) if is_header else None


def _one_condition(lines: Sequence[SheetRow], index: int) -> Header | None:
    """ ", 85 °C" right above a reading."""
    line, below = lines[index], lines[min(index + 1, len(lines) - 1)]
    if len(line.cells) < 2 or len(cells := line.filled()) != 1 or not isinstance(cells[0], str):
        return None
    place, says = line.cells.index(cells[0]), label(cells[0])
    is_above = place > 0 and is_bare(below.at(place))
    return Header([line], place - 1, place) if is_above and any(says.conditions) and not says.stem else None


def _conditions_start(line: SheetRow) -> int | None:
    """The column from which a row lists conditions, if it does."""
    filled = [(index, cell) for index, cell in enumerate(line.cells) if not is_blank(cell)]
    stubs = next((count for count, (_, cell) in enumerate(filled) if _may_be_condition(cell)), len(filled))
    if stubs == len(filled) or stubs > _MOST_STUBS or is_note(line):
        return None
    names, rest = (
        [row_name(text_of(cell)) for _, cell in filled[:stubs]],
        [cell for _, cell in filled[stubs:]],
    )
    stated = [says for cell in rest if any((says := label(text_of(cell))).conditions)]
    if any(name.role in _CONDITION_ROLES for name in names):
        is_header = sum(map(_may_be_condition, rest)) > 1 and heading(line, with_time=True) is None
    elif any(map(is_bare, rest)) or any(name.text.endswith(":") for name in names):
        is_header = False
    elif len(stated) == 1:
        is_aged = all(stated[0].conditions) and not stated[0].is_unaged
        is_header = is_aged and any(name.role in ("specimen", "property") for name in names)
    else:
        is_header = (
            max(sum(bool(says.conditions.of(role)) for says in stated) for role in _CONDITION_ROLES) > 1
        )
    return filled[stubs][0] if is_header else None


def _may_be_condition(cell: Cell) -> bool:
    return is_figure_like(cell) or any(label(text_of(cell)).conditions)


def _gives(line: SheetRow, start: int) -> set[str]:
    """Which of the two conditions a row lists."""
    labels = [row_name(text_of(cell)) for cell in line.cells]
    aged = [says for says in labels[start:] if not says.is_unaged]
    named = {says.role for says in labels[:start]}
    return {role for role in _CONDITION_ROLES if role in named or any(s.conditions.of(role) for s in aged)}


def _is_names(line: SheetRow, stubs: int) -> bool:
    """Whether a line under the conditions names specimens, statistics or units."""
    left = [label(text_of(cell)) for cell in line.cells[:stubs] if not is_blank(cell)]
    right = [cell for cell in line.cells[stubs:] if not is_blank(cell)]
    if not right or not all(says.role for says in left) or all(map(is_missing, right)):
        return False
    numbers = [text_of(cell) for cell in right if is_bare(cell)]
    return not numbers or (all(map(str.isdecimal, numbers)) and _counts_up(numbers))


def _counts_up(numbers: list[str]) -> bool:
    return numbers[:2] == ["1", "2"] and all(int(b) in (1, int(a) + 1) for a, b in pairwise(numbers))


def readings_header(lines: Sequence[SheetRow], index: int, named: Collection[str]) -> Header | None:
    """ "Specimen, Elongation (%)" or "#1, #2, #3", where a heading, a code or a name gives the conditions."""
    if heading(lines[index], with_time=True) is None and (found := role_header(lines, index, ())):
        return found
    return _above_figures(lines, index) if _names_readings(lines[index], named) else None


def any_header(lines: Sequence[SheetRow], index: int, named: Collection[str]) -> Header | None:
    """Any words that stand over figures. If they are not understood, the message can at least quote them."""
    is_first = index == 0 or not any(map(is_bare, lines[index - 1].cells[1:2]))
    return _above_figures(lines, index) if is_first and len(lines[index].filled()) > 1 else None


def _names_readings(line: SheetRow, named: Collection[str]) -> bool:
    def names(says: Label) -> bool:
        is_generic = is_word(says.text, words.GENERIC) or fold_name(says.text) in named
        return is_generic or says.is_marked or says.role == "specimen" or bool(known_property(says.stem))

    return has_words(line) and any(names(label(cell)) for cell in line.filled() if isinstance(cell, str))


def _above_figures(lines: Sequence[SheetRow], index: int) -> Header | None:
    """A line of words, if it heads each figure of the first row of figures below it."""
    line = lines[index]
    cells = line.filled()
    if (
        not has_words(line)
        or is_note(line)
        or any(is_missing(cell) or is_figure_like(cell) for cell in cells[:1])
    ):
        return None
    numbers = [text_of(cell) for cell in cells if is_figure_like(cell)]
    if (numbers and not (all(map(str.isdecimal, numbers)) and _counts_up(numbers))) or _is_a_row(line):
        return None
    header = extended(lines, index, [line.cells.index(cells[0])])
    following = lines[index + len(header.rows) : index + len(header.rows) + 3]
    first = next((below for below in following if heading(below, with_time=True) is None), None)
    if first is None or _is_detail(first, cells):
        return None
    figures = [column for column, cell in enumerate(first.cells) if is_bare(cell)]
    is_headed = [any(text_of(row.at(column)) for row in header.rows) for column in figures]
    return header if any(is_headed) and all(is_headed[1:]) else None


def _is_a_row(line: SheetRow) -> bool:
    """Whether a line is a heading, or a row of data that lacks its reading."""
    cells = line.filled()
    first = label(text_of(cells[0]))
    starts_row = any(first.conditions) and not (first.is_unaged and len(cells) > 1)
    return (
        (starts_row and not first.stem)
        or (is_word(cells[0], AT_ZERO) and len(cells) == 1)
        or any(map(is_missing, cells))
    )


def _is_detail(line: SheetRow, header: list[Cell]) -> bool:
    """ "Thickness, 2" under "Specimen, Dumbbell" is one more detail of the test."""
    first = text_of(line.filled()[0])
    if is_unaged_line(line) or any(char.isdigit() for char in first) or len(first) == 1:
        return first.endswith(":")
    says = label(text_of(header[-1]))
    names_value = known_property(says.stem) or says.is_marked or not says.stem or is_unit(says.unit or "")
    return len(header) <= 2 and not names_value
