"""`elastolife new`, `standards` and `schema`: what specs/ holds."""

from pathlib import Path
from typing import Annotated

import typer

from elastolife.cli.options import OwnLanguage, speaking


def new(
    folder: Annotated[Path, typer.Argument(metavar="DIR", help="The folder to make.")],
    starter: Annotated[
        str, typer.Option("--from", metavar="SPEC", help="iso-11346, astm-d2000, fender or o-ring.")
    ] = "iso-11346",
    language: OwnLanguage = "en",
) -> None:
    """Start a plan, with a blank data sheet."""
    from elastolife.assessment.choices import choices_for
    from elastolife.cli.terminal import Terminal
    from elastolife.plan.starters import start
    from elastolife.wording import phrase

    with speaking(language):
        plan, sheet = start(folder, starter, language, choices_for)
    Terminal(language).line(phrase("cli.started", plan=str(plan), sheet=str(sheet)))


def standards(language: OwnLanguage = "en") -> None:
    """List the standards, with their criteria and design rules."""
    from elastolife.cli.standards_view import show_standards

    with speaking(language):
        show_standards(language)


def schema() -> None:
    """Print the JSON Schema of a plan, for editors."""
    from elastolife.assessment.choices import choices_for
    from elastolife.plan.starters import json_schema

    print(json_schema(choices_for), end="")


def register(app: typer.Typer) -> None:
    for command in (new, standards, schema):
        app.command()(command)
