"""The Compare page without a browser, and the API's comparison on terms."""

import io
import zipfile

import pytest
from bids import bid
from lots_delivered import lot_sheet
from pdfs import pages_of
from PIL import Image
from web.samples import TIMES, Page, begin, codes, plan, send, upload

from elastolife.evidence.packaging import package
from elastolife.web import accounts as accounts_module
from elastolife.web.accounts import Accounts

TERMS = """service: {temperature: 50}
requirement: {life: 1 year}
properties: {elongation: {criterion: {decrease: 50 %}}}
"""


@pytest.fixture(scope="module")
def reports(client):
    """Vendor B's times are to a limit of its own. Both call their file report.pdf."""
    plans = (plan(), plan(vendor="<b>Vendor B").replace("50 %", "70 %"))
    return [client.post("/api/v1/reports", files=upload(each)).content for each in plans]


@pytest.fixture(scope="module")
def scan():
    Image.new("RGB", (20, 20)).save(content := io.BytesIO(), "PDF")
    return content.getvalue()


def dropped(client, *pdfs, **options):
    page = Page(client.post("/compare", files=[("reports", ("report.pdf", pdfs[0]))], **options))
    for pdf in pdfs[1:]:
        page = Page(client.post(f"{page.path}/reports", files=[("reports", ("report.pdf", pdf))], **options))
    return page


def test_the_form_starts_with_what_the_reports_agree_on_and_marks_what_is_open(client, reports):
    page = dropped(client, *reports)
    assert "The tests are not alike" in page.text and "&lt;b&gt;Vendor B" in page.text
    assert [page.fields[key] for key in ("service.temperature", "p0.name", "p0.amount")] == [
        "40",
        "elongation",
        "",
    ]
    typed = page.fields | {"requirement.confidence": "195"}
    assert [*Page(client.post(f"{page.path}/terms", data=typed)).errors] == ["p0.amount"]
    typed |= {"p0.amount": "50"}
    assert [*Page(client.post(f"{page.path}/terms", data=typed)).errors] == ["requirement.confidence"]
    done = Page(client.post(f"{page.path}/terms", data=typed | {"requirement.confidence": "95"}))
    assert "times are to another limit" in done.text and done.fields["p0.amount"] == "50"
    assert client.service.archive.list().total == 0


def test_terms_come_from_a_bidder_a_file_or_an_earlier_comparison(serving, reports):
    with serving() as client:
        path = dropped(client, *reports).path
        picked = Page(client.post(f"{path}/pick", data={"pick": "bidder:(2) report.pdf"}))
        assert picked.fields["p0.amount"] == "70" and "decrease: 70 %" in client.get(f"{path}/terms").text
        client.post(f"{path}/pick", files={"terms_file": ("contract.yaml", TERMS)})
        client.post(f"{path}/issue", data={"laboratory": "Buyer", "approved_by": "Head", "once": "1"})
        again = dropped(client, reports[0])
        assert "archived:entry:1" in again.options["pick"] and "Set your terms" in again.text
        assert (
            "On the buyer&#39;s terms"
            in client.post(f"{again.path}/pick", data={"pick": "archived:entry:1"}).text
        )
        assert client.get(f"{again.path}/terms").text == TERMS
        refused = Page(client.post(f"{again.path}/pick", files={"terms_file": ("a.pdf", reports[0])}))
        assert (refused.status, [*refused.errors]) == (422, ["pick"])


def test_a_file_that_is_no_report_is_named_and_can_be_removed(client, reports, scan):
    page = dropped(client, reports[0], scan)
    assert (
        "nothing is compared" in page.text
        and "Download" not in page.text
        and "elastolife verify" not in page.text
    )
    assert (
        "nothing is compared"
        not in client.post(f"{page.path}/reports", data={"remove": "(2) report.pdf"}).text
    )


