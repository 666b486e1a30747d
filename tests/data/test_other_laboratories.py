"""Sheets in other laboratories' words, which only their places and figures explain."""

import math

import pytest
from data.laboratories import BEFORE_AFTER, CONDITIONS, READINGS, WIDE, across, each, rows_of, with_statistics
from data.sheets import delimited, plan_for, profile, read, readings, refused, xlsx

from elastolife.data.account import unread
from elastolife.data.excerpt import excerpts

AGED = "|".join(CONDITIONS[1:])
AGED_READINGS = [reading for reading in READINGS if reading[1]]


def text(sheet):
    return delimited(rows_of(sheet)).encode()


def in_order(found):
    return sorted((oven or 0, time, value) for oven, time, value in readings(found))


def doubts(found):
    return [doubt.key.removeprefix("finding.") for doubt in found.reading.doubts]


def coded(*codes):
    return "Specimen|Elongation\n" + each("{c}-{n}|{x}", c=codes)


SHEETS = {
    **{
        f"{word} beside the withdrawals": f"No.|{word}|{AGED}\n" + across("{n}")
        for word in ("RT", "상태", "Blank")
    },
    "Japanese": "No.|常態|70℃×7日|70℃×336時間|85℃×3日|85℃×168時間\n" + across("{n}"),
    "German": coded("ungealtert", "7 Tage bei 70 °C", "14 Tage bei 70 °C", "72 h 85oC", "168 h 85oC"),
    "a grade like an oven": coded(
        "N60C-Unaged", "N60C-70C-168h", "N60C-70C-336h", "N60C-85C-72h", "N60C-85C-168h"
    ),
    "codes with dots": coded("A.REF", "70C.168h", "70C.336h", "T85_t72h", "T85_t168h"),
    "a time said twice": coded("Unaged", "70C 7d 168h", "70C 2w", "85C 3d", "85C 7d"),
    **{
        f"{pair}": f"Temp|Time (h)|{pair}\n{BEFORE_AFTER}"
        for pair in (
            "Elongation_0|Elongation_t",
            "Eb0 (%)|Eb (%)",
            "Pre|Post",
            "vorher|nachher",
            "老化前|老化後",
        )
    },
    "virgin material": "Virgin material|{u}\n\nTemp|Time (h)|#1|#2|#3\n" + WIDE,
    "specimens under n": "Temp|Time (h)|n|Elongation\n" + with_statistics("Streuung"),
    "R for the range": "Temp|Time (h)|Specimen|Elongation\n" + with_statistics("R"),
    "ovens over hours and properties": "Temp||RT|70|70|85|85\nTime (h)||0|168|336|72|168\n"
    "Hardness|IRHD|60|61|62|63|64\n" + across("Elongation|%"),
}


@pytest.mark.parametrize("name", SHEETS)
def test_every_reading_is_found(name):
    content = text(SHEETS[name])
    assert (in_order(read(content)), doubts(read(content))) == (READINGS, [])
    assert in_order(read(excerpts(plan_for(content))["lab"])) == READINGS


def test_a_time_in_two_units_is_their_sum():
    found = read("Condition,Elongation\n70C 2d 12h,400\n85C 1h 30min,450")
    assert found.time_h.tolist() == [60, 1.5]


def test_an_unknown_column_before_the_withdrawals_is_unaged_with_a_warning():
    found = read(content := text(f"No.|Nullprobe|{AGED}\n" + across("{n}")))
    assert (in_order(found), doubts(found)) == (READINGS, ["unaged_assumed"])
    assert "unaged_readings" in found.reading.corrected
    assert in_order(read(content, ignore=["Nullprobe"])) == AGED_READINGS


@pytest.mark.parametrize("header", ["Spec", "기준"])
def test_a_column_of_limits_is_not_unaged(header):
    assert in_order(read(text(f"No.|{header}|{AGED}\n" + across("{n}")))) == AGED_READINGS


def test_readings_with_no_conditions_after_the_withdrawals_are_named():
    found = read(text(f"No.|{AGED}|Extra\n" + across("{n}", "abcdu")))
    assert [area.name for area in unread(found.reading.accounts)] == ["Extra"]


def test_an_unaged_line_of_an_unknown_subject_is_doubted():
    assert doubts(read(text("Unaged slab|{u}\n\nTemp|Time (h)|#1|#2|#3\n" + WIDE))) == ["unaged_unclear"]


@pytest.mark.parametrize("name", ["T={}", "{}deg", "Ofen {} Grad", "{}度"])
def test_the_oven_in_a_name_with_no_unit(name):
    sheets = {name.format(oven): [["Time (h)", "Elongation"], [168, 400]] for oven in (70, 85)}
    assert read(xlsx(sheets)).ovens_c() == [70, 85]


