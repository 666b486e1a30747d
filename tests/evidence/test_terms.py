"""Where the pages are not confirmed, what is printed in their place must be enough to rely on."""

import json

import pytest
from bids import bid, keys, terms

from elastolife.assessment.assessed import assess
from elastolife.assessment.inputs import load_path
from elastolife.comparison import compare
from elastolife.embedded.contents import Contents
from elastolife.embedded.manifest import RESULT, Manifest
from elastolife.evidence import revisions
from elastolife.evidence.packaging import comparison_of, report_of
from elastolife.evidence.result_check import check_result
from elastolife.evidence.terms import terms_of
from elastolife.resources import EXAMPLES
from elastolife.wording import Wording


def example(name):
    return report_of(assess(load_path(EXAMPLES / name / "plan.yaml")))


def lines(document):
    korean, english = (
        [": ".join(map(Wording(language).format_field, term)) for term in terms_of(document)]
        for language in ("ko", "en")
    )
    assert not any(line.endswith(": ") for line in korean + english)
    return [line.replace("\u00a0", " ") for line in english]


def test_a_comparison_gives_the_buyers_terms_and_not_the_bidders():
    lenient = keys(
        "hardness", "exclude: [{temperature: 70, reason: Draughty}]", limit="criterion: {increase: 18 points}"
    )
    own = bid(hardness=lenient, sections={"service": "temperature: 30"})
    said = lines(comparison_of(compare([own], "en", terms=terms()), "en"))
    assert {"Limit: Hardness: +15 points", "Service: 40 °C", "Verdict: Pass"} <= set(said)
    assert not any(words in line for line in said for words in ("18 points", "Service: 30", "Draughty"))


def test_an_acceptance_test_gives_each_ageing():
    assert any(
        line.startswith("Pass: Hardness: ") and "70 h at 100 °C" in line
        for line in lines(example("lot-acceptance"))
    )


@pytest.fixture(scope="module")
def index():
    return example("cable-index")


def test_a_required_index_is_given(index):
    assert f"Required index: {index.result.requirement.min_thermal_index_c:.0f} °C" in lines(index)


@pytest.mark.parametrize(("added", "statuses"), [(0, set()), (5, {"altered"})])
def test_a_signature_does_not_vouch_for_an_index_that_does_not_follow(index, added, statuses):
    stated, (source,) = json.loads(index.result.to_json()), index.sources()
    stated["properties"]["elongation"]["thermal_index_lower_c"] += added
    files = {file.attachment: index.bundles[0].files[file.name] for file in source.files}
    manifest = Manifest(
        kind="report",
        version="1.1.0",
        revision=revisions.REVISION,
        libraries={},
        language="en",
        issued=index.issued,
        result_sha256="0" * 64,
        sources=(source,),
    )
    found = check_result(
        Contents(manifest, files | {RESULT: json.dumps(stated).encode()}), is_vouched_for=True
    )
    assert {each.status for each in found.notes if each.status} == statuses
