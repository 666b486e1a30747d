"""Options that several commands share."""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Annotated

import typer

Language = Annotated[
    str | None,
    typer.Option("--language", metavar="en|ko", help="The language to write in. Default: the plan's."),
]
Json = Annotated[bool, typer.Option("--json", help="Print JSON and nothing else.")]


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
