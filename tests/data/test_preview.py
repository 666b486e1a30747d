import pytest
from data.sheets import CLEAN, read, xlsx

from elastolife.data.preview import preview
from elastolife.plan.property_schema import SourceSpec


def test_pasted_text():
    found = preview("pasted", "온도(℃)\t시간(일)\t업체\t신장률(%)\t경도\n70\t7\tA\t431\t62\n70\t7\tB\tx\t63")
    assert [(column.role, column.unit) for column in found.columns] == [
        ("temperature", "°C"),
        ("time", "일"),
        (None, None),
        ("value", "%"),
        ("value", None),
    ]
    assert (found.kind, found.header_row, found.columns[2].choices) == ("measurements", 1, ("A", "B"))
    assert found.rows[0] == (2, ("70", "7", "A", "431", "62"))
    assert [candidate.name for candidate in found.properties] == ["elongation", "hardness"]


@pytest.mark.parametrize(
    ("content", "kind"),
    [
        ("temp,rate (1/day)\n60,0.1", "rates"),
        ("temp,time (d),level\n60,3,10", "threshold_times"),
        ("temp,Elongation (h),Hardness (h)\n80,727,990", "threshold_times"),
        ("temp,time_h,status,count\n60,3,F,1", "lifetimes"),
        ("Temp,Start,End\n60,3,*", "lifetimes"),
        ("compound name,temp,time\nsbr,100,1 d", "threshold_times"),
        ("temp,share\n20,100", "profile"),
        ("timestamp,temp\n2026-01-31 11:00,10", "profile"),
        ("Date,temp,time (h),value\n2026-01-31,70,24,431", "measurements"),
        ("temp,time (h),h0,h1,hs\n70,24,12.5,11.5,9.3", "measurements"),
        ("a,b", None),
    ],
)
def test_kinds(content, kind):
    found = preview("lab", content)
    assert (found.kind, bool(found.problems), len(found.rows)) == (kind, kind is None, 1)


@pytest.mark.parametrize(
    ("content", "values"),
    [
        ("temp,time (h),NBR,FKM-1,FKM-2\n70,24,1,2,3", [[1], [2], [3]]),
        ("temp,time (h),#1,#2,Mean,Hardness\n70,24,1,3,2,60", [[1, 3], [60]]),
        (",,Tensile,,Hardness,\ntemp,time (h),1,2,1,2\n70,24,1,2,3,4", [[1, 2], [3, 4]]),
        ("temp,time (h),property,value\n70,24,경도,1\n70,24,Gloss,2", [[1], [2]]),
    ],
)
def test_each_candidates_settings_read_its_own_values(content, values):
    found = preview("lab", content).properties
    tables = [read(content, name=each.name or "x", columns=each.columns, where=each.where) for each in found]
    assert [list(table.value) for table in tables] == values


def test_a_column_of_properties_parts_rates():
    found = preview("lab", "property,temp,rate (1/d)\ntensile strength,60,0.1\nelongation,60,0.2").properties
    assert [(each.name, each.where) for each in found] == [
        ("tensile_strength", {"property": "tensile strength"}),
        ("elongation", {"property": "elongation"}),
    ]


def test_sheets_and_settings():
    rows = [line.split(",") for line in CLEAN.splitlines()]
    content = xlsx({"Cover": [["Report"]], "A": rows, "B": [["bath", "dwell", "x"], [70, 7, 1]]})
    found = preview("lab.xlsx", content)
    assert (found.sheets, found.sheet, found.row_count) == (("Cover", "A", "B"), "A", 4)
    settings = SourceSpec(file="lab.xlsx", sheet="B", columns={"temperature": "bath", "time": "dwell"})
    assert [column.role for column in preview("lab.xlsx", content, settings).columns] == [
        "temperature",
        "time",
        "value",
    ]
