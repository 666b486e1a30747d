"""A study over months and between people: new data, two editors at once, its schedule and the settings."""

import io
import json
import zipfile
from datetime import date, timedelta

import openpyxl
import pytest
from icalendar import Calendar
from PIL import Image
from plans import assessed
from web.samples import TIMES, Page, begin, codes, home_of, newest, plan, readings, send, upload, workbook

from elastolife.web.form.form import Form
from elastolife.web.revisions.first import from_report

PLAN = """\
format: 2
material: {name: Gasket}
service: {temperature: 50}
requirement: {life: 1 year}
properties:
  elongation: {criterion: {decrease: 50 %}, measurements: first.csv, cross_checks: false}
"""


def start(client, text=PLAN, files=None):
    response = client.post("/api/v1/studies", files=upload(text, files or {"first.csv": readings([1, 2, 3])}))
    assert response.status_code == 201, response.text
    return response.headers["Location"]


def change(client, study, route, files=None, **data):
    seen = client.get(study).json()["step"]
    parts = [
        ("files", (name, each.encode() if isinstance(each, str) else each))
        for name, each in (files or {}).items()
    ]
    return client.post(f"{study}/{route}", data={"seen": seen, **data}, files=parts or None)


def page_of(client, study, name=""):
    return Page(client.get(study.removeprefix("/api/v1") + name))


def test_a_study_takes_what_an_assessment_takes_and_gives_the_same_result(client):
    study = start(client, plan(), {"times.csv": TIMES})
    expected = json.loads(assessed(plan(), {"times.csv": TIMES}).to_json())
    assert client.get(f"{study}/assessment").json() == expected
    listed = client.get("/api/v1/studies").json()["studies"][0]
    assert (f"/api/v1/studies/{listed['id']}", listed["verdict"]) == (study, expected["verdict"])
    assert "Gasket study" in client.get("/").text
    assert codes(client.post("/api/v1/studies", files=upload(plan(file="other.csv")))) == ["no_such_file"]
    assert client.get("/api/v1/studies").json()["studies"][0] == listed
    for missing in (
        "/api/v1/studies/none/assessment",
        "/api/v1/studies/settings",
        f"{study}/assessment?revision=9",
    ):
        assert client.get(missing).status_code == 404


def test_a_new_edition_of_the_file_shows_what_changed_and_every_revision_is_kept(client):
    study, first = start(client), readings([1, 2, 3])
    later = readings([1, 2, 3, 4, 5]).replace("23,0,396", "23,0,397").replace("23,0,404\n", "")
    step = change(client, study, "data", {"5주차.csv": later}).json()["steps"][-1]
    assert step["files"] == [{"name": "5주차.csv", "purpose": "replace", "of": "first.csv"}]
    found = client.get(f"{study}/revisions/2").json()
    assert (found["new"], found["changed"], found["removed"]) == (18, 1, 1)
    assert (found["readings"][0]["before"], found["readings"][0]["after"]) == ([396, 404], [397])
    for number, key, text in ((1, "before", first), (2, "after", later)):
        assert found[key]["shown_life_h"] == assessed(PLAN, {"first.csv": text}).shown_life_h
        kept = zipfile.ZipFile(io.BytesIO(client.get(f"{study}/plan.zip?revision={number}").content))
        assert text.encode() in map(kept.read, kept.namelist())
    restored = change(client, study, "revisions/1/restore").json()
    assert (restored["revision"], restored["shown_life_h"]) == (3, found["before"]["shown_life_h"])


def test_an_exclusion_by_row_moves_with_its_row_or_is_dropped_aloud(client):
    rules = "exclude: [{row: 14, reason: Torn}, {row: 6, reason: Nicked}], cross"
    study, first = start(client, PLAN.replace("cross", rules)), readings([1, 2, 3]).splitlines()
    later = readings([1, 2, 3, 4]).replace(first[5], "80,168,370.5")
    step = change(client, study, "data", {"next.csv": later}).json()["steps"][-1]
    assert step["lapsed"] == [{"kind": "exclude", "place": "6", "reason": "Nicked"}]
    assert later.splitlines()[17 - 1] == first[14 - 1]
    written = newest(client, page_of(client, study)).files["plan.yaml"].decode()
    assert "row: 17" in written and "Nicked" not in written
    assert "“Nicked”) was dropped" in page_of(client, study, "/revisions/2").text


def test_a_file_that_could_belong_to_either_property_is_asked_about(client):
    text = plan() + "  hardness: {criterion: {increase: 8 points}, threshold_times: hard.csv}"
    study = start(client, text, {"times.csv": TIMES, "hard.csv": TIMES.replace("0\n", "7\n")})
    other = {"new.csv": "temperature (°C),time (h)\n80,3000\n90,1400\n100,700\n"}
    assert codes(change(client, study, "data", other)) == ["which_file"]
    assert change(client, study, "data", other, purpose="replace:hard.csv").json()["revision"] == 2
    assert client.get(f"{study}/assessment").json()["properties"]["hardness"]["data"]["file"] == "new.csv"


