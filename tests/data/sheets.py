"""Builds a plan round some data and reads it; writes rows in each file format."""

import csv
import io

import numpy as np
import openpyxl
import pytest
import xlwt
import yaml
from odf import opendocument, table, text

from elastolife.assessment.choices import choices_for
from elastolife.data.parse.profiles import read_profile
from elastolife.data.parse.reading import read_table
from elastolife.plan.bundle import Memory
from elastolife.plan.loading import read_plan
from elastolife.problems import InputError

CLEAN = "temperature,time (h),elongation\n23,0,480.5\n70,168,431.2\n70,1344,320\n85,168,377.7\n"
READINGS = [(None, 0, 480.5), (70, 168, 431.2), (70, 1344, 320), (85, 168, 377.7)]


def plan_of(properties, files, **sections):
    plan = {"material": {"name": "M"}, "service": {"temperature": 20}, "properties": properties, **sections}
    files = {name: data.encode() if isinstance(data, str) else data for name, data in files.items()}
    return read_plan("plan.yaml", Memory({"plan.yaml": yaml.safe_dump(plan).encode(), **files}), choices_for)


def plan_for(content, kind="measurements", name="elongation", keys=None, **source):
    """`content` is a file's text or bytes, or a list of rows for the plan itself."""
    is_inline = isinstance(content, list)
    spec = {kind: {"rows": content, **source} if is_inline else {"file": "lab", **source}, **(keys or {})}
    if kind in ("rates", "threshold_times"):
        spec.setdefault("criterion", {"decrease": "50 %"})
    levels = {stress: 1 for stress in spec.get("stresses", ()) if stress != "temperature"}
    service = {"temperature": 20, "stresses": levels}
    return plan_of({name: spec}, {} if is_inline else {"lab": content}, service=service)


def read(content, kind="measurements", name="elongation", keys=None, ovens=(), **source):
    return read_table(plan_for(content, kind, name, keys, **source).properties[name], ovens)


def profile(content, **source):
    is_inline = isinstance(content, list)
    service = {"profile": content if is_inline else {"file": "log", **source}}
    files = {"lab": CLEAN, **({} if is_inline else {"log": content})}
    return read_profile(plan_of({"elongation": {"measurements": "lab"}}, files, service=service).profile)


def readings(found):
    ovens = [None if np.isnan(oven) else oven for oven in found.temperature_c]
    return list(zip(ovens, found.time_h, found.value, strict=True))


def refused(*arguments, reader=read, **settings):
    """The problems, each of which must have words in both languages."""
    with pytest.raises(InputError) as caught:
        reader(*arguments, **settings)
    for problem in caught.value.problems:
        assert problem.describe("en") != problem.describe("ko")
    return caught.value.problems


def codes(*arguments, **settings):
    return [problem.code for problem in refused(*arguments, **settings)]


def delimited(rows, separator=",", end="\n", quoting=csv.QUOTE_MINIMAL):
    out = io.StringIO()
    csv.writer(out, delimiter=separator, lineterminator=end, quoting=quoting).writerows(rows)
    return out.getvalue()


def saved(book):
    out = io.BytesIO()
    book.save(out)
    return out.getvalue()


def xlsx(sheets, change=None):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append([None if cell == "" else cell for cell in row])
    if change:
        change(sheet)
    return saved(book)


def xls(sheets, change=None):
    book = xlwt.Workbook(encoding="utf-8")
    for name, rows in sheets.items():
        sheet = book.add_sheet(name, cell_overwrite_ok=True)
        for number, row in enumerate(rows):
            for column, cell in enumerate(row):
                sheet.write(number, column, cell)
    if change:
        change(sheet)
    return saved(book)


def ods(sheets):
    """A cell given as a dict is the attributes of its element, and under "text" what it shows."""
    book = opendocument.OpenDocumentSpreadsheet()
    for name, rows in sheets.items():
        book.spreadsheet.addElement(sheet := table.Table(name=name))
        for row in rows:
            sheet.addElement(line := table.TableRow())
            for cell in row:
                if not isinstance(cell, dict):
                    kind = (
                        {"valuetype": "string"}
                        if isinstance(cell, str)
                        else {"valuetype": "float", "value": cell}
                    )
                    cell = {**kind, "text": str(cell)} if cell != "" else {}
                line.addElement(element := table.TableCell(**{k: v for k, v in cell.items() if k != "text"}))
                if "text" in cell:
                    element.addElement(text.P(text=cell["text"]))
    return saved(book)


WORKBOOKS = {"xlsx": xlsx, "xls": xls, "ods": ods}
