"""A first look at a file, for a form that has no plan yet: what is in it, and what it could be taken for."""

from dataclasses import dataclass, replace

from elastolife.data.detect import vocabulary as words
from elastolife.data.detect.blocks import Block, is_data_like
from elastolife.data.detect.columns import Column
from elastolife.data.detect.labels import label
from elastolife.data.detect.layout import TableLayout
from elastolife.data.detect.locate import blocks_of, book_of, sheet_names
from elastolife.data.detect.measured import candidates, choose_measured, series_of, title_of
from elastolife.data.detect.request import MEASURED, ROLES_OF, THICKNESSES, SheetRef, TableRequest
from elastolife.data.detect.roles import assign
from elastolife.data.formats.grid import SheetRow, is_blank, letter, text_of
from elastolife.plan.document import Node
from elastolife.plan.known import known_properties, known_property
from elastolife.plan.property_schema import SourceSpec
from elastolife.plan.resolved import DataSource
from elastolife.problems import InputError, Problem

FIRST_ROWS = 12
_MAX_CHOICES = 30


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


@dataclass(frozen=True)
class Candidate:
    """A property that the table could hold, and the source settings that pick it."""

    name: str
    """The id of a known property, else the header; "" where nothing names it."""
    unit: str | None
    letters: tuple[str, ...]
    columns: dict[str, str]
    where: dict[str, str]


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


def preview(
    name: str, content: bytes | str, settings: SourceSpec | None = None, kind: str | None = None
) -> Preview:
    """Raises InputError only for a file that cannot be opened. The cells are checked when a plan is read."""
    spec = (settings or SourceSpec(file=name)).model_copy(update={"file": name, "rows": None})
    content = content.encode("utf-8-sig", "replace") if isinstance(content, str) else content
    source = DataSource(spec, name, content, Node({}, name, 1), ())
    book = book_of(source)
    tables = [
        (sheet, block)
        for sheet in sheet_names(book, source)
        for block in blocks_of(book, sheet, TableRequest(source, "measurements"))
    ]
    sheet, block = max(tables, key=lambda table: _promise(table[1]))
    site = SheetRef(source, sheet)
    layout, kind, problems = _guess(block, site, kind)
    found = _candidates(layout, kind) if kind and not problems else []
    lines = block.body[:FIRST_ROWS]
    width = max([len(block.columns), *(len(line.cells) for line in lines)])
    return Preview(
        format=book.format,
        encoding=book.encoding,
        sheets=tuple(name for name in book.sheets if name is not None),
        sheet=sheet,
        header_row=block.header[-1].number if block.header else None,
        columns=tuple(_column(layout, index, kind, found) for index in range(width)),
        rows=tuple((line.number, _texts(line, width)) for line in lines),
        row_count=len(block.body),
        kind=kind,
        properties=tuple(found),
        problems=problems,
    )


def _promise(block: Block) -> tuple[bool, bool, bool]:
    """The first of the most promising tables is shown."""
    return bool(block.header) and any(map(is_data_like, block.body)), bool(block.header), bool(block.body)


def _texts(line: SheetRow, width: int) -> tuple[str, ...]:
    return tuple("" if is_blank(line.at(index)) else text_of(line.at(index))[:200] for index in range(width))


def _guess(
    block: Block, site: SheetRef, asked: str | None
) -> tuple[TableLayout, str | None, tuple[Problem, ...]]:
    bare = TableLayout(block, site, list(block.columns))
    if not block.header:
        first = " ".join(_texts(block.body[0], 10)).strip() if block.body else ""
        values = {"value": first, "roles": ROLES_OF["measurements"][:3]}
        return bare, asked, (Problem("no_header" if first else "empty_file", site.place(), values),)
    problems: dict[str, tuple[Problem, ...]] = {}
    for kind in [asked] if asked else _likely_kinds(bare):
        stresses = ("temperature",) if kind == "lifetimes" else ()
        known_id = "compression_set" if kind == "measurements" else None
        request = TableRequest(site.source, kind, known_id=known_id, stresses=stresses)
        try:
            layout = assign(block, request, site)
            if kind == "measurements" and not asked and not _candidates(layout, kind):
                raise layout.refusal("no_column", role="value")
            if kind in ("rates", "threshold_times") and not _candidates(layout, kind):
                choose_measured(layout, request)
            return layout, kind, ()
        except InputError as error:
            if error.problems[0].code == "maybe_count":
                return bare, kind, error.problems
            problems[kind] = error.problems
    return bare, asked, problems[asked or "measurements"]


