"""Gathers the commands: every module of `commands` adds its own with `register(app)`."""

import pkgutil
from importlib import import_module
from typing import Annotated

import typer

from elastolife.cli import commands
from elastolife.cli.translated_help import translate
from elastolife.version import __version__


def _show_version(wanted: bool) -> None:
    if wanted:
        print(f"elastolife {__version__}")
        raise typer.Exit


def _options(
    version: Annotated[
        bool,
        typer.Option("--version", callback=_show_version, is_eager=True, help="Show the version and exit."),
    ] = False,
) -> None:
    """Service life of rubber and polymers from oven-ageing data.

    Start with "elastolife new DIR", or use "elastolife serve" to work in a browser.
    """


def build(language: str = "en") -> typer.Typer:
    """The language is that of `--help`. What a command writes follows the plan or `--language`."""
    app = typer.Typer(
        callback=_options,
        no_args_is_help=True,
        add_completion=False,
        rich_markup_mode=None,
        pretty_exceptions_enable=False,
        context_settings={"help_option_names": ["-h", "--help"]},
    )
    for module in pkgutil.iter_modules(commands.__path__):
        import_module(f"{commands.__name__}.{module.name}").register(app)
    translate(app, language)
    return app
