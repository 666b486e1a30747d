"""`elastolife report`."""

import sys
from collections import Counter
from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from elastolife.cli.options import Language, Sign, TimestampUrl, output_option, speaking

if TYPE_CHECKING:
    from elastolife.cli.batch import Job, Result
    from elastolife.cli.terminal import Terminal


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
    figures: Annotated[
        bool, typer.Option("--figures", help="Also write each figure as PNG and SVG, in NAME-figures/.")
    ] = False,
    tables: Annotated[
        bool, typer.Option("--tables", help="Also write the tables, as NAME-tables.xlsx.")
    ] = False,
    require_pass: Annotated[
        bool, typer.Option("--require-pass", help="Exit with status 1 unless every verdict is a pass.")
    ] = False,
) -> None:
    """Write the PDF report and print the verdict."""
    from elastolife.cli.batch import Job
    from elastolife.cli.delivery import Delivery

    with speaking(language):
        paths, delivery = targets(plans, output), Delivery.asked(sign, timestamp_url, archive, language)
        jobs = [
            Job(plan, target, language, delivery, rows_only, figures, tables)
            for plan, target in zip(plans, paths, strict=True)
        ]
        results = _run(jobs, language)
    if status := max(result.status for result in results):
        raise typer.Exit(status)
    if require_pass and any(result.verdict != "pass" for result in results):
        raise typer.Exit(1)


def targets(plans: Sequence[Path], output: Path | None) -> list[Path]:
    """Where each report goes. In one folder, a `plan.yaml` or a shared name takes its own folder's name."""
    from elastolife.cli.paths import names_a_pdf
    from elastolife.problems import Place, refusal

    if output is None:
        return [plan.parent / f"{plan.stem}.pdf" for plan in plans]
    if names_a_pdf(output):
        if len(plans) > 1:
            raise refusal("one_file_for_many", Place(str(output)))
        return [output]
    stems = Counter(plan.stem for plan in plans)
    taken: Counter[str] = Counter()
    paths = []
    for plan in plans:
        folder = plan.resolve().parent.name
        name = f"{folder}-{plan.stem}" if stems[plan.stem] > 1 else plan.stem
        if plan.stem.partition("-")[0] == "plan":
            name = folder + plan.stem.removeprefix("plan")
        taken[name.casefold()] += 1
        repeat = taken[name.casefold()]
        paths.append(output / (f"{name}.pdf" if repeat == 1 else f"{name} ({repeat}).pdf"))
    return paths


def _run(jobs: "Sequence[Job]", language: str | None) -> "list[Result]":
    from elastolife.cli.batch import in_parallel, produce
    from elastolife.cli.terminal import Terminal

    if len(jobs) == 1:
        result = produce(jobs[0])
        terminal = Terminal(result.language)
        terminal.verdict(result.verdict, result.sentence)
        terminal.wrote(result.job.target, result.number)
        for path in result.exported:
            terminal.wrote(path)
        return [result]
    results = in_parallel(jobs, Terminal(language or "en"))
    spoken = {each.language for each in results if not each.errors}
    _show_many(results, Terminal(language or (spoken.pop() if len(spoken) == 1 else "en")))
    return results


def _show_many(results: "Sequence[Result]", terminal: "Terminal") -> None:
    from elastolife.problems import printable
    from elastolife.wording import Formatted, phrase

    rows = [
        [str(each.job.plan), phrase("cli.error"), None, each.errors[0]]
        if each.errors
        else [
            str(each.job.plan),
            Formatted(each.verdict, "@verdict"),
            Formatted(each.shown_h, "floor"),
            phrase("archive.issued_as", path=str(each.job.target), number=each.number)
            if each.number
            else str(each.job.target),
        ]
        for each in results
    ]
    terminal.table([phrase(key) for key in ("cli.plan", "front.verdict", "front.shown", "cli.report")], rows)
    for each in (each for each in results if each.errors):
        print(printable(f"{each.job.plan}:"), *each.errors, sep="\n  ", file=sys.stderr)


def register(app: typer.Typer) -> None:
    app.command()(report)
