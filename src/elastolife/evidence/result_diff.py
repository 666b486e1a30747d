"""Whether a stated result agrees with a recomputed one."""

import math
from collections.abc import Container, Iterator, Sequence
from typing import Any

RELATIVE_TOLERANCE = 1e-4
"""Well under the three significant figures of a printed life, and well over what a library update moves."""
_NEAR_ZERO = 1e-6

_ABSENT = object()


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
