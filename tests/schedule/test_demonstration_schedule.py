"""Planning a demonstration test, and the advice for each kind of study. Each is checked by following it."""

import json
import re

import pytest
from ageing import plan, sheet
from plans import assessed, worked

from elastolife.assessment.choices import choices_for
from elastolife.cli import main
from elastolife.plan.bundle import Memory
from elastolife.plan.loading import read_plan
from elastolife.problems import InputError
from elastolife.schedule.advice import next_test
from elastolife.schedule.demonstration import plan_demonstration
from elastolife.wording import Wording


def text(
    schedule="",
    *,
    rule="assured",
    oven="test: {temperatures: [100]}",
    life="life: 5 years",
    data="parts.csv",
    assume="shape: 2, q10: 2",
):
    return f"""
format: 2
material: {{name: X}}
{oven}
service: {{temperature: 40}}
requirement: {{percentile: B10, rule: {rule}, {life}}}
schedule: {{{schedule}}}
properties:
  seal: {{assume: {{{assume}}}, lifetimes: {data}}}
"""


def planned(written):
    files = Memory({"plan.yaml": written.encode()})
    return plan_demonstration(read_plan("plan.yaml", files, choices_for, before_test=True))


def survivors(parts, time_h, more=""):
    return f"[{{temperature: 100, time: {time_h} h, status: censored, count: {parts}}}, {more}]"


def test_reliawikis_time_and_parts():
    keys = {"rule": "lower_bound", "oven": "", "life": "life: 100 h", "assume": "shape: 1.5"}
    by_parts, by_time = (planned(text(each, **keys)) for each in ("specimens: 20", "time_available: 48 h"))
    assert json.loads(by_parts.as_json())["properties"]["seal"]["least_time_h"] == pytest.approx(
        126.44, abs=0.01
    )
    assert (by_parts.time_h, by_parts.oven_c, by_time.parts) == (127, 40, 86)


@pytest.mark.parametrize("rule", ["assured", "lower_bound"])
def test_the_planned_test_passes_and_a_smaller_one_does_not(rule):
    def verdict(parts, time_h, more=""):
        return assessed(text(rule=rule, data=survivors(parts, time_h, more))).verdict

    test, parts = (
        planned(text("specimens: 8", rule=rule)),
        planned(text("time_available: 900 h", rule=rule)).parts,
    )
    assert [verdict(8, test.time_h), verdict(8, test.time_h - 1)] == ["pass", "inconclusive"]
    assert [verdict(parts, 900), verdict(parts - 1, 900)] == ["pass", "inconclusive"]
    assert (
        verdict(7, test.time_for_h(8, 1), "{temperature: 100, time: 1 h, status: failed, count: 1}") == "pass"
    )


def test_too_little_time_for_so_few_parts():
    assert planned(text("specimens: 3, time_available: 48 h")).outlook == "no_test"


@pytest.mark.parametrize(
    ("written", "code"),
    [
        (text(life=""), "demonstration_needs_life"),
        (text(oven=""), "demonstration_needs_oven"),
        (text(assume="shape: 2"), "demonstration_needs_acceleration"),
    ],
)
def test_bad_input(written, code):
    with pytest.raises(InputError) as caught:
        planned(written)
    assert [each.code for each in caught.value.problems] == [code]


def test_the_command_writes_a_schedule_and_a_blank_sheet(tmp_path, monkeypatch):
    (tmp_path / "plan.yaml").write_text(text("specimens: 8"))
    monkeypatch.setattr("sys.argv", ["elastolife", "schedule", str(tmp_path / "plan.yaml")])
    with pytest.raises(SystemExit) as ended:
        main()
    assert not ended.value.code and (tmp_path / "plan-schedule.pdf").read_bytes().startswith(b"%PDF")
    assert len((tmp_path / "parts.csv").read_text("utf-8-sig").splitlines()) == 9


def advice(written, files=None):
    return Wording("en").format_field(next_test(worked(written, files).workings)).replace("\u00a0", " ")


def test_the_advice_for_a_short_demonstration_settles_it():
    time_h, parts = re.search(
        r"until ([\d,]+) h.*\((\d+) more", advice(text(data=survivors(8, 900)))
    ).groups()
    for data in (survivors(8, time_h), survivors(8 + int(parts), 900)):
        assert assessed(text(data=data.replace(time_h, time_h.replace(",", "")))).verdict == "pass"


def test_the_advice_for_a_real_time_study_names_the_first_reading_that_can_show_it():
    lines = [
        f"25,{730.5 * month},{100 - 0.1 * month + error}"
        for month in (0, 3, 6, 9, 12)
        for error in (-0.1, 0.02 * (month % 2), 0.1)
    ]
    written = plan(
        service="temperature: 25",
        requirement="life: 3 years",
        criterion="{below: 90}",
        keys="path: first_order",
    )
    assert "readings at 2 years" in advice(written, sheet("", lines))


def test_the_advice_for_an_index_names_a_cooler_oven():
    times = (
        "[{temperature: 150, time: 2450 h}, {temperature: 165, time: 990 h}, {temperature: 180, time: 340 h}]"
    )
    written = plan(service="", requirement="min_thermal_index: 120", data=f"threshold_times: {times}")
    assert "oven at 140 °C" in advice(written)
