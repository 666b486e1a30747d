"""Each ranked vendor against each other: the ratio of their lives, and where their order flips."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cache, partial
from itertools import combinations

from elastolife.assessment.assured.life import with_oven_term
from elastolife.assessment.outcome import Outcome
from elastolife.comparison.vendors import Vendor
from elastolife.models import ratios
from elastolife.models.life import Bounded, LifeModel

LEAST_JOINT_CONFIDENCE = 0.95
_FINEST_CONFIDENCE = {"superposition": 0.995}
"""Beyond this a method's resamples are too few to place a bound."""


@dataclass(frozen=True)
class Match:
    a: Vendor
    b: Vendor
    ratio: ratios.Ratio
    crossover: ratios.Crossover | None

    @property
    def longer_above(self) -> Vendor | None:
        if self.crossover is None:
            return None
        return self.a if self.crossover.first_longer_above else self.b

    @property
    def outcome(self) -> str:
        if self.ratio.lower is None:
            return "untested"
        return "distinguishable" if self.ratio.excludes_one else "not_distinguishable"


def matches(ranked: Sequence[Vendor], joint_confidence: float) -> list[Match]:
    """In the order of the ranking: the first against the second, the first against the third, and so on."""
    pairs = list(combinations((each for each in ranked if each.estimate_h), 2))
    if not pairs:
        return []
    confidence = ratios.one_sided_confidence(joint_confidence, len(pairs))
    lives = {vendor: part_life(vendor, confidence) for vendor in ranked if vendor.estimate_h}
    estimates = {vendor: cache(vendor.estimate_at_h) for vendor in ranked}
    return [
        Match(
            a,
            b,
            ratios.ratio(lives[a], lives[b]),
            None
            if (near_c := flips_near_c(a, b)) is None
            else ratios.crossover(estimates[a], estimates[b], near_c),
        )
        for a, b in pairs
    ]


def flips_near_c(*vendors: Vendor) -> float | None:
    """The service temperature, if every life is known at other temperatures too."""
    outcomes = [outcome for vendor in vendors for outcome, _ in vendor.with_life]
    return outcomes[0].service.mean_c if all(each.fit.only_at_c is None for each in outcomes) else None


def part_life(vendor: Vendor, confidence: float) -> Bounded:
    """The shortest of the properties' lives, with each bound one-sided at `confidence`."""
    return ratios.shortest([partial(_bounded, *each) for each in vendor.with_life], confidence)


def _bounded(outcome: Outcome, model: LifeModel, confidence: float) -> Bounded:
    """Where the Arrhenius line is curved, the lower bound reaches down to what the cool ovens show.

    Under `rule: assured` both bounds allow for the ovens' own errors, which can pass for a better material.
    """

    def of(model: LifeModel) -> Bounded:
        asked = min(confidence, _FINEST_CONFIDENCE.get(outcome.method, 1.0))
        life = outcome.service.life(model, asked)
        life = life if asked == confidence else ratios.stretched(life, asked, confidence)
        is_assured = outcome.study.rule == "assured" and outcome.fit.only_at_c is None
        return with_oven_term(outcome.study, outcome.fit, life, confidence) if is_assured else life

    life, cool = of(model), outcome.cool_end
    if life.lower_h is None or cool.cap_h is None:
        return life
    cool_h = of(cool.model).lower_h if cool.model else None
    return replace(life, lower_h=min(life.lower_h, cool.cap_h, life.lower_h if cool_h is None else cool_h))
