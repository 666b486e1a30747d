"""The same four readings in every layout, and the layouts that could be read in two ways."""

import pytest
from data.sheets import CLEAN, READINGS, codes, plan_for, read, readings, refused, xlsx

from elastolife.data.excerpt import excerpts

HEAD, _, BODY = CLEAN.partition("\n")
ACROSS = [(None, 0, 480), (None, 0, 482), (70, 168, 431), (70, 168, 433), (85, 168, 377), (85, 168, 379)]
ACROSS_BODY = "23,0,480,482\n70,168,431,433\n85,168,377,379\n"


def in_order(found):
    return sorted(readings(found), key=lambda reading: (reading[0] or 0, *reading[1:]))


@pytest.mark.parametrize(
    "header",
    [
        "TEMPERATURE,TIME (H),ELONGATION",
        "temp_c,time_h,elongation_pct",
        "TempC,TimeHours,Value",
        "Ageing temperature [°C],Ageing time [hr],Elongation at break [%]",
        "T (°C),t (h),Eb (%)",
        "Oven °C,Hours,Result",
        "Temp. / °C,Time / h,Elongation / %",
        "Temperature in deg C,Exposure time in hours,anything",
        "온도（℃）,시간（h）,신장률（％）",
        "노화 온도(℃),노화시간(시간),파단신율",
        "시험온도,경과 시간(hr),측정값",
        "온도 Temp. (℃),시간 (Time) (h),신율 (Elongation)",
        '"Temp\n(°C)","Time\n(h)","Elongation\n(%)"',
        "Temperature,Time,Elongation\n°C,h,%",
        "Temperature,Time,Elongation\n[deg C],(hours),",
        "Temperature,Time,Elongation\n-,h,-",
        "Conditions,,Results\nTemperature,Time (h),Elongation",
        "Temperature (oC),Time [hour(s)],Elongation",
        "Ovens,70,85,100\n2026-03-31,10:22\nTensile test\ntemp,time (h),value",
        "Lot 7\n\nDate:,2026-03-31\nTest temperature,23 °C\nOperator,A\n" + HEAD,
        "Date,2026-03-31,Time,10:32\nSpecimen,dumbbell\n\n" + HEAD,
        "# exported by the tester, version 2\n" + HEAD,
    ],
)
def test_headers(header):
    assert readings(read(f"{header}\n{BODY}")) == READINGS


