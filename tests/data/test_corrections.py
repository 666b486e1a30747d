"""Cells that a plan corrects, and exclusions that name a cell."""

import io

import openpyxl
import pytest
from pdfs import pages_of
from plans import assessed, refused, worked

from elastolife.embedded.contents import contents_of, read_pdf
from elastolife.evidence.packaging import report_of
from elastolife.evidence.verifying import verify

TIMES = "temperature (°C),time (h),operator\n80,2050,A\n90,980,A\n100,510,A\n110,245,A\n"
PLAN = """\
material: {{name: Gasket}}
service: {{temperature: 40}}
requirement: {{life: 3 years}}
properties:
  elongation: {{criterion: {{decrease: 50 %}}, {data}}}
corrections: [{corrections}]
"""


def plan(*corrections, data="threshold_times: times.csv"):
    return PLAN.format(data=data, corrections=", ".join(f"{{reason: Slip, {each}}}" for each in corrections))


def workbook(sheets, merged=()):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
        for cells in merged:
            sheet.merge_cells(cells)
    book.save(buffer := io.BytesIO())
    return buffer.getvalue()


@pytest.mark.parametrize(("slip", "was"), [("205", "was: 205, "), ("2o5o", "was: 2o5o, "), ("", "")])
def test_a_corrected_file_gives_the_result_of_a_clean_one(slip, was):
    result = assessed(
        plan(f"file: times.csv, cell: b2, {was}value: 2050"), {"times.csv": TIMES.replace("2050", slip)}
    )
    assert (
        result.properties["elongation"].life
        == assessed(plan(), {"times.csv": TIMES}).properties["elongation"].life
    )
    assert [(each.cell, each.was, each.value) for each in result.corrections] == [
        ("B2", slip or None, "2050")
    ]


@pytest.mark.parametrize(
    ("correction", "code"),
    [
        ("file: times.csv, cell: B3, was: 2050, value: 1", "correction_mismatch"),
        ("file: times.csv, cell: B3, value: 1", "correction_mismatch"),
        ("file: time.csv, cell: B2, was: 2050, value: 1", "correction_of_unread_file"),
        ("file: times.csv, cell: 2B, was: 2050, value: 1", "not_a_cell"),
        ("file: times.csv, cell: B2, was: 2050", "missing_key"),
    ],
)
def test_a_correction_that_does_not_fit_is_refused_at_its_line(correction, code):
    assert [(each.code, each.place.line) for each in refused(plan(correction), {"times.csv": TIMES})] == [
        (code, 6)
    ]


def test_a_merged_cell_is_corrected_in_all_its_rows_and_a_workbook_needs_its_sheet_named():
    rows = [["temperature (°C)", "time (h)"], [8, 2050], [None, 2100], [90, 980], [100, 510]]
    files = {"a.xlsx": workbook({"Data": rows, "Notes": [["Notes"]]}, ["A2:A3"])}
    data, correction = (
        "threshold_times: {file: a.xlsx, sheet: Data}",
        "file: a.xlsx, cell: A2, was: 8, value: 80",
    )
    table = (
        worked(plan(f"sheet: Data, {correction}", data=data), files).workings.inputs.data["elongation"].table
    )
    assert list(table.temperature_c) == [80, 80, 90, 100]
    assert [each.code for each in refused(plan(correction, data=data), files)] == ["correction_needs_sheet"]


@pytest.mark.parametrize("rows_only", [False, True])
def test_the_report_lists_the_correction_keeps_what_was_received_and_verifies(rows_only):
    files = {"times.csv": TIMES.replace("2050", "1050")}
    text = plan(
        "file: times.csv, cell: B2, was: 1050, value: 2050", "file: times.csv, cell: C3, was: A, value: B"
    )
    pdf = report_of(worked(text, files), rows_only=rows_only).pdf()
    pages = [" ".join(each.split()) for each in pages_of(pdf)]
    assert (assessed(text, files).verdict, assessed(plan(), files).verdict) == ("pass", "inconclusive")
    assert "B2 from 1050 to 2050 (“Slip”)" in pages[0] and "as received: Inconclusive" in pages[0]
    assert "Corrected cells" in " ".join(pages[1:])
    assert b"80,1050" in contents_of(read_pdf(pdf)).files["times.csv"]
    assert verify(pdf).status == "verified"


def test_an_exclusion_names_one_reading_of_one_sheet():
    def oven(rate):
        return [
            ["time (h)", "#1", "#2", "#3"],
            *([t, *(400 - rate * t + n for n in range(3))] for t in (0, 100, 200, 400)),
        ]

    files = {"a.xlsx": workbook({"80 °C": oven(0.1), "90 °C": oven(0.2), "100 °C": oven(0.4)})}

    def text(keys):
        return plan(data=f"measurements: a.xlsx, exclude: [{{{keys}, reason: Torn}}]")

    excluded = (
        worked(text("row: 4, column: C, sheet: 90 °C"), files).workings.outcomes["elongation"].study.excluded
    )
    assert (list(excluded.temperature_c), list(excluded.value)) == ([90], [400 - 0.2 * 200 + 1])
    assert [each.code for each in refused(text("row: 4"), files)] == ["exclusion_in_several_sheets"]
