"""Whatever a bidder writes, the figure on the buyer's terms either stays or has its cause listed."""

import io

import openpyxl
import pytest
from bids import DATA, HOURS, LIMITS, QUICK, asked, bid, checked, honest, keys, listed, rows, sheet, terms

from elastolife.comparison import compare
from elastolife.comparison.terms import keys as owners
from elastolife.evidence.packaging import report_of
from elastolife.plan.property_schema import SourceSpec
from elastolife.problems import InputError

LENIENT = "name: Lenient\ncriteria: {any: {criterion: {change: 70 %}, basis: first_hand}}"
OVEN_OUT = "exclude: [{temperature: 70, reason: Draughty}]"


def hardness(more="", **how):
    return {"hardness": keys("hardness", more, **how)}


NOT_APPLIED = {
    "hardness.criterion": hardness(limit="criterion: {increase: 18 points}"),
    "hardness.exclude": hardness(OVEN_OUT),
    "hardness.method": hardness(model="method: power_law, cross_checks: false"),
    "hardness.path": hardness(model="path: saturating, cross_checks: false"),
    "hardness.random_effect": hardness("random_effect: none"),
    "hardness.percentile": hardness("percentile: B90"),
    "hardness.assume": hardness(model="method: arrhenius, assume: {activation_energy: 120 kJ/mol}"),
    "service.temperature": {"sections": {"service": "temperature: 30"}},
    "service.profile": {"sections": {"service": "profile: [{temperature: 20, share: 100 %}]"}},
    "requirement.life": {"sections": {"requirement": "life: 20 years"}},
    "requirement.confidence": {"sections": {"requirement": "life: 10 years, confidence: 60 %"}},
    "requirement.percentile": {"sections": {"requirement": "life: 10 years, percentile: B90"}},
    "requirement.rule": {"sections": {"requirement": "life: 10 years, rule: estimate"}},
}


@pytest.mark.parametrize("key", NOT_APPLIED)
def test_a_bidders_key_is_not_applied_and_is_listed_with_the_figure_that_it_gives(key):
    own = bid(**NOT_APPLIED[key])
    found = checked(own)
    assert (found.on_terms.shown_life_h, found.on_terms.verdict) == (honest().shown_life_h, "pass")
    assert (found.claim.shown_life_h, found.claim.verdict) == (own.result.shown_life_h, own.result.verdict)
    departure = listed(found)[key]
    assert not departure.applied and departure.otherwise == found.claim != found.on_terms


ASSURED = {
    "test.oven_error": {"test": "oven_error: 0.1 K"},
    "requirement.credited_energy": {"requirement": "life: 10 years, credited_energy: 100 %"},
    "requirement.rule": {"requirement": "life: 10 years, rule: lower_bound"},
}


@pytest.mark.parametrize("key", ASSURED)
def test_the_margins_of_the_assured_life_are_the_buyers(key):
    found = checked(bid(top="format: 2", sections=ASSURED[key]), terms(top="format: 2"))
    assert found.on_terms.shown_life_h == honest().properties["hardness"].assured_life_h
    assert (
        listed(found)[key].otherwise == found.claim and found.claim.shown_life_h > found.on_terms.shown_life_h
    )


def test_an_older_format_does_not_bring_its_own_rule():
    found = checked(bid(), terms(top="format: 2"))
    rule = listed(found)["requirement.rule"]
    assert rule.values == {"bidder": "lower_bound", "terms": "assured"} and rule.otherwise == found.claim
    assert listed(found)["format"].otherwise == found.on_terms != found.claim


def test_an_honest_bid_has_nothing_listed():
    found = checked(bid())
    assert (found.departures, found.requests, found.claim) == ((), (), found.on_terms)


def test_every_key_of_a_data_source_has_been_given_to_one_side():
    """A new key is the buyer's until it is entered in `keys.py`, as one that the reader needs must be."""
    buyers = {*SourceSpec.model_fields} - {*owners.DATA, *owners.READING}
    assert buyers <= {"ignore", "overrule_units"}


def test_exclusions_are_listed_one_by_one_and_together():
    own = bid(**hardness("exclude: [{row: 9, reason: Nicked}, {row: 10, reason: Nicked}]"))
    together, *single = checked(own).departures
    assert together.otherwise.shown_life_h == own.result.shown_life_h
    assert [each.values["bidder"] for each in single] == ["row: 9, reason: Nicked", "row: 10, reason: Nicked"]
    assert (
        single[0].otherwise.shown_life_h
        == bid(**hardness("exclude: [{row: 9, reason: x}]")).result.shown_life_h
    )