@pytest.mark.parametrize(
    "content",
    [
        f"{HEAD}\nRT,0,480.5\n70,168,431.2\n,1344,320\n85,168,377.7",
        f"{HEAD}\nunaged,,480.5\n70,168,431.2\n〃,1344,320\n85,168,377.7",
        f"{HEAD}\n-,초기,480.5\n70℃,7일,431.2\n70 °C,8 weeks,320\n185 °F,168,377.7",
        f"{HEAD}\n,0,480.5\n70,168,431.2\n\n,,\n{HEAD}\n70,1344,320\nPage 2\n{HEAD}\n85,168,377.7",
        f"{HEAD}\n23,0,480.5\n70,168,431.2\n70,1344,320\n,Mean,375.6\nNote: door opened\n85,168,377.7",
        f"{CLEAN}Total,1680,1609.4\n\n* slipped in the grips\n1) see the log\n"
        "Tested by,A,Approved\nDate:,2026-03-31",
        f"{CLEAN}\nHumidity,50\n비고: 시편 1개 파손",
        "State,temp,time (h),elongation\nunaged,,,480.5\naged,70,168,431.2\n,,1344,320\n,85,168,377.7",
        ",No.,elongation,time (h),,temp,Remarks\n0,1,480.5,0,,23,\n1,2,431.2,168,,70,end\n"
        "2,3,320,1344,,70,average\n3,4,377.7,168,,85,time",
        "time (h),70 °C,85 °C\n0,480.5,\n168,431.2,377.7\n1344,320,",
        f"{CLEAN}\nNote: ovens at 70, 85, 100 °C\nTested to ISO 37, type 2, 500 mm/min",
        "조건,기간,신율\n상온,0,480.5\n70℃,7 days,431.2\n,56 days,320\n85℃,7 days,377.7",
        "time (h),70,85\n0,480.5,\n168,431.2,377.7\n1344,320,",
        "time (h),Unaged,70℃,85℃\n0,480.5,,\n168,,431.2,377.7\n1344,,320,",
        "time (h),Temperature (°C),\n,70,85\n0,480.5,\n168,431.2,377.7\n1344,320,",
        ",Temperature (°F),\ntime (h),158,185\n0,480.5,\n168,431.2,377.7\n1344,320,",
        "time (h),Elongation (%),,Hardness,\n,70 °C,85 °C,70 °C,85 °C\n"
        "0,480.5,,60,\n168,431.2,377.7,62,64\n1344,320,,66,",
        ",Temperature (°F),Temperature (°F)\ntime (h),158,185\n0,480.5,\n168,431.2,377.7\n1344,320,",
        "days,elongation_70c,elongation_85c,hardness_70c\n0,480.5,,60\n7,431.2,377.7,62\n56,320,,66",
        "temperature,초기,7일,56일\n70,480.5,431.2,320\n85,,377.7,",
        "temperature,Time (days),,\n,0,7,56\n70,480.5,431.2,320\n85,,377.7,",
        "Oven: 70 °C\ntime (h),elongation\n0,480.5\n168,431.2\n1344,320\n\n"
        "Oven: 85 °C\ntime (h),elongation\n168,377.7",
        "time (h),elongation\n70 °C\n0,480.5\n168,431.2\n1344,320\n85 °C\n168,377.7",
        "temp,time (h),property,value\n23,0,Elongation,480.5\n23,0,Hardness,60\n70,168,Elongation,431.2\n"
        "70,1344,Elongation,320\n85,168,Elongation,377.7",
        f"Hardness\ntemp,time (h),value\n23,0,60\n70,168,62\n\nElongation (%)\ntemp,time (h),value\n{BODY}",
        f"{CLEAN}\ntemp,time (h),hardness\n23,0,60\n70,168,62",
    ],
)
def test_layouts(content):
    assert in_order(read(content)) == READINGS
    assert in_order(read(excerpts(plan_for(content))["lab"])) == READINGS


@pytest.mark.parametrize(
    "header",
    [
        "temp,time (h),#1,#2",
        "temp,time (h),1,2",
        "temp,time (h),#1,#2 (%)",
        "temp,time (h),S1,S2",
        "temp,time (h),Specimen A,Specimen B",
        "temp,time (h),Elongation 1 (%),Elongation 2 (%)",
        "temp,time (h),elongation_1,elongation_2",
        "온도,시간(h),시편1,시편2",
        "온도,시간(h),1회,2회",
        "temp,time (h),Elongation (%),\n,,1,2",
        ",,Specimen,\ntemp,time (h),1,2",
        "temp,time,No.1,No.2\n°C,h,%,%",
    ],
)
def test_specimens_across(header):
    found = read(f"{header}\n{ACROSS_BODY}")
    assert readings(found) == ACROSS
    assert found.specimen is None


@pytest.mark.parametrize(
    "extra",
    [
        "Mean,SD",
        "평균,표준편차",
        "Elongation (mean),Std. dev.",
        "Median,CV (%)",
        "n,Max",
        "x̄,S.D.",
        "Avg.,Retention (%)",
    ],
)
def test_statistics_are_not_specimens(extra):
    body = ACROSS_BODY.replace("\n", ",400,2\n")
    assert readings(read(f"temp,time (h),#1,#2,{extra}\n{body}")) == ACROSS


@pytest.mark.parametrize("units", ["-,-,%", ",,%", "°C,,", ",h,", ",,(%)"])
@pytest.mark.parametrize("row", [(70, 1, 383), (70, 24, 1), (85, 85, 85)])
def test_whole_numbers_under_a_sparse_line_of_units_are_data(units, row):
    assert readings(read("{}\n{}\n{},{},{}".format(HEAD, units, *row))) == [row]


