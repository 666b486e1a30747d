import math

import pytest
from bids import DATA, bid, checked, rows, sheet
from lots_delivered import lot_plan, lot_sheet, readings, true_change
from pdfs import pages_of
from plans import codes, refused, worked
from tenders import vendor

from elastolife.comparison.terms.loading import read_terms
from elastolife.evidence.packaging import package
from elastolife.evidence.verifying import verify
from elastolife.plan.bundle import Memory


@pytest.fixture
def lot(qualifying_pdf):
    return lambda data, **how: worked(lot_plan(**how), {"lot.csv": data, "q.pdf": qualifying_pdf})


def key_of(assessed):
    return next(each for each in assessed.result.lot_check.ageings if each.is_key)


@pytest.mark.parametrize(
    ("speed", "time_h", "answer", "verdict"),
    [
        (1.0, 168, "as_qualified", "pass"),
        (1.2, 168, "as_qualified", "pass"),
        (2.0, 168, "faster", "fail"),
        (1.0, 4, "cannot_tell", "inconclusive"),
        (2.0, 4, "cannot_tell", "inconclusive"),
        (60.0, 4, "faster", "fail"),
    ],
)
def test_the_three_answers(lot, speed, time_h, answer, verdict):
    found = lot(lot_sheet(speed, time_h=time_h))
    assert (found.result.lot_check.answer, found.result.verdict) == (answer, verdict)
    assert all(each.own_verdict == "pass" for each in found.workings.accepted)
    assert key_of(found).obstacle == ("too_short" if answer == "cannot_tell" else None)


@pytest.mark.parametrize("speed", [0.8, 1.0, 2.0])
def test_the_prediction_and_the_speed_are_the_true_ones(lot, speed):
    found = key_of(lot(lot_sheet(speed)))
    assert found.expected_change == pytest.approx(true_change(100, 168)[1], rel=0.04)
    assert found.speed == pytest.approx(speed, rel=0.07) and found.speed_lower < speed < found.speed_upper
    assert (found.speed_lower > 1) == (found.answer == "faster")


def test_without_scatter_the_limit_is_that_of_the_ovens_errors():
    """By hand. An oven's SD is √((11000/T²)² + 0.1²): 0.1368, 0.1317, 0.1274 and 0.1238 from 70 to 115 °C.

    At 100 °C the line weighs them by 0.089, 0.205, 0.309 and 0.397, which gives 0.0696. With the lot's own
    oven that is 0.1452, and 1.881 times that is a speed of 1.314. The change goes with its power 0.6.
    """
    exact = [
        (c, h, 400, 60 + true_change(c, h)[1] + 0.002 * math.sin(n * n))
        for n, (c, h, *_) in enumerate(rows())
    ]
    pdf = package(bid(files={"data.csv": sheet(exact)}, elongation=None))
    found = key_of(worked(lot_plan(names=["hardness"]), {"lot.csv": lot_sheet(noise=0.001), "q.pdf": pdf}))
    assert found.limit_change == pytest.approx(true_change(100, 168)[1] * 1.314**0.6, rel=0.002)


def test_the_proposed_limit_is_the_one_that_the_lot_is_held_to(study, lot):
    test = study.result.lot_test
    assert (test.property, test.aged_specimens, test.measure) == (
        "hardness",
        5,
        "points",
    ) and test.power > 0.85
    found = key_of(lot(lot_sheet(1.0, test.temperature_c, test.time_h)))
    assert (found.limit_change, found.answer) == (pytest.approx(test.limit_change), "as_qualified")
    assert test.limit_change < true_change(test.temperature_c, test.time_h, 2.0)[1]


def test_a_study_that_fails_or_has_no_curve_proposes_nothing():
    assert bid(sections={"requirement": "life: 50 years"}).result.lot_test is None
    assert vendor("A").result.lot_test is None


def test_any_property_can_show_a_faster_lot(lot):
    found = lot(lot_sheet(1.0, elongation_speed=2.5)).result
    assert [each.answer for each in found.lot_check.ageings] == ["faster", "as_qualified"]
    assert (found.lot_check.answer, found.properties["elongation"].verdict) == ("faster", "fail")


EVASIONS = {
    "scattered specimens": (lot_sheet(1.5, noise=15), {}, "too_short"),
    "a wide oven error": (lot_sheet(2.0), {"top": "test: {oven_error: 6 K}"}, "too_short"),
    "a cold oven": (lot_sheet(0.05), {}, "far_below"),
    "another medium": (lot_sheet(), {"top": "test: {medium: nitrogen}"}, "medium"),
    "an oven of its own": (lot_sheet(oven_c=130, time_h=24), {}, "oven"),
    "past the last reading": (lot_sheet(0.1, time_h=1500), {}, "too_long"),
    "a typed unaged value": (
        sheet(readings(2.0)[5:]),
        {"names": ["hardness"], "more": ", initial: 63"},
        "unaged",
    ),
    "another unit": (lot_sheet().replace("Shore A", "IRHD"), {}, "unit"),
}


