"""The three journeys, in Chromium."""

import re

import pytest
from playwright.sync_api import expect
from web.samples import TIMES, plan, readings, upload


@pytest.fixture
def visit(open_page, client):
    return lambda path, **options: open_page(path, base_url=str(client.base_url), **options)


@pytest.fixture(scope="module")
def issued(client):
    """Vendor B's times are ten times Vendor A's."""
    sheets = {"Vendor A": TIMES, "Vendor B": re.sub(r"(,\d+)\n", r"\g<1>0\n", TIMES), "Vendor C": TIMES}
    return [
        client.post(
            "/api/v1/reports", files=upload(plan(vendor=name), {"times.csv": sheet}), data={"issue": "true"}
        ).json()
        for name, sheet in sheets.items()
    ]


def downloaded(page, link):
    with page.expect_download() as waiting:
        page.get_by_role("link", name=link).click()
    return waiting.value.suggested_filename, waiting.value.path().read_bytes()


def test_from_pasted_cells_to_an_issued_report(visit):
    page = visit("/")
    page.get_by_label("paste cells").fill("alpha\tTime\n80\t727.5\n90\t433.8\n100\t136.1\n110\t97.9\n120\t5o")
    page.get_by_role("button", name="Read the data").click()
    page.get_by_label("Material", exact=True).fill("방현재 <A>")
    page.get_by_label("What the column alpha holds").focus()
    page.get_by_label("What the column alpha holds").select_option(label="Oven temperature")
    expect(page.get_by_text("Which limit do these times refer to?")).to_be_visible()
    expect(page.get_by_label("What the column alpha holds")).to_be_focused()
    page.get_by_role("combobox", name="Property").fill("Elongation at break")
    page.keyboard.press("Tab")
    page.get_by_label("Limit", exact=True).select_option(label="−20\u00a0% (KS M 6709)")
    page.get_by_label("Service temperature").fill("20")
    page.get_by_label("Required life", exact=True).fill("10")
    page.keyboard.press("Enter")

    expect(page.get_by_label("Unit of time")).to_be_focused()
    expect(page.locator("td.wrong")).to_have_text("5o")
    page.get_by_label("Unit of time").select_option("h")
    cells = page.get_by_role("textbox", name="Pasted cells")
    cells.fill(cells.input_value().replace("5o", "50"))
    page.get_by_role("button", name="한국어").click()
    expect(page.get_by_label("시료명")).to_have_value("방현재 <A>")
    page.get_by_role("button", name="결과 보기").click()

    # Lee, Park and Kim's times. In R, lm(log(time) ~ I(1 / (temperature + 273.15))) gives 21.28 years.
    expect(page.locator(".verdict strong")).to_have_text("판정 보류")
    expect(page.locator(".key")).to_contain_text("21.3년")
    expect(page.locator("figure svg").first).to_be_visible()
    name, pdf = downloaded(page, "PDF 내려받기")
    assert name == "방현재 A.pdf" and pdf.startswith(b"%PDF-")
    assert downloaded(page, "계획서와 데이터")[1].startswith(b"PK")

    page.get_by_label("시험기관").fill("시험실")
    page.get_by_label("기술책임자").fill("책임자")
    page.keyboard.press("Enter")
    expect(page.locator(".done")).to_have_text(re.compile(r"발행했습니다.* \d{4}-\d{4}"))


def test_choosing_another_standard_changes_the_limit_in_place_and_one_click_still_submits(visit):
    page = visit("/")
    page.set_input_files(
        "#files", {"name": "r.csv", "mimeType": "text/csv", "buffer": readings([1, 2, 3]).encode()}
    )
    page.get_by_label("Material", exact=True).fill("Seal")
    limit = page.get_by_label("Limit", exact=True).locator("option:checked")
    expect(limit).to_contain_text("±50\u00a0% (ISO 11346)")
    page.get_by_label("Test standard").select_option("ks-m-6709")
    page.get_by_label("Service temperature").fill("50")
    expect(limit).to_contain_text("−20\u00a0% (KS M 6709)")
    # Leaving this field saves the form and replaces it, while the button is being pressed.
    page.get_by_role("combobox", name="Property").fill("Tensile strength")
    page.get_by_role("button", name="Show the result").click(delay=500)
    expect(page.locator("tr", has_text="Tensile strength").first).to_contain_text("−20\u00a0%")


def test_searching_comparing_superseding_and_withdrawing(visit, issued):
    a, b, c = (each["number"] for each in issued)
    page = visit("/archive")
    page.get_by_role("searchbox").fill("gasket")
    page.keyboard.press("Enter")
    expect(page).to_have_url(re.compile("text=gasket"))
    expect(page.get_by_text("Reports found: 3")).to_be_visible()
    page.get_by_role("checkbox", name=a).check()
    page.get_by_role("button", name="Compare").click()
    expect(page.get_by_role("alert")).to_contain_text("Tick from 2")
    page.get_by_role("checkbox", name=b).check()
    page.get_by_role("button", name="Compare").click()
    expect(page.locator(".grid").first.locator("td:nth-child(2)")).to_have_text(["Vendor B", "Vendor A"])
    assert downloaded(page, "Download the PDF")[1].startswith(b"%PDF-")

    page.goto("/archive")
    page.get_by_role("link", name=a, exact=True).click()
    assert downloaded(page, "Download the PDF")[0] == f"{a}.pdf"
    page.get_by_role("heading", name="Supersede").click()
    page.get_by_label("Number of the correction").fill("none")
    page.locator("#supersede").get_by_label("Reason").fill("Wrong <lot>")
    page.keyboard.press("Enter")
    expect(page.locator("#by-error")).to_contain_text("Check the number")
    page.get_by_label("Number of the correction").fill(c)
    page.keyboard.press("Enter")
    expect(page.locator(".alert")).to_contain_text("Wrong <lot>")
    page.get_by_role("link", name=f"Open {c}").click()
    page.get_by_role("heading", name="Withdraw").click()
    page.locator("#withdraw").get_by_label("Reason").fill("Oven out of calibration")
    page.get_by_role("button", name="Withdraw").click()
    expect(page.locator(".alert")).to_contain_text("Withdrawn on")
    page.goto("/archive")
    expect(page.locator("tr.spent .badge")).to_have_text(["Withdrawn", "Superseded"])


def test_verifying_a_dropped_pdf(visit, client, issued):
    pdf = client.get(f"/api/v1/archive/{issued[1]['ref']}/pdf").content
    page = visit("/verify")
    dropped = page.evaluate_handle(
        """hex => {
            const transfer = new DataTransfer();
            transfer.items.add(new File([Uint8Array.from(hex.match(/../g), x => parseInt(x, 16))], "b.pdf"));
            return transfer;
        }""",
        pdf.hex(),
    )
    page.dispatch_event(".drop", "drop", {"dataTransfer": dropped})
    expect(page.locator(".verdict strong")).to_have_text("Verified")
    expect(page.get_by_role("link", name="This very file is in the archive")).to_be_visible()

    page = visit("/verify", java_script_enabled=False)
    page.set_input_files("#report", {"name": "b.pdf", "mimeType": "application/pdf", "buffer": pdf[:-2000]})
    page.get_by_role("button", name="Verify").click()
    expect(page.locator(".verdict strong")).to_have_text("Altered")
