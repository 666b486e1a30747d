"""Groups of columns that hold the same thing: one a specimen, an oven or a withdrawal."""

from collections import defaultdict
from dataclasses import dataclass, replace

from elastolife.data.detect.columns import Column
from elastolife.data.detect.labels import Label
from elastolife.data.detect.layout import TableLayout
from elastolife.data.detect.timestamps import has_day
from elastolife.plan.known import known_property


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
    """The columns that could hold readings. Where headers give a condition, only those that have it."""
    found = [
        column
        for column in layout.free()
        if not column.says.role
        and column.says.statistic != "spread"
        and (layout.is_numeric(column) or column.says.specimen or column.says.oven or column.says.time)
        and not any(map(has_day, layout.sample(column)[:3]))
    ]
    for role in {"temperature", "time"} - {*layout.keys, *layout.stated}:
        if any(column.says.conditions.of(role) and not column.says.is_unaged for column in found):
            found = [column for column in found if column.says.conditions.of(role) or column.says.is_unaged]
    return found


def aged_only(columns: list[Column]) -> list[Column]:
    """Without the columns of unaged readings, unless there are no others."""
    return [column for column in columns if not column.says.is_unaged] or columns


def only_one(layout: TableLayout, role: str, found: list[Series]) -> Series:
    if not found:
        raise layout.refusal("no_column", role=role)
    if len(found) > 1:
        raise layout.refusal("several_columns", role=role, found=titles_of(found))
    return found[0]


def titles_of(found: list[Series]) -> list[str]:
    return [series.columns[0].title for series in found[:30]]
