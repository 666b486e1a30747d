"""Reads a PDF from its first byte to its last.

Viewers and libraries repair a broken file, each in its own way, so one file can show different pages in
each. Here the objects are taken in the order in which they stand, and the file is regular only if no byte is
left over and every cross-reference section says exactly where those objects were found.
"""

import io
import re
import zlib
from collections.abc import Iterator
from typing import Any, cast
from xml.etree import ElementTree

from pypdf.filters import FlateDecode
from pypdf.generic import DictionaryObject, IndirectObject, StreamObject, read_object

MAX_PDF_BYTES = 300_000_000
"""Of the file, and of all its streams together once they are decompressed."""

_MAX_INDEX_BYTES = 5_000_000
"""Of all object streams and cross-reference streams together, which are slow to parse."""
_MAX_OBJECTS = 100_000
_DUBLIN_CORE = "{http://purl.org/dc/elements/1.1/}"

_SPACE = re.compile(rb"[\0\t\n\f\r ]*")
_HEAD = re.compile(rb"%PDF-[12]\.\d\s+(?:%[\x80-\xff]{4,8}\s+)?")
_OBJECT = re.compile(rb"(?<!\d)(\d{1,9})\s+(\d{1,5})\s+obj\s*")
_END_OBJECT = re.compile(rb"\s*endobj")
_TABLE = re.compile(rb"xref\s([\d\snf]*)trailer\s*")
_FOOT = re.compile(rb"startxref\s+(\d{1,12})\s+%%EOF")
_WORD = rb"(?:/[^\s\0()<>\[\]{}/%]*+|[-+]?(?:\d++\.?\d*+|\.\d++)|R|true|false|null)(?![^\s(<>\[\]/])"
_STRING = rb"<[0-9A-Fa-f\s]*+>|\((?:[^()\\]++|\\.|\([^()\\]*+\))*+\)"
_TOKENS = re.compile(rb"(?:[\t\n\r ]++|<<|>>|[\[\]]|%b|%b)*+" % (_WORD, _STRING), re.DOTALL)
"""Plain syntax. pypdf's parser passes over slips that a viewer may take another way."""

Site = tuple[int, int, int]
"""As in a cross-reference stream: (0, _, _) free, (1, offset, generation), (2, object stream, index)."""


class TooLarge(Exception):
    """The file unpacks to more than any report does."""


