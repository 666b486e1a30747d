"""The zip file of XML parts that an xlsx or ods workbook is."""

import io
import zipfile
import zlib
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from xml.parsers import expat

from elastolife.data.formats.grid import MAX_UNPACKED_BYTES
from elastolife.problems import Place, refusal

Attributes = dict[str, str]

_MAX_PARTS = 10_000
_MAX_DEPTH = 100
_DAMAGE = (
    zipfile.BadZipFile,
    zlib.error,
    expat.ExpatError,
    ArithmeticError,
    EOFError,
    LookupError,
    OSError,
    RuntimeError,
    ValueError,
)


class Package:
    def __init__(self, file: str, content: bytes) -> None:
        self.file = file
        with self.reading():
            if content.count(b"PK\x01\x02") > _MAX_PARTS:
                raise ValueError("too many parts")
            self._zip = zipfile.ZipFile(io.BytesIO(content))
        self._parts = {part.filename.replace("\\", "/").casefold(): part for part in self._zip.infolist()}
        if sum(part.file_size for part in self._zip.infolist()) > MAX_UNPACKED_BYTES:
            raise refusal("workbook_too_large", Place(file), limit=MAX_UNPACKED_BYTES // 1_000_000)

    @contextmanager
    def reading(self) -> Iterator[None]:
        """Whatever a damaged workbook makes the block raise becomes one refusal."""
        try:
            yield
        except _DAMAGE as error:
            raise refusal("damaged_workbook", Place(self.file)) from error

    def has(self, name: str) -> bool:
        return name.casefold() in self._parts

    def read(self, name: str) -> bytes:
        """No more is unpacked than the part declares, which is what the limit was held against."""
        part = self._parts[name.casefold()]
        if part.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
            raise ValueError("no spreadsheet compresses like this")
        with self._zip.open(part) as stream:
            return stream.read(part.file_size + 1)

    def elements(self, name: str) -> list[tuple[str, Attributes]]:
        """Every element of a small part, in order."""
        found: list[tuple[str, Attributes]] = []

        def start(tag: str, attributes: Attributes) -> None:
            found.append((tag, attributes))
            if len(found) > 500_000:
                raise ValueError("too many elements")

        walk(self.read(name), start)
        return found


def local(name: str) -> str:
    """A tag or attribute without its namespace prefix."""
    return name.rpartition(":")[2]


class _Fallbacks:
    """Passes on all but the `Choice` branches of `mc:AlternateContent` (ECMA-376 part 3).

    Each needs some program's own extension. Hancom Cell writes a style once there and once as the fallback.
    """

    def __init__(
        self,
        start: Callable[[str, Attributes], None],
        end: Callable[[str], None],
        text: Callable[[str], None] | None,
    ) -> None:
        self._start, self._end, self._text = start, end, text
        self._depth = 0

    def start(self, tag: str, attributes: Attributes) -> None:
        if self._depth or tag == "Choice":
            self._depth += 1
        else:
            self._start(tag, attributes)

    def end(self, tag: str) -> None:
        if self._depth:
            self._depth -= 1
        else:
            self._end(tag)

    def text(self, text: str) -> None:
        if self._text and not self._depth:
            self._text(text)


def walk(
    xml: bytes,
    start: Callable[[str, Attributes], None],
    end: Callable[[str], None] = lambda _: None,
    text: Callable[[str], None] | None = None,
) -> None:
    """Call back for each tag, by its local name. A DTD is refused, so no entity can expand."""
    open_tags: list[str] = []
    if b"AlternateContent" in xml:
        fallbacks = _Fallbacks(start, end, text)
        start, end, text = fallbacks.start, fallbacks.end, fallbacks.text

    def enter(tag: str, attributes: Attributes) -> None:
        open_tags.append(tag := local(tag) if ":" in tag else tag)
        if len(open_tags) > _MAX_DEPTH:
            raise ValueError("nested too deep")
        start(tag, attributes)

    def doctype(*_: object) -> None:
        raise ValueError("a workbook has no DTD")

    parser = expat.ParserCreate()
    parser.buffer_text = True
    parser.StartDoctypeDeclHandler = doctype
    parser.StartElementHandler = enter
    parser.EndElementHandler = lambda _: end(open_tags.pop())
    parser.CharacterDataHandler = text
    parser.Parse(xml, True)
