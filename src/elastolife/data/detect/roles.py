"""Which column of a table plays which role."""

from dataclasses import replace
from itertools import pairwise

from elastolife.data.detect import vocabulary as words
from elastolife.data.detect.blocks import Block, heading_oven
from elastolife.data.detect.cells import is_word, whole_number, written
from elastolife.data.detect.columns import Column, named
from elastolife.data.detect.counts import find_count
from elastolife.data.detect.derived import drop_second_units, mark_specimens_and_means
from elastolife.data.detect.labels import is_vague, tokens
from elastolife.data.detect.layout import TableLayout
from elastolife.data.detect.request import MEASURED, THICKNESSES, SheetRef, TableRequest
from elastolife.data.formats.grid import text_of
from elastolife.plan.known import fold_name
from elastolife.plan.quantities import HOURS_PER, TO_CELSIUS, fold_unit
from elastolife.problems import InputError, Problem, collecting, refusal, suggestion

_COOLEST_BARE_OVEN = 20


def assign(block: Block, request: TableRequest, site: SheetRef) -> TableLayout:
    """The columns that the plan names or whose headers tell their role. Raises if one is lacking."""
    layout = TableLayout(block, site, list(block.columns))
    _assign_named(layout, request)
    drop_second_units(layout)
    for role in request.roles:
        is_open = role not in layout.keys and role != MEASURED.get(request.kind)
        if is_open and (role not in THICKNESSES or _is_compression_set(request)):
            _assign_by_header(layout, role, request)
    _COMPLETIONS[request.kind](layout, request)
    return layout


def _assign_named(layout: TableLayout, request: TableRequest) -> None:
    problems: list[Problem] = []
    for role, header in request.spec.columns.items():
        with collecting(problems):
            if not (found := named(layout.columns, header)):
                hint = suggestion(header, [column.header for column in layout.columns if column.header])
                raise layout.refusal("no_such_column", value=header, hint=hint)
            if role == MEASURED.get(request.kind):
                layout.measured = found
            elif len(found) > 1:
                raise layout.refusal("several_columns", role=role, found=[column.title for column in found])
            else:
                layout.keys[role] = found[0]
    indexes = [column.index for column in (*layout.keys.values(), *layout.measured)]
    if len(set(indexes)) < len(indexes):
        problems.append(Problem("column_named_twice", request.source.place("columns")))
    if problems:
        raise InputError(problems)


def _is_compression_set(request: TableRequest) -> bool:
    return request.known_id == "compression_set" or bool({*THICKNESSES} & {*request.spec.columns})


def _assign_by_header(layout: TableLayout, role: str, request: TableRequest) -> None:
    found = [column for column in layout.free() if column.says.role == role]
    if role in request.stresses and role != "temperature":
        found = _stress_columns(layout, role) or found
    best = [column for column in found if column.says.rank == max(other.says.rank for other in found)]
    if role in ("specimen", *THICKNESSES) and len(best) > 1 and "value" in request.roles:
        return
    if role == "time" and len(found) > 1 and len(timed := [c for c in found if has_time_unit(c)]) == 1:
        best = timed if not layout.is_numeric(best[0]) or not layout.is_numeric(best[-1]) else best
    if len(best) > 1:
        raise layout.refusal("several_columns", role=role, found=[column.title for column in best])
    if best := best or _by_cells(layout, role):
        layout.keys[role] = best[0]


def _stress_columns(layout: TableLayout, name: str) -> list[Column]:
    """Those headed by the name that the plan gives a stress, perhaps with a unit after it."""
    return named(layout.free(), name) or [
        column for column in layout.free() if "".join(tokens(column.header)[:-1]) == fold_name(name)
    ]


def _media_columns(layout: TableLayout) -> list[Column]:
    """The one column, under any header, whose cells speak of air or a fluid."""
    found = [
        column
        for column in layout.free()
        if not column.says.role
        and any(words.MEDIA & {*tokens(text_of(cell))} for cell in layout.sample(column))
    ]
    return found if len(found) == 1 else []


def _by_cells(layout: TableLayout, role: str) -> list[Column]:
    """The one column such as "Oven" whose cells say 70 °C, or "Withdrawal" whose cells say 7 days."""
    if role == "medium":
        return _media_columns(layout)
    units = {"temperature": TO_CELSIUS, "time": HOURS_PER}.get(role, {})
    found = [
        column
        for column in layout.free()
        if units and is_vague(column.header)
        if any(fold_unit(written(text_of(cell)).unit) in units for cell in layout.sample(column))
    ]
    return found if len(found) == 1 else []


def has_time_unit(column: Column) -> bool:
    return fold_unit(column.says.unit or "") in HOURS_PER


def _need(layout: TableLayout, *roles: str) -> None:
    problems: list[Problem] = []
    for role in roles:
        if role not in layout.keys:
            with collecting(problems):
                raise layout.refusal("no_column", role=role)
    if problems:
        raise InputError(problems)


