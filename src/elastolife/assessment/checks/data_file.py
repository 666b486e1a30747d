"""Findings about the data file itself: what was left unread, what is marked in it, and what is in doubt."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from elastolife.assessment.checks import unexplained
from elastolife.assessment.checks.step_test import ovens_in_turn
from elastolife.assessment.findings import Finding, finding
from elastolife.assessment.inputs import Inputs
from elastolife.data.account import Area, unread
from elastolife.data.tables import Measurements, Table
from elastolife.plan.methods import MONITORING
from elastolife.wording import Phrase, phrase

_MOST_NAMED = 8


def findings(inputs: Inputs, name: str) -> list[Finding]:
    """A blocking one means that the rows are not what any method takes them for, so nothing is fitted."""
    data = inputs.data[name]
    table = data.table.take(data.exclusion < 0)
    doubts = [*table.reading.doubts, *(inputs.profile.reading.doubts if inputs.profile else ())]
    found = [
        *(each for _, each in _of_columns(inputs, name)),
        *_marks(table),
        *(Finding(doubt.key.split(".")[1], "warning", doubt) for doubt in doubts),
        *_unread(inputs, name),
    ]
    if isinstance(table, Measurements) and len(table.ovens_c()) > 1 and (ovens_c := ovens_in_turn(table)):
        found.append(finding("step_test", "blocking", ovens_c=ovens_c))
    # A property that is only monitored has no verdict to block.
    is_monitored = inputs.plan.properties[name].method == MONITORING
    return [replace(each, severity="warning") for each in found] if is_monitored else found


def columns_in_findings(inputs: Inputs) -> set[str]:
    """The unexplained columns that an excerpt must keep, or it would lose the finding with them."""
    return {column for name in inputs.data for column, _ in _of_columns(inputs, name)}


def _of_columns(inputs: Inputs, name: str) -> Iterator[tuple[str, Finding]]:
    """A column that holds another property's readings is that property's, however it moves with this one."""
    data = inputs.data[name]
    if not data.table.unexplained:
        return
    table = data.table.take(data.exclusion < 0)
    areas = [
        area for each in inputs.data.values() for account in each.table.reading.accounts for area in account
    ]
    readings = [area for area in areas if area.use == "reading" and area.columns is not None]
    own = [
        area
        for account in table.reading.accounts
        for area in account
        if area.use in ("unexplained", "ignored")
    ]
    taken = {area.name for area in own if area.columns is not None and any(map(area.overlaps, readings))}
    table = replace(
        table, unexplained={key: each for key, each in table.unexplained.items() if key not in taken}
    )
    yield from unexplained.findings(table, len(inputs.data))


def _marks(table: Table) -> Iterator[Finding]:
    """Whoever struck a reading through, or wrote beside it, may have meant it not to count."""
    if table.is_struck is not None and table.is_struck.any():
        struck = table.take(np.flatnonzero(table.is_struck)[:_MOST_NAMED])
        values = struck.value.tolist() if isinstance(struck, Measurements) else [None] * len(struck)
        quoted = [
            phrase("marks.row" if value is None else "marks.value", row=row, value=value)
            for row, value in zip(struck.row_names(), values, strict=True)
        ]
        yield finding("struck_through", "warning", count=int(table.is_struck.sum()), rows=quoted)
    if (
        table.remark is not None
        and (marked := table.take(table.remark != "")).remark is not None
        and len(marked)
    ):
        rows: dict[str, dict[str, None]] = {}
        for text, row in zip(marked.remark.tolist(), marked.row_names(), strict=True):
            rows.setdefault(text, {})[row] = None
        rarest = sorted(rows, key=lambda text: len(rows[text]))[:_MOST_NAMED]
        quoted = [phrase("marks.remark", text=text, rows=_first([*rows[text]], 3)) for text in rarest]
        yield finding("remark", "warning", remarks=[*quoted, *["…"] * (len(rows) > len(rarest))])


def _first(names: list[str], count: int) -> list[str]:
    return names if len(names) <= count else [*names[:count], "…"]


def _unread(inputs: Inputs, name: str) -> Iterator[Finding]:
    """What no property of the plan reads. It is said once, under the first property with a criterion."""
    properties = inputs.plan.properties
    if name != next((key for key, each in properties.items() if each.criterion), next(iter(properties))):
        return
    tables = [*(each.table for each in inputs.data.values()), *([inputs.profile] if inputs.profile else [])]
    if left := unread([account for table in tables for account in table.reading.accounts]):
        names = {
            repr(each): each
            for each in (_named(area, len({area.file for area in left}) > 1) for area in left)
        }
        listed = [*names.values()]
        yield finding("unread_readings", "warning", names=[*listed[:20], *["…"] * (len(listed) > 20)])


def _named(area: Area, has_files: bool) -> Phrase:
    kind = "withheld" if area.rows == () else "file" if area.kind == "sheet" and not area.sheet else area.kind
    kind = "withheld_other" if (kind, area.name) == ("withheld", "other") else kind
    named = phrase(f"unread.{kind}", name=area.name)
    return phrase("unread.in_file", what=named, file=area.file) if has_files and kind != "file" else named