@pytest.mark.parametrize("pair", ["Wi,Wf", "Dry weight,Swollen weight", "Masse vorher,Masse nachher"])
def test_masses_before_and_after(pair):
    found = read(f"Temp,Time (h),{pair}\n70,168,2,2.1\n85,168,4,4.4", name="mass_change", keys={"initial": 0})
    assert found.value.tolist() == pytest.approx([5, 10])


def test_a_per_cent_sign_on_both_the_mean_and_its_deviation():
    assert read("Temp,Time (h),Elongation\n70,168,431.2% ± 2%").value.tolist() == [431.2]


def test_the_unit_of_rates_in_a_title():
    found = read("Rates per day\nTemp,k\n60,0.24\n80,2.4", "rates")
    assert found.rate_per_h.tolist() == pytest.approx([0.01, 0.1])


REMARKS = {
    "Valid: no": "Temp|Time (h)|Elongation|Valid\n" + each("70|{t}|{x}|yes", t=range(1, 6)) + "\n85|1|400|no",
    "(*)": "Temp|Time (h)|Elongation|Flag\n" + each("70|{t}|{x}|", t=range(1, 6)) + "\n85|1|400|*",
    "one slipped": f"No.|Unaged|{AGED}\n" + across("{n}") + "\nRemarks|||one slipped",
}


@pytest.mark.parametrize("remark", REMARKS)
def test_a_remark_is_kept_with_its_readings(remark):
    content = text(REMARKS[remark])
    for found in (read(content), read(excerpts(plan_for(content))["lab"])):
        marked = found.take(found.remark != "")
        assert ({*marked.remark}, len({*zip(marked.temperature_c, marked.time_h, strict=True)})) == (
            {remark},
            1,
        )


LIFETIMES = {
    "a plus": "Temp,Time (h)\n90,2100\n90,4000+\n110,520",
    "fail and pass": "Temp,Start (h),End (h),Result\n90,2100,2100,Fail\n90,4000,4000,Pass\n110,520,520,Fail",
    "ovens across": "Hours to failure\n90 °C,110 °C\n2100,520\n4000+,",
    "ovens across, with units": "90 °C,110 °C\n2100 h,520 h\n>4000 h,",
    "hours at each oven": "No.,Hours at 90 °C,Hours at 110 °C\n1,2100,520\n2,>4000,",
}


@pytest.mark.parametrize("name", LIFETIMES)
def test_survivors_among_lifetimes(name):
    content = LIFETIMES[name]
    for found in (
        read(content, "lifetimes"),
        read(excerpts(plan_for(content, "lifetimes"))["lab"], "lifetimes"),
    ):
        rows = sorted(zip(found.temperature_c, found.start_h, found.end_h, strict=True))
        assert rows == [(90, 2100, 2100), (90, 4000, math.inf), (110, 520, 520)]


def test_a_lacking_status_points_to_the_column_that_may_be_it():
    (problem,) = refused("Temp,Time (h),Ausfall\n90,2100,ja\n90,4000,nein\n110,520,ja", "lifetimes")
    assert 'The column "Ausfall" has two values' in problem.describe("en")


LOGS = {
    "a station's place above": "latitude,longitude,elevation\n37.5,127,38\n\ntime,temperature_2m (°C)\n"
    "2025-07-01T00:00,20\n2025-07-01T01:00,30\n2025-07-01T04:00,25",
    "digits alone": "Date,Temp\n2025070100,20\n2025070101,30\n2025070104,25",
    "any header over dates": "年月日時,気温(℃)\n2025/7/1 0:00,20\n2025/7/1 1:00,30\n2025/7/1 4:00,25",
    "a value and its unit": "Timestamp,Value,Unit\n2025-07-01 00:00,68,degF\n2025-07-01 01:00,86,degF\n"
    "2025-07-01 04:00,77,degF",
}


@pytest.mark.parametrize("name", LOGS)
def test_weather_files(name):
    found = profile(LOGS[name])
    assert (found.temperature_c.tolist(), found.share.tolist()) == ([20, 30], [0.25, 0.75])


def test_months_under_a_header_that_could_be_a_duration():
    found = profile("Period,Temp\n01/2025,-2\n02/2025,0")
    assert found.share.tolist() == pytest.approx([31 / 59, 28 / 59])


@pytest.mark.parametrize("header", ["%RH", "% RH", "% relative humidity", "(%RH)", "%R.H."])
def test_a_humidity_headed_by_its_unit(header):
    content = f"Temp,{header},Time (h),Elongation\n70,50,168,400\n85,85,168,300"
    stresses = {"temperature": "arrhenius", "humidity": "exponential"}
    found = read(content, keys={"stresses": stresses, "criterion": {"decrease": "50 %"}})
    assert found.stresses["humidity"].tolist() == [50, 85]
