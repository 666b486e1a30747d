import asyncio
import os
import signal
import time

import pytest

from elastolife.problems import InputError, checked_language
from elastolife.web import workers as module
from elastolife.web.workers import Workers


@pytest.fixture(scope="module")
def pool():
    workers = Workers(1, queue=1, time_limit_s=2)
    yield workers
    workers.close()


def outcomes(pool, *jobs):
    async def together():
        return await asyncio.gather(*(pool.run(*job) for job in jobs), return_exceptions=True)

    return [
        each.problems[0].code if isinstance(each, InputError) else each for each in asyncio.run(together())
    ]


def test_a_worker_is_another_process_and_outlives_refusals_and_faults(pool, caplog):
    (first,) = outcomes(pool, [os.getpid])
    assert outcomes(pool, [checked_language, "xx"], [int, "x"]) == ["unknown_choice", "unexpected"]
    assert outcomes(pool, [os.getpid]) == [first] != [os.getpid()]
    assert "ValueError" in caplog.text


def test_a_full_queue_refuses_and_then_has_room_again(pool):
    assert outcomes(pool, [abs, -1], [abs, -2], [abs, -3]) == [1, 2, "service_busy"]
    assert outcomes(pool, [abs, -3]) == [3]


def test_a_worker_that_dies_fails_only_its_own_job(pool):
    assert outcomes(pool, [os._exit, 1], [abs, -2]) == ["worker_died", 2]


def test_a_worker_that_dies_while_idle_fails_nothing(pool):
    (pid,) = outcomes(pool, [os.getpid])
    os.kill(pid, signal.SIGKILL)
    os.waitid(os.P_PID, pid, os.WEXITED | os.WNOWAIT)
    assert outcomes(pool, [abs, -2]) == [2]


def test_a_job_over_the_time_limit_is_stopped(pool):
    (pid,) = outcomes(pool, [os.getpid])
    assert outcomes(pool, [time.sleep, 60], [abs, -2]) == ["out_of_time", 2]
    with pytest.raises(ProcessLookupError):
        os.kill(pid, 0)


def test_a_job_over_the_memory_limit_is_refused_and_the_next_is_done():
    pool = Workers(1, 1, 60, memory_bytes=300_000_000)
    try:
        assert outcomes(pool, [bytes, 400_000_000], [bytes, 3]) == ["out_of_memory", bytes(3)]
    finally:
        pool.close()


def test_a_worker_that_has_worked_long_answers_and_is_then_replaced(pool, monkeypatch):
    with monkeypatch.context() as patch:
        patch.setattr(module, "_WORKING_LIFE_S", 0)
        (old,) = outcomes(pool, [os.getpid])
    (new,) = outcomes(pool, [os.getpid])
    assert old > 0 and new > 0 and old != new
