"""`elastolife verify`."""

import json
from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from elastolife.cli.options import Json, Language, Trust, speaking

if TYPE_CHECKING:
    from elastolife.workflows.verify import Verified

_STYLES = {"failed": "red", "checked": "", "unchecked": "yellow"}


def verify(
    pdf: Annotated[Path, typer.Argument(metavar="PDF", help="A report or a comparison.")],
    trust: Trust = None,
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
    from elastolife.cli.delivery import trusted
    from elastolife.cli.paths import read_file
    from elastolife.evidence import extracting
    from elastolife.workflows import verify as workflow

    with speaking(language):
        content = read_file(pdf)
        done = workflow.verify(content, trusted(trust))
        plans = extracting.extract(content, extract) if extract and done.found.manifest else []
    language = language or done.found.language
    if as_json:
        print(json.dumps(done.found.to_dict(language), ensure_ascii=False, indent=2))
    else:
        _show(done, language, plans)
    if not done.is_accepted:
        raise typer.Exit(1)


def _show(done: "Verified", language: str, plans: Sequence[Path]) -> None:
    from elastolife.cli.terminal import Terminal
    from elastolife.wording import Formatted, phrase

    terminal, found = Terminal(language), done.found
    outcome = "not_ok" if not found.ok else "lacks_signature" if done.lacks_signature else "ok"
    terminal.line(phrase(f"verify.{outcome}"), style="bold green" if outcome == "ok" else "bold red")
    for level, style in _STYLES.items():
        if notes := [each for each in found.notes if each.level == level]:
            terminal.line()
            terminal.line(Formatted(level, "@verify.level"), style=f"bold {style}")
            for each in notes:
                terminal.line("-", each.text)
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
    for plan in plans:
        terminal.line(phrase("verify.extracted", path=str(plan)))


def register(app: typer.Typer) -> None:
    app.command()(verify)
