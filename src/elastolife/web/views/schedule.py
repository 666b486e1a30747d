"""A study's proposed test, from the same parts as the printed schedule."""

from contextlib import suppress

from elastolife.archive.study_records import Snapshot
from elastolife.problems import InputError
from elastolife.report.blocks import Gallery
from elastolife.report.schedule.document import schedule_parts
from elastolife.web.form.form import Form
from elastolife.web.jobs.result_html import drawings_of
from elastolife.web.jobs.shown import Shown
from elastolife.web.rendering import render
from elastolife.web.revisions.schedule import proposal_of
from elastolife.wording import Wording


def schedule(snapshot: Snapshot, language: str) -> Shown:
    """Once there are data, the plan may no longer allow a proposal. The calendar is left even so."""
    if Form(snapshot).is_planning:
        return Shown({"proposal": _proposal(snapshot, language), "has_sheet": "yes"})
    with suppress(InputError):
        return Shown({"proposal": _proposal(snapshot, language)})
    return Shown({})


def _proposal(snapshot: Snapshot, language: str) -> str:
    gallery = Gallery(Wording(language))
    parts = schedule_parts(proposal_of(snapshot), gallery)
    return render("proposal.html", language, **parts, drawings=drawings_of(gallery))
