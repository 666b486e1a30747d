"""What a worker sends back for a page of a study."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from elastolife.archive.study_records import Summary


@dataclass(frozen=True)
class Shown:
    parts: Mapping[str, str]
    """HTML, by the name under which the page's template places it."""
    summary: Summary | None = None
    report: Mapping[str, str] = field(default_factory=dict)
    """What the plan's `report` section says, and the plan's `language` if it has one."""
