"""What each exclusion of a plan does to the result: the verdict and shown life with its rows put back."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace

import numpy as np

from elastolife.assessment.findings import finding, gravest_first
from elastolife.assessment.inputs import Inputs, with_exclusions
from elastolife.assessment.outcome import Outcome, work_out
from elastolife.assessment.study import Verdict
from elastolife.assessment.verdict import worst
from elastolife.plan.property_schema import ExclusionSpec
from elastolife.problems import InputError

MOST_TRIED = 6
"""Each try is a fresh fit. A property with more reasons than this has them put back only all together."""


@dataclass(frozen=True)
class Restored:
    """The whole plan's result with some excluded rows put back."""

    verdict: Verdict | None
    shown_h: float | None


@dataclass(frozen=True)
class Exclusion:
    """The entries of one property's `exclude` that give the same reason, and so are one decision."""

    name: str
    """Of the property."""
    specs: Sequence[ExclusionSpec]
    rows: int
    restored: Restored | None
    """None where there are too many to try each alone."""

    @property
    def reason(self) -> str:
        return self.specs[0].reason


@dataclass(frozen=True)
class Exclusions:
    each: Sequence[Exclusion] = ()
    all_restored: Restored | None = None
    """None if nothing is excluded."""


def tried(inputs: Inputs, outcomes: Mapping[str, Outcome]) -> Exclusions:
    excluding = [name for name, subject in inputs.plan.properties.items() if subject.spec.exclude]
    whole = {name: _outcome(inputs, name, ()) for name in excluding}
    each = [found for name in excluding for found in _by_reason(inputs, outcomes, name, whole[name])]
    return Exclusions(each, whole_result(inputs, {**outcomes, **whole}) if each else None)


def with_warning(outcomes: Mapping[str, Outcome], exclusions: Exclusions) -> Mapping[str, Outcome]:
    """Where the verdict hangs on the exclusions, each property that has some is warned of it."""
    restored = exclusions.all_restored
    if restored is None or restored.verdict == worst(each.verdict for each in outcomes.values()):
        return outcomes
    warning = finding("exclusion_decides", "warning", verdict=restored.verdict)
    return {
        name: replace(each, findings=gravest_first([*each.findings, warning]))
        if each.study.spec.exclude
        else each
        for name, each in outcomes.items()
    }


def _by_reason(
    inputs: Inputs, outcomes: Mapping[str, Outcome], name: str, whole: Outcome | None
) -> Iterator[Exclusion]:
    specs = inputs.plan.properties[name].spec.exclude
    reasons = list(dict.fromkeys(spec.reason for spec in specs))
    for reason in reasons:
        own = [index for index, spec in enumerate(specs) if spec.reason == reason]
        restored = None
        if len(reasons) <= MOST_TRIED:
            others = tuple(spec for spec in specs if spec.reason != reason)
            restored = whole_result(
                inputs, {**outcomes, name: _outcome(inputs, name, others) if others else whole}
            )
        rows = int(np.isin(inputs.data[name].exclusion, own).sum())
        yield Exclusion(name, [specs[index] for index in own], rows, restored)


def _outcome(inputs: Inputs, name: str, exclude: tuple[ExclusionSpec, ...]) -> Outcome | None:
    """None if the rows that are put back make the property one that is refused."""
    subject = inputs.plan.properties[name]
    subject = replace(
        subject, spec=subject.spec.model_copy(update={"exclude": exclude, "cross_checks": False})
    )
    plan = replace(inputs.plan, properties={**inputs.plan.properties, name: subject})
    try:
        data = with_exclusions(subject, inputs.data[name].table)
        return work_out(replace(inputs, plan=plan, data={**inputs.data, name: data}), name)
    except InputError:
        return None


def whole_result(inputs: Inputs, outcomes: Mapping[str, Outcome | None]) -> Restored:
    requirement = inputs.plan.spec.requirement
    unknown: Verdict | None = "inconclusive" if requirement.life or requirement.min_thermal_index else None
    judged = [each for each in outcomes.values() if each is None or not each.is_monitored]
    in_service = [each for name, each in outcomes.items() if inputs.plan.speaks_of_service(name)]
    shown_h = min(((each.shown_h or 0.0) if each else 0.0 for each in in_service), default=0.0)
    return Restored(worst(each.verdict if each else unknown for each in judged), shown_h or None)
