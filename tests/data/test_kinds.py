"""Rates, times to a criterion, lifetimes, and readings on other scales. Expected values are hand work."""

from math import inf

import pytest
from data.sheets import codes, read, refused


@pytest.mark.parametrize(
    "header",
    [
        "rate (1/day)",
        "k (d⁻¹)",
        "rate_per_day",
        "Rate constant [/d]",
        "속도상수(1/일)",
        "elongation (day^-1)",
    ],
)
def test_rates(header):
    assert read(f"temp,{header}\n60,0.048", "rates").rate_per_h == pytest.approx([0.002])


@pytest.mark.parametrize(
    ("content", "code"),
    [
        ("rate\n60,1", "no_rate_unit"),
        ("rate (%/day)\n60,1", "unknown_rate_unit"),
        ("k (1/h)\n60,0", "not_positive"),
    ],
)
def test_bad_rates(content, code):
    assert codes(f"temp,{content}", "rates") == [code]


def test_threshold_times_with_limits_and_levels():
    found = read("temp,time (d),level (%)\n90,2,10\n,4,20\n60,>14,10", "threshold_times")
    assert list(zip(found.temperature_c, found.time_h, found.is_limit, found.level, strict=True)) == [
        (90, 48, False, 10),
        (90, 96, False, 20),
        (60, 336, True, 10),
    ]


def test_threshold_times_by_property_or_by_oven():
    content = "temp,Hardness (h),Elongation (h)\n80,990.9,727.5"
    assert list(read(content, "threshold_times").time_h) == [727.5]
    found = read("level,80 °C,90 °C\n10,2,1\n20,4,", "threshold_times", units={"time": "d"})
    assert (list(found.temperature_c), list(found.time_h)) == ([80, 90, 80], [48, 24, 96])


def test_a_table_on_its_side():
    found = read("Temperature,80,90,100\nTime (h),24,24,24\nElongation,431,377,320")
    assert (list(found.temperature_c), list(found.value)) == ([80, 90, 100], [431, 377, 320])
    assert codes("Temperature,80,90\nTime (h),24,48\nStatus,F,C\nCount,1,2", "lifetimes") == ["sideways"]


def test_inline_rows():
    rows = [{"temperature": 80, "time": "2 d", "level": 10}, {"temperature": "194 °F", "time": "1,000 h"}]
    found = read(rows, "threshold_times")
    assert (list(found.temperature_c), list(found.time_h), list(found.level)) == (
        [80, 90],
        [48, 1000],
        [10, 50],
    )
    assert (found.reading.file, found.reading.format, list(found.row)) == ("plan.yaml", "inline", [1, 2])


@pytest.mark.parametrize(
    ("row", "code", "key"),
    [
        ({"temperature": 90, "time": 5}, "time_without_unit", "[2].time"),
        ({"time": "5 h"}, "cell_empty", "[2]"),
        ({"temperature": 90, "tmie": "5 h"}, "unknown_key", "[2].tmie"),
        ({"temperature": 90}, "cell_empty", "[2]"),
        ({"temperature": 373, "time": "5 h"}, "maybe_kelvin", "[2].temperature"),
    ],
)
def test_faults_of_inline_rows_are_placed_in_the_plan(row, code, key):
    (problem,) = refused([{"temperature": 80, "time": "2 d"}, row], "threshold_times")
    assert (problem.code, problem.place.key.endswith(key), problem.place.file) == (code, True, "plan.yaml")


def lives(content, **settings):
    found = read(content, "lifetimes", **settings)
    return list(zip(found.temperature_c, found.start_h, found.end_h, found.count, strict=True))


@pytest.mark.parametrize(
    ("content", "settings"),
    [
        ("temp,time_h,status,count\n80,100,failed,1\n80,500,Censored,4", {}),
        ("온도,고장시간(h),고장 여부,수량\n80,100,고장,1\n,500,관측중단,4", {}),
        ("status,count,time_h,temp\nfailed,1,100,80\ncensored,4,500,80", {}),
        ("temp,hours,outcome,n\n80,100,F,1\n80,500,S,4\n80,600,F,0", {}),
        (
            "temp,time (h),censor,qty\n80,100,0,1\n80,500,1.0,4",
            {"status_codes": {"failed": 0, "censored": 1}},
        ),
        ("temp,time to failure (h),count\n80,100,1\n80,>500,4", {}),
        ("Temp,Start,End,Frequency\n80,100,100,1\n80,500,*,4", {"units": {"time": "h"}}),
        ("temp,start (h),end (h),status,count\n80,100,100,?,1\n80,500,,?,4", {}),
    ],
)
def test_lifetimes(content, settings):
    assert lives(content, **settings) == [(80, 100, 100, 1), (80, 500, inf, 4)]


def test_no_start_is_a_failure_before_the_end():
    assert lives("Start (d),End (d),Temp\n*,7,80\n7,14,80") == [(80, 0, 168, 1), (80, 168, 336, 1)]


