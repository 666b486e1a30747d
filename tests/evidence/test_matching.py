import io
import re
import zlib

import pytest
from evidence import samples
from fontTools.ttLib import TTFont
from pypdf import PdfReader
from pypdf.annotations import FreeText
from pypdf.generic import DecodedStreamObject, NameObject, read_object

from elastolife.evidence.pdf import reading
from elastolife.evidence.pdf.matching import differences
from elastolife.evidence.pdf.reading import Pdf, TooLarge


def differing(content):
    return differences(Pdf(samples.pdf()), Pdf(content))


def put(into, key, text):
    into[NameObject(key)] = read_object(io.BytesIO(text + b" "), None)


def edit(stream, change):
    before = stream.get_data()
    assert change(before) != before
    stream.set_data(change(before))


def contents(writer, page=0):
    return writer.pages[page]["/Contents"]


def font(writer):
    return next(iter(writer.pages[0]["/Resources"]["/Font"].values())).get_object()


def change_font(writer, change):
    stream = font(writer)["/DescendantFonts"][0]["/FontDescriptor"]["/FontFile2"]
    face, out = TTFont(io.BytesIO(stream.get_data()), recalcBBoxes=False), io.BytesIO()
    change(face)
    face.save(out)
    edit(stream, lambda _: out.getvalue())


def swap_glyphs(face):
    glyphs = face["glyf"]
    first, second = [name for name in face.getGlyphOrder() if glyphs[name].numberOfContours > 0][2:4]
    glyphs[first], glyphs[second] = glyphs[second], glyphs[first]


def add_hinting(face):
    glyph = next(
        face["glyf"][name] for name in face.getGlyphOrder() if face["glyf"][name].numberOfContours > 0
    )
    glyph.program.fromBytecode(b"\xb0\x00")


def swap_pages(writer):
    first, second = (page.raw_get("/Contents") for page in writer.pages[:2])
    writer.pages[0][NameObject("/Contents")], writer.pages[1][NameObject("/Contents")] = second, first


def visible_signature(writer):
    put(writer.pages[0], "/Annots", b"[<</Subtype/Widget/FT/Sig/Rect[50 600 550 700]>>]")


def second_stream(writer):
    box = DecodedStreamObject()
    box.set_data(b"1 g 0 500 600 200 re f")
    streams = read_object(io.BytesIO(b"[] "), None)
    streams += [writer.pages[0].raw_get("/Contents"), writer._add_object(box)]
    writer.pages[0][NameObject("/Contents")] = streams


ON_PAGE_1 = {
    "text": lambda w: edit(contents(w), lambda data: re.sub(rb"\[<....", b"[<0031", data, count=1)),
    "a line of a figure": lambda w: edit(contents(w), lambda data: data.replace(b" l\n", b"1 l\n", 1)),
    "white box": lambda w: edit(contents(w), lambda data: data + b"\n1 g 0 500 600 200 re f"),
    "white box in a second stream": second_stream,
    "swapped pages": swap_pages,
    "annotation": lambda w: w.add_annotation(0, FreeText(text="Pass", rect=(50, 600, 200, 650))),
    "visible signature": visible_signature,
    "crop": lambda w: put(w.pages[0], "/CropBox", b"[0 0 595 400]"),
    "page action": lambda w: put(w.pages[0], "/AA", b"<</O<</S/JavaScript/JS(1)>>>>"),
    "glyphs": lambda w: change_font(w, swap_glyphs),
    "hinting": lambda w: change_font(w, add_hinting),
    "character map": lambda w: edit(font(w)["/ToUnicode"], lambda data: data.replace(b"<0065>", b"<0066>")),
}
ELSEWHERE = {
    "title": lambda w: w.add_metadata({"/Title": "Passed"}),
    "title in XMP": lambda w: edit(w.root_object["/Metadata"], lambda data: data.replace(b"seal", b"pass")),
    "optional content": lambda w: put(w.root_object, "/OCProperties", b"<</OCGs[]/D<<>>>>"),
    "form field": lambda w: put(w.root_object, "/AcroForm", b"<</Fields[<</FT/Tx/T(a)/V(Pass)>>]>>"),
    "XFA form": lambda w: put(w.root_object, "/AcroForm", b"<</Fields[]/XFA[]>>"),
    "script": lambda w: put(w.root_object, "/OpenAction", b"<</S/JavaScript/JS(1)>>"),
    "inherited rotation": lambda w: put(w.root_object["/Pages"], "/Rotate", b"180"),
    "bookmark": lambda w: w.add_outline_item(title="Pass", page_number=0),
}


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
