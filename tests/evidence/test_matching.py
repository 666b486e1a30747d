import io
import re
import zlib

import pytest
from evidence import samples
from evidence.forgeries import ELSEWHERE, ON_PAGE_1, change_font
from pypdf import PdfReader

from elastolife.embedded import pdf as reading
from elastolife.embedded.pdf import Pdf, TooLarge
from elastolife.evidence.pdf.matching import differences


def differing(content):
    return differences(Pdf(samples.pdf()), Pdf(content))


def test_a_signature_is_all_that_may_be_added():
    assert samples.signed() != samples.pdf()
    assert differing(samples.signed()) == []


def test_other_packing_of_the_same_pages_and_glyphs_matches():
    """Also the control for the forgeries below, which are saved the same way."""
    assert differing(samples.rewritten(samples.pdf())) == []
    repacked = samples.rewritten(
        samples.pdf(), lambda w: change_font(w, lambda face: setattr(face["head"], "fontRevision", 9))
    )
    assert differing(repacked) == []


@pytest.mark.parametrize("name", ON_PAGE_1)
def test_a_change_to_a_page_names_that_page(name):
    assert 1 in differing(samples.rewritten(samples.pdf(), ON_PAGE_1[name]))


@pytest.mark.parametrize("name", ELSEWHERE)
def test_a_change_to_the_document_is_found(name):
    assert differing(samples.rewritten(samples.pdf(), ELSEWHERE[name])) == [0]


def test_a_page_more_or_less_is_named():
    count = len(PdfReader(io.BytesIO(samples.pdf())).pages)
    assert differing(samples.rewritten(samples.pdf(), lambda w: w.add_blank_page())) == [count + 1]
    assert differing(samples.rewritten(samples.pdf(), lambda w: w.remove_page(count - 1))) == [count]


def updated(content, objects, entries):
    """`content` with an update appended. `entries` may use {at}, the offset of `objects`."""
    pdf, last = Pdf(content), int(re.findall(rb"startxref\s+(\d+)", content)[-1])
    links = "".join(f"{key} {pdf.trailer.raw_get(key).idnum} 0 R" for key in ("/Root", "/Info"))
    table = f"xref\n{entries.format(at=len(content) + 1)}trailer\n<</Size 9999{links}/Prev {last}>>\n"
    return b"%b\n%b%bstartxref\n%d\n%%%%EOF\n" % (
        content,
        objects,
        table.encode(),
        len(content) + 1 + len(objects),
    )


def test_a_file_that_viewers_could_read_in_two_ways_is_irregular():
    content = samples.pdf()
    page = Pdf(content).root["/Pages"]["/Kids"][0].get_object().raw_get("/Contents").idnum
    spare = b"9000 0 obj\n(spare)\nendobj\n"
    assert Pdf(updated(content, spare, "9000 1\n{at:010d} 00000 n \n")).is_regular
    ambiguous = {
        "bytes after the end": content + b"more",
        "bytes before the start": b"GIF89a" + content,
        "a slip of syntax": content.replace(b">>\nstream", b">?\nstream", 1),
        "cut short": content[:-30],
        "an object that no table lists": updated(content, spare, "0 1\n0000000000 65535 f \n"),
        "a table that points elsewhere": updated(content, spare, "9000 1\n0000000015 00000 n \n"),
        "a page's contents marked free": updated(content, b"", f"{page} 1\n0000000000 00001 f \n"),
        "a repeated key": updated(
            content, b"9000 0 obj\n<</A 1/A 2>>\nendobj\n", "9000 1\n{at:010d} 00000 n \n"
        ),
    }
    for name, forged in ambiguous.items():
        assert not Pdf(forged).is_regular, name
        assert differing(forged), name


def stream_object(number, data, extra=b""):
    packed = zlib.compress(data)
    return b"%d 0 obj\n<</Filter/FlateDecode/Length %d%b>>\nstream\n%b\nendstream\nendobj\n" % (
        number,
        len(packed),
        extra,
        packed,
    )


def test_streams_are_unpacked_within_one_limit_for_them_all(monkeypatch):
    monkeypatch.setattr(reading, "MAX_PDF_BYTES", 1_000_000)
    objects = [stream_object(number, bytes(400_000)) for number in (1, 2, 3)]
    Pdf(b"%PDF-1.7\n" + b"".join(objects[:2]))
    with pytest.raises(TooLarge):
        Pdf(b"%PDF-1.7\n" + b"".join(objects))


def test_object_streams_have_a_tighter_limit():
    with pytest.raises(TooLarge):
        Pdf(b"%PDF-1.7\n" + stream_object(1, b" " * 6_000_000, b"/Type/ObjStm/N 0/First 0"))
