import json

import jsonschema
import pytest
import yaml
from plans import YEAR_H, assessed, loaded, refused
from pytest import approx

from elastolife.assessment.choices import choices_for
from elastolife.plan import quantities
from elastolife.plan.known import storage_limit_years
from elastolife.plan.standards import built_in_standards
from elastolife.plan.starters import json_schema
from elastolife.problems import InputError
from elastolife.resources import EXAMPLES, SPECS

PLAN = """\
material: {name: Compound}
service: {temperature: 20}
properties:
  elongation:
    criterion: {decrease: 50 %}
    threshold_times: times.csv
"""
FILES = {"times.csv": "temperature,time_h\n80,900\n100,210\n120,60\n"}


@pytest.mark.parametrize(
    ("text", "hours"),
    [
        ("10 years", 87660),
        ("1년", 8766),
        ("6 개월", 4383),
        ("2 weeks", 336),
        ("90min", 1.5),
        ("20,000 h", 20000),
    ],
)
def test_times(text, hours):
    assert quantities.time_h(text) == approx(hours)


@pytest.mark.parametrize("text", ["70", "070", "70 °C", "70℃", "158 °F", "343.15 K"])
def test_temperatures(text):
    assert quantities.temperature_c(text) == 70


def test_scalars_stay_as_typed():
    plan = PLAN.replace("{name: Compound}", "{name: NO, lot: 010, vendor: 1.10}")
    material = assessed(plan, FILES).material
    assert (material.name, material.lot, material.vendor) == ("NO", "010", "1.10")


def test_every_problem_of_plan_and_data_at_once():
    plan = (
        PLAN
        + "  hardness:\n    criterium: iso-11346\n    threshold_times: times.csv\nrequirement: {life: 10}\n"
    )
    problems = refused(plan, {"times.csv": "temperature,time_h\n80,9oo\n100,210\n"})
    assert [(each.place.file, each.place.line or each.place.row) for each in problems] == [
        ("plan.yaml", 8),
        ("plan.yaml", 10),
        ("times.csv", 2),
    ]
    assert 'Did you mean "criterion"?' in problems[0].message()
    assert "9oo" in problems[2].message()


@pytest.mark.parametrize(
    ("old", "new", "code"),
    [
        ("50 %", "50", "change_without_unit"),
        ("50 %", "100 %", "decrease_to_nothing"),
        ("{decrease: 50 %}", "{decrease: 50 %, below: 3}", "exactly_one"),
        ("{decrease: 50 %}", "{below: 1,074}", "key_without_colon"),
        ("{decrease: 50 %}", "iso-11345", "unknown_standard"),
        ("{decrease: 50 %}", "fuel-seal-nbr", "no_limit_in_standard"),
        ("{decrease: 50 %}", "{below: 500}\n    initial: 400", "failed_when_new"),
        ("    criterion: {decrease: 50 %}\n", "", "needs_criterion"),
        ("elongation", "compression_set", "fraction_of_zero"),
        ("times.csv", "time.csv", "no_such_file"),
        ("times.csv", "times.csv\n    rates: times.csv", "exactly_one"),
        ("times.csv", "times.csv\n    method: power_law", "method_for_other_data"),
        ("times.csv", "times.csv\n    path: logistic", "option_of_other_method"),
        ("times.csv", "times.csv\n    curve: power", "option_for_other_data"),
        ("times.csv", "times.csv\n    percentile: B10", "percentile_needs_scatter"),
        ("times.csv", "times.csv\n    exclude: [{temperature: 80}]", "missing_key"),
        ("times.csv", "times.csv\n    exclude: [{temperature: 85, reason: x}]", "exclusion_matches_nothing"),
        ("times.csv", "times.csv\n    lable:", "unknown_key"),
        ("{temperature: 20}", "{temperature: 293}", "maybe_kelvin"),
        ("{temperature: 20}", "{also_at: [20]}", "exactly_one"),
        ("{temperature: 20}", "{temperature: 20, stresses: {voltage: 3}}", "unused_stress"),
        ("material:", "format: 3\nmaterial:", "unknown_format"),
        ("material:", "service: {temperature: 40}\nmaterial:", "repeated_key"),
        ("material:", "test: {temperatures: [80, 90, 100, 120]}\nmaterial:", "oven_without_data"),
        ("material:", "report: {issued: 03/04/2026}\nmaterial:", "not_a_date"),
        ("material:", "report: {received: 2026-05-01, issued: 2026-04-01}\nmaterial:", "dates_out_of_order"),
        ("material:", "report: {supersedes: R-1}\nmaterial:", "missing_key"),
        ("material:", "report: {logo: times.csv}\nmaterial:", "bad_logo"),
        ("material:", "requirement: {confidence: 5 %}\nmaterial:", "bad_confidence"),
        ("material:", "extends: plan.yaml\nmaterial:", "extends_loop"),
        (
            "material:",
            "failure_analysis: {tests: {columns: [a, b], rows: {x: [9]}}}\nmaterial:",
            "qfd_row_length",
        ),
        ("Compound", '"a\\e[31m"', "control_character"),
    ],
)
def test_refusals(old, new, code):
    problems = refused(PLAN.replace(old, new), FILES)
    assert [problem.code for problem in problems] == [code]
    assert problems[0].place.line


