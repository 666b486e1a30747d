"""The pages without scripts: what the form makes of a sheet, against plans written by hand."""

import io
import zipfile

import pytest
import yaml
from plans import assessed
from web.samples import TIMES, Page, begin, home_of, newest, plan, readings, send, workbook

import elastolife
from elastolife.plan.bundle import Memory
from elastolife.plan.editing import EditablePlan
from elastolife.resources import EXAMPLES
from elastolife.web import examples
from elastolife.web.jobs.reports import loaded
from elastolife.web.revisions.plans import submission_of

BASICS = {"material.name": "Seal", "service.temperature": "23", "requirement.life": "10"}
HALF = {"limit": "decrease_share", "amount": "50"}


def written(client, page, fields=None, entries=(), sheet=None):
    """The plan that the form makes, which must load."""
    page = send(client, page, BASICS | (fields or {}), entries, sheet=sheet)
    submission = submission_of(newest(client, page))
    return yaml.load(submission.files[submission.plan], yaml.BaseLoader), loaded(submission)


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
        client, begin(client, {"k.csv": example("combat-boots/rates.csv")}), sheet={"role.A": "property"}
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
    page = send(client, page, sheet={"role.B": "stress"})
    page = send(client, page, BASICS, [{"name": "Cracking"}], "assess")
    assert {*page.errors} == {page.named("level.B"), page.named("status_codes.failed")}
    made, inputs = written(
        client, page, sheet={"level.B": "5", "status_codes.failed": "1", "status_codes.censored": "0"}
    )
    assert made["properties"]["Cracking"]["stresses"] == {"temperature": "arrhenius", "Load": "inverse_power"}
    assert (inputs.data["Cracking"].table.end_h < float("inf")).sum() == 8


def test_columns_that_no_header_explains_are_given_roles(client):
    rows = [f"{t}\t{h}\t{400 - t * h // 50}" for t in (70, 90) for h in (0, 7, 14)]
    page = Page(client.post("/studies", data={"cells": "\n".join(["alpha\tbeta\tgamma", *rows])}))
    assert page.named("kind").removesuffix(".kind") in page.errors and not page.entries
    page = send(client, page, sheet={"role.A": "temperature", "role.B": "time", "role.C": "value"})
    assert not page.errors
    _, inputs = written(client, page, entries=[HALF], sheet={"units.time": "d"})
    assert inputs.data["gamma"].table.time_h.max() == 14 * 24


def test_each_sheet_of_a_workbook_is_a_property(client):
    page = begin(client, {"lab.xlsx": workbook(표지="노화 시험 결과", 신장률=TIMES, 경도=TIMES)})
    assert "표지: no table of results" in page.text and not page.errors
    made, _ = written(client, page, entries=[HALF, HALF])
    sheets = {name: each["threshold_times"]["sheet"] for name, each in made["properties"].items()}
    assert sheets == {"elongation": "신장률", "hardness": "경도"}


def test_vendors_are_never_pooled_and_the_limit_of_times_is_never_guessed(client):
    rows = [f"{vendor},{line}" for vendor in "AB" for line in TIMES.splitlines()[1:]]
    page = begin(client, {"elongation.csv": "\n".join(["vendor,temperature,time (h)", *rows])})
    page = send(client, page, BASICS, action="assess")
    assert {*page.errors} >= {page.named("where.A"), f"{page.entries[0]}.limit"}
    _, inputs = written(client, page, entries=[HALF], sheet={"where.A": "B"})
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
    mended = send(
        client,
        page,
        files={page.named("kind").replace(".kind", ".replacement"): ("elongation.csv", TIMES.encode())},
    )
    assert typed.items() <= mended.fields.items() and 'class="wrong"' not in mended.text


