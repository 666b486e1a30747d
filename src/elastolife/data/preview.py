"""A first look at a file, for a form that has no plan yet: what is in it, and what it could be taken for."""

from collections.abc import Mapping
from dataclasses import dataclass

from elastolife.data.detect import vocabulary as words
from elastolife.data.detect.columns import Column
from elastolife.data.detect.labels import label
from elastolife.data.detect.layout import TableLayout
from elastolife.data.detect.locate import book_of, sheet_names
from elastolife.data.detect.offers import Candidate, Guess, choices_in, guess
from elastolife.data.detect.request import MEASURED, ROLES_OF, SheetRef
from elastolife.data.formats.grid import Book, SheetRow, is_blank, text_of
from elastolife.data.parse.sheet_groups import read_together
from elastolife.plan.cells import letter
from elastolife.plan.corrections import Correction
from elastolife.plan.document import Node
from elastolife.plan.property_schema import SourceSpec
from elastolife.plan.resolved import DataSource
from elastolife.problems import InputError, Problem

__all__ = ["Candidate", "Preview", "PreviewColumn", "files_read_together", "preview", "previews"]

FIRST_ROWS = 12
_DATES = ("time", "date_in", "clock_in", "clock_out")
_SHOWN_ROLES = {role for roles in ROLES_OF.values() for role in roles}


@dataclass(frozen=True)
class PreviewColumn:
    letter: str
    """Where its header will not do, `columns` takes column D as "D:D"."""
    header: str
    role: str | None
    """`value` for each column that could hold readings; None for one that would not be used."""
    unit: str | None
    choices: tuple[str, ...] = ()
    """For a column of vendors, materials or properties: the values that `where` could pick."""
    says: str | None = None
    """`lot`, `medium` or a `humidity` that varies, by the header. The plan decides whether it is used."""


@dataclass(frozen=True)
class Preview:
    format: str
    encoding: str | None
    sheets: tuple[str, ...]
    """Empty for a text file."""
    sheet: str | None
    header_row: int | None
    columns: tuple[PreviewColumn, ...]
    rows: tuple[tuple[int, tuple[str, ...]], ...]
    """The first rows under the header, each with its number and a text for each of `columns`."""
    row_count: int
    kind: str | None = None
    """rates, threshold_times, lifetimes, measurements or profile."""
    properties: tuple[Candidate, ...] = ()
    problems: tuple[Problem, ...] = ()
    """Why `kind` is None, or why the kind that was asked for does not fit."""
    joined: tuple[str, ...] = ()
    """The sheets that are read together, such as one for each oven; empty if `sheet` stands alone."""


def preview(
    name: str,
    content: bytes | str,
    settings: SourceSpec | None = None,
    kind: str | None = None,
    ovens_c: tuple[float, ...] = (),
    corrections: tuple[Correction, ...] = (),
) -> Preview:
    """The most promising of `previews`."""
    return max(previews(name, content, settings, kind, ovens_c, corrections), key=_promise)


def previews(
    name: str,
    content: bytes | str,
    settings: SourceSpec | None = None,
    kind: str | None = None,
    ovens_c: tuple[float, ...] = (),
    corrections: tuple[Correction, ...] = (),
) -> list[Preview]:
    """One for each sheet, or group of sheets that are read together, in the file's order.

    Raises InputError only for a file that cannot be opened. The cells are checked when a plan is read.
    """
    spec = (settings or SourceSpec(file=name)).model_copy(update={"file": name, "rows": None})
    content = content.encode("utf-8-sig", "replace") if isinstance(content, str) else content
    source = DataSource(spec, name, content, Node({}, name, 1), (), corrections=corrections)
    book = book_of(source)
    guesses = [
        guess(book.sheets[sheet](), SheetRef(source, sheet), kind, ovens_c)
        for sheet in sheet_names(book, source)
    ]
    groups = [sorted(guesses, key=_is_unaged)] if spec.sheets else read_together(guesses)
    return [_preview(book, group) for group in groups]