@pytest.mark.parametrize("evasion", EVASIONS)
def test_a_lot_is_not_called_as_qualified_by_a_test_that_could_not_tell(lot, evasion):
    data, how, obstacle = EVASIONS[evasion]
    found = lot(data, **how)
    assert (key_of(found).obstacle, found.result.verdict) == (obstacle, "inconclusive")
    assert "lot_not_told" in codes(found.result.properties["hardness"])


def test_an_exclusion_that_hides_a_faster_lot_is_shown_to(lot):
    data = sheet([*readings(), *readings(2.0, 115, 48)[5:]])
    found = lot(data, more=", exclude: [{temperature: 115, reason: Odd}]").result
    assert found.verdict == "pass" and {each.verdict_without for each in found.exclusions} == {"fail"}


@pytest.mark.parametrize(
    ("how", "code"), [({"speed": 0.5}, "lot_ages_slower"), ({"hardness": 72}, "lot_starts_elsewhere")]
)
def test_a_lot_that_is_unlike_in_another_way_passes_with_a_warning(lot, how, code):
    found = lot(lot_sheet(**how)).result
    assert found.verdict == "pass" and code in codes(found.properties["hardness"], "warning")


def test_each_lot_of_a_sheet_has_its_own_answer(lot):
    lines = [(name, *line) for name, speed in (("X", 1.0), ("Y", 2.0)) for line in readings(speed)]
    found = lot(sheet(lines, f"lot,{DATA.splitlines()[0]}")).result.lot_check
    assert [(each.lot, each.answer) for each in found.ageings if each.is_key] == [
        ("X", "as_qualified"),
        ("Y", "faster"),
    ]


def test_a_supplier_cannot_choose_the_qualifying_report_under_the_buyers_terms(qualifying_pdf):
    lenient = package(bid(files={"data.csv": sheet(rows(2.0))}))
    own = worked(lot_plan(), {"lot.csv": lot_sheet(2.0), "q.pdf": lenient})
    text = lot_plan().replace(", measurements: lot.csv", "")
    found = checked(
        own, read_terms("terms.yaml", Memory({"terms.yaml": text.encode(), "q.pdf": qualifying_pdf}))
    )
    assert (found.claim.verdict, found.on_terms.verdict) == ("pass", "fail")
    assert [each.key for each in found.departures] == ["qualified"]


@pytest.mark.parametrize(
    ("language", "words"), [("en", "The lot ages faster than"), ("ko", "승인된 재료보다 빨리 노화")]
)
def test_the_lots_report_embeds_the_qualifying_one_and_verifies(lot, qualifying_pdf, language, words):
    pdf = package(lot(lot_sheet(2.0)), language)
    first = pages_of(pdf)[0]
    assert words in first and "Q-1" in first
    if language == "en":
        assert verify(pdf).status == "verified"
        assert [each.code for each in refused(lot_plan(), {"lot.csv": lot_sheet(), "q.pdf": pdf})] == [
            "qualified_is_lot_check"
        ]


def test_the_qualifying_report_prints_its_proposal(study, qualifying_pdf):
    test, text = study.result.lot_test, " ".join(pages_of(qualifying_pdf))
    assert f"Hardness after {test.time_h:g} h at {test.temperature_c:g} °C" in text
    assert f"no further than +{test.limit_change:.3g}" in text


@pytest.mark.parametrize(
    ("plan", "code"),
    [
        (lot_plan(names=["elongation"]), "qualified_property_missing"),
        (lot_plan("lot.pdf"), "qualified_not_a_report"),
        (lot_plan("2026-0007"), "qualified_not_found"),
        (lot_plan("absent.pdf"), "no_such_file"),
        (
            lot_plan(top="service: {temperature: 40}").replace("method: acceptance, ", ""),
            "qualified_without_acceptance",
        ),
    ],
)
def test_a_plan_that_cannot_be_held_against_its_report_is_refused_at_the_key(qualifying_pdf, plan, code):
    (problem,) = refused(plan, {"lot.csv": lot_sheet(), "q.pdf": qualifying_pdf, "lot.pdf": b"%PDF-1.4"})
    assert (problem.code, problem.place.key) == (code, "qualified")


def test_a_report_of_times_alone_has_no_curve_to_offer():
    (problem,) = refused(lot_plan(), {"lot.csv": lot_sheet(), "q.pdf": package(vendor("A"))})
    assert problem.code == "qualified_without_curve"
