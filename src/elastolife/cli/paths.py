"""The paths that a command is given: what it reads, and where its PDF goes."""

from contextlib import suppress
from pathlib import Path
from typing import TYPE_CHECKING

from elastolife.problems import Place, refusal

if TYPE_CHECKING:
    from elastolife.assessment.inputs import Inputs

_MOST_BYTES = 300_000_001


def read_file(path: Path, most_bytes: int = _MOST_BYTES) -> bytes:
    try:
        if path.is_dir():
            raise refusal("folder_for_file", Place(str(path)))
        with path.open("rb") as file:
            return file.read(most_bytes)
    except FileNotFoundError as error:
        raise refusal("file_not_found", value=str(path)) from error
    except OSError as error:
        raise refusal("cannot_read", value=str(path), reason=error.strerror) from error


def checked_plan(path: Path) -> Path:
    """Names the usual slips, which the reader of plans would take for a locked or a missing file."""
    if read_file(path, 8).startswith((b"%PDF-", b"PK\x03\x04", b"\xd0\xcf\x11\xe0")):
        raise refusal("document_for_plan", Place(str(path)))
    return path


def names_a_pdf(output: Path) -> bool:
    """Or else a folder, which need not exist."""
    if output.suffix.lower() != ".pdf" and output.is_file():
        raise refusal("output_not_pdf", Place(str(output)))
    return output.suffix.lower() == ".pdf" and not output.is_dir()


def pdf_path(output: Path, name: str) -> Path:
    """What -o means in every command. `name` is the file's in a folder."""
    return output if names_a_pdf(output) else output / name


def check_apart(target: Path, archive: Path) -> None:
    if target.resolve() == archive.resolve():
        raise refusal("output_is_archive", Place(str(target)))


def check_unsigned(target: Path) -> None:
    """Before an unsigned PDF is written there. Any other can be made again, but a signature cannot."""
    from elastolife.evidence.signatures import is_signed

    with suppress(OSError):
        if target.is_file() and is_signed(target.read_bytes()):
            raise refusal("output_is_signed", Place(str(target)))


def read_plan(path: Path, archive: Path | None) -> "Inputs":
    """With its data. An archive that does not exist yet holds no report that the plan could name."""
    from elastolife.archive import Archive
    from elastolife.assessment.inputs import load, load_path
    from elastolife.plan.bundle import Folder
    from elastolife.workflows.plans import check_qualified, from_archive

    path = checked_plan(path)
    if archive is None or not archive.is_file():
        return load_path(path)
    inputs = load(
        path.name, Folder(path.parent, from_archive(path.name, Folder(path.parent), Archive(archive)))
    )
    check_qualified(inputs.plan, Archive(archive))
    return inputs
