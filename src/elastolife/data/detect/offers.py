"""What a table could be taken for when no plan says: its kind, and the properties that it holds."""

from dataclasses import dataclass, replace

from elastolife.data.detect.before_after import offered_change
from elastolife.data.detect.blocks import Block
from elastolife.data.detect.cells import is_figure_like
from elastolife.data.detect.columns import Column
from elastolife.data.detect.labels import label
from elastolife.data.detect.layout import TableLayout
from elastolife.data.detect.measured import choose_measured
from elastolife.data.detect.request import MEASURED, ROLES_OF, THICKNESSES, SheetRef, TableRequest
from elastolife.data.detect.roles import assign
from elastolife.data.detect.searches import searches
from elastolife.data.detect.series import aged_only, candidates, series_of
from elastolife.data.detect.statistics_rows import is_statistic
from elastolife.data.detect.titles import title_of
from elastolife.data.formats.grid import SheetRow, text_of
from elastolife.plan.cells import letter
from elastolife.plan.known import known_properties, known_property
from elastolife.problems import InputError, Problem

_MAX_CHOICES = 30
_COUNTING = [[str(number) for number in range(1, count + 1)] for count in range(2, 11)]
"""A column of just these numbers its specimens, and is no property."""
_LAST_RESORTS = ("threshold_times", "rates")


@dataclass(frozen=True)
class Candidate:
    """A property that the table could hold, and the source settings that pick it."""

    name: str
    """The id of a known property, else the header; "" where nothing names it."""
    unit: str | None
    letters: tuple[str, ...]
    columns: dict[str, str]
    where: dict[str, str]
    is_in_rows: bool = False
    """Whether a column names it on each of its rows."""


@dataclass(frozen=True)
class Guess:
    layout: TableLayout
    kind: str | None
    properties: tuple[Candidate, ...] = ()
    problems: tuple[Problem, ...] = ()


def guess(lines: list[SheetRow], site: SheetRef, asked: str | None, ovens_c: tuple[float, ...] = ()) -> Guess:
    """Times to a limit are tried last of all, since nearly any table fits them."""
    found = [
        blocks
        for _, blocks in searches(
            lines, TableRequest(site.source, asked or "measurements", ovens_c=ovens_c), site
        )
    ]
    faults: list[Guess] = []
    for is_last_resort in (False,) if asked else (False, True):
        for blocks in found:
            block = max(blocks, key=_promise)
            kinds = [asked] if asked else _LAST_RESORTS if is_last_resort else _likely_kinds(block, site)
            for kind in kinds if block.header else ():
                tried = _as_kind(block, site, kind, is_asked=bool(asked), ovens_c=ovens_c)
                if not tried.problems:
                    return _with_other_tables(tried, blocks)
                if tried.problems[0].code == "maybe_count":
                    return tried
                faults += [replace(tried, kind=asked)] if kind == (asked or "measurements") else []
    if faults:
        return faults[0]
    block = found[0][0]
    first = " ".join(map(text_of, block.body[0].filled()[:10])) if block.body else ""
    values = {"value": first, "roles": ROLES_OF["measurements"][:3]}
    problem = Problem("no_header" if first else "empty_file", site.place(), values)
    return Guess(TableLayout(block, site, []), asked, problems=(problem,))


def _promise(block: Block) -> tuple[bool, bool, bool]:
    """The first of the most promising tables is shown."""
    return bool(block.header) and block.has_figures, bool(block.header), bool(block.body)


def _likely_kinds(block: Block, site: SheetRef) -> list[str]:
    roles = {column.says.role for column in block.columns} | {*site.source.spec.columns}
    has_readings = bool(candidates(TableLayout(block, site, list(block.columns))))
    is_profile = "share" in roles or ("timestamp" in roles and not has_readings)
    first = {"profile": is_profile, "lifetimes": True, "rates": "rate" in roles, "measurements": True}
    return [kind for kind, is_likely in first.items() if is_likely]


def _as_kind(
    block: Block, site: SheetRef, kind: str, *, is_asked: bool, ovens_c: tuple[float, ...] = ()
) -> Guess:
    stresses = ("temperature",) if kind == "lifetimes" else ()
    known_id = "compression_set" if kind == "measurements" else None
    labels = tuple(role for role in ("lot", "medium") if role in site.source.spec.columns)
    request = TableRequest(
        site.source, kind, known_id=known_id, stresses=stresses, ovens_c=ovens_c, labels=labels
    )
    try:
        layout = assign(block, request, site)
        if kind == "measurements" and not is_asked and not _candidates(layout, kind):
            raise layout.refusal("no_column", role="value")
        if kind in _LAST_RESORTS and not _candidates(layout, kind):
            choose_measured(layout, request)
    except InputError as error:
        return Guess(TableLayout(block, site, list(block.columns)), kind, problems=error.problems)
    return Guess(layout, kind, tuple(_candidates(layout, kind)))


