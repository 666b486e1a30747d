"""`elastolife report`."""

from pathlib import Path
from typing import Annotated

import typer

from elastolife.cli.options import Language, speaking


def report(
    plans: Annotated[list[Path], typer.Argument(metavar="PLAN...", help="One test plan or several.")],
    output: Annotated[
        Path | None,
        typer.Option("--output", "-o", help="A PDF file, or a folder. Default: beside each plan."),
    ] = None,
    language: Language = None,
    require_pass: Annotated[
        bool, typer.Option("--require-pass", help="Exit with status 1 unless every verdict is a pass.")
    ] = False,
) -> None:
    """Write the PDF report and print the verdict."""
    from elastolife.cli.batch import run_all
    from elastolife.cli.reporting import Job, targets

    with speaking(language):
        jobs = [
            Job(plan, target, language) for plan, target in zip(plans, targets(plans, output), strict=True)
        ]
        results = run_all(jobs, language)
    if status := max(result.status for result in results):
        raise typer.Exit(status)
    if require_pass and any(result.verdict != "pass" for result in results):
        raise typer.Exit(1)


def register(app: typer.Typer) -> None:
    app.command()(report)
