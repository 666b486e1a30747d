"""An error as an exit status and lines for standard error."""

from elastolife.problems import InputError, printable
from elastolife.wording import Wording

BAD_INPUT, ANYTHING_ELSE = 2, 3


def explain(error: Exception) -> tuple[int, list[str]]:
    if isinstance(error, InputError):
        return BAD_INPUT, [problem.describe(error.language) for problem in error.problems]
    return ANYTHING_ELSE, [
        Wording("en")("cli.unexpected", detail=printable(f"{type(error).__name__}: {error}"))
    ]
