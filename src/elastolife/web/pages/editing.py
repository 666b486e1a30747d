"""The draft that follows from a draft and what its page sent."""

import zlib
from collections.abc import Mapping
from itertools import count

from elastolife.problems import refusal
from elastolife.web.drafts import PASTED, Draft, sheet_files
from elastolife.web.pages.posted import Posted
from elastolife.web.uploads import checked_name, is_yaml

MOST_SHEETS = 20
_NOT_KEPT = ("action", "cells")


def fingerprint(text: str) -> str:
    """The same whatever a browser does to the ends of lines."""
    return f"{zlib.crc32(ascii(text.rstrip().splitlines()).encode()):08x}"


def as_pasted(cells: str) -> dict[str, bytes]:
    return {PASTED: cells.encode("utf-8-sig", "replace")} if cells.strip() else {}


def with_sheets(fields: Mapping[str, str], files: list[str]) -> dict[str, str]:
    taken = sheet_files(fields)
    if len(taken) + len(files) > MOST_SHEETS:
        raise refusal("too_many_files", limit=MOST_SHEETS)
    free = (id for number in count() if (id := f"s{number}") not in taken)
    return {**fields, **{f"{id}.file": file for file, id in zip(files, free, strict=False)}}


def edited_form(old: Mapping[str, bytes], posted: Posted) -> Draft:
    """`old` are the files so far. A file with the name of one of them takes its place."""
    fields = {name: value for name, value in posted.fields.items() if name not in _NOT_KEPT}
    verb, _, subject = posted.get("action").partition(":")
    added = {name: file for name, file in posted.files.get("files", {}).items() if not is_yaml(name)}
    files = {**old, **as_pasted(posted.fields.get("cells", "")), **added}
    for id in sheet_files(fields):
        for name, content in posted.files.get(f"{id}.replacement", {}).items():
            if not is_yaml(name):
                files[name], fields[f"{id}.file"] = content, name
    sheets = sheet_files(fields)
    if verb == "remove":
        fields = {name: value for name, value in fields.items() if name.partition(".")[0] != subject}
    again = [sheets[subject]] if verb == "again" and subject in sheets else []
    fields = with_sheets(fields, [*again, *(name for name in added if name not in sheets.values())])
    used = sheet_files(fields).values()
    return Draft({name: files[name] for name in used if name in files}, None, fields)


def edited_plan(old: Mapping[str, bytes], posted: Posted) -> Draft:
    """A file whose text was not touched keeps its bytes, and so its hash in the report."""
    files = dict(old)
    for field, text in posted.fields.items():
        if field.startswith("text:"):
            name = checked_name(field.removeprefix("text:"))
            if name not in files or fingerprint(text) != posted.get(f"fingerprint:{name}"):
                files[name] = text.replace("\r\n", "\n").encode("utf-8", "replace")
    files |= posted.files.get("files", {})
    if posted.get("plan") not in files:
        raise refusal("no_such_draft")
    return Draft(files, posted.get("plan"))
