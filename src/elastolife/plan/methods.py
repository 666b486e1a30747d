"""The table of methods: which data each takes and which plan keys it reads.

An entry named `x` is computed by the module `elastolife.assessment.methods.x`.
"""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Literal


@dataclass(frozen=True)
class Planning:
    """What `schedule` needs to know of a method, to simulate it on readings."""

    model: Literal["one_fit", "oven_times", "failures"] = "one_fit"
    """One curve through all ovens, a line through one time an oven, or each specimen as a failure time."""
    curve: str | None = None
    """The path or curve that the method always fits; None if the plan chooses it."""
    least_run: float | None = None
    """How many lives an oven must run to count, if that is not the model's usual figure."""


@dataclass(frozen=True)
class Method:
    takes: tuple[str, ...]
    """Kinds of data."""
    options: tuple[str, ...] = ()
    """The model keys of a property that the method reads."""
    models_scatter: bool = False
    """Whether it can give a percentile other than B50."""
    gives_life: bool = True
    planning: Planning = Planning()


METHODS: Mapping[str, Method] = {
    "degradation_path": Method(("measurements",), ("path", "random_effect", "stresses"), models_scatter=True),
    "arrhenius": Method(
        ("threshold_times", "measurements"), ("curve", "assume"), planning=Planning("oven_times")
    ),
    "first_order": Method(
        ("rates", "measurements"), ("assume",), planning=Planning("oven_times", "first_order", least_run=0.5)
    ),
    "power_law": Method(("measurements",), planning=Planning(curve="power")),
    # A master curve gives no life unless the readings pass the limit.
    "superposition": Method(("measurements",), ("shift",), planning=Planning(curve="auto", least_run=1.2)),
    "life_distribution": Method(
        ("lifetimes", "measurements"),
        ("distribution", "bounds", "stresses", "assume"),
        models_scatter=True,
        planning=Planning("failures"),
    ),
    "stability": Method(("measurements",), ("assume",), gives_life=False),
    "acceptance": Method(("measurements",), gives_life=False),
}

ACCEPTANCE = "acceptance"
"""The one method that judges without speaking of service: it needs no service temperature."""

MONITORING = "monitoring"
"""Stands in for a method where measurements have no criterion."""

KINDS = ("rates", "threshold_times", "lifetimes", "measurements")
OPTIONS = tuple(dict.fromkeys(option for method in METHODS.values() for option in method.options))


def methods_for(kind: str) -> list[str]:
    """The methods that take a kind of data, the default first."""
    return [name for name, method in METHODS.items() if kind in method.takes]
