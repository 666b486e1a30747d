"""The parts of an Excel workbook that its sheets refer to: links, styles, shared strings and comments."""

import posixpath
import re
from collections.abc import Callable
from functools import lru_cache
from typing import NamedTuple

from elastolife.data.formats import number_formats
from elastolife.data.formats.grid import Cell, check_size
from elastolife.data.formats.package import Attributes, Package, walk
from elastolife.problems import Place

_ESCAPE = re.compile(r"_x([0-9A-Fa-f]{4})_")
_STYLE_SECTIONS = ("numFmts", "fonts", "fills", "cellStyleXfs", "cellXfs", "dxfs", "extLst")


class Style(NamedTuple):
    read: Callable[[float], Cell] = float
    is_struck: bool = False


def links_of(package: Package, part: str) -> dict[str, tuple[str, str]]:
    """The kind and the name of each part that `part` refers to, by its id. "" is the package itself."""
    folder, name = posixpath.split(part)
    listing = posixpath.join(folder, "_rels", f"{name}.rels")
    links = {}
    for tag, found in package.elements(listing) if package.has(listing) else ():
        if tag == "Relationship":
            target = posixpath.normpath(posixpath.join("/", folder, found["Target"])).lstrip("/")
            kind = found["Type"].rpartition("/")[2]
            links[found["Id"]] = (kind if kind == "worksheet" or package.has(target) else "", target)
    return links


def styles_of(elements: list[tuple[str, Attributes]], from_1904: bool) -> list[Style]:
    codes, styles, section = dict(number_formats.BUILT_IN), [], ""
    struck_fonts: list[bool] = []
    for tag, found in elements:
        if tag in _STYLE_SECTIONS:
            section = tag
        elif (section, tag) == ("numFmts", "numFmt"):
            codes[int(found["numFmtId"])] = found["formatCode"]
        elif (section, tag) == ("fonts", "font"):
            struck_fonts.append(False)
        elif (section, tag) == ("fonts", "strike"):
            struck_fonts[-1] = found.get("val", "1") in ("1", "true")
        elif (section, tag) == ("cellXfs", "xf"):
            code, font = codes.get(int(found.get("numFmtId", 0)), ""), int(found.get("fontId", 0))
            is_struck = 0 <= font < len(struck_fonts) and struck_fonts[font]
            styles.append(Style(number_formats.reader(code, from_1904=from_1904), is_struck))
    return styles


def unescaped(text: str) -> str:
    """_x00B0_ is the degree sign. A character beyond U+FFFF is written as two such codes."""
    if "_x" not in text:
        return text
    text = _ESCAPE.sub(lambda code: chr(int(code[1], 16)), text)
    return text.encode("utf-16", "surrogatepass").decode("utf-16", "replace")


class Texts:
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
        return unescaped("".join(self.held.pop(tag, ()))).strip()


def texts_of(package: Package, part: str, element: str) -> list[tuple[str, str]]:
    """The `ref` attribute, if any, and the text of each `element`: a shared string or a comment."""
    xml, texts = package.read(part), Texts()
    check_size(Place(package.file), cells=xml.count(f"<{element}".encode()))
    found: list[tuple[str, str]] = []
    reference = ""

    def start(tag: str, attributes: Attributes) -> None:
        nonlocal reference
        texts.start(tag, attributes)
        if tag == element:
            reference = attributes.get("ref", "")

    def end(tag: str) -> None:
        texts.end(tag)
        if tag == element:
            found.append((reference, texts.taken("t")))

    walk(xml, start, end, texts.text)
    return found


def corners(reference: str) -> tuple[int, int, int, int]:
    """The top, left, bottom and right of a range such as B2:D3."""
    cells = re.findall(r"([A-Z]{1,3})\$?(\d{1,7})", reference)
    (left, top), (right, bottom) = cells[0], cells[-1]
    return int(top), column_index(left), int(bottom), column_index(right)


@lru_cache(maxsize=2048)
def column_index(letters: str) -> int:
    if not re.fullmatch(r"[A-Z]{1,3}", letters):
        raise ValueError("not a column")
    return sum(26**power * (ord(char) - 64) for power, char in enumerate(reversed(letters))) - 1
