"""Codes and values become sentences here, in the reader's language."""

from elastolife.wording.catalogue import languages
from elastolife.wording.phrases import Formatted, Phrase, Text, Wording, equation, phrase

__all__ = ["Formatted", "Phrase", "Text", "Wording", "equation", "languages", "phrase"]
