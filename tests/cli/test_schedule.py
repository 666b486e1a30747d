import json
import math
import shutil
import subprocess
import sys
from datetime import date

import pytest
from pdfs import pages_of
from schedules import filled, halving, plan_of, proposed

from elastolife.report.schedule.document import render_schedule
from elastolife.resources import EXAMPLES


def run(*arguments):
    command = [sys.executable, "-m", "elastolife", *map(str, arguments)]
    return subprocess.run(command, capture_output=True, encoding="utf-8", check=False)


def test_one_plan_goes_from_schedule_to_report_and_its_sheet_is_never_overwritten(tmp_path):
    plan, sheet = tmp_path / "plan.yaml", tmp_path / "d.csv"
    plan.write_text(plan_of(top="title: <b>Seal</b>\nreport: {test_start: 2027-03-01}"), "utf-8")
    done = run("schedule", plan)
    assert (done.returncode, done.stderr) == (0, "")
    pages = pages_of((tmp_path / "plan-schedule.pdf").read_bytes())
    assert "<b>Seal</b>" in pages[0] and "Likely to pass" in pages[0]
    assert "1 March 2027 Load every oven" in pages[-1] and "End of report" not in pages[-1]

    sheet.write_text(readings := filled(sheet.read_bytes(), halving), "utf-8", newline="")
    again = run("schedule", plan, "-o", tmp_path / "out", "--language", "ko")
    assert "그대로" in again.stdout and sheet.read_bytes() == readings.encode()
    assert "노화시험 일정표" in pages_of((tmp_path / "out" / "plan-schedule.pdf").read_bytes())[0]
    assert run("report", plan, "--require-pass").returncode == 0


def test_json_alone_writes_nothing(tmp_path):
    folder = shutil.copytree(EXAMPLES / "test-schedule", tmp_path / "example")
    before = sorted(folder.iterdir())
    result = json.loads(run("schedule", folder / "plan.yaml", "--json").stdout)
    chances = [each["chance_of_pass"] for each in result["properties"].values()]
    assert result["chance_of_pass"] == pytest.approx(math.prod(chances), abs=0.01)
    assert result["outlook"] == "likely" and sorted(folder.iterdir()) == before


def test_a_plan_with_no_schedule_is_bad_input(tmp_path):
    done = run("schedule", EXAMPLES / "fender" / "plan.yaml", "-o", tmp_path / "x.pdf")
    assert done.returncode == 2 and "schedule: {activation_energy:" in done.stderr
    assert not list(tmp_path.iterdir())


def test_the_pages_say_when_no_test_fits():
    (page,) = pages_of(render_schedule(proposed(plan_of(hottest_oven=65)), "en", date(2027, 1, 4)))
    assert "No test fits" in page and "Allow ovens up to" in page
