import io
import re
import zipfile
from datetime import date, timedelta

import openpyxl
import pytest
import xlwt
from data.sheets import CLEAN, READINGS, WORKBOOKS, codes, ods, plan_for, read, readings, refused, xls, xlsx
from openpyxl.comments import Comment
from openpyxl.styles import Font

from elastolife.data.excerpt import excerpts
from elastolife.data.formats import grid
from elastolife.data.formats.frames import as_csv
from elastolife.data.formats.opening import open_book
from elastolife.data.formats.writing import Sparse, as_workbook

HEAD = ["temperature", "time (h)", "elongation"]
ROWS = [HEAD, [23, 0, 480.5], [70, 168, 431.2], [70, 1344, 320], [85, 168, 377.7]]
KOREAN = CLEAN.replace("temperature", "온도(℃)").replace("elongation", "신장률")
WESTERN = CLEAN.replace("temperature", "Temp (°C)")


@pytest.mark.parametrize(
    ("text", "codec", "shown"),
    [
        (KOREAN, "utf-8-sig", "utf-8"),
        (KOREAN, "utf-16", "utf-16"),
        (KOREAN, "utf-16-le", "utf-16-le"),
        (KOREAN, "utf-16-be", "utf-16-be"),
        (KOREAN, "utf-32", "utf-32"),
        (KOREAN, "cp949", "cp949"),
        (WESTERN, "cp949", "cp949"),
        (WESTERN, "cp1252", "cp1252"),
        ("Größe der Prüfkörper\n" + CLEAN, "cp1252", "cp1252"),
    ],
)
def test_encodings(text, codec, shown):
    found = read(text.encode(codec))
    assert (readings(found), found.reading.encoding) == (READINGS, shown)


def test_another_code_page_must_be_named():
    content = ("Испытание резины\n" + CLEAN).encode("cp1251")
    assert codes(content) == ["unknown_encoding"]
    assert readings(read(content, encoding="windows-1251")) == READINGS
    assert codes(content, encoding="unicode_escape") == ["no_such_encoding"]
    assert readings(read(KOREAN, encoding="euc-kr")) == READINGS


@pytest.mark.parametrize(
    "text",
    [
        CLEAN.replace("\n", "\r"),
        CLEAN.replace("\n", "\r\r\n") + "\x1a",
        CLEAN.replace(",", ", "),
        CLEAN.replace(",", ";").replace(".", ","),
        "sep=;\n" + CLEAN.replace(",", ";"),
        "Lot 7, vendor A, oven 2, shelf 3\n" + CLEAN.replace(",", "\t"),
        CLEAN.replace("\n", ",ok; checked; twice\n"),
        f"```csv\n{CLEAN}```",
        "".join(f"| {line.replace(',', ' | ')} |\n" for line in CLEAN.splitlines()).replace(
            "\n", "\n|---|---|---|\n", 1
        ),
    ],
)
def test_text(text):
    assert readings(read(text)) == READINGS


@pytest.mark.parametrize("form", WORKBOOKS)
def test_the_sheet_that_holds_a_table_is_used(form):
    cover = [["Report"], ["Test temperature", "23 °C"], [], ["Temperature", "Humidity"], [23, 50]]
    found = read(WORKBOOKS[form]({"Cover": cover, "노화": [[], *(["", *row] for row in ROWS)], "Empty": []}))
    assert (readings(found), list(found.row)) == (READINGS, [3, 4, 5, 6])
    assert (found.reading.format, found.reading.sheet) == (form, "노화")


@pytest.mark.parametrize("form", WORKBOOKS)
def test_several_tables_are_listed(form):
    content = WORKBOOKS[form]({"Lot 1": ROWS, "Lot 2": ROWS[:3]})
    assert "Lot 1, Lot 2" in refused(content)[0].message()
    assert len(read(content, sheet="lot 2")) == 2
    assert codes(content, sheet="Lot 3") == ["no_such_sheet"]


