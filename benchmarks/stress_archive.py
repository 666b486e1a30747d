"""The archive under a crowd, 200 kills and a full disk. Any lost report, gap or half entry is an error.

    python benchmarks/stress_archive.py [--small-disk DIR]

DIR is an empty folder on a file system of a few megabytes, which is filled. The kills and the full disk use a
stand-in for the pages, so that the time is spent in the archive and not in drawing.
"""

import argparse
import subprocess
import sys
import tempfile
from pathlib import Path

sys.path.insert(0, str(Path(__file__).parents[1] / "tests"))

from evidence import ordeals, samples

from elastolife.archive import Archive
from elastolife.evidence.verifying import verify


def whole_commands(folder: Path, processes: int) -> dict[str, int]:
    """Real reports, each of which must carry the number that it is filed under."""
    (folder / "plan.yaml").write_text(samples.plan_text())
    (folder / "times.csv").write_text(samples.TIMES)
    command = [sys.executable, "-m", "elastolife", "report", "plan.yaml", "--archive", "real.db", "-o"]
    running = [
        subprocess.Popen([*command, f"{index}.pdf"], cwd=folder, stdout=subprocess.DEVNULL)
        for index in range(processes)
    ]
    assert [process.wait() for process in running] == [0] * processes
    archive, numbers = Archive(folder / "real.db"), []
    for index in range(processes):
        found = verify(content := (folder / f"{index}.pdf").read_bytes())
        assert found.ok and archive.get(found.number) == content
        numbers.append(found.number)
    assert sorted(numbers) == [f"2026-{serial:04d}" for serial in range(1, processes + 1)]
    assert archive.check().ok
    return {"reports": processes}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--small-disk", type=Path)
    small_disk = parser.parse_args().small_disk
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        print("8 processes, 50 reports each:", ordeals.crowd(folder / "crowd.db", 8, 50), flush=True)
        print("SIGKILL at random moments:", ordeals.kills(folder / "kills.db", 200), flush=True)
        limits_bytes = range(10_000, 3_000_000, 29_900)
        print("A limit on file size:", ordeals.full_disk(folder / "full.db", limits_bytes), flush=True)
        if small_disk:
            print("A full disk:", ordeals.full_disk(small_disk / "full.db", [None] * 5), flush=True)
        print("8 whole commands at once:", whole_commands(folder, 8))


if __name__ == "__main__":
    main()
