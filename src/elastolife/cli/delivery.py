"""From a document to a file on disk: signed and issued on the way, where that was asked for."""

import getpass
import os
import sys
from dataclasses import dataclass, replace
from pathlib import Path
from typing import TYPE_CHECKING

from elastolife.cli.options import PASSWORD_VARIABLE
from elastolife.cli.paths import check_apart, check_unsigned, read_file
from elastolife.problems import InputError, Problem, refusal
from elastolife.saving import save
from elastolife.wording import Wording

if TYPE_CHECKING:
    from elastolife.archive import Record
    from elastolife.evidence.packaging import Document
    from elastolife.evidence.signing import Key


@dataclass(frozen=True)
class Delivery:
    key: "Key | None" = None
    archive: Path | None = None
    may_create: bool = True
    """False once a batch has seen the archive."""

    @classmethod
    def asked(
        cls, sign: Path | None, timestamp_url: str | None, archive: Path | None, language: str | None = None
    ) -> "Delivery":
        if timestamp_url is not None and sign is None:
            raise refusal("timestamp_needs_key")
        return cls(opened_key(sign, timestamp_url, language) if sign else None, archive)

    def deliver(self, document: "Document", target: Path) -> "Record | None":
        """The archive has the report before the file exists, so no file carries a number never issued."""
        from elastolife.archive import Archive
        from elastolife.workflows.issue import Issuing

        if self.key is None:
            check_unsigned(target)
        if self.archive is None:
            pdf = document.pdf()
            save(target, self.key.sign(pdf) if self.key else pdf)
            return None
        check_apart(target, self.archive)
        archive = Archive(self.archive, create=self.may_create)
        record = Issuing(archive, user_name(), self.key).issue(document)
        try:
            save(target, archive.get(record.ref))
        except InputError as error:
            issued = Problem("issued_not_saved", values={"number": record.number, "ref": record.ref})
            raise InputError([*error.problems, issued]) from error
        return record


def trusted(paths: list[Path] | None) -> list[bytes]:
    from elastolife.evidence.certificates import read_trust

    return [each for path in paths or () for each in read_trust(read_file(path), str(path))]


def opened_key(path: Path, timestamp_url: str | None, language: str | None) -> "Key":
    """Asks for the passphrase only where the key has one and someone is there to type it."""
    from elastolife.evidence.signing import Key

    key = Key(read_file(path), os.environ.get(PASSWORD_VARIABLE), str(path), timestamp_url)
    try:
        key.check()
    except InputError as error:
        if key.password is not None or error.problems[0].code != "bad_key" or not sys.stdin.isatty():
            raise
        prompt = Wording(language or "en")("sign.prompt", name=path.name)
        key = replace(key, password=getpass.getpass(f"{prompt} "))
        key.check()
    return key


def user_name() -> str:
    try:
        return getpass.getuser()
    except (OSError, KeyError, ImportError):  # A container's user, or a Windows service's, may have no name.
        return f"uid {os.getuid()}" if hasattr(os, "getuid") else "unknown"
