"""Gives each record its oven and its time, where no column holds them as plain figures."""

import re
from functools import lru_cache

from elastolife.data.detect.cells import is_missing, is_word, written
from elastolife.data.detect.conditions import bare_pair
from elastolife.data.detect.headings import heading
from elastolife.data.detect.labels import codes_unaged, label
from elastolife.data.detect.layout import TableLayout
from elastolife.data.detect.request import TableRequest
from elastolife.data.detect.timestamps import proved_order, stamp_h
from elastolife.data.detect.tokens import tokens
from elastolife.data.detect.vocabulary import AT_ZERO, UNAGED
from elastolife.data.formats.grid import Cell, Shown, text_of
from elastolife.data.parse.gathered import Gathered
from elastolife.plan.quantities import BadValue
from elastolife.problems import Problem
from elastolife.wording import phrase


def fill_conditions(
    found: Gathered, layout: TableLayout, request: TableRequest, problems: list[Problem]
) -> None:
    roles = {"measurements": ("temperature", "time"), "profile": (), "lifetimes": request.stresses}
    for role in roles.get(request.kind, ("temperature",)):
        if role in layout.coded:
            _from_codes(found, layout, role, request, problems)
        elif role not in layout.keys:
            _from_headers_and_names(found, layout, role)
    if request.kind == "profile" and layout.measured:
        found.origins["month"] = list(found.origins["temperature"])
        found.cells["month"] = [column.header for column in found.origins["month"]]
    if _overrules_a_title(layout):
        found.corrected.add("oven_in_title")
    if layout.is_dated and "time" in layout.keys:
        _from_dates(found, layout, request, problems)


def _overrules_a_title(layout: TableLayout) -> bool:
    """Release 1.0.0 took "Test temperature: 23 °C" for the oven of a table with no such header."""
    column, stated = layout.keys.get("temperature"), layout.stated.get("temperature")
    titles = [line for line in layout.block.titles[-3:] if heading(line, with_time=False)]
    is_elsewhere = (
        column.says.role is None if column else stated is not None and stated.line not in titles[-1:]
    )
    return bool(titles) and is_elsewhere


def _from_headers_and_names(found: Gathered, layout: TableLayout, role: str) -> None:
    """The header of the reading, else the heading above it, else what holds for the whole table."""
    origins = found.origins[next(iter(_reading_roles(found)))]
    stated, headings = layout.stated.get(role), found.rows.headings
    own = [column.says.conditions.of(role) if layout.measured else None for column in origins]
    own = [text or headings[index].of(role) for text, index in zip(own, found.indexes, strict=True)]
    if any(own):
        found.notes.append(phrase(f"read.{role}_from_headers"))
    if stated and all(own):
        del layout.stated[role]
    elif stated:
        found.notes.append(phrase("read.stated", role=role, value=[stated.text], origin=stated.origin))
    found.cells[role] = [_own_mark(text or (stated.text if stated else "")) for text in own]
    found.origins[role] = list(origins)


def _reading_roles(found: Gathered) -> list[str]:
    return [role for role in ("value", "thickness_after", "rate", "time", "end") if role in found.origins]


def _from_codes(
    found: Gathered, layout: TableLayout, role: str, request: TableRequest, problems: list[Problem]
) -> None:
    def condition(cell: Cell) -> str | None:
        says = label(text_of(cell).removeprefix(prefix))
        if codes_unaged(says.text):
            return "0" if role == "time" else "RT"
        is_named = {"temperature", "time"} <= {*request.spec.columns}
        return says.conditions.of(role) or (bare_pair(says.text).of(role) if is_named else None)

    cells = found.cells[role]
    prefix = _shared_prefix({text_of(cell) for cell in cells if cell != ""})
    texts = {cell: condition(cell) for cell in {*cells}}
    for cell, row in zip(cells, found.numbers, strict=True):
        if texts[cell] is None and cell != "":
            place = layout.site.place(row, layout.keys[role])
            problems.append(Problem("no_condition", place, {"value": text_of(cell)}))
    # A code at fault is given a harmless stand-in, so that it is named once.
    found.cells[role] = [_own_mark(texts[cell] or ("0" if cell != "" else "")) for cell in cells]
    found.notes.append(phrase("read.coded", header=layout.keys[role].header or layout.keys[role].title))


def _shared_prefix(codes: set[str]) -> str:
    """A start that all codes share and that only looks like their condition: the grade in "N70C-85C-168h".

    What follows it must state an oven and a time in every aged code, and the ovens must differ.
    """
    aged = [code for code in codes if not codes_unaged(code) and not UNAGED & {*tokens(code)}]
    shared = min(aged, default="")[:120]
    for end in (match.end() for match in re.finditer(r"[-_,;/ ]+", shared)):
        if not all(code.startswith(shared[:end]) for code in aged):
            break
        start = label(shared[:end]).conditions
        rests = [label(code[end:]).conditions for code in aged] if any(start) else []
        varies = len({rest.oven for rest in rests}) > 1
        if varies and all(all(rest) for rest in rests):
            prefix = shared[:end]
            return prefix + _shared_prefix({code[end:] for code in aged})
    return ""


def _from_dates(found: Gathered, layout: TableLayout, request: TableRequest, problems: list[Problem]) -> None:
    """The time is that between the date in and the date out."""
    start = layout.stated.get("date_in")
    ins = _moments(found, "date_in", "clock_in") if start is None else [start.text] * len(found.numbers)
    outs = _moments(found, "time", "clock_out")
    order = request.spec.dates or proved_order([*ins, *outs])
    is_room = [is_word(cell, AT_ZERO) for cell in found.cells.get("temperature", [""] * len(outs))]
    times: list[Cell] = []
    for row, went_in, came_out, at_room in zip(found.numbers, ins, outs, is_room, strict=True):
        time_h, role = 0.0, "time"
        try:
            if not at_room and came_out != "0" and not is_word(came_out, AT_ZERO):
                time_h = _stamp_h(came_out, order)
                role = "date_in" if start is None else role
                time_h -= _stamp_h(went_in, order)
            if time_h < 0:
                raise BadValue("out_before_in")
        except BadValue as error:
            value = went_in if role == "date_in" else came_out
            place = layout.site.place(row, layout.keys[role])
            if error.code != "ambiguous_date" or all(each.code != error.code for each in problems):
                problems.append(
                    Problem(error.code, place, {"value": value, "out": came_out, "start": went_in})
                )
            time_h = 1.0
        times.append(Shown(round(time_h, 6), "h"))
    found.cells["time"] = times
    found.notes.append(phrase("read.from_dates"))


def _moments(found: Gathered, date: str, clock: str) -> list[str]:
    days = [text_of(cell) for cell in found.cells[date]]
    if clock not in found.cells:
        return days
    pairs = zip(days, map(text_of, found.cells[clock]), strict=True)
    return [f"{day.removesuffix(' 00:00:00')} {time}".strip() for day, time in pairs]


def _stamp_h(text: str, order: str | None) -> float:
    if is_missing(text):
        raise BadValue("cell_empty")
    return stamp_h(text, order)


@lru_cache(maxsize=1024)
def _own_mark(text: str) -> Cell:
    """A header is typed by hand, so "343.15 K" may stand over decimal commas."""
    point, comma, unit = written(text)
    return Shown(point or comma or 0.0, unit) if (point is None) != (comma is None) else text
