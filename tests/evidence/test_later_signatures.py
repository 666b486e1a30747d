"""What others append to a signed report: countersignatures, time stamps and validation data."""

import io
import re

import pytest
from asn1crypto import x509
from evidence import samples
from evidence.clocks import clock, stamper, years_later
from evidence.forgeries import put
from evidence.samples import codes, identity
from pyhanko.pdf_utils.incremental_writer import IncrementalPdfFileWriter
from pyhanko.pdf_utils.reader import PdfFileReader
from pyhanko.sign import fields, signers
from pyhanko.sign.validation import add_validation_info
from pyhanko.stamp import TextStampStyle
from pyhanko_certvalidator import ValidationContext

from elastolife.embedded.pdf import Pdf
from elastolife.evidence.fit_to_sign import approved
from elastolife.evidence.packaging import Document
from elastolife.evidence.signatures import signature_of
from elastolife.evidence.verifying import verify
from elastolife.problems import InputError

LABORATORY, BUYER = "CN=Test signer", "CN=Test buyer"
IN_THE_MARGIN = (300, 4, 500, 20)


@pytest.fixture(autouse=True)
def undrawn(monkeypatch):
    content = samples.pdf()
    monkeypatch.setattr(Document, "drawn", lambda *_: content)


def buyer():
    return identity("Test buyer")


def checked(content, *trust):
    return signature_of(content, Pdf(content), [each.der for each in trust])


def context(*trust):
    return ValidationContext(trust_roots=[x509.Certificate.load(each.der) for each in trust])


def signed_by_pyhanko(content, who, box=None, text="Pass", **settings):
    signer = signers.SimpleSigner.load_pkcs12_data(who.key(password=None).content, ())
    metadata = signers.PdfSignatureMetadata(
        f"Other{len(content)}", subfilter=fields.SigSeedSubFilter.PADES, **settings
    )
    field = fields.SigFieldSpec(metadata.field_name, box=box)
    style, stamps = TextStampStyle(stamp_text=text), stamper() if settings.get("use_pades_lta") else None
    signing = signers.PdfSigner(metadata, signer, timestamper=stamps, stamp_style=style, new_field_spec=field)
    return signing.sign_pdf(IncrementalPdfFileWriter(io.BytesIO(content))).getvalue()


def time_stamped(content):
    writer = IncrementalPdfFileWriter(io.BytesIO(content))
    return signers.PdfTimeStamper(stamper()).timestamp_pdf(writer, "sha256").getvalue()


def with_validation_data(content):
    (signature,) = PdfFileReader(io.BytesIO(content)).embedded_signatures
    return add_validation_info(signature, context(identity())).getvalue()


def long_term(content):
    settings = {"embed_validation_info": True, "use_pades_lta": True, "signer_key_usage": set()}
    return signed_by_pyhanko(content, buyer(), validation_context=context(buyer(), clock()), **settings)


def verdict_box():
    facts = samples.attached(samples.pdf())[0]["seals"]["facts"]
    return tuple(next(each["box"] for each in facts if each["path"] == "verdict"))


ADDITIONS = {
    "a document time stamp": time_stamped,
    "validation data": with_validation_data,
    "a B-LTA countersignature": long_term,
    "our own countersignature": lambda content: buyer().key().sign(content),
    "a picture in the margin": lambda content: signed_by_pyhanko(content, buyer(), IN_THE_MARGIN),
}


@pytest.mark.parametrize("name", ADDITIONS)
def test_an_honest_addition_leaves_the_report_verified(name):
    found = verify(ADDITIONS[name](samples.signed()), [identity().der])
    assert (found.status, found.signature, found.signer) == ("verified", "valid", LABORATORY)
    assert found.pages_match and ("visible_signature" in codes(found, "unchecked")) == ("picture" in name)


def test_a_laboratory_may_sign_at_b_lta_itself():
    found = checked(long_term(samples.pdf()), buyer(), clock())
    assert (found.state, [each.is_stamp for each in found.signers]) == ("valid", [False, True])


