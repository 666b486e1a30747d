"""`elastolife analyze`."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from elastolife.cli.options import Json, Language, speaking

if TYPE_CHECKING:
    from elastolife.assessment.workings import Workings


def analyze(
    plan: Annotated[Path, typer.Argument(metavar="PLAN", help="The test plan.")],
    as_json: Json = False,
    language: Language = None,
    archive: Annotated[
        Path | None,
        typer.Option(metavar="FILE", help="Where to find a report that the plan names by number."),
    ] = None,
) -> None:
    """Show the result of a plan, with no PDF."""
    from elastolife.assessment.assessed import assess
    from elastolife.cli.paths import read_plan

    with speaking(language):
        inputs = read_plan(plan, archive)
        assessment = assess(inputs, language)
    if as_json:
        print(assessment.result.to_json())
    else:
        _show(assessment.workings, language or inputs.plan.spec.language)


def _show(workings: "Workings", language: str) -> None:
    from elastolife.cli.terminal import Terminal
    from elastolife.report.front import front
    from elastolife.report.provenance import how_read
    from elastolife.wording import Formatted, phrase

    terminal, first = Terminal(language), front(workings)
    terminal.line(workings.plan.title, style="bold")
    terminal.verdict(first.verdict, first.sentence)
    keys = ("front.property", "front.limit", "table.estimate", "table.lower", "front.shown", "front.verdict")
    rows = [
        [
            line.label,
            line.criterion,
            line.estimate,
            line.lower,
            line.shown,
            Formatted(line.verdict, "@verdict"),
        ]
        for line in first.lines
    ]
    if rows:
        terminal.table([phrase(key) for key in keys], rows)
    for table in first.tables:
        terminal.line(table.caption)
        terminal.grid(table)
    for label, text in first.figures[-1:]:
        terminal.labelled(label, text)
    terminal.line(*first.cautions)
    for label, text in first.grounds:
        terminal.labelled(label, text)
    if first.advice:
        terminal.labelled(phrase("front.advice"), first.advice)
    for outcome in workings.outcomes.values():
        terminal.line()
        terminal.labelled(outcome.label, outcome.method_in_words, style="bold")
        for each in outcome.findings:
            terminal.labelled(Formatted(each.severity, "@severity"), each.text)
        for label, text in how_read(outcome.data.table.reading):
            terminal.labelled(label, text, style="dim")
    if workings.inputs.profile:
        terminal.line()
        terminal.line(phrase("table.in_service"), style="bold")
        for label, text in how_read(workings.inputs.profile.reading):
            terminal.labelled(label, text, style="dim")


def register(app: typer.Typer) -> None:
    app.command()(analyze)
