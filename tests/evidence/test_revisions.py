"""A report from an earlier revision of the calculation, whose result differs from today's."""

import hashlib
import json
from pathlib import Path

import pytest
from evidence import samples
from evidence.samples import attached, codes, rehashed, with_attachments

from elastolife.evidence import result_check, revisions, verifying
from elastolife.evidence.packaging import Document
from elastolife.evidence.revisions import CORRECTIONS, REVISION, Correction
from elastolife.evidence.verifying import verify
from elastolife.models.superposition import resampling
from elastolife.problems import refusal
from elastolife.resources import SPECS
from elastolife.wording.catalogue import catalogue

RELEASED = Path(__file__).parents[1] / "fixtures" / "release-1.0.0"
MORE_RESAMPLES = Correction(
    "more_resamples", 2, applies=lambda done, name, _: done.result.properties[name].method == "superposition"
)


def released(case):
    return (RELEASED / case / "report.pdf").read_bytes()


def edited(content, change=lambda result: None, **manifest_fields):
    manifest, files = attached(content)
    result = json.loads(files["result.json"])
    change(result)
    files["result.json"] = json.dumps(result).encode()
    return with_attachments(content, rehashed(manifest | manifest_fields, files))


@pytest.fixture(autouse=True)
def later_layout(monkeypatch):
    other_pages = samples.pdf()
    monkeypatch.setattr(Document, "drawn", lambda *_: other_pages)


@pytest.fixture
def listed(monkeypatch):
    def list_it(correction):
        monkeypatch.setattr(revisions, "CORRECTIONS", (correction,))
        for language in ("en", "ko"):
            monkeypatch.setitem(catalogue(language), f"correction.{correction.code}", "It was corrected.")

    return list_it


def test_every_correction_has_its_sentence_and_a_sign():
    assert {f"correction.{each.code}" for each in CORRECTIONS} == {
        key for key in catalogue("en") if key.startswith("correction.")
    }
    assert all(1 < each.revision <= REVISION for each in CORRECTIONS)
    assert all(each.findings or each.applies or each.problems for each in CORRECTIONS)
    assert attached(samples.pdf())[0]["revision"] == REVISION


def test_a_listed_correction_makes_a_report_outdated_and_an_unlisted_one_altered(monkeypatch, listed):
    monkeypatch.setattr(resampling, "RESAMPLES", 1999)
    content, trust = samples.identity().key().sign(released("superposition")), [samples.identity().der]
    assert verify(content, trust).status == "altered"

    listed(MORE_RESAMPLES)
    found = verify(content, trust)
    told = found.to_dict()
    assert (told["status"], told["ok"], told["corrections"]) == ("outdated", False, ["more_resamples"])
    assert "Corrected since: It was corrected." in [each["message"] for each in told["notes"]]
    stated = json.loads((RELEASED / "superposition" / "result.json").read_bytes())["shown_life_h"]
    now = found.assessment.result.shown_life_h
    assert {"field": "shown_life_h", "stated": stated, "now": now} in told["differences"]
    assert not found.can_be_redrawn

    assert verify(edited(released("superposition"), revision=2)).status == "altered"


def test_a_correction_explains_neither_another_method_nor_the_terms(listed):
    listed(MORE_RESAMPLES)
    longer = edited(
        released("arrhenius"), lambda result: result["properties"]["elongation"].update(thermal_index_c=99)
    )
    assert codes(verify(longer), "failed") == {"details_differ"}
    laxer = edited(released("superposition"), lambda result: result["requirement"].update(confidence=0.99))
    assert "result_differs" in codes(verify(laxer), "failed")


def test_a_correction_that_moves_no_life_leaves_the_report_ok(listed):
    listed(Correction("index", 2, applies=lambda *_: True))
    found = verify(
        edited(released("arrhenius"), lambda r: r["properties"]["elongation"].update(thermal_index_c=99))
    )
    assert found.status == "recomputed" and {"details_differ", "correction"} <= codes(found, "unchecked")


def test_a_plan_that_is_now_refused_is_outdated_if_that_is_listed(monkeypatch, listed):
    def refuse(*_):
        raise refusal("one_pdf")

    monkeypatch.setattr(result_check, "assess", refuse)
    assert verify(released("arrhenius")).status == "altered"
    listed(Correction("stricter", 2, problems=("one_pdf",)))
    assert verify(released("arrhenius")).status == "outdated"


def test_a_later_revision_cannot_be_checked_here():
    content = edited(samples.pdf(), lambda result: result.update(new_figure=1.0), revision=REVISION + 1)
    found = verify(content)
    assert found.status == "unchecked" and "later_revision" in codes(found, "failed")


def test_a_finding_that_came_later_is_told_and_one_that_was_left_out_is_a_change(monkeypatch):
    hidden = edited(released("stability"), lambda result: result["properties"]["colour"].update(findings=[]))
    assert codes(verify(hidden), "failed") == {"details_differ"}

    monkeypatch.setitem(result_check.released.CODES, 1, result_check.released.CODES[1] - {"trend"})
    found = verify(hidden)
    assert found.status == "recomputed" and "later_finding" in codes(found, "unchecked")


def test_a_standard_that_has_been_edited_since_is_still_ours(monkeypatch, tmp_path):
    monkeypatch.setattr(verifying, "SPECS", tmp_path)
    assert verify(released("messy-workbook")).status == "recomputed"


def test_every_built_in_standard_is_listed_for_later_versions():
    """Add what this prints to `evidence/released.py`, or the next edit makes today's reports `altered`."""
    files = {path.stem: path.read_bytes() for path in (SPECS / "standards").glob("*.yaml")}
    unlisted = [name for name in files if not result_check.released.is_released_standard(name, files[name])]
    assert [(name, hashlib.sha256(files[name]).hexdigest()) for name in unlisted] == []