def test_a_file_of_another_property_is_offered_in_the_form(client):
    page = page_of(client, start(client), "/add")
    page = send(client, page, files={"files": ("more.csv", readings([1, 2], "tensile strength").encode())})
    assert [page.fields[f"{id}.name"] for id in page.entries] == ["Elongation at break", "Tensile strength"]
    assert all(page.fields[f"{id}.use"] for id in page.entries)


def test_two_editors_keep_each_others_changes_and_are_told_of_a_clash(client):
    study = start(client)
    first, second, third = (page_of(client, study) for _ in range(3))
    send(client, first, {"material.lot": "L1"}, action="go:history")
    merged = send(client, second, {"material.vendor": "V2"})
    assert (merged.fields["material.lot"], merged.fields["material.vendor"]) == ("L1", "V2")
    clash = send(client, third, {"material.lot": "L3", "report.customer": "C3"})
    assert (clash.status, [*clash.errors]) == (409, ["material.lot"]) and "“L1”" in clash.errors[
        "material.lot"
    ]
    assert page_of(client, study).fields["material.lot"] == "L1"
    saved = send(client, clash).fields
    assert [saved[key] for key in ("material.lot", "material.vendor", "report.customer")] == [
        "L3",
        "V2",
        "C3",
    ]


def test_going_back_to_a_page_and_saving_it_again_is_no_clash(client):
    page = page_of(client, start(client))
    send(client, page, {"material.lot": "L1"}, action="go:history")
    assert send(client, page, {"material.lot": ""}).fields["material.lot"] == ""


def test_nobody_replaces_data_or_yaml_that_they_have_not_seen(client):
    study = start(client)
    adding, editor, form = (page_of(client, study, name) for name in ("/add", "/plan", ""))
    change(client, study, "data", {"theirs.csv": readings([1, 2, 3, 4])})
    mine = ("mine.csv", readings([1, 2, 3, 5]).encode())
    assert send(client, adding, files={"files": mine}).status == 409
    assert send(client, form, files={"files": mine}).status == 409
    refused = send(client, editor, {"text:plan.yaml": f"{PLAN}title: Mine"})
    assert refused.status == 409 and "title: Mine" in refused.text
    assert codes(client.post(f"{study}/data", data={"seen": 1}, files={"files": mine})) == ["study_changed"]
    assert [*newest(client, form).files] == ["plan.yaml", "theirs.csv"]


def test_a_planned_test_has_a_calendar_a_blank_sheet_and_a_next_withdrawal(client):
    page = Page(client.post("/studies", data={"action": "plan"}))
    assert {*send(client, page, action="assess").errors} >= {"material.name", "service.temperature"}
    monday = date.today() - timedelta(date.today().weekday() + 700)
    typed = {"material.name": "Seal; A,\nB", "service.temperature": "40", "requirement.life": "3"}
    typed |= {
        "schedule.expected_life": "15",
        "schedule.hottest_oven": "110",
        "test.temperatures": "80, 95, 110",
    }
    page = send(
        client, page, typed | {"report.test_start": str(monday), "schedule.specimens": "3"}, action="assess"
    )
    study = f"/api/v1{home_of(page)}"
    assert page.path.endswith("/schedule") and client.get(study).json()["state"] == "planned"

    ovens = client.get(f"{study}/schedule").json()["ovens"]
    days = sorted({time_h / 24 for oven in ovens for time_h in oven["withdrawals_h"]})
    events = Calendar.from_ical(client.get(f"{study}/calendar.ics").content).walk("VEVENT")
    assert [(each.decoded("dtstart") - monday).days for each in events] == [0, *days]
    assert str(events[0]["summary"]).startswith("Seal; A,")
    assert client.get(study).json()["next_withdrawal"]["date"] == str(monday + timedelta(days[0]))
    assert "Overdue" in client.get("/").text

    book = openpyxl.load_workbook(io.BytesIO(client.get(f"{study}/blank-sheet").content))
    for index, (_, time, value) in enumerate(book.active.iter_rows(min_row=2)):
        value.value = 400 - time.value / 2 + index % 3 if time.value <= 24 * days[1] else None
    book.save(filled := io.BytesIO())
    after = change(client, study, "data", {"week 1.xlsx": filled.getvalue()}).json()
    assert (after["state"], after["next_withdrawal"]["date"]) == ("open", str(monday + timedelta(days[2])))


