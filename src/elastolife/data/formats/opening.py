"""Tells a file's format by its content, never by its name."""

from functools import lru_cache

from elastolife.data.formats.delimited import open_text
from elastolife.data.formats.grid import Book
from elastolife.data.formats.ods import open_ods
from elastolife.data.formats.package import Package
from elastolife.data.formats.xls import open_xls
from elastolife.data.formats.xlsx import open_xlsx
from elastolife.problems import Place, refusal

_ZIP = b"PK\x03\x04"
_COMPOUND_FILE = b"\xd0\xcf\x11\xe0"


@lru_cache(maxsize=2)
def open_book(file: str, content: bytes, encoding: str | None) -> Book:
    """Cached, since the properties of a plan mostly share one file."""
    if content.startswith(_COMPOUND_FILE):
        return open_xls(file, content)
    if content.startswith(_ZIP):
        package = Package(file, content)
        return open_ods(package) if package.has("content.xml") else open_xlsx(package)
    if content.startswith(b"%PDF"):
        raise refusal("not_a_sheet", Place(file))
    return open_text(file, content, encoding)
