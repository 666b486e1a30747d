"""The properties and polymers that specs/ knows by name."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache
from typing import Any

from elastolife.plan.document import parse
from elastolife.plan.quantities import plain
from elastolife.resources import SPECS


@dataclass(frozen=True)
class KnownProperty:
    id: str
    names: tuple[str, ...]
    """Its id and its other names, folded."""
    unit: str | None
    """Where only one is in use."""
    initial: float | None
    """Where every unaged specimen has the same value."""


def fold_name(name: str) -> str:
    """`name` without case, spaces or punctuation."""
    return re.sub(r"[\W_]+", "", plain(name).casefold())


def _read(name: str) -> Any:
    return parse((SPECS / name).read_bytes(), name, []).plain()


@cache
def known_properties() -> Mapping[str, KnownProperty]:
    return {
        id: KnownProperty(
            id,
            tuple(fold_name(name) for name in (id, *entry["names"])),
            entry.get("unit"),
            float(entry["initial"]) if "initial" in entry else None,
        )
        for id, entry in _read("properties.yaml").items()
    }


def known_property(name: str) -> KnownProperty | None:
    return next((known for known in known_properties().values() if fold_name(name) in known.names), None)


def identity(name: str) -> str:
    """The same for every spelling and language of a property's name."""
    known = known_property(name)
    return known.id if known else fold_name(name)


def storage_limit_years(polymer: str) -> tuple[int, int] | None:
    """The first storage period and its extension; for a blend such as NR/BR, the shortest."""
    groups = _read("storage.yaml")["groups"]
    limits = {
        name: (int(group["years"]), int(group["extension"])) for group in groups for name in group["polymers"]
    }
    parts = [part.strip().upper() for part in re.split(r"[/+]", polymer)]
    return min(limits[part] for part in parts) if all(part in limits for part in parts) else None
