"""Uploaded files: their names, and the only files that an uploaded plan can reach."""

import posixpath
import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field

from starlette.datastructures import UploadFile

from elastolife.plan.bundle import joined
from elastolife.problems import printable, refusal

MAX_FILES = 100
PASTED = "pasted.tsv"
"""The name of the file that pasted cells become."""

# A colon rules out drive letters, and the names under which the built-in standards are kept.
_OUTSIDE = re.compile(r"^/|^\.\.?(/|$)|:")


@dataclass(frozen=True)
class Submission:
    plan: str
    """The name of the plan among `files`."""
    files: Mapping[str, bytes]


def is_yaml(name: str) -> bool:
    return name.lower().endswith((".yaml", ".yml"))


def is_pdf(name: str, content: bytes) -> bool:
    return name.lower().endswith(".pdf") or content.startswith(b"%PDF")


def is_data(name: str) -> bool:
    """Whether a file of a study could be a sheet."""
    return not is_yaml(name) and not name.lower().endswith(
        (".png", ".jpg", ".jpeg", ".html", ".css", ".md", ".pdf")
    )


def uploaded_as(name: str, files: Mapping[str, bytes]) -> str | None:
    """Which of `files` a plan means by `name`, as `Uploaded` and the reader of plans take it."""
    by_folded = {each.casefold(): each for each in files} | {each: each for each in files}
    names = (name, posixpath.basename(name))
    found = (by_folded.get(each) for each in (*names, *map(str.casefold, names)))
    return None if _OUTSIDE.search(name) else next(filter(None, found), None)


def checked_name(written: str) -> str:
    name = joined(written.strip())
    if _OUTSIDE.search(name) or len(name) > 255 or printable(name) != name:
        raise refusal("bad_file_name", value=written)
    return name


async def received(uploads: Iterable[object]) -> dict[str, bytes]:
    """By name. A file input that was left empty sends a part with no name, which is passed over."""
    files: dict[str, bytes] = {}
    for upload in uploads:
        if isinstance(upload, UploadFile) and upload.filename:
            name, content = checked_name(upload.filename), await upload.read()
            if files.setdefault(name, content) != content:
                raise refusal("repeated_file_name", value=name)
    if len(files) > MAX_FILES:
        raise refusal("too_many_files", limit=MAX_FILES)
    return files


@dataclass
class Uploaded:
    """A browser sends a file without its folder, so `a.csv` may stand for `data/a.csv`: for one such path."""

    files: Mapping[str, bytes]
    _taken_for: dict[str, str] = field(default_factory=dict)

    def read(self, name: str) -> bytes | None:
        if _OUTSIDE.search(name):
            return None
        own = name if name in self.files else posixpath.basename(name)
        if own not in self.files or self._taken_for.setdefault(own, name) != name:
            return None
        return self.files[own]

    def names_in(self, folder: str) -> list[str]:
        return sorted(posixpath.basename(name) for name in self.files if posixpath.dirname(name) == folder)


async def submitted(plan: UploadFile, files: Iterable[object] | None) -> Submission:
    return Submission(checked_name(plan.filename or ""), await received([plan, *(files or ())]))


def as_pasted(cells: str) -> dict[str, bytes]:
    return {PASTED: cells.encode("utf-8-sig", "replace")} if cells.strip() else {}