def test_an_excluded_oven_comes_back_though_the_bidders_list_of_ovens_leaves_it_out():
    both = {name: keys(name, OVEN_OUT) for name in LIMITS}
    own = bid(sections={"test": "temperatures: [85, 100, 115]"}, **both)
    assert checked(own).on_terms.shown_life_h == honest().shown_life_h


def test_the_buyers_exclusion_holds_for_all_and_is_no_departure():
    excluded = bid(**hardness(OVEN_OUT))
    two = "exclude: [{temperature: 70, reason: Agreed}, {temperature: 55, reason: Agreed}]"
    buyers = terms(hardness=f"{LIMITS['hardness']}, {QUICK}, {two}")
    assert checked(bid(), buyers).on_terms.shown_life_h == excluded.result.shown_life_h
    assert checked(excluded, buyers).departures == ()


@pytest.mark.parametrize("name", ["house.yaml", "terms/house.yaml"])
def test_a_bidders_copy_of_a_standard_does_not_stand_in_for_the_buyers(name):
    strict = "name: Strict\ncriteria: {any: {criterion: {increase: 15 points}, basis: first_hand}}"
    buyers = terms({"house.yaml": strict}, hardness=f"criterion: house.yaml, {QUICK}")
    found = checked(bid(files={name: LENIENT}, **hardness(limit=f"criterion: {name}")), buyers)
    assert found.on_terms.shown_life_h == honest().shown_life_h and "hardness.criterion" in listed(found)


def workbook(**sheets):
    book, content = openpyxl.Workbook(), io.BytesIO()
    book.remove(book.active)
    for name, (header, lines) in sheets.items():
        page = book.create_sheet(name)
        for line in (header, *lines):
            page.append(line)
    book.save(content)
    return content.getvalue()


CONDITIONS = ("temperature (°C)", "time (h)")
SHEET_EACH = workbook(
    Elongation=((*CONDITIONS, "value"), [line[:3] for line in rows()]),
    Hardness=((*CONDITIONS, "value"), [(*line[:2], line[3]) for line in rows()]),
)
LONG = sheet(
    [(*line[:2], name, line[2 + place]) for place, name in enumerate(LIMITS) for line in rows()],
    "temperature (°C),time (h),property,value",
)
HIDING_PLACES = {
    "beside it": ("data.csv", DATA, "data.csv"),
    "past a named column": ("data.csv", DATA, "{file: data.csv, columns: {value: elongation (%)}}"),
    "on another sheet": ("lab.xlsx", SHEET_EACH, "{file: lab.xlsx, sheet: Elongation}"),
    "in other rows": ("long.csv", LONG, "{file: long.csv, where: {property: elongation}}"),
}


@pytest.mark.parametrize("place", HIDING_PLACES)
def test_a_dropped_property_is_found_in_the_bidders_files(place):
    name, content, source = HIDING_PLACES[place]
    own = bid(files={name: content}, hardness=None, elongation=keys("elongation", source=source))
    found = checked(own)
    assert found.on_terms.shown_life_h == pytest.approx(honest().shown_life_h)
    assert found.claim.shown_life_h > 1.2 * found.on_terms.shown_life_h
    assert listed(found)["hardness"].otherwise == found.claim
    assert listed(found)["hardness.measurements"].applied and not found.requests


def test_a_change_that_another_property_hides_is_still_given():
    own = bid(elongation=keys("elongation", limit="criterion: {decrease: 70 %}"))
    found = checked(own)
    (departure,) = found.departures
    assert departure.otherwise == found.on_terms
    assert departure.property_otherwise.shown_life_h == own.result.properties["elongation"].shown_life_h


@pytest.mark.parametrize("header", ["value", "elongation (%)", "result"])
def test_another_propertys_readings_are_not_taken_for_the_dropped_one(header):
    only = sheet([line[:3] for line in rows()], f"temperature (°C),time (h),{header}")
    found = checked(bid(files={"data.csv": only}, hardness=None))
    assert asked(found) == [("not_measured", "hardness", True)]
    assert (found.on_terms.verdict, found.on_terms.shown_life_h) == ("inconclusive", None)


