"""What each lot of a property came to, and which of them decided."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from elastolife.assessment.study import Study, Verdict
from elastolife.models.life import Bounded
from elastolife.models.regression import Test

POOLING_LEVEL = 0.25
"""Lots are pooled only at a larger p-value. ICH Q1E sets it so high because the test has little power."""


@dataclass(frozen=True, kw_only=True)
class LotGroup:
    """One lot, or several that were pooled."""

    names: Sequence[str]
    study: Study[Any]
    life: Bounded | None
    lower_h: float | None
    """Of the life or, in a test that gives no estimate, the bound alone."""
    shown_h: float | None
    index_lower_c: float | None
    """Only where an index is required."""
    verdict: Verdict | None


@dataclass(frozen=True, kw_only=True)
class Lots:
    alone: Sequence[LotGroup]
    """Each lot on its own, in the order of the sheet."""
    groups: Sequence[LotGroup]
    """As they were judged: every lot is in one."""
    deciding: LotGroup
    test: Test | None
    """Of any difference among all the lots; None where the data allow none."""
    confounded_with: str | None
    """`ovens` or `times`, where the lots could only be pooled."""

    @property
    def names(self) -> list[str]:
        return [each.names[0] for each in self.alone]

    def group_of(self, name: str) -> LotGroup:
        return next(each for each in self.groups if name in each.names)
