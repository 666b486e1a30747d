"""A proposed test on disk."""

import os
from datetime import date
from pathlib import Path

from elastolife.cli.paths import check_unsigned, pdf_path
from elastolife.saving import save
from elastolife.schedule.blank_sheets import blank_sheets
from elastolife.schedule.proposal import Proposal
from elastolife.wording import Phrase, phrase


def write_files(proposal: Proposal, plan_path: Path, output: Path | None, language: str) -> list[Phrase]:
    """The PDF, and each data sheet where the plan will look for it. Returns what became of each file."""
    from elastolife.report.schedule.document import render_schedule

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
