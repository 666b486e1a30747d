"""The assured life with all that is needed to explain it."""

from dataclasses import dataclass
from typing import Any, Literal

Limit = Literal["lower_bound", "oven_term", "anchor", "survived", "real_time"]
"""The shown life under `rule: lower_bound`; the lower bound with the oven term; the anchor, carried to
service; a time survived at or above the service temperature, which needs no slope; or the most that a study
at the service temperature may be carried past its last reading."""

Obstacle = Literal["blocked", "two_ovens", "no_bounds", "no_anchor", "seen_past"]
"""A finding blocks; too few ovens for a slope; the fit has no lower bound; no oven gives a time to carry;
an oven no hotter than service was past the limit sooner than the others predict."""


@dataclass(frozen=True)
class Anchor:
    """A time that the test has really seen."""

    oven_c: float
    time_h: float
    kind: Literal["bound", "survived"]
    """The lower bound in an oven that reached the limit, or a time for which an oven stayed inside it."""


@dataclass(frozen=True, kw_only=True)
class AssuredLife:
    life_h: float | None = None
    decided_by: Limit | None = None
    obstacle: Obstacle | None = None
    """Why there is no life, if there is none."""

    lower_bound_h: float | None = None
    """The first of the three limits. None where the curve does not fit, or the acceleration is assumed."""
    with_oven_term_h: float | None = None
    """The second: the lower bound in service, widened by the oven term."""
    carried_h: float | None = None
    """The third: the anchor, carried to service."""
    most_h: float | None = None
    """The upper bound with the oven term. The verdict is a fail when it is short of the required life."""

    anchor: Anchor | None = None
    fitted_kj_mol: float | None = None
    """None where the acceleration is assumed."""
    credited_kj_mol: float | None = None
    """What counts below `margin_below_c`. An assumed energy counts whole; a Q10 has none."""
    break_even_kj_mol: float | None = None
    """The least credited energy at which the anchor still gives the required life. It may be 0, or above
    the fitted energy. None if no energy would do, or if another limit is what falls short."""
    margin_below_c: float | None = None
    """The anchor's oven or, after a better test, lower. None where no part of service lies below it."""
    earned_by: Literal["cooler_oven", "straight_line"] | None = None
    """What lets the whole fitted energy count below the anchor's oven, if anything does."""
    faster_oven_c: float | None = None
    """A cool oven that ages too fast for the time of a hotter one to be carried past it."""
    longest_test_h: float | None = None
    """The longest that any oven in use ran. Rates do not tell."""

    def as_fields(self) -> dict[str, Any]:
        """The fields of a property's result."""
        anchor = self.anchor
        basis = {
            "decided_by": self.decided_by,
            "anchor_kind": anchor.kind if anchor else None,
            "anchor_c": anchor.oven_c if anchor else None,
            "anchor_h": anchor.time_h if anchor else None,
            "margin_below_c": self.margin_below_c,
            "earned_by": self.earned_by,
            "longest_test_h": self.longest_test_h,
        }
        return {
            "assured_life_h": self.life_h,
            "credited_energy_kj_mol": self.credited_kj_mol,
            "break_even_energy_kj_mol": self.break_even_kj_mol,
            "assured_basis": basis if self.life_h else None,
        }
