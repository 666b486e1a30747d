"""`elastolife archive`."""

from dataclasses import asdict
from datetime import datetime
from enum import StrEnum
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

import typer

from elastolife.cli.options import Json, OwnLanguage, Trust, output_option, print_json, speaking

if TYPE_CHECKING:
    from elastolife.archive import Archive, Record

_ROWS_ON_A_TERMINAL = 50


class Verdict(StrEnum):
    PASS, INCONCLUSIVE, FAIL, NONE = "pass", "inconclusive", "fail", "none"


def _day(help: str) -> Any:
    return typer.Option(formats=["%Y-%m-%d"], metavar="YYYY-MM-DD", help=help)


File = Annotated[Path, typer.Option("--archive", metavar="FILE", help="The archive.")]
Ref = Annotated[str, typer.Argument(metavar="NUMBER", help="A report number, or an entry such as entry:12.")]
Reason = Annotated[str, typer.Option(metavar="TEXT", help="Why. It is shown with the report from now on.")]


def _opened(path: Path, *, create: bool = False) -> "Archive":
    from elastolife.archive import Archive

    return Archive(path, create=create)


def _print_record(record: "Record", language: str, as_json: bool = False) -> None:
    from elastolife.cli.archive_view import show_record

    if as_json:
        return print_json(record.to_dict())
    return show_record(record, language)


def list_(
    archive: File,
    vendor: Annotated[str | None, typer.Option(metavar="TEXT", help="Any part of the vendor's name.")] = None,
    material: Annotated[
        str | None, typer.Option(metavar="TEXT", help="Any part of the material or its polymer.")
    ] = None,
    lot: Annotated[str | None, typer.Option(metavar="TEXT", help="The whole lot number.")] = None,
    contract: Annotated[str | None, typer.Option(metavar="TEXT", help="The whole contract number.")] = None,
    verdict: Annotated[
        Verdict | None, typer.Option(metavar="WORD", help="pass, inconclusive, fail or none.")
    ] = None,
    since: Annotated[datetime | None, _day("Issued on this day or later.")] = None,
    until: Annotated[datetime | None, _day("Issued on this day or earlier.")] = None,
    text: Annotated[
        str | None, typer.Option(metavar="TEXT", help="Words that must all occur in the index.")
    ] = None,
    due_before: Annotated[datetime | None, _day("Replacement falls due before this day.")] = None,
    limit: Annotated[
        int | None,
        typer.Option(min=0, metavar="N", help=f"Default: {_ROWS_ON_A_TERMINAL}, or all with --json."),
    ] = None,
    offset: Annotated[int, typer.Option(min=0, metavar="N", help="Skip this many.")] = 0,
    as_json: Json = False,
    language: OwnLanguage = "en",
) -> None:
    """Find reports, newest first."""
    from elastolife.archive import Filters
    from elastolife.cli.archive_view import show_listing

    first, last, due = (day and day.date() for day in (since, until, due_before))
    filters = Filters(vendor, material, lot, contract, verdict and verdict.value, first, last, text, due)
    if limit is None and not as_json:
        limit = _ROWS_ON_A_TERMINAL
    with speaking(language):
        listing = _opened(archive).list(filters, limit=limit, offset=offset)
    if as_json:
        return print_json([record.to_dict() for record in listing.records])
    return show_listing(listing, language)


def show(ref: Ref, archive: File, as_json: Json = False, language: OwnLanguage = "en") -> None:
    """Show all that the archive knows of one report."""
    with speaking(language):
        _print_record(_opened(archive).show(ref), language, as_json)


def lots(
    material: Annotated[str, typer.Argument(metavar="MATERIAL", help="Its whole name, as in the reports.")],
    archive: File,
    vendor: Annotated[str | None, typer.Option(metavar="TEXT", help="Any part of the vendor's name.")] = None,
    output: Annotated[
        Path | None, typer.Option("--output", "-o", metavar="FILE", help="Write the chart to this SVG file.")
    ] = None,
    as_json: Json = False,
    language: OwnLanguage = "en",
) -> None:
    """Show a material's lots over time."""
    from elastolife.cli.terminal import Terminal
    from elastolife.problems import Place, refusal
    from elastolife.report.figures import draw
    from elastolife.saving import save
    from elastolife.workflows import lots as workflow

    terminal = Terminal(language)
    with speaking(language):
        found = workflow.history(_opened(archive), material, vendor)
        if output:
            if output.suffix.lower() != ".svg":
                raise refusal("chart_is_svg", Place(str(output)))
            if (chart := workflow.chart(found)) is None:
                raise refusal("nothing_to_chart")
            save(output, draw(chart, terminal.say).encode())
    if as_json:
        return print_json([asdict(each) for each in found])
    terminal.grid(workflow.table(found))
    return terminal.wrote(output) if output else None