@pytest.mark.parametrize(
    ("content", "code"),
    [
        (xlsx({"A": [HEAD, [70, 24, "#DIV/0!"]]}), "cell_error"),
        (xlsx({"A": [HEAD, [70, 24, "=1/2"]]}), "cell_formula"),
        (xlsx({"A": [HEAD, [70, 24, True]]}), "cell_not_a_number"),
        (xlsx({"A": [HEAD, [70, 24, date(2026, 3, 4)]]}), "cell_is_date"),
        (xls({"A": [HEAD, [70, 24]]}, lambda sheet: sheet.row(1).set_cell_error(2, "#DIV/0!")), "cell_error"),
        (xls({"A": [HEAD, [70, 24, xlwt.Formula("1/2")]]}), "cell_formula"),
        (ods({"A": [HEAD, [70, 24, {"valuetype": "float", "value": 0, "text": "#DIV/0!"}]]}), "cell_error"),
        (ods({"A": [HEAD, [70, 24, {"formula": "of:=1/2"}]]}), "cell_formula"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_workbooks_bad_cell_is_not_a_blank(content, code):
    (problem,) = refused(content)
    assert (problem.code, problem.place.sheet, problem.place.row) == (code, "A", 2)


def test_a_formula_that_gave_empty_text_is_a_missing_reading():
    content = ods({"A": [*ROWS, [85, 336, {"formula": 'of:=IF(1;"";2)', "text": ""}]]})
    assert read(content).reading.missing_readings == 1


def test_formats_give_units():
    def style(sheet):
        sheet["B2"].number_format, sheet["C2"].number_format, sheet["C3"].number_format = (
            '0"일"',
            "0.0%",
            "0%",
        )

    rows = [["temp", "time", "elongation"], [70, 7, 4.312], [70, timedelta(hours=1344), 3.2]]
    assert readings(read(xlsx({"A": rows}, style))) == READINGS[1:3]
    percent = xlwt.easyxf(num_format_str="0.0%")
    assert read(xls({"A": [HEAD, [70, 24]]}, lambda sheet: sheet.write(1, 2, 0.25, percent))).value == [25]
    assert read(ods({"A": [HEAD, [70, 24, {"valuetype": "percentage", "value": 0.25}]]})).value == [25]


def test_a_percent_format_on_some_cells_only_is_refused():
    rows = [["temp", "time (h)", "elongation (%)"], [70, 24, 4.3], [70, 48, 4.1]]
    content = xlsx({"A": rows}, lambda sheet: setattr(sheet["C2"], "number_format", "0%"))
    assert codes(content) == ["unit_in_some_cells"]


def rezipped(content, name, change):
    out = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(content)) as old, zipfile.ZipFile(out, "w", zipfile.ZIP_DEFLATED) as new:
        for part in old.namelist():
            new.writestr(part, change(old.read(part)) if part == name else old.read(part))
    return out.getvalue()


def test_files_that_are_no_sheets():
    book, sheet = xlsx({"A": ROWS}), "xl/worksheets/sheet1.xml"
    assert codes(book[:-200]) == codes(xls({"A": ROWS})[:900]) == ["damaged_workbook"]
    assert codes(rezipped(book, sheet, lambda xml: b'<!DOCTYPE a [<!ENTITY b "c">]>' + xml)) == [
        "damaged_workbook"
    ]
    assert codes(b"%PDF-1.7\n") == codes("<html><table>") == ["not_a_sheet"]
    assert codes(bytes(range(256))) == ["not_text"]


def test_limits(monkeypatch):
    assert codes(CLEAN + "\n" * grid.MAX_ROWS) == ["too_many_rows"]
    assert codes(CLEAN + "1," * 1001) == ["too_many_columns"]
    assert codes(CLEAN + "," * grid.MAX_CELLS) == ["too_many_cells"]
    assert codes(xlsx({"A": ROWS}, lambda sheet: sheet.cell(9, 16384, 1))) == ["too_many_columns"]
    repeated = b'<table:table-row table:number-rows-repeated="900000">'
    wide = ods({"A": [[{"valuetype": "float", "value": 1, "numbercolumnsrepeated": 900}]]})
    assert codes(rezipped(wide, "content.xml", lambda xml: xml.replace(b"<table:table-row>", repeated))) == [
        "too_many_cells"
    ]
    monkeypatch.setattr("elastolife.data.formats.package.MAX_UNPACKED_BYTES", 1000)
    assert codes(xlsx({"Large": ROWS})) == ["workbook_too_large"]


def test_tables_from_python_stand_in_for_any_file():
    rows = [
        dict(zip(HEAD, row, strict=True)) for row in [*ROWS[1:], [85, 336, None], [85, 672, float("nan")]]
    ]
    columns = {name: [row[name] for row in rows] for name in HEAD}
    for table in (rows, columns):
        found = read(as_csv(table), sheet="Ageing", encoding="cp949")
        assert (readings(found), found.reading.missing_readings) == (READINGS, 2)
    with pytest.raises(TypeError, match="list of dicts"):
        as_csv("lab.csv")


def test_a_style_in_alternate_content_counts_once():
    """As Hancom Cell writes them (ECMA-376 part 3)."""

    def with_choice(xml):
        first = re.search(rb"<cellXfs[^>]*>(<xf [^>]*/>)", xml)
        both = b"<mc:AlternateContent xmlns:mc='m'><mc:Choice Requires='hs'>%b</mc:Choice><mc:Fallback>%b"
        both = both % (first[1], first[1]) + b"</mc:Fallback></mc:AlternateContent>"
        return xml[: first.start(1)] + both + xml[first.end(1) :]

    content = xlsx({"A": [HEAD, [70, 24, 0.25]]}, lambda sheet: setattr(sheet["C2"], "number_format", "0.0%"))
    assert read(rezipped(content, "xl/styles.xml", with_choice)).value == [25]


def test_the_workbook_is_found_through_the_packages_links():
    out = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(xlsx({"A": ROWS}))) as old, zipfile.ZipFile(out, "w") as new:
        for part in old.namelist():
            new.writestr(
                part.removeprefix("xl/"), old.read(part).replace(b'"xl/', b'"').replace(b"/xl/", b"/")
            )
    assert readings(read(out.getvalue())) == READINGS


def test_escaped_characters():
    assert read(xlsx({"A": [["temp (_x00B0_F)", *HEAD[1:]], [158, 24, 431]]})).ovens_c() == [70]


def test_ods_durations_under_a_day():
    def duration(hours):
        return {
            "valuetype": "time",
            "timevalue": f"PT{hours}H00M00S",
            "stylename": "ce1",
            "text": f"{hours}:00",
        }

    head = ["temp", "time", "elongation"]
    assert list(read(ods({"A": [head, [70, duration(6), 431], [70, duration(48), 400]]})).time_h) == [6, 48]
    short = ods({"A": [head, [70, duration(6), 431]]})
    styles = b'<n:time-style xmlns:n="n" n:name="N1" n:truncate-on-overflow="false"/>'
    styles += b'<style:style style:name="ce1" style:data-style-name="N1"/><office:body>'
    assert codes(short) == ["cell_not_a_number"]
    assert list(
        read(rezipped(short, "content.xml", lambda xml: xml.replace(b"<office:body>", styles))).time_h
    ) == [6]


def test_struck_cells_and_comments():
    def mark(sheet):
        sheet["C3"].font, sheet["C4"].comment = Font(strike=True), Comment("slipped", "")

    style = b'<style:style style:name="ce1"><style:text-properties style:text-line-through-style="solid"/>'
    marked = ods(
        {"A": [*ROWS[:2], [70, 168, {"valuetype": "float", "value": 431.2, "stylename": "ce1"}], *ROWS[3:]]}
    )
    books = [
        xlsx({"A": ROWS}, mark),
        xls({"A": ROWS}, lambda sheet: sheet.write(2, 2, 431.2, xlwt.easyxf("font: struck_out on"))),
        rezipped(
            marked,
            "content.xml",
            lambda xml: xml.replace(b"<office:body>", style + b"</style:style><office:body>"),
        ),
    ]
    for content in (*books, excerpts(plan_for(books[0]))["lab"]):
        assert list(read(content).is_struck) == [False, True, False, False]
    assert list(read(books[0]).remark) == ["", "", "slipped", ""]


def test_a_written_workbook_keeps_every_digit_and_runs_no_formula():
    sheet = Sparse()
    cells = [0.1 + 0.2, "=1+1", "<r>x</r>"]
    for column, cell in enumerate(cells):
        sheet.put(1, column, cell)
    content = as_workbook({"A": sheet})
    assert open_book("lab", content, None).sheets["A"]()[0].cells == cells
    assert openpyxl.load_workbook(io.BytesIO(content))["A"]["B1"].data_type == "s"
