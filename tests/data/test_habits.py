"""Habits of laboratories that a header alone does not explain: the cells have to tell."""

import math

import pytest
from data.sheets import CLEAN, READINGS, codes, plan_for, profile, read, readings, xlsx

from elastolife.data.excerpt import excerpts
from elastolife.data.preview import preview

HEAD, _, BODY = CLEAN.partition("\n")
WIDE = "0,480.5,\n168,431.2,377.7\n1344,320,"
THREE = "23,0,480,482,487,483\n70,168,431,433,438,434\n"
SPECIMENS = [480, 482, 487, 431, 433, 438]


def in_order(found):
    return sorted(readings(found), key=lambda reading: (reading[0] or 0, *reading[1:]))


def beside(header, *cells):
    """The clean table with one more column on its left."""
    return "\n".join(f"{cell},{row}" for cell, row in zip((header, *cells), CLEAN.splitlines(), strict=True))


def named(cases):
    return pytest.mark.parametrize("content", cases.values(), ids=cases)


@named(
    {
        "ovens under Oven": f"Oven,Hours aged,Elongation\n{BODY}",
        "French headers": f"Température (°C),Durée (h),Allongement (%)\n{BODY}",
        "translations in brackets": f'온도(Temp.),"시간(Time, h)",신율\n{BODY}',
        "one word for time and hours": f"온도,시간,신율\n℃,시간,%\n{BODY}",
        "a time known by the unit below": f"Exposure,70 °C,85 °C\nh,%,%\n{WIDE}",
        "degree signs alone": f"time (h),70°,85°\n{WIDE}",
        "ovens with a decimal": f"time (h),70.0,85.0\n{WIDE}",
        "ovens over their unit": f"time,158,185\nh,°F,°F\n{WIDE}",
        "a corner cell": f"Time (h) \\ Temp (°C),70,85\n{WIDE}",
        "a corner cell in °F": f"Time (h) \\ Temp (°F),158,185\n{WIDE}",
        "remarks come first": "Remarks,time (h),70 °C,85 °C\n,0,480.5,\n,168,431.2,377.7\n,1344,320,",
        "a column for RT": "time (h),RT,70,85\n0,480.5,,\n168,,431.2,377.7\n1344,,320,",
        "an unaged column with no time": "time (h),Unaged,70 °C,85 °C\n,480.5,,\n168,,431.2,377.7\n"
        "1344,,320,",
        "kelvin over decimal commas": "time (h);343.15 K;358.15 K\n0;480,5;\n168;431,2;\n168;;377,7\n"
        "1344;320;",
        "dashes and a repeated header": "time (h),70 °C,85 °C\n0,480.5,\n1344,320,\n168,431.2,-\n,-,377.7\n"
        "time (h),70 °C,85 °C\n168,-,-",
        "a time of 0 with a word": CLEAN.replace("23,0,", "23,0 (unaged),"),
        "operators named like statistics": beside("Operator", "SD", "Max", "SD", "AV"),
        "initials under any header": beside("Who", "JK", "SD", "JK", "SE"),
        "row numbers under Item": beside("Item", 1, 2, 3, 4),
        "a time of day": beside("Time of test", "10:30", "10:40", "11:00", "11:30"),
        "the oven in kelvin too": beside("Temp (K)", 296, 343, 343, 358),
        "the time in years too": beside("Time (years)", 0, 0.02, 0.15, 0.02),
        "the time in months too": beside("Ageing time (months)", 0, 0.2, 1.8, 0.2),
        "blanks for the same as above": f"{HEAD},remarks\n23,0,480.5\n70,1344,320\n,168,431.2\n85,,377.7",
        "a count under the readings": f"{CLEAN},,n = 5",
        "a note that commas cut up": f"{CLEAN}Ovens at 70, 85, 100 °C",
        "an oven's name amid the rows": CLEAN.replace("85,", "Oven B\n85,"),
        "titled tables of two properties": "Elongation at 70 °C\ntime (h),value\n0,480.5\n168,431.2\n"
        "1344,320\n\n"
        "Elongation at 85 °C\ntime (h),value\n168,377.7\n\nHardness at 85 °C\ntime (h),value\n168,62",
        "a compound named by its hardness": f"NBR 70 Shore A\ntemp,time (h),value\n{BODY}",
        "a title that speaks of change": f"Change in elongation (%)\ntemp,time (h),value\n{BODY}",
        "a title that speaks of retention": f"Elongation retention\ntemp,time (h),value\n{BODY}",
        "columns lined up with spaces": "Temp (°C)   Time (h)   Elongation at break\n"
        + BODY.replace(",", "     "),
        "single spaces": "temp time (h) elongation\n" + BODY.replace(",", " "),
        "three decimals between tabs": "temp\ttime (h)\telongation\n23\t0\t480.500\n70\t168\t431.200\n"
        "70\t1344\t320.000\n85\t168\t377.700",
    }
)
def test_one_reading_only(content):
    for each in (content, excerpts(plan_for(content))["lab"]):
        found = read(each)
        assert (in_order(found), found.scale) == (READINGS, "absolute")


