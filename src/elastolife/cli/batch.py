"""Reports for one plan or many. A batch uses every core and goes on past a bad plan."""

import os
import sys
from collections.abc import Sequence

from elastolife.cli import collect_rarely
from elastolife.cli.failures import explain
from elastolife.cli.options import speaking
from elastolife.cli.reporting import Job, Result, produce
from elastolife.cli.terminal import Terminal
from elastolife.problems import printable
from elastolife.wording import Formatted, phrase


def run_all(jobs: Sequence[Job], language: str | None) -> list[Result]:
    if len(jobs) == 1:
        result = produce(jobs[0])
        terminal = Terminal(result.language)
        terminal.verdict(result.verdict, result.sentence)
        terminal.wrote(result.job.target, result.number)
        return [result]
    results = _in_parallel(jobs, Terminal(language or "en"))
    spoken = {each.language for each in results if not each.errors}
    _show(results, Terminal(language or (spoken.pop() if len(spoken) == 1 else "en")))
    return results


def _attempt(job: Job) -> Result:
    try:
        with speaking(job.language):
            return produce(job)
    except Exception as error:
        return Result(job, *explain(error))


def _cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def _in_parallel(jobs: Sequence[Job], terminal: Terminal) -> list[Result]:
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


def _show(results: Sequence[Result], terminal: Terminal) -> None:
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
