"""200 reports from 8 clients on loopback: failures, memory, and the answer time of /healthz. Linux only.

python benchmarks/load_service.py [REPORTS]
"""

import os
import statistics
import sys
import threading
import time
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import httpx
from running_service import running, upload

CLIENTS = 8
PLANS = ("fender/plan.yaml", "fuel-o-rings/nbr-ko.yaml", "combat-boots/plan.yaml", "propellant/plan-ko.yaml")
HEALTH_LIMIT_MS = 100
MOST_GROWTH = 0.05
"""Of the peak, from the first half of the run to the second."""


def resident_mb(pid: int) -> float:
    try:
        return int(Path(f"/proc/{pid}/statm").read_text().split()[1]) * os.sysconf("SC_PAGE_SIZE") / 1e6
    except (FileNotFoundError, ProcessLookupError):  # A worker that has just been replaced.
        return 0


def memory_mb(pid: int) -> tuple[float, float]:
    """Of the web process, and of all its children."""
    children = [
        child for file in Path(f"/proc/{pid}/task").glob("*/children") for child in file.read_text().split()
    ]
    return resident_mb(pid), sum(resident_mb(int(child)) for child in children)


def watch_health(address: str, stop: threading.Event) -> list[float]:
    times_ms = []
    with httpx.Client(base_url=address, trust_env=False) as client:
        while not stop.wait(0.1):
            start = time.perf_counter()
            client.get("/healthz").raise_for_status()
            times_ms.append(1000 * (time.perf_counter() - start))
    return times_ms


def main(count: int) -> int:
    uploads, stop, loads = [upload(plan) for plan in PLANS], threading.Event(), []
    with running() as (address, pid), httpx.Client(base_url=address, timeout=600, trust_env=False) as client:

        def report(number: int) -> tuple[bool, float, float]:
            response = client.post("/api/v1/reports", files=uploads[number % len(uploads)])
            loads.append(os.getloadavg()[0])
            return response.status_code == 200 and response.content.startswith(b"%PDF-"), *memory_mb(pid)

        client.get("/healthz").raise_for_status()
        with ThreadPoolExecutor(1) as watcher, ThreadPoolExecutor(CLIENTS) as clients:
            health, start = watcher.submit(watch_health, address, stop), time.perf_counter()
            try:
                done = list(clients.map(report, range(count)))
            finally:
                stop.set()
        elapsed_s, health_ms = time.perf_counter() - start, sorted(health.result())

    failures = sum(not is_pdf for is_pdf, _, _ in done)
    quarters = [done[count * n // 4 : count * (n + 1) // 4] for n in range(4)]
    web, workers = ([max(each[column] for each in quarter) for quarter in quarters] for column in (1, 2))
    growth = (max(web[2:]) + max(workers[2:])) / (max(web[:2]) + max(workers[:2])) - 1
    print(f"{count} reports, {CLIENTS} clients: {failures} failed, {elapsed_s:.0f} s")
    print(f"{os.cpu_count()} cores, mean load {statistics.mean(loads):.1f}")
    print(f"Peak MB by quarter: web {[*map(round, web)]}, workers {[*map(round, workers)]}")
    print(
        f"/healthz, {len(health_ms)} calls: median {statistics.median(health_ms):.1f} ms,"
        f" 99 % {health_ms[len(health_ms) * 99 // 100]:.1f} ms, slowest {health_ms[-1]:.1f} ms"
    )
    return int(bool(failures) or growth > MOST_GROWTH or health_ms[-1] > HEALTH_LIMIT_MS)


if __name__ == "__main__":
    sys.exit(main(int(sys.argv[1]) if len(sys.argv) > 1 else 200))
