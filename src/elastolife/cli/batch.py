"""Writing the report of one plan, or of many. A batch uses every core and goes on past a bad plan."""

import os
from collections.abc import Iterator, Sequence
from contextlib import closing, suppress
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import TYPE_CHECKING

from elastolife.cli.delivery import Delivery
from elastolife.cli.exit_status import ANYTHING_ELSE, explain
from elastolife.cli.options import speaking
from elastolife.cli.terminal import Terminal
from elastolife.cli.worker_pool import WorkerDied, run_each
from elastolife.problems import Place, refusal
from elastolife.saving import save
from elastolife.wording import Text

if TYPE_CHECKING:
    from elastolife.evidence.packaging import Document


@dataclass(frozen=True)
class Job:
    plan: Path
    target: Path
    language: str | None
    delivery: Delivery = field(default_factory=Delivery)
    rows_only: bool = False
    figures: bool = False
    tables: bool = False


@dataclass(frozen=True)
class Result:
    job: Job
    status: int = 0
    """The exit status that this plan alone would give."""
    errors: Sequence[str] = ()
    verdict: str = "none"
    sentence: Text = ""
    shown_h: float | None = None
    language: str = "en"
    number: str | None = None
    """Under which it was issued into an archive."""
    exported: Sequence[Path] = ()


def produce(job: Job) -> Result:
    from elastolife.cli.paths import read_plan
    from elastolife.workflows.report import report

    inputs = read_plan(job.plan, job.delivery.archive)
    with speaking(job.language or inputs.plan.spec.language):
        document = report(inputs, job.language, rows_only=job.rows_only)
        exports = _exports(job, document)
        record = job.delivery.deliver(document, job.target)
        _remove_stale_figures(exports)
        for path, content in exports.items():
            save(path, content)
    result = document.assessments[0].result
    return Result(
        job,
        verdict=result.verdict or "none",
        sentence=document.sentence,
        shown_h=result.shown_life_h,
        language=document.language,
        number=record.number if record else None,
        exported=[*dict.fromkeys(path if path.suffix == ".xlsx" else path.parent for path in exports)],
    )


def _exports(job: Job, document: "Document") -> dict[Path, bytes]:
    """They go beside the PDF, and never over a file that the plan reads."""
    if not (job.figures or job.tables):
        return {}
    from elastolife.workflows import exports

    assessed, stem = document.assessments[0], job.target.with_suffix("")
    files = {Path(f"{stem}-tables.xlsx"): exports.tables(assessed, document.language)} if job.tables else {}
    if job.figures:
        figures = exports.figures(assessed, document.language)
        files |= {Path(f"{stem}-figures", name): content for name, content in figures.items()}
    read = {(job.plan.parent / name).resolve() for name in assessed.plan.bundle.files}
    if taken := [path for path in files if path.resolve() in read]:
        raise refusal("export_is_input", Place(str(taken[0])))
    return files


def _remove_stale_figures(exports: dict[Path, bytes]) -> None:
    """An earlier run may have drawn more of them, and they would pass for this result's."""
    for folder in {path.parent for path in exports if path.suffix == ".svg"}:
        for old in {*folder.glob("[0-9][0-9] *.png"), *folder.glob("[0-9][0-9] *.svg")} - {*exports}:
            with suppress(OSError):
                old.unlink()


def _attempt(job: Job) -> Result:
    try:
        with speaking(job.language):
            return produce(job)
    except Exception as error:
        return Result(job, *explain(error))


def _cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def in_parallel(jobs: Sequence[Job], terminal: Terminal) -> list[Result]:
    from rich.console import Console
    from rich.progress import track

    archive, results = jobs[0].delivery.archive, dict[int, Result]()
    is_seen = archive is not None and archive.is_file() and archive.stat().st_size > 0

    def due() -> Iterator[Job]:
        """Each job is made when a worker is free for it, and so knows whether the archive has been seen."""
        for job in jobs:
            has_issued = any(each.number for each in results.values())
            yield replace(job, delivery=replace(job.delivery, may_create=not (is_seen or has_issued)))

    # An archive numbers one report at a time, and the numbers should follow the order of the plans.
    workers, console = 1 if archive else min(_cores(), len(jobs)), Console(stderr=True)
    with closing(run_each(_attempt, due(), workers)) as done:
        label, is_quiet = terminal.say("cli.writing"), not console.is_terminal
        for index, outcome in track(done, label, len(jobs), console=console, disable=is_quiet):
            results[index] = _lost(jobs[index]) if isinstance(outcome, WorkerDied) else outcome
    return [results[index] for index in range(len(jobs))]


def _lost(job: Job) -> Result:
    error = refusal("batch_worker_died_issuing" if job.delivery.archive else "batch_worker_died")
    error.language = job.language or "en"
    return Result(job, ANYTHING_ELSE, explain(error)[1])
