"""`elastolife compare`."""

from pathlib import Path
from typing import Annotated

import typer

from elastolife.cli.options import Json, Language, Sign, TimestampUrl, Trust, output_option, speaking

_Words = str | None


def compare(
    sources: Annotated[
        list[str],
        typer.Argument(metavar="SOURCE", help="Plans, report PDFs, or report numbers with --archive."),
    ],
    output: Annotated[Path | None, output_option("no PDF")] = None,
    as_json: Json = False,
    language: Language = None,
    trust: Trust = None,
    archive: Annotated[
        Path | None,
        typer.Option(
            metavar="FILE",
            help="The archive to take report numbers from. If none is taken, the comparison is issued to it.",
        ),
    ] = None,
    issue: Annotated[
        bool, typer.Option("--issue", help="Issue the comparison to the archive that the reports came from.")
    ] = False,
    sign: Sign = None,
    timestamp_url: TimestampUrl = None,
    title: Annotated[_Words, typer.Option(metavar="TEXT", help="The title of the comparison.")] = None,
    number: Annotated[
        _Words, typer.Option(metavar="NUMBER", help="Its own report number. An archive gives one.")
    ] = None,
    issued: Annotated[
        _Words, typer.Option(metavar="YYYY-MM-DD", help="Its date of issue. Default: today.")
    ] = None,
    laboratory: Annotated[_Words, typer.Option(metavar="NAME", help="Who issues it.")] = None,
    prepared_by: Annotated[_Words, typer.Option(metavar="NAME", help="Who prepared it.")] = None,
    approved_by: Annotated[_Words, typer.Option(metavar="NAME", help="Who approved it.")] = None,
) -> None:
    """Set vendors side by side.

    Says who meets the requirement, who is ahead, and whether the lead is more than noise.
    """
    from elastolife import comparison
    from elastolife.cli import comparing, comparison_view
    from elastolife.cli.delivering import Delivery, trusted
    from elastolife.cli.terminal import Terminal
    from elastolife.evidence.kinds import KINDS
    from elastolife.wording import phrase

    with speaking(language):
        comparing.check_options(sources, output, archive, issue=issue, sign=bool(sign or timestamp_url))
        typed = comparing.typed_heading(
            title=title, number=number, issued=issued,
            laboratory=laboratory, prepared_by=prepared_by, approved_by=approved_by,
        )  # fmt: skip
        read = comparing.read_all(sources, archive, trusted(trust), language)
    language = language or comparing.language_of(read)
    issuing_to = archive if issue or not any(each.kind == "archived" for each in read) else None
    record = None
    with speaking(language):
        heading = comparing.heading(typed, read, issuing=issuing_to is not None)
        target = comparing.target(output, sources, archive, issuing=issuing_to is not None)
        result = comparison.compare([each.assessment for each in read], language, heading)
        if target:
            from elastolife.evidence.packaging import comparison_of

            delivery = Delivery.asked(sign, timestamp_url, issuing_to, language)
            record = delivery.deliver(comparison_of(result, language), target)
    given_number = record.number if record else None
    if as_json:
        print(
            (KINDS["comparison"].numbered(result, given_number) if given_number else result).result.to_json()
        )
    else:
        comparison_view.show_comparison(result, read, terminal := Terminal(language))
        if target:
            terminal.wrote(target, given_number)
        else:
            terminal.line(phrase("comparison.no_pdf"))


def register(app: typer.Typer) -> None:
    app.command()(compare)
