"""A study as programs see it."""

from typing import Any, Literal

from elastolife.archive.study_records import Step, Study
from elastolife.web.api.description import Shape
from elastolife.web.studies.withdrawals import next_withdrawal

_SAID = ("note", "files", "lapsed", "number", "place")


class StepShape(Shape):
    step: int
    revision: int
    recorded: str
    author: str
    action: str


class Report(Shape):
    revision: int
    ref: str
    number: str | None
    status: str


class NextWithdrawal(Shape):
    date: str
    ovens_c: list[float]


class StudyShape(Shape):
    id: str
    title: str
    state: Literal["planned", "open", "submitted", "returned", "issued", "closed"]
    step: int
    """The number of the last step. Send it as `seen` with a change."""
    revision: int
    verdict: str | None
    shown_life_h: float | None
    next_withdrawal: NextWithdrawal | None
    steps: list[StepShape]
    reports: list[Report]


class Studies(Shape):
    total: int
    studies: list[StudyShape]


class Check(Shape):
    name: str
    needs_look: bool
    lines: list[str]


class Checklist(Shape):
    checks: list[Check]


class Outcome(Shape):
    verdict: str | None
    shown_life_h: float | None


class RevisionChanges(Shape):
    new: int
    """The number of readings, as are `changed` and `removed`."""
    changed: int
    removed: int
    readings: list[dict[str, Any]] | None
    """By withdrawal: `property`, `oven_c`, `time_h`, `before` and `after`. Null if unreadable."""
    keys: list[dict[str, str | None]]
    """Of the plan: `key`, `before` and `after`."""
    before: Outcome | None
    """Of the last earlier revision that had a result."""
    after: Outcome | None


def as_json(study: Study) -> dict[str, Any]:
    summary, upcoming = study.summary, next_withdrawal(study)
    return {
        **{key: getattr(study, key) for key in ("id", "title", "state")},
        "step": study.last.number,
        "revision": study.last.revision,
        **{key: summary and getattr(summary, key) for key in ("verdict", "shown_life_h")},
        "next_withdrawal": upcoming and {"date": upcoming.date.isoformat(), "ovens_c": upcoming.ovens_c},
        "steps": [*map(_step, study.steps)],
        "reports": [
            {
                "revision": each.revision,
                **{key: getattr(each.record, key) for key in ("ref", "number", "status")},
            }
            for each in study.reports
        ],
    }


def _step(step: Step) -> dict[str, Any]:
    own = {key: getattr(step, key) for key in ("revision", "recorded", "author", "action")}
    return {"step": step.number, **own, **{key: step.details[key] for key in _SAID if step.details.get(key)}}
