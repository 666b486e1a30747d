"""The first revision of a study: from files, for a test yet to be run, or from an issued report."""

import posixpath
import re
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import replace
from typing import TYPE_CHECKING

from elastolife.archive.study_records import Snapshot
from elastolife.plan.bundle import BUILT_IN, joined
from elastolife.plan.document import parse
from elastolife.plan.editing import Tree, as_yaml, put
from elastolife.plan.schema import FORMATS
from elastolife.problems import InputError, refusal
from elastolife.web.form.form import Form
from elastolife.web.form.limits import USUAL_STANDARD, usual_standard
from elastolife.web.form.sheets import file_id
from elastolife.web.revisions.plans import editing, titled
from elastolife.web.revisions.schedule import next_monday
from elastolife.web.uploads import is_data, is_yaml

if TYPE_CHECKING:
    from elastolife.embedded.contents import Contents

PLAN = "plan.yaml"

_BLANK_SHEET = "readings.xlsx"
_USUAL_GUESSES = {"activation_energy": "80 kJ/mol", "scatter": "5 %", "time_available": "6 months"}


def usual_terms() -> Tree:
    """What a plan starts with until the laboratory has saved settings."""
    return {"test": {"standard": USUAL_STANDARD}}


def _start(settings: Snapshot | None) -> tuple[Tree, dict[str, bytes]]:
    """The part of a plan that the settings give, and the logo that it names."""
    sections: Tree = {"format": str(FORMATS[-1])}
    if settings is None:
        return sections | usual_terms(), {}
    files = {name: content for name, content in settings.files.items() if name != settings.plan}
    return Form(settings).base | sections, files


def from_sheets(sheets: Mapping[str, bytes], settings: Snapshot | None) -> Snapshot:
    if not (names := [*filter(is_data, sheets)]):
        raise refusal("nothing_sent")
    tree, files = _start(settings)
    if reports := [name for name in sheets if name.lower().endswith(".pdf")]:
        tree["qualified"], files[reports[0]] = reports[0], sheets[reports[0]]
    files = {PLAN: as_yaml(tree), **files, **{name: sheets[name] for name in names}}
    return titled(Snapshot(PLAN, files, {f"{file_id(name)}.new": "on" for name in names}))


def for_planning(settings: Snapshot | None) -> Snapshot:
    tree, files = _start(settings)
    standard = usual_standard("elongation", tree.get("test", {}).get("standard", ""))
    put(tree, ("report", "test_start"), next_monday().isoformat())
    tree["schedule"] = dict(_USUAL_GUESSES)
    tree["properties"] = {"elongation": {"criterion": standard, "measurements": _BLANK_SHEET}}
    return Snapshot(PLAN, {PLAN: as_yaml(tree), **files}, {"new": "on"})


def plans_among(files: Mapping[str, bytes]) -> list[str]:
    """The YAML files that could be the plan: no standard, and none that another extends."""
    names = [name for name in files if is_yaml(name)]
    serving = set()
    for name in names:
        with suppress(InputError):
            keys = parse(files[name], name, []).plain()
            serving |= {joined(keys["extends"], name)} if isinstance(keys.get("extends"), str) else set()
            serving |= {name} if {"criteria", "rules"} & {*keys} else set()
    return [name for name in names if name not in serving] or names


def _contents(pdf: bytes) -> "Contents":
    from elastolife.embedded.contents import Unreadable, contents_of, read_pdf

    try:
        return contents_of(read_pdf(pdf))
    except Unreadable as error:
        raise refusal("cannot_be_revised") from error


def how_issued(pdf: bytes) -> tuple[str, bool]:
    """A report's language, and whether it embeds only the rows in use."""
    manifest = _contents(pdf).manifest
    return manifest.language, any(file.received_sha256 for file in manifest.sources[0].files)


def from_report(pdf: bytes) -> Snapshot:
    """The plan and the data that a report embeds."""
    contents = _contents(pdf)
    source = contents.manifest.sources[0]
    files = {name: each for name, each in contents.bundle(source).items() if not name.startswith(BUILT_IN)}
    # A plan that names ../contract.yaml is put one folder down, where that name stays inside the study.
    depth = max(len(name) - len(re.sub(r"^(\.\./)+", "", name)) for name in files) // 3

    def inside(name: str) -> str:
        is_absolute = re.match(r"/|[A-Za-z]:", name)
        return posixpath.basename(name) if is_absolute else posixpath.normpath("plan/" * depth + name)

    return titled(Snapshot(inside(source.plan), {inside(name): each for name, each in files.items()}))


def superseding(snapshot: Snapshot, number: str, reason: str) -> Snapshot:
    """For the report that will correct the one of this `number`. It gets a number and a date of its own."""
    keys = {
        "supersedes": number,
        "supersede_reason": reason,
        "number": None,
        "issued": None,
        "templates": None,
    }
    with editing(Form(snapshot).written()) as edit:
        for key, value in keys.items():
            put(edit.tree, ("report", key), value)
    return replace(edit.snapshot, title=snapshot.title)
