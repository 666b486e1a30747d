"""The templates of templates/web/ into HTML. Whatever is printed is put into words and stays text."""

from contextlib import suppress
from dataclasses import replace
from datetime import date, datetime
from functools import cache
from typing import Any

from jinja2 import Environment, FileSystemLoader, StrictUndefined, Undefined, pass_context
from markupsafe import Markup

from elastolife.problems import Problem
from elastolife.report.equations import is_equation, typeset_equation
from elastolife.resources import TEMPLATES
from elastolife.version import __version__
from elastolife.wording import Formatted, Phrase, Wording, phrase


def render(template: str, language: str, /, **values: Any) -> str:
    return _environment(language).get_template(template).render(values)


def for_service(text: Any) -> Any:
    """A message that cites a command or an option has a wording for the service, under its key and `_web`."""
    if not isinstance(text, Phrase):
        return text
    key = f"{text.key}_web" if Wording("en").knows(f"{text.key}_web") else text.key
    return replace(text, key=key, values={name: for_service(each) for name, each in text.values.items()})


def for_api(problem: Problem) -> Problem:
    said = for_service(Phrase(f"problem.{problem.code}", problem.values))
    return replace(problem, code=said.key.removeprefix("problem."), values=said.values)


def for_pages(problem: Problem, language: str) -> Problem:
    """Where the usual remedy is a key of a plan, the form has words of its own."""
    code = f"form.{problem.code}"
    return replace(problem, code=code) if Wording(language).knows(f"problem.{code}") else for_api(problem)


@cache
def _environment(language: str) -> Environment:
    say = Wording(language)

    @pass_context  # Without it, Jinja turns a constant into text before this function sees it.
    def finalize(_: Any, value: Any) -> Any:
        if is_equation(value):
            return typeset_equation(value, say)
        return value if isinstance(value, Markup | Undefined | int) else say.format_field(for_service(value))

    made = Environment(
        loader=FileSystemLoader(TEMPLATES / "web"),
        autoescape=True,
        finalize=finalize,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        auto_reload=False,
    )
    made.globals |= {"t": phrase, "language": language, "version": __version__}
    made.filters |= {
        "as": Formatted,
        "moment": lambda text: f"{datetime.fromisoformat(text).astimezone():%Y-%m-%d %H:%M}",
        "day": lambda text: Formatted(text and date.fromisoformat(text[:10]), "date"),
    }
    made.tests["iso_date"] = _is_iso_date
    return made


def _is_iso_date(text: str) -> bool:
    """A browser's field for dates would drop any other text."""
    with suppress(ValueError):
        return date.fromisoformat(text).isoformat() == text
    return False
