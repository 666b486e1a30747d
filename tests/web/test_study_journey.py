"""One study from its plan to a revised report, in Chromium, with axe-core on every page on the way."""

import io
import math
import re
from contextlib import ExitStack

import openpyxl
import pytest
from pdfs import pages_of
from playwright.sync_api import expect
from web.browsing import check_page, downloaded

from elastolife.web import accounts as accounts_module
from elastolife.web.accounts import Accounts

PASSWORD = "four plain words here"


class Service:
    """Can be stopped and started again on the same archive. Nothing but its files is carried over."""

    def __init__(self, serving, folder):
        self._start = lambda: serving(archive=folder / "qa.db", accounts=folder / "accounts.db")
        self.running = ExitStack()
        self.restart()

    def restart(self):
        self.running.close()
        self.client = self.running.enter_context(self._start())
        self.address = str(self.client.base_url)


@pytest.fixture
def service(serving, tmp_path, monkeypatch):
    monkeypatch.setattr(accounts_module, "_SCRYPT", (16, 1, 1))
    accounts = Accounts(tmp_path / "accounts.db", create=True)
    accounts.add("technician", "preparer", PASSWORD)
    accounts.add("manager", "issuer", PASSWORD)
    service = Service(serving, tmp_path)
    with service.running:
        yield service


def signed_in(open_page, address, name):
    page = open_page(address)
    page.get_by_label("Name").fill(name)
    page.get_by_label("Password").fill(PASSWORD)
    page.keyboard.press("Enter")
    expect(page.get_by_role("button", name="Sign out")).to_be_visible()
    return page


def filled(blank, until_h, torn_row=None):
    """Simulated readings of a rubber that halves its elongation in 30 years at 40 °C, with 90 kJ/mol."""
    book = openpyxl.load_workbook(io.BytesIO(blank))
    for number, (oven, time, value) in enumerate(book.active.iter_rows(min_row=2), 2):
        if time.value <= until_h:
            speed = math.exp(90_000 / 8.314 * (1 / 313.15 - 1 / (oven.value + 273.15))) if time.value else 0
            value.value = round(400 * 0.5 ** (time.value * speed / (30 * 8766)) + (number * 7) % 11 - 5, 1)
            value.value -= 120 * (number == torn_row)
    book.save(buffer := io.BytesIO())
    return buffer.getvalue()


def test_a_study_from_its_plan_to_a_revised_report(open_page, service):
    page = signed_in(open_page, service.address, "technician")
    page.get_by_role("button", name="Plan a test").click()
    typed = {
        "Material": "Door seal",
        "Service temperature": "40",
        "Required life": "5",
        "Expected life": "30",
    }
    typed |= {"Hottest oven": "120", "Activation energy": "90", "Specimens at each withdrawal": "3"}
    for label, text in (typed | {"Ovens, if they are fixed": "90, 105, 120"}).items():
        page.get_by_role("textbox", name=label, exact=True).fill(text)
    check_page(page)
    page.keyboard.press("Enter")
    expect(page.get_by_role("heading", name="Calendar of withdrawals")).to_be_visible()
    check_page(page)
    study = re.search(r"/studies/\w+", page.url)[0]
    assert b"BEGIN:VEVENT" in downloaded(page, "calendar")
    blank = downloaded(page, "blank sheet")
    rows = list(openpyxl.load_workbook(io.BytesIO(blank)).active.iter_rows(min_row=2, values_only=True))
    times_h = sorted(row[1] for row in rows)

    before = 0
    for week, until_h in enumerate((times_h[len(rows) // 3], times_h[2 * len(rows) // 3], times_h[-1]), 1):
        service.restart()
        page.goto(service.address)
        expect(page.locator("table.studies")).to_contain_text("Planned" if week == 1 else "In progress")
        page.get_by_role("link", name="Door seal").click()
        page.get_by_role("link", name="Add data").or_(page.get_by_role("button", name="Add data")).click()
        expect(page.get_by_label("What the new data are")).to_be_visible()
        if week == 1:
            check_page(page)
        content = filled(blank, until_h, torn_row=6)
        page.set_input_files(
            "#files", {"name": f"week {week}.xlsx", "mimeType": "text/plain", "buffer": content}
        )
        count = sum(time_h <= until_h for time_h in times_h)
        expect(page.locator("#counts")).to_have_text(
            f"New: {count - before}. Changed: 0. No longer there: 0."
        )
        before = count
    check_page(page)

    page.get_by_role("link", name="All data").click()
    expect(page.locator("#cells-shown tbody tr")).to_have_count(len(rows) + 1)
    page.locator('circle[data-place="C6"]').click()
    expect(page.get_by_label("Cell or row")).to_have_value("C6")
    expect(page.locator("td.picked")).to_have_count(1)
    page.keyboard.type("Torn in the grip")
    page.get_by_role("button", name="Leave out").click()
    expect(page.locator('circle[data-place="C6"]')).to_have_attribute("fill", "white")
    expect(page.locator(".verdict strong")).to_have_text("Pass")
    check_page(page)

    page.get_by_role("link", name="Result", exact=True).click()
    page.locator("#issue").get_by_label("Laboratory").fill("Test laboratory")
    check_page(page)
    page.get_by_role("button", name="Submit").click()
    expect(page.get_by_text("It awaits approval")).to_be_visible()

    manager = signed_in(
        lambda url: open_page(url, viewport={"width": 375, "height": 700}), page.url, "manager"
    )
    expect(manager.get_by_text("Torn in the grip").first).to_be_visible()
    check_page(manager)
    manager.get_by_role("button", name="Approve and issue").click()
    first = re.search(r"\d{4}-\d{4}", manager.locator(".done").inner_text())[0]
    check_page(manager)
    first_page = " ".join(pages_of(downloaded(manager, "Download the PDF"))[0].split())
    assert all(text in first_page for text in ("technician", "manager", "Torn in the grip"))

    page.goto(manager.url)
    page.get_by_role("heading", name="Revise").click()
    page.locator("#revise").get_by_label("Reason").fill("The lot was missing")
    page.get_by_role("button", name="Open it for revision").click()
    expect(page.get_by_label("Material", exact=True)).to_have_value("Door seal")
    page.get_by_label("Lot", exact=True).fill("L-7")
    check_page(page)
    page.keyboard.press("Enter")
    page.get_by_role("button", name="Submit").click()
    expect(page.get_by_text("It awaits approval")).to_be_visible()
    manager.goto(page.url)
    manager.get_by_role("button", name="Approve and issue").click()
    expect(manager.get_by_role("link", name=re.compile(first))).to_contain_text("The lot was missing")
    expect(manager.locator(".facts").first).to_contain_text("L-7")

    for path in (
        "/",
        "/studies",
        "/settings",
        "/archive",
        *(study + each for each in ("", "/data", "/history", "/plan")),
    ):
        manager.goto(f"{service.address}{path}?language=ko")
        check_page(manager)
