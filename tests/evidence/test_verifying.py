import hashlib
import json
import socket
from dataclasses import replace

import pytest
from evidence import samples
from evidence.samples import attached, codes, identity, redrawn, rehashed, with_attachments

from elastolife.archive import Archive, Filters
from elastolife.assessment.inputs import load_path
from elastolife.comparison import Heading, compare
from elastolife.embedded import pdf as reading
from elastolife.evidence import kinds
from elastolife.evidence.extracting import extract
from elastolife.evidence.packaging import Document, comparison_of, report_of
from elastolife.evidence.result_diff import disagreements, disagreements_in
from elastolife.evidence.verifying import verify
from elastolife.problems import InputError
from elastolife.resources import SPECS


@pytest.fixture(autouse=True)
def no_network(monkeypatch):
    def refuse(*args):
        pytest.fail("verification tried to use the network")

    monkeypatch.setattr(socket.socket, "connect", refuse)
    monkeypatch.setattr(socket, "getaddrinfo", refuse)


@pytest.fixture
def undrawn(monkeypatch):
    """Saves drawing the pages again in a test that is not about them."""
    content = samples.pdf()
    monkeypatch.setattr(Document, "drawn", lambda *_: content)


def trusted(content):
    return verify(identity().key().sign(content), [identity().der])


def test_a_report_verifies_and_gives_its_assessment_back():
    found = verify(samples.pdf())
    assert (found.ok, found.recomputed, found.pages_match, found.signature) == (True, True, True, "none")
    assert found.assessment.result.to_json() == samples.document().result.to_json()
    assert (found.number, found.issued.isoformat()) == ("T-1", "2026-03-31")
    assert codes(found, "unchecked") == {"unsigned", "data_as_given"}
    assert found.document.pdf() == samples.pdf()


def test_the_inputs_are_embedded_as_received():
    manifest, files = attached(samples.pdf())
    assert files.keys() == {"manifest.json", "result.json", "plan.yaml", "times.csv", "iso-11346.yaml"}
    assert files["times.csv"] == samples.TIMES.encode()
    assert files["iso-11346.yaml"] == (SPECS / "standards/iso-11346.yaml").read_bytes()
    assert {"numpy", "scipy", "weasyprint"} <= manifest["libraries"].keys()


def test_an_edited_verdict_fails_whatever_version_is_claimed():
    honest = report_of(samples.assessment(report="number: T-1", test="standard: iso-11346", life="90 years"))
    assert (honest.result.verdict, samples.document().result.verdict) == ("fail", "pass")
    manifest, files = attached(samples.pdf())
    files |= {"plan.yaml": honest.subject.plan.bundle.files["plan.yaml"]}
    files |= {"result.json": honest.result.to_json().encode()}
    found = verify(redrawn(samples.document(), rehashed(manifest | {"version": "0.0.1"}, files)))
    assert (found.ok, found.recomputed, found.pages_match) == (False, True, False)
    assert (found.status, codes(found, "failed")) == ("altered", {"seal_broken", "front_differs"})
    assert found.assessment.result.verdict == "fail"


def test_an_honest_report_of_another_version_is_compared_like_any_other():
    manifest, files = attached(samples.pdf())
    found = verify(redrawn(samples.document(), rehashed(manifest | {"version": "0.0.1"}, files)))
    assert found.ok and found.pages_match
    assert "other_version" in codes(found, "unchecked")


@pytest.mark.parametrize("change", [{"times.csv": b"edited"}, {"extra.txt": b"new"}, {"result.json": b"{}"}])
def test_a_changed_attachment_fails_even_under_a_trusted_signature(change):
    found = trusted(with_attachments(samples.pdf(), attached(samples.pdf())[1] | change))
    assert (found.ok, found.hashes_match, found.signature) == (False, False, "valid")


def with_result(change):
    manifest, files = attached(samples.pdf())
    result = json.loads(files["result.json"])
    change(result)
    return with_attachments(
        samples.pdf(), rehashed(manifest, files | {"result.json": json.dumps(result).encode()})
    )


@pytest.mark.parametrize(
    "change",
    [
        lambda result: result.update(verdict="fail"),
        lambda result: result.update(shown_life_h=result["shown_life_h"] * 1.001),
        lambda result: result["properties"].clear(),
        lambda result: result["properties"]["elongation"]["life"].pop("lower_h"),
        dict.clear,
    ],
)
def test_a_result_that_does_not_follow_fails_even_under_a_trusted_signature(change, undrawn):
    found = trusted(with_result(change))
    assert (found.ok, found.hashes_match, found.recomputed) == (False, True, False)
    assert "result_differs" in codes(found, "failed")


