"""Files with names from strangers, written into a new folder and nowhere else."""

import re
import shutil
import unicodedata
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from elastolife.problems import Place, refusal

_RESERVED_ON_WINDOWS = re.compile(r"(con|prn|aux|nul|com\d|lpt\d)\s*(\.|$)", re.IGNORECASE)
_LONGEST_BYTES = 200


def safe_name(name: str) -> str:
    """One file name that every system takes for just that."""
    name = "".join(
        "_" if char in '<>:"/\\|?*' or unicodedata.category(char).startswith("C") else char for char in name
    )
    name = name.encode()[-_LONGEST_BYTES:].decode(errors="ignore").rstrip(". ") or "_"
    return f"_{name}" if _RESERVED_ON_WINDOWS.match(name) else name


def check_empty(folder: Path) -> None:
    if folder.exists() and (not folder.is_dir() or any(folder.iterdir())):
        raise refusal("folder_not_empty", Place(str(folder)))


@contextmanager
def filling(folder: Path) -> Iterator[None]:
    """`folder` must be new or empty, so it holds no link that leads out. A failure empties it again."""
    try:
        is_new = not folder.exists()
        check_empty(folder)
        folder.mkdir(parents=True, exist_ok=True)
        try:
            yield
        except BaseException:
            for path in [folder] if is_new else list(folder.iterdir()):
                shutil.rmtree(path) if path.is_dir() else path.unlink()
            raise
    except OSError as error:
        raise refusal("cannot_write", Place(str(folder)), reason=error.strerror) from error