def test_a_misspelt_model_is_refused_with_the_nearest_name():
    keys = "lifetimes: l.csv\n    distribution: Wiebull\n    stresses: {temperature: Arrhenius, load: tailor}"
    plan = PLAN.replace("threshold_times: times.csv", keys).replace("20}", "20, stresses: {load: 1}}")
    problems = refused(plan, {"l.csv": "temperature,load,time_h,status\n80,2,900,F\n"})
    assert [each.values["hint"].values["word"] for each in problems] == ["weibull", "taylor"]


def test_errors_are_in_the_plans_language():
    with pytest.raises(InputError, match="단위가 없습니다"):
        loaded(PLAN + "language: ko\nthermal_index: 20000\n", FILES)


def test_extends_merges_mappings_and_finds_files_beside_the_plan_that_names_them():
    base = PLAN + "requirement: {life: 5 years, confidence: 90 %}\n"
    child = """\
        extends: contract/base.yaml
        requirement: {life: 8 years}
        properties: {elongation: {criterion: {below: 200}}}
    """
    plan = loaded(child, {"contract/base.yaml": base, "contract/times.csv": FILES["times.csv"]}).plan
    assert (plan.spec.requirement.life, plan.spec.requirement.confidence) == (8 * YEAR_H, 0.9)
    assert plan.properties["elongation"].criterion.amount == 200
    assert set(plan.bundle.files) == {"plan.yaml", "contract/base.yaml", "contract/times.csv"}


def test_a_fault_in_an_extended_plan_is_placed_there():
    (problem,) = refused("extends: base.yaml", {"base.yaml": PLAN.replace("50 %", "50"), **FILES})
    assert (problem.place.file, problem.place.line) == ("base.yaml", 5)


def test_a_standard_is_looked_up_by_a_korean_property_name():
    plan = loaded(PLAN.replace("elongation", "신장률").replace("{decrease: 50 %}", "KS M 6709"), FILES).plan
    assert plan.properties["신장률"].criterion.amount == 0.2


def test_a_laboratorys_own_standard():
    own = """
        name: House rules
        criteria: {any: {criterion: {decrease: 35 %}, basis: first_hand}}
        rules: [{min_temperatures: 4, basis: first_hand}, {min_time_hottest: 2 d, basis: first_hand}]
    """
    plan = PLAN.replace("{decrease: 50 %}", "own.yaml") + "test: {standard: own.yaml}\n"
    rules = assessed(plan, {"own.yaml": own, **FILES}).properties["elongation"].design_rules
    assert [(rule.required, rule.actual, rule.met) for rule in rules] == [(4, 3, False), (48, 60, True)]


def test_every_standard_has_a_criterion_or_a_rule():
    assert all(standard.criteria or standard.rules for standard in built_in_standards().values())


def test_a_blend_takes_its_shortest_storage_limit():
    assert [storage_limit_years(name) for name in ("fkm", "NBR/SBR", "PVC")] == [(10, 5), (5, 2), None]


def test_the_json_schema_is_current():
    assert (SPECS / "plan.schema.json").read_text("utf-8") == json_schema(choices_for), (
        "run: elastolife schema"
    )


def test_the_json_schema_takes_the_shipped_plans_and_rejects_a_typo():
    validator = jsonschema.Draft202012Validator(json.loads(json_schema(choices_for)))
    for path in [*EXAMPLES.glob("*/*.yaml"), *SPECS.glob("starters/*.yaml")]:
        validator.validate(json.loads(json.dumps(yaml.safe_load(path.read_bytes()), default=str)))
    assert not validator.is_valid(yaml.safe_load(PLAN.replace("criterion", "criterium")))