@pytest.mark.parametrize("is_saved_first", [False, True])
def test_the_limits_follow_the_standard_that_they_came_from(client, is_saved_first):
    page = begin(client, {"r.csv": example("iso-11346-study/readings.csv")})
    own = [{}, {"limit": "decrease_share", "amount": "35"}]
    if is_saved_first:
        page, own = Page(client.get(home_of(send(client, page, BASICS, own, "go:history")))), []
    made, _ = written(client, page, {"test.standard": "ks-m-6709"}, own)
    criteria = [each["criterion"] for each in made["properties"].values()]
    assert criteria == ["ks-m-6709", {"decrease": "35 %"}, "ks-m-6709"]


def test_the_limit_of_measured_times_follows_no_standard(client):
    page = begin(client, {"plan.yaml": plan().replace("{decrease: 50 %}", "iso-11346"), "times.csv": TIMES})
    made, _ = written(client, Page(client.get(home_of(page))), {"test.standard": "ks-m-6709"})
    assert made["properties"]["elongation"]["criterion"] == "iso-11346"


def test_a_unit_in_a_header_is_overruled_only_on_purpose_and_the_result_warns_of_it(client):
    page = send(
        client, begin(client, {"elongation.csv": TIMES}), BASICS, [HALF], "assess", sheet={"units.time": "d"}
    )
    assert [*page.errors] == [page.named("overrule_units")]
    result = send(client, page, action="assess", sheet={"overrule_units": "on"})
    assert "The header gives the time in h. The plan overrules that" in result.text
    assert loaded(submission_of(newest(client, result))).data["elongation"].table.time_h[0] == 2050 * 24


def test_a_profile_field_results_an_assumption_and_the_rule_have_fields(client):
    page = begin(client, {"elongation.csv": TIMES})
    first = {"service.profile.rows.0.temperature": "20", "service.profile.rows.0.share": "75"}
    field = {"field.0.temperature": "40", "field.0.time": ">6", "assume.activation_energy": "70"}
    page = send(client, page, BASICS | first | {"requirement.rule": "estimate"}, [HALF | field], "assess")
    assert {*page.errors} >= {"service.temperature"}
    second = {"service.profile.rows.1.temperature": "40", "service.profile.rows.1.share": "25"}
    made, inputs = written(client, page, second | {"service.temperature": ""})
    assert (made["format"], inputs.plan.spec.requirement.rule) == ("2", "estimate")
    assert list(inputs.profile.temperature_c @ inputs.profile.share[:, None]) == [25]
    spec = inputs.plan.spec.properties["elongation"]
    assert (spec.assume.activation_energy, spec.field[0].time.time_h, spec.field[0].time.is_limit) == (
        70,
        6 * 8766,
        True,
    )


def test_a_loggers_file_takes_the_place_of_the_service_temperature(client):
    page = send(client, begin(client, {"elongation.csv": TIMES}), BASICS, [HALF])
    page = send(
        client, page, files={"profile": ("site.csv", "temperature (°C),share (%)\n10,50\n30,50".encode())}
    )
    assert len(page.entries) == 1 and page.fields["service.temperature"] == ""
    assert list(loaded(submission_of(newest(client, page))).profile.temperature_c) == [10, 30]


def test_next_weeks_workbook_under_a_new_name_takes_the_old_ones_place(client):
    result = send(client, begin(client, {"week 3.csv": readings([1, 2, 3])}), BASICS, action="assess")
    page = Page(client.get(home_of(result)))
    page = send(client, page, files={"files": ("week 4.csv", readings([1, 2, 3, 4]).encode())})
    assert "week 4.csv takes the place of week 3.csv" in page.text and "New: 9. Changed: 0." in page.text


def test_an_uploaded_plan_is_mended_on_the_page_and_its_text_stays_text(client):
    text = plan(title="<i>Seal</i>").replace("elongation", "<u>mark</u>")
    page = begin(client, {"plan.yaml": text})
    assert "the study does not have it yet" in page.text and "times.csv" in "".join(page.errors.values())
    page = Page(client.get(f"{home_of(page)}/plan?check=1"))
    assert "plan.yaml, line 9" in page.text
    result = send(client, page, action="assess", files={"files": ("times.csv", TIMES.encode())})
    assert result.path.endswith("/result") and "&lt;u&gt;mark" in result.text
    assert "<u>" not in result.text and "<i>Seal" not in result.text
    zipped = zipfile.ZipFile(io.BytesIO(client.get(result.path.replace("result", "plan.zip")).content))
    assert zipped.read("plan.yaml") == text.encode()


