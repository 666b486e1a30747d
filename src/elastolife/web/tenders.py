"""What someone has put on the Compare page. It is held in memory only, so nothing of it is ever stored."""

import secrets
import time
from collections import OrderedDict
from collections.abc import Mapping
from dataclasses import dataclass, field

from elastolife.problems import refusal
from elastolife.web.uploads import Submission

_KEPT_S = 8 * 3600
_MOST_BYTES = 300_000_000
_LEAST_BYTES = 100_000
"""What a tender counts for however small it is, so that their number is bounded too."""


@dataclass(frozen=True)
class Tender:
    reports: Mapping[str, bytes] = field(default_factory=dict)
    """PDFs, by the name of their file."""
    archived: tuple[str, ...] = ()
    terms: Submission | None = None
    typed: Mapping[str, str] = field(default_factory=dict)
    """The fields of the form that `terms` were made from. Empty for terms from a file."""

    @property
    def size(self) -> int:
        files = (*self.reports.values(), *(self.terms.files.values() if self.terms else ()))
        return _LEAST_BYTES + sum(map(len, files))


@dataclass(frozen=True)
class _Kept:
    owner: str
    tender: Tender
    since: float


class Tenders:
    """Bids are confidential, so only the account that sent them can open them. The oldest give way first."""

    def __init__(self) -> None:
        self._kept: OrderedDict[str, _Kept] = OrderedDict()

    def keep(self, owner: str, tender: Tender, id: str | None = None) -> str:
        id = id or secrets.token_urlsafe(16)
        self._kept.pop(id, None)
        self._kept[id] = _Kept(owner, tender, time.monotonic())
        while len(self._kept) > 1 and sum(each.tender.size for each in self._kept.values()) > _MOST_BYTES:
            self._kept.popitem(last=False)
        return id

    def get(self, owner: str, id: str) -> Tender:
        for old in [key for key, each in self._kept.items() if time.monotonic() - each.since > _KEPT_S]:
            del self._kept[old]
        if (kept := self._kept.get(id)) is None or kept.owner != owner:
            raise refusal("no_such_tender")
        return kept.tender
