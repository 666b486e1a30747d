"""A comparison on a terminal."""

from collections.abc import Sequence

from elastolife.assessment.exhibits import Grid
from elastolife.cli.terminal import Terminal
from elastolife.comparison import sentences
from elastolife.comparison.standings import Standings
from elastolife.report.comparison import bids, tables, without_life
from elastolife.wording import Formatted, Text, phrase
from elastolife.workflows.compare import Source


def show_comparison(standings: Standings, sources: Sequence[Source], terminal: Terminal) -> None:
    terminal.line(sentences.answer(standings), style="bold")
    if standings.ranked:
        _ranking(terminal, standings)
    if standings.matches:
        terminal.grid(tables.pairs(standings, {each: each.name for each in standings.ranked}))
    for vendor in standings.unranked:
        is_answered = standings.reason(vendor) in ("acceptance", "index")
        terminal.labelled(
            vendor.name,
            without_life.result_in_words(vendor)
            if is_answered
            else sentences.why_unranked(standings, vendor),
        )
    terminal.grid(without_life.overview(standings, {each: each.name for each in standings.vendors}))
    for name, bid in bids.bids_of(standings):
        if isinstance(table := bids.departures(name, bid), Grid):
            terminal.line(table.caption)
            terminal.grid(table)
    remarks: list[tuple[str, Text]] = [("request", text) for _, text in bids.requests(standings)]
    for severity, found in (("difference", standings.differences), ("warning", standings.warnings)):
        remarks += [(severity, sentences.remark(each, in_full=True)) for each in found]
    remarks += [("warning", each) for each in sentences.drafts(standings)]
    for severity, text in remarks:
        terminal.labelled(Formatted(severity, "@comparison.severity"), text)
    for aside in sentences.asides(standings):
        terminal.line(aside)
    for concern in sentences.concerns_of(standings, standings.listed):
        terminal.line(concern, style="dim")
    for source in sources:
        if found_in := source.verification:
            key = f"comparison.verified.{found_in.signature}"
            terminal.labelled(source.given, phrase(key, signer=found_in.signer))


def _ranking(terminal: Terminal, standings: Standings) -> None:
    ranked = standings.ranked
    columns: dict[str, Sequence[Text | int | None]] = {
        "comparison.column.rank": range(1, len(ranked) + 1),
        "label.vendor": [each.name for each in ranked],
        "front.shown": [Formatted(each.shown_h, "floor") for each in ranked],
        "table.estimate": [Formatted(each.estimate_h, "life") for each in ranked],
        "front.verdict": [Formatted(each.verdict, "@verdict") for each in ranked],
        "terms.column.claim": [each.bid.claim.words if each.bid else None for each in ranked],
        "comparison.column.cost": [sentences.cost(each) for each in ranked],
    }
    filled = {key: cells for key, cells in columns.items() if any(cells)}
    terminal.table([phrase(key) for key in filled], [*zip(*filled.values(), strict=True)])