UNCLEAR = {
    "the ovens' own numbers": ("Oven,time (h),elongation\n101,168,431\n102,168,377", "no_column"),
    "an oven with no temperature": (
        "time (h),elongation\n70 °C\n168,431\nOven B\n168,377",
        "words_amid_rows",
    ),
    "another property amid the rows": (
        f"{HEAD}\n70,168,431\nHardness at 70 °C\n70,168,62",
        "words_amid_rows",
    ),
    "letters with no mean": ("temp,time (h),A,B,C\n70,168,431,433,438", "several_columns"),
    "a result that is no mean": ("temp,time (h),#1,#2,Result\n70,168,431,433,12", "several_columns"),
    "specimens of another property": ("temp,time (h),#1,#2,Hardness\n70,168,60,62,61", "other_property"),
    "spaces and a blank": (
        "temp  time (h)  elongation\n70    168       431\n      336       400",
        "not_separated",
    ),
    "thousands among decimal commas": (
        "temp;time;elongation\n70;672 h;431,2\n70;1,344 h;320,5",
        "ambiguous_number",
    ),
    "three decimals alone": ("temp\ttime (h)\telongation\n70\t168\t1.250", "ambiguous_number"),
    "a time too long for thousands": (
        "temp\ttime (h)\telongation\n70\t900\t431\n70\t110\t400\n85\t9,125\t377",
        "ambiguous_number",
    ),
}


@pytest.mark.parametrize(("content", "code"), UNCLEAR.values(), ids=UNCLEAR)
def test_two_readings(content, code):
    assert codes(content) == [code]


def test_a_remark_does_not_make_a_row_unaged():
    content = f"{HEAD},remarks\n70,168,431\n,,433,control\n,,438"
    assert list(read(content).time_h) == [168] * 3


def test_a_title_gives_the_scale_where_the_unaged_readings_bear_it_out():
    found = read("Change in elongation (%)\ntemp,time (h),value\n23,0,0\n70,168,-12")
    assert (list(found.value), found.scale) == ([100, 88], "retained")


@pytest.mark.parametrize(
    "header",
    [
        *(f"#1,#2,#3,{mean}" for mean in ("Elongation (%)", "Result", "Reported", "대표값")),
        "A,B,C,Mean",
        "Elongation,Elongation,Elongation,Mean",
        "Probe 1,Probe 2,Probe 3,Mittelwert",
    ],
)
def test_specimens_beside_their_mean(header):
    content = f"temp,time (h),{header}\n{THREE}"
    assert list(read(content).value) == SPECIMENS
    assert list(read(excerpts(plan_for(content))["lab"]).value) == SPECIMENS


def test_unaged_readings_pasted_under_each_oven_count_once():
    wide = read("time (h),70 °C,85 °C\n0,480,480\n0,482,482\n0,487,487\n168,431,377")
    assert list(wide.value) == [480, 482, 487, 431, 377]
    assert "read.unaged_once" in [note.key for note in wide.reading.notes]
    long = read("temp,time (h),#1,#2,#3\n70,0,480,482,487\n85,0,480,482,487\n100,0,480,482,488")
    assert list(long.row) == [2, 2, 2, 4, 4, 4]
    assert [(rows.reason, rows.rows) for rows in long.reading.skipped] == [("unaged_copy", (3,))]
    assert len(read("time (h),70 °C,85 °C\n0,100,100\n168,90,80")) == 4


