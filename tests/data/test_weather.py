"""Weather files and logs as services and loggers save them. The temperatures are invented."""

from calendar import month_abbr
from datetime import date

import pytest
from data.sheets import codes, plan_of, profile, xlsx

from elastolife.data.excerpt import excerpts
from elastolife.data.parse.profiles import read_profile

MEANS = [-2, 0, 6, 12, 18, 22, 25, 26, 21, 15, 7, 1]
DAYS = [31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31]
EPW_HEAD = "LOCATION,Town,-,KOR\nDESIGN CONDITIONS,0\nCOMMENTS 1,time and temperature\n"
EPW_HEAD += "DATA PERIODS,1,1,Data,Sunday\n"


def and_its_excerpt(content):
    rows = {"elongation": {"measurements": [{"temperature": 70, "time": "1 h", "value": 1}]}}
    cut = excerpts(plan_of(rows, {"log": content}, service={"profile": "log"}))
    return profile(content), read_profile(plan_of(rows, cut, service={"profile": "log"}).profile)


def monthly(header, row):
    return "\n".join([header, *(row.format(m=m, name=month_abbr[m], t=t) for m, t in enumerate(MEANS, 1))])


MONTHLY = {
    "Korean, with the extremes": monthly(
        "지점,일시,평균기온(°C),최저기온(°C),최고기온(°C)", "108,2025-{m:02},{t},-9,33"
    ),
    "Korean months": monthly("월,평균기온(℃)", "{m}월,{t}"),
    "Korean years and months": monthly("년월,기온", "2025년 {m}월,{t}"),
    "names": monthly("Month,Mean temperature (°C)", "{name},{t}"),
    "numbers": monthly("Month,Temp", "{m},{t}"),
    "a column of years": monthly("Year,Month,TAVG", "2025,{m},{t}"),
    "six digits": monthly("Date,Temp", "2025{m:02},{t}"),
    "month first": monthly("Date,Temp", "{m:02}/2025,{t}"),
    "a spreadsheet's dates": xlsx(
        {"A": [["Date", "Temp"], *([date(2025, m, 1), t] for m, t in enumerate(MEANS, 1))]}
    ),
    "months across": f"Station,{','.join(month_abbr[1:])},Year\nRain (mm){',40' * 13}\n"
    f"Mean temperature (°C),{','.join(map(str, MEANS))},12.6",
}


@pytest.mark.parametrize("content", MONTHLY.values(), ids=MONTHLY)
def test_each_month_counts_for_its_days(content):
    for found in and_its_excerpt(content):
        assert list(found.temperature_c) == MEANS
        assert list(found.share) == pytest.approx([days / 365 for days in DAYS])


def test_a_typical_year_takes_its_months_from_any_year():
    hours = "1988,1,31,23,60,A7,10.0,1,50\n1988,1,31,24,60,A7,40.0,1,50\n"
    hours += "1979,2,1,1,60,A7,99.9,1,50\n1979,2,1,3,60,A7,9.0,1,50"
    for found in and_its_excerpt(EPW_HEAD + hours):
        assert (list(found.temperature_c), list(found.share)) == ([10, 40], pytest.approx([0.25, 0.75]))


def test_a_date_in_columns():
    found = profile("Year,Month,Day,Hour,Dry bulb (°F)\n2025,12,31,23,50\n2026,1,1,0,104\n2026,1,1,3,50")
    assert (list(found.temperature_c), list(found.share)) == ([10, 40], [0.25, 0.75])


def test_months_as_durations_stay_durations():
    assert list(profile("temp,months\n10,3\n40,9").share) == [0.25, 0.75]


def test_the_year_may_come_first():
    def log(days):
        return "일시,온도\n" + "\n".join(f"25-07-{day:02} 09:00,20" for day in range(1, days + 1))

    assert profile(log(14)).logged_h == 13 * 24
    assert codes(log(3), reader=profile) == ["ambiguous_date"]
    assert profile(log(3), dates="year_first").logged_h == 48


@pytest.mark.parametrize(
    ("header", "settings", "doubts"),
    [("temp", {}, 1), ("temp (°C)", {}, 0), ("temp", {"units": {"temperature": "°C"}}, 0)],
)
def test_a_hot_log_with_no_unit_is_doubted(header, settings, doubts):
    found = profile(f"date,{header}\n2026-07-01,75\n2026-07-02,80\n2026-07-03,78", **settings)
    assert len(found.reading.doubts) == doubts


def test_logs_that_follow_one_another_are_joined():
    def sheet(*rows):
        return [["timestamp", "temp"], *([f"2026-01-31 {hour}:00", value] for hour, value in rows)]

    found = profile(xlsx({"Later": sheet((12, 40), (15, 9)), "Earlier": sheet((10, 10), (11, 10))}))
    assert (list(found.temperature_c), list(found.share)) == ([40, 10, 10], pytest.approx([0.6, 0.2, 0.2]))
    assert codes(xlsx({"A": sheet((10, 9), (12, 9)), "B": sheet((11, 9), (13, 9))}), reader=profile) == [
        "logs_overlap"
    ]
