"""What a worker makes of one revision of a study: the parts of its pages, and its JSON."""

from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING, Any

from elastolife.archive.study_records import Snapshot, Summary
from elastolife.problems import Problem, collecting
from elastolife.web.jobs.picks import Pick
from elastolife.web.jobs.shown import Shown
from elastolife.wording import Text, Wording

if TYPE_CHECKING:
    from elastolife.web.revisions.changes import Changes

Compared = tuple[Snapshot | None, Snapshot | None, Snapshot]
"""The revision before, the last before that had a result, and the revision itself."""


def check(snapshot: Snapshot) -> None:
    """Raises what keeps the revision from giving its result, or its schedule if it awaits data."""
    from elastolife.assessment.assessed import assess
    from elastolife.web.form.form import Form
    from elastolife.web.revisions.plans import inputs_of
    from elastolife.web.revisions.schedule import brief_of

    if Form(snapshot).is_planning:
        brief_of(snapshot)
    else:
        assess(inputs_of(snapshot))


def problems_of(snapshot: Snapshot) -> list[Problem]:
    problems: list[Problem] = []
    with collecting(problems):
        check(snapshot)
    return problems


def is_planning(snapshot: Snapshot) -> bool:
    from elastolife.web.form.form import Form

    with collecting([]):
        return Form(snapshot).is_planning
    return False


def form(
    snapshot: Snapshot, language: str, has_accounts: bool, *, checks: bool, clashes: Mapping[str, Text]
) -> str | None:
    """None if the plan is not even YAML."""
    from elastolife.web.form.form import Form
    from elastolife.web.form.html import form_html

    with collecting([]):
        return form_html(
            Form(snapshot, language, has_accounts), problems_of(snapshot) if checks else (), clashes
        )
    return None


def editor(snapshot: Snapshot) -> tuple[Sequence[str], dict[str, tuple[str, str]]]:
    """The files that could be the plan, and the text and fingerprint of each YAML file."""
    from elastolife.web.revisions.first import plans_among
    from elastolife.web.revisions.form_post import yaml_texts

    return [*dict.fromkeys([snapshot.plan, *plans_among(snapshot.files)])], yaml_texts(snapshot)


def result(snapshot: Snapshot, language: str) -> Shown:
    from elastolife.web.views.result import result

    return result(snapshot, language)


def verdict(snapshot: Snapshot, language: str) -> Shown:
    from elastolife.web.views.result import verdict

    return verdict(snapshot, language)


def all_data(
    snapshot: Snapshot, language: str, pick: Pick, name: str, page: int
) -> tuple[dict[str, str], list[dict[str, str]]]:
    """The parts of the page, and the exclusions and corrections."""
    from elastolife.web.views import all_data

    return all_data.all_data(snapshot, language, pick, name, page), [*all_data.edits(snapshot)]


def cells_json(snapshot: Snapshot, file: str, sheet: str) -> dict[str, Any]:
    from elastolife.web.views.all_data import cells_json

    return cells_json(snapshot, file, sheet)


def result_json(snapshot: Snapshot, language: str | None) -> tuple[str, Summary]:
    from elastolife.assessment.assessed import assess
    from elastolife.web.revisions.plans import inputs_of
    from elastolife.web.views.result import summary_of

    assessed = assess(inputs_of(snapshot), language)
    return assessed.result.to_json(), summary_of(assessed.workings)


def checklist_json(snapshot: Snapshot, language: str | None) -> list[dict[str, Any]]:
    from elastolife.assessment.assessed import assess
    from elastolife.web.revisions.plans import inputs_of
    from elastolife.web.views.checklist import checklist

    workings = assess(inputs_of(snapshot), language).workings
    say = Wording(language or workings.plan.spec.language)
    return [
        {"name": each.name, "needs_look": each.needs_look, "lines": [*map(say.format_field, each.lines)]}
        for each in checklist(workings, snapshot.files)
    ]


def schedule(snapshot: Snapshot, language: str) -> Shown:
    from elastolife.web.views.schedule import schedule

    return schedule(snapshot, language)


def schedule_json(snapshot: Snapshot) -> str:
    from elastolife.schedule.result import as_json
    from elastolife.web.revisions.schedule import proposal_of

    return as_json(proposal_of(snapshot))


def purposes(snapshot: Snapshot) -> list[tuple[str, str, str]]:
    """What a new file may be said to be: the choice, its kind, and the name of what it concerns."""
    from elastolife.web.form.form import Form
    from elastolife.web.revisions.file_purpose import purposes

    return [*purposes(Form(snapshot))]


def _changes(compared: Compared) -> "Changes":
    from elastolife.web.revisions.changes import changes

    return changes(*compared)


def changes_html(compared: Compared, language: str) -> str:
    from elastolife.web.rendering import render

    return render("changes.html", language, changes=_changes(compared))


def changes_json(compared: Compared) -> dict[str, Any]:
    found = _changes(compared)
    readings = [
        {
            **{key: getattr(each, key) for key in ("property", "oven_c", "time_h")},
            **{key: [reading.value for reading in getattr(each, key)] for key in ("before", "after")},
        }
        for each in found.readings or ()
    ]
    keys = [{"key": each.key, "before": each.before, "after": each.after} for each in found.keys]
    return {**found.counts, "readings": None if found.readings is None else readings, "keys": keys}


def settings_html(
    settings: Snapshot | None,
    language: str,
    has_accounts: bool,
    posted: Mapping[str, str],
    errors: Mapping[str, list[str]],
) -> str:
    from elastolife.web.revisions.settings import SettingsForm

    return SettingsForm.of(settings, language, has_accounts).html(posted, errors)


def settings_values(settings: Snapshot | None, has_accounts: bool) -> dict[str, str | None]:
    from elastolife.plan.editing import get
    from elastolife.web.revisions.settings import SettingsForm

    page = SettingsForm.of(settings, "en", has_accounts)
    paths = {each.key: each.path for each in page.binding({}).fields} | {"report.logo": ("report", "logo")}
    return {key: get(page.form.base, path) for key, path in paths.items()}
