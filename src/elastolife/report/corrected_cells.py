"""The cells that a plan corrects: a few on page 1, and all of them in a table."""

from collections.abc import Sequence

from elastolife.assessment.exhibits import Column, Grid
from elastolife.plan.corrections import CorrectionSpec
from elastolife.wording import Formatted, Text, phrase

_MOST_ON_PAGE_1 = 3


def _cell(spec: CorrectionSpec) -> str:
    return f"{spec.sheet}!{spec.cell}" if spec.sheet else str(spec.cell)


def _was(spec: CorrectionSpec) -> Text:
    return spec.was or phrase("corrected.blank")


def in_brief(specs: Sequence[CorrectionSpec]) -> Text:
    if len(specs) > _MOST_ON_PAGE_1:
        return phrase("corrected.many", count=len(specs))
    cells = [
        phrase("corrected.one", cell=_cell(each), was=_was(each), value=each.value, reason=each.reason)
        for each in specs
    ]
    return phrase("corrected.few", cells=Formatted(cells))


def corrections_table(specs: Sequence[CorrectionSpec]) -> Grid:
    columns = [
        Column(phrase(f"corrected.column.{key}"), None) for key in ("file", "cell", "was", "value", "reason")
    ]
    rows = [[each.file, _cell(each), _was(each), each.value, each.reason] for each in specs]
    return Grid(phrase("corrected.caption"), columns, rows)
