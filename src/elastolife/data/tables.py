"""The typed tables that the reader gives: one array a column, in hours and °C."""

from collections.abc import Mapping
from dataclasses import dataclass, field, fields, replace
from typing import Any, Literal, NamedTuple, Self

import numpy as np
from numpy.typing import NDArray

from elastolife.data.account import Account, Unexplained
from elastolife.problems import Place
from elastolife.wording import Phrase

Floats = NDArray[np.float64]
Ints = NDArray[np.int64]
Flags = NDArray[np.bool_]
Labels = NDArray[np.str_]


@dataclass(frozen=True)
class ColumnRead:
    role: str
    header: str
    unit: str | None = None
    """The unit that the column was taken to be in."""


@dataclass(frozen=True)
class SkippedRows:
    reason: str
    """Names the message `skipped.<reason>`."""
    rows: tuple[int, ...]
    part: str = ""
    """The sheet or file, where the table was joined from several."""


class Part(NamedTuple):
    """A sheet that gave some of a table's rows."""

    file: str
    sheet: str | None
    name: str = ""
    """What tells it from the others; blank if there are none."""


@dataclass(frozen=True, kw_only=True)
class Reading:
    """How a file was read, for the report and the terminal."""

    file: str
    """The name in the bundle; the plan's own for inline rows. Several are joined with commas."""
    format: str
    """csv, xlsx, xls, ods or inline."""
    sheet: str | None = None
    encoding: str | None = None
    columns: tuple[ColumnRead, ...]
    rows_used: int
    skipped: tuple[SkippedRows, ...] = ()
    missing_readings: int = 0
    notes: tuple[Phrase, ...] = ()
    """Anything else that a reader should know, such as the decimal mark or a computed column."""
    parts: tuple[Part, ...] = ()
    accounts: tuple[Account, ...] = ()
    """One for each table that was read, and one for the other sheets of its files."""
    unexplained: Mapping[str, Unexplained] = field(default_factory=dict)
    """By the keys of `Table.unexplained`."""
    doubts: tuple[Phrase, ...] = ()
    """Warnings about the file as a whole. Each key is that of a finding."""
    corrected: frozenset[str] = frozenset()
    """The ways in which release 1.0.0 misread this file. They explain why its reports are outdated."""


@dataclass(frozen=True, kw_only=True)
class Table:
    row: Ints
    """The row number in the sheet, or the position in a list of inline rows; from 1."""
    temperature_c: Floats
    """NaN for an unaged row, and for lifetimes under a stress other than temperature."""
    reading: Reading
    column: Ints | None = None
    """The column of each record's reading, from 0."""
    lot: Labels | None = None
    """Blank only on unaged rows."""
    part: Ints | None = None
    """Which of `reading.parts` each record is from."""
    remark: Labels | None = None
    """What is written beside each reading, or in a comment on it."""
    is_struck: Flags | None = None
    unexplained: Mapping[str, Labels] = field(default_factory=dict)
    """Each record's text in the columns that play no role."""

    def __len__(self) -> int:
        return len(self.row)

    def take(self, keep: Flags | Ints) -> Self:
        """The table with only some of its rows."""
        changes: dict[str, Any] = {}
        for name, value in ((each.name, getattr(self, each.name)) for each in fields(self)):
            if isinstance(value, np.ndarray):
                changes[name] = value[keep]
            elif isinstance(value, Mapping):
                changes[name] = {key: column[keep] for key, column in value.items()}
        return replace(self, **changes)

    def ovens_c(self) -> list[float]:
        """The distinct temperatures, coolest first."""
        return [float(oven) for oven in np.unique(self.temperature_c) if not np.isnan(oven)]

    def _part_of(self, index: int) -> Part:
        if self.part is None or not self.reading.parts:
            return Part(self.reading.file, self.reading.sheet)
        return self.reading.parts[int(self.part[index])]

    def place(self, index: int) -> Place:
        part = self._part_of(index)
        return Place(part.file, sheet=part.sheet, row=int(self.row[index]))

    def row_names(self) -> list[str]:
        """Each record's row for a message: "12", or "[85C] 12" in a table joined from several sheets."""
        names = (self._part_of(index).name for index in range(len(self)))
        return [
            f"[{name}] {row}" if name else str(row)
            for name, row in zip(names, self.row.tolist(), strict=True)
        ]


@dataclass(frozen=True, kw_only=True)
class Rates(Table):
    rate_per_h: Floats
    """Positive."""


@dataclass(frozen=True, kw_only=True)
class ThresholdTimes(Table):
    time_h: Floats
    """Positive."""
    is_limit: Flags
    """NumberText as ">14 d": the criterion had not been reached by then."""
    level: Floats | None = None


@dataclass(frozen=True, kw_only=True)
class Lifetimes(Table):
    """Equal times are an exact failure, an infinite end a survivor, a start of 0 a failure before `end_h`."""

    start_h: Floats
    end_h: Floats
    count: Ints
    stresses: Mapping[str, Floats]
    """Every stress that the property names, `temperature` (in °C) among them."""


@dataclass(frozen=True, kw_only=True)
class Measurements(Table):
    """Rows at time 0 are unaged."""

    time_h: Floats
    value: Floats
    specimen: Labels | None = None
    stresses: Mapping[str, Floats] = field(default_factory=dict)
    """Every stress but temperature that the property names. NaN for an unaged row."""
    medium: Labels | None = None
    """Air or a fluid, for an acceptance test of several ageings. It may be blank on unaged rows."""
    unit: str | None = None
    scale: Literal["absolute", "retained"] = "absolute"
    """`retained`: the values are % of the unaged value. A column of % change is given as 100 + change."""


@dataclass(frozen=True, kw_only=True)
class Profile(Table):
    """Temperatures in service, each with its share of the time. The shares add up to 1."""

    share: Floats
    logged_h: float | None = None
    """The time that a logger's file covers."""
    gaps_h: tuple[tuple[int, float], ...] = ()
    """The row and the length of each unusually long step in a logger's file."""
