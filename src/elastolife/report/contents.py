"""The contents list of a long report, made from the headings that its HTML really has."""

import re

from markupsafe import escape

from elastolife.wording import Wording

LONG_FROM = 17
"""Figures and tables. A report with as many has about eight pages."""
_EMPTY_LIST = '<nav class="contents"></nav>'
_HEADING = re.compile(r'<h2 id="([\w-]+)">(.*?)(?: <span class="badge.*?)?</h2>', re.DOTALL)


def with_contents(html: str, say: Wording, *, exhibits: int) -> str:
    if exhibits < LONG_FROM:
        return html.replace(_EMPTY_LIST, "")
    links = [f'<a href="#{anchor}">{title}</a>' for anchor, title in _HEADING.findall(html)]
    half = (len(links) + 1) // 2
    columns = "".join(f"<div>{''.join(each)}</div>" for each in (links[:half], links[half:]))
    heading = f"<h3>{escape(say('heading.contents'))}</h3>"
    return html.replace(_EMPTY_LIST, f'{heading}<nav class="contents pair">{columns}</nav>')
