"""Work in progress on the pages. It is held in memory, for a day or until room is needed."""

import re
import secrets
import time
from collections import OrderedDict
from collections.abc import Mapping
from dataclasses import dataclass, field

from elastolife.problems import Problem, refusal

PASTED = "pasted.tsv"
"""The name of the file that pasted cells become."""


def sheet_files(fields: Mapping[str, str]) -> dict[str, str]:
    """The file of each sheet of a form, by the id with which that sheet's fields start."""
    return {
        key.removesuffix(".file"): file
        for key, file in fields.items()
        if re.fullmatch(r"s\d{1,3}\.file", key, re.ASCII)
    }


@dataclass(frozen=True)
class Draft:
    """Every change makes a new draft, so what is issued is always what its page showed."""

    files: Mapping[str, bytes]
    plan: str | None = None
    """The plan among `files`. Without one, the form makes it from `fields`."""
    fields: Mapping[str, str] = field(default_factory=dict)


@dataclass(frozen=True)
class Shown:
    """A draft's result, ready for its page."""

    title: str
    html: str
    report: Mapping[str, str]
    """What the plan's `report` section says."""


@dataclass
class Kept:
    draft: Draft
    owner: str
    used: float = field(default_factory=time.monotonic)
    problems: tuple[Problem, ...] = ()
    shown: dict[str, Shown] = field(default_factory=dict)
    """By language."""


class Drafts:
    def __init__(self, most_bytes: int = 256_000_000, most: int = 2000, lasts_s: float = 24 * 3600) -> None:
        self._kept: OrderedDict[str, Kept] = OrderedDict()
        self._most_bytes, self._most, self._lasts_s = most_bytes, most, lasts_s

    def keep(self, draft: Draft, owner: str) -> str:
        id = secrets.token_urlsafe(16)
        self._kept[id] = Kept(draft, owner)
        self._make_room()
        return id

    def find(self, id: str, owner: str) -> Kept | None:
        kept = self._kept.get(id)
        if kept is None or kept.owner != owner or time.monotonic() - kept.used > self._lasts_s:
            return None
        kept.used = time.monotonic()
        self._kept.move_to_end(id)
        return kept

    def get(self, id: str, owner: str) -> Kept:
        if (kept := self.find(id, owner)) is None:
            raise refusal("no_such_draft")
        return kept

    def _make_room(self) -> None:
        """Keep the most recently used that fit. Drafts that share a file count it once."""
        size, counted, now = 0, set(), time.monotonic()
        for rank, (key, kept) in enumerate(reversed(list(self._kept.items()))):
            texts = (*kept.draft.fields.values(), *(shown.html for shown in kept.shown.values()))
            size += sum(map(len, texts))
            size += sum(len(file) for file in kept.draft.files.values() if id(file) not in counted)
            counted |= {id(file) for file in kept.draft.files.values()}
            if rank and (size > self._most_bytes or rank >= self._most or now - kept.used > self._lasts_s):
                del self._kept[key]
