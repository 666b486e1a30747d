"""The ways in which a sheet is cut into tables, in the order in which they are tried."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace

from elastolife.data.detect.blocks import Block, HeaderAt, find_blocks
from elastolife.data.detect.headers import role_header
from elastolife.data.detect.other_headers import any_header, conditions_header, ovens_header, readings_header
from elastolife.data.detect.request import MEASURED, SheetRef, TableRequest
from elastolife.data.detect.side_by_side import side_by_side
from elastolife.data.detect.transposed import transposed_table
from elastolife.data.detect.unaged_tables import headless_rows, unaged_table
from elastolife.data.detect.weather import epw_table, months_across
from elastolife.data.formats.grid import SheetRow
from elastolife.plan.known import fold_name


@dataclass(frozen=True)
class _Sheet:
    lines: list[SheetRow]
    request: TableRequest
    site: SheetRef

    @property
    def named(self) -> set[str]:
        return {fold_name(header) for header in self.request.spec.columns.values() if len(header) > 1} - {""}

    def cut(self, header_at: HeaderAt, *more_names: str) -> list[Block]:
        return find_blocks(self.lines, header_at, {*self.named, *more_names} - {""}, self.site.place())


def _roles_in_the_header(sheet: _Sheet) -> list[Block]:
    """ "Temperature, Time, Elongation", and the few kinds of table that have their roles by position."""
    kind = sheet.request.kind
    whole = (epw_table(sheet.lines) or months_across(sheet.lines)) if kind == "profile" else None
    whole = transposed_table(sheet.lines, MEASURED[kind]) if kind in ("rates", "threshold_times") else whole
    if whole:
        return [Block([], [], []), whole]
    if kind == "measurements" and (
        unaged := unaged_table(sheet.lines, {*sheet.named, *sheet.request.names[:1]})
    ):
        rest = replace(sheet, lines=[line for line in sheet.lines if line not in unaged.lines()]).cut(
            role_header
        )
        if any(block.has_role("time") and block.has_figures for block in rest):
            return [*rest, unaged]
    return sheet.cut(role_header)


def _tables_side_by_side(sheet: _Sheet) -> list[Block] | None:
    """ "Time, Elongation, Time, Elongation" under 70 °C and 85 °C."""
    return (
        side_by_side(sheet.lines, sheet.named, sheet.site.place())
        if sheet.request.kind != "profile"
        else None
    )


def _conditions_across(sheet: _Sheet) -> list[Block] | None:
    """ "Property, Original, 70℃×168h", or a row of ovens over a row of days."""
    header_at = {"measurements": conditions_header, "lifetimes": ovens_header}.get(sheet.request.kind)
    return sheet.cut(header_at) if header_at else None


def _readings_in_the_header(sheet: _Sheet) -> list[Block] | None:
    """ "Specimen, Elongation", with the conditions in codes, in headings or in the sheet's name."""
    return sheet.cut(readings_header, *sheet.request.names[:1]) if sheet.request.kind != "profile" else None


def _unaged_rows(sheet: _Sheet) -> list[Block] | None:
    block = headless_rows(sheet.lines, sheet.site.sheet) if sheet.request.kind == "measurements" else None
    return [Block([], [], []), block] if block else None


def _any_words_over_figures(sheet: _Sheet) -> list[Block]:
    return sheet.cut(any_header)


SEARCHES: dict[str, Callable[[_Sheet], list[Block] | None]] = {
    "roles": _roles_in_the_header,
    "side_by_side": _tables_side_by_side,
    "across": _conditions_across,
    "readings": _readings_in_the_header,
    "any": _any_words_over_figures,
    "unaged_rows": _unaged_rows,
}


def searches(
    lines: list[SheetRow], request: TableRequest, site: SheetRef
) -> Iterator[tuple[str, list[Block]]]:
    """The name and the blocks of the first search, and of each later one that finds a table."""
    for name, search in SEARCHES.items():
        blocks = search(_Sheet(lines, request, site))
        if blocks and (name == "roles" or any(block.has_figures for block in blocks[1:])):
            yield name, blocks
