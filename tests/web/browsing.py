"""What the journeys in a browser do on any page."""

from axe_playwright_python.sync_playwright import Axe


def check_page(page):
    """Accessible, and no wider than the window."""
    page.wait_for_load_state()
    found = Axe().run(page)
    assert found.violations_count == 0, f"{page.url}\n{found.generate_report()}"
    assert page.evaluate("document.documentElement.scrollWidth <= innerWidth"), page.url


def downloaded(page, link):
    with page.expect_download() as waiting:
        page.get_by_role("link", name=link).click()
    return waiting.value.path().read_bytes()
