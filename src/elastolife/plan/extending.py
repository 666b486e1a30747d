"""`extends`: a plan laid over the plan it builds on."""

from dataclasses import replace

from elastolife.plan.bundle import Collector
from elastolife.plan.document import KeyPath, Node, parse
from elastolife.plan.methods import KINDS
from elastolife.plan.overrides import ONE_CHOICE, overrides
from elastolife.problems import Problem, refusal

MAX_CHAIN = 10

_ALTERNATIVES = {
    ("service", 1): ("temperature", "profile"),
    ("properties", 2): KINDS,
    ("properties", 3): ("file", "rows"),
}
"""By section and depth: giving one of these keys drops the others that were inherited."""


def read_chain(name: str, files: Collector, problems: list[Problem], chain: tuple[str, ...] = ()) -> Node:
    """The plan `name`, merged with all that it extends."""
    plan = parse(files.files[name], name, problems)
    written = plan.plain().get("extends")
    if not isinstance(written, str):
        return plan
    place = plan.place("extends")
    base = files.take(written.strip(), place)
    chain = (*chain, name)
    if base in chain:
        raise refusal("extends_loop", place, chain=" → ".join([*chain, base]))
    if len(chain) >= MAX_CHAIN:
        raise refusal("extends_too_long", place, limit=MAX_CHAIN)
    under = read_chain(base, files, problems, chain)
    merged = _merged(under, plan, ())
    return replace(merged, overrides=(*under.overrides, *overrides(base, under.plain(), merged.plain())))


def is_replaced_whole(path: KeyPath) -> bool:
    """Whether the mapping at `path` takes the place of the inherited one, and is not merged with it."""
    is_one_choice = len(path) == 3 and path[0] == "properties" and path[2] in ONE_CHOICE
    return is_one_choice or (len(path) == 2 and path[0] == "failure_analysis")


def _merged(base: Node, over: Node, path: KeyPath) -> Node:
    if path and path[-1] in (*KINDS, "profile") and isinstance(base.value, str):
        base = replace(base, value={"file": base})
    if is_replaced_whole(path) or not isinstance(base.value, dict) or not isinstance(over.value, dict):
        return over
    rivals = _ALTERNATIVES.get((str(path[0]), len(path)), ()) if path else ()
    dropped = set(rivals) - set(over.value) if set(rivals) & set(over.value) else set()
    value = {key: node for key, node in base.value.items() if key not in dropped}
    for key, node in over.value.items():
        if key in value and node.value is None:
            del value[key]
        else:
            value[key] = _merged(value[key], node, (*path, key)) if key in value else node
    return replace(over, value=value)
