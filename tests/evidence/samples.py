"""A small report, keys that exist only for tests, and ways to forge a PDF."""

import hashlib
import io
import json
from dataclasses import dataclass
from datetime import UTC, datetime, timedelta
from functools import cache

from cryptography import x509
from cryptography.hazmat.primitives import hashes, serialization
from cryptography.hazmat.primitives.asymmetric import rsa
from cryptography.hazmat.primitives.serialization import pkcs12
from plans import worked
from pypdf import PdfWriter

from elastolife.embedded.contents import contents_of, read_pdf
from elastolife.embedded.manifest import Manifest
from elastolife.evidence.packaging import Document, report_of
from elastolife.evidence.signing import Key

PASSWORD = "비밀 phrase"
TIMES = "temperature,time (h)\n80,4100\n90,1790\n100,830\n110,395\n"
PLAN = """\
title: Simulated seal
report: {{laboratory: Test laboratory, approved_by: Test approver, issued: {issued}, {report}}}
material: {{name: {name}, vendor: {vendor}, lot: {lot}}}
test: {{simulated: true, {test}}}
service: {{temperature: 40}}
requirement: {{life: {life}}}
properties:
  elongation:
    criterion: {{decrease: 50 %}}
    threshold_times: {data}
"""
_DEFAULTS = {"issued": "2026-03-31", "report": "", "name": "Seal", "vendor": "Vendor A", "lot": "0412"}
_DEFAULTS |= {"test": "", "life": "5 years", "data": "times.csv"}


def plan_text(**fields):
    return PLAN.format(**_DEFAULTS | fields)


def assessment(files=None, **fields):
    return worked(plan_text(**fields), {"times.csv": TIMES, **(files or {})})


@cache
def document():
    return report_of(assessment(report="number: T-1", test="standard: iso-11346"))


@cache
def pdf():
    return document().pdf()


@cache
def signed():
    return identity().key().sign(pdf())


class Undrawn(Document):
    """Has a stand-in for its pages, for tests of the archive that need many reports."""

    def pdf(self):
        filler = hashlib.shake_128(self.report.number.encode()).digest(80_000)
        return f"%PDF-1.7\n%{self.report.number}\n".encode() + filler


def undrawn(**fields):
    return Undrawn(**vars(report_of(assessment(**fields))))


@dataclass(frozen=True)
class Identity:
    private: rsa.RSAPrivateKey
    certificate: x509.Certificate

    @property
    def der(self):
        return self.certificate.public_bytes(serialization.Encoding.DER)

    @property
    def pem(self):
        return self.certificate.public_bytes(serialization.Encoding.PEM)

    def key(self, password=PASSWORD, timestamp_url=None):
        locking = serialization.BestAvailableEncryption(password.encode()) if password else None
        content = pkcs12.serialize_key_and_certificates(
            b"test", self.private, self.certificate, None, locking or serialization.NoEncryption()
        )
        return Key(content, password, timestamp_url=timestamp_url)


@cache
def identity(name="Test signer", *, issuer=None, days=(-1, 30), stamps=False, copy=0):
    """Valid between `days` from now. Another `copy` has the same name and another key."""
    private = rsa.generate_private_key(65537, 2048)
    subject = x509.Name([x509.NameAttribute(x509.NameOID.COMMON_NAME, name)])
    parent = identity(issuer) if issuer else None
    builder = x509.CertificateBuilder(
        parent.certificate.subject if parent else subject,
        subject,
        private.public_key(),
        x509.random_serial_number(),
        *(datetime.now(UTC).replace(tzinfo=None) + timedelta(days=day) for day in days),
    ).add_extension(x509.BasicConstraints(ca=not issuer, path_length=None), critical=True)
    if stamps:
        builder = builder.add_extension(x509.ExtendedKeyUsage([x509.ExtendedKeyUsageOID.TIME_STAMPING]), True)
    return Identity(private, builder.sign((parent.private if parent else private), hashes.SHA256()))


def rewritten(content, change=lambda writer: None):
    """`content` as pypdf saves it after `change`."""
    writer, out = PdfWriter(clone_from=io.BytesIO(content)), io.BytesIO()
    change(writer)
    writer.write(out)
    return out.getvalue()


def attached(content):
    """The manifest as a dict, and the attachments by name."""
    files = dict(contents_of(read_pdf(content)).files)
    return json.loads(files["manifest.json"]), files


def rehashed(manifest, files):
    """`files` with a manifest that has their hashes, as a careful forger would leave them."""
    manifest["result_sha256"] = hashlib.sha256(files["result.json"]).hexdigest()
    for file in (file for source in manifest["sources"] for file in source["files"]):
        file["sha256"] = hashlib.sha256(files[file["attachment"]]).hexdigest()
    return files | {"manifest.json": json.dumps(manifest).encode()}


def with_attachments(content, files):
    """The same pages with other attachments."""

    def swap(writer):
        del writer.root_object["/Names"]["/EmbeddedFiles"], writer.root_object["/AF"]
        for name, data in files.items():
            writer.add_attachment(name, data)

    return rewritten(content, swap)


def redrawn(shown, files):
    """The pages of the document `shown`, made by our own renderer, over the attachments `files`."""
    return shown.drawn(Manifest.model_validate_json(files["manifest.json"]), files)


def codes(verification, level):
    for language in ("en", "ko"):
        assert all(each["message"] for each in verification.to_dict(language)["notes"])
    return {each.code for each in verification.notes if each.level == level}
