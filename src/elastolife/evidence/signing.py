"""PAdES signatures, with an optional RFC 3161 time stamp."""

import io
from dataclasses import dataclass, field
from datetime import UTC, datetime
from typing import Any

from elastolife.evidence.signatures import is_signed, subject_of
from elastolife.problems import Place, refusal

_TIME_STAMP_WAIT_S = 15


@dataclass(frozen=True)
class Key:
    """A private key and its certificates, as a PKCS #12 file."""

    content: bytes = field(repr=False)
    password: str | None = field(repr=False)
    name: str = "key.p12"
    timestamp_url: str | None = None

    def check(self) -> str:
        """The certificate's subject. Refuses a key that could not sign, before any work is done."""
        if self.timestamp_url is not None and not self.timestamp_url.startswith(("http://", "https://")):
            raise refusal("bad_timestamp_url", value=self.timestamp_url)
        return subject_of(self._signer().signing_cert)

    def sign(self, pdf: bytes) -> bytes:
        """`pdf` with an invisible signature appended. Its own bytes stay as they are."""
        from pyhanko.pdf_utils.incremental_writer import IncrementalPdfFileWriter
        from pyhanko.sign import fields, signers, timestamps

        if is_signed(pdf):
            raise refusal("already_signed")
        url, signer = self.timestamp_url, self._signer()
        try:
            signed = signers.sign_pdf(
                IncrementalPdfFileWriter(io.BytesIO(pdf)),
                signers.PdfSignatureMetadata("Signature", subfilter=fields.SigSeedSubFilter.PADES),
                signer,
                timestamper=timestamps.HTTPTimeStamper(url, timeout=_TIME_STAMP_WAIT_S) if url else None,
            )
        except (OSError, ValueError) as error:
            if url is None:
                raise
            raise refusal("timestamp_failed", value=url, detail=str(error) or repr(error)) from error
        return bytes(signed.getvalue())

    def _signer(self) -> Any:
        from pyhanko.sign.signers import SimpleSigner

        try:
            password = self.password.encode() if self.password else None
            signer = SimpleSigner.load_pkcs12_data(self.content, (), password)
            certificate = signer.signing_cert
            first, last = certificate.not_valid_before, certificate.not_valid_after
        except (OSError, ValueError, TypeError, AttributeError) as error:
            raise refusal("bad_key", Place(self.name)) from error
        if not first <= datetime.now(UTC) <= last:
            raise refusal("key_out_of_date", Place(self.name), first=first.date(), last=last.date())
        return signer
