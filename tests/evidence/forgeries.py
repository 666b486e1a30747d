"""Ways to tamper with a report. Each takes pypdf's writer: see `samples.rewritten`."""

import io
import re

from fontTools.ttLib import TTFont
from pypdf.annotations import FreeText
from pypdf.generic import DecodedStreamObject, NameObject, read_object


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