class Pdf:
    strict = True
    """Read by pypdf's parser, which then refuses a repeated key or a wrong length."""

    def __init__(self, content: bytes) -> None:
        if len(content) > MAX_PDF_BYTES:
            raise TooLarge
        self.content = content
        self.trailer: Any = DictionaryObject()
        self.is_regular = True
        self.revision_ends: list[int] = []
        """The length of the file as it was first written, and after each update that was appended."""
        self._earlier: Pdf | None = None
        self._objects: dict[int, Any] = {}
        self._generations: dict[int, int] = {}
        self._unlisted: dict[int, Site] = {}
        self._section: int | None = None
        self._room_bytes, self._index_room_bytes = MAX_PDF_BYTES, _MAX_INDEX_BYTES
        self._stream = io.BytesIO(content)
        self._is_walking = True
        self._walk()
        self._is_walking = False

    @property
    def root(self) -> Any:
        return self.trailer["/Root"]

    def streams(self, kind: str) -> list[Any]:
        """Of one /Type, whether or not anything refers to them."""
        found = self._objects.values()
        return [each for each in found if isinstance(each, StreamObject) and each.get("/Type") == kind]

    def revision(self, end: int) -> "Pdf":
        """The file as it was when it was `end` bytes long."""
        if end == len(self.content):
            return self
        if self._earlier is None or len(self._earlier.content) != end:
            self._earlier = Pdf(self.content[:end])
        return self._earlier

    def get_object(self, reference: IndirectObject) -> Any:
        """What pypdf calls to follow a reference."""
        # A length or a filter that stands in another object could be replaced further down the file.
        self.is_regular &= not self._is_walking
        found = self._objects[reference.idnum]
        generation = self._generations.get(reference.idnum, 0)
        if reference.generation != generation or isinstance(found, IndirectObject):
            raise KeyError(reference.idnum)
        return found

    def _walk(self) -> None:
        head = _HEAD.match(self.content)
        self.is_regular = head is not None
        position = head.end() if head else 0
        for _ in range(_MAX_OBJECTS):
            if position == len(self.content):
                self.is_regular &= re.search(rb"%%EOF\r?\n?\Z", self.content[-7:]) is not None
                self.is_regular &= not self._unlisted
                return
            try:
                position = _after(_SPACE, self.content, self._take(position))
            except TooLarge:
                raise
            except Exception:  # pypdf's parser fails in many ways. The rest may still hold the attachments.
                self.is_regular = False
                following = _OBJECT.search(self.content, max(position + 1, self._stream.tell()))
                position = following.start() if following else len(self.content)
        raise TooLarge

    def _take(self, position: int) -> int:
        """Read the object, table or footer at `position`, and return where it ends."""
        if foot := _FOOT.match(self.content, position):
            self.is_regular &= int(foot[1]) == self._section
            self.revision_ends.append(foot.end())
            return foot.end()
        if table := _TABLE.match(self.content, position):
            self._close_section(position, self._parse(self._stream, table.end()), _table_sites(table[1]))
            return self._stream.tell()
        if not (head := _OBJECT.match(self.content, position)):
            raise ValueError("stray bytes")
        number, found = int(head[1]), self._parse(self._stream, head.end())
        end = _after(_END_OBJECT, self.content, self._stream.tell())
        self._define(number, found, (1, position, int(head[2])))
        if isinstance(found, StreamObject):
            self._take_stream(number, found, position)
        return end

    def _take_stream(self, number: int, stream: Any, position: int) -> None:
        data = unpacked(stream, self._room_bytes)
        self._room_bytes -= len(data)
        if (kind := stream.get("/Type")) not in ("/ObjStm", "/XRef"):
            return
        self._index_room_bytes -= len(data)
        if self._index_room_bytes < 0:
            raise TooLarge
        if kind == "/XRef":
            if "/DecodeParms" in stream:
                data = FlateDecode.decode(stream._data, stream["/DecodeParms"])
            sites = {number: (1, position, 0), **dict(_stream_sites(stream, data))}
            self._close_section(position, stream, sites)
            return
        header = [int(word) for word in data[: stream["/First"]].split()]
        self.is_regular &= len(header) == 2 * stream["/N"] and "/DecodeParms" not in stream
        body = io.BytesIO(data + b"\n")
        for index, (member, offset) in enumerate(zip(header[::2], header[1::2], strict=True)):
            if offset < 0 or (start := stream["/First"] + offset) < body.tell():
                raise ValueError("objects overlap")
            self._define(member, self._parse(body, _after(_SPACE, data, start)), (2, number, index))

    def _parse(self, stream: io.BytesIO, position: int) -> Any:
        stream.seek(position)
        found, text = read_object(stream, cast(Any, self)), stream.getvalue()
        end = _after(_TOKENS, text, position, stream.tell())
        is_stream = isinstance(found, StreamObject)
        self.is_regular &= text.startswith(b"stream", end) if is_stream else end == stream.tell()
        return found

    def _define(self, number: int, found: Any, site: Site) -> None:
        # To replace an object stream would replace its members for some viewers and not for others.
        earlier = self._objects.get(number)
        self.is_regular &= not (isinstance(earlier, StreamObject) and "/First" in earlier)
        self.is_regular &= number not in self._unlisted
        # Poppler starts some new objects at generation 1. None may change its generation.
        generation = site[2] if site[0] == 1 else 0
        self.is_regular &= self._generations.setdefault(number, generation) == generation
        self.is_regular &= not (site[0] == 2 and isinstance(found, StreamObject))
        self._objects[number], self._unlisted[number] = found, site

    def _close_section(self, position: int, trailer: Any, sites: dict[int, Site]) -> None:
        if "/Root" in trailer:
            self.trailer = trailer
        in_use = {number: site for number, site in sites.items() if site[0]}
        self.is_regular &= (
            in_use == self._unlisted
            and not (sites.keys() - in_use.keys()) & self._objects.keys()
            and trailer.get("/Prev") == self._section
            and trailer["/Size"] > max(self._objects)
            and "/Root" in trailer
            and not {"/XRefStm", "/Encrypt"} & trailer.keys()
        )
        self._section, self._unlisted = position, {}


