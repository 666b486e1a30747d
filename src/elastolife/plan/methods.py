"""The table of methods: which data each takes and which plan keys it reads.

An entry named `x` is computed by the module `elastolife.assessment.methods.x`.
"""

from collections.abc import Mapping
from dataclasses import dataclass


@dataclass(frozen=True)
class Method:
    takes: tuple[str, ...]
    """Kinds of data."""
    options: tuple[str, ...] = ()
    """The model keys of a property that the method reads."""
    models_scatter: bool = False
    """Whether it can give a percentile other than B50."""
    gives_life: bool = True


METHODS: Mapping[str, Method] = {
    "degradation_path": Method(("measurements",), ("path", "random_effect"), models_scatter=True),
    "arrhenius": Method(("threshold_times", "measurements"), ("curve", "assume")),
    "first_order": Method(("rates", "measurements"), ("assume",)),
    "power_law": Method(("measurements",)),
    "superposition": Method(("measurements",), ("shift",)),
    "life_distribution": Method(
        ("lifetimes", "measurements"), ("distribution", "bounds", "stresses"), models_scatter=True
    ),
    "stability": Method(("measurements",), ("assume",), gives_life=False),
}

MONITORING = "monitoring"
"""Stands in for a method where measurements have no criterion."""

KINDS = ("rates", "threshold_times", "lifetimes", "measurements")
OPTIONS = tuple(dict.fromkeys(option for method in METHODS.values() for option in method.options))


def methods_for(kind: str) -> list[str]:
    """The methods that take a kind of data, the default first."""
    return [name for name, method in METHODS.items() if kind in method.takes]
