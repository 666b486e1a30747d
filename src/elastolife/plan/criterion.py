"""The failure criterion, whichever way it was written."""

from dataclasses import dataclass, replace
from typing import Literal

from elastolife.plan.property_schema import CriterionSpec

Direction = Literal["decrease", "increase", "either"]


@dataclass(frozen=True)
class Criterion:
    direction: Direction
    measure: Literal["fraction", "points", "level"]
    """Whether `amount` is a fraction of the initial value, points from it, or a value of the property."""
    amount: float

    @classmethod
    def of(cls, spec: CriterionSpec) -> "Criterion":
        if spec.below is not None:
            return cls("decrease", "level", spec.below)
        if spec.above is not None:
            return cls("increase", "level", spec.above)
        change = spec.decrease or spec.increase or spec.change
        assert change is not None, "a criterion that names a standard is looked up first"
        direction: Direction = "decrease" if spec.decrease else "increase" if spec.increase else "either"
        return cls(direction, change.measure, change.amount)

    @property
    def signs(self) -> tuple[int, ...]:
        """The directions of change that can fail: -1 for a fall, +1 for a rise."""
        return {"decrease": (-1,), "increase": (1,), "either": (-1, 1)}[self.direction]

    @property
    def level(self) -> float:
        """The amount as a `level` column holds it: 30 for 30 %."""
        return round(100 * self.amount, 9) if self.measure == "fraction" else self.amount

    def at_level(self, level: float) -> "Criterion":
        return replace(self, amount=level / 100 if self.measure == "fraction" else level)

    def threshold(self, initial: float, sign: int) -> float:
        """The value at which a property that starts at `initial` and moves by `sign` has failed."""
        if self.measure == "level":
            return self.amount
        return initial + sign * self.amount * (abs(initial) if self.measure == "fraction" else 1.0)
