"""The `elastolife` command: it reads arguments and files, calls a workflow and prints the outcome.

A stage is imported only when a command needs it, so that `--help` answers at once.
"""

import atexit
import gc
import os
import sys


def collect_rarely() -> None:
    """Imports and page layout make millions of lasting objects: searching them for cycles is wasted."""
    gc.set_threshold(200_000, 5, 5)
    atexit.register(gc.freeze)


def main() -> None:
    """Exit status: 0 done; 1 a check that was asked for failed; 2 bad input; 3 anything else."""
    # The fits are small. Threads in the linear algebra only slow them, and batches use processes.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    collect_rarely()
    for stream in (sys.stdout, sys.stderr):
        if hasattr(stream, "reconfigure"):
            stream.reconfigure(encoding="utf-8", errors="backslashreplace")
    from elastolife.cli.app import build
    from elastolife.cli.system_language import system_language

    try:
        build(system_language())(prog_name="elastolife")
    except Exception as error:
        from elastolife.cli.exit_status import explain

        if os.environ.get("ELASTOLIFE_DEBUG"):
            raise
        status, lines = explain(error)
        print("\n".join(lines), file=sys.stderr)
        sys.exit(status)
