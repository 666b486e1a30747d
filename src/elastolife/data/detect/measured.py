"""Which columns hold the readings: one, or one a specimen, an oven or a withdrawal."""

import re

from elastolife.data.detect.before_after import is_change, with_unaged
from elastolife.data.detect.layout import TableLayout
from elastolife.data.detect.request import MEASURED, THICKNESSES, TableRequest
from elastolife.data.detect.results import rates_or_times
from elastolife.data.detect.series import Series, aged_only, candidates, only_one, series_of
from elastolife.data.detect.titles import under_title
from elastolife.data.detect.value_columns import value_columns
from elastolife.plan.known import known_property


def choose_measured(layout: TableLayout, request: TableRequest) -> None:
    """Sets `layout.measured`, or leaves it empty where compression set comes from thicknesses."""
    role = MEASURED[request.kind]
    if layout.measured:
        chosen = _named_in_the_plan(layout, role, request)
    elif role == "value":
        chosen = value_columns(layout, request)
    else:
        chosen = rates_or_times(layout, request, role)
    if not chosen.columns:
        return
    layout.keys = {name: column for name, column in layout.keys.items() if name not in THICKNESSES}
    columns = (
        with_unaged(layout, chosen.columns, request)
        if role == "value" and not layout.paired
        else chosen.columns
    )
    if role == "value" and "value" not in request.spec.columns and not layout.paired:
        _check_none_left(layout, Series(columns))
    layout.measured = [under_title(column, layout.block, request) for column in columns]


def _named_in_the_plan(layout: TableLayout, role: str, request: TableRequest) -> Series:
    named = [column for column in layout.measured if not column.says.statistic] or layout.measured
    layout.measured = []
    if role == "value" and "before" in request.spec.columns:
        before = [column for column in layout.free() if column.says.is_unaged and not column.stems]
        if is_change(request.name) and len(before) == len(named):
            layout.paired = {"before": before}
    if re.fullmatch(r"[A-Z]+:[A-Z]+", request.spec.columns[role]):
        return Series(named)
    return only_one(layout, role, series_of(layout, aged_only(named), request.names, is_named=True))


def _check_none_left(layout: TableLayout, chosen: Series) -> None:
    """A specimen or an oven whose header is mistyped must not be left out unnoticed."""
    taken = {column.index for column in chosen.columns}
    ovens = {column.says.oven for column in chosen.columns} - {None}
    left = [
        column
        for column in candidates(layout)
        if column.index not in taken and not (column.says.statistic or column.says.is_unaged)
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
