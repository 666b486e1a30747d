import json
import shutil
from datetime import UTC, datetime, timedelta

import pytest
from cryptography import x509
from cryptography.hazmat.primitives import hashes
from cryptography.hazmat.primitives.asymmetric import rsa
from cryptography.hazmat.primitives.serialization import Encoding, NoEncryption, pkcs12
from evidence.samples import attached, codes, with_attachments
from pdfs import pages_of
from tenders import HOURS, plan_text, timed
from typer.testing import CliRunner

from elastolife.archive import Archive
from elastolife.cli.app import build
from elastolife.embedded.manifest import sha256
from elastolife.evidence.verifying import verify
from elastolife.problems import InputError

THEIRS = "laboratory: Their laboratory, approved_by: Their head"
OURS = ("--laboratory", "Buyer", "--approved-by", "Head of purchasing")


def run(*arguments):
    done = CliRunner().invoke(build(), list(arguments), catch_exceptions=False)
    assert done.exit_code == 0, done.output
    return done.stdout


def refused(*arguments):
    with pytest.raises(InputError) as caught:
        run("compare", *arguments)
    assert all(each.message("en") != each.message("ko") for each in caught.value.problems)
    return [(each.code, each.place.file or each.place.key) for each in caught.value.problems]


@pytest.fixture(scope="module")
def issued(tmp_path_factory):
    """Plans for A, B and C; and reports on A and B, numbered A-1 and B-1, in an archive."""
    folder = tmp_path_factory.mktemp("issued")
    for name in "ABC":
        (folder / f"{name}.yaml").write_text(plan_text(name, report=f"number: {name}-1, {THEIRS}"), "utf-8")
    for name in "AB":
        run("report", str(folder / f"{name}.yaml"), "--archive", str(folder / "qa.db"))
    return folder


@pytest.fixture(autouse=True)
def here(issued, tmp_path, monkeypatch):
    monkeypatch.chdir(shutil.copytree(issued, tmp_path / "here"))
    return tmp_path / "here"


def test_a_plan_a_pdf_and_an_archived_report_give_what_three_plans_give(here):
    before = (here / "qa.db").read_bytes()
    mixed = json.loads(run("compare", "A.pdf", "B-1", "C.yaml", "--archive", "qa.db", "--json"))
    plans = json.loads(run("compare", "A.yaml", "B.yaml", "C.yaml", "--json"))
    assert [each["vendor"] for each in mixed["ranking"]] == ["A", "C", "B"]
    assert mixed | {"report": None} == plans | {"report": None}
    assert (mixed["report"]["approved_by"], plans["report"]["approved_by"]) == (None, "Their head")
    assert (here / "qa.db").read_bytes() == before


def test_an_issued_comparison_carries_its_number_and_verifies(here):
    options = ("--archive", "qa.db", "--issue", "--issued", "2026-03-31", "-o", "out", "--json", *OURS)
    printed = json.loads(run("compare", "A-1", "B-1", *options))
    pdf = (here / "out" / "comparison.pdf").read_bytes()
    assert printed["report"]["number"] == "2026-0001" and "2026-0001" in pages_of(pdf)[0]
    assert Archive(here / "qa.db").get("2026-0001") == pdf
    assert verify(pdf).ok
    assert refused("out/comparison.pdf", "C.yaml") == [("source_is_comparison", "out/comparison.pdf")]


def test_trust_asks_for_a_signature_on_every_report_and_the_comparison_is_signed(here, monkeypatch):
    key = rsa.generate_private_key(65537, 2048)
    name, now = x509.Name.from_rfc4514_string("CN=Test signer"), datetime.now(UTC)
    builder = x509.CertificateBuilder(name, name, key.public_key(), 1, now - timedelta(1), now + timedelta(1))
    certificate = builder.sign(key, hashes.SHA256())
    (here / "key.p12").write_bytes(
        pkcs12.serialize_key_and_certificates(b"", key, certificate, None, NoEncryption())
    )
    (here / "signer.der").write_bytes(certificate.public_bytes(Encoding.DER))
    monkeypatch.delenv("ELASTOLIFE_KEY_PASSWORD", raising=False)

    run("report", "C.yaml", "--sign", "key.p12")
    assert refused("A.pdf", "C.pdf", "--trust", "signer.der") == [("source_not_trusted", "A.pdf")]
    said = run("compare", "A.yaml", "C.pdf", "--trust", "signer.der", "--sign", "key.p12", "-o", "both.pdf")
    assert "Test signer" in said
    found = verify((here / "both.pdf").read_bytes(), [certificate.public_bytes(Encoding.DER)])
    assert (found.ok, found.signature) == (True, "valid")


