"""Excel workbooks (ECMA-376).

The XML is read here because a reader of values alone cannot tell a blank from #DIV/0! or from a formula that
was never calculated, nor 0.25 from 25 %.
"""

import posixpath
import re
from collections.abc import Callable
from functools import cache, lru_cache, partial

from elastolife.data.formats import number_formats
from elastolife.data.formats.grid import MAX_SHEETS, Book, Cell, SheetRow, check_size
from elastolife.data.formats.package import Attributes, Package, local, walk
from elastolife.data.formats.sheet_builder import Budget, SheetBuilder
from elastolife.problems import Place, refusal

Style = Callable[[float], Cell]

_WORKBOOK = "xl/workbook.xml"
_ESCAPE = re.compile(r"_x(00[0-7][0-9A-F])_")


def open_xlsx(package: Package) -> Book:
    if not package.has(_WORKBOOK):
        raise refusal("not_a_sheet", Place(package.file))
    with package.reading():
        links = _links(package)
        workbook = package.elements(_WORKBOOK)
        parts = dict(links.values())
        from_1904 = any(found.get("date1904") in ("1", "true") for _, found in workbook)
        styles = _styles(package.elements(parts["styles"]), from_1904) if "styles" in parts else []
        strings = _strings(package, parts["sharedStrings"]) if "sharedStrings" in parts else []
        sheets = {
            found["name"]: links[{local(key): value for key, value in found.items()}["id"]]
            for tag, found in workbook
            if tag == "sheet"
        }
    if len(sheets) > MAX_SHEETS:
        raise refusal("too_many_sheets", Place(package.file), limit=MAX_SHEETS)
    budget = Budget()

    def lines(name: str, part: str) -> list[SheetRow]:
        place = Place(package.file, sheet=name)
        with package.reading():
            xml = package.read(part)
            check_size(place, rows=xml.count(b"</row>"), cells=sum(map(xml.count, (b"<c ", b"<c>", b"<c/"))))
            sheet = _Sheet(SheetBuilder(place, budget), strings, styles)
            walk(xml, sheet.start, sheet.end, sheet.text)
            return sheet.builder.lines()

    worksheets = {name: part for name, (kind, part) in sheets.items() if kind == "worksheet"}
    return Book("xlsx", {name: cache(partial(lines, name, part)) for name, part in worksheets.items()})


def _links(package: Package) -> dict[str, tuple[str, str]]:
    """The kind and the name of each part that the workbook refers to, by its id."""
    links = {}
    for tag, found in package.elements("xl/_rels/workbook.xml.rels"):
        if tag == "Relationship":
            part = posixpath.normpath(posixpath.join("/xl", found["Target"])).lstrip("/")
            kind = found["Type"].rpartition("/")[2]
            links[found["Id"]] = (kind if kind == "worksheet" or package.has(part) else "", part)
    return links


def _styles(elements: list[tuple[str, Attributes]], from_1904: bool) -> list[Style]:
    codes, styles, section = dict(number_formats.BUILT_IN), [], ""
    for tag, found in elements:
        if tag in ("numFmts", "cellStyleXfs", "cellXfs", "dxfs"):
            section = tag
        elif (section, tag) == ("numFmts", "numFmt"):
            codes[int(found["numFmtId"])] = found["formatCode"]
        elif (section, tag) == ("cellXfs", "xf"):
            code = codes.get(int(found.get("numFmtId", 0)), "")
            styles.append(number_formats.reader(code, from_1904=from_1904))
    return styles


class _Texts:
    """Gathers the text of the elements v, t and f. Phonetic guides are not part of it."""

    def __init__(self) -> None:
        self.held: dict[str, list[str]] = {}
        self._into: list[str] | None = None
        self._in_guide = False

    def start(self, tag: str, attributes: Attributes) -> None:
        if tag in ("v", "t", "f") and not self._in_guide:
            self._into = self.held.setdefault(tag, [])
        elif tag == "rPh":
            self._in_guide = True

    def end(self, tag: str) -> None:
        self._into = None
        if tag == "rPh":
            self._in_guide = False

    def text(self, text: str) -> None:
        if self._into is not None:
            self._into.append(text)

    def taken(self, tag: str) -> str:
        text = "".join(self.held.pop(tag, ()))
        return (_ESCAPE.sub(lambda code: chr(int(code[1], 16)), text) if "_x" in text else text).strip()


def _strings(package: Package, part: str) -> list[str]:
    xml, texts = package.read(part), _Texts()
    check_size(Place(package.file), cells=xml.count(b"<si"))
    strings: list[str] = []

    def end(tag: str) -> None:
        texts.end(tag)
        if tag == "si":
            strings.append(texts.taken("t"))

    walk(xml, texts.start, end, texts.text)
    return strings


class _Sheet(_Texts):
    def __init__(self, builder: SheetBuilder, strings: list[str], styles: list[Style]) -> None:
        super().__init__()
        self.builder, self._strings, self._styles = builder, strings, styles
        self._row, self._column = 0, -1
        self._cell: Attributes = {}

    def start(self, tag: str, attributes: Attributes) -> None:
        if tag == "c":
            self._cell, self.held = attributes, {}
            self._column = (
                _column(attributes["r"].rstrip("0123456789")) if "r" in attributes else self._column + 1
            )
        elif tag == "row":
            self._row, self._column = int(attributes.get("r", self._row + 1)), -1
        elif tag == "mergeCell":
            corners = re.findall(r"([A-Z]{1,3})\$?(\d{1,7})", attributes["ref"])
            (left, top), (right, bottom) = corners[0], corners[-1]
            self.builder.merged.append((int(top), _column(left), int(bottom), _column(right)))
        else:
            super().start(tag, attributes)

    def end(self, tag: str) -> None:
        if tag != "c":
            super().end(tag)
        elif self.held:
            self.builder.put(self._row, self._column, self._value(self._cell.get("t", "n")))

    def _value(self, kind: str) -> Cell:
        is_stored = "v" in self.held or "t" in self.held
        stored = self.taken("t" if "t" in self.held else "v")
        if not stored:
            # A formula may well give empty text, and then says so by its type.
            gave_text = is_stored and kind in ("str", "inlineStr")
            return f"={self.taken('f')}" if "f" in self.held and not gave_text else ""
        if kind == "n":
            style = int(self._cell.get("s", 0))
            return self._styles[style](float(stored)) if 0 <= style < len(self._styles) else float(stored)
        if kind == "s":
            return self._strings[int(stored)]
        return ("FALSE" if stored == "0" else "TRUE") if kind == "b" else stored


@lru_cache(maxsize=2048)
def _column(letters: str) -> int:
    if not re.fullmatch(r"[A-Z]{1,3}", letters):
        raise ValueError("not a column")
    return sum(26**power * (ord(char) - 64) for power, char in enumerate(reversed(letters))) - 1
