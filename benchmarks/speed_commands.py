"""Times whole commands, cold, against yardsticks measured in the same run.

python benchmarks/speed_commands.py [--repeats 7] [--plans 50]
"""

import argparse
import os
import shutil
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from elastolife.resources import EXAMPLES

COMMAND = str(Path(sys.executable).with_name("elastolife"))
ONE_LINE_PDF = """
from matplotlib.figure import Figure
import weasyprint
weasyprint.HTML(string="<p>One line</p>").write_pdf()
"""


def run(command: list[str]) -> tuple[float, float]:
    """Wall seconds and peak memory in MB."""
    start = time.perf_counter()
    process = subprocess.Popen(command, stdout=subprocess.DEVNULL)
    _, status, usage = os.wait4(process.pid, 0)
    if status:
        sys.exit(f"{command} failed")
    return time.perf_counter() - start, usage.ru_maxrss / 1024


def medians(commands: dict[str, list[str]], repeats: int) -> dict[str, tuple[float, float]]:
    """The commands take turns, so that a change in the machine's load touches them all alike."""
    rounds = [{name: run(command) for name, command in commands.items()} for _ in range(repeats + 1)][1:]
    return {
        name: (statistics.median(each[name][0] for each in rounds), max(each[name][1] for each in rounds))
        for name in commands
    }


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--repeats", type=int, default=7)
    parser.add_argument("--plans", type=int, default=50)
    args = parser.parse_args()
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        plans = [
            str(shutil.copytree(EXAMPLES / "fender", folder / str(n)) / "plan.yaml")
            for n in range(args.plans)
        ]
        study = str(EXAMPLES / "iso-11346-study" / "plan.yaml")
        times = medians(
            {
                "report": [COMMAND, "report", plans[0]],
                "one-line PDF": [sys.executable, "-c", ONE_LINE_PDF],
                "analyze": [COMMAND, "analyze", plans[0]],
                "analyze --json": [COMMAND, "analyze", plans[0], "--json"],
                "--help": [COMMAND, "--help"],
                "import scipy.stats": [sys.executable, "-c", "import scipy.stats"],
                "report, usual study": [COMMAND, "report", study, "-o", str(folder / "study.pdf")],
            },
            args.repeats,
        )
        separate_s = sum(run([COMMAND, "report", plan])[0] for plan in plans)
        batch_s = run([COMMAND, "report", *plans])[0]

    print("| Command | Seconds | Against | Seconds | Ratio | Target |\n|---|---|---|---|---|---|")
    for name, against, target in (
        ("report", "one-line PDF", 2.5),
        ("report, usual study", "one-line PDF", 2.5),
        ("analyze", "import scipy.stats", 0.7),
        ("analyze --json", "import scipy.stats", 0.7),
        ("--help", "import scipy.stats", 0.25),
    ):
        ours, theirs = times[name][0], times[against][0]
        print(
            f"| `{name}` | {ours:.2f} | {against} | {theirs:.2f} | {ours / theirs:.2f} | at most {target} |"
        )
    faster = f"{separate_s / batch_s:.2f} times as fast"
    print(
        f"| `report`, {args.plans} plans | {batch_s:.1f} | separate runs | {separate_s:.1f} "
        f"| {faster} | at least 3 |"
    )
    fender_mb, study_mb = times["report"][1], times["report, usual study"][1]
    print(
        f"\nPeak memory: fender {fender_mb:.0f} MB; usual study {study_mb:.0f} MB. Cores: {os.cpu_count()}."
    )


if __name__ == "__main__":
    main()
