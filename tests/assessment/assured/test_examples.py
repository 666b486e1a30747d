import pytest
from plans import YEAR_H

from elastolife.assessment.assessed import assess
from elastolife.assessment.inputs import load
from elastolife.plan.bundle import Folder
from elastolife.resources import EXAMPLES, SPECS


def example(folder, plan="plan", more=""):
    own = {"own.yaml": f"extends: {plan}.yaml\n{more}".encode()}
    return assess(load("own.yaml", Folder(EXAMPLES / folder, own))).result


@pytest.mark.parametrize(
    ("folder", "plan", "true_years"),
    # The true lives are those of the scripts in benchmarks/ that simulated the readings.
    [
        ("iso-11346-study", "plan", 9.0),
        ("long-cool-oven", "plan", 12.5),
        ("tender", "vendor-a", 17),
        ("tender", "vendor-c", 15),
    ],
)
def test_the_examples_that_pass_do_so_honestly(folder, plan, true_years):
    result = example(folder, plan)
    assert (result.requirement.rule, result.verdict) == ("assured", "pass")
    assert result.shown_life_h < true_years * YEAR_H


def test_without_its_cool_oven_that_example_does_not_pass():
    without = "properties: {elongation: {exclude: [{temperature: 55, reason: Left out.}]}}"
    assert example("long-cool-oven", more=without).verdict == "inconclusive"


def test_the_propellant_is_shown_to_last_less_than_it_really_did():
    """Hur et al. (1979) measured 14 years, where the line through the ovens gives 42."""
    assert 4 < example("propellant").shown_life_h / YEAR_H < 14


def test_six_months_do_not_show_twenty_years_for_fkm_2():
    assert example("fuel-o-rings", "fkm-2").verdict == "inconclusive"


def test_starters_and_examples_are_of_format_2():
    texts = [path.read_text("utf-8") for path in [*EXAMPLES.glob("*/*.yaml"), *SPECS.glob("starters/*.yaml")]]
    assert all("\nformat: 2\n" in f"\n{text}" for text in texts if "extends:" not in text)
