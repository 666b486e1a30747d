import io
from datetime import UTC, datetime, timedelta

import pytest
from evidence import samples
from evidence.clocks import time_stamp_service, years_later
from evidence.samples import identity
from pyhanko.pdf_utils.generic import DictionaryObject, pdf_name, pdf_string
from pyhanko.pdf_utils.incremental_writer import IncrementalPdfFileWriter
from pyhanko.pdf_utils.writer import PageObject

from elastolife.embedded.pdf import Pdf
from elastolife.evidence.certificates import read_trust
from elastolife.evidence.fit_to_sign import approved
from elastolife.evidence.signatures import signature_of
from elastolife.evidence.signing import Key
from elastolife.evidence.verifying import verify
from elastolife.problems import InputError


def checked(content, *trust):
    return signature_of(content, Pdf(content), [each.der for each in trust])


def refusal_of(action):
    with pytest.raises(InputError) as caught:
        action()
    assert caught.value.problems[0].message("ko")
    return caught.value.problems[0].code


def test_a_signature_is_valid_only_for_those_who_trust_its_certificate():
    assert samples.signed().startswith(samples.pdf()) and b"/ETSI.CAdES.detached" in samples.signed()
    assert checked(samples.signed(), identity()).state == "valid"
    assert checked(samples.signed(), identity()).signer == "CN=Test signer"
    assert checked(samples.signed()).state == "untrusted"
    assert checked(samples.signed(), identity(copy=1)).state == "untrusted"
    assert checked(samples.pdf(), identity()).state == "none"


def test_either_the_authority_or_the_signer_may_be_trusted():
    engineer = identity("Test engineer", issuer="Test authority")
    content = engineer.key(password=None).sign(samples.pdf())
    assert checked(content, identity("Test authority")).state == checked(content, engineer).state == "valid"


def flipped(position):
    content = bytearray(samples.signed())
    content[position] ^= 1
    return bytes(content)


def appended(change):
    writer, out = IncrementalPdfFileWriter(io.BytesIO(samples.signed())), io.BytesIO()
    change(writer)
    writer.write(out)
    return out.getvalue()


TAMPERING = {
    "a flipped byte": lambda: flipped(2000),
    "a flipped byte in the header": lambda: flipped(7),
    "a flipped byte in the signature's padding": lambda: flipped(samples.signed().rindex(b"00000000>")),
    "a flipped byte in the signature's envelope": lambda: flipped(samples.signed().index(b"020101310") + 5),
    "an appended page": lambda: appended(lambda w: w.insert_page(PageObject([], (0, 0, 595, 842)))),
    "a changed title": lambda: appended(
        lambda w: w.set_info(DictionaryObject({pdf_name("/Title"): pdf_string("Passed")}))
    ),
    "trailing bytes": lambda: samples.signed() + b"more",
    "a trailing line end": lambda: samples.signed() + b"\n",
    "saved again": lambda: samples.rewritten(samples.signed()),
}


@pytest.mark.parametrize("name", TAMPERING)
def test_any_change_breaks_the_signature(name):
    assert checked(TAMPERING[name](), identity()).state == "invalid"


def test_a_broken_signature_fails_a_report_whose_pages_match():
    found = verify(TAMPERING["a flipped byte in the signature's padding"]())
    assert (found.ok, found.pages_match, found.signature) == (False, True, "invalid")


def test_a_trusted_time_stamp_outlives_the_certificate(monkeypatch):
    engineer, authority = identity("Test engineer", issuer="Test authority"), identity("Test authority")
    with time_stamp_service() as (url, clock):
        content = engineer.key(timestamp_url=url).sign(samples.pdf())
    assert abs(checked(content, authority, clock).stamped - datetime.now(UTC)) < timedelta(minutes=5)
    assert (checked(content, authority).state, checked(content, authority).stamped) == ("valid", None)

    years_later(monkeypatch, 10)
    assert checked(content, authority, clock).state == "valid"
    expired = checked(content, authority)
    assert (expired.state, expired.notes[0].code) == ("untrusted", "signature_expired")


def test_a_certificate_that_is_trusted_itself_expires_too(monkeypatch):
    with time_stamp_service() as (url, clock):
        stamped = identity().key(timestamp_url=url).sign(samples.pdf())
    years_later(monkeypatch, 30)
    expired = checked(samples.signed(), identity())
    assert (expired.state, expired.notes[0].code) == ("untrusted", "signature_expired")
    assert checked(stamped, identity(), clock).state == "valid"


def test_a_time_stamp_is_asked_for_through_the_proxy(monkeypatch):
    with time_stamp_service(status=503) as (direct, _), time_stamp_service() as (proxy, clock):
        monkeypatch.setenv("http_proxy", proxy)
        monkeypatch.setenv("no_proxy", "")
        content = identity().key(timestamp_url=direct).sign(samples.pdf())
    assert checked(content, identity(), clock).stamped is not None


def test_what_cannot_sign_is_refused():
    key = identity().key()
    assert refusal_of(Key(key.content, "wrong").check) == "bad_key"
    assert refusal_of(Key(identity().pem, None).check) == "bad_key"
    assert refusal_of(identity(days=(-9, -2)).key().check) == "key_out_of_date"
    assert refusal_of(identity().key(timestamp_url="clock").check) == "bad_timestamp_url"
    assert refusal_of(lambda: key.sign(samples.signed())) == "already_signed"
    assert refusal_of(lambda: read_trust(key.content, "key.p12")) == "bad_certificate"
    with time_stamp_service(status=503) as (url, _):
        assert refusal_of(lambda: identity().key(timestamp_url=url).sign(samples.pdf())) == "timestamp_failed"
    assert samples.PASSWORD not in repr(key)


def test_an_edited_report_is_not_fit_to_sign():
    edited = samples.rewritten(samples.pdf(), lambda writer: writer.add_blank_page())
    assert refusal_of(lambda: approved(edited, "report.pdf")) == "not_fit_to_sign"
