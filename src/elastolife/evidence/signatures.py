"""Checks a PDF's signatures against the certificates that the user trusts. It never uses the network.

Each signature is judged on the revision of the file that it signed. One that is trusted and intact is enough.
"""

import logging
import re
import warnings
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import UTC, datetime
from typing import TYPE_CHECKING, Any

from elastolife.evidence.certificates import Certificate, is_current, subject_of
from elastolife.evidence.verification import Note, Signature, Signer, failure, note, some

if TYPE_CHECKING:
    from elastolife.embedded.pdf import Pdf

_MOST_SIGNATURES = 30

# pyHanko logs a traceback for each certificate that it does not trust, which here is an ordinary outcome.
for _name in ("pyhanko", "pyhanko_certvalidator", "pypdf", "fontTools"):
    logging.getLogger(_name).addHandler(logging.NullHandler())
warnings.filterwarnings("ignore", "DSA is deprecated", module="pyhanko")


@dataclass(frozen=True)
class _Judged:
    signer: Signer
    notes: tuple[Note, ...] = ()
    changes: tuple[int, ...] = ()
    """The pages that were changed after an intact signature, or 0 for anything else."""


def signature_of(content: bytes, pdf: "Pdf | None", trust: Sequence[Certificate]) -> Signature:
    if not is_signed(content):
        return Signature("none", (note("unsigned", "unchecked"),))
    # Only a regular file is known to be safe for pyHanko, which unpacks streams without a limit.
    if pdf is not None and pdf.is_regular:
        try:
            return _together(pdf, _each_judged(pdf, trust))
        except Exception:  # A damaged signature fails anywhere in three libraries.
            pass
    return Signature("invalid", (failure("signature_invalid", "altered"),))


def is_signed(content: bytes) -> bool:
    """Any trace counts, so that damage to a signature does not pass for the lack of one."""
    return re.search(rb"/ByteRange\s*\[|/SubFilter\s*/(ETSI|adbe)", content) is not None


def embedded_signatures(content: bytes) -> list[Any]:
    """pyHanko's objects, oldest first."""
    from elastolife.evidence.pdf.signature_reader import SignatureReader

    return list(SignatureReader(content).embedded_signatures)


def _together(pdf: "Pdf", judged: Sequence[_Judged]) -> Signature:
    from elastolife.evidence.pdf.overlays import pages_with_visible_signature

    signers = tuple(each.signer for each in judged)
    people = [each for each in signers if not each.is_stamp]
    trusted = [each for each in people if each.state == "valid"]
    if changes := sorted({page for each in judged for page in each.changes}):
        pages = [page for page in changes if page]
        code, values = (
            ("changed_after_signing", {"pages": some(pages)}) if pages else ("signature_invalid", {})
        )
        return Signature("invalid", (failure(code, "altered", **values),), signers=signers)
    if not trusted and any(each.state == "invalid" for each in signers):
        return Signature("invalid", (failure("signature_invalid", "altered"),), signers=signers)
    notes = [each for one in judged for each in one.notes]
    if visible := list(pages_with_visible_signature(pdf)):
        notes.append(note("visible_signature", "unchecked", pages=some(visible)))
    if not people:
        return Signature("none", (note("unsigned", "unchecked"), *notes), None, signers[0].stamped, signers)
    first = (trusted or people)[0]
    notes += [note("revocation", "unchecked")] * bool(trusted)
    return Signature(first.state, tuple(notes), first.subject, first.stamped, signers)


def _each_judged(pdf: "Pdf", trust: Sequence[Certificate]) -> list[_Judged]:
    """From the newest back, as a trusted time stamp dates all that stands before it."""
    signatures = embedded_signatures(pdf.content)
    if not 0 < len(signatures) <= _MOST_SIGNATURES:
        raise ValueError("no signature, or more than any report has")
    judged: list[_Judged] = []
    for signature in reversed(signatures):
        stamps = [each.signer.stamped for each in judged if each.signer.stamped]
        try:
            judged.append(_judged(pdf, signature, trust, min(stamps, default=None)))
        except Exception:
            judged.append(_broken("", signature.sig_object_type == "/DocTimeStamp"))
    return judged[::-1]


def _judged(pdf: "Pdf", signature: Any, trust: Sequence[Certificate], stamped: datetime | None) -> _Judged:
    from elastolife.evidence.pdf.signed_revisions import changes_after, covers_a_revision

    is_stamp, status = (
        signature.sig_object_type == "/DocTimeStamp",
        _status(signature, trust, datetime.now(UTC)),
    )
    subject, stamp = subject_of(status.signing_cert), status if is_stamp else status.timestamp_validity
    is_intact = all(each.intact and each.valid for each in (status, stamp) if each)
    if not (is_intact and covers_a_revision(pdf, signature)):
        return _broken(subject, is_stamp)
    if changes := changes_after(pdf, signature):
        return _Judged(Signer(subject, "invalid", None, is_stamp), changes=tuple(changes))

    notes, is_stamp_trusted = list[Note](), False
    if stamp:
        then = _status(signature, trust, stamp.timestamp)
        is_stamp_trusted = (then if is_stamp else then.timestamp_validity).trusted
        time = f"{stamp.timestamp:%Y-%m-%d %H:%M %Z}"
        if is_stamp_trusted:
            stamped = min(filter(None, (stamped, stamp.timestamp.astimezone(UTC))))
            notes.append(note("stamp_valid", "checked", time=time))
        else:
            notes.append(note("stamp_untrusted", "unchecked", time=time))
    if is_stamp:
        return _Judged(
            Signer(subject, "valid" if is_stamp_trusted else "untrusted", stamped, True), (*notes,)
        )
    is_trusted = status.trusted or (stamped is not None and _status(signature, trust, stamped).trusted)
    who = _who_signed(status.signing_cert, is_trusted, stamped or datetime.now(UTC))
    return _Judged(Signer(subject, "valid" if is_trusted else "untrusted", stamped), (who, *notes))


def _broken(subject: str, is_stamp: bool) -> _Judged:
    told = note("other_signature_broken", "unchecked", signer=subject or "?")
    return _Judged(Signer(subject, "invalid", None, is_stamp), (told,))


def _who_signed(certificate: Any, is_trusted: bool, moment: datetime) -> Note:
    signer, last = subject_of(certificate), certificate.not_valid_after
    if is_trusted:
        return note("signature_valid", "checked", signer=signer)
    if last < moment:
        return note("signature_expired", "unchecked", signer=signer, day=last.date())
    return note("signature_untrusted", "unchecked", signer=signer, fingerprint=certificate.sha256.hex())


def _status(signature: Any, trust: Sequence[Certificate], moment: datetime) -> Any:
    from asn1crypto import x509
    from pyhanko.sign.validation import validate_pdf_signature, validate_pdf_timestamp
    from pyhanko.sign.validation.settings import KeyUsageConstraints
    from pyhanko_certvalidator import ValidationContext

    # pyHanko takes a trusted certificate as good for ever.
    roots = [each for each in map(x509.Certificate.load, trust) if is_current(each, moment)]
    context = ValidationContext(trust_roots=roots, allow_fetching=False, moment=moment)
    if signature.sig_object_type == "/DocTimeStamp":
        return validate_pdf_timestamp(signature, context, skip_diff=True)
    # Company certificates seldom carry the non-repudiation bit that pyHanko asks for.
    any_usage = KeyUsageConstraints(key_usage=set())
    return validate_pdf_signature(signature, context, key_usage_settings=any_usage, skip_diff=True)
