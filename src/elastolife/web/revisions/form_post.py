"""The revision that follows from what the form, or the editor of the plan, has sent."""

import posixpath
import zlib
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass, field, replace

from elastolife.archive.study_records import Change, Snapshot
from elastolife.plan.decoding import decode
from elastolife.plan.document import MAX_BYTES
from elastolife.plan.editing import put
from elastolife.problems import InputError, refusal
from elastolife.web.form.fields import changed
from elastolife.web.form.form import Form
from elastolife.web.form.sheets import file_id
from elastolife.web.revisions.new_data import Additions
from elastolife.web.revisions.plans import editing, inputs_of, submission_of, titled
from elastolife.web.revisions.schedule import with_calendar
from elastolife.web.uploads import checked_name, is_data, is_yaml

Files = Mapping[str, Mapping[str, bytes]]
"""By the name of the file input, then by the file's name."""


@dataclass(frozen=True)
class Edit:
    change: Change
    clashes: Mapping[str, str | None] = field(default_factory=dict)
    """The fields that someone else has changed too, with what they now hold. None if that is no text."""


def edited(
    seen: Form, newest: Snapshot | None, posted: Mapping[str, str], files: Files, *, is_doubtful: bool
) -> Edit:
    """`seen` is the form that the page showed, and `newest` the study if someone else has changed it since.

    Changes to different fields are both kept. With `is_doubtful`, the page itself has saved in between, so
    what it changed cannot be told from what it left alone.
    """
    mine, clashes = changed(seen.values, posted.items()), {}
    if newest:
        theirs = replace(seen, snapshot=newest).values
        mine = changed(theirs, posted.items()) | mine if is_doubtful else mine
        differing = {*changed(theirs, mine.items()), *(name for name in mine if name not in theirs)}
        clashes = {name: theirs.get(name) for name in differing if theirs.get(name) != seen.values.get(name)}
        if files and _data_of(newest) != _data_of(seen.snapshot):
            clashes[""] = None
    snapshot, action = newest or seen.snapshot, posted.get("action", "")
    cells = {name: text for name, text in mine.items() if name.endswith(".cells")}
    fields = {name: text for name, text in mine.items() if name not in cells}
    additions = Additions(replace(snapshot, fields={**snapshot.fields, **fields}))
    if clashes:
        return Edit(Change("edited", additions.snapshot), clashes | (dict.fromkeys([""]) if files else {}))
    _take_files(additions, seen, cells, files)
    snapshot = _after_action(additions.snapshot, action, seen, files.get("profile", {}))
    snapshot = finished(snapshot) if action.partition(":")[0] in ("assess", "go") else snapshot
    return Edit(Change("data" if additions.files else "edited", titled(snapshot), additions.details()))


def _data_of(snapshot: Snapshot) -> dict[str, bytes]:
    return {name: content for name, content in snapshot.files.items() if is_data(name)}


def _take_files(additions: Additions, seen: Form, cells: Mapping[str, str], files: Files) -> None:
    for sheet in seen.sheets:
        if (text := cells.get(f"{sheet.id}.cells", "")).strip():
            additions.replace(sheet.file, sheet.file, text.encode("utf-8-sig", "replace"))
        for name, content in files.get(f"{sheet.id}.replacement", {}).items():
            additions.replace(sheet.file, name, content)
    for name, content in files.get("files", {}).items():
        additions.add(name, content, may_append=False)


def _after_action(snapshot: Snapshot, action: str, seen: Form, profile: Mapping[str, bytes]) -> Snapshot:
    verb, _, subject = action.partition(":")
    if verb == "remove" and (sheet := next((each for each in seen.sheets if each.id == subject), None)):
        return _without(snapshot, sheet.file)
    if not profile and action != "no_profile":
        return snapshot
    form, fields = Form(snapshot), dict(snapshot.fields)
    files = {name: each for name, each in snapshot.files.items() if name != form.profile_file}
    if taken := [name for name in profile if name in files or not is_data(name)]:
        raise refusal("repeated_file_name" if is_data(taken[0]) else "not_a_data_file", value=taken[0])
    fields = {name: text for name, text in fields.items() if not name.startswith("service.profile")}
    fields |= {"service.temperature": ""} if profile else {}
    with editing(replace(snapshot, files={**files, **profile}, fields=fields)) as edit:
        put(
            edit.tree,
            ("service", "profile"),
            {"file": form.plan.relative(min(profile))} if profile else None,
        )
    return edit.snapshot


def _without(snapshot: Snapshot, file: str) -> Snapshot:
    """The file goes, and so do the properties that read it. Earlier revisions keep both."""
    names = [name for sheet in Form(snapshot).sheets if sheet.file == file for name in sheet.written]
    with editing(snapshot) as edit:
        for name in names:
            put(edit.tree, ("properties", name), None)
        corrections = edit.tree.get("corrections")
        if isinstance(corrections, list):
            own = posixpath.basename(file)
            edit.tree["corrections"] = [
                each
                for each in corrections
                if not (isinstance(each, dict) and posixpath.basename(str(each.get("file"))) == own)
            ]
    files = {name: content for name, content in edit.snapshot.files.items() if name != file}
    fields = {name: text for name, text in snapshot.fields.items() if not name.startswith(file_id(file))}
    return replace(edit.snapshot, files=files, fields=fields)


def finished(snapshot: Snapshot) -> Snapshot:
    """With what was typed moved into the plan, if the plan is then sound. A planned test gets a calendar."""
    with suppress(InputError):
        if (form := Form(snapshot)).is_planning:
            return with_calendar(snapshot)
        start = inputs_of(snapshot).plan.spec.report.test_start
        calendar = snapshot.calendar
        if calendar and start:
            calendar = replace(calendar, start=start.isoformat())
        return replace(form.written(), calendar=calendar)
    return snapshot


def fingerprint(text: str) -> str:
    """The same whatever a browser does to the ends of lines."""
    return f"{zlib.crc32(ascii(text.rstrip().splitlines()).encode()):08x}"


def yaml_texts(snapshot: Snapshot) -> dict[str, tuple[str, str]]:
    """The plan first, then what it may extend or name, each with its fingerprint."""
    files = submission_of(snapshot).files
    names = sorted(filter(is_yaml, files), key=lambda name: name != snapshot.plan)
    texts = {name: _text(files[name]) for name in names}
    return {name: (text, fingerprint(text)) for name, text in texts.items()}


def _text(content: bytes) -> str:
    with suppress(InputError):
        return decode(content[:MAX_BYTES], "", unknown="plan_encoding").text
    return content[:MAX_BYTES].decode("utf-8", "replace")


def edited_as_yaml(snapshot: Snapshot, posted: Mapping[str, str], uploads: Mapping[str, bytes]) -> Change:
    """A file whose text was not touched keeps its bytes, and so its hash in the report."""
    files = dict(submission_of(snapshot).files)
    for name, text in posted.items():
        if name.startswith("text:"):
            file = checked_name(name.removeprefix("text:"))
            if file not in files or fingerprint(text) != posted.get(f"fingerprint:{file}"):
                files[file] = text.replace("\r\n", "\n").encode("utf-8", "replace")
    return with_plan(snapshot, posted.get("plan", snapshot.plan), {**files, **uploads})


def with_plan(snapshot: Snapshot, plan: str, files: Mapping[str, bytes]) -> Change:
    if plan not in files:
        raise refusal("no_such_file", value=plan, hint="")
    made = titled(finished(replace(snapshot, plan=plan, files=files, fields={})))
    return Change("edited" if _data_of(made) == _data_of(snapshot) else "data", made)
