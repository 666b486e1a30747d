"""What a plan changes or removes in the plan that it extends, so that a report can say so."""

from collections.abc import Iterator
from dataclasses import dataclass
from fnmatch import fnmatchcase
from typing import Any

_NOT_TERMS = ("extends", "language", "title")
_DESCRIPTIONS = (
    *("report.*", "material.*", "failure_analysis", "schedule"),
    *("test.data_from", "properties.*.label", "properties.*.unit"),
)
"""Keys that no figure depends on."""
_WORDED_TERMS = ("test.medium", "test.specimen", "test.sampling")
"""Terms of the test, unless the plan is an edition in another language and only translates them."""
_SILENT_TERMS = (
    *("format", "requirement.*", "thermal_index", "test.oven_error"),
    *("properties.*.percentile", "properties.*.assume"),
)
"""A contract that leaves these out has their defaults as its terms, so a plan that gives one overrides it."""
ONE_CHOICE = ("criterion", "assume", "stresses")
"""Keys of a property whose mapping is one choice, so that it is replaced whole and never merged."""
_LONGEST = 80


@dataclass(frozen=True)
class Override:
    base: str
    """The file that was extended."""
    key: str
    """Dotted, such as `requirement.life`."""
    was: str | None
    """As it was written; None where the base left the key to its default."""
    now: str | None
    """None where the key was removed."""
    is_term: bool
    """Whether a figure or the verdict can depend on it."""
    is_translation: bool
    """A description that changes along with the language."""


def overrides(base_name: str, base: Any, merged: Any) -> Iterator[Override]:
    """The differences between a base and the merged plan, both as plain containers of text."""
    is_translated = base.get("language", "en") != merged.get("language", "en")
    descriptions = (*_DESCRIPTIONS, *_WORDED_TERMS) if is_translated else _DESCRIPTIONS
    for key, was, now in _differences(base, merged, ()):
        is_term = was != now and not _matches(key, descriptions)
        yield Override(
            base_name, key, was and _short(was), now and _short(now), is_term, is_translated and not is_term
        )


def _differences(
    base: Any, merged: Any, path: tuple[str, ...]
) -> Iterator[tuple[str, str | None, str | None]]:
    key = ".".join(path)
    if base == merged or key in _NOT_TERMS:
        return
    if isinstance(base, str) and isinstance(merged, dict) and "file" in merged:
        base = {"file": base}
    if isinstance(base, dict) and isinstance(merged, str) and "file" in base:
        merged = {"file": merged}
    if base is None and isinstance(merged, dict) and len(path) == 1:
        base = {}
    is_whole = (len(path) == 3 and path[2] in ONE_CHOICE) or key in _DESCRIPTIONS
    if isinstance(base, dict) and isinstance(merged, dict) and not is_whole:
        for name in dict.fromkeys([*base, *merged]):
            yield from _differences(base.get(name), merged.get(name), (*path, name))
    elif base is not None or _matches(key, _SILENT_TERMS):
        yield key, _written(base), _written(merged)


def _matches(key: str, patterns: tuple[str, ...]) -> bool:
    return any(fnmatchcase(key, pattern) for pattern in patterns)


def _written(value: Any) -> str | None:
    """On one line, as YAML's flow style has it. The reason of an exclusion is no term, and is left out."""
    if isinstance(value, dict):
        return "{" + ", ".join(f"{k}: {_written(v)}" for k, v in value.items() if k != "reason") + "}"
    if isinstance(value, list):
        return "[" + ", ".join(f"{_written(each)}" for each in value) + "]"
    return value and " ".join(value.split())


def _short(text: str) -> str:
    return text if len(text) <= _LONGEST else f"{text[: _LONGEST - 1]}…"
