"""What is asked of a source, and where its faults are reported."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from elastolife.data.detect.columns import Column
from elastolife.plan.known import fold_name
from elastolife.plan.property_schema import SourceSpec
from elastolife.plan.resolved import DataSource, Property
from elastolife.problems import Place

THICKNESSES = ("thickness_before", "thickness_after", "spacer")

ROLES_OF: Mapping[str, tuple[str, ...]] = {
    "rates": ("temperature", "rate"),
    "threshold_times": ("temperature", "time", "level"),
    "lifetimes": ("time", "status", "start", "end", "count"),
    "measurements": ("temperature", "time", "value", "specimen", *THICKNESSES),
    "profile": ("temperature", "share", "time", "timestamp"),
}
RARER_ROLES: Mapping[str, tuple[str, ...]] = {
    "lifetimes": ("date_in", "date_out"),
    "measurements": ("date_in", "date_out", "before"),
    "profile": ("year", "month", "day", "hour", "minute"),
}
MEASURED: Mapping[str, str] = {"rates": "rate", "threshold_times": "time", "measurements": "value"}
"""The role that a sheet may spread over several columns, one an oven or one a specimen."""
SPREAD: Mapping[str, str] = {**MEASURED, "profile": "temperature", "lifetimes": "time"}
"""The same, with a climate that has its months across the top, and lifetimes in a column for each oven."""


@dataclass(frozen=True)
class TableRequest:
    source: DataSource
    kind: str
    name: str = ""
    names: tuple[str, ...] = ()
    """Every folded name of the property."""
    known_id: str | None = None
    stresses: tuple[str, ...] = ()
    ovens_c: tuple[float, ...] = ()
    labels: tuple[str, ...] = ()
    """The roles that sort the rows into groups that the assessment keeps apart: `lot` and `medium`."""
    is_relative: bool = False
    """Whether the criterion is a share of the unaged value."""

    @classmethod
    def of(cls, found: Property, ovens_c: Sequence[float]) -> "TableRequest":
        own = [fold_name(name) for name in (found.name, found.spec.label) if name]
        names = (*own, *(found.known.names if found.known else ()))
        known_id = found.known.id if found.known else None
        stresses = tuple(
            name
            for name in found.spec.stresses
            if found.kind == "lifetimes" or (found.kind == "measurements" and name != "temperature")
        )
        is_taken = {
            "lot": "lot" in found.source.spec.columns or found.source.plan_format > 1,
            "medium": found.method == "acceptance",
        }
        labels = tuple(role for role, taken in is_taken.items() if taken)
        is_relative = bool(found.criterion and found.criterion.measure == "fraction")
        return cls(
            found.source,
            found.kind,
            found.name,
            names,
            known_id,
            stresses,
            tuple(ovens_c),
            labels,
            is_relative,
        )

    @property
    def spec(self) -> SourceSpec:
        return self.source.spec

    @property
    def roles(self) -> tuple[str, ...]:
        return (*self.stresses, *ROLES_OF[self.kind], *RARER_ROLES.get(self.kind, ()), *self.labels)


@dataclass(frozen=True)
class SheetRef:
    """A sheet of a file, or the rows of a plan."""

    source: DataSource
    sheet: str | None = None

    def place(self, row: int | None = None, column: Column | None = None) -> Place:
        if self.source.file is not None:
            return Place(self.source.file, sheet=self.sheet, row=row, column=column.title if column else None)
        if not row:
            return self.source.place("rows")
        return self.source.place("rows", row - 1, *(column.texts if column else ()))
