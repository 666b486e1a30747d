"""The pages without scripts: what the form makes of a sheet, against plans written by hand."""

import io
import zipfile

import openpyxl
import pytest
import yaml
from plans import assessed
from web.samples import TIMES, Page, plan

import elastolife
from elastolife.resources import EXAMPLES
from elastolife.web import examples
from elastolife.web.drafts import Draft, Drafts
from elastolife.web.jobs.drafts import as_written
from elastolife.web.jobs.reports import loaded
from elastolife.web.uploads import Submission

BASICS = {"material.name": "Seal", "service.temperature": "23", "requirement.life": "10"}
HALF = {"limit": "decrease_share", "amount": "50"}


def begin(client, files):
    parts = [
        ("files", (name, each.encode() if isinstance(each, str) else each)) for name, each in files.items()
    ]
    return Page(client.post("/drafts", files=parts))


def send(client, page, fields=None, entries=(), action="read", files=None):
    data = page.fields | (fields or {}) | {"action": action}
    for id, values in zip(page.entries, entries, strict=False):
        data |= {f"{id}.{key}": value for key, value in values.items()}
    return Page(client.post(page.path, data=data, files=files))


def written(client, page, fields=None, entries=()):
    """The plan that the form makes, which must load."""
    page = send(client, page, BASICS | (fields or {}), entries)
    submission = as_written(client.service.drafts._kept[page.path.rpartition("/")[2]].draft, "en")
    return yaml.safe_load(submission.files["plan.yaml"]), loaded(submission)


def example(path):
    return (EXAMPLES / path).read_bytes()


def test_the_downloaded_plan_gives_the_pages_result_on_the_command_line(client, tmp_path):
    page = begin(client, {name: example(f"fender/{name}") for name in ("elongation.csv", "hardness.csv")})
    limits = [{"limit": "decrease_share", "amount": "20"}, {"limit": "increase_points", "amount": "8"}]
    result = send(client, page, BASICS | {"service.temperature": "20"}, limits, "assess")
    zipped = client.get(result.path.replace("result", "plan.zip")).content
    zipfile.ZipFile(io.BytesIO(zipped)).extractall(tmp_path)
    made, by_hand = (
        elastolife.assess(elastolife.load_plan(each / "plan.yaml"))
        for each in (tmp_path, EXAMPLES / "fender")
    )
    assert {name: each.life for name, each in made.properties.items()} == {
        name: each.life for name, each in by_hand.properties.items()
    }
    assert f"at least {int(made.shown_life_h / 87.66) / 100}\u00a0years" in result.text
    assert begin(client, {"again.zip": zipped}).path.endswith("/result")


def test_several_properties_need_only_the_material_and_its_service(client):
    made, _ = written(client, begin(client, {"r.csv": example("iso-11346-study/readings.csv")}))
    criteria = {name: each["criterion"] for name, each in made["properties"].items()}
    assert criteria == {"elongation": "iso-11346", "tensile_strength": "iso-11346", "hardness": "astm-d2000"}
    assert made["requirement"] == {"life": "10 years"}


def test_one_column_of_several_is_picked_and_named(client):
    page = begin(client, {"set.csv": example("fuel-o-rings/compression-set.csv")})
    chosen = {"name": "압축영구줄음률", "limit": "above", "amount": "60", "method": "power_law"}
    made, _ = written(client, page, entries=[{"use": ""}, chosen, {"use": ""}])
    source = {"file": "set.csv", "columns": {"value": "FKM-1 (%)"}}
    assert made["properties"] == {
        "compression_set": {"criterion": {"above": "60"}, "method": "power_law", "measurements": source}
    }


def test_rates_of_several_properties(client):
    page = send(
        client, begin(client, {"k.csv": example("combat-boots/rates.csv")}), {"s0.role.A": "property"}
    )
    _, inputs = written(
        client, page, entries=[{}, {}, {"limit": "below", "amount": "380", "initial": "1074"}]
    )
    assert list(inputs.data) == ["tensile_strength", "elongation", "abrasion_resistance"]
    assert inputs.data["tensile_strength"].table.rate_per_h[0] == pytest.approx(0.00244 / 24)


def test_lifetimes_under_a_second_stress_with_coded_status(client):
    rows = [
        f"{t},{v},{9000 * n // (t + v)},{int(n < 3)}" for t in (80, 120) for v in (10, 30) for n in (1, 2, 3)
    ]
    page = begin(client, {"l.csv": "\n".join(["temperature,Load (N),time (h),status", *rows])})
    assert "Not used: Load (N)" in page.text
    page = send(client, page, {"s0.role.B": "stress"})
    page = send(client, page, BASICS, [{"name": "Cracking"}], "assess")
    assert {*page.errors} == {"s0.level.B", "s0.status.failed"}
    made, inputs = written(
        client, page, {"s0.level.B": "5", "s0.status.failed": "1", "s0.status.censored": "0"}
    )
    assert made["properties"]["Cracking"]["stresses"] == {"temperature": "arrhenius", "Load": "inverse_power"}
    assert (inputs.data["Cracking"].table.end_h < float("inf")).sum() == 8


def test_columns_that_no_header_explains_are_given_roles(client):
    rows = [f"{t}\t{h}\t{400 - t * h // 50}" for t in (70, 90) for h in (0, 7, 14)]
    page = Page(client.post("/drafts", data={"cells": "\n".join(["alpha\tbeta\tgamma", *rows])}))
    assert "s0" in page.errors and not page.entries
    page = send(client, page, {"s0.role.A": "temperature", "s0.role.B": "time", "s0.role.C": "value"})
    assert not page.errors
    _, inputs = written(client, page, {"s0.unit.time": "d"}, [HALF])
    assert inputs.data["gamma"].table.time_h.max() == 14 * 24


