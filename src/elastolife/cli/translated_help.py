"""`--help` and usage errors in another language.

The English texts stand beside the commands. A language's `help/texts.yaml` gives the translation of each,
so a text that was reworded has none until it is translated again. Nothing is read before a page is printed.
"""

import io
import re
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from functools import cache
from pathlib import Path
from typing import TYPE_CHECKING, Any

import typer
from typer.core import TyperCommand, TyperGroup

from elastolife.resources import TEMPLATES

if TYPE_CHECKING:
    _Command = TyperCommand
else:
    _Command = object


def texts_file(language: str) -> Path:
    return TEMPLATES / "messages" / language / "help" / "texts.yaml"


@cache
def texts(language: str) -> Mapping[str, Mapping[str, str]]:
    """Translations by their English: `ours` for the commands and options, `typer` for what typer adds."""
    import yaml

    return dict(yaml.safe_load(texts_file(language).read_bytes()))


def paragraphs(text: str | None) -> list[str]:
    """Each is translated on its own, whatever its line breaks."""
    return [" ".join(each.split()) for each in (text or "").split("\n\n") if each.strip()]


def translate(app: typer.Typer, language: str) -> None:
    """Has every command of the app speak the language, if there are texts for it."""
    if not texts_file(language).is_file():
        return
    app.info.cls = type("Group", (_Translated, TyperGroup), {"language": language})
    for command in app.registered_commands:
        command.cls = type("Command", (_Translated, TyperCommand), {"language": language})
    for group in app.registered_groups:
        if group.typer_instance:
            translate(group.typer_instance, language)


class _Translated(_Command):
    """Mixed into typer's classes for a command and for a group."""

    language: str

    def format_usage(self, ctx: Any, formatter: Any) -> None:
        pieces = " ".join(self.collect_usage_pieces(ctx))
        formatter.write_usage(ctx.command_path, pieces, prefix=f"{self._typers('Usage')}: ")

    def format_help(self, ctx: Any, formatter: Any) -> None:
        self.format_usage(ctx, formatter)
        for paragraph in self._ours(self.help):
            formatter.write("\n" + _columns([(paragraph,)], formatter.width))
        for heading, rows in self._sections(ctx).items():
            if rows:
                formatter.write(f"\n{self._typers(heading)}:\n{_columns(rows, formatter.width)}")

    def parse_args(self, ctx: Any, args: list[str]) -> list[str]:
        with self._usage_errors(ctx):
            return super().parse_args(ctx, args)

    def invoke(self, ctx: Any) -> Any:
        with self._usage_errors(ctx):
            return super().invoke(ctx)

    def _sections(self, ctx: Any) -> dict[str, list[tuple[str, ...]]]:
        sections: dict[str, list[tuple[str, ...]]] = {"Arguments": [], "Options": [], "Commands": []}
        for parameter in self.get_params(ctx):
            if record := parameter.get_help_record(ctx):
                english = getattr(parameter, "help", None) or ""
                words = self._ours(english)
                if added := record[1].removeprefix(english).strip(" []"):  # Such as "default: 0; x>=0".
                    words.append(f"[{'; '.join(map(self._typers, added.split('; ')))}]")
                heading = "Arguments" if parameter.param_type_name == "argument" else "Options"
                sections[heading].append((record[0], " ".join(words)))
        for name, command in getattr(self, "commands", {}).items():
            if not command.hidden:
                sections["Commands"].append((name, "".join(self._ours(command.help)[:1])))
        return sections

    @contextmanager
    def _usage_errors(self, ctx: Any) -> Iterator[None]:
        """An error that has no translation is left for typer to print."""
        try:
            yield
        except typer.TyperException as error:
            message = error.format_message()
            if self._typers(message) == message:
                raise
            hint = self._typers(f"Try '{ctx.command_path} -h' for help.")
            line = f"{self._typers('Error')}: {self._typers(message)}"
            typer.echo(f"{ctx.get_usage()}\n{hint}\n\n{line}", err=True)
            raise typer.Exit(error.exit_code) from error

    def _ours(self, english: str | None) -> list[str]:
        return [texts(self.language)["ours"].get(each, each) for each in paragraphs(english)]

    def _typers(self, english: str) -> str:
        """typer gives its texts with the values filled in, so each `{}` of an entry matches any value."""
        for pattern, translation in texts(self.language)["typer"].items():
            if found := re.fullmatch("(.+?)".join(map(re.escape, pattern.split("{}"))), english):
                return translation.format(*found.groups())
        return english


def _columns(rows: list[tuple[str, ...]], width: int) -> str:
    """Wraps by the width on the screen, where a Korean letter takes two cells. typer counts it as one."""
    from rich.console import Console
    from rich.table import Table
    from rich.text import Text

    table = Table.grid(padding=(0, 0, 0, 2), pad_edge=True)
    for number in range(len(rows[0]), 0, -1):
        table.add_column(no_wrap=number > 1, overflow="fold")
    for row in rows:
        table.add_row(*map(Text, row))
    page = io.StringIO()
    Console(file=page, width=width, color_system=None).print(table)
    return "".join(f"{line.rstrip()}\n" for line in page.getvalue().splitlines())
