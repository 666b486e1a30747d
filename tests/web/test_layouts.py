"""Each layout of the laboratories, given to the form with no setting, makes a plan with the same readings."""

import pytest
from data.laboratories import AT_70, AT_85, ONE_SHEET, READINGS, WORKBOOKS, rows_of
from data.sheets import delimited, readings, xlsx

from elastolife.archive.study_records import Snapshot
from elastolife.web.form.form import Form
from elastolife.web.jobs.reports import loaded
from elastolife.web.revisions.first import from_sheets
from elastolife.web.revisions.plans import submission_of

BASICS = {"material.name": "Seal", "service.temperature": "23"}


def through_the_form(files):
    """The form once more after the plan was written, and the inputs of that plan."""
    snapshot = from_sheets(files, None)
    (entry,) = [each for each in Form(snapshot).used if each.name in ("elongation", "")]
    typed = {
        f"{entry.id}.name": "elongation",
        f"{entry.id}.limit": "decrease_share",
        f"{entry.id}.amount": "50",
    }
    form = Form(Snapshot(snapshot.plan, snapshot.files, {**snapshot.fields, **BASICS, **typed}))
    assert [*form.gaps()] == []
    return Form(form.written()), loaded(submission_of(form.written()))


def check(files):
    form, inputs = through_the_form(files)
    table = inputs.data["elongation"].table
    assert sorted((oven or 0, round(time, 6), value) for oven, time, value in readings(table)) == READINGS
    assert [entry.name for found in form.entries.values() for entry in found if not entry.written_name] == []
    return inputs


@pytest.mark.parametrize("name", ONE_SHEET)
def test_one_sheet(name):
    check({"lab.csv": delimited(rows_of(ONE_SHEET[name])).encode()})


@pytest.mark.parametrize("name", WORKBOOKS)
def test_several_sheets(name):
    check({"lab.xlsx": xlsx({sheet: rows_of(text) for sheet, text in WORKBOOKS[name].items()})})


def test_a_file_for_each_oven():
    inputs = check(
        {f"{name}.csv": delimited(rows_of(text)).encode() for name, text in (("70C", AT_70), ("85C", AT_85))}
    )
    assert inputs.plan.properties["elongation"].source.spec.files == ("70C.csv", "85C.csv")


def test_every_property_of_a_workbook_is_ticked():
    sheets = WORKBOOKS["a sheet for each property and oven"]
    inputs = check({"lab.xlsx": xlsx({sheet: rows_of(text) for sheet, text in sheets.items()})})
    assert inputs.data["hardness"].table.ovens_c() == [70, 85]
