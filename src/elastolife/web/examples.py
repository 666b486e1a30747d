"""The examples that ship with the package, for opening with one click."""

from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Any

import yaml

from elastolife.plan.methods import KINDS
from elastolife.problems import refusal
from elastolife.resources import EXAMPLES
from elastolife.web.uploads import Submission, is_yaml
from elastolife.wording import languages

_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)


@dataclass(frozen=True)
class Example:
    id: str
    title: str
    is_simulated: bool
    plans: tuple[Path, ...]
    """Its own file, then those that it extends."""


@cache
def examples(language: str) -> list[Example]:
    """Those that can be reported, each in its edition in `language` where it has one."""
    found = []
    for path in sorted(EXAMPLES.glob("*/*.yaml")):
        if path.stem.rpartition("-")[2] in languages():
            continue
        edition = path.with_stem(f"{path.stem}-{language}")
        chain = _chain(edition if edition.is_file() else path)
        if _can_be_reported(_chain(path)):
            title = next(plan["title"] for plan in chain.values() if "title" in plan)
            is_simulated = any(plan.get("test", {}).get("simulated") == "true" for plan in chain.values())
            found.append(Example(f"{path.parent.name}/{path.stem}", title, is_simulated, tuple(chain)))
    return found


def opened(id: str, language: str) -> Submission:
    example = next((each for each in examples(language) if each.id == id), None)
    if example is None:
        raise refusal("no_such_page")
    written = "".join(path.read_text("utf-8") for path in example.plans)
    beside = [path for path in example.plans[0].parent.iterdir() if not is_yaml(path.name)]
    paths = [*example.plans, *(path for path in sorted(beside) if path.is_file() and path.name in written)]
    return Submission(example.plans[0].name, {path.name: path.read_bytes() for path in paths})


def _chain(path: Path) -> dict[Path, Any]:
    plan = yaml.load(path.read_bytes(), _LOADER)
    return {path: plan} | (_chain(path.parent / plan["extends"]) if "extends" in plan else {})


def _can_be_reported(chain: dict[Path, Any]) -> bool:
    """A contract is only a base for other plans, and the plan of a test yet to be run has no data."""
    path, own = next(iter(chain.items()))
    properties = [each for plan in chain.values() for each in plan.get("properties", {}).values() if each]
    files = [each[kind] for each in properties for kind in KINDS if isinstance(each.get(kind), str)]
    # Running `schedule` on such a plan leaves a blank sheet beside it.
    has_data = all("schedule" not in own and (path.parent / file).is_file() for file in files)
    return "title" in own and path.stem != "contract" and has_data