@pytest.mark.parametrize("time", ["1,344", "1.344", "1,344 h"])
def test_a_time_goes_on_from_the_whole_ones(time):
    rows = [HEAD.split(","), [70, 336, 431.2], [70, 672, 400], [70, time, 320]]
    assert list(read(xlsx({"A": rows})).time_h) == [336, 672, 1344]


@named(
    {
        "one row under the ovens": "Temperature (°C),80,90\nTime (h),727,433",
        "kelvin, with a title and a note": "Lot 7\nTemperature (K),353.15,363.15\nTime (h),727,433\n"
        "Read from the curves",
        "a blank corner": ",80 °C,90 °C\nTime (h),727,433",
        "a row for each property": "Property,80 °C,90 °C\nHardness,990 h,651 h\nElongation,727 h,433 h",
        "days and hours": "temp,Time (days),Time (h)\n80,30.3,727\n90,18,433",
        "named as threshold times": "temp,Threshold time (h)\n80,727\n90,433",
        "replicates and their mean": "temp,Time 1 (h),Time 2 (h),Mean (h)\n80,727,-,727\n90,-,433,433",
    }
)
def test_threshold_times(content):
    for each in (content, excerpts(plan_for(content, "threshold_times"))["lab"]):
        found = read(each, "threshold_times")
        assert (list(found.temperature_c), list(found.time_h)) == ([80, 90], [727, 433])


@named({"units below": "temp,rate\n°C,1/day\n60,0.24\n80,2.4", "on its side": "temp,60,80\nk (1/d),0.24,2.4"})
def test_rates(content):
    assert list(read(content, "rates").rate_per_h) == pytest.approx([0.01, 0.1])


def lifetimes(header, cells):
    rows = "".join(f"\n80,{100 * row},{100 * row + 100},{cell}" for row, cell in enumerate(cells, 1))
    return f"temp,start (h),end (h),{header}{rows}"


@pytest.mark.parametrize("header", ["시료수", "No. of specimens", "pcs", "Number", "Units"])
def test_a_count_under_another_name(header):
    assert list(read(lifetimes(header, [4, 1, 1]), "lifetimes").count) == [4, 1, 1]


@pytest.mark.parametrize("header", ["Failed", "Number failed", "Stück"])
def test_what_may_be_a_count_is_asked_about(header):
    content = lifetimes(header, [4, 1, 1])
    assert codes(content, "lifetimes") == ["maybe_count"]
    assert [problem.code for problem in preview("lab", content).problems] == ["maybe_count"]
    assert list(read(content, "lifetimes", columns={"count": header}).count) == [4, 1, 1]


@pytest.mark.parametrize(
    ("header", "cells"),
    [
        ("Number", [1, 2, 3]),
        ("ID", [4, 1, 1]),
        ("Oven", [1, 1, 2]),
        ("Serial number", [7, 3, 9]),
        ("Failed", [1, 1, 1]),
    ],
)
def test_what_is_no_count(header, cells):
    assert list(read(lifetimes(header, cells), "lifetimes").count) == [1, 1, 1]


@named(
    {
        "a logger's own headers": '"Date Time, GMT+09:00","Temp, °C (LGR S/N: 123)"\n'
        "2026-01-01 00:00,10\n2026-01-01 06:00,40\n2026-01-02 00:00,10",
        "Korean dates and times": "일시,온도\n2026년 1월 1일 0시,10\n2026년 1월 1일 오전 6시 00분,40\n"
        "2026년 1월 2일 00시 00분 00초,10",
        "each date once": "date,time,temp\n2026-01-01,00:00,10\n,06:00,40\n2026-01-02,00:00,10",
    }
)
def test_loggers(content):
    found = profile(content)
    assert (list(found.temperature_c), list(found.share)) == ([10, 40], [0.25, 0.75])


@pytest.mark.parametrize("form", ["{:02}.01.26", "01/{:02}/26"])
def test_days_that_run_through_a_month_prove_a_short_year(form):
    content = "date,temp\n" + "\n".join(f"{form.format(day)},20" for day in range(1, 15))
    assert math.isclose(profile(content).logged_h, 13 * 24)
