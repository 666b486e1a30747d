"""Filtered lists in an archive of 100,000 simulated entries. The target is 0.2 s for a page of 50.

    python benchmarks/speed_archive.py

The entries are of full size and chained, but their PDFs are a few bytes: a list never reads one. Times are
CPU seconds, the median of five, with the file in the system's cache.
"""

import os
import random
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from datetime import date, timedelta
from pathlib import Path

from elastolife.archive import Archive, Filters
from elastolife.archive.chain import append
from elastolife.archive.database import Database

ENTRIES = 100_000
TARGET_S = 0.2
SEARCHES = {
    "no filter": Filters(),
    "vendor": Filters(vendor="공급업체 17"),
    "material and verdict": Filters(material="nbr", verdict="fail"),
    "lot": Filters(lot="L-54321"),
    "contract": Filters(contract="C-1234"),
    "dates": Filters(since=date(2030, 1, 1), until=date(2030, 12, 31)),
    "due before": Filters(due_before=date(2035, 1, 1)),
    "Korean text": Filters(text="방현재 가속노화"),
    "text that is nowhere": Filters(text="없는말"),
}


def fill(path: Path) -> None:
    chance = random.Random(1)
    with Database(path, may_create=True).writing() as connection:
        for index in range(1, ENTRIES + 1):
            if index % 50 == 0:
                append(connection, {"reason": "오븐 고장"}, action="withdrawn", issuer="qa", target=index - 1)
                continue
            issued, material = date(2026, 1, 1) + timedelta(index // 15), chance.choice(["방현재", "O-ring"])
            source = {
                "material": f"{material} compound {chance.randrange(500)}",
                "polymer": chance.choice(["NBR", "EPDM", "NR", "FKM"]),
                "vendor": f"모의 공급업체 {chance.randrange(300)}",
                "lot": f"L-{index}",
                "contract": f"C-{index // 20}",
            }
            details = {
                **dict.fromkeys(
                    ("laboratory", "customer", "prepared_by", "approved_by"), "모의 시험기관 품질보증팀"
                ),
                "kind": "report",
                "title": f"{material} 가속노화 수명 평가 (simulated)",
                "contract": source["contract"],
                "remarks": "Simulated entry. Three ovens, five specimens a withdrawal, dumbbells of 2 mm.",
                "shown_life_h": 91_234.5,
                "replacement_interval_h": 87_660.0,
                "signer": None,
                "sources": [source],
            }
            append(
                connection,
                details,
                f"%PDF-{index}".encode(),
                action="issued",
                issuer="qa",
                number=f"{issued.year}-{index:06d}",
                issued=issued.isoformat(),
                due=(issued + timedelta(chance.randrange(7000))).isoformat(),
                verdict=chance.choice(["pass", "pass", "inconclusive", "fail"]),
            )


def cpu_s(action: Callable[[], object], repeats: int = 5) -> float:
    def now() -> float:
        return time.process_time() + sum(os.times()[2:4])

    times = []
    for _ in range(repeats):
        start = now()
        action()
        times.append(now() - start)
    return statistics.median(times)


def main() -> None:
    with tempfile.TemporaryDirectory() as name:
        fill(path := Path(name) / "qa.db")
        archive, slowest_s = Archive(path), 0.0
        for label, filters in SEARCHES.items():
            taken_s = cpu_s(lambda filters=filters: archive.list(filters, limit=50))
            slowest_s = max(slowest_s, taken_s)
            print(f"{label:24}{archive.list(filters, limit=0).total:8} found {taken_s:7.3f} s")
        for label, words in {
            "whole command, --json": ["archive", "list", "--archive", path, "--contract", "C-1234", "--json"],
            "start-up alone": ["--version"],
        }.items():
            command = [sys.executable, "-m", "elastolife", *words]
            taken_s = cpu_s(lambda command=command: subprocess.run(command, check=True, capture_output=True))
            print(f"{label:38}{taken_s:7.3f} s")
        print(f"{'check':38}{cpu_s(archive.check, 1):7.3f} s")
    sys.exit(slowest_s > TARGET_S)


if __name__ == "__main__":
    main()
