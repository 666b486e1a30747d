"""Honest reports, verified by a process that differs from the one that wrote them."""

import json
import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
from evidence import samples

ROOT = Path(__file__).parents[2]

VERIFY_ALL = """
import json, pathlib, sys
import elastolife
from elastolife.evidence.packaging import Document
from elastolife.evidence.verifying import verify

draw, drawn = Document.drawn, {}

def once_for_each_kind(self, *arguments):
    key = self.kind, self.language
    return drawn.get(key) or drawn.setdefault(key, draw(self, *arguments))

Document.drawn = once_for_each_kind
found = {name: verify(pathlib.Path(name).read_bytes()).status for name in sys.argv[1:]}
print(json.dumps([elastolife.__version__, found]))
"""
WITHOUT_PANGO = """
import cffi

def missing(self, name, *flags):
    raise OSError(f"cannot load library {name!r}")

cffi.FFI.dlopen = missing
from elastolife.cli import main
main()
"""


@pytest.fixture
def report(tmp_path):
    (tmp_path / "report.pdf").write_bytes(samples.pdf())
    return tmp_path / "report.pdf"


def printed(*arguments, **variables):
    environment = os.environ | {"OPENBLAS_NUM_THREADS": "1"} | variables
    run = subprocess.run([sys.executable, *arguments], capture_output=True, env=environment, check=False)
    assert run.stdout, run.stderr.decode()
    return json.loads(run.stdout)


def test_a_copy_of_the_product_with_other_wording_and_version_finds_every_frozen_report_ok(tmp_path, report):
    for folder in ("src", "specs", "templates"):
        shutil.copytree(ROOT / folder, tmp_path / folder)
    (tmp_path / "src/elastolife/version.py").write_text('__version__ = "7.0.0"\n')
    changes = {
        "Pass": "Accepted",
        "Fail": "Rejected",
        "적합": "합격",
        "{n} years": "{n} yr",
        "Report no": "No",
    }
    for path in (tmp_path / "templates/messages").glob("*/*.yaml"):
        text = re.sub(
            "|".join(map(re.escape, changes)), lambda found: changes[found[0]], path.read_text("utf-8")
        )
        path.write_text(text, "utf-8")
    reports = [report, *(ROOT / "tests/fixtures").glob("**/report.pdf")]
    version, found = printed("-c", VERIFY_ALL, *reports, PYTHONPATH=str(tmp_path / "src"))
    assert len(reports) >= 14
    assert (version, found) == ("7.0.0", {str(path): "recomputed" for path in reports})


def test_a_korean_machine_draws_the_same_pages(report):
    found = printed("-m", "elastolife", "verify", report, "--json", LANG="ko_KR.UTF-8", FC_LANG="ko")
    assert (found["status"], found["pages_match"]) == ("verified", True)


def test_a_machine_without_pango_says_what_it_lacks_and_still_prints_json(report):
    found = printed("-c", WITHOUT_PANGO, "verify", report, "--json")
    (failed,) = [each["message"] for each in found["notes"] if each["level"] == "failed"]
    assert (found["status"], found["recomputed"]) == ("unchecked", True) and "Pango" in failed
