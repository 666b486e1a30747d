"""`elastolife archive lots`."""

import json
from dataclasses import asdict
from pathlib import Path
from typing import Annotated

import typer

from elastolife.cli.options import Json, OwnLanguage, speaking


def lots(
    material: Annotated[str, typer.Argument(metavar="MATERIAL", help="Its whole name, as in the reports.")],
    archive: Annotated[Path, typer.Option("--archive", metavar="FILE", help="The archive.")],
    vendor: Annotated[str | None, typer.Option(metavar="TEXT", help="Any part of the vendor's name.")] = None,
    output: Annotated[
        Path | None, typer.Option("--output", "-o", metavar="FILE", help="Write the chart to this SVG file.")
    ] = None,
    as_json: Json = False,
    language: OwnLanguage = "en",
) -> None:
    """Show a material's lots over time."""
    from elastolife.archive import Archive
    from elastolife.cli.terminal import Terminal
    from elastolife.problems import Place, refusal
    from elastolife.report.figures import draw
    from elastolife.saving import save
    from elastolife.workflows import lots as workflow

    terminal = Terminal(language)
    with speaking(language):
        found = workflow.history(Archive(archive), material, vendor)
        if output:
            if output.suffix.lower() != ".svg":
                raise refusal("chart_is_svg", Place(str(output)))
            if (chart := workflow.chart(found)) is None:
                raise refusal("nothing_to_chart")
            save(output, draw(chart, terminal.say).encode())
    if as_json:
        return print(json.dumps([asdict(each) for each in found], ensure_ascii=False, indent=2))
    terminal.grid(workflow.table(found))
    return terminal.wrote(output) if output else None
