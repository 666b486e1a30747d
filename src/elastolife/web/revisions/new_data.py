"""Takes new files into a study: as the next edition of one, as more rows, or as other properties."""

import posixpath
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, field, replace
from itertools import count
from typing import Any

from elastolife.archive.study_records import Snapshot
from elastolife.data.preview import preview
from elastolife.plan.editing import get, listed, put, source_paths
from elastolife.plan.property_schema import SourceSpec
from elastolife.problems import InputError, Place, refusal
from elastolife.web.form.form import Form
from elastolife.web.form.offered import files_at
from elastolife.web.form.sheets import Sheet, file_id
from elastolife.web.revisions.moved_cells import rows_of, share_kept
from elastolife.web.revisions.plans import editing, inputs_of
from elastolife.web.revisions.tied_cells import follow_cells
from elastolife.web.uploads import MAX_FILES, PASTED, is_data

_LEAST_KEPT = 0.5
"""A file that holds this share of another's rows is its next edition."""


def purposes(snapshot: Snapshot) -> Iterator[tuple[str, str, Sheet]]:
    """What a user may say that a new file is: the choice, its kind, and the sheet that it concerns."""
    sheets = [sheet for sheet in Form(snapshot).sheets if sheet.file]
    for sheet in {sheet.file: sheet for sheet in sheets}.values():
        yield f"replace:{sheet.file}", "replace", sheet
    yield from ((f"append:{each.id}", "append", each) for each in sheets if each.written and each.content)


