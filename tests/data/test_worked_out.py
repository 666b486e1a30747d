"""Readings that are worked out from other cells, and cells that cannot be. Expected values are hand work."""

from math import inf

import pytest
from data.sheets import codes, plan_for, read, readings

from elastolife.data.excerpt import excerpts
from elastolife.data.preview import preview

HEAD = "temp,time (h)"


@pytest.mark.parametrize(
    ("name", "header", "cells", "value"),
    [
        ("mass_change", "Mass before (g),Mass after (g)", "2,2.1", 5),
        ("mass_change", "Initial weight,Final weight", "2,2.1", 5),
        ("mass_change", "m0 (g),m1 (g)", "2,2.1", 5),
        ("weight_loss", "침지 전 무게(g),침지 후 무게(g)", "2,1.9", 5),
        ("swell", "Volume before,Volume after", "4,5", 25),
        ("volume_change", "Mass before,Mass after,V1,V2", "2,2.1,4,5", 25),
        ("thickness_change", "Thickness before,Thickness after", "2,2.2", 10),
        ("hardness_change", "Hardness before,Hardness after", "60,66", 6),
        # ISO 1817: ((2.3 - 0.2) - (2 - 0.4)) / (2 - 0.4) = 31.25 %.
        (
            "volume_change",
            "Mass in air before,Mass in water before,Mass in air after,Mass in water after",
            "2,0.4,2.3,0.2",
            31.25,
        ),
    ],
)
def test_a_change_from_before_and_after(name, header, cells, value):
    content = f"{HEAD},{header}\n70,24,{cells}"
    for each in (content, excerpts(plan_for(content, name=name))["lab"]):
        assert readings(read(each, name=name)) == [(70, 24, pytest.approx(value))]


def test_columns_before_and_after_may_be_named():
    found = read(
        f"{HEAD},dry,wet\n70,24,2,2.1", name="mass_change", columns={"before": "dry", "value": "wet"}
    )
    assert list(found.value) == pytest.approx([5])


def test_a_mass_is_held_against_its_own_start():
    content = f"{HEAD},Mass before,Mass after\n70,24,2,2.1\n70,48,4,4.4"
    found = read(content, name="mass", keys={"criterion": {"increase": "10 %"}})
    assert (list(found.value), found.scale) == (pytest.approx([105, 110]), "retained")
    assert [each.name for each in preview("lab", content).properties] == ["mass_change"]


def test_each_specimens_own_unaged_reading_counts_once():
    rows = "A,70,24,60,62\nA,70,48,60,64\nB,70,24,61,62\nB,70,48,61,65"
    found = read(f"specimen,{HEAD},Hardness before,Hardness after\n{rows}", name="hardness")
    unaged = found.take(found.time_h == 0)
    assert list(zip(unaged.specimen, unaged.value, strict=True)) == [("A", 60), ("B", 61)]


@pytest.mark.parametrize(
    "cell", ["431.2 ± 4.6", "431.2±4.6", "431.2 +/- 4.6", "431.2 (±4.6)", "431.2 ± 4.6 %"]
)
@pytest.mark.parametrize("header", ["Elongation (%)", "Elongation (%) mean ± SD", "평균±표준편차 (%)"])
def test_a_mean_with_its_deviation(header, cell):
    found = read(f"{HEAD},{header}\n70,168,{cell}")
    assert (list(found.value), "read.means" in [note.key for note in found.reading.notes]) == ([431.2], True)


def test_rows_of_means_are_read_where_there_are_no_specimens():
    assert readings(read(",Unaged,70℃×168h\nMean,500,431\nSD,4,5")) == [(None, 0, 500), (70, 168, 431)]


def test_codes_with_no_units_need_the_plan():
    content, named = "Code,Elongation\n70-7-1,431\n85-14-1,377", {"temperature": "Code", "time": "Code"}
    assert codes(content) == ["no_column"] * 2
    assert readings(read(content, columns=named, units={"time": "d"})) == [(70, 168, 431), (85, 336, 377)]


