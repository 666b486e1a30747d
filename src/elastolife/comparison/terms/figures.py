"""What a bid comes to under one plan: its verdict, with the life or the index that it shows."""

import math
from collections.abc import Iterable
from dataclasses import dataclass

from elastolife.assessment.outcome import Outcome
from elastolife.assessment.study import Verdict
from elastolife.assessment.verdict import worst
from elastolife.plan.resolved import Plan
from elastolife.wording import Formatted, Text, phrase

_SAME_LIFE = 0.005
"""Two lives that differ by less than this share print alike."""
_SAME_INDEX_K = 0.05


@dataclass(frozen=True)
class Figure:
    verdict: Verdict | None
    shown_h: float | None = None
    index_c: float | None = None

    @classmethod
    def of(cls, outcomes: Iterable[Outcome], plan: Plan) -> "Figure":
        """Of some of the plan's properties, as the plan's own result is of all."""
        outcomes = list(outcomes)
        lives_h = [
            each.shown_h or 0.0 for each in outcomes if plan.speaks_of_service(each.study.subject.name)
        ]
        indices_c = [each.index.shown_c for each in outcomes if each.index.required_c is not None]
        shown_c = [each for each in indices_c if each is not None]
        return cls(
            worst(each.verdict for each in outcomes),
            min(lives_h, default=0.0) or None,
            min(shown_c) if shown_c and len(shown_c) == len(indices_c) else None,
        )

    def differs_from(self, other: "Figure | None") -> bool:
        """Whether a reader would see a difference."""
        if other is None:
            return False
        is_same_life = math.isclose(other.shown_h or 0, self.shown_h or 0, rel_tol=_SAME_LIFE)
        is_same_index = math.isclose(other.index_c or 0, self.index_c or 0, abs_tol=_SAME_INDEX_K)
        return other.verdict != self.verdict or not (is_same_life and is_same_index)

    @property
    def words(self) -> Text:
        """Such as "18.9 years (Pass)"."""
        shown: list[Text] = [Formatted(self.shown_h, "floor")] if self.shown_h else []
        shown += [] if self.index_c is None else [phrase("terms.index", index_c=self.index_c)]
        if not shown:
            return Formatted(self.verdict, "@verdict") if self.verdict else phrase("terms.no_life")
        return phrase("terms.figure", life=shown, verdict=self.verdict) if self.verdict else Formatted(shown)