def test_other_stresses():
    keys = {"stresses": {"voltage": "inverse_power"}}
    found = read("Voltage (V),time_h,status\n35,100,F\n,200,C", "lifetimes", keys=keys)
    assert (list(found.stresses["voltage"]), found.ovens_c()) == ([35, 35], [])


@pytest.mark.parametrize(
    ("content", "code"),
    [
        ("time_h,status\n80,100,1\n80,200,0", "needs_status_codes"),
        ("time_h,status\n80,100,maybe", "unknown_status"),
        ("time_h,status\n80,100,F\n80,200,", "cell_empty"),
        ("time_h,status\n80,100,F\n80,,C", "cell_empty"),
        ("time_h,status\n80,>100,F", "cell_is_limit"),
        ("time_h,status\n80,0,F", "not_positive"),
        ("time_h\n80,100", "no_column"),
        ("failure time (h),ok\n80,100,1", "no_column"),
        ("time_h,status,count\n80,100,F,1.5", "bad_count"),
        ("start (h),end (h)\n80,200,100", "end_before_start"),
        ("start (h),end (h)\n80,0,*", "no_start_or_end"),
    ],
)
def test_bad_lifetimes(content, code):
    assert codes(f"temp,{content}", "lifetimes") == [code]


@pytest.mark.parametrize(
    ("name", "header", "cell", "keys", "value", "scale"),
    [
        ("strength", "tensile_strength_retained_pct", 80, {}, 80, "retained"),
        ("elongation", "Elongation (% of initial)", 80, {}, 80, "retained"),
        ("elongation", "신장률 유지율", 80, {}, 80, "retained"),
        ("elongation", "Retention", 0.8, {}, 80, "retained"),
        ("elongation", "Change in elongation (%)", -20, {}, 80, "retained"),
        ("tensile_strength", "인장강도변화율", -20, {}, 80, "retained"),
        ("elongation", "Elongation loss (%)", 20, {}, 80, "retained"),
        ("resistance", "resistance_increase_pct", 5, {}, 105, "retained"),
        ("resistance_increase", "resistance_increase_pct", 5, {}, 5, "absolute"),
        ("volume_change", "Volume change (%)", 5, {}, 5, "absolute"),
        ("hardness", "Hardness change (points)", 5, {"criterion": {"increase": "8 points"}}, 5, "absolute"),
        ("hardness", "ΔHardness", "+5", {"initial": 60}, 65, "absolute"),
        ("hardness", "Hardness Shore A", 65, {}, 65, "absolute"),
    ],
)
def test_scales(name, header, cell, keys, value, scale):
    found = read(f"temp,time (h),{header}\n70,24,{cell}", name=name, keys=keys)
    assert (list(found.value), found.scale) == ([value], scale)


def test_the_scale_may_come_from_a_title_or_the_plan():
    assert list(read("Elongation change (%)\ntemp,time (h),#1,#2\n70,24,-20,-30").value) == [80, 70]
    assert list(read("temp,time (h),x\n70,24,-20", units={"value": "change %"}).value) == [80]


def test_values_are_preferred_to_their_own_retention():
    assert list(read("temp,time (h),Elongation retained (%),Elongation (%)\n70,24,80,384").value) == [384]


@pytest.mark.parametrize(
    ("name", "header", "keys", "code"),
    [
        ("elongation", "Elongation change", {}, "change_of_unknown_kind"),
        ("elongation", "Elongation loss (%)", {}, "negative_loss"),
        ("hardness", "Hardness change", {"criterion": {"above": 70}}, "change_needs_initial"),
        ("tensile_strength", "Tensile (kgf/cm²)", {"unit": "MPa"}, "other_unit_than_plan"),
    ],
)
def test_unclear_scales(name, header, keys, code):
    assert codes(f"temp,time (h),{header}\n70,24,-5", name=name, keys=keys) == [code]


@pytest.mark.parametrize(
    "header",
    [
        "thickness_before,thickness_after,spacer",
        "Original thickness (mm),Final thickness (mm),Spacer thickness (mm)",
        "h0,h1,hs",
        "시험 전 두께,시험 후 두께,스페이서",
    ],
)
def test_compression_set_from_thicknesses(header):
    # 100 (12.5 - 11.5) / (12.5 - 9.3) = 31.25; a swollen seal: 100 (12.5 - 12.9) / 3.2 = -12.5.
    found = read(f"temp,time (h),{header}\n70,24,12.5,11.5,9.3\n70,48,12.5,12.9,", name="compression_set")
    assert (list(found.value), found.unit) == (pytest.approx([31.25, -12.5]), "%")


def test_bad_thicknesses():
    assert codes("temp,time (h),h0,h1,hs\n70,24,9.3,11.5,12.5", name="compression_set") == [
        "spacer_too_thick"
    ]
    assert codes("temp,time (h),h0,h1\n70,24,12.5,11.5", name="compression_set") == ["no_column"]


def test_specimens_named_once_above_their_readings():
    found = read("Specimen,temp,time (h),elongation\nA,70,24,431\n,,48,400\n2.0,70,24,432\n,,48,401")
    assert list(found.specimen) == ["A", "A", "2", "2"]
