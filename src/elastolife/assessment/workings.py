"""All the properties of a plan worked out, and what follows for the plan as a whole."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property

from elastolife.assessment.as_received import as_received
from elastolife.assessment.exclusions import Exclusions, Restored, tried, with_warning
from elastolife.assessment.inputs import Inputs
from elastolife.assessment.lot_check.baseline import Baseline, key_baseline
from elastolife.assessment.lot_check.checks import Check
from elastolife.assessment.outcome import Outcome, work_out
from elastolife.assessment.study import Verdict
from elastolife.assessment.verdict import worst
from elastolife.plan.methods import ACCEPTANCE
from elastolife.plan.resolved import Plan
from elastolife.problems import InputError, Problem, collecting


@dataclass(frozen=True)
class Workings:
    inputs: Inputs
    outcomes: Mapping[str, Outcome]
    exclusions: Exclusions

    @classmethod
    def of(cls, inputs: Inputs) -> "Workings":
        problems: list[Problem] = []
        outcomes = {}
        for name in inputs.plan.properties:
            with collecting(problems):
                outcomes[name] = work_out(inputs, name)
        if problems:
            raise InputError(problems, inputs.plan.spec.language)
        exclusions = tried(inputs, outcomes)
        return cls(inputs, with_warning(outcomes, exclusions), exclusions)

    @property
    def plan(self) -> Plan:
        return self.inputs.plan

    @property
    def verdict(self) -> Verdict | None:
        return worst(outcome.verdict for outcome in self.outcomes.values())

    @property
    def in_service(self) -> list[Outcome]:
        """The properties that have a say in the shown life."""
        return [outcome for name, outcome in self.outcomes.items() if self.plan.speaks_of_service(name)]

    @property
    def indexed(self) -> list[Outcome]:
        """The properties that are held against a required thermal index."""
        return [outcome for outcome in self.outcomes.values() if outcome.index.required_c is not None]

    @property
    def lowest_index(self) -> Outcome | None:
        """Among those, the one with the lowest index that can be counted, or with none."""
        return min(
            self.indexed,
            key=lambda each: (each.index.shown_c is not None, each.index.shown_c or 0),
            default=None,
        )

    @property
    def accepted(self) -> list[Outcome]:
        """The properties of an acceptance test."""
        return [outcome for outcome in self.outcomes.values() if outcome.method == ACCEPTANCE]

    @property
    def lot_checks(self) -> list[Check]:
        return [check for outcome in self.outcomes.values() for check in outcome.lot_checks]

    @cached_property
    def as_received(self) -> Restored | None:
        """The result without the plan's corrections of cells. None if there is none."""
        return as_received(self.inputs, self.outcomes) if self.plan.spec.corrections else None

    @cached_property
    def baseline(self) -> Baseline | None:
        """The ageing curve that later lots would be held against."""
        return key_baseline(self.in_service or self.indexed)

    @property
    def qualifies(self) -> bool:
        """Whether it shows something that a later lot could be asked to match."""
        return self.verdict == "pass" or (
            self.verdict is None and bool(self.limiting and self.limiting.shown_h)
        )

    @property
    def governing(self) -> Outcome | None:
        """The property with the shortest estimated life."""
        lives = [(outcome.life.estimate_h, outcome) for outcome in self.outcomes.values() if outcome.life]
        return min(lives, key=lambda each: each[0])[1] if lives else None

    @property
    def limiting(self) -> Outcome | None:
        """The property with the shortest shown life, or with none."""
        return min(
            self.in_service,
            key=lambda each: (each.shown_h or 0, each.life.estimate_h if each.life else 0),
            default=None,
        )
