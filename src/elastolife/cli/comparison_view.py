"""A comparison on a terminal."""

from collections.abc import Sequence
from pathlib import Path

from elastolife.assessment.comparison import Comparison, sentences, standings_of, tables
from elastolife.assessment.comparison.standings import Standings
from elastolife.assessment.exhibits import Grid
from elastolife.assessment.headline import concerns
from elastolife.cli.comparing import Source
from elastolife.cli.terminal import Terminal
from elastolife.wording import Formatted, Text, phrase


def show_comparison(comparison: Comparison, sources: Sequence[Source], language: str) -> None:
    terminal, standings = Terminal(language), standings_of(comparison)
    terminal.line(sentences.answer(standings), style="bold")
    if standings.ranked:
        _ranking(terminal, standings)
    if standings.matches:
        _grid(terminal, tables.pairs(standings, {each: each.name for each in standings.ranked}))
    for vendor in standings.unranked:
        _labelled(terminal, vendor.name, sentences.why_unranked(standings, vendor))
    for severity, found in (("difference", standings.differences), ("warning", standings.warnings)):
        for each in found:
            _labelled(
                terminal, Formatted(severity, "@comparison.severity"), sentences.remark(each, in_full=True)
            )
    for aside in sentences.asides(standings):
        terminal.line(aside)
    for vendor in standings.listed:
        for concern in concerns(vendor.workings):
            terminal.line(sentences.concern(vendor, concern), style="dim")
    for source in sources:
        if found_in := source.verification:
            key = f"comparison.verified.{found_in.signature}"
            _labelled(terminal, source.given, phrase(key, signer=found_in.signer))


def show_delivery(target: Path | None, number: str | None, language: str) -> None:
    terminal = Terminal(language)
    if number:
        terminal.line(phrase("comparison.issued", number=number))
    terminal.line(phrase("cli.wrote", path=str(target)) if target else phrase("comparison.no_pdf"))


def _labelled(terminal: Terminal, label: Text, text: Text) -> None:
    terminal.line(phrase("cli.labelled", label=label, text=text))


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


def _grid(terminal: Terminal, grid: Grid) -> None:
    rows = [
        [Formatted(cell, column.format or "") for cell, column in zip(row, grid.columns, strict=True)]
        for row in grid.rows
    ]
    terminal.table([column.header for column in grid.columns], rows)
