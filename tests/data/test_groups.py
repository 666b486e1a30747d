"""Columns that sort readings into groups which the assessment keeps apart."""

from dataclasses import replace

import numpy as np
from data.sheets import CLEAN, codes, plan_for, read, readings

from elastolife.data.parse.reading import read_table

LOTS = "temp,time (h),elongation,Batch\nRT,0,480,\n70,168,431,L1\n70,168,433,l 1\n70,168,420,L2"


def with_changes(content, keys=None, **changes):
    found = plan_for(content).properties["elongation"]
    return read_table(replace(found, spec=found.spec.model_copy(update=keys or {}), **changes), ())


def test_format_1_takes_lots_only_when_the_plan_names_them():
    assert read(LOTS).lot is None
    assert list(read(LOTS, columns={"lot": "Batch"}).lot) == ["", "L1", "L1", "L2"]


def test_an_aged_reading_needs_its_lot():
    content = LOTS.replace("480,", "480,L1") + "\n70,336,400,\n70,336,401,L1"
    assert codes(content, columns={"lot": "Batch"}) == ["cell_empty"]


def test_a_second_stress_of_readings():
    keys = {"stresses": {"temperature": "arrhenius", "humidity": "exponential"}}
    found = with_changes("celsius,rh,days,pounds\nRT,-,0,9\n50,20,1,8.2\n50,80,1,7.6", keys)
    np.testing.assert_array_equal(found.stresses["humidity"], [np.nan, 20, 80])
    assert list(found.value) == [9, 8.2, 7.6]


def test_an_acceptance_test_keeps_air_and_oil_apart():
    content = "Environment,temp,time (h),elongation\n-,RT,0,480\nAir,100,70,431\nIRM 903 oil,100,70,350"
    assert list(with_changes(content, method="acceptance").medium) == ["", "Air", "IRM 903 oil"]


def test_a_table_with_no_temperature_takes_the_plans_only_oven():
    content = "hours,elongation\n0,480\n168,431"
    assert readings(read(content, ovens=(80,))) == [(None, 0, 480), (80, 168, 431)]
    assert codes(content, ovens=(80, 90)) == ["no_column"]


def test_each_record_knows_its_cell():
    found = read("temp,time (h),#1,#2\n70,168,431,433")
    assert (list(found.row), list(found.column)) == ([2, 2], [2, 3])
    assert list(read(CLEAN).column) == [2] * 4
