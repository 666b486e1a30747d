"""Which column of a table plays which role."""

from dataclasses import replace

from elastolife.data.detect import by_cells
from elastolife.data.detect.blocks import Block
from elastolife.data.detect.columns import Column, named
from elastolife.data.detect.completion import COMPLETIONS
from elastolife.data.detect.derived import drop_second_units
from elastolife.data.detect.layout import TableLayout
from elastolife.data.detect.request import MEASURED, THICKNESSES, SheetRef, TableRequest
from elastolife.data.detect.tokens import tokens
from elastolife.data.detect.weather import mark_calendar
from elastolife.plan.known import fold_name
from elastolife.problems import InputError, Problem, collecting, suggestion


def assign(block: Block, request: TableRequest, site: SheetRef) -> TableLayout:
    """The columns that the plan names or whose headers or cells tell their role. Raises if one is lacking."""
    layout = TableLayout(block, site, list(block.columns))
    layout.ignored = [column for name in request.spec.ignore for column in named(block.columns, name)]
    _assign_named(layout, request)
    if request.kind == "profile" and "time" not in layout.keys:
        mark_calendar(layout)
    drop_second_units(layout)
    if request.kind in MEASURED:
        by_cells.mark_property_column(layout, request)
    by_cells.take_unit_columns(layout, request)
    for role in request.roles:
        is_open = role not in layout.keys and role != MEASURED.get(request.kind)
        if is_open and (role not in THICKNESSES or _is_compression_set(request)):
            _assign_by_header(layout, role, request)
    COMPLETIONS[request.kind](layout, request)
    return layout


def _assign_named(layout: TableLayout, request: TableRequest) -> None:
    problems: list[Problem] = []
    for role, header in request.spec.columns.items():
        with collecting(problems):
            _assign_one_named(layout, role, header, request)
    if "temperature" in layout.keys and layout.keys["temperature"] == layout.keys.get("time"):
        layout.coded = {"temperature", "time"}
    own = [column for role, column in layout.keys.items() if role not in layout.coded]
    indexes = [column.index for column in (*own, *layout.measured)]
    if len(set(indexes)) < len(indexes):
        problems.append(Problem("column_named_twice", request.source.place("columns")))
    if problems:
        raise InputError(problems)
    if "date_out" in layout.keys:
        layout.keys["time"] = layout.keys.pop("date_out")


def _assign_one_named(layout: TableLayout, role: str, header: str, request: TableRequest) -> None:
    if not (found := named(layout.columns, header)):
        hint = suggestion(header, [column.header for column in layout.columns if column.header])
        raise layout.refusal("no_such_column", value=header, hint=hint)
    if role == MEASURED.get(request.kind):
        layout.measured = found
    elif role == "before":
        for column in found:
            layout.relabel(replace(column, stems=()), role=None, oven=column.header, time="0")
    elif len(found) > 1:
        raise layout.refusal("several_columns", role=role, found=[column.title for column in found])
    else:
        layout.keys[role] = found[0]


def _is_compression_set(request: TableRequest) -> bool:
    return request.known_id == "compression_set" or bool({*THICKNESSES} & {*request.spec.columns})


def _assign_by_header(layout: TableLayout, role: str, request: TableRequest) -> None:
    found = [column for column in layout.free() if column.says.role == role]
    if role in request.stresses and role != "temperature":
        found = _stress_columns(layout, role) or found
    best = [column for column in found if column.says.rank == max(other.says.rank for other in found)]
    if role in ("specimen", *THICKNESSES) and len(best) > 1 and "value" in request.roles:
        return
    if role == "time" and len(found) > 1 and len(timed := [c for c in found if c.has_time_unit]) == 1:
        best = timed if not layout.is_numeric(best[0]) or not layout.is_numeric(best[-1]) else best
    if len(best) > 1:
        raise layout.refusal("several_columns", role=role, found=[column.title for column in best])
    by_content = (
        by_cells.media_columns(layout) if role == "medium" else by_cells.columns_with_units(layout, role)
    )
    if best := best or by_content:
        layout.keys[role] = best[0]


def _stress_columns(layout: TableLayout, name: str) -> list[Column]:
    """Those headed by the name that the plan gives a stress, perhaps with a unit after it."""
    return named(layout.free(), name) or [
        column for column in layout.free() if "".join(tokens(column.header)[:-1]) == fold_name(name)
    ]
