"""`elastolife new`, `standards` and `schema`: what specs/ holds."""

from pathlib import Path
from typing import Annotated

import typer

from elastolife.cli.options import OwnLanguage, speaking


def new(
    folder: Annotated[Path, typer.Argument(metavar="DIR", help="The folder to make.")],
    starter: Annotated[
        str,
        typer.Option("--from", metavar="SPEC", help="iso-11346, astm-d2000, fender, o-ring or acceptance."),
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
    with speaking(language):
        _show_standards(language)


def schema() -> None:
    """Print the JSON Schema of a plan, for editors."""
    from elastolife.assessment.choices import choices_for
    from elastolife.plan.starters import json_schema

    print(json_schema(choices_for), end="")


def _show_standards(language: str) -> None:
    from elastolife.cli.terminal import Terminal
    from elastolife.plan.criterion import Criterion
    from elastolife.plan.standards import built_in_standards
    from elastolife.wording import Formatted, phrase

    terminal = Terminal(language)
    for id, standard in built_in_standards().items():
        terminal.line(f"{id}: {standard.name}", style="bold")
        for name, limit in standard.criteria.items():
            criterion = Criterion.of(limit.criterion)
            key = f"criterion.brief.{criterion.measure}.{criterion.direction}"
            brief = phrase(key, amount=criterion.amount, value=criterion.amount)
            label = phrase("cli.any_property") if name == "any" else Formatted(name, "@?property")
            text = phrase("cli.labelled", label=label, text=brief)
            terminal.line(phrase("cli.with_basis", text=text, basis=limit.basis))
        for rule in standard.rules:
            text = phrase(f"rules.rule.{rule.name}", value=rule.value)
            terminal.line(phrase("cli.with_basis", text=text, basis=rule.basis))
        terminal.line()
    terminal.line(phrase("cli.standards_note"))


def register(app: typer.Typer) -> None:
    for command in (new, standards, schema):
        app.command()(command)
