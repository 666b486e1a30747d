"""One table written in random mixtures of every habit reads back the same; any bytes are read or refused."""

import csv
from dataclasses import replace
from itertools import pairwise

from data.sheets import CLEAN, WORKBOOKS, delimited, plan_for, read, readings, refused, xls, xlsx
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from elastolife.data.excerpt import excerpts
from elastolife.data.parse.profiles import read_profile
from elastolife.data.parse.reading import read_table
from elastolife.data.preview import preview
from elastolife.problems import InputError

QUICK = settings(
    max_examples=150, derandomize=True, deadline=None, database=None, suppress_health_check=list(HealthCheck)
)
HEADERS = [
    ("Temperature", "Time", "Elongation", "Mean", "unaged"),
    ("OVEN TEMP", "ageing time", "Elongation at break", "SD", "RT"),
    ("온도", "노화 시간", "신장률", "평균", "초기"),
]
TEMPERATURES = {"°C": lambda c: c, "°F": lambda c: c * 9 // 5 + 32}
TIMES = {"h": 1, "days": 24}
WIDE = str.maketrans("0123456789", "０１２３４５６７８９")


@st.composite
def studies(draw):
    """Withdrawals as (oven, hours, values), the unaged one first. Every value has a decimal."""
    count = draw(st.integers(2, 3))
    values = st.lists(st.integers(1, 2000).map(lambda whole: whole + 0.5), min_size=count, max_size=count)
    ovens = draw(st.lists(st.sampled_from([70, 85, 100, 125]), min_size=2, max_size=3, unique=True))
    times = draw(st.lists(st.sampled_from([24, 168, 1344, 26400]), min_size=2, max_size=3, unique=True))
    return [(None, 0, draw(values)), *((oven, time, draw(values)) for oven in ovens for time in times)]


def laid_out(draw, study):
    """The names, the units and the rows of a study in one of the three layouts."""
    oven_name, time_name, name, statistic, unaged = draw(st.sampled_from(HEADERS))
    degrees, unit = draw(st.sampled_from([*TEMPERATURES])), draw(st.sampled_from([*TIMES]))
    unaged = draw(st.sampled_from([unaged, 23, "-"]))
    study = [(TEMPERATURES[degrees](oven) if oven else unaged, h // TIMES[unit], v) for oven, h, v in study]
    layout = draw(st.sampled_from(["long", "specimens", "ovens"]))
    if layout == "ovens":
        ovens = list(dict.fromkeys(oven for oven, _, _ in study[1:]))
        rows = [
            [time, *(value if column == (oven if time else ovens[0]) else "" for column in ovens)]
            for oven, time, values in study
            for value in values
        ]
        return [time_name, *(f"{oven} {degrees}" for oven in ovens)], [unit, *[""] * len(ovens)], rows
    if layout == "long":
        names, rows = (
            [name, "Hardness"],
            [[oven, time, value, 60] for oven, time, values in study for value in values],
        )
    else:
        names = [*(f"#{n + 1}" for n in range(len(study[0][2]))), statistic]
        rows = [[oven, time, *values, 1.5] for oven, time, values in study]
    if draw(st.booleans()):
        for above, row in reversed(list(pairwise(rows))):
            same = 2 if row[:2] == above[:2] else 1 if row[0] == above[0] else 0
            row[:same] = [""] * same
    return [oven_name, time_name, *names], [degrees, unit, *["%"] * (len(names) - 1), ""], rows


def dressed(draw, names, units, rows):
    header = [names, units]
    if draw(st.booleans()):
        header = [[f"{name} ({unit})" if unit else name for name, unit in zip(names, units, strict=True)]]
    if draw(st.booleans()):
        header, rows = [line[::-1] for line in header], [row[::-1] for row in rows]
    middle = draw(st.sampled_from([[], [[]], header, [["Note: power cut"]]]))
    top = draw(st.sampled_from([[], [["Heat ageing, lot 7"]], [["Date:", "2026-03-31"], []]]))
    foot = draw(st.sampled_from([[], [[], ["Measured on the small tester"]], [["* one slipped"]]]))
    margin = [""] * draw(st.integers(0, 2))
    return [margin + row for row in [*top, *header, *rows[:3], *middle, *rows[3:], *foot]]


def as_text(draw, rows):
    separator = draw(st.sampled_from(",;\t"))
    point, group = draw(st.sampled_from([(".", ""), (".", ","), (",", ""), (",", "."), (",", "\u00a0")]))
    encoding = draw(st.sampled_from(["utf-8", "utf-8-sig", "utf-16", "legacy"]))
    digits = draw(st.sampled_from([{}, WIDE])) if encoding != "legacy" else {}
    marks = str.maketrans({".": point, ",": group if encoding != "legacy" else group.strip()})
    rows = [
        [c if isinstance(c, str) else f"{c:,}".translate(marks).translate(digits) for c in row]
        for row in rows
    ]
    quoting = draw(st.sampled_from([csv.QUOTE_MINIMAL, csv.QUOTE_ALL]))
    text = delimited(rows, separator, draw(st.sampled_from(["\n", "\r\n", "\r"])), quoting)
    text = draw(st.sampled_from(["", f"sep={separator}\n"])) + text
    return text.encode(("cp949" if "노화" in text else "cp1252") if encoding == "legacy" else encoding)


@QUICK
@given(st.data(), studies(), st.sampled_from(["text"] * 5 + [*WORKBOOKS]))
def test_any_mixture_of_habits_gives_the_same_table(data, study, form):
    rows = dressed(data.draw, *laid_out(data.draw, study))
    content = (
        as_text(data.draw, rows) if form == "text" else WORKBOOKS[form]({"Notes": [["x"]], "Data": rows})
    )
    expected = [(oven, time, value) for oven, time, values in study for value in values]
    assert sorted(readings(read(content)), key=coolest_first) == sorted(expected, key=coolest_first)
    assert preview("lab", content).kind == "measurements"
    assert readings(read(excerpts(plan_for(content))["lab"])) == readings(read(content))


@QUICK
@given(st.data(), studies(), st.sampled_from(["43..1", "#DIV/0!", "<0.1", "4E", "=A1", "approx 431", "n/a"]))
def test_a_spoilt_reading_in_any_mixture_is_named_or_counted(data, study, spoilt):
    data.draw(st.sampled_from(study))[2][data.draw(st.integers(0, 1))] = spoilt
    content = as_text(data.draw, dressed(data.draw, *laid_out(data.draw, study)))
    if spoilt == "n/a":
        found = read(content)
        assert (len(found) + 1, found.reading.missing_readings) == (len(study) * len(study[0][2]), 1)
    else:
        assert any(spoilt in problem.message() for problem in refused(content))


def coolest_first(reading):
    return reading[0] or 0, *reading[1:]


PLANS = [plan_for(CLEAN, kind) for kind in ("measurements", "rates", "threshold_times", "lifetimes")]
ROWS = [line.split(",") for line in CLEAN.splitlines()]
WORDS = ["temp", "time (h)", "time", "status", "start", "end", "share", "date", "k (1/d)", "#1", "70 °C"]
FIGURES = ["0", "1", "70", "168", "1,5", "1.234", ">5", "2026-01-31", "12:00", "1e99", "٣", "²"]
CELLS = [*WORDS, *FIGURES, "", "", "F", "-", '"', "Mean", "%", "elongation", "vendor", "RT"]


def survives(content):
    """Fails on any error but an input error, and on a message that cannot be put into words."""
    for plan in PLANS:
        found = plan.properties["elongation"]
        source = replace(found.source, content=content)
        for attempt, arguments in (
            (read_table, (replace(found, source=source), ())),
            *([(read_profile, (source,)), (preview, ("lab", content))] if plan is PLANS[0] else []),
        ):
            try:
                assert attempt(*arguments) is not None
            except InputError as error:
                assert all(problem.describe("en") and problem.describe("ko") for problem in error.problems)


@QUICK
@given(
    st.lists(st.lists(st.sampled_from(CELLS), max_size=5), max_size=6),
    st.lists(st.sampled_from(WORDS), max_size=5),
)
def test_any_cells_are_read_or_refused(rows, header):
    survives(delimited([header, *rows], ";").encode())


@QUICK
@given(
    st.sampled_from([CLEAN.encode(), xlsx({"A": ROWS}), xls({"A": ROWS})]),
    st.floats(0, 1),
    st.binary(max_size=8),
)
def test_damaged_bytes_are_read_or_refused(content, where, patch):
    start = int(where * len(content))
    survives(content[:start] + patch + content[start + len(patch) :])