def _complete_spread(layout: TableLayout, request: TableRequest) -> None:
    """Temperature and time come from a column, or else from the headers of the readings."""
    has_named_ovens = any(column.says.oven for column in layout.columns)
    if "temperature" not in layout.keys:
        _across(layout, "oven", request.spec.units.get("temperature", ""), is_sure=not has_named_ovens)
    elif request.kind == "measurements" and "time" not in layout.keys and "time" in request.spec.units:
        _across(layout, "time", request.spec.units["time"], is_sure=True)
    mark_specimens_and_means(layout)
    has_headings = "temperature" not in layout.keys and any(
        map(heading_oven, [*layout.block.titles[-3:], *layout.block.body[:1]])
    )
    has_ovens = has_headings or any(column.says.oven and column.says.time != "0" for column in layout.columns)
    if "temperature" not in layout.keys and not has_ovens:
        found = [column for column in layout.free() if _holds_ovens(layout, column)]
        layout.keys |= {"temperature": found[0]} if len(found) == 1 else {}
    if "temperature" not in layout.keys and not has_ovens and len(request.ovens_c) == 1:
        layout.only_oven_c, has_ovens = request.ovens_c[0], True
    has_times = request.kind != "measurements" or any(
        column.says.time not in (None, "0") for column in layout.columns
    )
    _need(
        layout, *(() if has_ovens else ("temperature",)), *(() if has_times else ("time",)), *request.stresses
    )


def _across(layout: TableLayout, condition: str, unit: str, *, is_sure: bool) -> None:
    """Take bare numbers in the header for ovens or times, unless they look like specimens' numbers."""
    bare = {column: n for column in layout.free() if (n := whole_number(column.header)) is not None}
    if (unit and is_sure) or _could_be_ovens(sorted(bare.values())):
        for column, number in bare.items():
            fixed = {condition: f"{number} {unit}".strip()}
            layout.relabel(replace(column, stems=()), specimen=None, stem="", **fixed)


def _could_be_ovens(numbers: list[int]) -> bool:
    is_numbering = any(after - before == 1 for before, after in pairwise(numbers))
    return len(numbers) > 1 and not is_numbering and numbers[0] >= _COOLEST_BARE_OVEN


def _holds_ovens(layout: TableLayout, column: Column) -> bool:
    """Whether a column headed just "Oven" gives temperatures, and not the ovens' own numbers."""
    if fold_name(column.header) not in words.OVENS:
        return False
    numbers = {whole_number(text_of(line.at(column.index))) for line in layout.block.body}
    return _could_be_ovens(sorted(number for number in numbers if number is not None))


def _complete_lifetimes(layout: TableLayout, request: TableRequest) -> None:
    _choose_times(layout, request)
    if "count" not in layout.keys:
        find_count(layout)


def _choose_times(layout: TableLayout, request: TableRequest) -> None:
    """A start and an end, or else a time and a status."""
    keys = layout.keys
    if "time" not in request.spec.columns and ("start" in keys and "end" in keys):
        keys.pop("time", None)
        keys.pop("status", None)
        return _need(layout, *request.stresses)
    if "time" not in keys and ("start" in keys or "end" in keys):
        return _need(layout, *request.stresses, "start", "end")
    keys.pop("start", None)
    keys.pop("end", None)
    for column in layout.free() if "status" not in keys else ():
        cells = layout.sample(column)
        is_status = all(is_word(cell, words.FAILED | words.CENSORED) for cell in cells)
        if is_status and not column.says.role and any(is_word(cell, words.FAILED) for cell in cells):
            keys["status"] = column
    # Only a header that speaks of failure, with nothing beside it that could be a status, needs none.
    says_failed = "time" in keys and any(word in keys["time"].says.stem for word in words.FAILURE)
    is_alone = all(column.says.role == "specimen" for column in layout.free())
    return _need(layout, *request.stresses, "time", *(() if says_failed and is_alone else ("status",)))


def _complete_profile(layout: TableLayout, request: TableRequest) -> None:
    if "temperature" not in layout.keys:
        found = [c for c in layout.free() if fold_unit(c.says.unit or "") in ("°c", "°f", "c", "f")]
        layout.keys |= {"temperature": found[0]} if len(found) == 1 else {}
    _need(layout, "temperature", *(() if {"time", "timestamp"} & {*layout.keys} else ("share",)))
    if (
        "share" in layout.keys
        and "time" not in request.spec.columns
        and "timestamp" not in request.spec.columns
    ):
        if layout.site.source.file is None and "time" in layout.keys:
            raise refusal("exactly_one", layout.site.place(), keys=("share", "time"))
        layout.keys = {role: layout.keys[role] for role in ("temperature", "share")}
    else:
        layout.keys.pop("share", None)


_COMPLETIONS = {
    **dict.fromkeys(MEASURED, _complete_spread),
    "lifetimes": _complete_lifetimes,
    "profile": _complete_profile,
}
