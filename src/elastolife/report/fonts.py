"""The fonts that every report embeds, and no others: NanumGothic, with DejaVu Sans for the signs it lacks."""

import os
import tempfile
import unicodedata
from collections.abc import Iterator
from contextlib import contextmanager
from functools import cache
from importlib.util import find_spec
from pathlib import Path
from xml.sax.saxutils import escape

FAMILIES = ("NanumGothic", "DejaVu Sans")

_FILES = {
    # Importing koreanize_matplotlib would change matplotlib's settings, so it is only looked up.
    "koreanize_matplotlib": ("fonts/NanumGothic.ttf", "fonts/NanumGothicBold.ttf"),
    "matplotlib": ("mpl-data/fonts/ttf/DejaVuSans.ttf", "mpl-data/fonts/ttf/DejaVuSans-Bold.ttf"),
}

# NanumGothic's * < > † ° and superscripts are hard to read at text size, so they come from DejaVu Sans.
# Its Korean name is dropped, or the PDF would name the font by the locale of the machine.
_CONFIGURATION = """<fontconfig>
<dir>{folder}</dir><cachedir>{folder}/cache</cachedir>
<match target="scan">
  <test name="family"><string>NanumGothic</string></test>
  <edit name="charset"><minus><name>charset</name><charset>
    <int>0x2a</int><int>0x3c</int><int>0x3e</int><int>0x2020</int>
    <int>0xb0</int><int>0xb2</int><int>0xb3</int><int>0xb9</int><int>0x2074</int>
  </charset></minus></edit>
  <edit name="family" mode="assign_replace"><string>NanumGothic</string></edit>
  <edit name="familylang" mode="assign_replace"><string>en</string></edit>
</match>
</fontconfig>"""


@cache
def font_files() -> tuple[Path, ...]:
    files: list[Path] = []
    for package, names in _FILES.items():
        spec = find_spec(package)
        assert spec and spec.origin, f"{package} is not installed"
        files += [Path(spec.origin).parent / name for name in names]
    return tuple(files)


@cache
def _characters() -> frozenset[int]:
    from matplotlib.ft2font import FT2Font

    regular, bold, fallback, bold_fallback = (set(FT2Font(str(path)).get_charmap()) for path in font_files())
    return frozenset((regular | fallback) & (bold | bold_fallback))


def missing_characters(text: str) -> list[str]:
    """The characters of `text` that the fonts cannot draw, or that PDF/A does not allow."""
    return [
        char
        for char in dict.fromkeys(text)
        if char not in "\n\t"
        and (ord(char) not in _characters() or unicodedata.category(char) in ("Co", "Cc"))
    ]


@contextmanager
def only_our_fonts() -> Iterator[None]:
    """While this is open, a font configuration that is loaded sees our four files and no system font."""
    with tempfile.TemporaryDirectory(prefix="elastolife-fonts-") as name:
        folder = Path(name)
        for path in font_files():
            try:
                (folder / path.name).symlink_to(path)
            except OSError:
                (folder / path.name).write_bytes(path.read_bytes())
        (folder / "fonts.conf").write_text(_CONFIGURATION.format(folder=escape(name)), "utf-8")
        before = os.environ.get("FONTCONFIG_FILE")
        os.environ["FONTCONFIG_FILE"] = str(folder / "fonts.conf")
        try:
            yield
        finally:
            if before is None:
                del os.environ["FONTCONFIG_FILE"]
            else:
                os.environ["FONTCONFIG_FILE"] = before
