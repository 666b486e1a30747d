"""Files are written whole or not at all."""

import os
import secrets
from pathlib import Path

from elastolife.problems import Place, refusal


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
            partial.replace(path)
        finally:
            partial.unlink(missing_ok=True)
    except OSError as error:
        raise refusal("cannot_write", Place(str(path)), reason=error.strerror) from error
