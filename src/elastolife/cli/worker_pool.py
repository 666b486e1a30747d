"""Worker processes for a batch. One that dies costs one job, and none outlives the command.

The standard library's pool does neither: one death breaks it all, and its workers outlive their parent.
"""

import os
import signal
import threading
from collections.abc import Callable, Generator, Iterable
from contextlib import suppress
from multiprocessing import get_context, parent_process
from multiprocessing.connection import Connection, wait
from typing import Any, TypeVar

from elastolife.cli import collect_rarely

J = TypeVar("J")
R = TypeVar("R")

_MOST_WORKERS = 60
"""Windows cannot wait on more pipes at once."""


class WorkerDied:
    """Stands for the result of a job whose process ended, as when the system runs out of memory."""


def run_each(
    function: Callable[[J], R], jobs: Iterable[J], count: int
) -> Generator[tuple[int, R | WorkerDied], None, None]:
    """Each job's index and result, as they finish. A job is taken from `jobs` only when a worker is free."""
    context, waiting = get_context("spawn"), enumerate(jobs)
    processes: dict[Any, Any] = {}
    busy: dict[Any, int] = {}

    def started() -> Any:
        ours, theirs = context.Pipe()
        processes[ours] = context.Process(target=_work, args=(function, theirs), daemon=True)
        processes[ours].start()
        theirs.close()
        return ours

    def hand_out(pipe: Any = None) -> None:
        if following := next(waiting, None):
            pipe = pipe if pipe and processes[pipe].is_alive() else started()
            busy[pipe], job = following
            with suppress(OSError):  # A death shows when its answer is read.
                pipe.send(job)

    try:
        for _ in range(min(count, _MOST_WORKERS)):
            hand_out()
        while busy:
            pipe: Any = wait(list(busy))[0]
            try:
                result, free = pipe.recv(), pipe
            except (EOFError, OSError):
                result, free = WorkerDied(), None
            yield busy.pop(pipe), result
            hand_out(free)
    finally:
        for pipe, process in processes.items():
            process.kill()
            process.join()
            pipe.close()


def _work(function: Callable[[Any], Any], pipe: Connection) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    threading.Thread(target=_end_with_parent, daemon=True).start()
    collect_rarely()
    with suppress(EOFError, OSError):
        while True:
            pipe.send(function(pipe.recv()))


def _end_with_parent() -> None:
    """However the command ends, SIGKILL included. The archive and the files survive a cut at any moment."""
    if parent := parent_process():
        parent.join()
        os._exit(1)
