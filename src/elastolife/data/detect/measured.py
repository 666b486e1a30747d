"""Which columns hold the readings: one, or one a specimen, an oven or a withdrawal."""

import re
from collections import defaultdict
from dataclasses import dataclass, replace

from elastolife.data.detect.blocks import Block, line_text
from elastolife.data.detect.columns import Column
from elastolife.data.detect.labels import Label, label, rate_unit_h, tokens
from elastolife.data.detect.layout import TableLayout
from elastolife.data.detect.request import MEASURED, THICKNESSES, TableRequest
from elastolife.data.detect.roles import has_time_unit
from elastolife.data.formats.grid import SheetRow, text_of
from elastolife.plan.known import fold_name, known_properties, known_property

# A tensile test gives elongation as well as strength, and "NBR 70 Shore A" is the name of a compound.
_NO_PROPERTY = re.compile(
    r"tensile (test|propert)|\b\d\d ?(shore ?a|irhd)|(hardness|경도):? ?\d\d\b(?! ?[°℃c])", re.IGNORECASE
)


@dataclass(frozen=True)
class Series:
    """Columns that hold the same thing."""

    columns: list[Column]

    @property
    def says(self) -> Label:
        return self.columns[0].says

    @property
    def stems(self) -> tuple[str, ...]:
        return self.columns[0].stems


def choose_measured(layout: TableLayout, request: TableRequest) -> None:
    """Sets `layout.measured`, or leaves it empty where compression set comes from thicknesses."""
    role = MEASURED[request.kind]
    if layout.measured:
        named = [c for c in layout.measured if not c.says.statistic] or layout.measured
        found = series_of(layout, named, request.names, is_named=True)
        is_range = re.fullmatch(r"[A-Z]+:[A-Z]+", request.spec.columns[role])
        chosen: Series | None = Series(named) if is_range else _only(layout, role, found)
    elif role == "value":
        if chosen := _value_series(layout, request):
            _check_none_left(layout, chosen)
    else:
        chosen = _role_series(layout, role, request)
    if chosen is not None:
        layout.keys = {name: column for name, column in layout.keys.items() if name not in THICKNESSES}
        layout.measured = [_under_title(column, layout.block, request) for column in chosen.columns]


def _check_none_left(layout: TableLayout, chosen: Series) -> None:
    """A specimen or an oven whose header is mistyped must not be left out unnoticed."""
    taken = {column.index for column in chosen.columns}
    ovens = {column.says.oven for column in chosen.columns} - {None}
    left = [
        column for column in candidates(layout) if column.index not in taken and not column.says.statistic
    ]
    started = {column.stems for column in left if column.says.specimen == "1"}
    for column in left:
        says = column.says
        if (
            column.stems in started
            or any(map(known_property, column.stems))
            or says.scale != chosen.says.scale
        ):
            continue
        is_specimen = column.header.startswith("#") or len(says.specimen or "") == 1
        is_oven = "temperature" not in layout.keys and ovens and says.oven and says.oven not in ovens
        if is_oven or (is_specimen and {column.index - 1, column.index + 1} & taken):
            raise layout.refusal(
                "several_columns", role="value", found=[chosen.columns[0].title, column.title]
            )


def series_of(
    layout: TableLayout, columns: list[Column], names: tuple[str, ...], *, is_named: bool = False
) -> list[Series]:
    """The columns in groups that differ only by specimen, or by a condition that no column gives."""
    groups: dict[object, list[Column]] = defaultdict(list)
    for column in columns:
        says = column.says
        is_ours = (
            is_named
            or not column.stems
            or any(
                stem in names or known_property(stem) or stem in ("time", "시간", "rate")
                for stem in column.stems
            )
        )
        is_small = (says.specimen or "").isdecimal() and int(says.specimen or 0) <= len(columns) + 1
        is_specimen = says.is_marked or (is_ours and is_small)
        is_unaged = says.time == "0" and says.oven is not None
        key = (
            column.stems,
            says.scale,
            says.statistic,
            None if is_specimen else says.specimen,
            says.oven if "temperature" in layout.keys and not is_unaged else None,
            says.time if "time" in layout.keys and (not is_unaged or "temperature" in layout.keys) else None,
        )
        groups[key].append(column)
    return [Series(part) for group in groups.values() for part in _told_apart(group)]


def _told_apart(group: list[Column]) -> list[list[Column]]:
    """Columns go together only in one unit, and only if numbers, a merged header or a condition says so."""
    units = dict.fromkeys(column.says.unit for column in group if column.says.unit)
    if len(units) > 1:
        parts = ([column for column in group if column.says.unit == unit] for unit in (*units, None))
        return [told for part in parts if part for told in _told_apart(part)]
    own = [c.says.specimen for c in group if not c.is_merged and not c.says.oven and not c.says.time]
    # "Result" after #1 to #5 is no sixth specimen.
    if len(set(own)) < len(own) or None in own[1:]:
        return [[column] for column in group]
    return [[replace(column, says=replace(column.says, unit=next(iter(units), None))) for column in group]]


def candidates(layout: TableLayout) -> list[Column]:
    """The columns that could hold readings."""
    return [
        column
        for column in layout.free()
        if not column.says.role
        and column.says.statistic != "spread"
        and (layout.is_numeric(column) or column.says.specimen or column.says.oven or column.says.time)
    ]


