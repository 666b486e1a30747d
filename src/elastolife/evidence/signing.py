"""PAdES signatures, with an optional RFC 3161 time stamp."""

import io
from dataclasses import dataclass, field
from datetime import UTC, datetime
from http.client import HTTPException
from itertools import count
from typing import Any

from elastolife.evidence.certificates import is_current, subject_of
from elastolife.evidence.signatures import embedded_signatures, is_signed
from elastolife.problems import Place, refusal

_TIME_STAMP_WAIT_S = 15
_MOST_STAMP_BYTES = 1_000_000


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
        """`pdf` with an invisible signature appended. Its own bytes and signatures stay as they are."""
        from pyhanko.pdf_utils.incremental_writer import IncrementalPdfFileWriter
        from pyhanko.sign import fields, general, signers

        url, signer = self.timestamp_url, self._signer()
        earlier = embedded_signatures(pdf) if is_signed(pdf) else []
        if any(each.signer_cert.sha256 == signer.signing_cert.sha256 for each in earlier):
            raise refusal("already_signed")
        writer = IncrementalPdfFileWriter(io.BytesIO(pdf), strict=False)
        taken = {name for name, *_ in fields.enumerate_sig_fields(writer)}
        names = (f"Signature{number if number > 1 else ''}" for number in count(1))
        name = next(each for each in names if each not in taken)
        try:
            signed = signers.sign_pdf(
                writer,
                signers.PdfSignatureMetadata(name, subfilter=fields.SigSeedSubFilter.PADES),
                signer,
                timestamper=_time_stamper(url) if url else None,
            )
        except general.SigningError as error:
            raise refusal("cannot_sign", detail=str(error)) from error
        except (OSError, ValueError, TypeError, HTTPException) as error:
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
        if not is_current(certificate, datetime.now(UTC)):
            raise refusal("key_out_of_date", Place(self.name), first=first.date(), last=last.date())
        return signer


def _time_stamper(url: str) -> Any:
    """pyHanko's own client ignores http_proxy, https_proxy and no_proxy, and most offices need them."""
    from base64 import b64encode
    from urllib.parse import unquote, urlsplit
    from urllib.request import Request, build_opener

    from asn1crypto import tsp
    from pyhanko.sign.timestamps import TimeStamper

    parts, headers = urlsplit(url), {"Content-Type": "application/timestamp-query"}
    account, _, host = parts.netloc.rpartition("@")
    if account:
        headers["Authorization"] = f"Basic {b64encode(unquote(account).encode()).decode()}"

    class ThroughProxy(TimeStamper):
        async def async_request_tsa_response(self, req: Any) -> Any:
            request = Request(parts._replace(netloc=host).geturl(), req.dump())
            for name, value in headers.items():
                request.add_unredirected_header(name, value)
            with build_opener().open(request, timeout=_TIME_STAMP_WAIT_S) as response:
                return tsp.TimeStampResp.load(response.read(_MOST_STAMP_BYTES))

    return ThroughProxy()  # type: ignore[no-untyped-call]
