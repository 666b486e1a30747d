"""One key in which a bidder's plan departs from the terms, with both values in words."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import Any

from elastolife.assessment.criterion_wording import brief_criterion
from elastolife.comparison.terms.figures import Figure
from elastolife.comparison.terms.joint_plan import JointPlan
from elastolife.comparison.terms.nodes import Path, typed
from elastolife.plan.document import Node
from elastolife.plan.resolved import Property
from elastolife.wording import Formatted, Text

_LONGEST_VALUE = 300
_DEFAULT_FORMATS = {
    "format": "id",
    "confidence": "pct",
    "percentile": "percentile",
    "thermal_index": "duration",
    "oven_error": "kelvin",
}


@dataclass(frozen=True)
class Departure:
    key: str
    """As in the plan, such as properties.elongation.criterion."""
    bidder: Text | None
    terms: Text | None = None
    applied: bool = False
    """Whether the bidder's value went into the figure on the terms."""
    property: str | None = None
    """Its name in the terms, if the key concerns one property only."""
    what_if: Mapping[Path, Any] = field(default_factory=dict, repr=False)
    """The change to the joint plan that takes an applied value out, or puts another one in."""
    otherwise: Figure | None = None
    """What that change gives. None if the data cannot be assessed then, or if `is_tried` is not set."""
    property_otherwise: Figure | None = None
    """The same for `property` alone. Another property may hide the change from the plan as a whole."""
    is_tried: bool = False
    is_part: bool = False
    """One of several exclusions or corrections, which are also listed together."""


def value_in_words(node: Node | None, value: Any = None, key: str = "") -> Text | None:
    """A value as it was typed, or else the default that stands for it."""
    if node is not None:
        text = typed(node)
        return text if len(text) <= _LONGEST_VALUE else f"{text[:_LONGEST_VALUE]}…"
    if isinstance(value, bool):
        return str(value).lower()
    is_printable = isinstance(value, str) or (value is not None and key in _DEFAULT_FORMATS)
    return Formatted(value, _DEFAULT_FORMATS.get(key, "")) if is_printable else None


def limit_in_words(joint: JointPlan, found: Property) -> Text | None:
    """Any of the bidder's studies will do to word a criterion."""
    study = next(iter(joint.own.workings.outcomes.values())).study
    unit = found.spec.unit or (found.known.unit if found.known else None)
    return brief_criterion(replace(study, subject=found, criterion=found.criterion, unit=unit))
