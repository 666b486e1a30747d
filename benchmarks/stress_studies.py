"""Kills the whole service at random moments while two clients work on studies. No answered step may be lost.

python benchmarks/stress_studies.py [KILLS]
"""

import io
import os
import random
import re
import signal
import subprocess
import sys
import tempfile
import time
import zipfile
from collections import Counter
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from pathlib import Path

import httpx

from elastolife.archive import Archive

PLAN = b"""report: {laboratory: Test laboratory, approved_by: Approver}
material: {name: Simulated gasket}
service: {temperature: 40}
properties: {elongation: {criterion: {decrease: 50 %}, threshold_times: times.csv}}
"""


def times(hottest_h: int) -> bytes:
    return f"temperature (°C),time (h)\n80,2050\n90,980\n100,510\n110,{hottest_h}\n".encode()


class Client:
    """Takes one study round and round: new data, a correction, submission, return, issue and revision."""

    def __init__(self, seed: int) -> None:
        self.chance, self.study = random.Random(seed), ""
        self.steps: dict[int, dict] = {}
        self.files: dict[int, bytes] = {}
        self.reports: set[str] = set()

    def work(self, address: str) -> None:
        with (
            httpx.Client(base_url=f"{address}/api/v1", timeout=120, trust_env=False) as http,
            suppress(httpx.TransportError),
        ):
            if not self.study:
                files = [("plan", ("plan.yaml", PLAN)), ("files", ("times.csv", times(245)))]
                self.study = f"/studies/{http.post('/studies', files=files).raise_for_status().json()['id']}"
            while True:
                self._step(http, http.get(self.study).raise_for_status().json())

    def _step(self, http: httpx.Client, now: dict) -> None:
        data, files, content = {"seen": now["step"], "reason": "Stress"}, None, None
        route = self.chance.choices(("data", "corrections", "submit", "issue"), (8, 4, 3, 1))[0]
        path = f"{self.study}/{'return' if now['state'] == 'submitted' and route != 'issue' else route}"
        if now["state"] == "issued":
            path = f"/archive/{now['reports'][-1]['ref']}/revise"
        elif path.endswith("data"):
            files = {"files": ("times.csv", content := times(self.chance.randrange(200, 300)))}
        data |= {"place": "B2", "value": self.chance.randrange(2100, 2500)}
        answer = http.post(path, data=data, files=files).raise_for_status().json()
        if path.endswith("issue"):
            self.reports.add(answer["number"])
            return
        self.steps[answer["step"]] = answer["steps"][-1]
        self.files |= {answer["revision"]: content} if content else {}

    def check(self, address: str) -> Counter[str]:
        with httpx.Client(base_url=f"{address}/api/v1", timeout=120, trust_env=False) as http:
            study = http.get(self.study).json()
            stored = {each["step"]: each for each in study["steps"]}
            lost = sum(stored.get(number) != step for number, step in self.steps.items())
            lost += len(self.reports - {each["number"] for each in study["reports"]})
            for revision, content in self.files.items():
                kept = http.get(f"{self.study}/plan.zip", params={"revision": revision}).content
                lost += zipfile.ZipFile(io.BytesIO(kept)).read("times.csv") != content
        assert sum(each["status"] == "current" for each in study["reports"]) <= 1
        return Counter(steps=len(self.steps), reports=len(self.reports), lost=lost)


def start(archive: Path) -> tuple[subprocess.Popen, str]:
    command = [sys.executable, "-m", "elastolife", "serve", "--port", "0", "--archive", str(archive)]
    process = subprocess.Popen(command, stdout=subprocess.PIPE, text=True, start_new_session=True)
    address = re.search(r"http://127\.0\.0\.1:\d+", process.stdout.readline())[0]
    httpx.get(f"{address}/api/v1/settings", timeout=120, trust_env=False)  # Waits for a worker.
    return process, address


def kill(process: subprocess.Popen) -> None:
    os.killpg(process.pid, signal.SIGKILL)
    process.communicate()


def main(kills: int) -> int:
    chance, clients = random.Random(1), [Client(1), Client(2)]
    with tempfile.TemporaryDirectory() as folder, ThreadPoolExecutor(len(clients)) as threads:
        archive = Path(folder, "qa.db")
        for _ in range(kills):
            process, address = start(archive)
            working = [threads.submit(each.work, address) for each in clients]
            time.sleep(chance.uniform(1, 8))
            kill(process)
            for each in working:
                each.result()
        process, address = start(archive)
        try:
            found = sum((each.check(address) for each in clients), Counter())
        finally:
            kill(process)
        is_intact = Archive(archive).check().ok
    print(
        f"{kills} kills; answered: {found['steps']} steps, {found['reports']} reports; lost: {found['lost']}"
    )
    print(f"The archive is {'intact' if is_intact else 'DAMAGED'}.")
    return int(bool(found["lost"]) or not is_intact or not found["steps"])


if __name__ == "__main__":
    sys.exit(main(int(sys.argv[1]) if len(sys.argv) > 1 else 20))