def _with_other_tables(first: Guess, blocks: list[Block]) -> Guess:
    """Adds the known properties of the sheet's other tables, which need no setting to be found."""
    offered = {each.name: each for each in first.properties}
    for block in blocks[1:]:
        if block is not first.layout.block and block.has_figures and first.kind and not block.is_optional:
            for each in _as_kind(block, first.layout.site, first.kind, is_asked=False).properties:
                if each.name not in offered and known_property(each.name):
                    offered[each.name] = replace(each, letters=(), columns={})
    added = [each for each in offered.values() if all(each.name != own.name for own in first.properties)]
    return replace(first, properties=(*first.properties, *added))


def _candidates(layout: TableLayout, kind: str) -> list[Candidate]:
    if kind not in MEASURED:
        return []
    role, found = MEASURED[kind], []
    if kind == "measurements":
        blank = [column for column in layout.free() if not column.says.role and not layout.sample(column)]
        columns = aged_only(layout.measured or candidates(layout)) or blank
        counters = [
            column
            for column in columns
            if [*filter(str.isdecimal, layout.texts(column))] in _COUNTING and not column.says.specimen
        ]
        columns = [column for column in columns if column not in counters] or columns
        if not layout.measured and (change := offered_change(layout)):
            found.append(Candidate(change[0], "%", tuple(column.letter for column in change[1]), {}, {}))
            columns = [column for column in columns if any(map(known_property, column.stems))]
    else:
        columns = layout.measured or [c for c in layout.free() if c.says.role == role] or candidates(layout)
    groups = series_of(layout, columns, ())
    readings = [series for series in groups if not series.says.statistic] or groups
    for series in (
        series for series in readings if kind == "measurements" or series.says.unit or len(groups) == 1
    ):
        first = series.columns[0]
        name, unit = _name(layout, first), first.says.unit
        if not first.stems and (title := title_of(layout.block, _known_names())):
            unit = unit or title[1].unit
        setting = {role: _setting(layout, series.columns)} if len(readings) + len(found) > 1 else {}
        found.append(Candidate(name, unit, tuple(letter(c.index) for c in series.columns), setting, {}))
    if all(role in layout.keys for role in THICKNESSES) and all(c.name != "compression_set" for c in found):
        found.append(
            Candidate("compression_set", "%", (letter(layout.keys["thickness_after"].index),), {}, {})
        )
    parting = next((column for column in layout.free() if column.says.role == "property"), None)
    return (_by_row(layout, parting, found[0]) if parting and len(found) == 1 else []) or found


def _by_row(layout: TableLayout, column: Column, whole: Candidate) -> list[Candidate]:
    """One for each name in a column of properties. Of several rows for one, the reader picks by itself."""
    texts: dict[str, list[str]] = {}
    for text in choices_in(layout, column):
        texts.setdefault(_known_id(text), []).append(text)
    header = column.header or f"{column.letter}:{column.letter}"
    return [
        replace(
            whole,
            is_in_rows=True,
            name=name,
            unit=label(own[0]).unit,
            where={header: own[0]} if len(own) == 1 else {},
        )
        for name, own in texts.items()
    ]


def _known_names() -> tuple[str, ...]:
    return tuple(name for known in known_properties().values() for name in known.names)


def _known_id(text: str) -> str:
    known = known_property(label(text).stem)
    return known.id if known else text


def _name(layout: TableLayout, column: Column) -> str:
    if column.says.role:
        return ""
    if known := next(filter(None, map(known_property, column.stems)), None):
        # "Modulus 100" is a property of its own, and "Modulus 1" a specimen.
        return known.id if column.says.is_marked or column.says.specimen in (None, "1") else column.header
    if column.stems:
        return column.header
    if (title := title_of(layout.block, _known_names())) and title[1].stem:
        return _known_id(title[1].text)
    known = known_property(label(layout.site.sheet or "").stem)
    return known.id if known else ""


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


def choices_in(layout: TableLayout, column: Column) -> tuple[str, ...]:
    lines = (line for line in layout.block.body if any(map(is_figure_like, line.cells)))
    texts = dict.fromkeys(text_of(line.at(column.index)) for line in lines)
    return tuple(text for text in texts if text and not is_statistic(text))[:_MAX_CHOICES]