def test_a_reader_may_compare_but_not_issue_and_sees_only_its_own(serving, reports, tmp_path, monkeypatch):
    monkeypatch.setattr(accounts_module, "_SCRYPT", (16, 1, 1))
    accounts = Accounts(tmp_path / "accounts.db", create=True)
    for role in ("reader", "issuer"):
        accounts.add(role, role, "four plain words here")
    reader, issuer = (
        {"Authorization": f"Bearer {accounts.new_token(each)}"} for each in ("reader", "issuer")
    )
    with serving(accounts=accounts.path) as team:
        page = dropped(team, *reports, headers=reader)
        assert page.status == 200 and team.post(f"{page.path}/issue", headers=reader).status_code == 403
        assert team.get(page.path, headers=issuer).status_code == 404
        own = dropped(team, *reports, headers=issuer).path
        team.post(f"{own}/issue", data={"laboratory": "Buyer", "approved_by": "Someone else"}, headers=issuer)
        assert [each.details["approved_by"] for each in team.service.archive.list().records] == ["issuer"]


def test_a_pdf_on_the_home_page_leads_to_verify_or_compare(client, reports):
    one = begin(client, {"a.pdf": reports[0]})
    assert one.path.endswith("/choose") and "xlsx" not in one.text
    assert "Verified" in client.get(one.path.replace("choose", "verify")).text
    assert "The tests are not alike" in begin(client, {"a.pdf": reports[0], "b.pdf": reports[1]}).text


def test_a_foreign_pdf_in_the_archive_reads_as_foreign(serving, scan):
    with serving() as client:
        shown = client.post("/archive", files={"report": ("scan.pdf", scan)}, params={"language": "en"}).text
        for text in (shown, client.get("/archive").text):
            assert "Not a readable elastolife report" in text
            assert ">None<" not in text.replace("None</option>", "") and "Current" not in text
        assert "유효" not in client.get("/archive/entry:1", params={"language": "ko"}).text
        assert client.get("/api/v1/archive/entry:1").json()["standing"] == "foreign"


def test_the_api_takes_terms_and_gives_a_sheet_for_each_bidder(client, reports):
    files = [("terms", ("terms.yaml", TERMS)), ("plans", ("a.yaml", plan())), ("files", ("times.csv", TIMES))]
    at_50 = client.post("/api/v1/assessments", files=upload(plan().replace("40", "50"))).json()
    (found,) = client.post("/api/v1/comparisons", files=files).json()["bids"]
    assert found["on_terms"] == {key: at_50[key] for key in ("verdict", "shown_life_h")} | {
        "thermal_index_c": None
    }
    assert found["claim"]["shown_life_h"] > at_50["shown_life_h"]

    files.append(("reports", ("b.pdf", reports[1])))
    packed = zipfile.ZipFile(
        io.BytesIO(client.post("/api/v1/comparisons", files=files, data={"format": "sheets"}).content)
    )
    assert packed.namelist() == ["1-Vendor A.pdf", "2-_b_Vendor B.pdf"]
    assert "Vendor B" not in " ".join(pages_of(packed.read("1-Vendor A.pdf")))
    assert codes(client.post("/api/v1/comparisons", files=files[1:], data={"format": "sheets"})) == [
        "sheets_need_terms"
    ]


def test_a_sheet_is_held_against_a_report_of_the_archive_from_the_form(serving):
    with serving() as client:
        pdf = package(bid(elongation=None))
        assert begin(client, {"lot.csv": lot_sheet(), "q.pdf": pdf}).fields["qualified"] == "q.pdf"
        client.post("/api/v1/archive", files={"report": ("q.pdf", pdf)})
        form = begin(client, {"lot.csv": lot_sheet(2.0)})
        entries = [{"method": "acceptance"}] * len(form.entries)
        typed = {"material.name": "Gasket", "qualified": "2026-0999"}
        refused = send(client, form, typed, entries, action="assess")
        assert "holds no single report" in refused.errors["qualified"]
        result = send(client, refused, {"qualified": "entry:1"}, action="assess")
        assert not result.errors and "The lot ages faster" in result.text
