"""Templates into HTML, in Jinja's sandbox. Whatever is printed is put into words and stays text."""

import html
import re
from collections.abc import Iterable, Iterator, Mapping
from typing import Any

from jinja2 import ChoiceLoader, DictLoader, FileSystemLoader, PrefixLoader, StrictUndefined, Undefined
from jinja2.sandbox import ImmutableSandboxedEnvironment
from markupsafe import Markup, escape

from elastolife.plan.document import KeyPath, Node
from elastolife.problems import InputError, Place, Problem
from elastolife.report.equations import is_equation, typeset_equation
from elastolife.report.fonts import missing_characters, needs_the_extra
from elastolife.resources import TEMPLATES
from elastolife.version import __version__
from elastolife.wording import Formatted, Phrase, Wording

_KOREAN_WORD = re.compile(r"(?<![^ \n])(?=[^ \n]*[가-힣])[^ \n]{2,18}(?![^ \n])")


def environment(
    say: Wording, folder: str = "report", own: Mapping[str, str] | None = None
) -> ImmutableSandboxedEnvironment:
    """Looks in a laboratory's `own` templates, then in templates/<folder>, then in templates/report.

    `built-in/<name>` is always ours, so that a replacement can extend what it replaces.
    """

    def finalize(value: Any) -> Any:
        if isinstance(value, Markup | Undefined):
            return value
        if is_equation(value):
            return typeset_equation(value, say)
        # WeasyPrint ignores word-break: keep-all, and would break a Korean word anywhere.
        return Markup(_KOREAN_WORD.sub(r"<nobr>\g<0></nobr>", str(escape(say.format_field(value)))))

    ours = FileSystemLoader([TEMPLATES / folder, TEMPLATES / "report"])
    made = ImmutableSandboxedEnvironment(
        loader=ChoiceLoader([DictLoader(own or {}), ours, PrefixLoader({"built-in": ours})]),
        autoescape=True,
        finalize=finalize,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    made.globals |= {
        "t": lambda key, **values: Phrase(key, values),
        "language": say.language,
        "version": __version__,
    }
    made.filters |= {"as": Formatted, "plain": lambda value: escape(say.format_field(value))}
    return made


def check_characters(texts: Iterable[str], language: str, plan: Node | None = None) -> None:
    """Refuse text that the fonts cannot draw, quoting the words around it and naming its line in `plan`."""
    text = html.unescape(re.sub(r"<[^>]*>", "\n", re.sub(r"</?nobr>", "", "\n".join(texts))))
    problems = []
    for char in missing_characters(text)[:10]:
        context = re.search(f".{{0,25}}{re.escape(char)}.{{0,25}}", text)
        values = {
            "char": char,
            "code": f"U+{ord(char):04X}",
            "value": context[0].strip() if context else char,
        }
        place = next((plan.place(*path) for path in _paths_to(char, plan)), None) if plan else None
        problems.append(
            Problem("needs_cjk_font" if needs_the_extra(char) else "missing_glyph", place or Place(), values)
        )
    if problems:
        raise InputError(problems, language)


def _paths_to(char: str, node: Node, path: KeyPath = ()) -> Iterator[KeyPath]:
    if char in (node.value if isinstance(node.value, str) else "") or (path and char in str(path[-1])):
        yield path
    elif isinstance(node.value, dict | list):
        for key, child in node.value.items() if isinstance(node.value, dict) else enumerate(node.value):
            yield from _paths_to(char, child, (*path, key))