def test_specimens_across_under_each_property_and_oven():
    content = (
        ",,Hardness,,,Elongation,,\ntemp,time (h),1,2,Mean,1,2,Mean\n"
        "23,0,60,61,60.5,480,482,481\n70,168,62,63,62.5,431,433,432\n85,168,64,65,64.5,377,379,378"
    )
    assert readings(read(content)) == ACROSS
    assert list(read(content, name="hardness").value) == [60, 61, 62, 63, 64, 65]
    by_oven = ",70 °C,,85 °C,\ntime (h),#1,#2,#1,#2\n0,480,482,,\n168,431,433,377,379"
    assert readings(read(by_oven)) == ACROSS


def test_specimens_across_are_followed_when_the_plan_says_so():
    keys = {"criterion": {"decrease": "50 %"}, "random_effect": "specimen"}
    assert list(read(f"temp,time (h),#1,#2\n{ACROSS_BODY}", keys=keys).specimen) == ["1", "2"] * 3


def test_merged_cells_repeat_conditions_but_never_readings():
    rows = [
        ["Temp", "Time (h)", "Elongation", ""],
        ["Unaged", "", 480, ""],
        [70, 168, 431, 433],
        ["", 336, 377, 379],
    ]

    def merge(sheet):
        for cells in ("C1:D1", "A2:B2", "C2:D2", "A3:A4"):
            sheet.merge_cells(cells)

    found = read(xlsx({"A": rows}, merge))
    assert readings(found) == [(None, 0, 480), (70, 168, 431), (70, 168, 433), (70, 336, 377), (70, 336, 379)]
    assert found.reading.missing_readings == 0


def test_a_row_of_means_passes_on_its_oven():
    content = "temp,time (h),no,elongation\n70,168,1,431\n,,2,433\n85,168,Mean,378\n,,1,377\n,,2,379"
    assert readings(read(content)) == ACROSS[2:]


def test_the_reading_accounts_for_every_row():
    content = (
        f"Lot 7\n\n{HEAD},Remarks\n23,0,480.5\n70,168,n/a\n{HEAD},Remarks\n70,336,400\n,Mean,400\nNote: none"
    )
    reading = read(content).reading
    assert {rows.reason: rows.rows for rows in reading.skipped} == {
        "title": (1,),
        "missing": (5,),
        "repeated_header": (6,),
        "summary": (8,),
        "notes": (9,),
    }
    assert (reading.rows_used, reading.missing_readings, reading.encoding) == (2, 1, "utf-8")
    assert [(column.role, column.header, column.unit) for column in reading.columns] == [
        ("temperature", "temperature", "°C"),
        ("time", "time (h)", "h"),
        ("value", "elongation", None),
    ]


