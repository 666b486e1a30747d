"""`elastolife schedule`."""

import os
from datetime import date
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from elastolife.cli.options import Json, Language, output_option, speaking

if TYPE_CHECKING:
    from elastolife.schedule.proposal import Proposal
    from elastolife.wording import Phrase


def schedule(
    plan: Annotated[
        Path,
        typer.Argument(metavar="PLAN", help="A test plan with a schedule section. It needs no data yet."),
    ],
    output: Annotated[Path | None, output_option("beside the plan")] = None,
    as_json: Json = False,
    language: Language = None,
) -> None:
    """Plan a test, and write its schedule and blank data sheet.

    With --json, files are written only if -o is given too. A data sheet that exists is never changed.
    """
    from elastolife.cli.paths import checked_plan
    from elastolife.schedule.brief import read_brief_at
    from elastolife.schedule.proposal import propose
    from elastolife.schedule.result import as_json as json_of

    with speaking(language):
        proposal = propose(read_brief_at(checked_plan(plan)))
    language = language or proposal.brief.plan.spec.language
    with speaking(language):
        written = _write_files(proposal, plan, output, language) if output or not as_json else []
    if as_json:
        print(json_of(proposal))
    else:
        _show(proposal, written, language)


def _write_files(proposal: "Proposal", plan_path: Path, output: Path | None, language: str) -> "list[Phrase]":
    """The PDF, and each data sheet where the plan will look for it. Returns what became of each file."""
    from elastolife.cli.paths import check_unsigned, pdf_path
    from elastolife.report.schedule.document import render_schedule
    from elastolife.saving import save
    from elastolife.schedule.blank_sheets import blank_sheets
    from elastolife.wording import phrase

    plan, layout = proposal.brief.plan, proposal.layout
    target = pdf_path(output or plan_path.parent, f"{plan_path.stem}-schedule.pdf")
    check_unsigned(target)
    sheets = blank_sheets(plan, layout, language) if layout else {}
    save(target, render_schedule(proposal, language, date.today()))
    lines = [phrase("cli.wrote", path=str(target))]
    for name in dict.fromkeys(each.source.file for each in plan.properties.values() if layout):
        if name is None:
            continue
        path = plan_path.parent / name
        if name in sheets and not os.path.lexists(path):
            save(path, sheets[name])
            lines.append(phrase("schedule.sheet.wrote", path=str(path), plan=str(plan_path)))
        else:
            lines.append(phrase("schedule.sheet.kept", path=str(path)))
    return lines


def _show(proposal: "Proposal", written: "list[Phrase]", language: str) -> None:
    from elastolife.cli.terminal import Terminal
    from elastolife.report.schedule import exhibits
    from elastolife.schedule import summary
    from elastolife.wording import phrase

    terminal, layout = Terminal(language), proposal.layout
    terminal.line(proposal.brief.plan.title, style="bold")
    terminal.line(summary.sentence(proposal))
    if remedies := [*summary.remedies(proposal)]:
        terminal.line()
        terminal.line(phrase("schedule.heading.remedies"), style="bold")
    for remedy in remedies:
        terminal.line("-", remedy)
    if layout:
        terminal.grid(exhibits.ovens_table(proposal, layout))
        terminal.grid(exhibits.wrong_guesses_table(proposal, layout))
        terminal.grid(exhibits.rules_table(proposal, layout))
        for remark in exhibits.remarks(proposal, layout):
            terminal.line(remark)
    for line in written:
        terminal.line(line)


def register(app: typer.Typer) -> None:
    app.command()(schedule)
