"""Options that several commands share."""

import json
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Annotated, Any

import typer

PASSWORD_VARIABLE = "ELASTOLIFE_KEY_PASSWORD"
KEY_HELP = f"Sign with this PKCS #12 file. Passphrase: {PASSWORD_VARIABLE} or a prompt."

Language = Annotated[
    str | None,
    typer.Option("--language", metavar="en|ko", help="The language to write in. Default: the plan's."),
]
OwnLanguage = Annotated[str, typer.Option("--language", metavar="en|ko", help="The language to write in.")]
"""For a command that has no plan to take it from."""
Sign = Annotated[Path | None, typer.Option("--sign", metavar="KEY", help=KEY_HELP)]
TimestampUrl = Annotated[
    str | None,
    typer.Option("--timestamp-url", metavar="URL", help="Have this RFC 3161 service stamp the signature."),
]
Trust = Annotated[
    list[Path] | None,
    typer.Option("--trust", metavar="CERT", help="A certificate to trust, in PEM or DER. May be repeated."),
]
Json = Annotated[bool, typer.Option("--json", help="Print JSON and nothing else.")]


def print_json(value: object) -> None:
    print(json.dumps(value, ensure_ascii=False, indent=2))


def output_option(default: str) -> Any:
    return typer.Option(
        "--output", "-o", metavar="PATH", help=f"A PDF file, or a folder. Default: {default}."
    )


@contextmanager
def speaking(language: str | None) -> Iterator[None]:
    """Checks --language, and words any input error of the block in it."""
    from elastolife.problems import InputError, checked_language

    checked_language(language)
    try:
        yield
    except InputError as error:
        error.language = language or error.language
        raise
