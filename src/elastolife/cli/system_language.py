"""The language in which the operating system speaks to the user."""

import locale
import os
import re
import sys


def system_language() -> str:
    """A code such as "ko". The locale's variables come first, in POSIX's order, then Windows's setting."""
    names = (os.environ.get(variable) for variable in ("LC_ALL", "LC_MESSAGES", "LANG"))
    name = next(filter(None, names), None) or locale.windows_locale.get(_windows_language_id(), "")
    code = re.match(r"[a-z]{2,3}(?![a-z])", name)
    return code[0] if code else "en"


def _windows_language_id() -> int:
    if sys.platform == "win32":
        import ctypes

        return int(ctypes.windll.kernel32.GetUserDefaultUILanguage())
    return 0
