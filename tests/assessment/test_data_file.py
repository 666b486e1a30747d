"""Mixtures, specimens, step tests, marks and unread readings, in simulated studies."""

import numpy as np
import pytest
from data.sheets import xlsx
from openpyxl.styles import Font

from elastolife.assessment.assessed import assess
from elastolife.assessment.checks import data_file
from elastolife.assessment.inputs import load
from elastolife.data.excerpt import excerpts
from elastolife.evidence.revisions import corrections_since
from elastolife.models.covariates import within_strata
from elastolife.plan.bundle import Memory
from elastolife.report.front.page import front
from elastolife.wording import Wording

HOURS = {70: (168, 336, 672, 1344), 85: (72, 168, 336, 672), 100: (24, 72, 168, 336)}
HALF_LIFE_H = {70: 1500, 85: 500, 100: 170}
HEAD = "temp,time (h),elongation"


def study(*groups, seed=1, scatter=0.0):
    """Rows of (oven, hours, value, specimen's number, group). A group is a name and a factor on the rate."""
    random, rows = np.random.default_rng(seed), []
    for name, factor in groups or [("", 1)]:
        rows += [("RT", 0, round(500 + 5 * random.normal(), 1), n, name) for n in (1, 2, 3)]
        for oven, hours in HOURS.items():
            rates = factor * np.exp(scatter * random.normal(size=4)) / HALF_LIFE_H[oven]
            for time_h in hours:
                values = 500 * 0.5 ** (time_h * rates) + 5 * random.normal(size=4)
                rows += [(oven, time_h, round(values[n], 1), n, name) for n in (1, 2, 3)]
    return rows


def with_column(header, rows, cell=lambda row: row[4]):
    return "\n".join([f"{HEAD},{header}", *(f"{row[0]},{row[1]},{row[2]},{cell(row)}" for row in rows)])


def inputs_of(content, source="", keys="", kind="measurements", top=""):
    criterion = "" if kind == "lifetimes" else "criterion: {decrease: 50 %}, cross_checks: false, "
    plan = f"{top}material: {{name: M}}\nservice: {{temperature: 40}}\nrequirement: {{life: 1 year}}\n"
    plan += f"properties:\n  elongation: {{{criterion}{keys}{kind}: {{file: lab, {source}}}}}"
    content = content.encode() if isinstance(content, str) else content
    return load("plan.yaml", Memory({"plan.yaml": plan.encode(), "lab": content}))


def found(*arguments, **settings):
    """Each finding's key and severity. Each must have words in both languages."""
    findings = data_file.findings(inputs_of(*arguments, **settings), "elongation")
    for each in findings:
        assert Wording("en").format_field(each.text) != Wording("ko").format_field(each.text)
    return [(each.text.key.removeprefix("finding."), each.severity) for each in findings]


AIR_AND_OIL = with_column("Environment", study(("Air", 1), ("Oil", 2)))
SPLIT = [("unexplained_column.groups", "blocking")]


def test_the_slope_within_strata_is_that_of_the_paired_differences():
    # The differences 1, 2, 3 have a mean of 2 and t = 2 / (1 / √3) on 2 df, so p = 1 - t / √(2 + t²).
    x, y = np.array([0.0, 1] * 3), np.array([10.0, 11, 20, 22, 30, 33])
    assert within_strata(x, y, np.repeat(np.arange(3), 2)) == pytest.approx((2, 1 - (12 / 14) ** 0.5))


def test_a_mixture_gets_no_life_and_the_message_offers_the_ways_on():
    result = assess(inputs_of(AIR_AND_OIL), "en").result
    own = result.properties["elongation"]
    assert (result.verdict, own.life, own.shown_life_h) == ("inconclusive", None, None)
    for words in ("where: {Environment: Air}", "columns:", "ignore: [Environment]"):
        assert words in own.findings[0].message
    assert found(AIR_AND_OIL, "where: {Environment: Air}") == []


def test_a_mixture_gets_no_result_of_acceptance():
    rows = [("RT", 0, 500, "X"), ("RT", 0, 502, "Y"), (100, 70, 400, "X"), (100, 70, 200, "Y")]
    content = with_column("Code", [(*row[:2], row[2] + n, n, row[3]) for row in rows for n in (0, 3, 7)])
    plan = "material: {name: M}\nproperties:\n"
    plan += "  elongation: {method: acceptance, criterion: astm-d2000, measurements: lab}"
    assessed = assess(load("plan.yaml", Memory({"plan.yaml": plan.encode(), "lab": content.encode()})), "en")
    assert assessed.result.verdict == "inconclusive"
    assert [grid.rows for grid in front(assessed.workings).tables if grid.rows] == []


