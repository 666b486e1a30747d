"""Holds what page 1 prints against the result, with no need to draw the page again.

A template marks an element with `data-fact="<path>"`, the path of a value in `facts_of`. The manifest records
where each marked element stands. Any later version then reads the text at that place.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from fnmatch import fnmatchcase
from functools import cache
from itertools import pairwise
from typing import TYPE_CHECKING, Any

from elastolife.assessment.assessed import Assessed
from elastolife.comparison import Compared
from elastolife.embedded.manifest import FactPlace
from elastolife.embedded.pdf import Pdf, pages_of
from elastolife.evidence.kinds import KINDS
from elastolife.evidence.pdf.page_content import Box, Run, content_of
from elastolife.evidence.printed_values import says
from elastolife.evidence.result_diff import flattened

if TYPE_CHECKING:
    from elastolife.evidence.packaging import Document

Facts = Mapping[str, Any]


@dataclass(frozen=True)
class Printed:
    path: str
    text: str


def facts_of(document: "Document", stated: Mapping[str, Any]) -> Facts:
    """The stated result by dotted path, with what only the plans hold.

    Those are `report.<key>`, `issued`, `draft` and `criteria.<property>`. A comparison has its leader's own
    result and criteria under `terms`.
    """
    heading = {"report": document.report.model_dump(), "issued": document.issued, "draft": document.is_draft}
    if isinstance(subject := document.subject, Compared):
        own = {"terms": next((_with_criteria(each.assessed) for each in subject.standings.ranked), {})}
    else:
        own = {"criteria": _with_criteria(subject)["criteria"]}
    return dict(flattened({**stated, **own, **heading}))


def _with_criteria(assessment: Assessed) -> dict[str, Any]:
    limits = {
        name: each.criterion.amount if each.criterion else None
        for name, each in assessment.plan.properties.items()
    }
    return assessment.result.model_dump(mode="json") | {"criteria": limits}


def printed_at(pdf: Pdf, places: Sequence[FactPlace]) -> list[Printed]:
    pages = pages_of(pdf)

    @cache
    def runs(page: int) -> list[Run]:
        return content_of(pages[page - 1]).legible()

    return [
        Printed(
            each.path, joined([run for run in runs(each.page) if Box(*each.box).holds_middle_of(run.box)])
        )
        for each in places
    ]


def joined(runs: Sequence[Run]) -> str:
    """With a space wherever a run does not start where the one before ends."""
    gaps = [abs(run.box.left - before.box.right) > 1 for before, run in pairwise(runs)]
    return "".join(" " * gap + run.text for gap, run in zip([False, *gaps], runs, strict=False)).replace(
        "\u00a0", " "
    )


def holds(printed: Printed, facts: Facts) -> bool | None:
    """None if this version cannot tell. A path that leads nowhere has no value, as under a missing life."""
    return says(printed.text, printed.path, facts.get(printed.path))


def unmarked(kind: str, printed: Sequence[Printed], facts: Facts) -> list[str]:
    """The facts that every page 1 must print, if they have a value, and that this one is not known to."""
    wanted = [
        path for path in facts if facts[path] and any(fnmatchcase(path, p) for p in KINDS[kind].printed)
    ]
    marked = {each.path for each in printed}
    return [path for path in wanted if path not in marked and not _is_withheld(path, facts)]


def _is_withheld(path: str, facts: Facts) -> bool:
    """A comparison keeps the verdict on an unlike test off the page."""
    row, _, key = path.rpartition(".")
    return key == "verdict" and facts.get(f"{row}.reason") == "different_test"
