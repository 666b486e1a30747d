import pytest
from data.sheets import codes, read, readings, refused

from elastolife.data.detect.cells import odd_one_out, quantity

HEAD = "temperature\ttime (h)\telongation (%)\n"


def value_of(cell, beside="1.5", **settings):
    return read(f"{HEAD}70\t24\t{cell}\n70\t48\t{beside}\n70\t72\t{beside}", **settings).value[0]


@pytest.mark.parametrize(
    ("cell", "beside", "value"),
    [
        ("４３１．２", "1.5", 431.2),
        ("−10.9", "1.5", -10.9),
        ("\u00a0431.2\u200b ", "1.5", 431.2),
        ("+4.312E+02", "1.5", 431.2),
        ("1.2×10⁻³", "1.5", 0.0012),
        ("431.2 %", "1.5", 431.2),
        (".5", "1", 0.5),
        ("1,074", "1.5", 1074),
        ("1,074", "1,5", 1.074),
        ("1.074", "1,5", 1074),
        ("1.074", "0.998", 1.074),
        ("1.074,5", "1", 1074.5),
        ("1\u202f074,5", "1", 1074.5),
        ("1'074.5", "1", 1074.5),
        ("1,074,000", "1", 1074000),
    ],
)
def test_numbers(cell, beside, value):
    assert value_of(cell, beside) == value


@pytest.mark.parametrize(
    ("cell", "code"),
    [
        *(
            (cell, "cell_not_a_number")
            for cell in ("43..1", "43O", "4 31", "47²", "47①", "1_000", "(12)", "431*")
        ),
        *(
            (cell, "cell_not_a_number")
            for cell in ("inf", "1e999", "approx 431", "broken", "ND", "12,34,5", "430-440")
        ),
        *((cell, "cell_error") for cell in ("#DIV/0!", "#N/A", "#####", "Err:502")),
        ("<0.1", "cell_is_limit"),
        ("＞500", "cell_is_limit"),
        ("=A1/2", "cell_formula"),
        ("2026-03-04", "cell_is_date"),
        ("43,1", "not_decimal_point"),
        ("12 MPa", "other_unit"),
    ],
)
def test_what_is_no_number_is_named(cell, code):
    (problem,) = refused(cell, reader=value_of)
    assert (problem.code, problem.place.row, problem.place.column) == (code, 2, "C (elongation (%))")
    assert cell in problem.message()


@pytest.mark.parametrize("cell", ["43..1", "#DIV/0!", "<0.1", "broken"])
def test_a_bad_cell_in_the_last_row_is_not_taken_for_a_note(cell):
    assert len(refused(f"{HEAD}70\t24\t431\n70\t48\t{cell}")) == 1
    assert len(refused(f"{HEAD}70\t24\t431\n\t\t432\n\t\t{cell}")) == 1
    assert len(refused(f"elongation\ttemp\ttime (h)\n431\t70\t24\n{cell}\t70\t48")) == 1


@pytest.mark.parametrize("cell", ["", "-", "—", "n/a", "N/A", "NaN", "결측", "*"])
def test_missing_readings_are_counted(cell):
    found = read(f"{HEAD}70\t24\t{cell}\n70\t48\t400")
    assert (list(found.row), found.reading.missing_readings) == ([3], 1)


@pytest.mark.parametrize("cell", ["1,074", "1.074"])
def test_a_number_with_two_readings_needs_the_setting(cell):
    (problem,) = refused(cell, "980", reader=value_of)
    assert "decimal: comma" in problem.message()
    assert {value_of(cell, "980", decimal=mark) for mark in ("point", "comma")} == {1074, 1.074}


def test_between_commas_the_decimal_mark_is_a_point():
    assert readings(read('temp,time (h),elongation\n70,"1,344",1.074')) == [(70, 1344, 1.074)]


def test_a_slip_of_the_mark_is_not_a_thousand():
    assert codes('temp,time (h),elongation\n70,24,1.234\n70,48,"1,187"\n70,72,0.998') == ["ambiguous_number"]


def test_thousands_are_not_a_fraction_for_the_sake_of_another_column():
    assert codes("temp;time (h);elongation\n70;672;431,2\n70;1,344;320,5") == ["ambiguous_number"]


def test_kelvin_is_asked_about_unless_something_gives_the_unit():
    body = "time (h),elongation\n373,24,431\n393,24,300"
    assert codes(f"temperature,{body}") == ["column_maybe_kelvin"]
    assert read(f"temperature_c,{body}").ovens_c() == [373, 393]
    assert read(f"temperature,{body}", units={"temperature": "K"}).ovens_c() == [99.85, 119.85]
    assert read(f"temperature (K),{body}", ovens=(100, 120)).ovens_c() == [100, 120]


@pytest.mark.parametrize(
    ("header", "row", "units", "code"),
    [
        ("temp,time", "70,24", {}, "no_time_unit"),
        ("온도,시간", "70,24", {}, "no_time_unit"),
        ("temp,time (m)", "70,24", {}, "unknown_time_unit"),
        ("temp,time days (h)", "70,24", {}, "unknown_time_unit"),
        ("temp,time (100 h)", "70,24", {}, "unknown_time_unit"),
        ("temp,time (h)", "70,24", {"time": "days"}, "units_disagree"),
        ("temp,time (h)", "70,24", {"time": "m"}, "unknown_time_unit"),
        ("temp,time (h)", "70,-24", {}, "negative_time"),
        ("temp,time (h)", "#REF!,0", {}, "cell_error"),
        ("temp,time (h)", "7O,24", {}, "cell_not_a_number"),
        ("temp,time (h)", "-300,24", {}, "impossible_temperature"),
        ("temp,time (h)", "158 °F,24,1\n185,24", {}, "no_temperature_unit"),
    ],
)
def test_units(header, row, units, code):
    assert codes(f"{header},elongation\n{row},431", units=units) == [code]


def test_every_fault_is_listed_and_a_flood_is_counted():
    assert codes(f"{HEAD}7O\t24\t431\n70\tx\t<1") == [
        "cell_not_a_number",
        "cell_not_a_number",
        "cell_is_limit",
    ]
    problems = refused(HEAD + "70\t24\t#REF!\n" * 100)
    assert (len(problems), problems[-1].values["count"]) == (16, 85)


@pytest.mark.parametrize(("cell", "is_odd"), [("1.344", True), ("677.401", False)])
def test_three_decimals_among_whole_numbers_are_a_slip_only_if_thousands_fit_better(cell, is_odd):
    assert (odd_one_out(["0", "336", "2000", cell], "point") == cell) == is_odd


@pytest.mark.parametrize("unit", ["1/day", "1 / d", "/day"])
def test_a_rate_with_its_unit_in_the_cell(unit):
    value, read_as = quantity(f"0.00244 {unit}", "point")
    assert (value, read_as[:2]) == (0.00244, "/d")
