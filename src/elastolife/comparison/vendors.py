"""One vendor's assessment under a name of its own, and the few figures that are compared."""

from collections import Counter
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cached_property

from elastolife.assessment.assessed import Assessed
from elastolife.assessment.outcome import Outcome
from elastolife.assessment.result import Assessment
from elastolife.assessment.study import Verdict
from elastolife.assessment.workings import Workings
from elastolife.comparison.terms.bids import Bid
from elastolife.models.life import LifeModel
from elastolife.plan.draft import is_draft
from elastolife.plan.known import fold_name
from elastolife.plan.quantities import YEAR_H
from elastolife.plan.schema import PlanSpec

_TELLING_APART: tuple[Callable[[PlanSpec], str | None], ...] = (
    lambda spec: spec.material.name,
    lambda spec: spec.material.lot,
    lambda spec: spec.report.number,
    lambda spec: spec.title,
)


@dataclass(frozen=True, eq=False)
class Vendor:
    name: str
    assessed: Assessed
    """Under the buyer's terms, if there are any."""
    bid: Bid | None = None
    limits_as_written: bool = False
    """In release 1.0.0 limits were alike only if written alike, and its comparisons must still verify."""

    @property
    def submitted(self) -> Assessed:
        """Under the vendor's own plan."""
        return self.bid.own if self.bid else self.assessed

    @property
    def is_draft(self) -> bool:
        return is_draft(self.submitted.plan.spec.report)

    @property
    def is_complete(self) -> bool:
        """Whether its data answer all that the terms ask."""
        return self.bid is None or self.bid.is_complete

    @property
    def verdict(self) -> Verdict | None:
        return self.bid.figure.verdict if self.bid else self.assessment.verdict

    @property
    def assessment(self) -> Assessment:
        return self.assessed.result

    @property
    def workings(self) -> Workings:
        return self.assessed.workings

    @property
    def spec(self) -> PlanSpec:
        return self.workings.plan.spec

    @cached_property
    def judged(self) -> dict[str, Outcome]:
        """The properties with a criterion, by a key that does not depend on how a plan spells the name."""
        judged: dict[str, Outcome] = {}
        for name, outcome in self.workings.outcomes.items():
            if not outcome.is_monitored:
                known = outcome.study.subject.known
                key = known.id if known else fold_name(name)
                judged[f"{key}:{name}" if key in judged else key] = outcome
        return judged

    @cached_property
    def with_life(self) -> list[tuple[Outcome, LifeModel]]:
        return [(each, each.fit.model) for each in self.judged.values() if each.life and each.fit.model]

    @property
    def shown_h(self) -> float | None:
        return self.assessment.shown_life_h if self.is_complete else None

    @property
    def has_bound_alone(self) -> bool:
        """Whether a property has a lower bound and no estimate, so that the part has no estimate either."""
        return any(each.fit.lower_h and not each.life for each in self.workings.in_service)

    @property
    def index_c(self) -> float | None:
        """The lowest thermal index that counts against a required one."""
        lowest = self.workings.lowest_index
        return lowest.index.shown_c if lowest and self.is_complete else None

    @property
    def estimate_h(self) -> float | None:
        if self.has_bound_alone:
            return None
        return min((each.life.estimate_h for each in self.judged.values() if each.life), default=None)

    @property
    def lower_h(self) -> float | None:
        bounded = (each for each in self.workings.in_service if each.life or each.fit.lower_h)
        return self._least([each.life.lower_h if each.life else each.fit.lower_h for each in bounded])

    @property
    def upper_h(self) -> float | None:
        return self._least([each.life.upper_h for each in self.judged.values() if each.life])

    @property
    def cost_per_year(self) -> float | None:
        price = self.spec.material.price
        return price.amount * YEAR_H / self.shown_h if price and self.shown_h else None

    def estimate_at_h(self, temperature_c: float) -> float:
        """The part lasts as long as its first property to reach a limit."""
        return min(model.estimate_h(temperature_c) for _, model in self.with_life)

    @property
    def obstacle(self) -> str | None:
        """Why there is no shown life to rank, if there is none."""
        limiting = self.workings.limiting
        if not self.is_complete:
            return "cannot_answer"
        if limiting is None:
            return (
                "index" if self.workings.indexed else "acceptance" if self.workings.accepted else "monitored"
            )
        if self.shown_h and (self.with_life or self.has_bound_alone):
            return None
        if limiting.method == "stability":
            return "stability" if self.shown_h else "not_stable"
        blocking = {each.code for each in limiting.findings if each.severity == "blocking"}
        if limiting.life is None:
            return "no_trend" if "no_trend" in blocking else "no_life"
        if not blocking and any(each.code == "no_assured_life" for each in limiting.findings):
            return "not_assured"
        return "blocked" if blocking else "no_bounds" if limiting.life.lower_h is None else "open_bound"

    @staticmethod
    def _least(bounds_h: Sequence[float | None]) -> float | None:
        known = [each for each in bounds_h if each is not None]
        return min(known) if known and len(known) == len(bounds_h) else None


def named(assessments: Sequence[Assessed]) -> list[Vendor]:
    """By vendor, or else by material. Namesakes are told apart by what differs, at last by position."""
    specs = [each.plan.spec for each in assessments]
    names = [_one_line(spec.material.vendor or spec.material.name) for spec in specs]
    for detail in _TELLING_APART:
        for shared in _shared(names):
            details = {index: detail(specs[index]) for index in shared}
            if len(set(details.values())) > 1:
                for index, text in details.items():
                    if text and _one_line(text).casefold() != names[index].casefold():
                        names[index] += f", {_one_line(text)}"
    while groups := _shared(names):
        for index in groups[0]:
            names[index] += f" ({index + 1})"
    return [Vendor(name, assessment) for name, assessment in zip(names, assessments, strict=True)]


def _one_line(text: str) -> str:
    return " ".join(text.split())


def _shared(names: Sequence[str]) -> list[list[int]]:
    folded = [name.casefold() for name in names]
    repeated = [name for name, count in Counter(folded).items() if count > 1]
    return [[index for index, each in enumerate(folded) if each == name] for name in repeated]
