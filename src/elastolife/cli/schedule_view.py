"""A proposed test on a terminal."""

from collections.abc import Sequence

from elastolife.cli.terminal import Terminal
from elastolife.report.schedule import exhibits
from elastolife.schedule import summary
from elastolife.schedule.proposal import Proposal
from elastolife.wording import Phrase, phrase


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
        terminal.grid(exhibits.ovens_table(proposal, layout))
        terminal.grid(exhibits.wrong_guesses_table(proposal, layout))
        terminal.grid(exhibits.rules_table(proposal, layout))
        for remark in exhibits.remarks(proposal, layout):
            terminal.line(remark)
    for line in written:
        terminal.line(line)
