"""CPU time and peak memory of reading a sheet, and of refusing one that is past a limit.

    python benchmarks/speed_sheets.py

Each case runs in a process of its own. The readings are simulated.
"""

import io
import json
import resource
import subprocess
import sys
import tempfile
import time
import zipfile
from collections.abc import Iterator
from datetime import datetime, timedelta
from pathlib import Path
from random import Random

PLAN = "material: {name: M}\nservice: {temperature: 20}\nproperties: {elongation: {measurements: data}}\n"
LOGGED = (
    "material: {name: M}\nservice: {profile: data}\n"
    "properties: {elongation: {measurements: [{temperature: 70, time: 1 h, value: 1}]}}\n"
)
HEADER = ("temperature", "time (h)", "elongation")
SHEET = "xl/worksheets/sheet1.xml"


def readings(count: int) -> list[tuple[float, ...]]:
    random = Random(1)
    return [
        (70 + 15 * (3 * n // count), (n + 1) / 4, round(random.uniform(100, 500), 2)) for n in range(count)
    ]


def as_csv(rows: list[tuple[object, ...]]) -> bytes:
    return "".join(",".join(map(str, row)) + "\n" for row in rows).encode()


def as_xlsx(rows: list[tuple[object, ...]]) -> bytes:
    import openpyxl

    book, out = openpyxl.Workbook(write_only=True), io.BytesIO()
    sheet = book.create_sheet()
    for row in rows:
        sheet.append(row)
    book.save(out)
    return out.getvalue()


def as_ods(rows: list[tuple[object, ...]]) -> bytes:
    def cell(value: object) -> str:
        number = "" if isinstance(value, str) else f' office:value-type="float" office:value="{value}"'
        return f"<table:table-cell{number}><text:p>{value}</text:p></table:table-cell>"

    body = "".join(f"<table:table-row>{''.join(map(cell, row))}</table:table-row>" for row in rows)
    return zipped({"content.xml": f'<table:table table:name="A">{body}</table:table>'.encode()})


def zipped(parts: dict[str, bytes]) -> bytes:
    out = io.BytesIO()
    with zipfile.ZipFile(out, "w", zipfile.ZIP_DEFLATED) as package:
        for name, content in parts.items():
            package.writestr(name, content)
    return out.getvalue()


def with_sheet(xml: bytes) -> bytes:
    package = zipfile.ZipFile(io.BytesIO(as_xlsx([HEADER])))
    return zipped({name: package.read(name) for name in package.namelist()} | {SHEET: xml})


def cases() -> Iterator[tuple[str, str, bytes]]:
    yield "start-up, 10 rows", PLAN, as_csv([HEADER, *readings(10)])
    for count in (10_000, 100_000):
        for name, write in (("CSV", as_csv), ("xlsx", as_xlsx), ("ods", as_ods)):
            yield f"{name}, {count:,} rows", PLAN, write([HEADER, *readings(count)])
        log = [(datetime(2026, 1, 1) + timedelta(minutes=n), 20 + n % 200 / 10) for n in range(count)]
        yield f"logger's CSV, {count:,} rows", LOGGED, as_csv([("timestamp", "temperature"), *log])
    yield "file of 60 MB", PLAN, b"70,1,1\n" * 8_600_000
    yield "CSV of 7,000,000 rows", PLAN, b"70,1,1\n" * 7_000_000
    yield "CSV of 24,000,000 cells", PLAN, b"1," * 24_000_000
    yield "xlsx that unpacks to 400 MB", PLAN, with_sheet(b" " * 400_000_000)
    yield (
        "xlsx of 5,000,000 rows",
        PLAN,
        with_sheet(b"<a>" + b"<row><c><v>1</v></c></row>" * 5_000_000 + b"</a>"),
    )
    yield "xlsx of 30,000,000 empty cells", PLAN, with_sheet(b"<a>" + b"<c/>" * 30_000_000 + b"</a>")
    yield "plan nested 500,000 deep", "a: " + "[" * 500_000, b""
    yield "plan of 900,000 values", "a: [" + "1," * 900_000 + "]", b""
    laughs = "".join(f"a{n + 1}: &a{n + 1} [{f'*a{n}, ' * 9}]\n" for n in range(12))
    yield "plan with aliases of aliases", f"a0: &a0 [x]\n{laughs}", b""
    yield "plan that extends itself", "extends: plan.yaml", b""


def measure(plan: Path) -> None:
    from elastolife.assessment.inputs import load_path
    from elastolife.problems import InputError

    start, outcome = time.process_time(), "read"
    try:
        load_path(plan)
    except InputError as error:
        outcome = error.problems[0].code
    # Linux counts the parent's size at the fork in ru_maxrss, but not in VmHWM.
    status = Path("/proc/self/status")
    peak_kb = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss
    if status.exists():
        peak_kb = int(status.read_text().partition("VmHWM:")[2].split()[0])
    print(json.dumps([time.process_time() - start, peak_kb / 1000, outcome]))


def main() -> None:
    print("| Case | CPU (s) | Peak memory (MB) | Outcome |\n|---|---|---|---|")
    with tempfile.TemporaryDirectory() as folder:
        for name, plan, content in cases():
            Path(folder, "plan.yaml").write_text(plan)
            Path(folder, "data").write_bytes(content)
            command = [sys.executable, __file__, str(Path(folder, "plan.yaml"))]
            seconds, megabytes, outcome = json.loads(subprocess.check_output(command))
            print(f"| {name} | {seconds:.2f} | {megabytes:.0f} | {outcome} |", flush=True)


if __name__ == "__main__":
    measure(Path(sys.argv[1])) if sys.argv[1:] else main()
