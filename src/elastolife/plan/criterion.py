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
    rise: float | None = None
    """The amount for a rise, where the two sides differ. `amount` is then that for a fall."""

    @classmethod
    def of(cls, spec: CriterionSpec) -> "Criterion":
        if spec.below is not None and spec.above is not None:
            return cls("either", "level", spec.below, spec.above)
        if spec.decrease and spec.increase:
            rise = None if spec.increase == spec.decrease else spec.increase.amount
            return cls("either", spec.decrease.measure, spec.decrease.amount, rise)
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

    def toward(self, sign: int) -> "Criterion":
        """The limit on one side alone."""
        amount = self.rise if sign > 0 and self.rise is not None else self.amount
        return Criterion("increase" if sign > 0 else "decrease", self.measure, amount)

    def at_level(self, level: float) -> "Criterion":
        return replace(self, amount=level / 100 if self.measure == "fraction" else level)

    def threshold(self, initial: float, sign: int) -> float:
        """The value at which a property that starts at `initial` and moves by `sign` has failed."""
        amount = self.toward(sign).amount
        if self.measure == "level":
            return amount
        return initial + sign * amount * (abs(initial) if self.measure == "fraction" else 1.0)