def test_a_property_that_the_bidder_only_monitors_or_names_in_korean_is_judged():
    own = bid(hardness=None, 경도="measurements: data.csv")
    found = checked(own)
    assert found.on_terms.shown_life_h == honest().shown_life_h and "경도.criterion" in listed(found)


def test_a_label_cannot_steer_the_reader_to_another_column():
    lines = [(*slow, fast[3]) for slow, fast in zip(rows(0.5), rows(), strict=True)]
    files = {
        "two.csv": sheet(lines, "temperature (°C),time (h),elongation (%),best batch,hardness (Shore A)")
    }
    steered = f"label: best batch, {keys('hardness', source='two.csv')}"
    found = checked(bid(files=files, hardness=None, firmness=steered))
    assert found.on_terms.shown_life_h == honest().shown_life_h < found.claim.shown_life_h
    assert "firmness" in listed(found)


BATCHES = sheet(
    [(*line, name) for name, speed in (("good", 0.5), ("usual", 1)) for line in rows(speed)],
    "temperature (°C),time (h),elongation (%),hardness (Shore A),material",
)
RETESTED = sheet(
    [(*usual, slow[3]) for usual, slow in zip(rows(), rows(0.5), strict=True)],
    "temperature (°C),time (h),elongation (%),hardness (Shore A),retest",
)
APPLIED = {
    "measurements.where": (BATCHES, "{file: own.csv, where: {material: good}}", ""),
    "measurements.columns": (RETESTED, "{file: own.csv, columns: {value: retest}}", ""),
    "measurements.units": (DATA.replace("time (h)", "time"), "{file: own.csv, units: {time: days}}", ""),
    "initial": (sheet(rows()[3:]), "own.csv", "initial: 60.5"),
}


@pytest.mark.parametrize("key", APPLIED)
def test_how_to_read_the_data_is_the_bidders_and_is_listed(key):
    content, source, more = APPLIED[key]
    own = bid(files={"own.csv": content}, **hardness(more, source=source))
    found = checked(own)
    departure = listed(found)[f"hardness.{key}"]
    assert found.on_terms.shown_life_h == own.result.shown_life_h != honest().shown_life_h
    assert departure.applied and departure.otherwise != found.on_terms


def test_a_chosen_column_is_listed_with_the_figure_of_the_column_that_has_the_propertys_name():
    own = bid(files={"own.csv": RETESTED}, **hardness(source=APPLIED["measurements.columns"][1]))
    assert checked(own).departures[0].otherwise.shown_life_h == honest().shown_life_h


def test_a_field_result_keeps_its_meaning_under_another_limit_and_still_contradicts():
    failed_early = "field: [{temperature: 40, time: 2 years}]"
    found = checked(bid(**hardness(failed_early, limit="criterion: {increase: 18 points}")))
    departure = listed(found)["hardness.field"]
    assert "level: 18" in departure.values["bidder"] and departure.otherwise.verdict == "pass"
    assert (found.on_terms.verdict, asked(found)) == ("inconclusive", [("finding", "hardness", False)])


@pytest.mark.parametrize(
    ("properties", "code"),
    [
        ({"hardness": "criterion: {increse: 15 points}"}, "unknown_key"),
        ({"hardness": "method: power_law"}, "needs_criterion"),
        ({"hardness": "", "elongation": ""}, "terms_without_criterion"),
    ],
)
def test_a_fault_of_the_terms_is_the_buyers_and_is_located_in_its_file(properties, code):
    with pytest.raises(InputError) as caught:
        terms(**properties)
    problem = caught.value.problems[0]
    assert (problem.code, problem.place.file) == (code, "terms.yaml") and problem.place.line


def test_a_whole_plan_serves_as_terms_without_its_data_and_what_belongs_to_them():
    theirs = keys("hardness", "initial: 70, exclude: [{row: 9, reason: Nicked}]", source="absent.csv")
    buyers = terms(hardness=theirs)
    assert [*buyers.bundle.files] == ["terms.yaml"]
    assert checked(bid(), buyers).on_terms.shown_life_h == honest().shown_life_h


def test_bids_that_could_not_be_ranked_as_written_are_ranked_on_the_terms():
    slower = {"data.csv": sheet(rows(0.8))}
    bids = [
        bid("A", files=slower),
        bid("B", hardness=None, elongation=keys("elongation", limit="criterion: {decrease: 70 %}")),
    ]
    assert compare(bids).result.ranking == ()
    found = compare(bids, terms=terms()).result
    assert found.comparable and [each.vendor for each in found.ranking] == ["A", "B"]
    assert found.bids[1].claim.shown_life_h > found.ranking[0].shown_life_h > found.ranking[1].shown_life_h


