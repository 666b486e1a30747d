"""Several files as one zip file, both ways."""

import io
import posixpath
import zipfile
import zlib
from collections.abc import Mapping

from elastolife.problems import Place, refusal
from elastolife.web.uploads import MAX_FILES, checked_name


def zipped(files: Mapping[str, bytes]) -> bytes:
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in files.items():
            archive.writestr(name, content)
    return buffer.getvalue()


def unzipped(name: str, content: bytes, most_bytes: int) -> Mapping[str, bytes]:
    try:
        # Names that are not marked as UTF-8 are in the system's encoding: CP949 on Korean Windows.
        with zipfile.ZipFile(io.BytesIO(content), metadata_encoding="cp949") as archive:
            members = [each for each in archive.infolist() if _is_wanted(each)]
            if len(members) > MAX_FILES:
                raise refusal("too_many_files", Place(name), limit=MAX_FILES)
            if sum(each.file_size for each in members) > most_bytes:
                raise refusal("upload_too_large", Place(name), limit=most_bytes / 1e6)
            return {checked_name(each.filename): _read(archive, each) for each in members}
    except (zipfile.BadZipFile, zlib.error, EOFError, RuntimeError, ValueError, OSError) as error:
        raise refusal("bad_zip", Place(name)) from error


def _is_wanted(member: zipfile.ZipInfo) -> bool:
    return not member.is_dir() and not posixpath.basename(member.filename).startswith(".")


def _read(archive: zipfile.ZipFile, member: zipfile.ZipInfo) -> bytes:
    """No more than it declares. Only deflate can be stopped there."""
    if member.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
        raise zipfile.BadZipFile
    with archive.open(member) as file:
        return file.read(member.file_size)
