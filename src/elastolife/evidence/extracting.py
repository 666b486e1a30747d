"""Writes out the files that a PDF embeds."""

import re
from collections.abc import Iterator
from itertools import count
from pathlib import Path

from elastolife.embedded.contents import Contents, contents_of, read_pdf
from elastolife.embedded.manifest import MANIFEST, RESULT
from elastolife.evidence.folders import filling, safe_name
from elastolife.plan.bundle import BUILT_IN

_DEEPEST = 8

Parts = tuple[str, ...]


def extract(content: bytes, folder: Path) -> list[Path]:
    """Returns where each plan now is. Raises `Unreadable` for a file without a manifest."""
    contents, plans = contents_of(read_pdf(content)), []
    with filling(folder):
        for parts, data, is_plan in _laid_out(contents):
            path = _free(folder, parts)
            with path.open("xb") as file:
                file.write(data)
            plans += [path] * is_plan
    return plans


def _laid_out(contents: Contents) -> Iterator[tuple[Parts, bytes, bool]]:
    sources = contents.manifest.plans
    for number, source in enumerate(sources, 1):
        files = contents.bundle(source)
        # A plan that names ../contract.yaml is put one folder down, where that name works and stays inside.
        depth = min(max((_steps_up(name) for name in files), default=0), _DEEPEST)
        folder = "terms" if source is contents.manifest.terms else str(number)
        top = (folder,) if len(sources) > 1 else ()
        for name, data in files.items():
            yield (*top, *_parts(name, depth)), data, name == source.plan
    for name in (MANIFEST, RESULT):
        if name in contents.files:
            yield (name,), contents.files[name], False


def _steps_up(name: str) -> int:
    return (len(name) - len(re.sub(r"^(\.\./)+", "", name))) // 3


def _parts(name: str, depth: int) -> Parts:
    if name.startswith(BUILT_IN):
        start, name = ["built-in"], name.removeprefix(BUILT_IN)
    elif re.match(r"/|[A-Za-z]:", name):
        start = ["absolute"]
    else:
        start = ["plan"] * (depth - _steps_up(name))
    steps = [safe_name(step) for step in name.split("/") if step not in ("", ".", "..")] or ["_"]
    return (*start, *steps[-_DEEPEST:])


def _free(folder: Path, parts: Parts) -> Path:
    """A path for a new file. A name that is taken, if only in another case, gets a mark in front."""
    for step in parts[:-1]:
        folder = next(path for path in _alternatives(folder, step) if not path.is_file())
        folder.mkdir(exist_ok=True)
    return next(path for path in _alternatives(folder, parts[-1]) if not path.exists())


def _alternatives(folder: Path, name: str) -> Iterator[Path]:
    return (folder / (f"{copy}_{name}" if copy > 1 else name) for copy in count(1))