def files_read_together(files: Mapping[str, bytes]) -> list[list[str]]:
    """The names in groups, such as a file for each oven. A workbook of several sheets stands alone."""
    guesses, alone = [], []
    for name, content in files.items():
        source = DataSource(SourceSpec.model_construct(file=name), name, content, Node({}, name, 1), ())
        try:
            ((sheet, lines),) = book_of(source).sheets.items()
            guesses.append(guess(lines(), SheetRef(source, sheet), None))
        except (InputError, ValueError):
            alone.append([name])
    groups = [[str(each.layout.site.source.file) for each in group] for group in read_together(guesses)]
    return sorted([*groups, *alone], key=lambda group: [*files].index(group[0]))


def _promise(seen: Preview) -> tuple[bool, ...]:
    has_rows = bool(seen.header_row and seen.rows)
    return has_rows and not seen.problems, has_rows, bool(seen.header_row), bool(seen.rows)


def _preview(book: Book, group: list[Guess]) -> Preview:
    first = group[0]
    block = first.layout.block
    lines = block.body[:FIRST_ROWS]
    width = max([len(block.columns), *(len(line.cells) for line in lines)])
    names = [each.layout.site.sheet for each in group]
    return Preview(
        format=book.format,
        encoding=book.encoding,
        sheets=tuple(name for name in book.sheets if name is not None),
        sheet=names[0],
        header_row=block.header[-1].number if block.header else None,
        columns=tuple(_column(first.layout, index, first.kind, first.properties) for index in range(width)),
        rows=tuple((line.number, _texts(line, width)) for line in lines),
        row_count=sum(len(each.layout.block.body) for each in group),
        kind=first.kind,
        properties=first.properties,
        problems=first.problems,
        joined=tuple(name for name in book.sheets if name and name in names and len(names) > 1),
    )


def _texts(line: SheetRow, width: int) -> tuple[str, ...]:
    return tuple("" if is_blank(line.at(index)) else text_of(line.at(index))[:200] for index in range(width))


def _column(layout: TableLayout, index: int, kind: str | None, found: tuple[Candidate, ...]) -> PreviewColumn:
    if index >= len(layout.columns):
        return PreviewColumn(letter(index), "", None, None)
    column = layout.columns[index]
    role = next(
        (role for role, key in layout.keys.items() if key.index == index and role in _SHOWN_ROLES), None
    )
    if role is None and kind in MEASURED and any(letter(index) in candidate.letters for candidate in found):
        role = MEASURED[str(kind)]
    if role is None and not layout.keys and any(column.says.role in roles for roles in ROLES_OF.values()):
        role = column.says.role
    role = _other_role(layout, column, found) or role
    unit = layout.site.source.spec.units.get(role or "") or column.says.unit
    choices = choices_in(layout, column) if column.says.role in words.PARTING_ROLES else ()
    says = column.says.role if column.says.role in ("lot", "medium", "humidity") else None
    if (
        says == "humidity"
        and len({line.at(index) for line in layout.block.body if not is_blank(line.at(index))}) < 2
    ):
        says = None
    return PreviewColumn(letter(index), column.header, role, unit, choices, says)


def _other_role(layout: TableLayout, column: Column, found: tuple[Candidate, ...]) -> str | None:
    """What the reader uses a column for by itself, where that is none of the roles that a user picks from."""
    is_dated = layout.is_dated and any(
        key.index == column.index for role, key in layout.keys.items() if role in _DATES
    )
    is_before = (
        column.says.is_unaged and bool(found) and all(column.letter not in each.letters for each in found)
    )
    roles = {
        "property": column.says.role == "property" and any(each.is_in_rows for each in found),
        "condition": any(layout.keys[role].index == column.index for role in layout.coded),
        "date": is_dated,
        "unit": column in layout.unit_columns.values(),
        "unaged": is_before or column == layout.stage,
    }
    return next((role for role, applies in roles.items() if applies), None)


def _is_unaged(each: Guess) -> bool:
    return label(each.layout.site.sheet or "").is_unaged
