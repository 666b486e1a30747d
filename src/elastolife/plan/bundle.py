"""A plan and the files it names, read once. Later stages see the bundle and never the disk."""

import posixpath
import re
import stat
import unicodedata
from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Protocol

from elastolife.plan.quantities import BadValue
from elastolife.problems import Place, refusal, suggestion
from elastolife.resources import SPECS

MAX_FILE_BYTES = 50_000_000
BUILT_IN = "built-in:"
"""Starts the bundle's name for a file from specs/, such as built-in:standards/iso-11346.yaml."""


@dataclass(frozen=True)
class Bundle:
    plan: str
    """The name of the plan among `files`."""
    files: Mapping[str, bytes]
    """By their path from the plan's folder, with forward slashes."""
    received: Mapping[str, str] = field(default_factory=dict)
    """For a file cut down to the rows in use, the SHA-256 of the file as it was received."""


class Files(Protocol):
    """Where a plan's files come from."""

    def read(self, name: str) -> bytes | None:
        """None if there is no such file."""

    def names_in(self, folder: str) -> list[str]:
        """The names of the files directly in `folder`, without the folder."""


@dataclass(frozen=True)
class Memory:
    """Files that were uploaded, or embedded in a report. Nothing else can be reached."""

    files: Mapping[str, bytes]

    def read(self, name: str) -> bytes | None:
        return self.files.get(name, self.files.get(unicodedata.normalize("NFD", name)))

    def names_in(self, folder: str) -> list[str]:
        folder = "" if folder == "." else folder
        return sorted(posixpath.basename(name) for name in self.files if posixpath.dirname(name) == folder)


@dataclass(frozen=True)
class Folder:
    """Files on disk, named from `root`. Those in `stand_ins` are taken from there instead."""

    root: Path
    stand_ins: Mapping[str, bytes] = field(default_factory=dict)

    def read(self, name: str) -> bytes | None:
        if name in self.stand_ins:
            return self.stand_ins[name]
        # macOS writes Korean file names decomposed.
        for path in (self.root / name, self.root / unicodedata.normalize("NFD", name)):
            try:
                if stat.S_ISREG(path.stat().st_mode):
                    with path.open("rb") as file:
                        return file.read(MAX_FILE_BYTES + 1)
            except (FileNotFoundError, NotADirectoryError, ValueError):
                continue
            except OSError as error:
                raise BadValue("cannot_read", value=name, reason=error.strerror) from error
        return None

    def names_in(self, folder: str) -> list[str]:
        try:
            paths = [path for path in (self.root / folder).iterdir() if path.is_file()]
        except (OSError, ValueError):
            return []
        return sorted(unicodedata.normalize("NFC", path.name) for path in paths)


def joined(written: str, beside: str = "") -> str:
    """The bundle's name for a path as it was written in the file `beside`."""
    # Korean Windows shows the backslash as a won sign, and some people type what they see.
    path = re.sub(r"[\\₩￦]", "/", unicodedata.normalize("NFC", written))
    is_absolute = re.match(r"/|[A-Za-z]:/", path)
    return posixpath.normpath(path if is_absolute else posixpath.join(posixpath.dirname(beside), path))


class Collector:
    """Reads files on behalf of a plan and keeps each one."""

    def __init__(self, source: Files) -> None:
        self.source = source
        self.files: dict[str, bytes] = {}

    def take(self, written: str, place: Place) -> str:
        """Read the file that a plan names at `place`, and return its name in the bundle."""
        name = joined(written, place.file)
        if name not in self.files:
            try:
                content = self._read(name)
            except BadValue as error:
                raise refusal(error.code, place, **error.values) from error
            if content is None:
                near = self.source.names_in(posixpath.dirname(name))
                hint = suggestion(posixpath.basename(name), near)
                is_close = hint.key == "hint.did_you_mean"
                raise refusal("no_such_file", place, value=written, hint=hint if is_close else "")
            if len(content) > MAX_FILE_BYTES:
                raise refusal("file_too_large", place, value=written, limit=MAX_FILE_BYTES // 1_000_000)
            self.files[name] = content
        return name

    def _read(self, name: str) -> bytes | None:
        """A plan written on Windows may spell a file's name in another case."""
        if (content := self.source.read(name)) is not None:
            return content
        folder, base = posixpath.split(name)
        alike = [
            other for other in self.source.names_in(folder) if joined(other).casefold() == base.casefold()
        ]
        return self.source.read(posixpath.join(folder, alike[0])) if len(alike) == 1 else None

    def take_built_in(self, path: str) -> str:
        """Read a file of specs/. A report that is being verified brings its own copy."""
        name = BUILT_IN + path
        own = self.source.read(name) if isinstance(self.source, Memory) else None
        self.files[name] = (SPECS / path).read_bytes() if own is None else own
        return name
