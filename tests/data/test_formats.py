import io
import zipfile
from datetime import date, timedelta

import pytest
import xlwt
from data.sheets import CLEAN, READINGS, WORKBOOKS, codes, ods, read, readings, refused, xls, xlsx

from elastolife.data.formats import grid
from elastolife.data.formats.frames import as_csv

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
