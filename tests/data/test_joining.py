"""Sheets and files are joined only where they hold different conditions, and what is left is named."""

import pytest
from data.laboratories import AT_70, AT_85, LONG, READINGS, rows_of
from data.sheets import codes, delimited, plan_for, plan_of, read, refused, xlsx

from elastolife.data.account import unread
from elastolife.data.excerpt import excerpts
from elastolife.data.parse.reading import read_table
from elastolife.data.sheet_grid import grid
from elastolife.problems import InputError

RAW = f"Temp|Time (h)|Elongation\n{LONG}"
MEANS = "Temp|Time (h)|Elongation\n70|168|468\n70|336|438.4\n85|72|457.9\n85|168|402.1"


def book(**sheets):
    return xlsx({name.lstrip("_").replace("_", " "): rows_of(text) for name, text in sheets.items()})


def left_of(*tables):
    return [area.name for area in unread([account for table in tables for account in table.reading.accounts])]


def test_each_record_knows_its_sheet():
    found = read(book(_70C=AT_70, _85C=AT_85))
    assert (found.reading.sheet, found.reading.rows_used, len(found)) == ("70C, 85C", 5, len(READINGS))
    assert (found.place(14).sheet, found.place(14).row, found.row_names()[14]) == ("85C", 3, "[85C] 3")


def test_the_settings_that_a_refusal_offers_each_read_every_oven():
    content = book(_70C=AT_70, _85C=AT_85, Summary=MEANS)
    with pytest.raises(InputError) as caught:
        plan = plan_of({"elongation": {"measurements": "lab"}}, {"lab": content}, format=2)
        read_table(plan.properties["elongation"], ())
    assert '"sheet: [70C, 85C]", "sheet: [Summary]"' in str(caught.value)
    assert (
        read(content, sheet=["70C", "85C"]).ovens_c()
        == read(content, sheet=["Summary"]).ovens_c()
        == [70, 85]
    )


@pytest.mark.parametrize(
    ("sheets", "settings", "code"),
    [
        ({"Raw": RAW, "Summary": MEANS}, {}, "same_conditions"),
        ({"Raw": RAW, "Summary": MEANS}, {"sheet": ["Raw", "Summary"]}, "same_conditions"),
        ({"A": RAW, "B": "Temp|Time (h)|Elongation\n70|100|480\n70|300|440"}, {}, "same_conditions"),
        ({"Vendor_A_70C": AT_70, "Vendor_B_85C": AT_85}, {}, "several_sheets"),
        ({"_70C": AT_70, "_85C": "Time (h)|Pressure\n72|3\n168|4"}, {}, "several_sheets"),
        ({"_70C": AT_70, "_85C": AT_85.replace("Time", "Tmie")}, {}, "no_column"),
        ({"_70C": AT_70, "_85C": f"Oven: 70 °C\n{AT_85}"}, {}, "title_against_sheet"),
        ({"_70C": AT_70, "_85C": "Time (h)|Retention (%)\n72|91\n168|80"}, {}, "parts_differ"),
        ({"Cover": "Report", "Hardness": "Temp|Time (h)|#1|#2\n70|168|61|62"}, {}, "other_property"),
    ],
    ids=[
        "raw and summary",
        "listed and still the same",
        "two series side by side in time",
        "two vendors",
        "other figures",
        "a mistyped header",
        "a title that was copied",
        "another scale",
        "a sheet named for another property",
    ],
)
def test_what_is_asked_about(sheets, settings, code):
    assert codes(book(**sheets), **settings) == [code]


def test_format_1_keeps_reading_its_one_whole_table_and_names_the_other():
    across = "Specimen|70℃×168h|85℃×168h\nMean|468|402.1"
    found = read(book(Data=RAW, Report=across))
    assert (len(found), found.reading.sheet) == (len(READINGS), "Data")


def test_a_list_of_files():
    def files(**texts):
        named = {f"{name}.csv": delimited(rows_of(text)) for name, text in texts.items()}
        plan = plan_of({"elongation": {"measurements": [*named]}}, named)
        return read_table(plan.properties["elongation"], ())

    later = "Temp|Time (h)|Elongation\n70|672|380"
    assert files(may=RAW, june=later).row_names()[-1] == "[june.csv] 2"
    assert codes(may=RAW, june=f"{RAW}\n70|672|380", reader=files) == ["same_conditions_in_files"]
    (problem,) = refused(may=RAW, june=later.replace("380", "3B0"), reader=files)
    assert (problem.place.file, problem.place.row) == ("june.csv", 2)


def test_lifetimes_with_a_sheet_for_each_oven():
    sheets = {f"_{oven}C": f"Hours|Status\n{9000 // oven}|failed\n500|censored" for oven in (90, 125)}
    found = read(book(**sheets), "lifetimes")
    assert (list(found.temperature_c), list(found.start_h)) == ([90, 90, 125, 125], [100, 500, 72, 500])


def test_what_no_property_reads_is_left():
    hardness = "Temp|Time (h)|Hardness|Gloss #1|Gloss #2\n70|168|61|80|81\n70|336|62|75|74"
    content = book(Cover="Report\nLot|7", Elongation=RAW, Others=hardness)
    assert left_of(read(content)) == ["Others"]
    assert left_of(read(content), read(content, name="hardness")) == ["Gloss"]
    assert left_of(read(content, ignore="others")) == []


def test_rows_and_tables_of_other_properties_are_left():
    down = delimited(rows_of("Property|70℃×168h|70℃×336h\nHardness|61|62\nElongation|468|438"))
    assert (left_of(read(down)), left_of(read(down, ignore=["Hardness"]))) == (["Hardness"], [])
    stacked = delimited(rows_of(f"{RAW}\n\nHardness\nTemp|Time (h)|Value\n70|168|61"))
    assert (left_of(read(stacked)), left_of(read(stacked), read(stacked, name="hardness"))) == (
        ["Hardness"],
        [],
    )


def test_an_excerpt_still_says_that_readings_were_left_out():
    content = book(Elongation=RAW, Hardness=MEANS.replace("Elongation", "Value"), Rival="a|b|c\n1|2|3")
    cut = excerpts(plan_for(content))["lab"]
    assert left_of(read(cut)) == ["hardness", "other"]
    assert excerpts(plan_for(cut))["lab"] == cut


def test_the_grid_gives_every_cell_its_use():
    rows = "Lot 7\nNo.|Temp|Time (h)|Elongation|SD|Who|Hardness\n1|70|168|431|2|A|61\n"
    rows += "2|70|336|400|3|B|62||x\nNote: none"
    content = book(Data=rows, Cover="Report")
    data, cover = grid("lab", content, [read(content)])
    assert [[cell.reason for cell in cells] for _, cells in data.rows[2:]] == [
        ["numbering", "condition", "condition", "reading", "derived", "unexplained", "unread"],
        [
            "numbering",
            "condition",
            "condition",
            "reading",
            "derived",
            "unexplained",
            "unread",
            None,
            "unexplained",
        ],
        ["notes"],
    ]
    assert [cells[0].status for _, cells in (*data.rows[:2], *cover.rows)] == ["skipped", "read", "skipped"]
