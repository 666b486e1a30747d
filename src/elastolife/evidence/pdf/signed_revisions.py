"""What a signature covers, and whether all that was appended after it leaves the pages as they were."""

import re
from collections.abc import Sequence
from typing import Any

from elastolife.embedded.pdf import Pdf
from elastolife.evidence.pdf.matching import differences


def covers_a_revision(pdf: Pdf, signature: Any) -> bool:
    """Whether pyHanko's `signature` covers the whole file as it was when it was signed."""
    from pyhanko.sign.validation.status import SignatureCoverageLevel

    return (
        signature.evaluate_signature_coverage() >= SignatureCoverageLevel.ENTIRE_REVISION
        and pdf.revision(_end_of(signature)).is_regular
        and _is_bare(pdf.content, signature.byte_range)
        and _has_sound_envelope(signature)
    )


def changes_after(pdf: Pdf, signature: Any) -> list[int]:
    """The pages that were changed after signing, or 0 for anything else.

    pyHanko's difference analysis lets through signatures, time stamps and validation data. But it also lets
    through a new title, and a signature whose picture covers the verdict. So the two revisions are compared
    as well.
    """
    if _end_of(signature) == len(pdf.content):
        return []
    if pages := differences(pdf.revision(_end_of(signature)), pdf):
        return pages
    signature.compute_integrity_info()
    return [] if signature.summarise_integrity_info()["docmdp_ok"] else [0]


def _end_of(signature: Any) -> int:
    return int(signature.byte_range[2] + signature.byte_range[3])


def _has_sound_envelope(signature: Any) -> bool:
    """These fields of the CMS structure are not signed, and pyHanko does not read them."""
    signed, signer = signature.signed_data.native, signature.signer_info.native
    is_stamp = signature.sig_object_type == "/DocTimeStamp"
    return is_stamp or (
        signer["digest_algorithm"] in signed["digest_algorithms"]
        and signed["encap_content_info"] == {"content_type": "data", "content": None}
        and {signed["version"], signer["version"]} in ({"v1"}, {"v3"})
    )


def _is_bare(content: bytes, byte_range: Sequence[int]) -> bool:
    """Whether the gap that the signature does not cover holds the signature and zeros, and nothing else."""
    from asn1crypto import parser

    gap = content[byte_range[1] : byte_range[2]]
    if not re.fullmatch(rb"<[0-9A-F]+>|<[0-9a-f]+>", gap):
        return False
    held = bytes.fromhex(gap[1:-1].decode())
    return not any(held[parser.peek(held) :])
