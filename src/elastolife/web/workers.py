"""Warm worker processes with limits on time and memory, and a bounded queue.

The standard library's pool will not do: it cannot stop one job, and one process that dies breaks it all.
"""

import asyncio
import logging
import os
import pickle
import signal
import time
import traceback
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from functools import partial
from multiprocessing import get_context
from multiprocessing.connection import Connection
from queue import SimpleQueue
from typing import Any, ParamSpec, TypeVar, cast

from elastolife.problems import InputError, refusal

P = ParamSpec("P")
T = TypeVar("T")

_START_LIMIT_S = 120
_WORKING_LIFE_S = 60
"""Of processor time. A worker's memory creeps up with every report, so it is then replaced by a fresh one."""
_log = logging.getLogger("elastolife")


def _limit_memory(most_bytes: int) -> None:
    """Of the heap and other private memory. Linux holds a process to it; Windows has no such limit."""
    with suppress(ImportError, ValueError, OSError):
        import resource

        resource.setrlimit(resource.RLIMIT_DATA, (most_bytes, resource.getrlimit(resource.RLIMIT_DATA)[1]))


def _is_from_memory(error: BaseException | None) -> bool:
    """A reader may have taken the lack of memory for a damaged file."""
    return error is not None and (isinstance(error, MemoryError) or _is_from_memory(error.__context__))


def _outcome(job: Callable[[], Any]) -> tuple[str, Any]:
    try:
        return "done", job()
    except Exception as error:
        if _is_from_memory(error):
            return "out_of_memory", None
        return ("refused", error) if isinstance(error, InputError) else ("failed", traceback.format_exc())


def _work(pipe: Connection, warm_up: Callable[[], None] | None, most_bytes: int | None) -> None:
    """The life of a worker. It ends when the service's end of the pipe closes."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    if hasattr(os, "nice"):
        os.nice(5)  # Pages and health checks go first when every core is busy.
    try:
        if warm_up:
            warm_up()
    except Exception:
        traceback.print_exc()  # The jobs that do not need what is missing can still be done.
    if most_bytes:
        _limit_memory(most_bytes)
    try:
        pipe.send(None)
        while True:
            outcome = _outcome(pipe.recv())
            try:
                pipe.send((*outcome, time.process_time()))
            except (pickle.PicklingError, TypeError, AttributeError):
                pipe.send(("failed", traceback.format_exc(), time.process_time()))
    except (EOFError, OSError):
        return


class _Worker:
    def __init__(self, warm_up: Callable[[], None] | None, most_bytes: int | None) -> None:
        self._setup = warm_up, most_bytes
        self._start()

    def _start(self) -> None:
        context = get_context("spawn")
        self._pipe, theirs = context.Pipe()
        self._process = context.Process(target=_work, args=(theirs, *self._setup), daemon=True)
        self._process.start()
        theirs.close()
        self._is_ready = False

    def kill(self) -> None:
        self._process.kill()
        self._process.join()

    def replace(self) -> None:
        self.kill()
        self._pipe.close()
        self._start()

    def ask(self, job: Callable[[], Any], limit_s: float) -> tuple[str, Any]:
        """Raises TimeoutError, or another OSError or EOFError if the process dies."""
        if not self._process.is_alive():
            self.replace()
        if not self._is_ready:
            self._answer(_START_LIMIT_S)
            self._is_ready = True
        self._pipe.send(job)
        outcome, value, worked_s = self._answer(limit_s)
        if worked_s > _WORKING_LIFE_S or outcome == "out_of_memory":
            self.replace()
        return outcome, value

    def _answer(self, limit_s: float) -> Any:
        if not self._pipe.poll(limit_s):
            raise TimeoutError
        return self._pipe.recv()


class Workers:
    def __init__(
        self,
        count: int,
        queue: int,
        time_limit_s: float,
        warm_up: Callable[[], None] | None = None,
        memory_bytes: int | None = None,
    ) -> None:
        self._all = [_Worker(warm_up, memory_bytes) for _ in range(count)]
        self._idle: SimpleQueue[_Worker] = SimpleQueue()
        for worker in self._all:
            self._idle.put(worker)
        self._threads = ThreadPoolExecutor(count, "worker")
        self._room = count + queue
        self._time_limit_s = time_limit_s
        self._memory_mb = (memory_bytes or 0) / 1e6
        self._is_closed = False

    async def run(self, function: Callable[P, T], /, *args: P.args, **kwargs: P.kwargs) -> T:
        """`function(*args)` in a worker. Raises InputError: the function's own, or why it was not done."""
        if self._room == 0:
            raise refusal("service_busy")
        self._room -= 1
        try:
            job = partial(function, *args, **kwargs)
            return await asyncio.get_running_loop().run_in_executor(self._threads, self._attend, job)
        finally:
            self._room += 1

    def _attend(self, job: Callable[[], T]) -> T:
        worker = self._idle.get()
        try:
            outcome, value = worker.ask(job, self._time_limit_s)
        except (EOFError, OSError) as error:
            code = "out_of_time" if isinstance(error, TimeoutError) else "worker_died"
            if not self._is_closed:
                _log.error("A worker is replaced: %s", code)
                worker.replace()
            raise refusal(code, limit=self._time_limit_s) from None
        finally:
            self._idle.put(worker)
        if outcome == "failed":
            _log.error("A job failed:\n%s", value)
            raise refusal("unexpected")
        if outcome == "out_of_memory":
            _log.error("A job went over the memory limit")
            raise refusal("out_of_memory", limit=self._memory_mb)
        if outcome == "refused":
            raise value
        return cast(T, value)

    def close(self) -> None:
        self._is_closed = True
        self._threads.shutdown(wait=False, cancel_futures=True)
        for worker in self._all:
            worker.kill()