def test_ignoring_a_column_that_matters_is_on_page_1():
    assessed = assess(inputs_of(AIR_AND_OIL, "ignore: [Environment]"), "en")
    page = front(assessed.workings)
    assert assessed.result.properties["elongation"].life is not None
    assert "ignored_column" in [concern.finding.code for concern in page.concerns]
    assert any("Environment" in Wording("en").format_field(text) for _, text in page.grounds)


def test_an_excerpt_keeps_the_column_that_blocks():
    inputs = inputs_of(AIR_AND_OIL)
    assert found(excerpts(inputs.plan, data_file.columns_in_findings(inputs))["lab"]) == SPLIT


def at_other_times():
    air, oil = study(("Air", 1)), study(("Oil", 1), seed=2)
    return with_column("Bath", [*air, *((oven, time_h // 2 + 1, *rest) for oven, time_h, *rest in oil[3:])])


def named_once():
    rows = study(("Air", 1), ("Oil", 2))
    cells = (f"{row[4] * (n % 39 == 0)},{row[0]},{row[1]},{row[2]}" for n, row in enumerate(rows))
    return "\n".join([f"Environment,{HEAD}", *cells])


def thickness():
    sizes = np.random.default_rng(3).uniform(1, 3, 39).round(2)
    rows = [
        (*row[:2], round(500 - (500 - row[2]) * 2 / size, 1), 0, size)
        for row, size in zip(study(), sizes, strict=True)
    ]
    return with_column("Gauge", rows)


MIXTURES = {
    "withdrawn at different times": (at_other_times(), "groups"),
    "named once above each group": (named_once(), "groups"),
    "two compounds under Sample": (with_column("Sample", study(("A", 1), ("B", 2))), "groups"),
    "two humidities": (with_column("RH (%)", study((50, 1), (80, 2))), "groups"),
    "lots, in format 1": (with_column("Lot", study(("L1", 1), ("L2", 2))), "groups"),
    "under Remarks": (with_column("Remarks", study(("ok", 1), ("", 2))), "groups"),
    "in the specimens' names": (
        with_column(
            "Specimen",
            study(("NBR", 1), ("FKM", 2)),
            lambda row: f"{row[4]}-{row[0]}{row[1]}{row[3]}".replace("RT", ""),
        ),
        "codes",
    ),
    "codes that look like dates": (
        with_column(
            "ID", study(("NBR", 1), ("FKM", 2)), lambda row: f"{row[4]}-{10 + int(row[2] * 10) % 90}"
        ),
        "codes",
    ),
    "a mark beside each reading at the limit": (
        with_column("Broke", [(*row[:2], min(row[2], 440)) for row in study()], lambda row: row[2] < 440),
        "censoring",
    ),
    "a measured quantity": (thickness(), "measured"),
    "exact and right": (
        with_column("Type", study(), lambda row: "Right" if row[2] > 480 else "Exact"),
        "censoring",
    ),
    "censored readings": (
        with_column("Flag", study(), lambda row: "censored" if row[2] > 480 else ""),
        "censoring",
    ),
}


@pytest.mark.parametrize(("content", "variant"), MIXTURES.values(), ids=MIXTURES)
def test_a_column_that_matters_blocks(content, variant):
    assert (f"unexplained_column.{variant}", "blocking") in found(content)


HARMLESS = {
    "an operator": ("Operator", lambda row: "AB"[int(10 * row[2]) % 2]),
    "a shelf": ("Shelf", lambda row: row[3]),
    "the oven's name": ("Equipment", lambda row: f"OV-{row[0]}"),
    "a date": ("Tested", lambda row: f"2026-03-{row[1] % 28 + 1:02}"),
    "the withdrawal's number": ("Pull", lambda row: HOURS[row[0]].index(row[1]) + 1 if row[1] else 0),
    "a judgement": ("Result", lambda row: "Pass" if row[2] > 250 else "Fail"),
    "a constant": ("Environment", lambda row: "Air"),
    "remarks that say nothing": ("Remarks", lambda row: "OK"),
}


@pytest.mark.parametrize(("header", "cell"), HARMLESS.values(), ids=HARMLESS)
def test_a_harmless_column_draws_no_finding(header, cell):
    assert found(with_column(header, study(), cell)) == []


def test_another_propertys_readings_are_named_and_do_not_block():
    content = with_column("Stretch", study(), lambda row: round(row[2] / 3, 1))
    assert found(content) == [("unread_readings", "warning")]
    assert found(content, "ignore: [Stretch]") == []


def test_a_column_that_changes_with_the_oven_cannot_be_tested():
    content = with_column("Environment", study(), lambda row: "Oil" if row[0] == 100 else "Air")
    assert found(content) == [("follows_the_oven.column", "warning")]


def test_a_load_in_lifetimes():
    random = np.random.default_rng(1)
    lives = [
        (oven, half * np.exp(0.2 * random.normal()), n % 2)
        for oven, half in HALF_LIFE_H.items()
        for n in range(10)
    ]

    def content(factor):
        return "temp,hours,status,load\n" + "\n".join(
            f"{o},{h / factor**on:.0f},F,{5 + on}" for o, h, on in lives
        )

    assert (found(content(2), kind="lifetimes"), found(content(1), kind="lifetimes")) == (SPLIT, [])


@pytest.mark.parametrize(
    ("header", "cell", "is_taken"),
    [
        ("Unit", lambda row: f"U{row[0]}{'abc'[row[3] - 1]}", True),
        ("Coupon", lambda row: row[3], True),
        ("Operator", lambda row: "AB"[int(10 * row[2]) % 2], False),
    ],
)
def test_labels_that_follow_one_oven_are_specimens(header, cell, is_taken):
    inputs = inputs_of(with_column(header, study(scatter=0.15), cell))
    assert (inputs.data["elongation"].table.specimen is not None) is is_taken
    assert data_file.findings(inputs, "elongation") == []
    again = inputs_of(excerpts(inputs.plan)["lab"])
    assert (again.data["elongation"].table.specimen is not None) is is_taken


def steps(runs_on):
    rows, age, time_h = [("RT", 0, 500, n, "") for n in (1, 2, 3)], 0.0, 0
    for oven, step_h in ((70, 336), (85, 96), (100, 24)):
        age *= runs_on
        for _ in range(3):
            time_h, age = time_h + step_h, age + step_h / HALF_LIFE_H[oven]
            rows += [(oven, time_h, round(500 * 0.5**age + n, 1), n, "") for n in (1, 2, 3)]
    return rows


@pytest.mark.parametrize("header", ["specimen", "Unit", "Shelf"])
def test_a_step_test_is_told_so(header):
    assert found(with_column(header, steps(True), lambda row: row[3])) == [("step_test", "blocking")]
    assert found(with_column(header, steps(False), lambda row: row[3])) == []


@pytest.mark.parametrize("runs_on", [True, False])
def test_a_step_test_whose_clock_starts_again_in_each_oven(runs_on):
    started_h = {85: 1008, 100: 1296}
    rows = [(oven, time_h - started_h.get(oven, 0), *rest) for oven, time_h, *rest in steps(runs_on)]
    assert found(with_column("specimen", rows, lambda row: row[3])) == [("step_test", "blocking")] * runs_on


def test_dates_are_tested_only_for_what_they_split():
    assert found(with_column("Date", study(("2025-01-02", 1), ("2025-06-02", 2)))) == SPLIT
    by_oven = {"RT": "2025-01-02", 70: "2025-01-02", 85: "2025-02-02", 100: "2025-03-02"}
    assert found(with_column("Date", study(), lambda row: by_oven[row[0]])) == []


def test_the_temperature_of_the_room_is_no_unread_property():
    assert found(with_column("Room temp (°C)", study(), lambda row: 22 + len(str(row)) % 3)) == []


def test_a_step_test_with_one_reading_a_step():
    rows = [row for row in steps(True) if row[1] in (0, 1008, 1296, 1368)]
    assert found(with_column("specimen", rows, lambda row: row[3])) == [("step_test", "blocking")]


def test_ovens_whose_times_do_not_overlap_are_no_step_test():
    hours = {100: (24, 48, 72), 85: (96, 168, 240), 70: (336, 672, 1008)}
    rows = [
        (c, h, round(500 * 0.5 ** (h / HALF_LIFE_H[c]) + n, 1), n, "")
        for c in hours
        for h in hours[c]
        for n in (1, 2)
    ]
    assert found(with_column("specimen", [("RT", 0, 500, 1, ""), *rows], lambda row: row[3])) == []


@pytest.mark.parametrize(
    ("content", "codes"),
    [
        (with_column("Operator", study(), lambda row: "AB"[row[3] % 2]), []),
        (with_column("Unit", study(scatter=0.15), lambda row: f"U{row[0]}{row[3]}"), ["specimens"]),
        (f"Ovens in °F\n{HEAD}\n158,24,480\n185,24,460", ["stated_unit"]),
        (f"Unaged:,500,503\n\n{HEAD}\n70,24,480\n85,24,460", ["unaged_readings"]),
        ("Test temperature,23 °C\nOven,Hours,Elongation\n70,24,480\n85,24,460", ["oven_in_title"]),
        (AIR_AND_OIL, ["pooled_readings"]),
    ],
    ids=["nothing", "specimens", "unit", "unaged", "title", "mixture"],
)
def test_what_release_1_misread_is_a_listed_correction(content, codes):
    assessed = assess(inputs_of(content), "en")
    assert [each.code for each in corrections_since(1) if each.concerns(assessed, "elongation", {})] == codes


def test_marks_are_quoted_until_their_rows_are_excluded():
    rows = [[*HEAD.split(","), "비고"], *([*row[:3], ""] for row in study())]
    rows[5][3] = "그립 파단"
    content = xlsx({"A": rows}, lambda sheet: setattr(sheet["C9"], "font", Font(strike=True)))
    said = [
        Wording("en").format_field(each.text) for each in data_file.findings(inputs_of(content), "elongation")
    ]
    assert (f"{rows[8][2]:g} in row 9" in said[0], '"그립 파단" (row 6)' in said[1]) == (True, True)
    assert len(found(excerpts(inputs_of(content).plan)["lab"])) == 2
    assert found(content, keys="exclude: [{row: 6, reason: a}, {row: 9, reason: b}], ") == []


def ranked_lives(header, cell):
    """Eight failures in each oven, with a column made from each one's rank and time."""
    random, lines = np.random.default_rng(1), [f"temp,time (h),status,{header}"]
    for oven, half in HALF_LIFE_H.items():
        times = np.sort(half * random.weibull(3, size=8))
        lines += [f"{oven},{hours:.0f},failed,{cell(rank, hours)}" for rank, hours in enumerate(times, 1)]
    return "\n".join(lines)


@pytest.mark.parametrize(
    ("header", "cell"),
    [
        ("Median rank", lambda rank, _: f"{(rank - 0.3) / 8.4:.3f}"),
        ("누적고장률(%)", lambda rank, _: 12.5 * rank),
        ("F(t)", lambda rank, _: f"{rank / 9:.2f}"),
        ("Reliability", lambda rank, _: f"{1 - rank / 9:.2f}"),
        ("Inspection", lambda _, hours: f"W{hours // 168:.0f}"),
    ],
)
def test_what_is_worked_out_from_the_lifetimes_blocks_nothing(header, cell):
    assert found(ranked_lives(header, cell), kind="lifetimes") == []


@pytest.mark.parametrize(
    ("header", "cell"),
    [
        ("Thickness", lambda rank, _: 1 + rank / 4),
        ("Order", lambda rank, _: 4100 + (rank > 4)),
        ("Order", lambda rank, _: (2, 1, 3, 4, 6, 5, 8, 7)[rank - 1] / 4),
    ],
)
def test_that_takes_both_the_header_and_the_order(header, cell):
    assert [severity for _, severity in found(ranked_lives(header, cell), kind="lifetimes")] == ["blocking"]


@pytest.mark.parametrize("unit", ["%", "MPa"])
def test_a_propertys_unit_beside_times_is_not_theirs(unit):
    content = f"temp,time (d),Unit\n80,100,{unit}\n90,50,{unit}\n100,20,{unit}"
    table = inputs_of(content, kind="threshold_times").data["elongation"].table
    assert table.time_h.tolist() == [2400, 1200, 480]


@pytest.mark.parametrize(
    ("header", "failed", "sound"),
    [("delta", 1, 0), ("Befund", "cracked", "OK"), ("Failure mode", "leak", "none")],
)
def test_what_may_be_a_status_beside_start_and_end_blocks(header, failed, sound):
    rows = [(90, 2100, failed), (90, 4000, sound), (110, 520, failed), (110, 900, sound)]
    content = "\n".join([f"temp,start (h),end (h),{header}", *(f"{c},{h},{h},{mark}" for c, h, mark in rows)])
    assert found(content, kind="lifetimes") == [("unexplained_column.status", "blocking")]
    assert found(content, f"ignore: [{header}]", kind="lifetimes") == []


@pytest.mark.parametrize("header", ["Item", "Batch"])
def test_specimens_under_a_header_that_usually_means_something_else(header):
    inputs = inputs_of(with_column(header, study(scatter=0.15), lambda row: f"P{row[0]}{row[3]}"))
    assert inputs.data["elongation"].table.specimen is not None
    assert data_file.findings(inputs, "elongation") == []