def _value_series(layout: TableLayout, request: TableRequest) -> Series | None:
    free = [column for column in layout.free() if column.says.statistic != "spread"]
    ours = series_of(layout, [column for column in free if _is_named(column, request)], request.names)
    others = series_of(layout, [c for c in candidates(layout) if not _is_named(c, request)], request.names)
    has_thicknesses = all(role in layout.keys for role in THICKNESSES)
    if has_thicknesses and (not ours or {*THICKNESSES} & {*request.spec.columns}):
        return None
    unnamed = [series for series in others if not series.stems and not series.says.statistic]
    if any(not series.says.scale for series in unnamed):
        # A retention beside the specimens was worked out from them.
        others = [series for series in others if series.stems or not series.says.scale]
        unnamed = [series for series in unnamed if not series.says.scale]
    if ours and not (unnamed and all(series.says.statistic for series in ours)):
        ours = [series for series in ours if not series.says.statistic] or ours
        return _only(layout, "value", [series for series in ours if not series.says.scale] or ours)
    if ours or (unnamed and titled(layout.block, request)):
        return _only(layout, "value", unnamed)
    if missing := [
        role for role in THICKNESSES if role not in layout.keys and {*THICKNESSES} & {*layout.keys}
    ]:
        raise layout.refusal("no_column", role=missing[0])
    possible = [series for series in others if not is_other(series.stems, request)]
    possible = [
        series
        for series in possible
        if not series.says.statistic
        or not any(not rival.says.statistic and series.stems in ((), rival.stems) for rival in others)
    ]
    if possible and unnamed and titled(layout.block, request) is False:
        raise layout.refusal("other_property", name=request.name, found=[line_text(layout.block.titles[-1])])
    if others and not possible:
        raise layout.refusal("other_property", name=request.name, found=_titles(others))
    blank = [column for column in free if not column.says.role and not layout.sample(column)]
    return _only(layout, "value", possible or series_of(layout, blank[:1], ()))


def _role_series(layout: TableLayout, role: str, request: TableRequest) -> Series:
    """A rate or a time to the criterion: named as such, named like the property, or known by its unit."""
    free = [column for column in layout.free() if column.says.statistic != "spread"]
    with_role = [column for column in free if column.says.role == role]
    by_unit = [c for c in free if (has_time_unit(c) if role == "time" else rate_unit_h(c.says.unit or ""))]
    for columns in (
        [c for c in free if _is_named(c, request) and (c in by_unit or c in with_role or not with_role)],
        [column for column in with_role if column.says.rank > 1] or with_role,
        [column for column in by_unit if not is_other(column.stems, request)],
        [column for column in free if column.says.oven and not is_other(column.stems, request)],
    ):
        if columns:
            single = [column for column in columns if not column.says.statistic] or columns
            return _only(layout, role, series_of(layout, single, request.names))
    raise layout.refusal("no_column", role=role)


def _only(layout: TableLayout, role: str, found: list[Series]) -> Series:
    if not found:
        raise layout.refusal("no_column", role=role)
    if len(found) > 1:
        raise layout.refusal("several_columns", role=role, found=_titles(found))
    return found[0]


def _titles(found: list[Series]) -> list[str]:
    return [series.columns[0].title for series in found[:30]]


def _is_named(column: Column, request: TableRequest) -> bool:
    own = label(request.name)
    if own.scale or own.specimen or own.oven or own.time:
        # The name holds more than a stem, as resistance_increase and modulus_100 do.
        says = column.says
        is_same = (own.scale, own.specimen or says.specimen) == (says.scale, says.specimen)
        return (own.stem in column.stems and is_same) or fold_name(column.header) in request.names
    return any(stem in request.names for stem in column.stems) or fold_name(column.header) in request.names


def is_other(stems: tuple[str, ...], request: TableRequest) -> bool:
    """Whether a name is that of another known property. "Strength" may well be tensile strength."""
    own = label(request.name).stem
    known = known_property(own)
    if not known:
        return False
    return any(
        other.id not in known.id and known.id not in other.id for other in map(known_property, stems) if other
    )


def titled(block: Block, request: TableRequest) -> bool | None:
    """Whether the nearest title that names any property names this one; None if none does."""
    found = naming_title(block, request)
    return found[1] if found else None


def naming_title(block: Block, request: TableRequest) -> tuple[SheetRow, bool] | None:
    for line in reversed(block.titles[-20:]):
        runs = _runs(line)
        if runs & {
            name for name in request.names if len(name) > 3 or not name.isascii() or name == request.names[0]
        }:
            return line, True
        known = {name for entry in known_properties().values() for name in entry.names}
        if is_other(tuple(run for run in runs & known if len(run) > 3 or not run.isascii()), request):
            return line, False
    return None


def _runs(line: SheetRow) -> set[str]:
    """Every run of up to four words in a line, folded."""
    found = tokens(_NO_PROPERTY.sub("", line_text(line)[:300]))
    runs = {"".join(found[start : start + size]) for start in range(len(found)) for size in range(1, 5)}
    return runs | {label(word).stem for word in found}


def title_of(block: Block, names: tuple[str, ...]) -> tuple[SheetRow, Label] | None:
    """A title that is the header of the readings, such as "Elongation (%)" above #1 to #5."""
    for line in reversed(block.titles[-20:]):
        says = label(text_of(line.filled()[0]))
        if says.stem in names or (says.scale and (not says.stem or _runs(line) & {*names})):
            return line, says
        if not says.stem and not says.role and says.unit and not says.oven:
            return line, says
    return None


def _under_title(column: Column, block: Block, request: TableRequest) -> Column:
    title = None if column.stems else title_of(block, request.names)
    if title is None:
        return column
    says = column.says
    return replace(
        column, says=replace(says, unit=says.unit or title[1].unit, scale=says.scale or title[1].scale)
    )