def test_issuing_twice_from_one_result_takes_one_number(client):
    path = begin(client, {"plan.yaml": plan(), "times.csv": TIMES}).path.replace("result", "issue")
    assert {*Page(client.post(path, data={"laboratory": "Other: lab", "approved_by": ""})).errors} == {
        "approved_by"
    }
    data = {"laboratory": "Other: lab", "approved_by": "Approver"}
    assert {*Page(client.post(path, data=data | {"supersedes": "9"})).errors} == {"supersede_reason"}
    assert [client.post(path, data=data).url.path for _ in range(2)] == ["/archive/entry:1"] * 2
    entry = client.get("/api/v1/archive/entry:1").json()
    assert entry["laboratory"] == "Other: lab"
    assert entry["shown_life_h"] == assessed(plan(), {"times.csv": TIMES}).shown_life_h


def tree_of(snapshot):
    return EditablePlan.read(snapshot.plan, Memory(snapshot.files)).tree()


@pytest.mark.parametrize("language", ["en", "ko"])
def test_every_example_opens_in_the_form_and_keeps_all_that_was_not_changed(client, language):
    listed = examples.examples(language)
    assert {"fender/plan", "fuel-o-rings/nbr"} <= {each.id for each in listed}
    for each in listed:
        opened = examples.opened(each.id, language)
        assert loaded(opened).plan.title == each.title
        response = client.post(
            f"/studies?language={language}", data={"example": each.id}, follow_redirects=False
        )
        page = Page(client.get(response.headers["Location"].removesuffix("/result")))
        page = send(client, page, {"material.lot": "007"})
        assert newest(client, page).fields == {"material.lot": "007"}, each.id
        expected = tree_of(opened)
        expected["material"]["lot"] = "007"
        assert tree_of(submission_of(newest(client, page))) == expected, each.id
    client.cookies.clear()


def test_a_change_in_the_form_goes_into_the_plan_and_never_into_its_contract(client):
    contract = plan() + "  hardness: {criterion: {increase: 8 points}, threshold_times: times.csv}"
    page = begin(client, {"a.yaml": "extends: base.yaml", "base.yaml": contract, "times.csv": TIMES})
    page = Page(client.get(home_of(page)))
    result = send(client, page, entries=[{"limit": "below", "amount": "200"}, {"use": ""}], action="assess")
    files = newest(client, result).files
    assert files["base.yaml"] == contract.encode()
    changes = {"hardness": None, "elongation": {"criterion": {"below": 200}}}
    assert yaml.safe_load(files["a.yaml"]) == {"extends": "base.yaml", "properties": changes}


def test_the_plan_that_another_extends_can_be_edited_too(client):
    files = {"a.yaml": "extends: base.yaml", "base.yaml": plan().replace("1 year", "1"), "times.csv": TIMES}
    page = begin(client, files)
    assert "requirement.life" in page.errors
    page = Page(client.get(f"{home_of(page)}/plan?check=1"))
    assert 'href="#text:base.yaml" data-line="5"' in page.text
    result = send(client, page, {"text:base.yaml": plan().replace("1 year", "7 years")}, action="assess")
    assert "required life of 7\u00a0years" in result.text


def test_a_unit_in_the_singular_is_shown_as_the_chosen_unit(client):
    page = begin(client, {"plan.yaml": plan().replace("1 year", "1 month"), "times.csv": TIMES})
    fields = Page(client.get(home_of(page))).fields
    assert (fields["requirement.life"], fields["requirement.life.unit"]) == ("1", "months")