def test_a_planned_property_is_added_by_its_name_and_has_guesses_of_its_own(client):
    page = send(
        client, Page(client.post("/studies", data={"action": "plan"})), entries=[{}, {"name": "Hardness"}]
    )
    assert len(page.entries) == 3 and page.fields[f"{page.entries[1]}.limit"] == "usual"
    page = send(client, page, entries=[{}, {"guess.scatter": "2 points"}])
    written = Form(newest(client, page)).tree()
    assert written["schedule"]["properties"] == {"hardness": {"scatter": "2 points"}}
    assert written["properties"]["hardness"] == {
        "criterion": "astm-d2000",
        "measurements": {"file": "readings.xlsx"},
    }


def test_the_tables_and_the_figures_hold_the_result(client):
    study = start(client, plan(title="=1+1"), {"times.csv": TIMES})
    summary, own = openpyxl.load_workbook(io.BytesIO(client.get(f"{study}/tables.xlsx").content))
    assert (summary["A1"].value, summary["A1"].data_type) == ("=1+1", "s")
    assert ("2", 80, 2050) in [row[:3] for row in own.values]
    figures = zipfile.ZipFile(io.BytesIO(client.get(f"{study}/figures.zip").content))
    names = figures.namelist()
    assert len(names) >= 4 and {name[:-4] for name in names[::2]} == {name[:-4] for name in names[1::2]}
    assert Image.open(figures.open(names[2])).width > 1000 and b"<svg" in figures.read(names[3])


def test_the_checklist_names_the_sheets_that_would_be_embedded(client):
    book = workbook(Times=TIMES, Prices="Our margin,12")
    parts = [
        ("plan", ("plan.yaml", plan(file="{file: lab.xlsx, sheet: Times}").encode())),
        ("files", ("lab.xlsx", book)),
    ]
    study = client.post("/api/v1/studies", files=parts).headers["Location"]
    checks = {each["name"]: each for each in client.get(f"{study}/checklist").json()["checks"]}
    assert checks["embedded"]["needs_look"] and "Times, Prices" in checks["embedded"]["lines"][0]
    assert "time in h" in checks["units"]["lines"][0]
    ref = change(client, study, "issue", rows_only=True).json()["ref"]
    revised = client.post(f"/api/v1/archive/{ref}/revise", data={"reason": "r"})
    assert (
        revised.headers["Location"] == study and page_of(client, study, "/result").fields["embed"] == "rows"
    )
    embedded = from_report(client.get(f"/api/v1/archive/{ref}/pdf").content).files["lab.xlsx"]
    assert openpyxl.load_workbook(io.BytesIO(embedded)).sheetnames == ["Times"]


def test_a_closed_study_leaves_the_first_page_and_can_be_reopened(client):
    study = start(client, plan(title="Abandoned"), {"times.csv": TIMES})
    assert change(client, study, "close").json()["state"] == "closed"
    assert "Abandoned" not in client.get("/").text and "Abandoned" in client.get("/studies").text
    assert change(client, study, "close").json()["state"] == "open"


@pytest.fixture
def logo():
    Image.new("RGB", (60, 20), "navy").save(buffer := io.BytesIO(), "PNG")
    return buffer.getvalue()


def test_the_settings_start_every_new_study(serving, logo):
    with serving() as client:
        page = Page(client.get("/settings"))
        bad = send(client, page, {"requirement.life": "long"}, files={"logo": ("a.png", logo[:60])})
        assert {*bad.errors} == {"requirement.life", "logo"}
        typed = {"report.laboratory": "시험실", "report.location": "Unit 1", "report.approved_by": "Head"}
        typed |= {"service.temperature": "35", "requirement.life": "7", "test.standard": "ks-m-6709"}
        assert "are saved" in send(client, page, typed, files={"logo": ("a.png", logo)}).text
        assert send(client, page, {"report.laboratory": "Stale"}).status == 409
        changed = client.post(
            "/api/v1/settings", data={"seen": 1, "values": '{"requirement.life": "8 years"}'}
        )
        assert changed.json()["values"]["report.laboratory"] == "시험실"

        form = begin(client, {"r.csv": readings([1, 2, 3])})
        assert (typed | {"requirement.life": "8"}).items() <= form.fields.items()
        result = send(client, form, {"material.name": "Seal"}, action="assess")
        assert newest(client, result).files["logo.png"] == logo
        # A plan from elsewhere keeps its terms, and gets the laboratory only when it is issued.
        result = begin(client, {"plan.yaml": PLAN, "first.csv": readings([1, 2, 3])})
        assert "1\u00a0year" in result.text
        ref = client.post(result.path.replace("result", "issue"), data=result.fields).url.path
        entry = client.get(f"/api/v1{ref}").json()
        assert (entry["laboratory"], entry["approved_by"]) == ("시험실", "Head")
