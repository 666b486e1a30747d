import csv
import json
import math
import shutil
import subprocess
import sys
from pathlib import Path

import openpyxl
import pytest
import yaml
from pdfs import pages_of

import elastolife
from elastolife.cli.commands.report import targets
from elastolife.plan.starters import starter_names
from elastolife.resources import EXAMPLES


def run(*arguments):
    command = [sys.executable, "-m", "elastolife", *map(str, arguments)]
    return subprocess.run(command, capture_output=True, encoding="utf-8", check=False)


@pytest.fixture
def fender(tmp_path):
    return shutil.copytree(EXAMPLES / "fender", tmp_path / "fender") / "plan.yaml"


def test_analyze_prints_json_and_nothing_else(fender):
    done = run("analyze", fender, "--json")
    assert (done.returncode, done.stderr) == (0, "")
    assert json.loads(done.stdout)["properties"]["elongation"]["life"]["lower_h"] == pytest.approx(42447.5055)


def test_analyze_shows_text_as_text_and_how_the_file_was_read(fender):
    fender.write_text(fender.read_text("utf-8").replace("Marine fender compound", '"[bold]x[/y]"'), "utf-8")
    out = run("analyze", fender, "--language", "ko").stdout
    assert "[bold]x[/y]" in out and "판정 보류" in out and "elongation.csv" in out


def test_bad_input_exits_2_and_writes_nothing(fender):
    fender.write_text(fender.read_text("utf-8").replace("life: 10 years", "lief: 10 years"), "utf-8")
    done = run("report", fender)
    assert (done.returncode, done.stdout) == (2, "")
    assert 'Did you mean "life"?' in done.stderr and "Traceback" not in done.stderr
    assert not list(fender.parent.glob("*.pdf"))


def test_require_pass_exits_1_and_still_writes_the_report(fender):
    assert run("report", fender, "--require-pass").returncode == 1
    assert "Inconclusive" in pages_of(fender.with_suffix(".pdf").read_bytes())[0]


def test_a_batch_goes_on_past_a_bad_plan(fender, tmp_path):
    done = run("report", tmp_path / "absent.yaml", fender, "-o", tmp_path / "out")
    assert done.returncode == 2
    assert "absent.yaml" in done.stderr and "4.84" in done.stdout
    assert [path.name for path in (tmp_path / "out").iterdir()] == ["fender.pdf"]


def test_reports_in_one_folder_get_distinct_names():
    plans = [Path(name) for name in ("a/plan.yaml", "a/plan-ko.yaml", "a/x.yaml", "b/x.yaml", "b/y.yaml")]
    assert [path.stem for path in targets(plans, Path("out"))] == ["a", "a-ko", "a-x", "b-x", "y"]


def test_a_korean_starter_prints_no_english(tmp_path):
    run("new", tmp_path, "--language", "ko")
    plan = yaml.safe_load((tmp_path / "plan.yaml").read_bytes())
    assert (plan["language"], plan["title"], plan["test"]["medium"]) == ("ko", None, "공기")
    assert not plan["material"]["name"].isascii()


def test_new_overwrites_nothing(fender):
    before = fender.read_bytes()
    assert (run("new", fender.parent).returncode, fender.read_bytes()) == (2, before)


def test_standards_lists_each_figure_with_its_basis():
    assert "Hardness: ±15 points (unconfirmed" in run("standards").stdout


def test_help_imports_no_stage():
    code = (
        "import sys, elastolife.cli.app as app; app.build(); print(bool({'numpy', 'yaml'} & {*sys.modules}))"
    )
    assert subprocess.check_output([sys.executable, "-c", code], text=True).strip() == "False"


def simulated(header, aged):
    """A reading after `aged` lives' worth of ageing."""
    if header.startswith("thickness after"):
        return 3 - 0.75 * (1 - 0.5**aged)
    fixed = {"thickness before (mm)": 3, "spacer (mm)": 2.25}
    return fixed.get(header) or (60 + 15 * aged**0.5 if header.startswith("hardness") else 400 * 0.5**aged)


@pytest.mark.parametrize("starter", starter_names())
def test_a_starter_runs_once_its_sheet_is_filled_in(starter, tmp_path):
    assert run("new", tmp_path, "--from", starter).returncode == 0
    with pytest.raises(elastolife.InputError, match=r"readings\.csv"):
        elastolife.load_plan(tmp_path / "plan.yaml")
    header, *rows = csv.reader((tmp_path / "readings.csv").read_text("utf-8-sig").splitlines())
    for index, row in enumerate(rows):
        aged = (
            0
            if row[0] == "RT"
            else float(row[1]) / 2000 * math.exp(9000 * (1 / 343.15 - 1 / (float(row[0]) + 273.15)))
        )
        row[2:] = [f"{simulated(name, aged) * (1 + 0.001 * math.sin(index)):.4f}" for name in header[2:]]
    (tmp_path / "readings.csv").write_text("\n".join(map(",".join, [header, *rows])), "utf-8")
    result = elastolife.assess(elastolife.load_plan(tmp_path / "plan.yaml"))
    if starter == "acceptance":
        # 70 h at 100 °C is 0.288 lives, which leaves 0.5^0.288 of the elongation.
        assert result.properties["elongation"].parameters["change_fraction"] == pytest.approx(
            -0.181, abs=0.002
        )
        return
    assert [each.activation_energy_kj_mol for each in result.properties.values()] == pytest.approx(
        [9 * 8.3145] * len(result.properties), rel=0.03
    )


def test_report_writes_the_figures_and_the_tables_beside_the_pdf_and_never_over_the_data(fender):
    (folder := fender.parent / "plan-figures").mkdir()
    for name in ("09 Of an earlier run.png", "My notes.txt"):
        (folder / name).touch()
    assert run("report", fender, "--figures", "--tables").returncode == 0
    assert {path.suffix for path in folder.iterdir()} == {".png", ".svg", ".txt"}
    assert not (folder / "09 Of an earlier run.png").exists()
    book = openpyxl.load_workbook(fender.parent / "plan-tables.xlsx")
    assert book.sheetnames == ["Summary", "1 Elongation at break", "2 Hardness"]
    data = shutil.move(fender.parent / "hardness.csv", fender.parent / "plan-tables.xlsx")
    fender.write_text(fender.read_text("utf-8").replace("hardness.csv", data.name), "utf-8")
    assert run("report", fender, "--tables").returncode == 2
    assert data.read_bytes() == (EXAMPLES / "fender" / "hardness.csv").read_bytes()