MIXED = sheet(
    [(*line, name) for name, speed in (("air", 1), ("nitrogen", 0.3)) for line in rows(speed)],
    "temperature (°C),time (h),elongation (%),hardness (Shore A),Environment",
)


def test_a_column_that_the_bidder_ignores_still_blocks_if_it_matters():
    own = bid(files={"own.csv": MIXED}, **hardness(source="{file: own.csv, ignore: [Environment]}"))
    found = checked(own)
    assert found.claim.shown_life_h and (found.on_terms.verdict, found.on_terms.shown_life_h) == (
        "inconclusive",
        None,
    )
    assert listed(found)["hardness.measurements.ignore"].otherwise == found.claim
    assert "Environment" in found.requests[0].message
    lenient = terms(hardness=keys("hardness", source="{ignore: [environment, Shelf]}"))
    assert (checked(own, lenient).on_terms, checked(own, lenient).departures) == (found.claim, ())


def test_a_report_with_only_its_own_rows_does_not_hide_what_it_ignored():
    own = bid(files={"own.csv": MIXED}, **hardness(source="{file: own.csv, ignore: [Environment]}"))
    found = checked(report_of(own, rows_only=True).subject)
    assert "hardness.measurements.ignore" in listed(found) and ("whole_file", None, False) in asked(found)


HEADER = (*CONDITIONS, "elongation (%)", "hardness (Shore A)")
BY_OVEN = {f"{c}C": [line for line in rows() if line[0] in ((23, c) if c == 115 else (c,))] for c in HOURS}
OVEN_BOOK = workbook(**{name: (HEADER, lines) for name, lines in BY_OVEN.items()})


@pytest.mark.parametrize(
    ("key", "value", "applied"), [("sheet", "[85C, 100C, 115C]", True), ("ignore", "[70C]", False)]
)
def test_an_oven_on_a_sheet_that_the_bidder_passes_over_is_listed_with_both_figures(key, value, applied):
    own = bid(files={"lab.xlsx": OVEN_BOOK}, **hardness(source=f"{{file: lab.xlsx, {key}: {value}}}"))
    found = checked(own)
    departure = listed(found)[f"hardness.measurements.{key}"]
    figures = (found.on_terms.shown_life_h, departure.otherwise.shown_life_h)
    without_and_with = (own.result.shown_life_h, pytest.approx(honest().shown_life_h))
    assert departure.applied == applied and figures == (
        without_and_with if applied else without_and_with[::-1]
    )


@pytest.mark.parametrize("form", ["files", "sheets"])
def test_a_dropped_property_is_gathered_from_a_file_or_a_sheet_for_each_oven(form):
    files = {f"{name}.csv": sheet(lines) for name, lines in BY_OVEN.items()}
    source = f"[{', '.join(files)}]" if form == "files" else "lab.xlsx"
    own = bid(
        files={**files, "lab.xlsx": OVEN_BOOK}, hardness=None, elongation=keys("elongation", source=source)
    )
    assert checked(own).on_terms.shown_life_h == pytest.approx(honest().shown_life_h)


def corrected(*row_numbers):
    cells = (
        f"{{file: data.csv, cell: D{n}, was: {rows()[n - 2][3]}, value: 70, reason: Misread}}"
        for n in row_numbers
    )
    return f"corrections: [{', '.join(cells)}]"


def test_corrected_cells_count_as_they_were_received():
    own = bid(top=corrected(9, 10))
    found = checked(own)
    together, *single = found.departures
    assert found.on_terms.shown_life_h == honest().shown_life_h != own.result.shown_life_h
    assert together.otherwise == found.claim and ["cell: D9" in each.values["bidder"] for each in single] == [
        True,
        False,
    ]
    assert checked(bid(), terms(top=corrected(9))).on_terms == found.on_terms


def test_a_unit_that_contradicts_the_file_gives_no_life():
    own = bid(**hardness(source="{file: data.csv, units: {time: days}, overrule_units: true}"))
    found = checked(own)
    assert found.claim.shown_life_h and asked(found) == [("unreadable", "hardness", True)]
    assert not listed(found)["hardness.measurements.overrule_units"].applied