@pytest.mark.parametrize(
    ("content", "name", "code"),
    [
        (f"{HEAD},Mass before,Mass after\n70,24,2,2.1", "volume_change", "volume_from_mass"),
        (f"{HEAD},Mass before (g),Mass after (mg)\n70,24,2,2100", "mass_change", "before_after_units"),
        (f"{HEAD},Mass before,Mass after\n70,24,,2.1\n70,48,2,2.1", "mass_change", "cell_empty"),
        (f"{HEAD},Mass before,Mass after\n70,24,0,2.1", "mass_change", "not_positive"),
        ("Item,Original,70℃×168h\nElongation change (%),500,-7", "elongation", "unaged_on_other_scale"),
        ("temp,Date in,Date out,Elongation\n70,2026-03-09,2026-03-02,431", "elongation", "out_before_in"),
        ("temp,Date in,Date out,Elongation\n70,02/03/2026,09/03/2026,431", "elongation", "ambiguous_date"),
        (
            "temp,Date in,Date out,Elongation\n70,2026-03-02,,431\n70,2026-03-02,2026-03-09,431",
            "elongation",
            "cell_empty",
        ),
        ("temp,Date out,Date tested,Elongation\n70,2026-03-02,2026-03-09,431", "elongation", "no_column"),
        (f"In °F\nOvens in °C\n{HEAD},Elongation\n70,24,431", "elongation", "units_in_titles"),
        (f"{HEAD},Tensile,Unit\n70,24,15,MPa\n70,48,150,kgf/cm²", "tensile_strength", "several_units"),
        (
            "Code,Eb\n" + "".join(f"70C-{n}h,431\n" for n in range(1, 6)) + "spare,400",
            "elongation",
            "no_condition",
        ),
        ("bath,dwell,x\n70,7,431", "elongation", "no_column"),
    ],
)
def test_what_cannot_be_worked_out(content, name, code):
    assert set(codes(content, name=name)) == {code}


@pytest.mark.parametrize(
    ("content", "key"),
    [
        (f"Tested at 73 °F\n{HEAD},Elongation\n158,24,431", "unit_doubted.title"),
        ("Temperatures in °F\ntemp (°C),time (h),Elongation\n158,24,431", "unit_doubted.title"),
        (f"Lot A,498,503\n\n{HEAD},Elongation\n70,24,431", "unaged_unclear"),
        (f"Original:,62\n{HEAD},Elongation\n70,24,431", "unaged_unclear"),
        (f"{HEAD},Specimen,Elongation\n70,24,1,431\n,,2,433\n,,Retest,438", "row_not_numbered"),
    ],
)
def test_what_is_doubted(content, key):
    assert [doubt.key for doubt in read(content).reading.doubts] == [f"finding.{key}"]


def test_a_titles_unit_is_held_against_the_plans():
    content = f"Tensile strength in kgf/cm²\n{HEAD},Tensile\n70,24,150"
    assert codes(content, name="tensile_strength", keys={"unit": "MPa"}) == ["other_unit_than_plan"]


def lives(content, **settings):
    found = read(content, "lifetimes", **settings)
    return list(zip(found.start_h, found.end_h, strict=True))


@pytest.mark.parametrize(
    ("rows", "settings"),
    [
        ("100,200,failed\n500,500,censored", {}),
        ("100,200,Interval\n500,500,Right", {}),
        ("100,200,고장\n400,500,중단", {}),
        ("100,200,1\n500,500,0", {"status_codes": {"failed": 1, "censored": 0}}),
        ("100,200,1\n500,,0", {}),
    ],
)
@pytest.mark.parametrize("header", ["status", "event"])
def test_a_status_counts_beside_start_and_end(header, rows, settings):
    content = f"start (h),end (h),{header},temp\n" + rows.replace("\n", ",80\n") + ",80"
    assert lives(content, **settings) == [(100, 200), (500, inf)]


@pytest.mark.parametrize(
    ("rows", "code"),
    [
        ("80,100,100,1\n80,500,500,0", "needs_status_codes"),
        ("80,100,200,1\n80,500,500,0", "needs_status_codes"),
        ("80,100,,failed", "status_against_interval"),
        ("80,100,100,exact\n80,400,500,censored", "status_against_interval"),
    ],
)
def test_a_status_that_does_not_settle_it(rows, code):
    assert codes(f"temp,start (h),end (h),status\n{rows}", "lifetimes") == [code]


def test_a_plan_can_say_that_all_rows_failed():
    content = "temp,hours\n80,100\n80,200"
    assert codes(content, "lifetimes") == ["no_column"]
    assert lives(content, all_failed=True) == [(100, 100), (200, 200)]


def test_lifetimes_from_dates():
    content = "temp,Date in,Date out,status\n80,2026-03-02,2026-03-04,F\n80,2026-03-02,2026-03-12,C"
    assert lives(content) == [(48, 48), (240, inf)]