@pytest.mark.parametrize(
    ("content", "code", "row"),
    [
        (f"{HEAD}\n70,168,431\n70,168,432\n70,336,400\n,168,377\n85,168,378\n85,336,300", "cell_empty", 5),
        (f"{HEAD}\nRT,168,431", "room_temperature", 2),
        (f"{HEAD}\nRT,0,480\n,168,431", "room_temperature", 3),
        (f"{HEAD}\n70,168,431\nVendor B\n70,168,300", "words_amid_rows", 3),
        (f"{HEAD}\n70,168,431\n\nVendor B\n{HEAD}\n70,168,300", "several_tables", None),
        (f"{HEAD}\n70,168,431\ntemperature,tmie (h),elongation\n85,168,300", "stray_figures", 4),
        (f"note,{HEAD}\n,70,168,431\ntime,70,336,400", "stray_figures", 3),
        (f"85,168,300\n{HEAD}\n70,168,431", "stray_figures", 1),
        (f"{HEAD}\n70,168,431,2", "too_many_fields", 2),
        (f"{HEAD},note\n70,168,431,\n70,1,344,320,", "too_many_fields", 3),
        (f"{HEAD},\n70,168,431,433", "figure_without_header", 2),
        (f'{HEAD}\n70,168,431\n",336,400\n",672,380\n85,168,377', "open_quote", 3),
        ("temp,time (h),FKM-1,FKM-2\n70,168,1,2", "several_columns", 1),
        ("temp,time (h),elongation,elongation\n70,168,1,2", "several_columns", 1),
        ("temp,time (h),elongation 100,elongation 300\n70,168,1,2", "several_columns", 1),
        (",,Vendor A,Vendor B\ntemp,time (h),elongation,elongation\n70,168,1,2", "several_columns", 2),
        ("temp,time (h),time (d),elongation\n70,168,9,2", "several_columns", 1),
        ("temp,time (h),Elongation,Elongation result\n70,168,1,2", "several_columns", 1),
        ("temp,time (h),Elongation 1,Elongaton 2\n70,168,1,2", "several_columns", 1),
        ("temp,time (h),Elongation,2,3\n70,168,1,2,3", "several_columns", 1),
        ("time (h),Elongation 70 °C,Elongaton 85 °C\n168,1,2", "several_columns", 1),
        ("temp,time (h),hardness\n70,168,62", "other_property", 1),
        ("Hardness\ntemp,time (h),#1,#2\n70,168,62,63", "other_property", 2),
        ("property,temp,time (h),value\nhardness,70,168,62", "other_property", None),
        (f"vendor,{HEAD}\nA,70,168,431\nB,70,168,300", "mixed_rows", None),
        ("time (h),1,2,3\n168,431,432,433", "no_column", 1),
        ("Oven,time (h),elongation\n1,168,431", "no_column", 1),
        (BODY, "no_header", 1),
        (HEAD, "no_readings", None),
        (f"{HEAD}\n70,168,\n70,336,", "no_readings", None),
        ("temp,time (h),specimen,value\n70,168,1,\n", "no_readings", None),
        ("\n \n", "empty_file", None),
    ],
)
def test_what_could_be_misread_is_refused(content, code, row):
    assert [(problem.code, problem.place.row) for problem in refused(content)] == [(code, row)]


def test_columns_by_header_or_by_range():
    content = "bath,dwell,A,B,B\n70,7,1,2,3"
    settings = {"units": {"time": "d"}}
    named = {"temperature": "bath", "time": "Dwell"}
    assert readings(read(content, columns={**named, "value": "A"}, **settings)) == [(70, 168, 1)]
    assert list(read(content, columns={**named, "value": "D:E"}, **settings).value) == [2, 3]
    assert codes(content, columns={**named, "value": "C"}, **settings) == ["no_such_column"]
    assert codes(content, columns={**named, "value": "B"}, **settings) == ["several_columns"]
    assert codes(CLEAN, columns={"valeu": "elongation"}) == ["unknown_key"]
    assert codes(CLEAN, columns={"value": "time (h)", "time": "time (h)"}) == ["column_named_twice"]


def test_where_keeps_rows_and_ignores_the_faults_of_the_rest():
    content = f"Vendor,{HEAD}\nA+,70,168,431\n,,336,400\nA-,70,168,#REF!\n,,336,1"
    found = read(content, where={"vendor": "a+"})
    assert readings(found) == [(70, 168, 431), (70, 336, 400)]
    assert [(rows.reason, rows.rows) for rows in found.reading.skipped] == [("where", (4, 5))]
    assert codes(content, where={"vendor": "A"}) == ["where_matches_nothing"]


def test_where_forgives_spelling():
    content = f"Material,{HEAD}\nFKM-1,70,168,431\nfkm 1.,70,336,400\nFKM-11,70,672,380"
    assert list(read(content, where={"material": "FKM-1"}).row) == [2, 3]


def test_a_tick_is_not_filled_down():
    content = f"use,{HEAD}\nx,70,168,431\n,70,336,400\nx,70,672,380\n,70,999,1"
    assert list(read(content, where={"use": "x"}).row) == [2, 4]


def test_ovens_must_be_the_plans_unless_excluded():
    (problem,) = refused(CLEAN, ovens=(70, 80))
    assert (problem.code, problem.place.row, problem.values["oven_c"]) == ("oven_not_planned", 5, 85)
    assert len(read(CLEAN, ovens=(70, 85, 100))) == 4
    assert len(read(CLEAN, ovens=(70,), keys={"exclude": [{"temperature": 85, "reason": "drifted"}]})) == 4
