"""The words that a plan may give for a model. They are the keys of the numerics' own tables."""

from collections.abc import Mapping
from pkgutil import resolve_name

_TABLES: Mapping[str, str] = {
    "curve": "elastolife.models.curves:CURVES",
    "path": "elastolife.models.paths.shapes:PATHS",
    "distribution": "elastolife.models.lifetimes.distributions:DISTRIBUTIONS",
    "stresses": "elastolife.models.lifetimes.laws:LAWS",
}


def choices_for(key: str) -> list[str]:
    """A table is imported only when a plan gives its key."""
    names: list[str] = list(resolve_name(_TABLES[key]))
    return names if key == "stresses" else list(dict.fromkeys(["auto", *names]))