def test_supporting_figures_may_differ_only_under_a_trusted_signature(undrawn):
    content = with_result(lambda result: result["properties"]["elongation"]["parameters"].update(gone=1.0))
    assert not verify(content).recomputed
    found = trusted(content)
    assert found.ok and {"details_differ", "other_toolchain"} <= codes(found, "unchecked")
    assert "pages_by_signature" in codes(found, "checked")


def test_the_tolerance_is_a_hundredth_of_a_percent():
    stated = {"life_h": 10_000.0, "zero": 0.0, "met": True, "message": "old words"}
    near = {"life_h": 10_000.9, "zero": 1e-9, "met": True, "message": "new words", "new": 1}
    assert list(disagreements(stated, near, {"message"})) == []
    assert list(disagreements(stated, near | {"life_h": 10_001.1, "met": 1}, {"message"})) == [
        "life_h",
        "met",
    ]
    assert disagreements_in(["ranking.*.a"], {"ranking": [{"a": 1}]}, {"ranking": [{"a": 1}] * 2}) == [
        "ranking.1"
    ]


def test_a_doctored_built_in_standard_fails_although_the_pages_match():
    name = "standards/iso-11346.yaml"
    lax = b"name: ISO 11346\nrules:\n  - {min_temperatures: 1, basis: first_hand}\n"
    content = report_of(samples.assessment({f"built-in:{name}": lax}, test="standard: iso-11346")).pdf()
    found = verify(content)
    assert (found.ok, found.pages_match, codes(found, "failed")) == (False, True, {"other_standard"})


def test_a_custom_template_is_never_run(monkeypatch):
    own = samples.assessment({"own/custom.css": "h1 { color: navy }"}, report="templates: own")
    content = report_of(own).pdf()
    monkeypatch.setattr(Document, "drawn", lambda *_: pytest.fail("the pages were drawn"))
    found = verify(content)
    assert (found.status, found.recomputed, found.pages_match) == ("unchecked", True, None)
    assert codes(found, "failed") == {"custom_template"}
    assert trusted(content).ok


def test_only_the_rows_used_can_be_embedded():
    rows = [f"A,{line}" for line in samples.TIMES.splitlines()[1:]]
    table = "\n".join(["vendor,temperature,time (h)", "Rival,80,77777", *rows])
    whole = samples.assessment({"all.csv": table}, data="{file: all.csv, where: {vendor: A}}")
    content = report_of(whole, rows_only=True).pdf()
    manifest, files = attached(content)
    assert not any(secret in data for data in files.values() for secret in (b"Rival", b"77777"))
    assert manifest["sources"][0]["files"][1]["received_sha256"] == hashlib.sha256(table.encode()).hexdigest()
    found = verify(content)
    assert found.ok and "excerpts" in codes(found, "unchecked")
    assert found.assessment.result.shown_life_h == whole.result.shown_life_h


def test_a_comparison_is_issued_signed_and_verified_like_a_report(tmp_path):
    shorter = {"times.csv": "temperature,time (h)\n80,2000\n90,910\n100,400\n110,199\n"}
    sources = [
        kinds.numbered(samples.assessment(), "2026-0007"),
        samples.assessment(shorter, vendor="나 고무"),
    ]
    comparison = compare(sources, "ko", Heading(laboratory="Test buyer", approved_by="Test approver"))
    archive = Archive(tmp_path / "qa.db", create=True)
    record = archive.issue(comparison_of(comparison, "ko"), issuer="test", key=identity().key())
    found = verify(archive.get(record.ref), [identity().der])
    assert (found.ok, found.pages_match, found.kind, found.number) == (
        True,
        True,
        "comparison",
        record.number,
    )
    assert [source.number for source in found.document.result.sources] == ["2026-0007", None]
    assert archive.list(Filters(vendor="나고무")).records == [record]
    plans = extract(archive.get(record.ref), tmp_path / "out")
    assert [load_path(plan).plan.spec.material.vendor for plan in plans] == ["Vendor A", "나 고무"]


