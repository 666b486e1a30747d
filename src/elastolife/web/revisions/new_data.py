"""Takes new files into a study: as the next edition of one, as more rows, or as other properties."""

import posixpath
from collections.abc import Collection
from contextlib import suppress
from dataclasses import dataclass, field, replace
from itertools import count
from typing import Any

from elastolife.archive.study_records import Snapshot
from elastolife.data.preview import previews
from elastolife.plan.editing import get, listed, put, source_paths
from elastolife.problems import InputError, Place, refusal
from elastolife.web.form.form import Form
from elastolife.web.form.offered import files_at
from elastolife.web.form.sheets import Sheet, file_id
from elastolife.web.revisions.file_purpose import (
    earlier_edition,
    is_headless,
    purposes,
    shares_kept,
    with_like_headers,
)
from elastolife.web.revisions.moved_cells import rows_of
from elastolife.web.revisions.plans import editing, inputs_of
from elastolife.web.revisions.tied_cells import follow_cells
from elastolife.web.uploads import MAX_FILES, PASTED, is_data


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
        form, (kind, _, subject) = Form(self.snapshot), purpose.partition(":")
        if purpose not in ("", "other", *(choice for choice, _, _ in purposes(form))):
            raise refusal("choose_one", Place(key="purpose"))
        if kind == "replace":
            self.replace(subject, name, content)
        elif kind == "append":
            self._append([sheet for sheet in form.sheets if sheet.id == subject], name, content)
        elif kind == "other":
            self._add_other(name, content)
        else:
            self.add(name, content, may_append=True)

    def add(self, name: str, content: bytes, *, may_append: bool) -> None:
        form = Form(self.snapshot)
        if old := earlier_edition(form, name, content):
            self.replace(old, name, content)
        elif may_append and (alike := with_like_headers(form, name, content)):
            self._append(alike, name, content)
        elif name != PASTED and name in self.snapshot.files and is_data(name):
            self.replace(name, name, content)
        else:
            self._add_other(name, content)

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
        """A file that is read together with `old` goes too, if the new one holds all its rows."""
        form, files = Form(self.snapshot), self.snapshot.files
        paths = [tuple(map(str, path)) for path in source_paths(form.base)]
        read = [names for path in paths if old in (names := files_at(form.plan, files, *path))]
        others = {each for names in read for each in names} - {old}
        shares = shares_kept(form, name, content) if others else {}
        name = self._named(name, old)
        for each in (old, *sorted(each for each in others if shares.get(each) == 1)):
            self._swap(each, name, content)
        self._allow_empty_ovens()

    def _swap(self, old: str, name: str, content: bytes) -> None:
        form, files, new = Form(self.snapshot), self.snapshot.files, rows_of(name, content)
        earlier = rows_of(old, files[old]) if old in files else {}
        if (
            len(new) == 1
            and len({sheet.preview.sheet for sheet in form.sheets if sheet.written and sheet.file == old}) > 1
        ):
            raise refusal("fewer_sheets", Place(key="purpose"), value=name, file=old)
        with editing(self.snapshot) as edit:
            for path in source_paths(edit.tree):
                if old in (names := files_at(form.plan, files, *map(str, path))):
                    written = [
                        *dict.fromkeys(form.plan.relative(name if each == old else each) for each in names)
                    ]
                    put(edit.tree, (*path, "file"), written if len(written) > 1 else written[0])
                    if len(names) == 1:
                        sheets = _sheets_now(get(edit.tree, (*path, "sheet")), earlier, name, content)
                        put(edit.tree, (*path, "sheet"), sheets)
            if earlier:
                self.lapsed += follow_cells(form, edit.tree, (old, earlier), (name, new))
        kept = {name if each == old else each: held for each, held in edit.snapshot.files.items()}
        fields = {
            key.replace(file_id(old), file_id(name)): text for key, text in self.snapshot.fields.items()
        }
        self.snapshot = replace(edit.snapshot, files=kept | {name: content}, fields=fields)
        self.files.append({"name": name, "purpose": "replace" if old in files else "first", "of": old})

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
        if is_headless(name, content):
            headers = "\t".join(column.header for column in sheets[0].preview.columns)
            content = f"{headers}\r\n{content.decode('utf-8-sig')}".encode("utf-8-sig")
        self.snapshot = replace(edit.snapshot, files={**edit.snapshot.files, name: content})
        self.files.append({"name": name, "purpose": "append", "of": sheets[0].file})


def _sheets_now(written: Any, earlier: Collection[str | None], name: str, content: bytes) -> Any:
    """A source's `sheet` in the next edition of its workbook, where a new oven may have a new sheet."""
    own = listed(written)
    with suppress(InputError):
        for seen in previews(name, content) if own else ():
            if len(seen.sheets) <= 1:
                return None
            added = [each for each in seen.joined if each not in earlier and each not in own]
            if added and {*own} <= {*seen.joined}:
                return [*own, *added]
    return written
