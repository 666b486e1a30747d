"""The archive's records on a terminal."""

from collections.abc import Iterator
from pathlib import Path

from elastolife.archive import Audit, Listing, Record
from elastolife.cli.terminal import Terminal
from elastolife.wording import Formatted, Text, phrase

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


def _fields(record: Record) -> dict[str, Text]:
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


def _warnings(record: Record, language: str) -> Iterator[Text]:
    """Why a report does not stand."""
    for each in record.notices:
        values = {"reason": each.reason, "day": each.recorded[:10], "issuer": each.issuer}
        yield phrase(f"archive.notice.{each.action}", other=each.number or each.ref, **values)
    if not record.verified:
        failures = record.details["verification"]["failures"]
        yield phrase("archive.notice.unverified", reasons=" ".join(failures.get(language, failures["en"])))
    if record.draft:
        yield phrase("verify.term.draft")


def show_listing(listing: Listing, language: str) -> None:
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


def _show_narrow(terminal: Terminal, fields: dict[str, Text]) -> None:
    first = ("number", "issued", "verdict", "status")
    terminal.line(Formatted([fields[key] for key in first if key in fields]), style="bold")
    rest = [key for key in _LISTED if key in fields and key not in first]
    terminal.line("", "", Formatted([_labelled(key, fields[key]) for key in rest]))


def _labelled(key: str, text: Text) -> Text:
    return phrase("cli.labelled", label=phrase(f"archive.field.{key}"), text=text)


def show_record(record: Record, language: str) -> None:
    terminal = Terminal(language)
    for text in _warnings(record, language):
        terminal.line(text, style="bold yellow")
    for each in record.supersedes:
        terminal.line(phrase("archive.notice.supersedes", other=each.number or each.ref, reason=each.reason))
    for key, text in _fields(record).items():
        terminal.line(_labelled(key, text))


def show_saved(record: Record, path: Path, language: str) -> None:
    terminal = Terminal(language)
    for text in _warnings(record, language):
        terminal.line(text, style="bold yellow")
    terminal.wrote(path)


def show_audit(audit: Audit, language: str) -> None:
    terminal = Terminal(language)
    if audit.ok:
        terminal.line(phrase("archive.intact", count=audit.entries), style="bold green")
        terminal.line(phrase("archive.head", head=audit.head))
        return
    terminal.line(phrase("archive.altered"), style="bold red")
    for fault in audit.faults:
        terminal.line("-", fault.text)
