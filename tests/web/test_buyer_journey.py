"""The tender example in Chromium: bids on the buyer's terms, then deliveries against the winner's report."""

import io
import re
import zipfile

import pytest
from pdfs import pages_of
from playwright.sync_api import expect
from web.browsing import check_page, downloaded

from elastolife.resources import EXAMPLES

TENDER = EXAMPLES / "tender"


def sent(name, content):
    return {"name": name, "mimeType": "application/octet-stream", "buffer": content}


@pytest.fixture(scope="module")
def bids(client):
    def report(letter):
        names = {"plan": [f"vendor-{letter}.yaml"], "files": ["contract.yaml", f"simulated-{letter}.csv"]}
        parts = [(part, (name, (TENDER / name).read_bytes())) for part in names for name in names[part]]
        return sent(f"vendor-{letter}.pdf", client.post("/api/v1/reports", files=parts).content)

    return [report("a"), report("d")]


def test_bids_are_ranked_on_the_buyers_terms(open_page, client, bids):
    page = open_page(str(client.base_url))
    page.get_by_role("link", name="Compare", exact=True).click()
    check_page(page)
    page.locator(".drop input").set_input_files(bids)
    expect(page.get_by_text("The tests are not alike")).to_be_visible()
    check_page(page)

    elongation, hardness = (page.get_by_role("group", name=f"Property {number}") for number in (1, 2))
    expect(hardness.get_by_label("Amount", exact=True)).to_have_value("15")
    elongation.get_by_label("Amount", exact=True).fill("50")
    page.get_by_role("button", name="Apply the terms").click()
    expect(
        page.get_by_role("row", name=re.compile(r"^2 Vendor D .* Fail .* years \(Pass\)$"))
    ).to_be_visible()
    expect(page.get_by_role("row", name=re.compile(r"^hardness Left out \+15"))).to_be_visible()
    curves = page.get_by_role("img", name="Ageing as measured").first
    expect(curves).to_contain_text(re.compile("Vendor A.*Vendor D", re.DOTALL))
    check_page(page)

    assert "Vendor D claims" in pages_of(downloaded(page, "Download the PDF"))[0]
    sheets = zipfile.ZipFile(io.BytesIO(downloaded(page, "A sheet for each bidder")))
    assert sheets.namelist() == ["1-Vendor A.pdf", "2-Vendor D.pdf"]
    assert client.service.archive.list().total == 0


def test_a_delivery_is_held_against_the_qualified_report(open_page, client, bids):
    client.post("/api/v1/archive", files={"report": ("a.pdf", bids[0]["buffer"])})
    issued = "qualified: entry:1\nreport: {laboratory: Incoming inspection, approved_by: Approver}"
    contract = (
        (TENDER / "deliveries/contract.yaml").read_text("utf-8").replace("qualified: vendor-a.pdf", issued)
    )
    first = [
        ("files", (name, (TENDER / "deliveries" / name).read_bytes())) for name in ("simulated-lot-1.csv",)
    ]
    first += [
        ("plan", ("lot.yaml", (TENDER / "deliveries/lot-1.yaml").read_bytes())),
        ("files", ("contract.yaml", contract)),
    ]
    assert client.post("/api/v1/reports", files=first, data={"issue": "true"}).json()["verdict"] == "pass"

    page = open_page(str(client.base_url))
    second = [
        sent(name, (TENDER / "deliveries" / name).read_bytes())
        for name in ("lot-2.yaml", "simulated-lot-2.csv")
    ]
    page.locator(".drop input").set_input_files([*second, sent("contract.yaml", contract.encode())])
    expect(page.get_by_text("The lot ages faster than the one that was qualified").first).to_be_visible()
    check_page(page)
    page.get_by_role("button", name="Issue", exact=True).click()
    page.wait_for_url(re.compile("/archive/"))

    page.goto(f"{client.base_url}/archive/entry:2")
    page.get_by_role("link", name="This material's lots over time").click()
    expect(page.get_by_role("img", name="How fast each lot aged")).to_be_visible()
    expect(page.get_by_role("row", name=re.compile("Vendor A 2 .* Faster Fail"))).to_be_visible()
    expect(page.get_by_role("row", name=re.compile("Vendor A 1 .* As qualified Pass"))).to_be_visible()
    check_page(page)