@dataclass
class Additions:
    """Each method changes `snapshot`, and notes what it did, since the user must be told."""

    snapshot: Snapshot
    files: list[dict[str, str]] = field(default_factory=list)
    lapsed: list[dict[str, str]] = field(default_factory=list)
    """The exclusions and corrections whose cells the new file no longer has."""

    def details(self) -> dict[str, Any]:
        return {key: value for key, value in (("files", self.files), ("lapsed", self.lapsed)) if value}

    def take(self, name: str, content: bytes, purpose: str) -> None:
        """`purpose` is one of `purposes`, "other", or blank to have it found out."""
        if purpose in ("", "other"):
            return self._add_other(name, content) if purpose else self.add(name, content, may_append=True)
        for choice, kind, sheet in purposes(self.snapshot):
            if choice == purpose:
                return (
                    self.replace(sheet.file, name, content)
                    if kind == "replace"
                    else self._append([sheet], name, content)
                )
        raise refusal("choose_one", Place(key="purpose"))

    def add(self, name: str, content: bytes, *, may_append: bool) -> None:
        sheets = [sheet for sheet in Form(self.snapshot).sheets if sheet.file]
        if old := self._earlier_edition(sheets, name, content):
            self.replace(old, name, content)
        elif may_append and (alike := _with_like_headers(sheets, name, content)):
            self._append(alike, name, content)
        elif name != PASTED and name in self.snapshot.files:
            self.replace(name, name, content)
        else:
            self._add_other(name, content)

    def _earlier_edition(self, sheets: list[Sheet], name: str, content: bytes) -> str | None:
        awaited = [*dict.fromkeys(sheet.file for sheet in sheets if sheet.is_awaited)]
        if own := [each for each in awaited if posixpath.basename(each) == name]:
            return own[0]
        held, new = {sheet.file: sheet.content for sheet in sheets if sheet.content}, rows_of(name, content)
        shares = {file: share_kept(rows_of(file, old), new) for file, old in held.items()}
        found = [
            file for file, share in shares.items() if share >= max(_LEAST_KEPT, *shares.values())
        ] or awaited
        if len(found) > 1 and name not in found:
            raise refusal("which_file", Place(key="purpose"), value=name, files=found)
        return name if name in found else next(iter(found), None)

    def _named(self, name: str, freed: str = "") -> str:
        """A name that no other file of the study has."""
        if not is_data(name):
            raise refusal("not_a_data_file", value=name)
        if len(self.snapshot.files) >= MAX_FILES and not freed:
            raise refusal("too_many_files", limit=MAX_FILES)
        stem, suffix = posixpath.splitext(name)
        names = (f"{stem}-{number}{suffix}" if number > 1 else name for number in count(1))
        return next(each for each in names if each == freed or each not in self.snapshot.files)

    def _add_other(self, name: str, content: bytes) -> None:
        name, snapshot = self._named(name), self.snapshot
        fields = {**snapshot.fields, f"{file_id(name)}.new": "on"}
        self.snapshot = replace(snapshot, files={**snapshot.files, name: content}, fields=fields)
        self.files.append({"name": name, "purpose": "other", "of": ""})

    def replace(self, old: str, name: str, content: bytes) -> None:
        name, form = self._named(name, old), Form(self.snapshot)
        files, new = self.snapshot.files, rows_of(name, content)
        with editing(self.snapshot) as edit:
            for path in source_paths(edit.tree):
                names = files_at(form.plan, files, *map(str, path))
                if old in names:
                    written = [form.plan.relative(name if each == old else each) for each in names]
                    put(edit.tree, (*path, "file"), written if len(written) > 1 else written[0])
                    if len(names) == len(new) == 1:
                        put(edit.tree, (*path, "sheet"), None)
            if old in files:
                self.lapsed += follow_cells(form, edit.tree, (old, rows_of(old, files[old])), (name, new))
        renamed = {name if each == old else each: content for each, content in edit.snapshot.files.items()}
        fields = {
            key.replace(file_id(old), file_id(name)): text for key, text in self.snapshot.fields.items()
        }
        self.snapshot = replace(edit.snapshot, files=renamed | {name: content}, fields=fields)
        self.files.append({"name": name, "purpose": "replace" if old in files else "first", "of": old})
        self._allow_empty_ovens()

    def _allow_empty_ovens(self) -> None:
        """The calendar knows the ovens of a planned test, and the cool ones have no readings for weeks."""
        try:
            if self.snapshot.calendar:
                inputs_of(self.snapshot)
        except InputError as error:
            if all(each.code == "oven_without_data" for each in error.problems):
                with editing(self.snapshot) as edit:
                    put(edit.tree, ("test", "temperatures"), None)
                self.snapshot = edit.snapshot

    def _append(self, sheets: list[Sheet], name: str, content: bytes) -> None:
        name, plan = self._named(name), Form(self.snapshot).plan
        with editing(self.snapshot) as edit:
            for sheet in sheets:
                for path in (("properties", each, sheet.kind) for each in sheet.written):
                    names = [*files_at(plan, self.snapshot.files, *path), name]
                    put(edit.tree, (*path, "file"), [*map(plan.relative, names)])
                    is_one_of_several = len(sheet.preview.sheets) > 1 and not sheet.preview.joined
                    if is_one_of_several and not listed(get(edit.tree, (*path, "sheet"))):
                        put(edit.tree, (*path, "sheet"), sheet.preview.sheet)
        if _is_headless(name, content):
            headers = "\t".join(column.header for column in sheets[0].preview.columns)
            content = f"{headers}\r\n{content.decode('utf-8-sig')}".encode("utf-8-sig")
        self.snapshot = replace(edit.snapshot, files={**edit.snapshot.files, name: content})
        self.files.append({"name": name, "purpose": "append", "of": sheets[0].file})


def _is_headless(name: str, content: bytes) -> bool:
    """Rows that were pasted without the row of headers above them."""
    with suppress(InputError):
        return (
            name.startswith("pasted") and name.endswith(".tsv") and preview(name, content).header_row is None
        )
    return False


def _with_like_headers(sheets: list[Sheet], name: str, content: bytes) -> list[Sheet]:
    """The sheets of the plan to which the new file could add rows."""

    def is_like(sheet: Sheet) -> bool:
        with suppress(InputError):
            named = SourceSpec.model_construct(sheet=sheet.preview.sheet if is_workbook else None)
            theirs, own = preview(name, content, named).columns, sheet.preview.columns
            if _is_headless(name, content):
                return len(theirs) == len(own)
            return {each.header.casefold() for each in theirs} == {each.header.casefold() for each in own}
        return False

    is_workbook = len(rows_of(name, content)) > 1
    alike = [sheet for sheet in sheets if sheet.written and sheet.preview.columns and is_like(sheet)]
    # Times to a limit have the same headers whatever the property.
    is_unnamed = not all(each.name for sheet in alike for each in sheet.preview.properties)
    if alike and not is_workbook and (len(alike) > 1 or is_unnamed):
        files = [sheet.preview.sheet or sheet.file for sheet in alike]
        raise refusal("which_file", Place(key="purpose"), value=name, files=files)
    return alike
