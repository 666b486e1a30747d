"""A revision's plan: complete and read, or changed by a program."""

from collections.abc import Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass, replace

from elastolife.archive.study_records import Snapshot
from elastolife.assessment.inputs import Inputs
from elastolife.plan.editing import Tree, pruned
from elastolife.problems import InputError, Problem, collecting
from elastolife.web.form.form import Form
from elastolife.web.jobs.reports import loaded
from elastolife.web.uploads import Submission


def submission_of(snapshot: Snapshot) -> Submission:
    """With all that was typed, however complete."""
    written = Form(snapshot).written()
    return Submission(written.plan, written.files)


def inputs_of(snapshot: Snapshot) -> Inputs:
    """The error lists what the form leaves open together with what is wrong in the rest."""
    problems: list[Problem] = list(Form(snapshot).gaps()) if snapshot.fields else []
    with collecting(problems):
        inputs = loaded(submission_of(snapshot))
        if not problems:
            return inputs
    raise InputError(problems)


def titled(snapshot: Snapshot) -> Snapshot:
    """With the title under which it is listed."""
    with suppress(InputError):
        return replace(snapshot, title=Form(snapshot).title)
    return replace(snapshot, title=snapshot.title or snapshot.plan)


@dataclass
class Editing:
    snapshot: Snapshot
    tree: Tree


@contextmanager
def editing(snapshot: Snapshot) -> Iterator[Editing]:
    """Change `tree` in the block, and take `snapshot` after it. What waits in the form goes on waiting."""
    plan = Form(snapshot).plan
    yield (edit := Editing(snapshot, plan.tree()))
    if edit.tree != plan.tree():
        files = {**edit.snapshot.files, snapshot.plan: plan.written(pruned(edit.tree))}
        edit.snapshot = replace(edit.snapshot, files=files)
