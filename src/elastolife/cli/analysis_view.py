"""An assessment on a terminal."""

from elastolife.assessment.workings import Workings
from elastolife.cli.terminal import Terminal
from elastolife.report.front import front
from elastolife.report.provenance import how_read
from elastolife.wording import Formatted, phrase


def show_analysis(workings: Workings, language: str) -> None:
    terminal, first = Terminal(language), front(workings)
    terminal.line(workings.plan.title, style="bold")
    terminal.verdict(first.verdict, first.sentence)
    keys = ("front.property", "front.limit", "table.estimate", "table.lower", "front.shown", "front.verdict")
    terminal.table(
        [phrase(key) for key in keys],
        [
            [
                line.label,
                line.criterion,
                line.estimate,
                line.lower,
                line.shown,
                Formatted(line.verdict, "@verdict"),
            ]
            for line in first.lines
        ],
    )
    for label, text in first.figures[-1:]:
        terminal.labelled(label, text)
    terminal.line(*first.cautions)
    if first.advice:
        terminal.labelled(phrase("front.advice"), first.advice)
    for outcome in workings.outcomes.values():
        terminal.line()
        terminal.labelled(outcome.label, Formatted(outcome.method, "@method"), style="bold")
        for each in outcome.findings:
            terminal.labelled(Formatted(each.severity, "@severity"), each.text)
        for label, text in how_read(outcome.data.table.reading):
            terminal.labelled(label, text, style="dim")
    if workings.inputs.profile:
        terminal.line()
        terminal.line(phrase("table.in_service"), style="bold")
        for label, text in how_read(workings.inputs.profile.reading):
            terminal.labelled(label, text, style="dim")
