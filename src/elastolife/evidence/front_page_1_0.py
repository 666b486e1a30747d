"""Finds the facts on page 1 of a document from release 1.0.0, which marked none.

That layout no longer changes. Its parts are told by their type size, its tables by their gaps, and its labels
are these. A page of any other layout raises an error.
"""

import re
from collections.abc import Iterator, Sequence
from itertools import groupby, takewhile
from typing import Any

from pypdf.generic import StreamObject

from elastolife.embedded.pdf import Pdf, pages_of, resolved
from elastolife.evidence.front_page import Facts, Printed, joined
from elastolife.evidence.pdf.page_content import Box, Run, content_of
from elastolife.evidence.printed_values import folded

_VERDICT_PT, _KEY_FIGURE_PT, _REMARK_PT, _SENTENCE_PT = 14, 12.5, 7.5, (10.5, 9.5)
_CELL_GAP_PT, _SAME_LINE_PT = 8, 4
_MASTHEAD = re.compile(r"(?:Report no\.|성적서 ?번호)(.*?)(?:Issued|발행일)((?:\D*\d+){2}(?:월 ?\d+)?)")
_LABELS = {
    "vendor": ("Vendor", "공급업체"),
    "lot": ("Lot", "로트"),
    "material": ("Material", "시료명"),
    "service": ("Service", "사용 조건"),
    "required": ("Required", "요구 수명"),
    "verdict": ("Verdict", "판정"),
}
_SAYS_PASS = re.compile(r"is shown:|is met:|입증되었습니다|만족합니다")
_BODY = Box(0, 50, 596, 801)
"""The page without its header and footer."""

Row = list[str]


def printed_by_release_1_0(pdf: Pdf, kind: str, facts: Facts) -> list[Printed]:
    # A long table runs on to further pages.
    count = 2 + sum(path.endswith(".verdict") for path in facts) // 4
    whole = [content_of(page).legible() for page in pages_of(pdf)[:count]]
    text, pages = (
        joined(whole[0]),
        [[run for run in runs if _BODY.holds_middle_of(run.box)] for runs in whole],
    )
    number, issued = _MASTHEAD.findall(text)[0]
    found = [("report.number", number), ("issued", issued), ("title", text)]
    found += [
        (f"report.{key}", text) for key in ("laboratory", "customer", "contract") if facts[f"report.{key}"]
    ]
    found += [("draft", "".join(re.findall("DRAFT|초안", text)))] * facts["draft"]
    rows = [row for runs in pages for row in _rows(runs)]
    found += _report(pages[0], rows, facts) if kind == "report" else _comparison(_rows(pages[0]), rows, facts)
    return [Printed(*each) for each in found]


def misnumbered_pages(pdf: Pdf) -> list[int]:
    """The last thing painted on each page is "Page 2 of 5".

    So a page that was added, removed or moved shows, and so does anything that was appended to one.
    """
    pages = pages_of(pdf)
    return [number for number, page in enumerate(pages, 1) if not _ends_with_number(page, number, len(pages))]


def _ends_with_number(page: Any, number: int, count: int) -> bool:
    if not isinstance(resolved(page.get("/Contents")), StreamObject):
        return False
    content = content_of(page)
    footer = re.search(rf"(Page {number} of {count}|\b{number} */ *{count} *쪽)$", joined(content.runs))
    return footer is not None and content.runs[-1].order == len(content.ink) - 1


def _report(runs: list[Run], rows: list[Row], facts: Facts) -> Iterator[tuple[str, str]]:
    start = next(index for index, run in enumerate(runs) if _is_set_in(run, _VERDICT_PT))
    identity = _rows(runs[:start])
    for label, path in (
        ("vendor", "material.vendor"),
        ("lot", "material.lot"),
        ("material", "material.name"),
    ):
        yield path, _beside(label, identity)
    yield from _service("", identity, facts)

    word = list(takewhile(lambda run: _is_set_in(run, _VERDICT_PT), runs[start:]))
    sentence = joined(list(takewhile(lambda run: _is_set_in(run, *_SENTENCE_PT), runs[start + len(word) :])))
    yield "verdict", joined(word) + " Pass" * bool(_SAYS_PASS.search(sentence))
    if facts["verdict"]:
        yield "requirement.life_h", sentence
    if facts["shown_life_h"] and facts["verdict"] != "fail":
        yield "shown_life_h", sentence
    if facts["limiting_property"] is not None:
        yield from _key_figures(runs, facts)

    names = [path[len("criteria.") :] for path in facts if path.startswith("criteria.")]
    lines = [row for row in rows if len(row) == 7 and not _is_label("verdict", row[-1])]
    for name, (_, limit, *cells) in zip(names, lines[: len(names)], strict=True):
        keys = ("life.estimate_h", "life.lower_h", "life.upper_h", "shown_life_h", "verdict")
        yield f"criteria.{name}", limit
        yield from zip((f"properties.{name}.{key}" for key in keys), cells, strict=True)


