"""Plans that were stored with release 1.0.0 keep their figures and verdicts, and its reports verify."""

import json
from datetime import date
from pathlib import Path

import pytest
from evidence import samples

import elastolife
from elastolife.assessment.assessed import assess
from elastolife.comparison import Heading, compare
from elastolife.evidence.packaging import Document
from elastolife.evidence.verifying import verify

FOLDER = Path(__file__).parents[1] / "fixtures" / "release-1.0.0"
PLANS = sorted(path.parent.name for path in FOLDER.glob("*/plan.yaml"))
RELEASED_METHODS = {
    *("degradation_path", "arrhenius", "first_order", "power_law"),
    *("superposition", "life_distribution", "stability", None),
}


def released(case):
    return json.loads((FOLDER / case / "result.json").read_bytes())


def assessed(path):
    return elastolife.assess(elastolife.load_plan(path))


def assert_kept(then, now, path=""):
    """New fields, new findings that block nothing, and new wording are allowed."""
    key = path.rpartition(".")[2]
    if key in ("findings", "warnings"):
        old, new = ([(each["code"], each.get("severity")) for each in side] for side in (then, now))
        assert set(old) <= set(new), path
        assert [each for each in new if each not in old and each[1] == "blocking"] == [], path
    elif key in ("message", "summary") or (key == "reason" and ".cross_checks." in path):
        assert bool(then) == bool(now), path
    elif isinstance(then, dict):
        for name, value in then.items():
            assert name in now, f"{path}.{name}"
            assert_kept(value, now[name], f"{path}.{name}")
    elif isinstance(then, list):
        assert len(then) == len(now), path
        for index, pair in enumerate(zip(then, now, strict=True)):
            assert_kept(*pair, f"{path}.{index}")
    else:
        assert now == (pytest.approx(then, rel=1e-5, abs=1e-7) if isinstance(then, float) else then), path


def test_every_released_method_has_a_fixture():
    methods = {each["method"] for case in PLANS for each in released(case)["properties"].values()}
    assert methods == RELEASED_METHODS


@pytest.mark.parametrize("case", PLANS)
def test_a_plan_keeps_its_figures(case):
    assert_kept(released(case), json.loads(assessed(FOLDER / case / "plan.yaml").to_json()))


@pytest.mark.parametrize("case", [*PLANS, "comparison"])
def test_a_report_is_ok_under_any_other_layout(case, monkeypatch):
    other_pages = samples.pdf()
    monkeypatch.setattr(Document, "drawn", lambda *_: other_pages)
    found = verify((FOLDER / case / "report.pdf").read_bytes())
    assert (found.status, found.ok, samples.codes(found, "failed")) == ("recomputed", True, set())
    assert "front_agrees" in samples.codes(found, "checked")
    assert found.draft == (case == "stability")


def test_a_comparison_keeps_its_figures():
    vendors = [assess(elastolife.load_plan(FOLDER / "comparison" / f"vendor-{name}.yaml")) for name in "ab"]
    heading = Heading(
        number="F-13", issued=date(2026, 6, 30), laboratory="Test buyer", approved_by="Test approver"
    )
    assert_kept(released("comparison"), json.loads(compare(vendors, "en", heading).result.to_json()))
