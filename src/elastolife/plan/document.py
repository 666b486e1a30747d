"""YAML text into plain containers of text, with the line that every value came from."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any

import yaml

from elastolife.plan.decoding import decode
from elastolife.plan.overrides import Override
from elastolife.problems import InputError, Place, Problem, refusal

KeyPath = tuple[str | int, ...]

MAX_BYTES = 2_000_000
MAX_DEPTH = 20
MAX_VALUES = 200_000
"""With every alias counted at its expanded size."""

_COLON = re.compile(r"\s*:")
_ODD_SPACES = str.maketrans({"\u00a0": " ", "\u202f": " ", "\u3000": "  ", "\u200b": None})
_FENCE_OR_BLANK = re.compile(r"^(```\w*)?[ \t]*$", re.MULTILINE)
_WIDE_COLON = re.compile(r"^([ \t-]*[a-z_]+)：", re.MULTILINE)
_CURLY_QUOTED = re.compile(r'^([ \t-]*[a-z_]+: +)“([^“”"\\\n]*)”(?= *$)', re.MULTILINE)
# Between double quotes YAML would take the \n of "data\new.csv" for a line break.
_QUOTED_PATH = re.compile(r'(?<=[ \[])"[^"\n]{1,300}\.(?i:csv|tsv|txt|xls[xm]?|ods|ya?ml|png|jpe?g)"')
_SEPARATOR = re.compile(r"\\\\|\\(?!u[0-9A-Fa-f]{4}|U[0-9A-Fa-f]{8}|x[0-9A-F]{2})")
_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)


@dataclass(frozen=True)
class Node:
    """A scalar as typed, a list or a mapping. None is a key with nothing after it."""

    value: "str | list[Node] | dict[str, Node] | None"
    file: str
    line: int
    size: int = 1
    depth: int = 0
    overrides: tuple[Override, ...] = ()
    """Of a whole plan: what it changes in those that it extends."""

    def plain(self) -> Any:
        """The value without its lines."""
        if isinstance(self.value, dict):
            return {key: node.plain() for key, node in self.value.items()}
        if isinstance(self.value, list):
            return [node.plain() for node in self.value]
        return self.value

    def place(self, *path: str | int) -> Place:
        """Where the value at `path` stands or, if it is absent, the nearest thing that holds it."""
        node, walked = self, []
        for step in path:
            if isinstance(node.value, dict) and step in node.value:
                node = node.value[str(step)]
                walked.append(f".{step}")
            elif isinstance(node.value, list) and isinstance(step, int) and step < len(node.value):
                node = node.value[step]
                walked.append(f"[{step + 1}]")
        return Place(node.file, node.line, "".join(walked).removeprefix(".") or None)


def parse(content: bytes, file: str, problems: list[Problem]) -> Node:
    """Read one YAML mapping. Repeated keys are added to `problems`; worse faults are raised."""
    if len(content) > MAX_BYTES:
        raise refusal("plan_too_large", Place(file), limit=MAX_BYTES // 1_000_000)
    text = _decode(content, file)
    try:
        documents = _Builder(file, text, yaml.parse(text, _LOADER), problems).documents()
    except yaml.YAMLError as error:
        raise _syntax_error(error, file, text) from None
    if len(documents) != 1 or not isinstance(documents[0].value, dict):
        raise refusal("not_a_plan", Place(file))
    return documents[0]


def _decode(content: bytes, file: str) -> str:
    """The text, with what Notepad, a Korean keyboard or a paste from the web leaves in it put right."""
    text = decode(content, file, unknown="plan_encoding").text.translate(_ODD_SPACES)
    text = _WIDE_COLON.sub(r"\1: ", _FENCE_OR_BLANK.sub("", text))
    text = _CURLY_QUOTED.sub(r'\1"\2"', text)
    text = _QUOTED_PATH.sub(lambda path: _SEPARATOR.sub("/", path[0]), text)
    if not re.search(r"^\t* +[^\s#]", text, re.MULTILINE):
        return re.sub(r"^\t+", lambda tabs: "  " * len(tabs[0]), text, flags=re.MULTILINE)
    return text


def _syntax_error(error: yaml.YAMLError, file: str, text: str) -> InputError:
    mark = getattr(error, "problem_mark", None)
    if mark and re.match(r" *\t", "".join(text.split("\n")[mark.line : mark.line + 1])):
        return refusal("tab_indent", Place(file, mark.line + 1))
    detail = getattr(error, "problem", None) or getattr(error, "reason", "")
    return refusal("yaml_syntax", Place(file, mark.line + 1 if mark else None), detail=detail)


@dataclass
class _Builder:
    file: str
    text: str
    events: Iterator[Any]
    problems: list[Problem]
    anchors: dict[str, Node] = field(default_factory=dict)
    values: int = 0

    def documents(self) -> list[Node]:
        return [self._node(event, 0) for event in self.events if isinstance(event, yaml.NodeEvent)]

    def _node(self, event: Any, depth: int) -> Node:
        line = event.start_mark.line + 1
        if isinstance(event, yaml.AliasEvent):
            if event.anchor not in self.anchors:
                raise refusal("unknown_alias", Place(self.file, line), value=event.anchor)
            node = self.anchors[event.anchor]
            self._count(node.size, depth + node.depth, line)
            return node
        self._count(1, depth, line)
        if isinstance(event, yaml.ScalarEvent):
            is_empty = not event.value.strip() or (not event.style and event.value in ("~", "null"))
            node = Node(None if is_empty else event.value, self.file, line)
        else:
            is_mapping = isinstance(event, yaml.MappingStartEvent)
            items = list(self._items(depth + 1, in_braces=is_mapping and event.flow_style))
            value = self._mapping(items) if is_mapping else items
            size, height = sum(item.size for item in items), max((item.depth for item in items), default=0)
            node = Node(value, self.file, line, size + 1, height + 1)
        if event.anchor:
            self.anchors[event.anchor] = node
        return node

    def _count(self, values: int, depth: int, line: int) -> None:
        self.values += values
        if depth > MAX_DEPTH:
            raise refusal("plan_too_deep", Place(self.file, line), limit=MAX_DEPTH)
        if self.values > MAX_VALUES:
            raise refusal("plan_too_many_values", Place(self.file, line), limit=MAX_VALUES)

    def _items(self, depth: int, *, in_braces: bool) -> Iterator[Node]:
        is_key = in_braces
        while not isinstance(event := next(self.events), yaml.CollectionEndEvent):
            # To YAML, {below: 1,074} is below: 1 and a key 074 with no colon.
            is_text = is_key and isinstance(event, yaml.ScalarEvent)
            if is_text and not _COLON.match(self.text, event.end_mark.index):
                raise refusal(
                    "key_without_colon", Place(self.file, event.start_mark.line + 1), value=event.value
                )
            yield self._node(event, depth)
            is_key = in_braces and not is_key

    def _mapping(self, items: list[Node]) -> dict[str, Node]:
        own: dict[str, Node] = {}
        inherited: dict[str, Node] = {}
        for key, node in zip(items[::2], items[1::2], strict=True):
            if not isinstance(key.value, str):
                raise refusal("key_not_text", Place(self.file, key.line))
            name = key.value.strip()
            if name == "<<":
                for base in reversed(node.value if isinstance(node.value, list) else [node]):
                    if not isinstance(base.value, dict):
                        raise refusal("wanted_mapping", Place(self.file, key.line, name))
                    inherited |= base.value
            elif name in own:
                values = {"key": name, "first": own[name].line}
                self.problems.append(Problem("repeated_key", Place(self.file, key.line), values))
            else:
                own[name] = Node(node.value, self.file, key.line, node.size, node.depth)
        return inherited | own
