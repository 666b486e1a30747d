import io
import zipfile

import openpyxl
import pytest
from data.sheets import WORKBOOKS, delimited, plan_for, plan_of, read, readings, xlsx

from elastolife.data.excerpt import excerpts
from elastolife.data.parse.profiles import read_profile
from elastolife.data.parse.reading import read_table

ROWS = [
    ["Tender of Rival and Ours"],
    ["Vendor", "Temp", "Time (h)", "Price", "Elongation", "Hardness"],
    ["Rival", 70, 168, 9911, 777.5, 88],
    ["Ours", "", 168, 9922, 431.5, 61],
    ["", "", 336, 9933, 400.5, 62],
    ["Note: Rival was late"],
]
SECRETS = ("Rival", "Price", "99", "777", "88")


def two_properties(content, **source):
    source = {"file": "lab", "where": {"vendor": "Ours"}, **source}
    return plan_of(
        {name: {"measurements": dict(source)} for name in ("elongation", "hardness")}, {"lab": content}
    )


def cells_of(content):
    if not zipfile.is_zipfile(io.BytesIO(content)):
        return content.decode()
    return str({sheet.title: list(sheet.values) for sheet in openpyxl.load_workbook(io.BytesIO(content))})


@pytest.mark.filterwarnings("ignore:Workbook contains no default style")
@pytest.mark.parametrize("form", ["csv", *WORKBOOKS])
def test_only_the_cells_in_use_remain_in_their_rows(form):
    content = delimited(ROWS) if form == "csv" else WORKBOOKS[form]({"Rival": ROWS, "R&D <1>": ROWS})
    cut = excerpts(two_properties(content, sheet="R&D <1>"))["lab"]
    assert not [secret for secret in SECRETS if secret in cells_of(cut)]
    plan = two_properties(cut, sheet="R&D <1>")
    elongation, hardness = (read_table(found, ()) for found in plan.properties.values())
    assert (readings(elongation), list(elongation.row)) == ([(70, 168, 431.5), (70, 336, 400.5)], [4, 5])
    assert list(hardness.value) == [61, 62]
    assert excerpts(plan)["lab"] == cut


def test_properties_may_use_different_rows_of_one_sheet():
    properties = {
        name: {"measurements": {"file": "lab", "where": {"vendor": vendor}}}
        for name, vendor in (("elongation", "Ours"), ("hardness", "Rival"))
    }
    text = cells_of(excerpts(plan_of(properties, {"lab": delimited(ROWS)}))["lab"])
    assert [value in text for value in ("431.5", "88", "777.5", "61")] == [True, True, False, False]


def test_merged_headers_titles_and_formats_survive():
    def style(sheet):
        sheet.merge_cells("C2:D2")
        sheet["C3"].number_format = sheet["D3"].number_format = "0%"
        sheet["B3"].number_format = '0" days"'

    content = xlsx({"A": [["Elongation change"], ["temp", "time", "Result"], [70, 7, -0.07, -0.29]]}, style)
    assert readings(read(excerpts(plan_for(content))["lab"])) == [(70, 168, 93), (70, 168, 71)]


def test_a_loggers_file_is_cut_too():
    log = "timestamp,site,temp\n2026-01-31 11:00,secret,10\n2026-01-31 12:00,secret,40\n"
    log += "2026-01-31 15:00,secret,9"
    rows = {"elongation": {"measurements": [{"temperature": 70, "time": "1 h", "value": 1}]}}
    cut = excerpts(plan_of(rows, {"log": log}, service={"profile": "log"}))
    assert b"secret" not in cut["log"]
    assert list(read_profile(plan_of(rows, cut, service={"profile": "log"}).profile).share) == [0.25, 0.75]