def test_the_terminal_says_that_a_report_is_unsigned():
    assert "A.pdf: 재계산 결과가 일치합니다. 서명이 없어" in run(
        "compare", "A.pdf", "B.yaml", "--language", "ko"
    )


def test_every_bad_source_is_named_and_nothing_is_written(here):
    (here / "cut.pdf").write_bytes((here / "A.pdf").read_bytes()[:5000])
    (here / "D").mkdir()
    (here / "D" / "plan.yaml").write_text(plan_text("A", requirement="lief: 1 years"), "utf-8")
    Archive(here / "qa.db").withdraw("B-1", "Wrong lot", issuer="test")
    assert refused("cut.pdf", "D/plan.yaml", "B-1", "A.yaml", "--archive", "qa.db", "-o", "out.pdf") == [
        ("source_not_verified", "cut.pdf"),
        ("unknown_key", "D/plan.yaml"),
        ("source_withdrawn", "B-1"),
    ]
    assert not (here / "out.pdf").exists()


@pytest.mark.parametrize(
    ("arguments", "code"),
    [
        (["A.yaml"], "vendor_count"),
        (["A.yaml", "B.yaml", "--issue", "-o", "c.pdf"], "issue_needs_archive"),
        (["A.yaml", "B.yaml", "--sign", "key.p12"], "comparison_needs_output"),
        (["A.yaml", "B.yaml", "--archive", "qa.db"], "comparison_needs_output"),
        (["A.yaml", "B.yaml", "--issued", "soon"], "not_a_date"),
        (["A.pdf", "B.yaml", "-o", "A.pdf"], "output_is_source"),
        (["A.pdf", "B.yaml", "-o", "c.pdf", "--archive", "qa.db"], "comparison_is_draft"),
    ],
)
def test_options_that_cannot_work_are_refused(arguments, code):
    assert [each for each, _ in refused(*arguments)] == [code]


TERMS = """service: {temperature: 50}
requirement: {life: 5 years}
properties: {elongation: {criterion: iso-11346}}
"""


def test_on_the_buyers_terms_the_pdf_and_each_bidders_sheet_embed_them_and_verify(here):
    (here / "terms.yaml").write_text(TERMS, "utf-8")
    other_limit = {"elongation": timed(HOURS["C"], "criterion: {decrease: 70 %}")}
    (here / "C.yaml").write_text(plan_text("Cee", properties=other_limit), "utf-8")
    arguments = ("A.pdf", "C.yaml", "--terms", "terms.yaml", "-o", "all.pdf", "--sheets", "sheets", "--json")
    found = json.loads(run("compare", *arguments, "--number", "T-1", *OURS))
    (here / "A50.yaml").write_text(plan_text("A", service="temperature: 50"), "utf-8")
    assert (
        found["ranking"][0]["shown_life_h"]
        == json.loads(run("analyze", "A50.yaml", "--json"))["shown_life_h"]
    )
    assert [each["draft"] for each in found["sources"]] == [False, True]

    first = pages_of((here / "all.pdf").read_bytes())[0]
    assert "18.8 years (Pass)" in first and "times are to another limit (−70 %)" in first
    whole, own = (verify((here / name).read_bytes()) for name in ("all.pdf", "sheets/1-A.pdf"))
    assert (whole.status, own.status, own.number) == ("verified", "verified", "T-1-1")
    assert [each.plan for each in own.manifest.plans] == ["A.yaml", "terms.yaml"]
    assert "Cee" not in " ".join(pages_of((here / "sheets/1-A.pdf").read_bytes()))
    _, files = attached(pdf := (here / "all.pdf").read_bytes())
    old, new = files["terms-terms.yaml"], TERMS.replace("50", "30").encode()
    files |= {"terms-terms.yaml": new}
    assert verify(with_attachments(pdf, files)).status == "altered"
    files["manifest.json"] = files["manifest.json"].replace(sha256(old).encode(), sha256(new).encode())
    assert "result_differs" in codes(verify(with_attachments(pdf, files)), "failed")
    run("verify", "all.pdf", "--extract", "out")
    assert (here / "out/terms/terms.yaml").read_text("utf-8") == TERMS


def test_sheets_are_refused_before_any_work_without_terms_or_room(here):
    (here / "terms.yaml").write_text(TERMS, "utf-8")
    assert refused("A.yaml", "B.yaml", "--sheets", "new") == [("sheets_need_terms", "--terms")]
    assert refused("A.yaml", "--terms", "terms.yaml", "--sheets", ".") == [("folder_not_empty", ".")]
    assert refused("A.yaml", "--terms", "B.yaml", "--sheets", "new") == [("terms_hold_a_bid", "B.yaml")]
    assert not (here / "new").exists()
