"""A proposed test on a terminal."""

from collections.abc import Sequence

from elastolife.assessment.scheduling import showing, summary
from elastolife.assessment.scheduling.proposing import Proposal
from elastolife.cli.terminal import Terminal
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
        terminal.grid(showing.ovens_table(proposal, layout))
        terminal.grid(showing.wrong_guesses_table(proposal, layout))
        terminal.grid(showing.rules_table(proposal, layout))
        for remark in showing.remarks(proposal, layout):
            terminal.line(remark)
    for line in written:
        terminal.line(line)
