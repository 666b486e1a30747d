"""Reading and changing a plan's document by the path of a key. Every value keeps its file and line."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from elastolife.plan.bundle import joined
from elastolife.plan.document import Node

Path = tuple[str, ...]


def children(node: Node | None) -> dict[str, Node]:
    """The keys of a mapping that have a value."""
    if node is None or not isinstance(node.value, dict):
        return {}
    return {key: child for key, child in node.value.items() if child.value is not None}


def items(node: Node | None) -> list[Node]:
    return node.value if node and isinstance(node.value, list) else []


def one_or_several(node: Node | None) -> list[Node]:
    return [node] if node and isinstance(node.value, str) else items(node)


def at(node: Node | None, *path: str) -> Node | None:
    for key in path:
        node = children(node).get(key)
    return node


def made(value: Any, beside: Node) -> Node:
    """A node for plain values, which may hold nodes. It counts as written where `beside` is."""
    if isinstance(value, Node):
        return value
    if isinstance(value, Mapping):
        value = {key: made(item, beside) for key, item in value.items() if item is not None}
    elif isinstance(value, list):
        value = [made(item, beside) for item in value]
    return Node(value, beside.file, beside.line)


def changed(node: Node, changes: Mapping[Path, Any]) -> Node:
    """`node` with a new value at each path. None removes the key."""
    for (key, *rest), value in changes.items():
        inner = at(node, key)
        if rest and (inner or value is not None):
            value = changed(inner or made({}, node), {tuple(rest): value})
        kept = dict(node.value) if isinstance(node.value, dict) else {}
        node = made(kept | {key: value}, node)
    return node


def in_mapping_form(source: Node) -> Node:
    """A data source as `{file: ...}` or `{rows: ...}`, however briefly it was written."""
    if isinstance(source.value, dict):
        return source
    is_rows = any(isinstance(item.value, dict) for item in items(source))
    return made({"rows" if is_rows else "file": source}, source)


def moved(node: Node, folder: str) -> Node:
    """The same document, as if its files lay in `folder`."""
    value = node.value
    if isinstance(value, dict):
        value = {key: moved(child, folder) for key, child in value.items()}
    elif isinstance(value, list):
        value = [moved(child, folder) for child in value]
    return replace(node, value=value, file=joined(node.file, f"{folder}/"))


def typed(node: Node, *, inner: bool = False) -> str:
    """A value on one line, as it would be typed."""
    if isinstance(node.value, dict):
        text = ", ".join(f"{key}: {typed(child, inner=True)}" for key, child in children(node).items())
        return f"{{{text}}}" if inner else text
    if isinstance(node.value, list):
        text = ", ".join(typed(child, inner=True) for child in node.value)
        return f"[{text}]" if inner else text
    return " ".join((node.value or "").split())
