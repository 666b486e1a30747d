"""A result's figures and tables as files of their own, for filling in a customer's form."""

import re
from collections.abc import Iterator, Sequence
from typing import Any

from elastolife.assessment.assessed import Assessed
from elastolife.assessment.exhibits import Exhibit, Grid, Paragraph
from elastolife.data.formats.grid import Cell
from elastolife.data.formats.writing import Sparse, as_workbook
from elastolife.evidence.folders import safe_name
from elastolife.report import conditions
from elastolife.report.corrected_cells import corrections_table
from elastolife.report.figures import draw, draw_png
from elastolife.report.front import front
from elastolife.report.property.data_listing import listing
from elastolife.report.property.exhibits import exhibits
from elastolife.report.property.summary import model_lines
from elastolife.wording import Formatted, Text, Wording, phrase

_NUMBER = re.compile(r"[−-]?(\d+|\d{1,3}(,\d{3})+)(\.\d+)?")
_COLUMN_WIDTH = 24
_LONGEST_SHEET_NAME = 27
"""Excel's 31, less the number that goes before it."""

Row = Sequence[Any]


def _exhibits(assessed: Assessed) -> Iterator[tuple[str, Sequence[Exhibit]]]:
    for name, outcome in assessed.workings.outcomes.items():
        yield name, exhibits(outcome, assessed.result.properties[name])


def figures(assessed: Assessed, language: str) -> dict[str, bytes]:
    """Each figure of the report as PNG and as SVG, by file name, in the report's order."""
    say, overview = Wording(language), front(assessed.workings).chart
    found: list[tuple[Text, Any]] = [(phrase("export.summary"), overview)] if overview else []
    for name, own in _exhibits(assessed):
        label = assessed.workings.outcomes[name].label
        found += [(label, each) for each in own if not isinstance(each, Grid | Paragraph)]
    files = {}
    for number, (label, figure) in enumerate(found, 1):
        label = phrase("export.simulated", label=label) if assessed.plan.spec.test.simulated else label
        stem, half = f"{number:02d} {say.format_field(label)[-60:]}", getattr(figure, "size", "") == "half"
        files[safe_name(f"{stem}.png")] = draw_png(figure, say, half=half)
        files[safe_name(f"{stem}.svg")] = draw(figure, say, half=half).encode()
    return files


def tables(assessed: Assessed, language: str) -> bytes:
    """A workbook with page 1, and a sheet for each property. Figures are rounded as in the report."""
    say = Wording(language)
    sheets = {say("export.summary"): _sheet(_summary(assessed), say)}
    for number, (name, own) in enumerate(_exhibits(assessed), 1):
        outcome = assessed.workings.outcomes[name]
        rows: list[Row] = [[outcome.label], []]
        rows += model_lines(outcome, assessed.result.properties[name], assessed.plan.spec.thermal_index)
        rows += [[Formatted(each.severity, "@severity"), each.text] for each in outcome.findings]
        rows += [row for each in (*own, *listing(outcome)) for row in _rows(each)]
        title = re.sub(r"[\[\]:*?/\\'\s]+", " ", say.format_field(outcome.label))[:_LONGEST_SHEET_NAME]
        sheets[f"{number} {title}".strip()] = _sheet(rows, say)
    return as_workbook(sheets, column_width=_COLUMN_WIDTH)


def _summary(assessed: Assessed) -> Iterator[Row]:
    first, plan = front(assessed.workings), assessed.plan
    yield [plan.title]
    yield [phrase("report.simulated_notice")] if plan.spec.test.simulated else []
    yield from conditions.identity(assessed.workings)
    yield from ([], [phrase(f"front.word.{first.verdict}"), first.sentence], *first.figures, [])
    if first.lines:
        keys = (
            "front.property",
            "front.limit",
            "table.estimate",
            "table.lower",
            "table.upper",
            "front.shown",
        )
        yield [*map(phrase, (*keys, "front.verdict"))]
    for each in first.lines:
        lives = (each.estimate, each.lower, each.upper, each.shown)
        yield [each.label, each.criterion, *lives, Formatted(each.verdict, "@verdict")]
    yield from (row for table in first.tables for row in _rows(table))
    yield from ([], *([each] for each in first.cautions), *first.grounds)
    yield from [[phrase("front.advice"), first.advice]] if first.advice else []
    yield from _rows(corrections_table(plan.spec.corrections)) if plan.spec.corrections else ()
    for concern in first.concerns:
        yield [
            Formatted(concern.finding.severity, "@severity"),
            Formatted([concern.label, *concern.also]),
            concern.finding.text,
        ]


def _rows(exhibit: Exhibit) -> Iterator[Row]:
    if isinstance(exhibit, Paragraph):
        yield [exhibit.text]
    elif isinstance(exhibit, Grid):
        formats = [column.format or "" for column in exhibit.columns]
        yield from ([], [exhibit.caption], [column.header for column in exhibit.columns])
        yield from ([*map(Formatted, row, formats)] for row in exhibit.rows)
        yield from [[exhibit.note]] if exhibit.note else []


def _sheet(rows: Iterator[Row] | Sequence[Row], say: Wording) -> Sparse:
    sheet = Sparse()
    for number, row in enumerate(rows, 1):
        for column, value in enumerate(row):
            sheet.put(number, column, _cell(value, say))
    return sheet


def _cell(value: Any, say: Wording) -> Cell:
    """A plain figure becomes a number. What a user wrote stays text, such as a lot 007."""
    text = say.format_field(value).replace("\u00a0", " ")
    is_figure = isinstance(value, Formatted) and isinstance(value.value, int | float)
    return float(text.replace(",", "").replace("−", "-")) if is_figure and _NUMBER.fullmatch(text) else text
