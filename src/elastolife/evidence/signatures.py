"""Checks a PDF's signature against the certificates that the user trusts. It never uses the network."""

import io
import logging
import re
import warnings
from collections.abc import Sequence
from datetime import UTC, datetime
from typing import TYPE_CHECKING, Any

from elastolife.evidence.verification import Note, Signature, failure, note
from elastolife.problems import Place, refusal

if TYPE_CHECKING:
    from elastolife.evidence.pdf.reading import Pdf

Certificate = bytes
"""In DER."""

_SHORT = {
    "common_name": "CN",
    "organization_name": "O",
    "organizational_unit_name": "OU",
    "locality_name": "L",
    "state_or_province_name": "ST",
    "country_name": "C",
    "email_address": "E",
}

# pyHanko logs a traceback for each certificate that it does not trust, which here is an ordinary outcome.
for _name in ("pyhanko", "pyhanko_certvalidator", "pypdf", "fontTools"):
    logging.getLogger(_name).addHandler(logging.NullHandler())
warnings.filterwarnings("ignore", "DSA is deprecated", module="pyhanko")


def read_trust(content: bytes, name: str) -> list[Certificate]:
    """The certificates in a PEM or DER file."""
    from cryptography import x509
    from cryptography.hazmat.primitives.serialization import Encoding

    try:
        is_text = b"-----BEGIN" in content
        found = (
            x509.load_pem_x509_certificates(content) if is_text else [x509.load_der_x509_certificate(content)]
        )
    except (ValueError, x509.InvalidVersion) as error:
        raise refusal("bad_certificate", Place(name)) from error
    return [certificate.public_bytes(Encoding.DER) for certificate in found]


def subject_of(certificate: Any) -> str:
    """Such as CN=Test reports, O=Laboratory, which reads the same in every language."""
    parts = [part.native for group in reversed(certificate.subject.chosen) for part in group]
    return ", ".join(f"{_SHORT.get(part['type'], part['type'])}={part['value']}" for part in parts)[:300]


def signature_of(content: bytes, pdf: "Pdf | None", trust: Sequence[Certificate]) -> Signature:
    if not is_signed(content):
        return Signature("none", (note("unsigned", "unchecked"),))
    # Only a regular file is known to be safe for pyHanko, which unpacks streams without a limit.
    if pdf is not None and pdf.is_regular:
        try:
            if signature := _checked(content, trust):
                return signature
        except Exception:  # A damaged signature fails anywhere in three libraries.
            pass
    return Signature("invalid", (failure("signature_invalid", "altered"),))


def is_signed(content: bytes) -> bool:
    """Any trace counts, so that damage to a signature does not pass for the lack of one."""
    return re.search(rb"/ByteRange\s*\[|/SubFilter\s*/(ETSI|adbe)", content) is not None


def _checked(content: bytes, trust: Sequence[Certificate]) -> Signature | None:
    """The last signature decides: it alone can cover the whole file. None if any is broken."""
    from pyhanko.pdf_utils.reader import PdfFileReader
    from pyhanko.sign.validation.status import SignatureCoverageLevel

    signatures = PdfFileReader(io.BytesIO(content)).embedded_signatures
    statuses = [_status(each, trust, datetime.now(UTC)) for each in signatures]
    last, status = signatures[-1], statuses[-1]
    stamps = [each.timestamp_validity for each in statuses if each.timestamp_validity]
    if not all(each.intact and each.valid for each in (*statuses, *stamps)):
        return None
    if status.coverage != SignatureCoverageLevel.ENTIRE_FILE or not _is_bare(content, last.byte_range):
        return None
    if not _has_sound_envelope(last):
        return None

    stamped, notes = None, list[Note]()
    if stamp := status.timestamp_validity:
        then = _status(last, trust, stamp.timestamp)
        if then.timestamp_validity.trusted:
            status, stamped = then, stamp.timestamp.astimezone(UTC)
        code, moment = "stamp_valid" if stamped else "stamp_untrusted", f"{stamp.timestamp:%Y-%m-%d %H:%M %Z}"
        notes.append(note(code, "checked" if stamped else "unchecked", time=moment))
    certificate = status.signing_cert
    signer = subject_of(certificate)
    if status.trusted:
        notes = [note("signature_valid", "checked", signer=signer), *notes, note("revocation", "unchecked")]
        return Signature("valid", tuple(notes), signer, stamped)
    if certificate.not_valid_after < (stamped or datetime.now(UTC)):
        first = note("signature_expired", "unchecked", signer=signer, day=certificate.not_valid_after.date())
    else:
        first = note("signature_untrusted", "unchecked", signer=signer, fingerprint=certificate.sha256.hex())
    return Signature("untrusted", (first, *notes), signer, stamped)


def _status(signature: Any, trust: Sequence[Certificate], moment: datetime) -> Any:
    from asn1crypto import x509
    from pyhanko.sign.validation import validate_pdf_signature
    from pyhanko.sign.validation.settings import KeyUsageConstraints
    from pyhanko_certvalidator import ValidationContext

    roots = [x509.Certificate.load(each) for each in trust]
    context = ValidationContext(trust_roots=roots, allow_fetching=False, moment=moment)
    # Company certificates seldom carry the non-repudiation bit that pyHanko asks for.
    any_usage = KeyUsageConstraints(key_usage=set())
    return validate_pdf_signature(signature, context, key_usage_settings=any_usage, skip_diff=True)


def _has_sound_envelope(signature: Any) -> bool:
    """These fields of the CMS structure are not signed, and pyHanko does not read them."""
    signed, signer = signature.signed_data.native, signature.signer_info.native
    return (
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
