"""`elastolife report`."""

from pathlib import Path
from typing import Annotated

import typer

from elastolife.cli.options import Language, Sign, TimestampUrl, output_option, speaking


def report(
    plans: Annotated[list[Path], typer.Argument(metavar="PLAN", help="One test plan or several.")],
    output: Annotated[Path | None, output_option("beside each plan")] = None,
    language: Language = None,
    sign: Sign = None,
    timestamp_url: TimestampUrl = None,
    archive: Annotated[
        Path | None, typer.Option(metavar="FILE", help="Issue into this archive, under its next number.")
    ] = None,
    rows_only: Annotated[
        bool, typer.Option("--rows-only", help="Embed only the rows used, not the whole of each data file.")
    ] = False,
    require_pass: Annotated[
        bool, typer.Option("--require-pass", help="Exit with status 1 unless every verdict is a pass.")
    ] = False,
) -> None:
    """Write the PDF report and print the verdict."""
    from elastolife.cli.batch import run_all
    from elastolife.cli.delivering import Delivery
    from elastolife.cli.reporting import Job, targets

    with speaking(language):
        paths, delivery = targets(plans, output), Delivery.asked(sign, timestamp_url, archive, language)
        jobs = [
            Job(plan, target, language, delivery, rows_only)
            for plan, target in zip(plans, paths, strict=True)
        ]
        results = run_all(jobs, language)
    if status := max(result.status for result in results):
        raise typer.Exit(status)
    if require_pass and any(result.verdict != "pass" for result in results):
        raise typer.Exit(1)


def register(app: typer.Typer) -> None:
    app.command()(report)
