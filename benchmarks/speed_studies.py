"""How soon the verdict and the plot follow an exclusion or a correction, as a browser waits for them.

    python benchmarks/speed_studies.py [REPEATS]

Each time is from sending the form to holding the whole next page. Processor time, of the service and its
workers together, is printed too, since other work on the machine does not change it. Linux only.
"""

import os
import statistics
import sys
import time
from pathlib import Path

import httpx
from running_service import running, upload

STUDY = "iso-11346-study/plan.yaml"
TARGET_S = 1.0
WARMING = 2


def processor_s(pid: int) -> float:
    children = [c for file in Path(f"/proc/{pid}/task").glob("*/children") for c in file.read_text().split()]
    ticks = (
        Path(f"/proc/{each}/stat").read_text().rpartition(")")[2].split()[11:13] for each in (pid, *children)
    )
    return sum(int(each) for pair in ticks for each in pair) / os.sysconf("SC_CLK_TCK")


def timed(client: httpx.Client, pid: int, path: str, **data: str) -> tuple[float, float]:
    started, used = time.perf_counter(), processor_s(pid)
    page = client.post(path, data=data).raise_for_status()
    assert 'class="verdict' in page.text and 'id="plot"' in page.text
    return time.perf_counter() - started, processor_s(pid) - used


def main(repeats: int) -> int:
    with (
        running() as (address, pid),
        httpx.Client(base_url=address, timeout=120, follow_redirects=True, trust_env=False) as client,
    ):
        study = f"/studies/{client.post('/api/v1/studies', files=upload(STUDY)).json()['id']}"
        readings = [each for each in client.get(f"/api/v1{study}/cells").json()["cells"] if each["property"]]
        print(f"{STUDY}: {len(readings)} readings; load average {os.getloadavg()[0]:.1f}")
        times: dict[str, list[tuple[float, float]]] = {"exclusion": [], "correction": []}
        for cell in readings[20 :: len(readings) // (repeats + WARMING + 2)][: repeats + WARMING]:
            said = {"place": cell["cell"], "reason": "Benchmark"}
            times["exclusion"].append(timed(client, pid, f"{study}/exclusions", **said))
            client.post(f"{study}/undo", data={"edit": f"{cell['property']}:1"}).raise_for_status()
            value = f"{1.01 * float(cell['text']):.2f}"
            times["correction"].append(timed(client, pid, f"{study}/corrections", **said, value=value))
            client.post(f"{study}/undo", data={"edit": ":1"}).raise_for_status()
    medians = []
    for name, measured in times.items():
        wall, used = zip(*measured[WARMING:], strict=True)
        medians.append(statistics.median(wall))
        print(
            f"{name}: median {medians[-1]:.2f} s, slowest {max(wall):.2f} s;",
            f"processor {statistics.median(used):.2f} s",
        )
    return int(max(medians) > TARGET_S)


if __name__ == "__main__":
    sys.exit(main(int(sys.argv[1]) if len(sys.argv) > 1 else 15))
