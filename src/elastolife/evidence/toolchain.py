"""All that decides how a page is drawn. Pages can be expected to match only where all of it is the same."""

import hashlib
import platform
from functools import cache
from importlib import metadata
from pathlib import Path

from elastolife.resources import SPECS, TEMPLATES

_LIBRARIES = ("numpy", "scipy", "matplotlib", "weasyprint", "pillow", "pydyf", "fonttools", "jinja2")


@cache
def python_libraries() -> dict[str, str]:
    machine = {"python": platform.python_version(), "system": f"{platform.system()} {platform.machine()}"}
    return machine | {name: metadata.version(name) for name in _LIBRARIES}


def installed_libraries() -> dict[str, str]:
    """With the system's text libraries, if they can be loaded."""
    from elastolife.report.text_engine import text_libraries

    return python_libraries() | text_libraries()


@cache
def build() -> str:
    """A hash of our own code, wording and templates. Unlike the version, it cannot be left as it was."""
    digest = hashlib.sha256()
    for folder, pattern in ((Path(__file__).parents[1], "*.py"), (TEMPLATES, "*.*"), (SPECS, "*.yaml")):
        for name in sorted(path.relative_to(folder).as_posix() for path in folder.rglob(pattern)):
            if (folder / name).is_file():
                digest.update(hashlib.sha256((folder / name).read_bytes()).digest())
    return digest.hexdigest()
