"""What a plan leaves out or changes is said, with what it does to the result.

The times halve for each 10 K from 8,000 h at 70 °C, give or take 3 %, and are simulated.
"""

import numpy as np
import pytest
from plans import YEAR_H, assessed, codes, worked

from elastolife.report.conditions import identity
from elastolife.report.front import front
from elastolife.wording import Wording

TIMES = {70: 8200, 80: 3900, 90: 2050, 100: 980, 110: 505}


def plan(keys="", *, service=40, requirement="life: 5 years", data="threshold_times: d.csv"):
    return f"""
    material: {{name: Simulated}}
    service: {{temperature: {service}}}
    requirement: {{{requirement}}}
    properties:
      elongation: {{criterion: {{decrease: 50 %}}, {data}, cross_checks: false, {keys}}}
    """


def times(rows=TIMES, unit="h"):
    return {"d.csv": f"temperature,time ({unit})\n" + "".join(f"{c},{h}\n" for c, h in rows.items())}


def readings(at_service, seed=1):
    """Elongation that halves in the times above, and three specimens a withdrawal at 25 °C."""
    random, lines = np.random.default_rng(seed), ["temperature,time (h),value"]
    cells = [(23, 0, 400)] + [(25, h, value) for h, value in at_service.items()]
    cells += [(c, TIMES[c] * n // 4, 400 * 0.5 ** (n / 4)) for c in (80, 90, 100) for n in range(1, 6)]
    lines += [f"{c},{h},{value + random.normal(0, 4):.1f}" for c, h, value in cells for _ in range(3)]
    return {"d.csv": "\n".join(lines)}


def page_1(assessment, language="en"):
    first, say = front(assessment.workings), Wording(language)
    texts = [first.sentence, *(text for _, text in (*first.figures, *first.grounds))]
    texts += [text for line in first.lines for text in (line.estimate, line.lower, line.upper, line.shown)]
    texts += [each.finding.text for each in first.concerns] + [row.text for row in first.chart.rows]
    return " | ".join(map(say.format_field, texts)).replace("\u00a0", " ")


def severity_of(result, code):
    return [each.severity for each in result.properties["elongation"].findings if each.code == code]


def test_an_exclusion_is_given_with_the_result_of_the_plan_that_lacks_it():
    files = times(TIMES | {70: 2500})
    whole = assessed(plan(), files)
    cut = worked(plan("exclude: [{temperature: 70, reason: door left open}]"), files)
    assert (whole.verdict, cut.result.verdict) == ("inconclusive", "pass")
    (exclusion,) = cut.result.exclusions
    assert (exclusion.verdict_without, exclusion.shown_life_without_h) == (whole.verdict, whole.shown_life_h)
    assert severity_of(cut.result, "exclusion_decides") == ["warning"]
    assert "70 °C (1 row). Without this exclusion: Inconclusive, shown life" in page_1(cut)
    assert "Reason: “door left open”" in page_1(cut)
    ovens = {label.key: text for label, text in identity(cut.workings)}["label.tested"]
    assert Wording("en").format_field(ovens) == "80, 90, 100, 110\u00a0°C"


def test_two_exclusions_are_put_back_one_by_one_and_together():
    first, second = "{temperature: 70, reason: a}", "{temperature: 110, reason: b}"
    both = worked(plan(f"exclude: [{first}, {second}]", requirement="life: 1 year"), times())
    alone = [assessed(plan(f"exclude: [{other}]"), times()).shown_life_h for other in (second, first)]
    assert [each.shown_life_without_h for each in both.result.exclusions] == alone
    assert both.workings.exclusions.all_restored.shown_h == assessed(plan(), times()).shown_life_h
    assert "Without any exclusion: Pass" in page_1(both)
    assert not severity_of(both.result, "exclusion_decides")


CONTRACT = """
service: {temperature: 40}
test: {medium: oil}
requirement: {life: 5 years}
properties:
  elongation: {criterion: {decrease: 50 %}, threshold_times: d.csv}
  hardness: {criterion: {increase: 10 points}, threshold_times: d.csv}
"""


def bid(lines):
    return worked(f"extends: c.yaml\nmaterial: {{name: Simulated}}\n{lines}", times() | {"c.yaml": CONTRACT})


@pytest.mark.parametrize(
    ("lines", "said"),
    [
        ("properties:\n  elongation:", "properties.elongation was removed from c.yaml"),
        ("requirement: {life: 2 years}", "requirement.life: 2 years in place of 5 years (c.yaml)"),
        ("requirement: {rule: estimate}", "requirement.rule: estimate, which c.yaml leaves at its default"),
        ("service: {temperature: 30}", "service.temperature: 30 in place of 40"),
        ("test: {medium: air}", "test.medium: air in place of oil"),
        (
            "properties: {elongation: {criterion: {decrease: 70 %}}}",
            "{decrease: 70 %} in place of {decrease: 50 %}",
        ),
        ("properties: {hardness: {assume: {q10: 3}}}", "properties.hardness.assume: {q10: 3}"),
    ],
)
def test_a_changed_term_is_on_page_1_and_in_the_result(lines, said):
    found = bid(lines)
    assert said in page_1(found)
    assert [each.is_term for each in found.result.overrides] == [True]
    assert "contract_changed" in codes(found.result.properties["hardness"], "warning")
    assert found.result.overrides[0].key in page_1(found, "ko")


def test_a_term_that_is_repeated_or_translated_is_no_change():
    same = bid("requirement: {life: 5 years}\nproperties: {hardness: {threshold_times: {file: d.csv}}}")
    assert same.result.overrides == ()
    korean = bid("language: ko\ntest: {medium: 오일}").result
    assert [(each.key, each.is_term) for each in korean.overrides] == [("test.medium", False)]


@pytest.mark.parametrize(
    ("text", "files", "code"),
    [
        (plan(requirement="confidence: 80 %"), times(), "low_confidence"),
        (plan(), times({90: 2050, 95: 1400, 100: 980}), "narrow_span"),
        (plan(), times(unit="days"), "long_oven_run"),
        (plan("initial: 450", data="measurements: d.csv"), readings({}), "initial_differs"),
    ],
    ids=lambda each: each if isinstance(each, str) and "\n" not in each else "",
)
def test_a_doubtful_setup_is_a_warning(text, files, code):
    assert severity_of(assessed(text, files), code) == ["warning"]


def test_a_usual_setup_draws_none():
    found = assessed(
        plan("initial: 400", requirement="confidence: 90 %", data="measurements: d.csv"), readings({})
    )
    doubts = {"low_confidence", "narrow_span", "long_oven_run", "initial_differs"}
    assert not doubts & codes(found.properties["elongation"])


AT_25 = "exclude: [{temperature: 25, reason: no ageing}]"


@pytest.mark.parametrize(("rule", "severity"), [("lower_bound", "warning"), ("assured", "blocking")])
@pytest.mark.parametrize(
    ("data", "files", "keys"),
    [
        # At 25 °C the ovens predict a half-life of over 20 years: a loss of 3 points in 2,000 h.
        ("measurements", readings({1000: 360, 2000: 330}), AT_25),
        ("measurements", readings({1000: 450, 2000: 470}), AT_25),
        ("threshold_times", times(TIMES | {25: 9000}), AT_25),
    ],
    ids=["faster", "the other way", "a time"],
)
def test_excluded_rows_in_service_are_held_against_the_prediction(data, files, keys, rule, severity):
    text = plan(keys, service=25, requirement=f"life: 2 years, rule: {rule}", data=f"{data}: d.csv")
    found = assessed(text, files)
    assert severity_of(found, "service_contradiction") == [severity]
    assert found.verdict == ("pass" if severity == "warning" else "inconclusive")


@pytest.mark.parametrize("seed", range(4))
def test_excluded_controls_that_do_not_age_contradict_nothing(seed):
    files = readings({1000: 399, 2000: 397, 4000: 395}, seed)
    assert not severity_of(
        assessed(plan(AT_25, service=25, data="measurements: d.csv"), files), "service_contradiction"
    )


def test_one_faulty_specimen_in_service_contradicts_nothing():
    files = readings({1000: 399, 2000: 397})
    files["d.csv"] += "\n25,2000,120"
    keys = f"exclude: [{{row: {files['d.csv'].count(chr(10)) + 1}, reason: broke in the grip}}]"
    assert not severity_of(
        assessed(plan(keys, service=25, data="measurements: d.csv"), files), "service_contradiction"
    )


@pytest.mark.parametrize(
    ("language", "over", "whole"), [("en", "over 100 years", "100 years"), ("ko", "100년 초과", "100년")]
)
def test_page_1_counts_no_further_than_a_century(language, over, whole):
    found = worked(plan(service=-5), times())
    assert found.result.shown_life_h > 200 * YEAR_H < found.result.replacement_interval_h
    first, say = front(found.workings), Wording(language)
    figures = [say.format_field(text).replace("\u00a0", " ") for _, text in first.figures]
    assert figures[1:] == [over, over, whole]
    # The sentence, two key figures, four columns of the table and three bars.
    assert page_1(found, language).count(over) == 10


def test_a_contract_for_more_than_a_century_is_answered_in_its_own_terms():
    assert "over 150 years" in page_1(worked(plan(service=-5, requirement="life: 150 years"), times()))


def test_the_margin_is_said_with_the_break_even_energy():
    found = worked(plan(requirement="life: 3 years, rule: assured, credited_energy: 60 kJ/mol"), times())
    assured = found.workings.limiting.assured
    # Halving for each 10 K about 90 °C is R T² ln 2 / 10 K = 76 kJ/mol.
    assert f"Below {assured.margin_below_c:g} °C only 60 of the fitted 76 kJ/mol is counted" in page_1(found)
    assert f"needs {assured.break_even_kj_mol:.0f} kJ/mol" in page_1(found)
    assert "kJ/mol" not in page_1(worked(plan(requirement="life: 1 year"), times()))
