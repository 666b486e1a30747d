"""Sets an equation as HTML, with raised exponents and stacked fractions, for the PDF and the web page.

A message writes it as plain text. Two spaces end one equation, and come before the words that explain them.
"""

import re

from markupsafe import Markup, escape

from elastolife.wording import Formatted, Text, Wording

_TERM = r"\([^()]+\)|[\w.,]*\w"
_RULES = (
    (re.compile(r"\^(−?[\d.]+)"), r"<sup>\1</sup>"),
    (re.compile(r"\b([TC])([012])\b"), r"\1<sub>\2</sub>"),
)
_FRACTION = re.compile(rf"(?<![\w.,])({_TERM}) / ({_TERM})")
_BREAK = re.compile(r"[;,]?  +")


def is_equation(value: object) -> bool:
    return isinstance(value, Formatted) and value.format == "equation"


def typeset_equation(text: Text, say: Wording) -> Markup:
    """A line breaks between equations, and never inside one."""
    parts = []
    for part in _BREAK.split(say.format_field(text)):
        html = _FRACTION.sub(_stacked, str(escape(part)))
        for pattern, replacement in _RULES:
            html = pattern.sub(replacement, html)
        parts.append(f'<span class="{"equation" if "=" in part else "explanation"}">{html}</span>')
    return Markup(" ".join(parts))


def _stacked(fraction: re.Match[str]) -> str:
    above, below = (term.removeprefix("(").removesuffix(")") for term in fraction.groups())
    return f'<span class="fraction"><span>{above}</span><span>{below}</span></span>'
