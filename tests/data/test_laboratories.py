"""Every layout gives the same readings: whole, as an excerpt, and under the settings that a form offers."""

import pytest
from data.laboratories import ONE_SHEET, READINGS, WORKBOOKS, rows_of
from data.sheets import delimited, plan_for, read, readings, xlsx

from elastolife.data.excerpt import excerpts
from elastolife.data.preview import previews
from elastolife.data.sheet_grid import grid


def in_order(found):
    return sorted((oven or 0, round(time, 6), value) for oven, time, value in readings(found))


def check(content, unexplained=()):
    found = read(content)
    assert (in_order(found), found.reading.doubts, found.remark) == (READINGS, (), None)
    assert in_order(read(excerpts(plan_for(content))["lab"])) == READINGS

    cells = [cell for sheet in grid("lab", content, [found]) for _, row in sheet.rows for cell in row]
    assert {cell.text for cell in cells if cell.reason == "unexplained"} == {*unexplained}

    offers = [(seen, each) for seen in previews("lab", content) for each in seen.properties]
    ((seen, offer),) = [(seen, each) for seen, each in offers if each.name in ("elongation", "")]
    sheet = {"sheet": [*seen.joined] or seen.sheet} if seen.sheet else {}
    assert seen.kind == "measurements"
    assert in_order(read(content, columns=offer.columns, where=offer.where, **sheet)) == READINGS


@pytest.mark.parametrize("name", ONE_SHEET)
def test_one_sheet(name):
    rows = rows_of(ONE_SHEET[name])
    unexplained = "123" if name == "specimens under any header" else ()
    check(delimited(rows).encode(), unexplained)
    check(xlsx({"Sheet1": rows}), unexplained)


@pytest.mark.parametrize("name", WORKBOOKS)
def test_several_sheets(name):
    check(xlsx({sheet: rows_of(text) for sheet, text in WORKBOOKS[name].items()}))
