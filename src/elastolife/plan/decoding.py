"""Bytes into text, as Notepad, Excel and instruments save it."""

import codecs
import re
import unicodedata
from collections.abc import Callable
from typing import NamedTuple

from elastolife.problems import Place, refusal

# UTF-32 comes first: its little-endian mark begins with that of UTF-16.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_ALIASES = {"euc-kr": "cp949", "windows-949": "cp949", "ms949": "cp949", "utf-8-sig": "utf-8"}
_CODE_PAGE = re.compile(r"utf-(8|16|32)|cp\d|iso8859|ascii|euc|gb|big5|shift_jis|mac-|koi8|johab")
_CONTROL = re.compile(r"[\x00-\x08\x0e-\x19\x1b-\x1f]")
_NOT_ASCII = re.compile(r"[^\x00-\x7f]")
_SAMPLE = 200_000


class Decoded(NamedTuple):
    text: str
    """Every line ends in a bare line feed."""
    encoding: str


def codec_name(written: str) -> str | None:
    """Python's name for a text encoding, or None if `written` is not one."""
    name = written.strip().casefold().replace("_", "-")
    try:
        name = codecs.lookup(_ALIASES.get(name, name)).name
    except (LookupError, ValueError):
        return None
    name = _ALIASES.get(name.replace("_", "-"), name)
    return name if _CODE_PAGE.match(name) else None


def decode(content: bytes, file: str, *, named: str | None = None, unknown: str) -> Decoded:
    """The text of a file. `unknown` is the problem to raise where no encoding fits.

    What the bytes prove outranks the `named` codec, so that a file can be saved again as Unicode.
    """
    certain = next((name for mark, name in _MARKS if content.startswith(mark)), None) or _wide(content)
    fault = 0
    for encoding, is_plausible in _candidates(certain, named):
        try:
            text = content.decode(encoding)
        except UnicodeDecodeError as error:
            fault = fault or content.count(b"\n", 0, error.start) + 1
            continue
        if is_plausible(text):
            if _CONTROL.search(text := text.rstrip("\0\x1a")):
                break
            text = text.replace("\ufeff", "").replace("\r\r\n", "\n").replace("\r\n", "\n")
            return Decoded(text.replace("\r", "\n"), encoding)
    else:
        if certain or not _CONTROL.search(content[:_SAMPLE].decode("latin-1")):
            raise refusal(unknown, Place(file, fault or None))
    raise refusal("not_text", Place(file))


def _candidates(certain: str | None, named: str | None) -> list[tuple[str, Callable[[str], bool]]]:
    names = [certain] if certain else ["utf-8", named] if named else ["utf-8"]
    trusted: list[tuple[str, Callable[[str], bool]]] = [(name, lambda _: True) for name in names]
    return trusted if certain or named else [*trusted, ("cp949", _is_korean), ("cp1252", _is_western)]


def _wide(content: bytes) -> str | None:
    """UTF-16 with no mark shows itself by the zero half of each ASCII character."""
    even, odd = content[0:2000:2].count(0), content[1:2000:2].count(0)
    if max(even, odd) > min(len(content), 2000) / 4 and min(even, odd) < max(even, odd) / 4:
        return "utf-16-le" if odd > even else "utf-16-be"
    return None


def _is_korean(text: str) -> bool:
    """Most byte pairs decode as CP949, "°C" of Windows-1252 among them, but to rare syllables and hanja."""
    chars = _NOT_ASCII.findall(text[:_SAMPLE]) or _NOT_ASCII.findall(text)[:_SAMPLE]
    rare = sum(len(char.encode("euc-kr", "ignore")) != 2 for char in chars)
    hanja = sum(unicodedata.name(char, "").startswith("CJK") for char in chars)
    # Chinese text decodes to hangul and hanja too, but has no spaces between its words.
    has_words = len(re.findall(r"[가-힣] [가-힣]", text[:_SAMPLE])) >= 3
    return rare + (0 if has_words else hanja) <= len(chars) / 6


def _is_western(text: str) -> bool:
    """Western text has an accent here and there. Whole words of them, or pieces of UTF-8, are not that."""
    has_utf8 = _NOT_ASCII.search(text.encode("cp1252").decode("utf-8", "ignore"))
    return not has_utf8 and not re.search(r"[^\x00-\x7f\xa0]{4}", text)
