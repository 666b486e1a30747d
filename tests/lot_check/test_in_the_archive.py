import json
import shutil

import pytest
from lots_delivered import lot_plan, lot_sheet
from typer.testing import CliRunner

from elastolife.archive import Archive
from elastolife.assessment.exhibits import Points
from elastolife.cli.app import build
from elastolife.problems import InputError
from elastolife.workflows import lots

ISSUED = "report: {laboratory: Incoming inspection, approved_by: Approver}"


def run(*arguments):
    return CliRunner().invoke(build(), [*map(str, arguments)], catch_exceptions=False).stdout


@pytest.fixture(scope="module")
def issued(tmp_path_factory, qualifying_pdf):
    """The qualifying report Q-1, a like lot and a faster one. Their plans name Q-1 by its number."""
    folder = tmp_path_factory.mktemp("lots")
    Archive(folder / "qa.db", create=True).add(qualifying_pdf, issuer="buyer")
    for name, speed in (("L1", 1.0), ("L2", 2.0)):
        (folder / "lot.yaml").write_text(lot_plan("Q-1", ISSUED, lot=name), "utf-8")
        (folder / "lot.csv").write_text(lot_sheet(speed), "utf-8")
        run("report", folder / "lot.yaml", "--archive", folder / "qa.db")
    return folder


@pytest.fixture
def here(issued, tmp_path):
    return shutil.copytree(issued, tmp_path / "here")


def test_the_lots_of_a_material_are_charted_in_order(here):
    found = json.loads(
        run("archive", "lots", "GASKET", "--archive", here / "qa.db", "--json", "-o", here / "lots.svg")
    )
    assert [(each["lot"], each["answer"], each["verdict"]) for each in found if each["lot"]] == [
        ("L1", "as_qualified", "pass"),
        ("L2", "faster", "fail"),
    ]
    assert "Twice as fast" in (here / "lots.svg").read_text("utf-8")
    chart = lots.chart(lots.history(Archive(here / "qa.db"), "Gasket"))
    (points,) = (each for each in chart.layers if isinstance(each, Points))
    assert points.y == pytest.approx([1, 2], rel=0.07) and [text for _, text in chart.x.ticks] == ["L1", "L2"]


def test_a_withdrawn_report_leaves_the_chart_and_the_shown_life_takes_over(here):
    archive = Archive(here / "qa.db")
    for ref in ("entry:2", "entry:3"):
        archive.withdraw(ref, "Mixed up", issuer="buyer")
    (left,) = found = lots.history(archive, "Gasket")
    assert left.number == "Q-1" and lots.chart(found).layers[0].y == [left.shown_life_h]


def test_a_part_of_a_name_is_not_taken_for_the_material(here):
    with pytest.raises(InputError, match='Did you mean "Gasket"'):
        lots.history(Archive(here / "qa.db"), "Gaske")


@pytest.mark.parametrize("named", ["Q-1", "copy.pdf"])
def test_a_withdrawn_report_qualifies_nothing(here, qualifying_pdf, named):
    (here / "copy.pdf").write_bytes(qualifying_pdf)
    (here / "lot.yaml").write_text(lot_plan(named), "utf-8")
    arguments = ("analyze", here / "lot.yaml", "--archive", here / "qa.db", "--json")
    assert json.loads(run(*arguments))["lot_check"]["qualified"]["number"] == "Q-1"
    Archive(here / "qa.db").withdraw("Q-1", "Wrong compound", issuer="buyer")
    with pytest.raises(InputError, match="superseded or withdrawn"):
        run(*arguments)