def test_each_sheet_of_a_workbook_is_a_property(client):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for name in ("신장률", "경도"):
        sheet = book.create_sheet(name)
        for line in TIMES.splitlines():
            sheet.append(line.split(","))
    book.save(buffer := io.BytesIO())
    page = send(client, begin(client, {"lab.xlsx": buffer.getvalue()}), action="again:s0")
    made, _ = written(client, page, entries=[HALF, HALF])
    sheets = {name: each["threshold_times"]["sheet"] for name, each in made["properties"].items()}
    assert sheets == {"elongation": "신장률", "hardness": "경도"}


def test_vendors_are_never_pooled_and_the_limit_of_times_is_never_guessed(client):
    rows = [f"{vendor},{line}" for vendor in "AB" for line in TIMES.splitlines()[1:]]
    page = begin(client, {"elongation.csv": "\n".join(["vendor,temperature,time (h)", *rows])})
    page = send(client, page, BASICS, action="assess")
    assert {*page.errors} >= {"s0.where.A", f"{page.entries[0]}.limit"}
    _, inputs = written(client, page, {"s0.where.A": "B"}, [HALF])
    assert list(inputs.data["elongation"].table.row) == [6, 7, 8, 9]


def test_every_error_stands_in_its_place_and_nothing_typed_is_lost(client):
    lines = [f"{60 + n},{3000 - 100 * n}" for n in range(20)]
    page = begin(client, {"elongation.csv": "\n".join(["temperature,time (h)", *lines, "99,<b>x"])})
    typed = {
        "material.name": '"><script>',
        "requirement.life": "ten",
        "report.received": "soon",
        "report.remarks": "a: b",
    }
    page = send(client, page, typed, [HALF], "assess")
    assert {*page.errors} == {"service.temperature", "requirement.life", "report.received"}
    assert typed.items() <= page.fields.items() and page.fields[f"{page.entries[0]}.amount"] == "50"
    assert '<td class="wrong">&lt;b&gt;x</td>' in page.text and "<script>" not in page.text
    mended = send(client, page, files={"s0.replacement": ("elongation.csv", TIMES.encode())})
    assert typed.items() <= mended.fields.items() and 'class="wrong"' not in mended.text


def test_what_was_typed_outlives_the_draft(client):
    page = begin(client, {"elongation.csv": TIMES})
    page.path = "/drafts/gone"
    page = send(client, page, BASICS, [HALF], "assess")
    assert "no longer holds your sheet" in page.text and BASICS.items() <= page.fields.items()
    page = send(client, page, files={"files": ("elongation.csv", TIMES.encode())})
    assert page.fields[f"{page.entries[0]}.amount"] == "50"


def test_an_uploaded_plan_is_mended_on_the_page_and_its_text_stays_text(client):
    text = plan(title="<i>Seal</i>").replace("elongation", "<u>mark</u>")
    page = begin(client, {"plan.yaml": text})
    assert "plan.yaml, line 9" in page.text
    result = send(client, page, action="assess", files={"files": ("times.csv", TIMES.encode())})
    assert result.path.endswith("/result") and "&lt;u&gt;mark" in result.text
    assert "<u>" not in result.text and "<i>Seal" not in result.text
    zipped = zipfile.ZipFile(io.BytesIO(client.get(result.path.replace("result", "plan.zip")).content))
    assert zipped.read("plan.yaml") == text.encode()


def test_issuing_twice_from_one_result_takes_one_number(client):
    path = begin(client, {"plan.yaml": plan(), "times.csv": TIMES}).path.replace("result", "issue")
    assert {*Page(client.post(path, data={"laboratory": "Other: lab"})).errors} == {"approved_by"}
    data = {"laboratory": "Other: lab", "approved_by": "Approver"}
    assert {*Page(client.post(path, data=data | {"supersedes": "9"})).errors} == {"supersede_reason"}
    assert [client.post(path, data=data).url.path for _ in range(2)] == ["/archive/entry:1"] * 2
    entry = client.get("/api/v1/archive/entry:1").json()
    assert entry["laboratory"] == "Other: lab"
    assert entry["shown_life_h"] == assessed(plan(), {"times.csv": TIMES}).shown_life_h


@pytest.mark.parametrize("language", ["en", "ko"])
def test_every_example_on_the_first_page_loads(language):
    listed = examples.examples(language)
    for each in listed:
        draft = examples.opened(each.id, language)
        assert loaded(Submission(draft.plan, draft.files)).plan.title == each.title
    assert {"fender/plan", "fuel-o-rings/nbr"} <= {each.id for each in listed}


def test_the_least_recently_used_draft_makes_room():
    drafts = Drafts(most_bytes=250)
    first, second = (drafts.keep(Draft({"a": bytes([n]) * 100}), "me") for n in range(2))
    drafts.keep(drafts.get(first, "me").draft, "me")
    assert drafts.find(second, "me") and drafts.find(first, "me")
    drafts.keep(Draft({"a": b"x" * 100}), "me")
    assert drafts.find(first, "me") and not drafts.find(second, "me")


def test_the_plan_that_another_extends_can_be_edited_too(client):
    files = {"a.yaml": "extends: base.yaml", "base.yaml": plan().replace("1 year", "1"), "times.csv": TIMES}
    page = begin(client, files)
    assert 'href="#text:base.yaml" data-line="5"' in page.text
    result = send(client, page, {"text:base.yaml": plan().replace("1 year", "7 years")}, action="assess")
    assert "required life of 7\u00a0years" in result.text
