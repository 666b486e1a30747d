"""`elastolife sign`."""

from pathlib import Path
from typing import Annotated

import typer

from elastolife.cli.options import KEY_HELP, Language, TimestampUrl, output_option, speaking


def sign(
    pdf: Annotated[Path, typer.Argument(metavar="PDF", help="A report or a comparison.")],
    key: Annotated[Path, typer.Option("--key", "--sign", metavar="KEY", help=KEY_HELP)],
    output: Annotated[Path | None, output_option("in the place of PDF")] = None,
    timestamp_url: TimestampUrl = None,
    language: Language = None,
) -> None:
    """Sign a report that is already written, or countersign one.

    It is verified first.
    """
    from elastolife.cli.delivery import opened_key
    from elastolife.cli.paths import pdf_path, read_file
    from elastolife.cli.terminal import Terminal
    from elastolife.evidence.fit_to_sign import approved
    from elastolife.saving import save
    from elastolife.wording import phrase

    with speaking(language):
        content, opened = read_file(pdf), opened_key(key, timestamp_url, language)
        target = pdf_path(output, pdf.name) if output else pdf
        document, cautions = approved(content, str(pdf))
        save(target, opened.sign(content))
    terminal = Terminal(language or document.language)
    for caution in cautions:
        terminal.line(caution, style="yellow")
    terminal.line(phrase("sign.signed", signer=opened.check()))
    terminal.wrote(target)


def register(app: typer.Typer) -> None:
    app.command()(sign)
