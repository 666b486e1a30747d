"""The message catalogues: one folder of YAML files a language, under templates/messages/."""

from collections.abc import Iterator, Mapping
from functools import cache
from typing import Any

import yaml

from elastolife.resources import TEMPLATES

_FOLDER = TEMPLATES / "messages"
_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)


@cache
def languages() -> tuple[str, ...]:
    return tuple(sorted(folder.name for folder in _FOLDER.iterdir() if folder.is_dir()))


@cache
def catalogue(language: str) -> Mapping[str, str]:
    """Every message of a language by its dotted key."""
    messages: dict[str, str] = {}
    for path in sorted((_FOLDER / language).glob("*.yaml")):
        for key, text in _flatten(yaml.load(path.read_bytes(), _LOADER) or {}):
            if key in messages:
                raise ValueError(f"{path} repeats the message {key}")
            messages[key] = text
    return messages


def _flatten(tree: Mapping[str, Any], prefix: str = "") -> Iterator[tuple[str, str]]:
    for key, value in tree.items():
        if isinstance(value, Mapping):
            yield from _flatten(value, f"{prefix}{key}.")
        else:
            yield prefix + key, value
