"""`elastolife schedule`."""

import os
from collections.abc import Callable
from datetime import date
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from elastolife.cli.options import Json, Language, output_option, speaking

if TYPE_CHECKING:
    from elastolife.plan.resolved import Plan
    from elastolife.schedule.layouts import OvenLayout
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
    from elastolife.assessment.choices import choices_for
    from elastolife.cli.paths import checked_plan
    from elastolife.plan.bundle import Folder
    from elastolife.plan.loading import read_plan
    from elastolife.schedule.demonstration import is_demonstration_plan

    with speaking(language):
        read = read_plan(checked_plan(plan).name, Folder(plan.parent), choices_for, before_test=True)
    language = language or read.spec.language
    folder = output or (None if as_json else plan.parent)
    with speaking(language):
        (_demonstration if is_demonstration_plan(read) else _ageing_study)(
            read, plan, folder, as_json, language
        )


def _ageing_study(plan: "Plan", path: Path, output: Path | None, as_json: bool, language: str) -> None:
    from elastolife.schedule.brief import brief_of
    from elastolife.schedule.proposal import propose
    from elastolife.schedule.result import as_json as json_of

    proposal = propose(brief_of(plan))

    def render() -> bytes:
        from elastolife.report.schedule.document import render_schedule

        return render_schedule(proposal, language, date.today())

    written = _write_files(plan, proposal.layout, render, path, output, language) if output else []
    if as_json:
        print(json_of(proposal))
    else:
        _show(proposal, written, language)


def _demonstration(plan: "Plan", path: Path, output: Path | None, as_json: bool, language: str) -> None:
    from elastolife.cli.terminal import Terminal
    from elastolife.report.schedule import demonstration as page
    from elastolife.schedule.demonstration import plan_demonstration

    test, terminal = plan_demonstration(plan), Terminal(language)
    render = partial(page.render_demonstration, test, language, date.today())
    written = _write_files(plan, test.layout, render, path, output, language) if output else []
    if as_json:
        print(test.as_json())
        return
    terminal.line(plan.title, style="bold")
    terminal.line(page.sentence(test), *page.remarks(test))
    terminal.grid(page.alternatives(test))
    for line in written:
        terminal.line(line)


def _write_files(
    plan: "Plan",
    layout: "OvenLayout | None",
    render: Callable[[], bytes],
    plan_path: Path,
    output: Path,
    language: str,
) -> "list[Phrase]":
    """The PDF, and each data sheet where the plan will look for it. Returns what became of each file."""
    from elastolife.cli.paths import check_unsigned, pdf_path
    from elastolife.saving import save
    from elastolife.schedule.blank_sheets import blank_sheets
    from elastolife.wording import phrase

    target = pdf_path(output, f"{plan_path.stem}-schedule.pdf")
    check_unsigned(target)
    sheets = blank_sheets(plan, layout, language) if layout else {}
    save(target, render())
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
