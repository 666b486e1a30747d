"""The manifest and the files inside a stranger's PDF."""

import json
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any, Literal

from elastolife.embedded.manifest import FORMAT, MANIFEST, RESULT, Manifest, Source, sha256
from elastolife.embedded.pdf import MAX_PDF_BYTES, Pdf, TooLarge, attachments, unpacked

_MOST_MANIFEST_BYTES = 5_000_000


class Unreadable(Exception):
    """Its sentence is the message `verify.note.<code>`."""

    def __init__(
        self, code: str, status: Literal["altered", "unchecked"] = "unchecked", **values: Any
    ) -> None:
        self.code, self.status, self.values = code, status, values


@dataclass(frozen=True)
class Contents:
    manifest: Manifest
    files: Mapping[str, bytes]
    """By the name of the attachment."""

    def bundle(self, source: Source) -> dict[str, bytes]:
        """One plan's files, by the names that it knows them by."""
        return {
            file.name: self.files[file.attachment] for file in source.files if file.attachment in self.files
        }

    def altered(self) -> list[str]:
        """The attachments that are missing, changed, or not listed exactly once."""
        listed = [(RESULT, self.manifest.result_sha256)]
        listed += [(file.attachment, file.sha256) for source in self.manifest.plans for file in source.files]
        found = {name: sha256(content) for name, content in self.files.items() if name != MANIFEST}
        return [name for name, digest in listed if found.pop(name, None) != digest] + list(found)


def read_pdf(content: bytes) -> Pdf:
    try:
        return Pdf(content)
    except TooLarge:
        raise Unreadable("too_large", limit=MAX_PDF_BYTES // 1_000_000) from None


def _was_ours(pdf: Pdf) -> bool:
    """Whether the file still names us as its maker, even if its end is cut off."""
    try:
        return any(b"elastolife" in unpacked(each, 100_000) for each in pdf.streams("/Metadata"))
    except Exception:
        return False


def contents_of(pdf: Pdf) -> Contents:
    try:
        files = attachments(pdf)
        text = files[MANIFEST]
    except TooLarge:
        raise Unreadable("too_large", limit=MAX_PDF_BYTES // 1_000_000) from None
    except Exception as error:  # The objects may have any shape.
        raise Unreadable("no_manifest", "altered" if _was_ours(pdf) else "unchecked") from error
    try:
        stated = json.loads(text[:_MOST_MANIFEST_BYTES])
        if type(stated["format"]) is int and stated["format"] > FORMAT:
            raise Unreadable("later_format", found=str(stated["format"])[:10], known=FORMAT)
        manifest = Manifest.model_validate(stated)
    except (ValueError, TypeError, KeyError, RecursionError) as error:
        raise Unreadable("bad_manifest", "altered") from error
    repeats_a_name = any(len({file.name for file in each.files}) < len(each.files) for each in manifest.plans)
    if repeats_a_name or (manifest.kind == "report") != (len(manifest.plans) == 1):
        raise Unreadable("bad_manifest", "altered")
    return Contents(manifest, files)
