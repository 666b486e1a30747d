import os
import signal
import subprocess
import sys
import time
from functools import partial
from operator import call

import pytest
from evidence import samples

from elastolife.cli import batch
from elastolife.cli.delivery import Delivery
from elastolife.cli.terminal import Terminal
from elastolife.cli.worker_pool import WorkerDied, run_each

ENDLESS_BATCH = """
import time
from elastolife.cli.worker_pool import run_each

def slow(job):
    print("started", flush=True)
    time.sleep(30)
    print("issued", flush=True)

if __name__ == "__main__":
    list(run_each(slow, range(3), 1))
"""


def test_a_worker_that_dies_costs_one_job():
    jobs = [partial(abs, -1), partial(os._exit, 9), partial(abs, -3), partial(abs, -4)]
    results = dict(run_each(call, jobs, 1))
    assert isinstance(results.pop(1), WorkerDied) and results == {0: 1, 2: 3, 3: 4}


@pytest.mark.skipif(os.name == "nt", reason="Windows has no such signals")
@pytest.mark.parametrize("name", ["SIGTERM", "SIGKILL"])
def test_no_worker_outlives_the_command(tmp_path, name):
    """The worker holds the other end of the pipe, so reading ends only when it has gone."""
    (tmp_path / "batch.py").write_text(ENDLESS_BATCH)
    with subprocess.Popen(
        [sys.executable, tmp_path / "batch.py"], stdout=subprocess.PIPE, text=True
    ) as command:
        assert command.stdout.readline() == "started\n"
        command.send_signal(getattr(signal, name))
        start = time.monotonic()
        assert command.stdout.read() == "" and time.monotonic() - start < 20


def test_a_batch_names_the_lost_plan_and_never_starts_its_archive_again(tmp_path, monkeypatch):
    path = tmp_path / "qa.db"
    (tmp_path / "plan.yaml").write_text(samples.plan_text())
    (tmp_path / "times.csv").write_text(samples.TIMES)
    content = samples.pdf()
    monkeypatch.setattr("elastolife.evidence.packaging.Document.drawn", lambda *_: content)

    def here(function, jobs, _count):
        yield 0, function(next(jobs))
        path.unlink()
        yield 1, next(jobs) and WorkerDied()
        yield 2, function(next(jobs))

    monkeypatch.setattr(batch, "run_each", here)
    jobs = [
        batch.Job(tmp_path / "plan.yaml", tmp_path / f"{n}.pdf", None, Delivery(None, path)) for n in "abc"
    ]
    first, lost, last = batch.in_parallel(jobs, Terminal("en"))
    assert (first.number, lost.status, last.status, path.exists()) == ("2026-0001", 3, 2, False)
    assert "may have been issued" in lost.errors[0]
