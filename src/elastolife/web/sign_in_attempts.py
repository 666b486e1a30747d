"""Slows down the guessing of passwords."""

import time
from collections import deque

import anyio

from elastolife.problems import refusal

_WINDOW_S = 60
_MOST_FOR_A_NAME = 5
_MOST_FROM_AN_ADDRESS = 30


class Attempts:
    """Those of the last minute that have not succeeded."""

    def __init__(self) -> None:
        self._recent: deque[tuple[float, str, str]] = deque()
        self.at_once = anyio.CapacityLimiter(2)
        """Checking a password takes 32 MB and a core."""

    def begin(self, name: str, address: str) -> None:
        now = time.monotonic()
        while self._recent and self._recent[0][0] < now - _WINDOW_S:
            self._recent.popleft()
        if (
            sum(each[1] == name for each in self._recent) >= _MOST_FOR_A_NAME
            or sum(each[2] == address for each in self._recent) >= _MOST_FROM_AN_ADDRESS
        ):
            raise refusal("too_many_attempts")
        self._recent.append((now, name, address))

    def succeeded(self, name: str) -> None:
        self._recent = deque(each for each in self._recent if each[1] != name)
