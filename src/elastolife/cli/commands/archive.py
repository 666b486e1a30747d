"""`elastolife archive`."""

import json
from collections.abc import Iterator
from datetime import datetime
from enum import StrEnum
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

import typer

from elastolife.cli.archive_lots import lots
from elastolife.cli.options import Json, OwnLanguage, Trust, output_option, speaking

if TYPE_CHECKING:
    from elastolife.archive import Archive, Audit, Listing, Record
    from elastolife.cli.terminal import Terminal
    from elastolife.wording import Text

_ROWS_ON_A_TERMINAL = 50
_LISTED = ("ref", "number", "issued", "vendor", "material", "lot", "verdict", "replacement_due", "status")
_TABLE_COLUMNS = 130
"""In a narrower terminal, a table would break dates and numbers in two."""
_SHOWN = (
    *("ref", "number", "issued", "status", "title", "vendor", "material", "lot", "contract", "laboratory"),
    *("customer", "approved_by", "verdict", "shown_life_h", "replacement_interval_h", "replacement_due"),
    *("signer", "signature", "checks", "action", "issuer", "recorded", "pdf_sha256", "hash"),
)
_FORMATS = {
    "verdict": "@verdict",
    "shown_life_h": "floor",
    "replacement_interval_h": "duration",
    "action": "@archive.action",
    "signature": "@archive.signature",
}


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


def _print_json(value: object) -> None:
    print(json.dumps(value, ensure_ascii=False, indent=2))


def _print_record(record: "Record", language: str, as_json: bool = False) -> None:
    if as_json:
        return _print_json(record.to_dict())
    return _show_record(record, language)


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

    first, last, due = (day and day.date() for day in (since, until, due_before))
    filters = Filters(vendor, material, lot, contract, verdict and verdict.value, first, last, text, due)
    if limit is None and not as_json:
        limit = _ROWS_ON_A_TERMINAL
    with speaking(language):
        listing = _opened(archive).list(filters, limit=limit, offset=offset)
    if as_json:
        return _print_json([record.to_dict() for record in listing.records])
    return _show_listing(listing, language)


def show(ref: Ref, archive: File, as_json: Json = False, language: OwnLanguage = "en") -> None:
    """Show all that the archive knows of one report."""
    with speaking(language):
        _print_record(_opened(archive).show(ref), language, as_json)


def get(
    ref: Ref,
    archive: File,
    output: Annotated[Path | None, output_option("this folder")] = None,
    language: OwnLanguage = "en",
) -> None:
    """Write one report's PDF, exactly as it was stored."""
    from elastolife.archive.exporting import file_name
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
    _show_saved(record, target, language)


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
    with speaking(language):
        audit = _opened(archive).check(head)
    _print_json(audit.to_dict(language)) if as_json else _show_audit(audit, language)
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


def _fields(record: "Record") -> "dict[str, Text]":
    from elastolife.wording import Formatted, phrase

    values = record.to_dict()
    values["signature"] = values["verification"] and values["verification"]["signature"]
    values["status"] = [phrase(f"archive.status.{record.standing}")]
    values["status"] += (
        [] if record.verified or record.status == "current" else [phrase("archive.status.unverified")]
    )
    values["status"] += [phrase("report.draft")] * record.draft
    values["checks"] = [
        phrase("archive.check", status=each.outcome, day=each.recorded[:10], issuer=each.issuer)
        for each in record.checks
    ] or None
    if record.details["kind"] == "comparison":
        values["verdict"] = phrase("archive.comparison")
    return {key: Formatted(values[key], _FORMATS.get(key, "")) for key in _SHOWN if values[key] is not None}


def _warnings(record: "Record", language: str) -> "Iterator[Text]":
    """Why a report does not stand."""
    from elastolife.wording import phrase

    for each in record.notices:
        values = {"reason": each.reason, "day": each.recorded[:10], "issuer": each.issuer}
        yield phrase(f"archive.notice.{each.action}", other=each.number or each.ref, **values)
    if not record.verified:
        failures = record.details["verification"]["failures"]
        yield phrase("archive.notice.unverified", reasons=" ".join(failures.get(language, failures["en"])))
    if record.draft:
        yield phrase("verify.term.draft")


def _show_listing(listing: "Listing", language: str) -> None:
    from elastolife.cli.terminal import Terminal
    from elastolife.wording import phrase

    terminal = Terminal(language)
    if terminal.console.width < _TABLE_COLUMNS:
        for fields in map(_fields, listing.records):
            _show_narrow(terminal, fields)
    elif listing.records:
        terminal.table(
            [phrase(f"archive.field.{key}") for key in _LISTED],
            [[fields.get(key) for key in _LISTED] for fields in map(_fields, listing.records)],
        )
    for record in listing.records:
        for text in _warnings(record, language):
            terminal.labelled(record.number or record.ref, text, style="yellow")
    is_whole = len(listing.records) == listing.total
    key = "archive.found" if is_whole else "archive.found_more"
    terminal.line(phrase(key, count=len(listing.records), total=listing.total))


def _show_narrow(terminal: "Terminal", fields: "dict[str, Text]") -> None:
    from elastolife.wording import Formatted

    first = ("number", "issued", "verdict", "status")
    terminal.line(Formatted([fields[key] for key in first if key in fields]), style="bold")
    rest = [key for key in _LISTED if key in fields and key not in first]
    terminal.line("", "", Formatted([_labelled(key, fields[key]) for key in rest]))


def _labelled(key: str, text: "Text") -> "Text":
    from elastolife.wording import phrase

    return phrase("cli.labelled", label=phrase(f"archive.field.{key}"), text=text)


def _show_record(record: "Record", language: str) -> None:
    from elastolife.cli.terminal import Terminal
    from elastolife.wording import phrase

    terminal = Terminal(language)
    for text in _warnings(record, language):
        terminal.line(text, style="bold yellow")
    for each in record.supersedes:
        terminal.line(phrase("archive.notice.supersedes", other=each.number or each.ref, reason=each.reason))
    for key, text in _fields(record).items():
        terminal.line(_labelled(key, text))


def _show_saved(record: "Record", path: Path, language: str) -> None:
    from elastolife.cli.terminal import Terminal

    terminal = Terminal(language)
    for text in _warnings(record, language):
        terminal.line(text, style="bold yellow")
    terminal.wrote(path)


def _show_audit(audit: "Audit", language: str) -> None:
    from elastolife.cli.terminal import Terminal
    from elastolife.wording import phrase

    terminal = Terminal(language)
    if audit.ok:
        terminal.line(phrase("archive.intact", count=audit.entries), style="bold green")
        terminal.line(phrase("archive.head", head=audit.head))
        return
    terminal.line(phrase("archive.altered"), style="bold red")
    for fault in audit.faults:
        terminal.line("-", fault.text)


def register(app: typer.Typer) -> None:
    group = typer.Typer(
        help="Keep, find and check issued reports.", no_args_is_help=True, rich_markup_mode=None
    )
    for command in (list_, show, lots, get, add, recheck, supersede, withdraw, check, export):
        group.command(command.__name__.rstrip("_"))(command)
    app.add_typer(group, name="archive")
