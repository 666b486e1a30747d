"""OpenDocument spreadsheets, as LibreOffice saves them."""

import re
from functools import cache

from elastolife.data.formats.grid import MAX_COLUMNS, MAX_SHEETS, Book, Cell, Shown, check_size
from elastolife.data.formats.number_formats import is_unit, percentage
from elastolife.data.formats.package import Attributes, Package, local, walk
from elastolife.data.formats.sheet_builder import Budget, SheetBuilder
from elastolife.problems import Place, refusal

_CELLS = ("table-cell", "covered-table-cell")
_DURATION = re.compile(r"P(?:(\d+)D)?T?(?:(\d+)H)?(?:(\d+)M)?(?:([\d.]+)S)?")


def open_ods(package: Package) -> Book:
    with package.reading():
        if package.has(manifest := "META-INF/manifest.xml") and b"encryption-data" in package.read(manifest):
            raise refusal("locked_workbook", Place(package.file))
        xml = package.read("content.xml")
        rows, cells = xml.count(b"</table:table-row>"), xml.count(b"<table:table-cell")
        check_size(Place(package.file), rows=rows, cells=cells)
        content = _Content(package.file)
        if package.has("styles.xml"):
            walk(package.read("styles.xml"), content.styles.start)
        walk(xml, content.start, content.end, content.text)
    return Book("ods", {name: cache(builder.lines) for name, builder in content.sheets.items()})


class _Styles:
    """Which cell styles strike their text through, and which show a time as a duration."""

    def __init__(self) -> None:
        self.struck: set[str] = set()
        self.durations: set[str] = set()
        self._name = ""

    def start(self, tag: str, attributes: Attributes) -> None:
        found = {local(key): value for key, value in attributes.items()}
        if tag == "time-style" and found.get("truncate-on-overflow") == "false":
            self.durations.add(found.get("name", ""))
        elif tag == "style":
            self._name, parent = found.get("name", ""), found.get("parent-style-name")
            if found.get("data-style-name", parent) in self.durations:
                self.durations.add(self._name)
            if parent in self.struck:
                self.struck.add(self._name)
        elif tag == "text-properties" and (line := found.get("text-line-through-style")):
            (self.struck.discard if line == "none" else self.struck.add)(self._name)


class _Content:
    def __init__(self, file: str) -> None:
        self.sheets: dict[str, SheetBuilder] = {}
        self._file, self._budget = file, Budget()
        self._builder = SheetBuilder(Place(file), self._budget)
        self._row, self._rows, self._column = 1, 1, 0
        self._cell: Attributes = {}
        self._shown: list[str] = []
        self._comments = 0
        self._comment: list[str] = []
        self.styles = _Styles()
        self._column_styles: list[str] = []

    def start(self, tag: str, attributes: Attributes) -> None:
        found = {local(key): value for key, value in attributes.items() if not key.startswith("calcext:")}
        if tag in _CELLS:
            self._cell, self._shown = found, []
            self._comment = []
            if attributes.get("calcext:value-type") == "error":
                found["value-type"] = "error"
        elif tag == "table-row":
            self._rows, self._column = max(int(found.get("number-rows-repeated", 1)), 1), 0
        elif tag == "table":
            name = found.get("name", str(len(self.sheets) + 1))
            self._builder = self.sheets[name] = SheetBuilder(Place(self._file, sheet=name), self._budget)
            self._row, self._column_styles = 1, []
            if len(self.sheets) > MAX_SHEETS:
                raise refusal("too_many_sheets", Place(self._file), limit=MAX_SHEETS)
        elif tag in ("annotation", "frame"):
            self._comments += 1
        elif tag in ("p", "s", "tab", "line-break"):
            self.text(" ")
        elif tag == "table-column":
            count = min(int(found.get("number-columns-repeated", 1)), MAX_COLUMNS - len(self._column_styles))
            self._column_styles += [found.get("default-cell-style-name", "")] * count
        else:
            self.styles.start(tag, attributes)

    def text(self, text: str) -> None:
        (self._comment if self._comments else self._shown).append(text)

    def end(self, tag: str) -> None:
        if tag in _CELLS:
            columns = max(int(self._cell.get("number-columns-repeated", 1)), 1)
            style = self._cell.get("style-name") or "".join(
                self._column_styles[self._column : self._column + 1]
            )
            is_duration = style in self.styles.durations
            if tag == "table-cell" and (cell := _value(self._cell, "".join(self._shown), is_duration)) != "":
                self._put(cell, columns, style in self.styles.struck)
            self._column += columns
        elif tag == "table-row":
            self._row += self._rows
        elif tag in ("annotation", "frame"):
            self._comments -= 1
            if tag == "annotation":
                self._builder.comment(self._row, self._column, "".join(self._comment))
        elif tag in ("date", "creator"):
            self._comment.clear()

    def _put(self, cell: Cell, columns: int, is_struck: bool) -> None:
        top, left, builder = self._row, self._column, self._builder
        cells = self._budget.cells + self._rows * columns
        check_size(builder.place, rows=top + self._rows - 1, columns=left + columns, cells=cells)
        for row in range(top, top + self._rows):
            for column in range(left, left + columns):
                builder.put(row, column, cell)
                if is_struck:
                    builder.strike(row, column)
        down, across = (int(self._cell.get(f"number-{way}-spanned", 1)) for way in ("rows", "columns"))
        if down > 1 or across > 1:
            builder.merged.append((top, left, top + down - 1, left + across - 1))


def _value(found: Attributes, shown: str, is_duration: bool) -> Cell:
    # A formula that gave empty text still has a paragraph, which is a space here.
    kind, is_calculated, shown = found.get("value-type"), bool(shown), shown.strip()
    if kind in ("float", "currency") and "value" in found and not shown.startswith(("#", "Err:")):
        unit = shown.lstrip("+-−0123456789., \u00a0")
        return Shown(float(found["value"]), unit) if unit and is_unit(unit) else float(found["value"])
    if kind == "percentage" and "value" in found:
        return percentage(float(found["value"]))
    if kind == "date":
        return found["date-value"].replace("T", " ")
    if kind == "time" and (parts := _DURATION.fullmatch(found["time-value"])):
        hours = 24 * int(parts[1] or 0) + int(parts[2] or 0)
        minutes, seconds = int(parts[3] or 0), float(parts[4] or 0)
        if hours < 24 and not is_duration:
            return f"{hours:02}:{minutes:02}:{int(seconds):02}"
        return Shown(hours + minutes / 60 + seconds / 3600, "h")
    if not is_calculated and "formula" in found and "string-value" not in found and kind != "string":
        return "=" + found["formula"].partition("=")[2]
    return shown or found.get("string-value", "").strip()