def unpacked(stream: Any, most_bytes: int = MAX_PDF_BYTES) -> bytes:
    """A stream's data. Reports use no filter but Flate, and no other is run."""
    if "/Filter" not in stream:
        return bytes(stream._data)
    if stream["/Filter"] not in ("/FlateDecode", ["/FlateDecode"]):
        raise ValueError("unknown filter")
    inflater = zlib.decompressobj()
    data = inflater.decompress(stream._data, max(most_bytes, 0) + 1)
    if len(data) > most_bytes:
        raise TooLarge
    if not inflater.eof or inflater.unused_data.strip():
        raise ValueError("a stream does not end where it says")
    return data


def _after(pattern: re.Pattern[bytes], content: bytes, position: int, end: int = MAX_PDF_BYTES) -> int:
    if not (match := pattern.match(content, position, end)):
        raise ValueError("stray bytes")
    return match.end()


def _table_sites(text: bytes) -> dict[int, Site]:
    sites: dict[int, Site] = {}
    number = listed = 0
    for words in filter(None, map(bytes.split, text.splitlines())):
        if len(words) == 2:
            number, listed = int(words[0]), listed + int(words[1])
        else:
            offset, generation, use = words
            sites[number] = (int(use == b"n"), int(offset), int(generation))
            number += 1
    if listed != len(sites):
        raise ValueError("a table is not as long as it says")
    return sites


def _stream_sites(stream: Any, data: bytes) -> Iterator[tuple[int, Site]]:
    widths, spans = stream["/W"], stream.get("/Index", [0, stream["/Size"]])
    runs = [range(first, first + count) for first, count in zip(spans[::2], spans[1::2], strict=True)]
    if min(widths[:2]) < 1 or widths[2] < 0 or sum(map(len, runs)) * sum(widths) != len(data):
        raise ValueError("a table is not as long as it says")
    numbers, rows = [number for run in runs for number in run], io.BytesIO(data)
    if len(set(numbers)) < len(numbers):
        raise ValueError("an object is listed twice")
    for number in numbers:
        kind, place, index = (int.from_bytes(rows.read(width)) for width in widths)
        yield number, (kind, place, index)


def attachments(pdf: Pdf) -> dict[str, bytes]:
    """The embedded files by name."""
    names = pdf.root["/Names"]["/EmbeddedFiles"]["/Names"]
    files: dict[str, bytes] = {}
    room_bytes = MAX_PDF_BYTES
    for name, spec in zip(names[::2], names[1::2], strict=True):
        if str(name) in files:
            raise ValueError("two attachments share a name")
        # Counted again here, as many names may point to one stream.
        files[str(name)] = unpacked(spec.get_object()["/EF"]["/F"], room_bytes)
        room_bytes -= len(files[str(name)])
    return files


def resolved(value: Any) -> Any:
    return value.get_object() if isinstance(value, IndirectObject) else value


def pages_of(pdf: Pdf) -> list[Any]:
    """Our files keep all their pages in one list."""
    return [resolved(page) for page in pdf.root["/Pages"]["/Kids"]]


def titles_of(pdf: Pdf) -> tuple[dict[str, Any], list[tuple[str, str]]]:
    """What a viewer shows in its title bar and under Properties."""
    info = resolved(pdf.trailer.get("/Info", {}))
    xmp = unpacked(pdf.root["/Metadata"], 100_000).decode()
    if "<!DOCTYPE" in xmp:
        raise ValueError("XMP has no document type")
    stated = []
    for element in ElementTree.fromstring(xmp).iter():
        texts = {**element.attrib, element.tag: "".join(element.itertext())}
        stated += [(tag, " ".join(text.split())) for tag, text in texts.items() if _DUBLIN_CORE in tag]
    return {key: info[key] for key in info.keys() - {"/Producer", "/ModDate"}}, sorted(stated)
