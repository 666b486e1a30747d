"""CSV, TSV and text pasted from a spreadsheet."""

import csv
import io
import re
from collections.abc import Iterator

from elastolife.data.formats.grid import MAX_CELLS, Book, Cell, SheetRow, check_size
from elastolife.plan.decoding import decode
from elastolife.problems import Place, refusal

SEPARATORS = {"\t": "tab", ";": "semicolon", "|": "bar", ",": "comma"}
"""In order of preference."""

_DECLARED = re.compile(r'"?sep=([\t;|,])"?[\t;|, ]*$', re.IGNORECASE | re.MULTILINE)
_MARKUP = re.compile(r"\s*<(\?xml|!doctype|html|table|meta)", re.IGNORECASE)
_RULE = re.compile(r"^(```\w*|[ :|+=-]*[-=]{3}[ :|+=-]*)$")
_ONE_FIGURE = re.compile(r"[-+]?\d(?:[\d.,:/ T-]{0,30}\d)?[^\d,;|\t]{0,8}")
_GAPS = (re.compile(" {2,}"), re.compile(r"(?<! ) ++(?![(\[])"))
_SPACED_ROW = re.compile(r"[-+\d].*|\S+( +[-+\d]\S*){2,}")
_SAMPLE = 20_000


def open_text(file: str, content: bytes, encoding: str | None) -> Book:
    text, encoding = decode(content, file, named=encoding, unknown="unknown_encoding")
    if _MARKUP.match(text):
        raise refusal("not_a_sheet", Place(file))
    check_size(Place(file), rows=text.count("\n"))
    declared = _DECLARED.match(text)
    if not declared and text.count(" ") <= MAX_CELLS:
        text = _with_tabs(text)
    separator = declared[1] if declared else _separator(text)
    check_size(Place(file), cells=text.count(separator) + text.count("\n"))
    lines = list(_lines(text[declared.end() :] if declared else text, separator, file))
    return Book("csv", {None: lambda: lines}, encoding, separator)


def _with_tabs(text: str) -> str:
    """Columns that are lined up with spaces, as Minitab prints them, with tabs between them instead.

    Spaces cannot show a blank cell, so every row of figures must be as long as the header.
    """
    sample = [line for line in text[:_SAMPLE].split("\n") if line.strip()[:1].isdigit()]
    if not sample or any(separator in line for line in sample for separator in SEPARATORS):
        return text
    lines = [line.strip() for line in text.split("\n")]
    filled = [line for line in lines if line and not _RULE.match(line[:200])]
    start = next((index for index, line in enumerate(filled) if _SPACED_ROW.fullmatch(line[:2000])), 0)
    rows = [line for line in filled[start:] if line[0].isdigit() or line[-1].isdigit()]
    for gap in _GAPS if start else ():
        widths = {len(gap.split(line)) for line in (filled[start - 1], *rows)}
        if len(widths) == 1 and widths != {1}:
            return "\n".join(gap.sub("\t", line) for line in lines)
    return text


def _separator(text: str) -> str:
    """The separator that leaves the most cells holding one figure each."""
    sample = [line[:2000] for line in (text[:_SAMPLE] + "\n" + text[-_SAMPLE:]).split("\n")]

    def merit(separator: str) -> tuple[int, int]:
        rows = [next(csv.reader([line], delimiter=separator), []) for line in sample if separator in line]
        cells = [cell.strip() for row in rows if len(row) > 1 for cell in row]
        figures = sum(_ONE_FIGURE.fullmatch(cell) is not None for cell in cells)
        return figures, 0 if figures else len(cells)

    return max(SEPARATORS, key=merit)


def _lines(text: str, separator: str, file: str) -> Iterator[SheetRow]:
    # A stray quotation mark makes one cell of all the rows up to the next.
    swallowed = re.compile(rf"\d ?{re.escape(separator)} ?[-\d]")
    reader = csv.reader(io.StringIO(text), delimiter=separator, skipinitialspace=True)
    number = ended = 0
    try:
        for number, row in enumerate(reader, 1):
            spans_lines, ended = reader.line_num > ended + 1, reader.line_num
            if spans_lines and any("\n" in cell and swallowed.search(cell) for cell in row):
                raise refusal("open_quote", Place(file, row=number))
            cells: list[Cell] = [cell.strip() for cell in row]
            if any(cells) and not _RULE.match("".join(row)[:200]):
                if len(cells) > 100:
                    check_size(Place(file, row=number), columns=len(cells))
                yield SheetRow(number, cells)
    except csv.Error:
        raise refusal("open_quote", Place(file, row=number + 1)) from None