def get(
    ref: Ref,
    archive: File,
    output: Annotated[Path | None, output_option("this folder")] = None,
    language: OwnLanguage = "en",
) -> None:
    """Write one report's PDF, exactly as it was stored."""
    from elastolife.archive.exporting import file_name
    from elastolife.cli.archive_view import show_saved
    from elastolife.cli.paths import check_apart, check_unsigned, pdf_path
    from elastolife.evidence.signatures import is_signed
    from elastolife.saving import save

    with speaking(language):
        record = _opened(archive).show(ref)
        pdf, target = _opened(archive).get(record.ref), pdf_path(output or Path(), file_name(record))
        check_apart(target, archive)
        if not is_signed(pdf):
            check_unsigned(target)
        save(target, pdf)
    show_saved(record, target, language)


def add(
    pdf: Annotated[Path, typer.Argument(metavar="PDF", help="A supplier's report.")],
    archive: File,
    trust: Trust = None,
    as_json: Json = False,
    language: OwnLanguage = "en",
) -> None:
    """Verify a report from outside, and keep it with the outcome."""
    from elastolife.cli.delivery import trusted, user_name
    from elastolife.cli.paths import read_file

    with speaking(language):
        record = _opened(archive, create=True).add(read_file(pdf), issuer=user_name(), trust=trusted(trust))
    _print_record(record, language, as_json)


def recheck(
    ref: Ref, archive: File, trust: Trust = None, as_json: Json = False, language: OwnLanguage = "en"
) -> None:
    """Verify a stored report again, and record the outcome."""
    from elastolife.cli.delivery import trusted, user_name

    with speaking(language):
        record = _opened(archive).recheck(ref, issuer=user_name(), trust=trusted(trust))
    _print_record(record, language, as_json)


def supersede(
    ref: Ref,
    by: Annotated[str, typer.Option(metavar="NUMBER", help="The report that corrects it.")],
    reason: Reason,
    archive: File,
    language: OwnLanguage = "en",
) -> None:
    """Record that one archived report corrects another."""
    from elastolife.cli.delivery import user_name

    with speaking(language):
        _print_record(_opened(archive).supersede(ref, by, reason, issuer=user_name()), language)


def withdraw(ref: Ref, reason: Reason, archive: File, language: OwnLanguage = "en") -> None:
    """Record that a report no longer stands. It is kept."""
    from elastolife.cli.delivery import user_name

    with speaking(language):
        _print_record(_opened(archive).withdraw(ref, reason, issuer=user_name()), language)


def check(
    archive: File,
    head: Annotated[
        str | None,
        typer.Option(metavar="HASH", help="A head noted earlier, which must still be in the chain."),
    ] = None,
    as_json: Json = False,
    language: OwnLanguage = "en",
) -> None:
    """Find any edited, removed or moved entry or PDF."""
    from elastolife.cli.archive_view import show_audit

    with speaking(language):
        audit = _opened(archive).check(head)
    print_json(audit.to_dict(language)) if as_json else show_audit(audit, language)
    if not audit.ok:
        raise typer.Exit(1)


def export(
    folder: Annotated[Path, typer.Argument(metavar="DIR", help="A new or empty folder.")],
    archive: File,
    language: OwnLanguage = "en",
) -> None:
    """Write every PDF and a CSV index."""
    from elastolife.cli.terminal import Terminal
    from elastolife.wording import phrase

    with speaking(language):
        count = _opened(archive).export(folder)
    Terminal(language).line(phrase("archive.exported", count=count, path=str(folder)))


def register(app: typer.Typer) -> None:
    group = typer.Typer(
        help="Keep, find and check issued reports.", no_args_is_help=True, rich_markup_mode=None
    )
    for command in (list_, show, lots, get, add, recheck, supersede, withdraw, check, export):
        group.command(command.__name__.rstrip("_"))(command)
    app.add_typer(group, name="archive")
