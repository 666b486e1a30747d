"""Results on a terminal. Text from users is never read as markup or as control codes."""

from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Any

from rich import box
from rich.console import Console
from rich.table import Table
from rich.text import Text as Styled

from elastolife.problems import printable
from elastolife.wording import Formatted, Wording, phrase

if TYPE_CHECKING:
    from elastolife.assessment.exhibits import Grid

_VERDICT_STYLES = {"pass": "bold green", "inconclusive": "bold yellow", "fail": "bold red", "none": "bold"}


class Terminal:
    def __init__(self, language: str) -> None:
        self.say = Wording(language)
        self.console = Console(highlight=False)
        if not self.console.is_terminal:
            self.console.width = 160

    def styled(self, value: Any, style: str = "") -> Styled:
        return Styled(printable(" ".join(self.say.format_field(value).split())), style)

    def line(self, *values: Any, style: str = "") -> None:
        self.console.print(*(self.styled(value, style) for value in values), soft_wrap=True)

    def labelled(self, label: Any, text: Any, style: str = "") -> None:
        self.line(phrase("cli.labelled", label=label, text=text), style=style)

    def wrote(self, path: Path, number: str | None = None) -> None:
        if number:
            self.line(phrase("archive.issued", number=number))
        self.line(phrase("cli.wrote", path=str(path)))

    def table(self, header: Sequence[Any], rows: Iterable[Sequence[Any]]) -> None:
        table = Table(box=box.SIMPLE_HEAD, pad_edge=False)
        for name in header:
            table.add_column(self.styled(name), overflow="fold")
        for row in rows:
            table.add_row(*map(self.styled, row))
        self.console.print(table)

    def grid(self, grid: "Grid | None") -> None:
        if grid:
            formats = [column.format or "" for column in grid.columns]
            rows = ([*map(Formatted, row, formats)] for row in grid.rows)
            self.table([column.header for column in grid.columns], rows)

    def verdict(self, verdict: str, sentence: Any) -> None:
        word = self.styled(Formatted(verdict, "@verdict"), _VERDICT_STYLES[verdict])
        self.console.print(word + Styled(". ") + self.styled(sentence), soft_wrap=True)