def _key_figures(runs: list[Run], facts: Facts) -> Iterator[tuple[str, str]]:
    """The four large figures, and the decision rule below them."""
    groups = [(key, list(group)) for key, group in groupby(runs, lambda run: _is_set_in(run, _KEY_FIGURE_PT))]
    estimate = f"properties.{facts['governing_property']}.life.estimate_h"
    paths = ("requirement.life_h", "shown_life_h", estimate, "replacement_interval_h")
    yield from zip(paths, (joined(group) for is_figure, group in groups if is_figure), strict=True)
    remark = joined(list(takewhile(lambda run: _is_set_in(run, _REMARK_PT), groups[-1][1])))
    if facts.get(estimate):
        yield "requirement.confidence", remark
        yield "requirement.rule", re.split(r"The life is|수명은 (?:중앙값|B)", remark)[0]
    yield f"properties.{facts['limiting_property']}.life.percentile", remark


def _comparison(front: list[Row], rows: list[Row], facts: Facts) -> Iterator[tuple[str, str]]:
    lines = iter(row for row in rows if len(row) >= 4 and re.fullmatch(r"\d+|–|\([a-z]\)", row[0]))
    for path in (
        path.removesuffix("vendor") for path in facts if re.fullmatch(r"ranking\.\d+\.vendor", path)
    ):
        _, vendor, shown, estimate, *_, verdict = next(lines)
        cells = {"vendor": vendor, "shown_life_h": shown, "estimate_h": estimate, "verdict": verdict}
        yield from ((path + key, text) for key, text in cells.items())
    for path in (
        path.removesuffix("vendor") for path in facts if re.fullmatch(r"unranked\.\d+\.vendor", path)
    ):
        _, vendor, *_, verdict = next(lines)
        yield f"{path}vendor", vendor
        # The verdict on an unlike test is kept off the page.
        yield (f"{path}verdict" if verdict != "–" else "withheld.verdict"), verdict
    yield from _service("terms.", front, facts)
    if "terms.requirement.life_h" in facts and (required := _beside("required", front)):
        yield "terms.requirement.life_h", required


def _service(prefix: str, rows: list[Row], facts: Facts) -> Iterator[tuple[str, str]]:
    return ((path, _beside("service", rows)) for path in facts if path.startswith(f"{prefix}service."))


def _beside(label: str, rows: Sequence[Row]) -> str:
    pairs = (pair for row in rows for pair in zip(row[::2], row[1::2], strict=False))
    return next((text for name, text in pairs if _is_label(label, name)), "")


def _is_label(label: str, text: str) -> bool:
    return folded(text) in map(folded, _LABELS[label])


def _is_set_in(run: Run, *sizes_pt: float) -> bool:
    return any(abs(run.size_pt - size_pt) < 0.05 for size_pt in sizes_pt)


def _rows(runs: Sequence[Run]) -> list[Row]:
    """Tables are painted cell by cell. Of a first cell that takes several lines, the last is kept."""
    rows: list[list[list[Run]]] = []
    for before, run in zip([None, *runs], runs, strict=False):
        fall_pt = before.box.bottom - run.box.bottom if before else 0
        if before is None or (
            fall_pt > _SAME_LINE_PT and (len(rows[-1]) == 1 or run.box.left < rows[-1][-1][0].box.left - 1)
        ):
            rows.append([[run]])
        elif fall_pt < -_SAME_LINE_PT or (
            fall_pt <= _SAME_LINE_PT and run.box.left - before.box.right > _CELL_GAP_PT
        ):
            rows[-1].append([run])
        else:
            rows[-1][-1].append(run)
    return [[joined(cell).strip() for cell in row] for row in rows]
