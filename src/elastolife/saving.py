"""Files are written whole or not at all."""

import os
import secrets
import time
from pathlib import Path

from elastolife.problems import Place, refusal

_WAITS_S = (0.05, 0.2, 0.5)


def save(path: Path, content: bytes) -> None:
    """Write beside `path`, then rename over it."""
    partial = path.with_name(f".{secrets.token_hex(6)}.partial")
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        try:
            with partial.open("xb") as file:
                file.write(content)
                file.flush()
                os.fsync(file.fileno())
            _replace(partial, path)
        finally:
            partial.unlink(missing_ok=True)
    except OSError as error:
        raise refusal("cannot_write", Place(str(path)), reason=error.strerror) from error


def _replace(partial: Path, path: Path) -> None:
    """Windows refuses while either file is open: for a moment in a virus scanner, or for long in a viewer."""
    for wait_s in (*_WAITS_S, None):
        try:
            partial.replace(path)
            return
        except PermissionError as error:
            if wait_s is None:
                raise refusal("file_in_use", Place(str(path))) from error
            time.sleep(wait_s)