def _likely_kinds(layout: TableLayout) -> list[str]:
    roles = {column.says.role for column in layout.columns} | {*layout.site.source.spec.columns}
    is_profile = "share" in roles or ("timestamp" in roles and not candidates(layout))
    first = {"profile": is_profile, "lifetimes": True, "rates": "rate" in roles, "measurements": True}
    return [*(kind for kind, is_likely in first.items() if is_likely), "threshold_times", "rates"]


def _candidates(layout: TableLayout, kind: str) -> list[Candidate]:
    if kind not in MEASURED:
        return []
    role, found = MEASURED[kind], []
    if kind == "measurements":
        blank = [column for column in layout.free() if not column.says.role and not layout.sample(column)]
        columns = layout.measured or candidates(layout) or blank
    else:
        columns = layout.measured or [c for c in layout.free() if c.says.role == role] or candidates(layout)
    groups = series_of(layout, columns, ())
    readings = [series for series in groups if not series.says.statistic] or groups
    for series in (
        series for series in readings if kind == "measurements" or series.says.unit or len(groups) == 1
    ):
        first = series.columns[0]
        name, unit = _name(layout.block, first), first.says.unit
        if not first.stems and (title := title_of(layout.block, _known_names())):
            unit = unit or title[1].unit
        setting = {role: _setting(layout, series.columns)} if len(readings) > 1 else {}
        found.append(Candidate(name, unit, tuple(letter(c.index) for c in series.columns), setting, {}))
    if all(role in layout.keys for role in THICKNESSES) and all(c.name != "compression_set" for c in found):
        found.append(
            Candidate("compression_set", "%", (letter(layout.keys["thickness_after"].index),), {}, {})
        )
    parting = next((column for column in layout.free() if column.says.role == "property"), None)
    if parting and len(found) == 1:
        return [
            replace(found[0], name=_known_id(text), unit=label(text).unit, where={parting.header: text})
            for text in _choices(layout, parting)
        ] or found
    return found


def _known_names() -> tuple[str, ...]:
    return tuple(name for known in known_properties().values() for name in known.names)


def _known_id(text: str) -> str:
    known = known_property(label(text).stem)
    return known.id if known else text


def _name(block: Block, column: Column) -> str:
    if column.says.role:
        return ""
    if known := next(filter(None, map(known_property, column.stems)), None):
        # "Modulus 100" is a property of its own, and "Modulus 1" a specimen.
        return known.id if column.says.is_marked or column.says.specimen in (None, "1") else column.header
    if column.stems:
        return column.header
    title = title_of(block, _known_names())
    return _known_id(title[1].text) if title and title[1].stem else ""


def _setting(layout: TableLayout, columns: list[Column]) -> str:
    """What to write in `columns` for a group: the header, else the name that its columns share."""
    first = columns[0]
    if len(columns) > 1:
        shared = [text for text in first.texts if text and all(text in column.texts for column in columns)]
        return (
            shared[0]
            if shared
            else f"{letter(first.index)}:{letter(columns[-1].index)}"
            if _is_run(columns)
            else "".join(first.stems[-1:])
        )
    is_unique = sum(column.header == first.header for column in layout.columns) == 1
    return first.header if is_unique else f"{letter(first.index)}:{letter(first.index)}"


def _is_run(columns: list[Column]) -> bool:
    return columns[-1].index - columns[0].index == len(columns) - 1


def _choices(layout: TableLayout, column: Column) -> tuple[str, ...]:
    texts = dict.fromkeys(text_of(line.at(column.index)) for line in layout.block.body if is_data_like(line))
    return tuple(text for text in texts if text)[:_MAX_CHOICES]


def _column(layout: TableLayout, index: int, kind: str | None, found: list[Candidate]) -> PreviewColumn:
    if index >= len(layout.columns):
        return PreviewColumn(letter(index), "", None, None)
    column = layout.columns[index]
    role = next((role for role, key in layout.keys.items() if key.index == index), None)
    if role is None and any(letter(index) in candidate.letters for candidate in found):
        role = MEASURED[str(kind)]
    if role is None and not layout.keys and any(column.says.role in roles for roles in ROLES_OF.values()):
        role = column.says.role
    unit = layout.site.source.spec.units.get(role or "") or column.says.unit
    choices = _choices(layout, column) if column.says.role in words.PARTING_ROLES else ()
    return PreviewColumn(letter(index), column.header, role, unit, choices)
