"""The fonts that a report may embed, and no others.

NanumGothic has the Latin and Korean letters, and DejaVu Sans the signs that it lacks. The extra `cjk` adds
Noto Sans CJK for Japanese and Chinese names.
"""

import unicodedata
from functools import cache
from importlib.util import find_spec
from pathlib import Path

FAMILIES = ("NanumGothic", "DejaVu Sans")
CJK_FAMILY = "Noto Sans CJK TC"

_FILES = {
    # Importing koreanize_matplotlib would change matplotlib's settings, so it is only looked up.
    "koreanize_matplotlib": ("fonts/NanumGothic.ttf", "fonts/NanumGothicBold.ttf"),
    "matplotlib": ("mpl-data/fonts/ttf/DejaVuSans.ttf", "mpl-data/fonts/ttf/DejaVuSans-Bold.ttf"),
}
_CJK_PACKAGE, _CJK_FILE = "cvttf_NotoSansCJK_Regular", "NotoSansCJKtc-Regular.otf"
_CJK_NAMES = ("CJK", "HIRAGANA", "KATAKANA", "HALFWIDTH KATAKANA", "IDEOGRAPHIC", "BOPOMOFO")


@cache
def font_files() -> tuple[Path, ...]:
    files: list[Path] = []
    for package, names in _FILES.items():
        spec = find_spec(package)
        assert spec and spec.origin, f"{package} is not installed"
        files += [Path(spec.origin).parent / name for name in names]
    return tuple(files)


def cjk_font_file() -> Path | None:
    """None unless the extra is installed."""
    spec = find_spec(_CJK_PACKAGE)
    return Path(spec.origin).parent / _CJK_FILE if spec and spec.origin else None


def files_for(text: str) -> tuple[Path, ...]:
    """The large font only where it is needed, so that no other report depends on whether it is installed."""
    cjk = cjk_font_file()
    is_needed = cjk and any(ord(char) in _characters_of(cjk) for char in _beyond_usual_fonts(text))
    return (*font_files(), cjk) if cjk and is_needed else font_files()


def missing_characters(text: str) -> list[str]:
    """The characters of `text` that the fonts cannot draw, or that PDF/A does not allow."""
    cjk, beyond = cjk_font_file(), _beyond_usual_fonts(text)
    return [
        char
        for char in dict.fromkeys(text)
        if char not in "\n\t"
        and (
            unicodedata.category(char) in ("Co", "Cc")
            or (char in beyond and not (cjk and ord(char) in _characters_of(cjk)))
        )
    ]


def needs_the_extra(char: str) -> bool:
    """Whether installing the extra `cjk` is likely to supply a missing character."""
    return cjk_font_file() is None and unicodedata.name(char, "").startswith(_CJK_NAMES)


def _beyond_usual_fonts(text: str) -> set[str]:
    return {char for char in set(text) - {"\n", "\t"} if ord(char) not in _usual_characters()}


@cache
def _usual_characters() -> frozenset[int]:
    regular, bold, fallback, bold_fallback = map(_characters_of, font_files())
    return (regular | fallback) & (bold | bold_fallback)


@cache
def _characters_of(path: Path) -> frozenset[int]:
    from matplotlib.ft2font import FT2Font

    return frozenset(FT2Font(str(path)).get_charmap())
