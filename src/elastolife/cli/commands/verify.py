"""`elastolife verify`."""

import json
from pathlib import Path
from typing import Annotated

import typer

from elastolife.cli.options import Json, Language, Trust, speaking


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
    from elastolife.cli.delivering import trusted
    from elastolife.cli.paths import read_file
    from elastolife.cli.verification_view import show_verification
    from elastolife.evidence import extracting, verifying

    with speaking(language):
        content = read_file(pdf)
        found = verifying.verify(content, trusted(trust))
        plans = extracting.extract(content, extract) if extract and found.manifest else []
    language = language or found.language
    lacks_signature = bool(trust) and found.signature != "valid"
    if as_json:
        print(json.dumps(found.to_dict(language), ensure_ascii=False, indent=2))
    else:
        show_verification(found, language, plans, lacks_signature=lacks_signature)
    if not found.ok or lacks_signature:
        raise typer.Exit(1)


def register(app: typer.Typer) -> None:
    app.command()(verify)
