"""Whether a stated result agrees with a recomputed one."""

import math
from collections.abc import Container, Iterator, Sequence
from dataclasses import dataclass
from typing import Any

RELATIVE_TOLERANCE = 1e-4
"""Well under the three significant figures of a printed life, and well over what a library update moves."""
_NEAR_ZERO = 1e-6

_ABSENT = object()
_NAMED_BY = {"findings": "code", "warnings": "code", "differences": "code", "cross_checks": "method"}
"""The lists to which a later version may add, and the key that names an item."""
_DESCRIBES_READING = {"sheet", "encoding", "columns", "rows_used", "rows_skipped", "missing_readings"}
"""Keys of a property's `data`. Were a file really read otherwise, the figures would show it."""
_MOST_DIFFERENCES = 200


@dataclass(frozen=True)
class Difference:
    field: str
    stated: Any
    now: Any


def as_known_then(stated: Any, recomputed: Any, known: Container[str]) -> tuple[Any, Any, list[str]]:
    """The two results with only what another version can be held to, and the messages that it lacks.

    Left out are the findings and cross-checks that it neither states nor `known` lists.
    """
    later: list[str] = []

    def cut(theirs: Any, ours: Any, key: str) -> tuple[Any, Any]:
        if isinstance(theirs, dict) and isinstance(ours, dict):
            dropped = _DESCRIBES_READING if key == "data" else set()
            theirs, ours = ({k: v for k, v in side.items() if k not in dropped} for side in (theirs, ours))
            for field in [field for field in theirs if field in ours]:
                inner = "" if key == "properties" else field
                theirs[field], ours[field] = cut(theirs[field], ours[field], inner)
        if (name := _NAMED_BY.get(key)) and isinstance(theirs, list) and isinstance(ours, list):
            stated_names = [each[name] for each in theirs]
            kept = [each for each in ours if each[name] in known or each[name] in stated_names]
            later.extend(each["message"] for each in ours if each not in kept and "message" in each)
            return sorted(theirs, key=lambda each: each[name]), sorted(kept, key=lambda each: each[name])
        return theirs, ours

    return *cut(stated, recomputed, ""), list(dict.fromkeys(later))


def differences_at(paths: Sequence[str], stated: Any, recomputed: Any) -> tuple[Difference, ...]:
    """Those of `paths` that lead to single values."""
    theirs, ours = dict(flattened(stated)), dict(flattened(recomputed))
    return tuple(
        Difference(path[:200], *(_printable(side.get(path)) for side in (theirs, ours)))
        for path in paths[:_MOST_DIFFERENCES]
        if path in theirs or path in ours
    )


def _printable(value: Any) -> Any:
    is_odd = isinstance(value, int | float) and not abs(value) < 1e300
    return str(value)[:100] if is_odd or isinstance(value, str) else value


def flattened(tree: Any, path: str = "") -> Iterator[tuple[str, Any]]:
    """Every single value, by its dotted path."""
    if isinstance(tree, dict | list):
        for key, value in _keyed(tree).items():
            yield from flattened(value, _joined(path, key))
    else:
        yield path, tree


def disagreements(stated: Any, recomputed: Any, skipped: Container[str], path: str = "") -> Iterator[str]:
    """The paths of the stated values that differ. A field that only the recomputed result has is new."""
    if isinstance(stated, dict) and isinstance(recomputed, dict):
        for key in stated:
            if key not in skipped or path == "properties":
                yield from disagreements(
                    stated[key], recomputed.get(key, _ABSENT), skipped, _joined(path, key)
                )
    elif isinstance(stated, list) and isinstance(recomputed, list) and len(stated) == len(recomputed):
        for index, pair in enumerate(zip(stated, recomputed, strict=True)):
            yield from disagreements(pair[0], pair[1], skipped, _joined(path, index))
    elif not _is_close(stated, recomputed):
        yield path


def disagreements_in(fields: Sequence[str], stated: Any, recomputed: Any) -> list[str]:
    """Where `fields`, such as properties.*.verdict, differ or are missing."""
    found = (path for field in fields for path in _follow(field.split("."), stated, recomputed, ""))
    return list(dict.fromkeys(found))


def _follow(steps: list[str], stated: Any, recomputed: Any, path: str) -> Iterator[str]:
    if not steps or not isinstance(recomputed, dict | list) or type(stated) is not type(recomputed):
        if not _is_close(stated, recomputed):
            yield path
        return
    theirs, ours = _keyed(stated), _keyed(recomputed)
    for key in {**ours, **theirs} if steps[0] == "*" else steps[:1]:
        yield from _follow(steps[1:], theirs.get(key, _ABSENT), ours.get(key, _ABSENT), _joined(path, key))


def _keyed(items: Any) -> dict[Any, Any]:
    return dict(enumerate(items) if isinstance(items, list) else items)


def _is_close(stated: Any, recomputed: Any) -> bool:
    if {type(stated), type(recomputed)} <= {int, float}:
        return math.isclose(stated, recomputed, rel_tol=RELATIVE_TOLERANCE, abs_tol=_NEAR_ZERO)
    return stated is not _ABSENT and type(stated) is type(recomputed) and stated == recomputed


def _joined(path: str, key: object) -> str:
    return f"{path}.{key}" if path else str(key)
