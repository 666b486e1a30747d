"""Forgeries are caught with no redraw, as under any later version."""

import io
import json
from functools import cache
from pathlib import Path

import pytest
from evidence import samples
from evidence.forgeries import ELSEWHERE, ON_PAGE_1, contents, edit
from evidence.samples import attached, codes, rehashed, rewritten, with_attachments
from plans import worked
from pyhanko.pdf_utils.generic import StreamObject
from pyhanko.pdf_utils.incremental_writer import IncrementalPdfFileWriter
from pypdf import PdfReader

from elastolife.embedded.pdf import Pdf
from elastolife.evidence import page_check
from elastolife.evidence.front_page import unmarked
from elastolife.evidence.packaging import Document, report_of
from elastolife.evidence.pdf.seals import seals_of
from elastolife.evidence.verifying import verify

RELEASED = Path(__file__).parents[1] / "fixtures" / "release-1.0.0"
FORGERIES = ON_PAGE_1 | ELSEWHERE
NEED_A_SEAL = {"a line of a figure", "glyphs", "hinting", "bookmark"}
"""These leave the text as it was. In a report of release 1.0.0 only a signature would show them."""


def released(case):
    return (RELEASED / case / "report.pdf").read_bytes()


@cache
def failing():
    return report_of(
        samples.assessment(report="number: T-1", test="standard: iso-11346", life="90 years")
    ).pdf()


@pytest.fixture(autouse=True)
def later_release(monkeypatch):
    samples.pdf(), failing()
    monkeypatch.setattr(page_check, "__version__", "99.0")
    monkeypatch.setattr(Document, "drawn", lambda *_: 1 / 0)


def test_saving_again_is_no_forgery():
    """The control for those below, which are saved the same way."""
    assert verify(rewritten(samples.pdf())).status == "recomputed"
    assert verify(rewritten(released("arrhenius"))).status == "recomputed"
    assert not verify(samples.pdf(), strict=True).ok


@pytest.mark.parametrize("name", FORGERIES)
def test_a_plain_edit_is_altered(name):
    assert verify(rewritten(samples.pdf(), FORGERIES[name])).status == "altered"


def test_a_broken_seal_names_its_page_even_under_a_trusted_signature():
    forged = rewritten(samples.pdf(), lambda w: edit(contents(w, 1), lambda data: data + b"\n0 0 9 9 re f"))
    found = verify(samples.identity().key().sign(forged), [samples.identity().der])
    assert [each.text.values for each in found.notes if each.status] == [{"pages": ["2"]}]


def resealed(pages, under, change=lambda manifest: None):
    """The pages of one file over the attachments of another, with every hash made good."""
    manifest, files = attached(under)
    seals, document = seals_of(Pdf(with_attachments(pages, files)))
    manifest |= {"version": "0.9.0", "seals": manifest["seals"] | {"pages": seals, "document": document}}
    change(manifest)
    return with_attachments(pages, rehashed(manifest, files))


def with_page_1_of(other, content):
    def swap(writer):
        writer.insert_page(PdfReader(io.BytesIO(other)).pages[0], 0)
        writer.remove_page(1)

    return rewritten(content, swap)


def test_a_swapped_page_1_is_caught_when_the_forger_reseals_and_edits_the_version():
    assert verify(resealed(failing(), failing())).status == "recomputed"
    forged = with_page_1_of(samples.pdf(), failing())
    found = verify(resealed(forged, failing()))
    assert found.status == "altered" and "seals_intact" in codes(found, "checked")

    places = attached(samples.pdf())[0]["seals"]["facts"]
    found = verify(resealed(forged, failing(), lambda manifest: manifest["seals"].update(facts=places)))
    assert {"field": "verdict", "text": "Pass"} in [each.text.values for each in found.notes if each.status]

    assert not verify(resealed(forged, failing(), lambda manifest: manifest["seals"].update(facts=[]))).ok
    assert verify(resealed(forged, failing(), lambda manifest: manifest.pop("seals"))).status == "altered"


def test_a_verdict_that_is_painted_over_is_caught_when_resealed():
    forged = rewritten(
        failing(), lambda w: edit(contents(w), lambda data: data + b"\n1 g 0 150 600 200 re f")
    )
    assert "front_hides" in codes(verify(resealed(forged, failing())), "failed")


@pytest.mark.parametrize("name", sorted(FORGERIES.keys() - NEED_A_SEAL))
def test_a_plain_edit_to_a_report_of_release_1_0_0_is_altered(name):
    change = FORGERIES[name]
    if name == "title in XMP":

        def change(writer):
            edit(writer.root_object["/Metadata"], lambda data: data.replace(b"signed", b"passed"))

    unsigned = Pdf(released("signed")).revision_ends[0]
    assert verify(rewritten(released("signed")[:unsigned], change)).status == "altered"


def test_a_page_more_or_less_in_such_a_report_is_altered():
    for change in (lambda w: w.add_blank_page(), lambda w: w.remove_page(2)):
        assert "pages_out_of_place" in codes(verify(rewritten(released("arrhenius"), change)), "failed")


def test_an_update_appended_to_such_a_report_is_compared_with_the_original():
    writer, out = IncrementalPdfFileWriter(io.BytesIO(released("arrhenius"))), io.BytesIO()
    writer.add_stream_to_page(2, writer.add_object(StreamObject(stream_data=b"0 0 9 9 re f")))
    writer.write(out)
    assert "added_to_pages" in codes(verify(out.getvalue()), "failed")


PLAN_EDITS = {
    "verdict": (b"60 years", b"6 years"),
    "service.temperature_c": (b"temperature: 40 ", b"temperature: 45 "),
    "material.vendor": ("가나 고무".encode(), "다라 고무".encode()),
    "report.number": (b"F-02", b"F-03"),
    "criteria.elongation": (b"50 %", b"70 %"),
}


@pytest.mark.parametrize("fact", PLAN_EDITS)
def test_page_1_of_such_a_report_is_held_against_the_result(fact):
    """The pages stay, and the plan and the result beneath them are exchanged for an honest pair."""
    manifest, files = attached(released("arrhenius"))
    files["plan.yaml"] = files["plan.yaml"].replace(*PLAN_EDITS[fact])
    files["result.json"] = worked(files["plan.yaml"].decode(), files).result.to_json().encode()
    found = verify(with_attachments(released("arrhenius"), rehashed(manifest, files)))
    assert (found.status, found.recomputed) == ("altered", True)
    assert fact in [each.text.values["field"] for each in found.notes if each.code == "front_differs"]


def test_so_is_the_ranking_of_a_comparison():
    def rename(writer):
        """In our fonts the glyphs of A and B are 0022 and 0023."""
        edit(contents(writer), lambda data: data.replace(b"<0022>", b"<0023>"))

    found = verify(rewritten(released("comparison"), rename))
    assert "ranking.0.vendor" in json.dumps(found.to_dict())
    assert found.status == "altered"


@pytest.mark.parametrize(
    ("reason", "wanted"), [("acceptance", ["vendor", "verdict"]), ("different_test", ["vendor"])]
)
def test_a_forger_cannot_leave_the_vendors_that_have_no_rank_unmarked(reason, wanted):
    facts = {"unranked.0.vendor": "A", "unranked.0.verdict": "fail", "unranked.0.reason": reason}
    assert unmarked("comparison", [], facts) == [f"unranked.0.{key}" for key in wanted]
