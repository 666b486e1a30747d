from datetime import datetime

import pytest
from data.sheets import codes, profile, refused, xlsx


@pytest.mark.parametrize(
    "content",
    [
        [{"temperature": 10, "share": "25 %"}, {"temperature": 40, "share": "75 %"}],
        [{"temperature": 10, "time": "3 months"}, {"temperature": "104 °F", "time": "0.75 years"}],
        "temp,share (%)\n10,25\n20,0\n40,75\nTotal,100",
        "temp;share\n10;0,25\n40;0,75",
        "온도,시간(일)\n10,1\n40,3",
    ],
)
def test_shares_and_durations(content):
    found = profile(content)
    assert (list(found.temperature_c), list(found.share), found.logged_h) == ([10, 40], [0.25, 0.75], None)


def test_shares_must_add_up():
    (problem,) = refused("temp,share\n10,25 %\n40,68 %", reader=profile)
    assert "93 %" in problem.message()
    assert profile("temp,share\n10,33.3\n20,33.3\n30,33.3").share == pytest.approx([1 / 3] * 3)
    assert codes("temp,share\n10,125\n40,-25", reader=profile) == ["not_positive"]
    assert codes("temp,time (h)\n10,5\n,7", reader=profile) == ["cell_empty"]


@pytest.mark.parametrize(
    "stamps",
    [
        ("2026-01-31 11:00", "2026-01-31 12:00", "2026-01-31 15:00"),
        ("2026-01-31T11:00:00Z", "2026-01-31T21:00:00+09:00", "2026-01-31T10:00:00.000-05:00"),
        ("31/01/2026 11:00", "31/01/2026 12:00", "31/01/2026 15:00"),
        ("1/31/2026 11:00 AM", "1/31/2026 12:00 PM", "1/31/2026 3:00 PM"),
        ("2026. 1. 31. 오전 11:00", "2026. 1. 31. 오후 12:00", "2026년 1월 31일 오후 3:00"),
        ("31 Jan 2026 11:00", "31-Jan-26 12:00", "January 31 2026 15:00"),
        ("2026/01/30", "2026/01/31", "2026/02/03"),
        ("46053.25", "46053.5", "46054.25"),
    ],
)
def test_each_reading_holds_until_the_next(stamps):
    found = profile("timestamp,temperature\n{},10\n{},40\n{},99".format(*stamps))
    assert (list(found.temperature_c), list(found.share)) == ([10, 40], pytest.approx([0.25, 0.75]))


@pytest.mark.parametrize(
    "content",
    [
        "Date,Time,Temp (°C),RH (%)\n2026-01-31,11:00,10,50\n2026-01-31,12:00,40,50\n2026-01-31,15:00,9,50",
        "Time,CH1 (°C)\n2026-01-31 11:00,10\n2026-01-31 12:00,40\n2026-01-31 13:00,-\n2026-01-31 15:00,9",
        "일시,기온(°C)\n2026-01-31 15:00,9\n2026-01-31 12:00,40\n2026-01-31 11:00,10",
        xlsx(
            {
                "A": [
                    ["timestamp", "temp"],
                    *([datetime(2026, 1, 31, h), t] for h, t in ((11, 10), (12, 40), (15, 9))),
                ]
            }
        ),
    ],
    ids=["two columns", "a lost reading", "newest first", "workbook"],
)
def test_loggers(content):
    found = profile(content)
    assert (dict(zip(found.temperature_c, found.share, strict=True)), found.logged_h) == (
        {10: 0.25, 40: 0.75},
        4,
    )


def test_day_and_month_are_never_guessed():
    content = "date,temp\n01/02/2026,10\n01/03/2026,40"
    (problem,) = refused(content, reader=profile)
    assert "dates: day_first" in problem.message()
    assert profile(content, dates="day_first").logged_h == 28 * 24
    assert profile(content, dates="month_first").logged_h == 24
    assert codes("date,temp\n26/01/02,10\n26/01/03,40", reader=profile) == ["ambiguous_date"]
    assert codes("date,temp\n13/01/2026,10\n01/14/2026,40", reader=profile) == ["not_a_timestamp"]


def test_gaps_are_recorded():
    found = profile(
        "timestamp,temp\n" + "".join(f"2026-01-31 {hour}:00,10\n" for hour in (1, 2, 3, 4, 14, 15))
    )
    assert found.gaps_h == ((5, 10),)


def test_a_clock_may_go_back_an_hour_but_no_more():
    def log(*clocks):
        return "timestamp,temp\n" + "".join(f"2026-10-25 {clock},10\n" for clock in clocks)

    assert profile(log("2:00", "2:30", "2:00", "2:30", "3:00")).logged_h == 1
    assert codes(log("2:00", "9:00", "3:00", "10:00"), reader=profile) == ["stamp_out_of_order"]
    assert codes(log("2:00"), reader=profile) == ["one_timestamp"]


def test_elapsed_times_are_not_taken_for_durations():
    content = "time (h),temp\n0,10\n1,40\n4,99"
    assert codes(content, reader=profile) == ["elapsed_or_duration"]
    assert list(profile(content, columns={"timestamp": "time (h)"}).share) == [0.25, 0.75]
    assert list(profile(content, columns={"time": "time (h)"}).share) == [0.2, 0.8]


def test_a_code_for_a_missing_reading_is_no_temperature():
    rows = (f"2025-01-01 0{hour}:00,{value}" for hour, value in enumerate((20, "{}", 30, 30)))
    log = "\n".join(["timestamp,temp (°C)", *rows])
    assert codes(log.format("-99.9"), reader=profile) == ["missing_value_code"]
    assert list(profile(log.format("")).temperature_c) == [20, 30]
