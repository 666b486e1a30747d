"""Writes cells back as a CSV file or a workbook. The same cells give the same bytes."""

import csv
import io
import re
import zipfile
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from html import escape

from elastolife.data.formats.grid import Cell, Shown, letter, text_of, uncovered

_MAIN = "http://schemas.openxmlformats.org/spreadsheetml/2006/main"
_OFFICE = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
_PACKAGE = "http://schemas.openxmlformats.org/package/2006"
_TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml"
_FIRST_OWN_FORMAT = 164


@dataclass
class Sparse:
    """A sheet's cells by row (from 1) and column (from 0)."""

    rows: dict[int, dict[int, Cell]] = field(default_factory=dict)
    merged: set[tuple[int, int, int]] = field(default_factory=set)
    """A row, and the first and last column merged in it."""

    def put(self, row: int, column: int, cell: Cell) -> None:
        if cell != "":
            self.rows.setdefault(row, {})[column] = uncovered(cell)


def as_text(sheet: Sparse, separator: str) -> bytes:
    width = max(max(cells) for cells in sheet.rows.values()) + 1
    text = io.StringIO()
    writer = csv.writer(text, delimiter=separator, lineterminator="\r\n")
    for row in range(1, max(sheet.rows) + 1):
        cells = sheet.rows.get(row)
        writer.writerow([text_of(cells.get(column, "")) for column in range(width)] if cells else [])
    return text.getvalue().encode("utf-8-sig")


def as_workbook(sheets: Mapping[str, Sparse]) -> bytes:
    cells = (cell for sheet in sheets.values() for row in sheet.rows.values() for cell in row.values())
    units = sorted({cell.unit for cell in cells if isinstance(cell, Shown)})
    parts = {f"worksheets/sheet{n}.xml": _sheet(sheet, units) for n, sheet in enumerate(sheets.values(), 1)}
    kinds = {**dict.fromkeys(parts, "worksheet"), "styles.xml": "styles"}
    types = "".join(
        f'<Override PartName="/xl/{part}" ContentType="{_TYPE}.{kind}+xml"/>'
        for part, kind in {**kinds, "workbook.xml": "sheet.main"}.items()
    )
    names = "".join(
        f'<sheet name="{escape(name)}" sheetId="{n}" r:id="r{n}"/>' for n, name in enumerate(sheets, 1)
    )
    files = {
        "[Content_Types].xml": f'<Types xmlns="{_PACKAGE}/content-types"><Default Extension="rels" '
        f'ContentType="application/vnd.openxmlformats-package.relationships+xml"/>{types}</Types>',
        "_rels/.rels": _links({"xl/workbook.xml": "officeDocument"}),
        "xl/workbook.xml": f'<workbook xmlns="{_MAIN}" xmlns:r="{_OFFICE}">'
        f"<sheets>{names}</sheets></workbook>",
        "xl/_rels/workbook.xml.rels": _links(kinds),
        "xl/styles.xml": _styles(units),
        **{f"xl/{part}": xml for part, xml in parts.items()},
    }
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w") as package:
        for name, xml in files.items():
            declared = f'<?xml version="1.0" encoding="UTF-8"?>\n{xml}'
            package.writestr(zipfile.ZipInfo(name), declared, zipfile.ZIP_DEFLATED)
    return content.getvalue()


def _links(kinds: Mapping[str, str]) -> str:
    links = "".join(
        f'<Relationship Id="r{n}" Type="{_OFFICE}/{kind}" Target="{part}"/>'
        for n, (part, kind) in enumerate(kinds.items(), 1)
    )
    return f'<Relationships xmlns="{_PACKAGE}/relationships">{links}</Relationships>'


def _styles(units: list[str]) -> str:
    codes = ["0.00%" if unit == "%" else escape(f'General" {unit}"') for unit in units]
    ids = range(_FIRST_OWN_FORMAT, _FIRST_OWN_FORMAT + len(codes))
    formats = "".join(
        f'<numFmt numFmtId="{id}" formatCode="{code}"/>' for id, code in zip(ids, codes, strict=True)
    )
    styles = "".join(f'<xf numFmtId="{id}" applyNumberFormat="1"/>' for id in (0, *ids))
    return (
        f'<styleSheet xmlns="{_MAIN}">{f"<numFmts>{formats}</numFmts>" if formats else ""}'
        '<fonts><font/></fonts><fills><fill><patternFill patternType="none"/></fill></fills>'
        f"<borders><border/></borders><cellStyleXfs><xf/></cellStyleXfs><cellXfs>{styles}</cellXfs></styleSheet>"
    )


def _sheet(sheet: Sparse, units: list[str]) -> str:
    rows = "".join(
        f'<row r="{row}">{"".join(_cells(row, cells, units))}</row>'
        for row, cells in sorted(sheet.rows.items())
    )
    merged = "".join(
        f'<mergeCell ref="{letter(first)}{row}:{letter(last)}{row}"/>'
        for row, first, last in sorted(sheet.merged)
    )
    merged = merged and f"<mergeCells>{merged}</mergeCells>"
    return f'<worksheet xmlns="{_MAIN}"><sheetData>{rows}</sheetData>{merged}</worksheet>'


def _cells(row: int, cells: Mapping[int, Cell], units: list[str]) -> Iterator[str]:
    """Text is written as text, so nothing from a cell becomes a formula."""
    for column, cell in sorted(cells.items()):
        where = f'r="{letter(column)}{row}"'
        if isinstance(cell, str):
            text = re.sub(r"[\x00-\x08\x0b-\x1f]|_(?=x00)", lambda char: f"_x{ord(char[0]):04X}_", cell)
            yield f'<c {where} t="inlineStr"><is><t>{escape(text)}</t></is></c>'
        elif isinstance(cell, Shown):
            value = cell.value / 100 if cell.unit == "%" else cell.value
            yield f'<c {where} s="{units.index(cell.unit) + 1}"><v>{value!r}</v></c>'
        else:
            yield f"<c {where}><v>{cell!r}</v></c>"
