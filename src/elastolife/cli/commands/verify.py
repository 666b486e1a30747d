"""`elastolife verify`."""

from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from elastolife.cli.options import Json, Language, Trust, print_json, speaking

if TYPE_CHECKING:
    from elastolife.workflows.verify import Verified

_STATUS_STYLES = {"verified": "green", "recomputed": "yellow", "outdated": "yellow", "unchecked": "yellow"}
_STYLES = {"failed": "red", "checked": "", "unchecked": "yellow"}


def verify(
    pdf: Annotated[Path, typer.Argument(metavar="PDF", help="A report or a comparison.")],
    trust: Trust = None,
    archive: Annotated[
        Path | None,
        typer.Option(
            "--archive", metavar="FILE", help="Your archive, which confirms the reports that it issued."
        ),
    ] = None,
    strict: Annotated[
        bool, typer.Option("--strict", help="Accept the file only if its pages are confirmed.")
    ] = False,
    redraw: Annotated[
        Path | None,
        typer.Option("--redraw", metavar="FILE", help="Write a fresh copy, drawn from the embedded files."),
    ] = None,
    extract: Annotated[
        Path | None,
        typer.Option("--extract", metavar="DIR", help="Write the embedded files into this new folder."),
    ] = None,
    as_json: Json = False,
    language: Language = None,
) -> None:
    """Check a report against the files inside it.

    Recomputes the result, and checks the pages and the signature.
    """
    from elastolife.archive import Archive
    from elastolife.cli.delivery import trusted
    from elastolife.cli.paths import read_file
    from elastolife.evidence import extracting
    from elastolife.saving import save
    from elastolife.workflows import verify as workflow

    with speaking(language):
        content, own = read_file(pdf), Archive(archive) if archive else None
        copy = _copy_path(redraw, pdf, archive) if redraw else None
        done = workflow.verify(content, trusted(trust), archive=own, strict=strict)
        plans = extracting.extract(content, extract) if extract and done.found.manifest else []
        record = own.holding(content) if own else None
    language = language or done.found.language
    if as_json:
        standing = {"archive_status": record.status if record else None} if own else {}
        print_json(done.found.to_dict(language) | standing)
    else:
        _show(done, language, plans, record.status if record else "current")
    if copy:
        with speaking(language):
            save(copy, done.fresh_copy())
        if not as_json:
            from elastolife.cli.terminal import Terminal

            Terminal(language).wrote(copy)
    if not done.is_accepted:
        raise typer.Exit(1)


def _copy_path(given: Path, pdf: Path, archive: Path | None) -> Path:
    """The copy never takes the place of the evidence."""
    from elastolife.cli.paths import check_apart, check_unsigned, pdf_path
    from elastolife.problems import Place, refusal

    target = pdf_path(given, pdf.name)
    if target.exists() and target.samefile(pdf):
        raise refusal("copy_over_original", Place(str(target)))
    if archive:
        check_apart(target, archive)
    check_unsigned(target)
    return target


def _show(done: "Verified", language: str, plans: Sequence[Path], standing: str) -> None:
    from elastolife.cli.terminal import Terminal
    from elastolife.wording import Formatted, phrase

    terminal, found = Terminal(language), done.found
    if found.ok and done.lacks_signature:
        terminal.line(phrase("verify.lacks_signature"), style="bold red")
    elif found.status == "recomputed" and not found.ok:
        terminal.line(phrase("verify.not_strict"), style="bold red")
    else:
        terminal.line(found.headline, style=f"bold {_STATUS_STYLES.get(found.status, 'red')}")
    if standing != "current":
        terminal.line(phrase("verify.no_longer_stands", status=standing), style="bold red")
    if found.draft:
        terminal.line(phrase("verify.term.draft"), style="bold yellow")
    for level, style in _STYLES.items():
        if notes := [each for each in found.notes if each.level == level]:
            terminal.line()
            terminal.line(Formatted(level, "@verify.level"), style=f"bold {style}")
            for each in notes:
                terminal.line("-", each.text)
    if found.changes:
        terminal.line()
        terminal.line(phrase("verify.changes"), style="bold")
        for change in found.changes:
            terminal.line("-", change)
    if found.document and found.hashes_match:
        terminal.line()
        number = found.number or phrase("report.no_number")
        values = {"title": found.document.result.title, "number": number, "issued": found.issued}
        terminal.line(
            phrase("verify.recomputed" if found.ok else "verify.files_give", **values), style="bold"
        )
        if found.assessment:
            terminal.verdict(found.assessment.result.verdict or "none", found.document.sentence)
        else:
            terminal.line(found.document.sentence)
        for label, text in () if found.pages_match else found.terms:
            terminal.labelled(label, text)
    for plan in plans:
        terminal.line(phrase("verify.extracted", path=str(plan)))


def register(app: typer.Typer) -> None:
    app.command()(verify)
