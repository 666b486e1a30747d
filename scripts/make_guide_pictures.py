"""Makes the pictures of docs/guide/ and of the READMEs, by following the tutorial in each language.

    python scripts/make_guide_pictures.py

It needs the `dev` extra and Chromium. Run it after a change to the web pages or to page 1, look at the
pictures, and check the figures that the guide quotes from them.
"""

import io
import os
import re
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

import pypdfium2
from guide_workbook import TORN_CELL, write_workbook
from PIL import Image, ImageDraw, ImageFont
from playwright.sync_api import Browser, Page, sync_playwright

from elastolife.wording import Wording

ROOT = Path(__file__).resolve().parents[1]
FOLDERS = {"en": ROOT / "docs/guide", "ko": ROOT / "docs/guide/ko"}
TYPED = {
    "en": ("Gasket compound (simulated)", "Torn in the grip", "Example laboratory", "QA manager"),
    "ko": ("개스킷 고무(모의 데이터)", "물림부에서 파단", "예제 시험실", "품질 책임자"),
}
COMMAND = (sys.executable, "-m", "elastolife")
PIXELS_PER_POINT = 1.5
MARK_COLOUR = "#c2410c"


def save(picture: Image.Image, path: Path) -> None:
    path.parent.mkdir(exist_ok=True)
    picture.convert("RGB").quantize(64, Image.Quantize.FASTOCTREE).save(path, optimize=True)
    print(f"{path.relative_to(ROOT)}: {path.stat().st_size // 1000} kB")


@contextmanager
def service(folder: Path) -> Iterator[str]:
    command = [*COMMAND, "serve", "--port", "0", "--workers", "1", "--archive", folder / "qa.db"]
    environment = os.environ | {"LOGNAME": "qa"}  # The pages name the system's user.
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True, env=environment) as process:
        try:
            yield re.search(r"http://127\.0\.0\.1:\d+", process.stdout.readline())[0]
        finally:
            process.terminate()


def photograph(page: Page, path: Path, down_to: str) -> None:
    """From the top of the page to the end of an element."""
    page.wait_for_load_state()
    bottom = page.locator(down_to).first.evaluate("each => each.getBoundingClientRect().bottom + scrollY")
    clip = {"x": 0, "y": 0, "width": page.viewport_size["width"], "height": bottom + 12}
    save(Image.open(io.BytesIO(page.screenshot(full_page=True, clip=clip))), path)


def follow_tutorial(browser: Browser, address: str, language: str, report: Path) -> None:
    say, pictures = Wording(language), FOLDERS[language] / "pictures"
    material, reason, laboratory, approver = TYPED[language]
    page = browser.new_page(locale=language, viewport={"width": 1040, "height": 700})
    page.set_default_timeout(120_000)

    def press(key: str) -> None:
        with page.expect_navigation():
            page.get_by_role("button", name=say(key), exact=True).last.click()

    def drop(field: str, path: Path) -> None:
        with page.expect_navigation():
            page.set_input_files(field, path)

    page.goto(address)
    drop("#files", FOLDERS[language] / "gasket.xlsx")
    study = page.url
    for name, text in {
        "material.name": material,
        "service.temperature": "40",
        "requirement.life": "5",
    }.items():
        page.fill(f'[name="{name}"]', text)
    photograph(page, pictures / "form.png", '.field:has([name="requirement.rule"])')
    with page.expect_navigation():
        page.keyboard.press("Enter")
    photograph(page, pictures / "result.png", "section.card")

    page.goto(f"{study}/data")
    page.click(f'circle[data-place="{TORN_CELL}"]')
    page.fill('[name="reason"]', reason)
    photograph(page, pictures / "data.png", "#pick")
    press("web.data.exclude")

    page.goto(f"{study}/result")
    page.fill('#issue [name="laboratory"]', laboratory)
    page.fill('#issue [name="approved_by"]', approver)
    press("web.issue.go")
    with page.expect_download() as waiting:
        page.get_by_role("link", name=say("web.result.pdf")).click()
    waiting.value.save_as(report)

    page.goto(f"{address}/verify")
    drop('[name="report"]', report)
    photograph(page, pictures / "verify.png", "section.card")


def first_page(report: Path, marked: tuple[str, ...] = ()) -> Image.Image:
    """Page 1, with a number in the margin beside each marked text. The texts are given from the top down."""
    page = pypdfium2.PdfDocument(report)[0]
    picture, text, last = page.render(PIXELS_PER_POINT).to_pil(), page.get_textpage(), 0.0
    draw = ImageDraw.Draw(picture)
    for number, words in enumerate(marked, 1):
        boxes = [
            text.get_charbox(index) for index, _ in iter(text.search(words, match_case=True).get_next, None)
        ]
        depths = [(page.get_height() - (low + high) / 2) * PIXELS_PER_POINT for _, low, _, high in boxes]
        last = min((depth for depth in depths if depth > last + 10), default=None)
        if last is None:
            sys.exit(f"Page 1 no longer says {words!r} at mark {number}. Change the marks and the guide.")
        centre = (42, last)
        draw.circle(centre, 14, fill=MARK_COLOUR)
        draw.text(centre, str(number), "white", ImageFont.load_default(19), anchor="mm")
    draw.rectangle((0, 0, picture.width - 1, picture.height - 1), outline="grey")
    return picture


def marks(language: str) -> tuple[str, ...]:
    """In the order of the table in reading-a-report.md."""
    keys = (
        *("label.material", "front.word.pass", "front.required", "steps.tested", "front.property"),
        *("grounds.label.margin", "grounds.label.excluded", "label.approved_by"),
    )
    return tuple(map(Wording(language), keys))


def main() -> None:
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=shutil.which("chromium"))
        for language, folder in FOLDERS.items():
            folder.mkdir(exist_ok=True)
            write_workbook(folder / "gasket.xlsx", language)
            with tempfile.TemporaryDirectory() as scratch, service(Path(scratch)) as address:
                report, fender = Path(scratch, "gasket.pdf"), Path(scratch, "fender.pdf")
                follow_tutorial(browser, address, language, report)
                save(first_page(report, marks(language)), folder / "pictures/page-1.png")
                plan = (
                    ROOT / "examples/fender" / ("plan.yaml" if language == "en" else f"plan-{language}.yaml")
                )
                subprocess.run([*COMMAND, "report", plan, "-o", fender], check=True, capture_output=True)
                save(first_page(fender), folder / "pictures/fender.png")


if __name__ == "__main__":
    main()
