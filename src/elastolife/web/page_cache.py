"""The parts of pages that workers made last, so that going back to one costs nothing."""

from collections import OrderedDict
from collections.abc import Hashable

from elastolife.web.jobs.shown import Shown

_MOST_CHARACTERS = 20_000_000


class PageCache:
    def __init__(self) -> None:
        self._kept: OrderedDict[Hashable, Shown] = OrderedDict()

    def get(self, key: Hashable) -> Shown | None:
        if key in self._kept:
            self._kept.move_to_end(key)
        return self._kept.get(key)

    def keep(self, key: Hashable, shown: Shown) -> None:
        self._kept[key] = shown
        while (
            sum(len(html) + 1000 for each in self._kept.values() for html in each.parts.values())
            > _MOST_CHARACTERS
        ):
            self._kept.popitem(last=False)
