"""Changes to a plan that a program makes: the plan as a plain tree, and back into its file."""

import posixpath
from collections.abc import Iterator
from copy import deepcopy
from dataclasses import dataclass
from typing import Any

import yaml

from elastolife.plan.bundle import Collector, Files, joined
from elastolife.plan.document import KeyPath, Node, parse
from elastolife.plan.extending import is_replaced_whole, read_chain
from elastolife.plan.methods import KINDS
from elastolife.problems import InputError, Place, Problem

Tree = dict[str, Any]
"""Mappings and lists of text, with every source of data spelled out as a mapping."""


@dataclass(frozen=True)
class EditablePlan:
    name: str
    document: Node
    """Merged with all that it extends."""
    own: Tree
    inherited: Tree

    @classmethod
    def read(cls, name: str, source: Files) -> "EditablePlan":
        """Only the YAML must be sound. Its keys and values are not checked."""
        files = Collector(source)
        problems: list[Problem] = []
        name = files.take(name, Place())
        document = read_chain(name, files, problems)
        if problems:
            raise InputError(problems)
        own = parse(files.files[name], name, []).plain()
        base = own.get("extends")
        inherited = (
            read_chain(files.take(base.strip(), Place(name)), files, []).plain()
            if isinstance(base, str)
            else {}
        )
        return cls(name, document, own, _spelled_out(inherited))

    def tree(self) -> Tree:
        """A copy to change."""
        return _spelled_out(self.document.plain())

    def file_at(self, written: str, *path: str | int) -> str:
        """The bundle's name for a file that the plan names at `path`."""
        return joined(written, self.document.place(*path).file)

    def relative(self, file: str) -> str:
        """How this plan names a file of the bundle."""
        return posixpath.relpath(f"/{file}", f"/{posixpath.dirname(self.name)}")

    def written(self, tree: Tree) -> bytes:
        """The plan's own file, such that it gives `tree`. It goes on extending what it extended."""
        first = {key: self.own[key] for key in ("format", "extends") if key in self.own}
        own = _difference(tree, self.inherited, ()) if self.inherited else tree
        return as_yaml(first | own)


def as_yaml(tree: Tree) -> bytes:
    tree = deepcopy(tree)
    for path in source_paths(tree):
        source = get(tree, path)
        if isinstance(source, dict) and [*source] == ["file"] and isinstance(source["file"], str):
            get(tree, path[:-1])[path[-1]] = source["file"]
    text: str = yaml.dump(tree, Dumper=_Dumper, allow_unicode=True, sort_keys=False, width=110)
    return text.encode("utf-8", "replace")


class _Dumper(yaml.SafeDumper):
    """A plan reads every value as text, so 23 needs no quotes."""

    yaml_implicit_resolvers = {  # noqa: RUF012
        first: [each for each in resolvers if each[0].endswith((":null", ":merge"))]
        for first, resolvers in yaml.SafeDumper.yaml_implicit_resolvers.items()
    }

    def ignore_aliases(self, data: Any) -> bool:
        return True


def get(tree: Any, path: KeyPath) -> Any:
    """None where there is nothing, or the tree has another shape."""
    for step in path:
        if isinstance(step, int):
            tree = tree[step] if isinstance(tree, list) and step < len(tree) else None
        else:
            tree = tree.get(step) if isinstance(tree, dict) else None
    return tree


def put(tree: Any, path: KeyPath, value: Any) -> None:
    """Makes what is missing on the way. None leaves a blank, which `pruned` removes."""
    step, *rest = path
    if isinstance(step, int):
        tree.extend([None] * (step + 1 - len(tree)))
    if not rest:
        tree[step] = value
        return
    shape = list if isinstance(rest[0], int) else dict
    if not isinstance(get(tree, (step,)), shape):
        tree[step] = shape()
    put(tree[step], tuple(rest), value)


def pruned(value: Any) -> Any:
    """Without what was left blank."""
    if isinstance(value, dict):
        return {key: kept for key, item in value.items() if (kept := pruned(item))}
    if isinstance(value, list):
        return [kept for item in value if (kept := pruned(item))]
    return value


def listed(value: Any) -> list[str]:
    """The texts of a key that takes one or a list."""
    return [each for each in (value if isinstance(value, list) else [value]) if isinstance(each, str)]


def properties_of(tree: Tree) -> dict[str, Tree]:
    written = tree.get("properties")
    items = written.items() if isinstance(written, dict) else ()
    return {name: each for name, each in items if isinstance(each, dict)}


def source_paths(tree: Tree) -> Iterator[KeyPath]:
    """Of each property's data, and of the service profile."""
    for name, each in properties_of(tree).items():
        yield from (("properties", name, kind) for kind in KINDS if each.get(kind) is not None)
    if get(tree, ("service", "profile")) is not None:
        yield "service", "profile"


def _spelled_out(tree: Tree) -> Tree:
    for path in source_paths(tree):
        if not isinstance(source := get(tree, path), dict):
            put(tree, path, {"file" if listed(source) else "rows": source})
    return tree


def _difference(tree: Tree, inherited: Tree, path: KeyPath) -> Tree:
    """What must be laid over `inherited` to give `tree`."""
    own: Tree = {key: None for key, old in inherited.items() if key not in tree and old is not None}
    for key, value in tree.items():
        old = inherited.get(key)
        if value == old:
            continue
        merges = isinstance(value, dict) and isinstance(old, dict) and not is_replaced_whole((*path, key))
        own[key] = _difference(value, inherited[key], (*path, key)) if merges else value
    return own
