"""Reads each table that a source has in its sheets and files."""

from collections.abc import Callable, Sequence
from typing import TypeVar

from elastolife.data.detect.request import TableRequest
from elastolife.data.detect.table_choice import Located
from elastolife.data.parse.records import Records
from elastolife.problems import InputError, Problem

Read = TypeVar("Read")

Blank = dict[tuple[str | None, str | None], str]
"""By file and sheet, the use of each table that gave no rows."""

_NOTHING_OF_OURS = {"no_readings": "missing", "where_matches_nothing": "where", "other_property": "unread"}


def read_parts(
    request: TableRequest, parts: Sequence[Located], read: Callable[[Records], Read]
) -> tuple[list[Read], list[Records], Blank]:
    """A sheet that is still blank, or is all of another vendor, is passed over if any other has readings."""
    tables, used = [], []
    faults: list[Problem] = []
    empty: list[Problem] = []
    blank: Blank = {}
    for part in parts:
        try:
            records = Records(request, part)
            tables.append(read(records))
            used.append(records)
        except InputError as error:
            is_empty = all(problem.code in _NOTHING_OF_OURS for problem in error.problems)
            (empty if is_empty else faults).extend(error.problems)
            site = part.layout.site
            blank[site.source.file, site.sheet] = _NOTHING_OF_OURS.get(error.problems[0].code, "unread")
    if faults or not tables:
        raise InputError(faults[:100] or empty[:1])
    return tables, used, blank
