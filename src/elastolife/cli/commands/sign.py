"""`elastolife sign`."""

from pathlib import Path
from typing import Annotated

import typer

from elastolife.cli.delivering import PASSWORD_VARIABLE, TimestampUrl, opened_key, read_file
from elastolife.cli.options import Language, speaking


def sign(
    pdf: Annotated[Path, typer.Argument(help="A report or a comparison that is not yet signed.")],
    key: Annotated[
        Path,
        typer.Option(
            "--key",
            "--sign",
            metavar="KEY",
            help=f"A PKCS #12 file. Passphrase: {PASSWORD_VARIABLE} or a prompt.",
        ),
    ],
    output: Annotated[
        Path | None, typer.Option("--output", "-o", help="The signed PDF. Default: in the place of PDF.")
    ] = None,
    timestamp_url: TimestampUrl = None,
    language: Language = None,
) -> None:
    """Verify a report that was approved after it was written, then sign it."""
    from elastolife.cli.terminal import Terminal
    from elastolife.evidence.approving import approved
    from elastolife.saving import save
    from elastolife.wording import phrase

    with speaking(language):
        content, opened = read_file(pdf), opened_key(key, timestamp_url, language)
        document, cautions = approved(content, str(pdf))
        save(output or pdf, opened.sign(content))
    terminal = Terminal(language or document.language)
    for caution in cautions:
        terminal.line(caution, style="yellow")
    terminal.line(phrase("sign.signed", signer=opened.check()))
    terminal.line(phrase("cli.wrote", path=str(output or pdf)))


def register(app: typer.Typer) -> None:
    app.command()(sign)