def test_a_plan_cannot_reach_the_disk(tmp_path):
    (tmp_path / "times.csv").write_text(samples.TIMES)
    manifest, files = attached(samples.pdf())
    files["plan.yaml"] = files["plan.yaml"].replace(b"times.csv", str(tmp_path / "times.csv").encode())
    found = verify(with_attachments(samples.pdf(), rehashed(manifest, files)))
    assert codes(found, "failed") == {"cannot_recompute"}


def test_no_name_leads_out_of_the_folder(tmp_path):
    names = [
        "../../up",
        str(tmp_path / "abs"),
        "a/../../../b",
        "..\\..\\c",
        "C:/d",
        "NUL",
        "..",
        "e\0\n",
        "f" * 999,
    ]
    names += ["manifest.json", "plan.yaml/g", "../" * 99 + "h", "i/" * 999]
    manifest, files = attached(samples.pdf())
    for index, name in enumerate(names):
        manifest["sources"][0]["files"].append({"name": name, "attachment": f"{index}.bin"})
        files[f"{index}.bin"] = b"hostile"
    folder = tmp_path / "a" / "b" / "out"
    extract(with_attachments(samples.pdf(), rehashed(manifest, files)), folder)
    written = [path for path in tmp_path.rglob("*") if path.is_file()]
    assert all(path.is_relative_to(folder) for path in written)
    assert sum(path.read_bytes() == b"hostile" for path in written) == len(names)
    with pytest.raises(InputError, match="not an empty folder"):
        extract(samples.pdf(), folder)


def test_an_extracted_plan_finds_a_file_in_the_folder_above(tmp_path, monkeypatch):
    monkeypatch.setattr(Document, "drawn", lambda _, __, files, *___: with_attachments(samples.pdf(), files))
    content = report_of(samples.assessment({"../노화.csv": samples.TIMES}, data="../노화.csv")).pdf()
    (plan,) = extract(content, tmp_path)
    assert load_path(plan).plan.bundle.files["../노화.csv"] == samples.TIMES.encode()


@pytest.mark.parametrize(
    ("change", "code"),
    [
        ({"format": 2}, "later_format"),
        ({"version": "1.0. Verdict: pass"}, "bad_manifest"),
        ({"kind": "comparison"}, "bad_manifest"),
    ],
)
def test_a_manifest_that_we_do_not_write_is_refused(change, code):
    manifest, files = attached(samples.pdf())
    found = verify(with_attachments(samples.pdf(), rehashed(manifest | change, files)))
    assert not found.ok and codes(found, "failed") == {code}


def test_what_is_no_report_or_too_large_is_an_answer_and_not_an_error(monkeypatch):
    for content in (b"", b"plain text", b"%PDF-1.7\n1 0 obj\n" + b"[" * 50_000, samples.pdf()[:5000]):
        assert codes(verify(content), "failed") == {"no_manifest"}
    monkeypatch.setattr(reading, "MAX_PDF_BYTES", len(samples.pdf()) + 1)
    assert codes(verify(samples.pdf()), "failed") == {"too_large"}


def test_pages_that_cannot_be_drawn_here_are_not_vouched_for(monkeypatch):
    content = samples.pdf()
    monkeypatch.setitem(
        kinds.KINDS, "report", replace(kinds.KINDS["report"], load_renderer=lambda: __import__("no_pango"))
    )
    found = verify(content)
    assert (found.status, found.pages_match, codes(found, "failed")) == ("unchecked", None, {"cannot_draw"})


@pytest.mark.parametrize("exists", [True, False])
def test_a_file_named_like_a_built_in_one_never_reaches_the_disk(tmp_path, exists):
    outside = tmp_path / "outside.yaml"
    standard = b"name: Own\ncriteria: {}\n"
    if exists:
        outside.write_bytes(standard)
    name = f"built-in:{outside.as_posix()}"
    assessment = samples.assessment({name: standard}, test=f'standard: "{name}"')
    found = verify(report_of(assessment).pdf())
    assert [each.code for each in found.notes if each.level == "failed"] == ["other_standard"]


def test_a_sheet_under_the_name_of_a_standard_is_not_that_standard():
    name = "built-in:standards/iso-11346.yaml"
    found = verify(report_of(samples.assessment({name: samples.TIMES}, data=f'"{name}"')).pdf())
    assert [each.code for each in found.notes if each.level == "failed"] == ["other_standard"]
