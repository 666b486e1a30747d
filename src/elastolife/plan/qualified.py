"""The key `qualified`: the report that a delivered lot is held against, by its file or by its number."""

import re

from elastolife.plan.bundle import Collector, joined
from elastolife.plan.document import Node
from elastolife.problems import InputError, refusal


def is_number(written: str) -> bool:
    return not written.lower().endswith(".pdf")


def _file_name(written: str) -> str:
    """A report number stands for a file of that name, so that the plan also reads out of its own PDF."""
    return re.sub(r"[^\w.-]+", "_", written) + ".pdf" if is_number(written) else written


def qualified_name(written: str, document: Node) -> str:
    """In the bundle."""
    return joined(_file_name(written), document.place("qualified").file)


def take_qualified(written: str, document: Node, files: Collector) -> None:
    place = document.place("qualified")
    try:
        files.take(_file_name(written), place)
    except InputError as error:
        if error.problems[0].code != "no_such_file" or not is_number(written):
            raise
        raise refusal(
            "qualified_not_found", place, value=written, file=qualified_name(written, document)
        ) from None
