"""Service life of rubber and polymers from oven-ageing data.

The names exported here are the whole public interface. Every submodule is internal and may change.
"""

import os
from collections.abc import Mapping
from pathlib import Path
from typing import TYPE_CHECKING, Any

from elastolife.version import __version__

if TYPE_CHECKING:
    from elastolife.assessment.inputs import Inputs
    from elastolife.assessment.result import Assessment
    from elastolife.problems import InputError

__all__ = ["InputError", "__version__", "assess", "load_plan", "render_pdf"]

# Each function imports its stage when it is called, so that the command line starts at once.


def load_plan(path: str | os.PathLike[str], *, tables: Mapping[str, object] | None = None) -> "Inputs":
    """Read a plan and every file it names. What comes back is opaque: pass it to `assess`.

    `tables` puts a DataFrame or a list of dicts in the place of a data file, by the file's name in the plan.
    Raises `InputError`, which lists every fault.
    """
    from elastolife.assessment.inputs import load_path

    return load_path(Path(path), tables)


def assess(plan: "Inputs") -> "Assessment":
    """Run the statistics. The result's attributes mirror the JSON, which `to_json()` gives."""
    from elastolife.assessment import assessed

    done = assessed.assess(plan)
    done.result._workings = done.workings
    return done.result


def render_pdf(assessment: "Assessment", *, language: str | None = None) -> bytes:
    """The report as PDF/A-3u, in `language` ("en" or "ko") or else in the plan's."""
    from elastolife.assessment.assessed import Assessed
    from elastolife.evidence.packaging import package
    from elastolife.problems import checked_language

    return package(Assessed.behind(assessment), checked_language(language))


def __getattr__(name: str) -> Any:
    if name == "InputError":
        from elastolife.problems import InputError

        return InputError
    raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
