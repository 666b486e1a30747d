"""Writing the report of one plan, or of many. A batch uses every core and goes on past a bad plan."""

import os
from collections.abc import Sequence
from dataclasses import dataclass, field
from pathlib import Path

from elastolife.cli import collect_rarely
from elastolife.cli.delivery import Delivery
from elastolife.cli.exit_status import explain
from elastolife.cli.options import speaking
from elastolife.cli.paths import checked_plan
from elastolife.cli.terminal import Terminal
from elastolife.wording import Text


@dataclass(frozen=True)
class Job:
    plan: Path
    target: Path
    language: str | None
    delivery: Delivery = field(default_factory=Delivery)
    rows_only: bool = False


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


def produce(job: Job) -> Result:
    from elastolife.assessment.inputs import load_path
    from elastolife.workflows.report import report

    inputs = load_path(checked_plan(job.plan))
    with speaking(job.language or inputs.plan.spec.language):
        document = report(inputs, job.language, rows_only=job.rows_only)
        record = job.delivery.deliver(document, job.target)
    result = document.assessments[0].result
    return Result(
        job,
        verdict=result.verdict or "none",
        sentence=document.sentence,
        shown_h=result.shown_life_h,
        language=document.language,
        number=record.number if record else None,
    )


def _attempt(job: Job) -> Result:
    try:
        with speaking(job.language):
            return produce(job)
    except Exception as error:
        return Result(job, *explain(error))


def _cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def in_parallel(jobs: Sequence[Job], terminal: Terminal) -> list[Result]:
    from concurrent.futures import ProcessPoolExecutor, as_completed
    from multiprocessing import get_context

    from rich.console import Console
    from rich.progress import track

    # An archive numbers one report at a time, and the numbers should follow the order of the plans.
    workers = 1 if jobs[0].delivery.archive else min(_cores(), len(jobs))
    pool = ProcessPoolExecutor(workers, get_context("spawn"), initializer=collect_rarely)
    try:
        futures = [pool.submit(_attempt, job) for job in jobs]
        console = Console(stderr=True)
        done = as_completed(futures)
        for _ in track(
            done, terminal.say("cli.writing"), len(jobs), console=console, disable=not console.is_terminal
        ):
            pass
    finally:
        pool.shutdown(cancel_futures=True)
    return [
        Result(job, *explain(error))
        if isinstance(error := future.exception(), Exception)
        else future.result()
        for job, future in zip(jobs, futures, strict=True)
    ]
