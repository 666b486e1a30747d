"""The certificates that a user trusts, and their names."""

from datetime import datetime
from typing import Any

from elastolife.problems import Place, refusal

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


def is_current(certificate: Any, moment: datetime) -> bool:
    return bool(certificate.not_valid_before <= moment <= certificate.not_valid_after)
