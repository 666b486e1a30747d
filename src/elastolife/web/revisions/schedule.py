"""A study whose test has not been run: its proposal, and the calendar that is kept of it."""

from dataclasses import replace
from datetime import date, timedelta

from elastolife.archive.study_records import Calendar, Snapshot
from elastolife.problems import InputError, Problem, collecting
from elastolife.schedule.brief import Brief, read_brief
from elastolife.schedule.forecast import forecast
from elastolife.schedule.layouts import OvenLayout
from elastolife.schedule.proposal import Proposal, propose
from elastolife.web.form.form import Form
from elastolife.web.uploads import Uploaded


def next_monday() -> date:
    return date.today() + timedelta(7 - date.today().weekday())


def brief_of(snapshot: Snapshot) -> Brief:
    """The error lists what the form leaves open together with what is wrong in the rest."""
    form = Form(snapshot)
    problems: list[Problem] = list(form.gaps()) if snapshot.fields else []
    with collecting(problems):
        brief = read_brief(snapshot.plan, Uploaded(form.written().files))
        if not problems:
            return brief
    raise InputError(problems)


def with_calendar(snapshot: Snapshot) -> Snapshot:
    """With what was typed moved into the plan, and the test proposed afresh."""
    brief = brief_of(snapshot)
    start = brief.plan.spec.report.test_start or next_monday()
    layout = propose(brief).layout
    calendar = Calendar(start.isoformat(), layout.specimens, [*layout.days.items()]) if layout else None
    return replace(Form(snapshot).written(), calendar=calendar)


def proposal_of(snapshot: Snapshot) -> Proposal:
    """The test of the study's calendar. The search is only run again for its remedies."""
    brief, calendar = brief_of(snapshot), snapshot.calendar
    if calendar is None:
        return propose(brief)
    layout = OvenLayout({oven_c: tuple(days) for oven_c, days in calendar.ovens}, calendar.specimens)
    kept = Proposal(brief, layout, [forecast(brief, each, layout) for each in brief.prospects])
    return replace(kept, remedies=propose(brief).remedies) if kept.outlook == "unlikely" else kept
