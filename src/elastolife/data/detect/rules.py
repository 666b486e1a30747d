"""The detector decides by ordered rules: each is a small function that answers, or returns None to pass."""

from collections.abc import Callable, Iterable
from typing import TypeVar

Case = TypeVar("Case")
Answer = TypeVar("Answer")


def first_answer(rules: Iterable[Callable[[Case], Answer | None]], case: Case) -> Answer | None:
    """The answer of the first rule that applies. False and an empty list are answers too."""
    for rule in rules:
        if (answer := rule(case)) is not None:
            return answer
    return None
