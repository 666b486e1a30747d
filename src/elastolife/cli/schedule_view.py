"""A proposed test on disk and on a terminal."""

import os
from collections.abc import Sequence
from datetime import date
from pathlib import Path

from elastolife.assessment.exhibits import Grid
from elastolife.assessment.scheduling import showing, summary
from elastolife.assessment.scheduling.proposing import Proposal
from elastolife.assessment.scheduling.sheets import blank_sheets
from elastolife.cli.terminal import Terminal
from elastolife.saving import save
from elastolife.wording import Formatted, Phrase, phrase


def write_files(proposal: Proposal, plan_path: Path, output: Path | None, language: str) -> list[Phrase]:
    """The PDF, and each data sheet where the plan will look for it. Returns what became of each file."""
    from elastolife.report.schedule import render_schedule

    plan, layout = proposal.brief.plan, proposal.layout
    target = output or plan_path.parent
    if target.suffix.lower() != ".pdf" or target.is_dir():
        target /= f"{plan_path.stem}-schedule.pdf"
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


def show_schedule(proposal: Proposal, written: Sequence[Phrase], language: str) -> None:
    terminal, layout = Terminal(language), proposal.layout
    terminal.line(proposal.brief.plan.title, style="bold")
    terminal.line(summary.sentence(proposal))
    if remedies := [*summary.remedies(proposal)]:
        terminal.line()
        terminal.line(phrase("schedule.heading.remedies"), style="bold")
    for remedy in remedies:
        terminal.line("-", remedy)
    if layout:
        _table(terminal, showing.ovens_table(proposal, layout))
        _table(terminal, showing.wrong_guesses_table(proposal, layout))
        _table(terminal, showing.rules_table(proposal, layout))
        for remark in showing.remarks(proposal, layout):
            terminal.line(remark)
    for line in written:
        terminal.line(line)


def _table(terminal: Terminal, grid: Grid | None) -> None:
    if grid:
        formats = [column.format or "" for column in grid.columns]
        terminal.table(
            [column.header for column in grid.columns], ([*map(Formatted, row, formats)] for row in grid.rows)
        )
