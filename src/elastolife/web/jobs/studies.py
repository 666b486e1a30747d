"""The changes to a study that a worker makes. Each takes a revision and gives the next."""

from collections.abc import Mapping
from typing import TYPE_CHECKING

from elastolife.archive.study_records import Change, Snapshot
from elastolife.web.jobs.picks import Pick
from elastolife.web.jobs.study_views import check
from elastolife.web.uploads import Submission, is_yaml

if TYPE_CHECKING:
    from elastolife.web.revisions.form_post import Files


def from_files(files: Mapping[str, bytes], settings: Snapshot | None) -> tuple[Snapshot, str]:
    """With the page on which the study opens."""
    from elastolife.web.revisions.first import from_sheets, plans_among

    if not any(map(is_yaml, files)):
        return from_sheets(files, settings), "form"
    plans = plans_among(files)
    return from_plan(Submission(plans[0], files)), "result" if len(plans) == 1 else "plan"


def from_plan(submission: Submission) -> Snapshot:
    from elastolife.web.revisions.form_post import finished
    from elastolife.web.revisions.plans import titled

    return titled(finished(Snapshot(submission.plan, submission.files)))


def from_sound_plan(submission: Submission) -> Snapshot:
    """A program is told at once what is wrong. A page keeps the faulty plan, for the user to mend."""
    check(snapshot := from_plan(submission))
    return snapshot


def with_sound_plan(snapshot: Snapshot, submission: Submission) -> Change:
    """The study's files stay, unless the submission has others of their names."""
    from elastolife.web.revisions.form_post import with_plan

    change = with_plan(snapshot, submission.plan, {**snapshot.files, **submission.files})
    check(change.snapshot or snapshot)
    return change


def for_planning(settings: Snapshot | None) -> Snapshot:
    from elastolife.web.revisions import first

    return first.for_planning(settings)


def superseding(source: Snapshot | bytes, number: str, reason: str) -> Snapshot:
    """`source` is the study, or the PDF of a report that has none."""
    from elastolife.web.revisions import first

    return first.superseding(
        first.from_report(source) if isinstance(source, bytes) else source, number, reason
    )


def how_issued(pdf: bytes) -> tuple[str, bool]:
    from elastolife.web.revisions import first

    return first.how_issued(pdf)


def edited(
    seen: Snapshot,
    newest: Snapshot | None,
    posted: Mapping[str, str],
    files: "Files",
    *,
    has_accounts: bool,
    is_doubtful: bool,
) -> tuple[Change, Mapping[str, str | None]]:
    """With the fields that someone else has changed too."""
    from elastolife.web.form.form import Form
    from elastolife.web.revisions import form_post
    from elastolife.wording import languages

    language = written if (written := posted.get("page_language", "")) in languages() else "en"
    edit = form_post.edited(
        Form(seen, language, has_accounts), newest, posted, files, is_doubtful=is_doubtful
    )
    return edit.change, edit.clashes


def edited_as_yaml(snapshot: Snapshot, posted: Mapping[str, str], files: Mapping[str, bytes]) -> Change:
    from elastolife.web.revisions import form_post

    return form_post.edited_as_yaml(snapshot, posted, files)


def with_data(snapshot: Snapshot, files: Mapping[str, bytes], purpose: str) -> Change:
    from elastolife.web.revisions.new_data import Additions
    from elastolife.web.revisions.plans import titled

    additions = Additions(snapshot)
    for name, content in files.items():
        additions.take(name, content, purpose)
    return Change("data", titled(additions.snapshot), additions.details())


def saved_settings(
    settings: Snapshot | None, posted: Mapping[str, str], logo: bytes | None, has_accounts: bool
) -> Snapshot:
    from elastolife.web.revisions.settings import SettingsForm

    return SettingsForm.of(settings, "en", has_accounts).saved(posted, logo)


def excluded(snapshot: Snapshot, pick: Pick, scope: str, reason: str) -> Change:
    from elastolife.web.revisions import cell_edits

    return cell_edits.excluded(snapshot, pick, scope, reason)


def corrected(snapshot: Snapshot, pick: Pick, value: str, reason: str) -> Change:
    from elastolife.web.revisions import cell_edits

    return cell_edits.corrected_cell(snapshot, pick, value, reason)


def undone(snapshot: Snapshot, edit: str) -> Change:
    from elastolife.web.revisions import cell_edits

    return cell_edits.undone(snapshot, edit)
