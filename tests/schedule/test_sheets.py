import io
import math

import openpyxl
import pytest
from plans import YEAR_H, assessed
from schedules import HALVED, filled, halving, life_h, plan_of, proposed, rows_of

from elastolife.problems import InputError
from elastolife.schedule.blank_sheets import blank_sheets

pytestmark = pytest.mark.filterwarnings("ignore:Workbook contains no default style")


def sheets_of(plan, language="en"):
    proposal = proposed(plan)
    return blank_sheets(proposal.brief.plan, proposal.layout, language)


def near_life_h(row, number):
    return round(life_h(float(row[0])) * math.exp(0.01 * math.sin(number * 2.4)), 1)


@pytest.mark.parametrize("language", ["en", "ko"])
@pytest.mark.parametrize(
    ("source", "results"),
    [
        ("measurements: d.csv", [halving]),
        ("measurements: d.csv, method: first_order", [halving]),
        ("measurements: d.csv, random_effect: specimen", [halving]),
        ("measurements: {file: d.csv, columns: {value: EB, time: aged}, units: {time: d}}", [halving]),
        ("threshold_times: d.csv", [near_life_h]),
        ("rates: d.csv", [lambda row, number: math.log(2) / near_life_h(row, number)]),
        ("lifetimes: d.csv", [near_life_h, lambda *_: "F"]),
    ],
)
def test_a_filled_sheet_gives_back_the_life_it_was_filled_from(source, results, language):
    plan = plan_of(f"elongation: {{{HALVED}, {source}, cross_checks: false}}")
    result = assessed(plan, {"d.csv": filled(sheets_of(plan, language)["d.csv"], *results)})
    assert result.properties["elongation"].life.estimate_h == pytest.approx(30 * YEAR_H, rel=0.12)


def test_properties_share_rows_and_a_set_needs_no_unaged_ones():
    both = "set: {criterion: {above: 50}, measurements: d.csv}, hardness: {measurements: d.csv, unit: IRHD}"
    proposal = proposed(plan_of(both, scatter="2 points"))
    header, *rows = rows_of(blank_sheets(proposal.brief.plan, proposal.layout, "en")["d.csv"])
    assert header == ["temperature (°C)", "time (h)", "Compression set (%)", "Hardness (IRHD)"]
    assert len(rows) == proposal.layout.aged_specimens + proposal.layout.specimens
    alone = sheets_of(plan_of(both.partition(", hardness")[0], scatter="2 points"))
    assert b"RT" not in alone["d.csv"]


@pytest.mark.parametrize("label", ["=1+1", "+cmd", "-2+3", "@cmd"])
def test_a_label_never_becomes_a_formula(label):
    keys = f"{HALVED}, label: '{label}', cross_checks: false"
    plan = plan_of(f"x: {{{keys}, measurements: d.csv}}, y: {{{keys}, measurements: d.xlsx}}")
    sheets = sheets_of(plan)
    assert rows_of(sheets["d.csv"])[0][2] == f"'{label}"
    cell = openpyxl.load_workbook(io.BytesIO(sheets["d.xlsx"])).active["C1"]
    assert (cell.value, cell.data_type) == (label, "s")


def test_a_label_that_would_be_misread_gives_way_to_the_name():
    keys = f"{HALVED}, measurements: d.csv"
    sheet = sheets_of(
        plan_of(f"viscosity_cold: {{{keys}, label: Viscosity at -18 °C, unit: cSt}}, elongation: {{{keys}}}")
    )["d.csv"]
    assert rows_of(sheet)[0][2:] == ["viscosity_cold (cSt)", "elongation (%)"]


def test_a_workbook_has_a_sheet_for_each_name_and_is_read_back():
    plan = plan_of(
        ", ".join(
            f"{name}: {{{HALVED}, cross_checks: false, measurements: {{file: d.xlsx, sheet: {name}}}}}"
            for name in ("elongation", "modulus")
        )
    )
    book, saved = openpyxl.load_workbook(io.BytesIO(sheets_of(plan)["d.xlsx"])), io.BytesIO()
    assert book.sheetnames == ["elongation", "modulus"]
    for sheet in book:
        for number, row in enumerate(sheet.iter_rows(min_row=2)):
            row[2].value = halving([str(cell.value) for cell in row], number)
    book.save(saved)
    assert assessed(plan, {"d.xlsx": saved.getvalue()}).verdict == "pass"


@pytest.mark.parametrize(
    ("properties", "code"),
    [
        (f"x: {{{HALVED}, measurements: d.xls}}", "sheet_format"),
        (
            f"인장강도: {{{HALVED}, label: 인장강도, measurements: {{file: d.csv, encoding: cp1252}}}}",
            "sheet_encoding",
        ),
        (f"x: {{{HALVED}, measurements: d.csv}}, y: {{lifetimes: d.csv}}", "sheet_layout"),
    ],
)
def test_a_sheet_that_could_not_be_read_back_is_refused(properties, code):
    with pytest.raises(InputError) as caught:
        sheets_of(plan_of(properties))
    assert caught.value.problems[0].code == code
    assert caught.value.problems[0].message("ko")
