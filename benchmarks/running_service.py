"""`elastolife serve` on loopback, with an archive of its own, for the benchmarks of the service."""

import re
import signal
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from elastolife.resources import EXAMPLES


@contextmanager
def running(*options: str) -> Iterator[tuple[str, int]]:
    """The address and the process id."""
    with tempfile.TemporaryDirectory() as folder:
        command = [sys.executable, "-m", "elastolife", "serve", "--port", "0", "--archive", f"{folder}/qa.db"]
        with subprocess.Popen([*command, *options], stdout=subprocess.PIPE, text=True) as process:
            try:
                yield re.search(r"http://127\.0\.0\.1:\d+", process.stdout.readline())[0], process.pid
            finally:
                process.send_signal(signal.SIGINT)


def upload(example: str) -> list[tuple[str, tuple[str, bytes]]]:
    """The parts of a request for a plan of examples/, with the files beside it."""
    plan: Path = EXAMPLES / example
    beside = [path for path in plan.parent.iterdir() if path != plan and path.suffix in (".csv", ".yaml")]
    return [("plan" if path == plan else "files", (path.name, path.read_bytes())) for path in (plan, *beside)]
