"""When a report or a comparison is a draft."""

from typing import Protocol

NEEDED_TO_ISSUE = ("laboratory", "approved_by")
"""The keys of a plan's `report` that a user must give. An archive supplies the number."""


class Numbered(Protocol):
    """A plan's `report` section, or the heading of a comparison."""

    @property
    def number(self) -> str | None: ...


def lacking_to_issue(report: Numbered) -> list[str]:
    return [key for key in NEEDED_TO_ISSUE if not getattr(report, key)]


def is_draft(report: Numbered) -> bool:
    return not report.number or bool(lacking_to_issue(report))