def test_every_signer_is_listed_and_either_may_be_the_trusted_one():
    _, cautions = approved(samples.signed(), "report.pdf")
    assert [each.values for each in cautions] == [{"signer": LABORATORY}]
    content = buyer().key().sign(samples.signed())
    listed = verify(content, [identity().der]).to_dict()["signers"]
    assert [(each["signer"], each["state"]) for each in listed] == [
        (LABORATORY, "valid"),
        (BUYER, "untrusted"),
    ]
    assert (checked(content, buyer()).state, checked(content, buyer()).signer) == ("valid", BUYER)
    assert (checked(content).state, checked(content).signer) == ("untrusted", LABORATORY)


def test_a_later_time_stamp_outlives_the_certificate_and_is_no_signature(monkeypatch):
    content = time_stamped(samples.signed())
    assert checked(time_stamped(samples.pdf()), clock()).state == "none"
    years_later(monkeypatch, 10)
    assert checked(content, identity(), clock()).state == "valid"
    assert checked(content, identity()).state == "untrusted"


def test_a_broken_countersignature_counts_only_where_nobody_is_trusted():
    content = bytearray(buyer().key().sign(samples.signed()))
    content[content.rindex(b"00000000>")] ^= 1
    found = checked(bytes(content), identity())
    assert (found.state, [each.state for each in found.signers]) == ("valid", ["valid", "invalid"])
    assert checked(bytes(content), buyer()).state == "invalid"


@pytest.mark.parametrize("original", [samples.pdf, samples.signed])
def test_a_signature_that_covers_the_verdict_is_a_change(original):
    content = signed_by_pyhanko(original(), buyer(), verdict_box())
    found = verify(content, [identity().der])
    assert found.status == "altered" and codes(found, "failed") >= {"added_to_pages"}
    with pytest.raises(InputError, match="does not verify"):
        approved(content, "report.pdf")


def test_so_it_is_when_that_signer_is_trusted_too():
    content = signed_by_pyhanko(samples.signed(), buyer(), verdict_box())
    found = verify(content, [identity().der, buyer().der])
    assert (found.status, found.signature) == ("altered", "invalid")
    assert "changed_after_signing" in codes(found, "failed")


def test_one_signature_may_not_cover_another():
    first = signed_by_pyhanko(samples.pdf(), identity(), IN_THE_MARGIN)
    assert checked(first, identity()).state == "valid"
    assert checked(signed_by_pyhanko(first, buyer(), IN_THE_MARGIN), identity()).state == "invalid"


def test_a_signature_that_forbids_others_is_respected():
    settings = {"certify": True, "docmdp_permissions": fields.MDPPerm.NO_CHANGES}
    content = signed_by_pyhanko(samples.pdf(), identity(), **settings)
    assert verify(content, [identity().der]).status == "verified"
    with pytest.raises(InputError, match="forbids"):
        buyer().key().sign(content)


def test_what_poppler_appends_is_read():
    """`pdfsig -add-signature` 22.12 starts some new objects at generation 1."""
    content = samples.signed()
    pdf, last = Pdf(content), int(re.findall(rb"startxref\s+(\d+)", content)[-1])
    number, start = pdf.trailer["/Size"], len(content)
    spare = (
        b"%d 1 obj\r\n<</Length 0 /Subtype /Form /BBox [0 0 0 0 ] >> stream\r\n\r\nendstream\r\nendobj\r\n"
        % number
    )
    links = "".join(f"{key} {pdf.trailer.raw_get(key).idnum} 0 R" for key in ("/Root", "/Info"))
    rows = b"\1%b\1\1%b\0" % (start.to_bytes(4), (start + len(spare)).to_bytes(4))
    head = (
        f"{number + 1} 0 obj\r\n<</Type/XRef/Size {number + 2}{links}/Prev {last}/Index[{number} 2]/W[1 4 1]"
    )
    table = b"%b/Length 12>> stream\r\n%b\r\nendstream\r\nendobj\r\n" % (head.encode(), rows)
    appended = content + spare + table + b"startxref\r\n%d\r\n%%%%EOF\r\n" % (start + len(spare))
    assert checked(appended, identity()).state == "valid"


def test_so_is_the_invisible_field_that_poppler_writes():
    field = b"[<</Subtype/Widget/FT/Sig/Rect[0 0 0 0]/DA(/f 0 Tf)/M(D:2026)/F 148/Border[0 0 0]/AS/N>>]"
    content = samples.rewritten(samples.pdf(), lambda writer: put(writer.pages[0], "/Annots", field))
    assert verify(content).status == "verified"
