"""A comparison on a terminal."""

from collections.abc import Sequence

from elastolife.assessment.headline import concerns
from elastolife.cli.comparing import Source
from elastolife.cli.terminal import Terminal
from elastolife.comparison import Compared, sentences
from elastolife.comparison.standings import Standings
from elastolife.report.comparison import tables
from elastolife.wording import Formatted, phrase


def show_comparison(comparison: Compared, sources: Sequence[Source], terminal: Terminal) -> None:
    standings = comparison.standings
    terminal.line(sentences.answer(standings), style="bold")
    if standings.ranked:
        _ranking(terminal, standings)
    if standings.matches:
        terminal.grid(tables.pairs(standings, {each: each.name for each in standings.ranked}))
    for vendor in standings.unranked:
        terminal.labelled(vendor.name, sentences.why_unranked(standings, vendor))
    for severity, found in (("difference", standings.differences), ("warning", standings.warnings)):
        for each in found:
            terminal.labelled(
                Formatted(severity, "@comparison.severity"), sentences.remark(each, in_full=True)
            )
    for aside in sentences.asides(standings):
        terminal.line(aside)
    for vendor in standings.listed:
        for concern in concerns(vendor.workings):
            terminal.line(sentences.concern(vendor, concern), style="dim")
    for source in sources:
        if found_in := source.verification:
            key = f"comparison.verified.{found_in.signature}"
            terminal.labelled(source.given, phrase(key, signer=found_in.signer))


def _ranking(terminal: Terminal, standings: Standings) -> None:
    keys = ["comparison.column.rank", "label.vendor", "front.shown", "table.estimate", "front.verdict"]
    keys += ["comparison.column.cost"] if any(each.cost_per_year for each in standings.ranked) else []
    rows = [
        [
            rank,
            vendor.name,
            Formatted(vendor.shown_h, "floor"),
            Formatted(vendor.estimate_h, "life"),
            Formatted(vendor.assessment.verdict, "@verdict"),
            sentences.cost(vendor),
        ][: len(keys)]
        for rank, vendor in enumerate(standings.ranked, 1)
    ]
    terminal.table([phrase(key) for key in keys], rows)
