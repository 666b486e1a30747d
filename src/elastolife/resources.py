"""Where the shipped folders are: inside a wheel, or at the top of a checkout."""

from pathlib import Path

_PACKAGE = Path(__file__).resolve().parent
_ROOT = _PACKAGE / "_shipped" if (_PACKAGE / "_shipped").is_dir() else _PACKAGE.parents[1]

SPECS = _ROOT / "specs"
TEMPLATES = _ROOT / "templates"
EXAMPLES = _ROOT / "examples"
