"""The ageing curve of one qualified property, and the short test that would show a faster lot."""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from functools import cached_property
from typing import TYPE_CHECKING

from elastolife.assessment.methods import run
from elastolife.assessment.readings import aged, condensed
from elastolife.data.tables import Measurements
from elastolife.models.lot_check.reference import Reference
from elastolife.models.lot_check.short_test import ShortTest, proposed
from elastolife.models.paths.model import PathModel
from elastolife.wording import Formatted, Text, phrase

if TYPE_CHECKING:
    from elastolife.assessment.outcome import Outcome

FALSE_ALARMS = 0.04
"""The share of like lots that may be called faster, over all their properties and ageings.

It is set under the 5 % that the report states, since no real material follows its fitted curve exactly.
"""
OF_THE_KEY_PROPERTY = 0.03
"""The part of it that goes to the property with the shortest life. The others share the rest."""

_PATH_METHOD = "degradation_path"


@dataclass(frozen=True, eq=False)
class Baseline:
    outcome: "Outcome"
    reference: Reference

    @classmethod
    def of(cls, outcome: "Outcome") -> "Baseline | None":
        """None unless the property has readings over time that a degradation path can follow."""
        study, fit = outcome.study, outcome.fit
        if (
            not isinstance(study.table, Measurements)
            or not outcome.life
            or [*study.spec.stresses] != ["temperature"]
        ):
            return None
        if outcome.method != _PATH_METHOD:
            fit = run(_PATH_METHOD, replace(study.as_refit(), percentile=0.5))
        if (
            not isinstance(fit.model, PathModel)
            or not fit.slope_k
            or not fit.model.best.precision.gives_bounds
        ):
            return None
        rows = aged(condensed(study.table))
        reference = Reference(
            fit.model.best, rows.temperature_c, rows.time_h, rows.value, study.terms.oven_error_k
        )
        return cls(outcome, reference) if len(reference.ovens_c) > 1 else None

    @property
    def starts_at_zero(self) -> bool:
        return self.reference.start == 0 or self.outcome.study.subject.initial == 0

    @property
    def relative(self) -> bool:
        """Whether changes are shares of the unaged value. They are unless the limit is in points."""
        is_retained = self.outcome.study.table.scale == "retained"
        return not self.starts_at_zero and (is_retained or self.outcome.study.limit.measure != "points")

    def change(self, advance: float, *, relative: bool) -> float:
        """With its sign: a fraction of the unaged value, or in the property's unit."""
        return self.reference.sign * advance / (abs(self.reference.start) if relative else 1.0)

    @cached_property
    def proposal(self) -> ShortTest | None:
        return proposed(
            self.reference,
            relative=self.relative,
            has_unaged=not self.starts_at_zero,
            false_alarms=OF_THE_KEY_PROPERTY,
        )


def key_baseline(outcomes: Iterable["Outcome"]) -> Baseline | None:
    """Of the property with the shortest shown life among those that have an ageing curve."""
    with_life = [(each.shown_h or 0.0, each.life.estimate_h, each) for each in outcomes if each.life]
    baselines = (Baseline.of(each) for *_, each in sorted(with_life, key=lambda each: each[:2]))
    return next((each for each in baselines if each), None)


def change_in_words(change: float, *, relative: bool) -> Text:
    number = Formatted(100 * change, "f1") if relative else Formatted(change, "s3")
    return phrase(
        f"acceptance.{'fraction' if relative else 'points'}", sign="+" * (change > 0), number=number
    )
