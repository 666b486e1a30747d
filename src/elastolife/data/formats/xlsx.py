"""Excel workbooks (ECMA-376).

The XML is read here because a reader of values alone cannot tell a blank from #DIV/0! or from a formula that
was never calculated, nor 0.25 from 25 %.
"""

from collections.abc import Callable
from functools import cache, partial

from elastolife.data.formats import xlsx_parts as parts
from elastolife.data.formats.grid import MAX_SHEETS, Book, Cell, SheetRow, check_size
from elastolife.data.formats.package import Attributes, Package, local, walk
from elastolife.data.formats.sheet_builder import Budget, SheetBuilder
from elastolife.problems import Place, refusal

_USUAL_WORKBOOK = "xl/workbook.xml"


def open_xlsx(package: Package) -> Book:
    with package.reading():
        main = dict(parts.links_of(package, "").values()).get("officeDocument", _USUAL_WORKBOOK)
        workbook = package.elements(main) if package.has(main) and not main.endswith(".bin") else []
        if not workbook or workbook[0][0] != "workbook":
            raise refusal("not_a_sheet", Place(package.file))
        links = parts.links_of(package, main)
        linked = dict(links.values())
        from_1904 = any(found.get("date1904") in ("1", "true") for _, found in workbook)
        styles = parts.styles_of(package.elements(linked["styles"]), from_1904) if "styles" in linked else []
        has_choices = "styles" in linked and b"AlternateContent" in package.read(linked["styles"])
        shared = parts.texts_of(package, linked["sharedStrings"], "si") if "sharedStrings" in linked else []
        strings = [text for _, text in shared]
        sheets = {
            parts.unescaped(found["name"]): links[{local(key): value for key, value in found.items()}["id"]]
            for tag, found in workbook
            if tag == "sheet"
        }
    if len(sheets) > MAX_SHEETS:
        raise refusal("too_many_sheets", Place(package.file), limit=MAX_SHEETS)
    budget = Budget()

    def lines(name: str, part: str) -> list[SheetRow]:
        builder = SheetBuilder(Place(package.file, sheet=name), budget)
        with package.reading():
            xml = package.read(part)
            cells = sum(map(xml.count, (b"<c ", b"<c>", b"<c/")))
            check_size(builder.place, rows=xml.count(b"</row>"), cells=cells)
            sheet = _Sheet(builder, strings, styles)
            walk(xml, sheet.start, sheet.end, sheet.text)
            if comments := dict(parts.links_of(package, part).values()).get("comments"):
                for reference, text in parts.texts_of(package, comments, "comment"):
                    builder.comment(*parts.corners(reference)[:2], text)
            return builder.lines()

    worksheets = {name: part for name, (kind, part) in sheets.items() if kind == "worksheet"}
    readers: dict[str | None, Callable[[], list[SheetRow]]] = {
        name: cache(partial(lines, name, part)) for name, part in worksheets.items()
    }
    return Book("xlsx", readers, corrected=frozenset({"number_formats"} if has_choices else ()))


class _Sheet(parts.Texts):
    def __init__(self, builder: SheetBuilder, strings: list[str], styles: list[parts.Style]) -> None:
        super().__init__()
        self._builder, self._strings = builder, strings
        self._styles, self._plain = {str(n): style for n, style in enumerate(styles)}, parts.Style()
        self._row, self._column = 0, -1
        self._cell: Attributes = {}

    def start(self, tag: str, attributes: Attributes) -> None:
        if tag == "c":
            self._cell, self.held = attributes, {}
            letters = attributes.get("r")
            self._column = parts.column_index(letters.rstrip("0123456789")) if letters else self._column + 1
        elif tag == "row":
            self._row, self._column = int(attributes.get("r", self._row + 1)), -1
        elif tag == "mergeCell":
            self._builder.merged.append(parts.corners(attributes["ref"]))
        else:
            super().start(tag, attributes)

    def end(self, tag: str) -> None:
        if tag != "c":
            super().end(tag)
        elif self.held:
            style = self._styles.get(self._cell.get("s", "0"), self._plain)
            self._builder.put(self._row, self._column, self._value(self._cell.get("t", "n"), style))
            if style.is_struck:
                self._builder.strike(self._row, self._column)

    def _value(self, kind: str, style: parts.Style) -> Cell:
        is_stored = "v" in self.held or "t" in self.held
        stored = self.taken("t" if "t" in self.held else "v")
        if not stored:
            # A formula may well give empty text, and then says so by its type.
            gave_text = is_stored and kind in ("str", "inlineStr")
            return f"={self.taken('f')}" if "f" in self.held and not gave_text else ""
        if kind == "n":
            return style.read(float(stored))
        if kind == "s":
            return self._strings[int(stored)]
        return ("FALSE" if stored == "0" else "TRUE") if kind == "b" else stored
