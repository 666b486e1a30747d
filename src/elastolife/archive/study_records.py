"""A study as the store gives it: its steps, its revisions and the reports issued from it."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from elastolife.archive.records import Record


@dataclass(frozen=True)
class Calendar:
    """The withdrawals of a planned test. It is kept as proposed, whatever a later version would propose."""

    start: str
    """The day on which the specimens go in, as YYYY-MM-DD."""
    specimens: int
    """At each withdrawal."""
    ovens: Sequence[tuple[float, Sequence[int]]]
    """Each oven in °C, with the days after the start on which specimens come out."""


@dataclass(frozen=True)
class Snapshot:
    """All that a study holds at one revision."""

    plan: str
    """The name of the plan among `files`."""
    files: Mapping[str, bytes]
    fields: Mapping[str, str] = field(default_factory=dict)
    """What was typed into the form and is not in the plan yet, because the plan would not be complete."""
    title: str = ""
    calendar: Calendar | None = None


@dataclass(frozen=True)
class Change:
    """What a step does. With a snapshot it makes a new revision."""

    action: str
    snapshot: Snapshot | None = None
    details: Mapping[str, Any] = field(default_factory=dict)


@dataclass(frozen=True)
class Step:
    number: int
    revision: int
    """The one that the step made, or else the one that was the newest."""
    edition: int
    """How often the study had been reopened after being issued."""
    recorded: str
    author: str
    action: str
    details: Mapping[str, Any]


@dataclass(frozen=True)
class Summary:
    """The result of one revision, in brief."""

    verdict: str | None
    shown_life_h: float | None
    longest_h: Sequence[tuple[float, float]] = ()
    """Each oven in °C, with the time of its last withdrawal that has readings."""


@dataclass(frozen=True)
class Issued:
    edition: int
    revision: int
    record: Record


@dataclass(frozen=True)
class Study:
    id: str
    is_listed: bool
    """False for a trial: an example that nobody has changed, or the work of an account that only reads."""
    title: str
    calendar: Calendar | None
    steps: Sequence[Step]
    summaries: Mapping[int, Summary]
    """By revision, for those that have given a result."""
    reports: Sequence[Issued]

    @property
    def last(self) -> Step:
        return self.steps[-1]

    @property
    def summary(self) -> Summary | None:
        return self.summaries.get(self.last.revision)

    @property
    def report(self) -> Record | None:
        """The report that was issued, unless the study has been reopened since."""
        return next((each.record for each in self.reports if each.edition == self.last.edition), None)

    @property
    def state(self) -> str:
        """planned, open, submitted, returned, issued or closed."""
        if self.report:
            return "issued"
        if self.last.action in ("submitted", "returned", "closed"):
            return self.last.action
        has_data = self.summaries or any(step.action == "data" for step in self.steps)
        return "planned" if self.calendar and not has_data else "open"

    @property
    def revisions(self) -> list[Step]:
        """The step that made each revision."""
        return list({step.revision: step for step in reversed(self.steps)}.values())[::-1]

    @property
    def request_key(self) -> str:
        """The archive's entry carries it, so the transaction that stores the report also issues the study.

        It has no slash, and every key that a client sends is given one.
        """
        return f"study:{self.id}:{self.last.edition}:{self.last.revision}"
