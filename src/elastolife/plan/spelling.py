"""Whether two people who typed a medium, a specimen, a unit or a currency meant the same."""

import unicodedata

from elastolife.wording import Text

_SYNONYMS = {"공기": "air", "대기": "air", "원": "krw", "₩": "krw", "€": "eur", "n/mm2": "mpa"}


def folded(text: Text | None) -> str:
    """Typed words without case or spaces. Punctuation stays: 2.5 mm is not 25 mm."""
    plain = "".join(unicodedata.normalize("NFKC", str(text or "")).casefold().split())
    return _SYNONYMS.get(plain, plain)
