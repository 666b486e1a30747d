import hashlib
import json

import jsonschema
import pytest
from plans import assessed, refused
from web.samples import TIMES, codes, plan, upload

from elastolife.resources import SPECS


def issue(client, text=None, key=None):
    headers = {"Idempotency-Key": key} if key else {}
    return client.post("/api/v1/reports", files=upload(text), data={"issue": "true"}, headers=headers)


@pytest.fixture(scope="module")
def issued(client):
    return [issue(client, plan(vendor=f"Vendor {name}"), key=name).json() for name in "AB"]


def test_the_result_is_the_command_lines_and_fits_its_description(client):
    result = client.post("/api/v1/assessments", files=upload()).json()
    assert result == json.loads(assessed(plan(), {"times.csv": TIMES}).to_json())
    components = client.get("/openapi.json").json()["components"]
    jsonschema.validate(result, {"$ref": "#/components/schemas/Assessment", "components": components})


@pytest.mark.parametrize("language", ["en", "ko"])
def test_bad_input_has_the_command_lines_messages(client, language):
    text, files = plan().replace("1 year", "1"), {"times.csv": TIMES.replace("980", "98o")}
    response = client.post("/api/v1/reports", files=upload(text, files), params={"language": language})
    problems = response.json()["problems"]
    assert response.status_code == 422
    assert [each["message"] for each in problems] == [
        each.describe(language) for each in refused(text, files)
    ]
    assert [(each["file"], each["line"], each["row"]) for each in problems] == [
        ("plan.yaml", 5, None),
        ("times.csv", None, 3),
    ]


def test_a_plan_reaches_no_file_of_the_server(client, tmp_path):
    (own := tmp_path / "times.csv").write_text(TIMES)
    for file in (own, f"../..{own}", "../times.csv", "pyproject.toml"):
        assert codes(client.post("/api/v1/assessments", files=upload(plan(file=file)))) == ["no_such_file"]
    extending = f"extends: {SPECS / 'starters' / 'fender.yaml'}\n{plan()}"
    assert codes(client.post("/api/v1/assessments", files=upload(extending))) == ["no_such_file"]


@pytest.mark.parametrize(
    "name", ["built-in:standards/iso-11346.yaml", "a/../built-in:x", "../a.csv", "/a.csv"]
)
def test_names_that_lead_outside_are_refused(client, name):
    assert codes(client.post("/api/v1/assessments", files=upload(files={name: "x"}))) == ["bad_file_name"]


def test_an_upload_cannot_pose_as_a_built_in_standard(client):
    text = plan() + "test: {standard: 'built-in:standards/iso-11346.yaml'}"
    files = {"times.csv": TIMES, "iso-11346.yaml": "name: Mine"}
    assert codes(client.post("/api/v1/assessments", files=upload(text, files))) == ["no_such_file"]


@pytest.mark.parametrize("files", [{"own/front.html": "{{ 1 }}"}, {}])
def test_an_upload_brings_no_templates(client, files):
    text = plan().replace("report: {", "report: {templates: own, ")
    response = client.post("/api/v1/reports", files=upload(text, {"times.csv": TIMES, **files}))
    assert codes(response) == ["uploaded_templates"]


def test_a_file_without_its_folder_stands_for_one_path_only(client):
    text = plan(file="a/times.csv")
    assert client.post("/api/v1/assessments", files=upload(text)).status_code == 200
    text += "  hardness: {criterion: {increase: 8 points}, threshold_times: b/times.csv}"
    assert codes(client.post("/api/v1/assessments", files=upload(text))) == ["no_such_file"]


def test_a_report_is_a_pdf_named_by_its_title_and_not_archived(client, issued):
    response = client.post("/api/v1/reports", files=upload())
    assert response.content.startswith(b"%PDF-")
    assert 'filename="Gasket study.pdf"' in response.headers["Content-Disposition"]
    assert client.get("/api/v1/archive").json()["total"] == 2


def test_a_retry_takes_no_second_number(client, issued):
    again = issue(client, key="A")
    assert (again.status_code, again.headers["Location"]) == (201, "/api/v1/archive/entry:1")
    assert again.json()["number"] == issued[0]["number"] != issued[1]["number"]
    assert issue(client, plan(title="Another"), key="A").status_code == 409
    assert client.get("/api/v1/archive").json()["total"] == 2


def test_what_was_issued_is_found_fetched_and_verified(client, issued):
    found = client.get("/api/v1/archive", params={"vendor": "vendor b"}).json()
    assert [each["ref"] for each in found["reports"]] == [issued[1]["ref"]]
    pdf = client.get(f"/api/v1/archive/{issued[1]['number']}/pdf").content
    assert hashlib.sha256(pdf).hexdigest() == issued[1]["pdf_sha256"]
    outcomes = [
        client.post("/api/v1/verifications", files={"report": ("r.pdf", each)}) for each in (pdf, b"no")
    ]
    assert [(each.status_code, each.json()["ok"]) for each in outcomes] == [(200, True), (200, False)]
    assert codes(client.post("/api/v1/archive", files={"report": ("r.pdf", pdf)})) == ["already_archived"]
    assert client.get("/api/v1/archive/none").status_code == 404


def test_plans_are_compared(client):
    doubled = "temperature (°C),time (h)\n80,4100\n90,1960\n100,1020\n110,490\n"
    parts = [("plans", (f"{name}.yaml", plan(vendor=name, file=f"{name}.csv").encode())) for name in "AB"]
    parts += [("files", ("A.csv", TIMES.encode())), ("files", ("B.csv", doubled.encode()))]
    (pair,) = client.post("/api/v1/comparisons", files=parts).json()["pairs"]
    assert (pair["a"], pair["b"], pair["ratio"]) == ("B", "A", pytest.approx(2))
    assert codes(client.post("/api/v1/comparisons", files=parts[1:])) == ["vendor_count"]


def test_a_comparison_of_plans_takes_their_laboratory_and_approver(client, issued):
    plans = [("plans", (f"{name}.yaml", plan(vendor=name).encode())) for name in "CD"]
    parts = [*plans, ("files", ("times.csv", TIMES.encode()))]

    def heading(files, **data):
        report = client.post("/api/v1/comparisons", files=files, data=data).json()["report"]
        return report["laboratory"], report["approved_by"]

    assert heading(parts) == ("Test laboratory", "Approver")
    assert heading(parts, approved_by="Buyer") == ("Test laboratory", "Buyer")
    assert heading(parts[1:], archived=issued[0]["ref"]) == (None, None)


def test_a_superseded_or_withdrawn_report_is_not_compared(client, issued):
    old, new = (each["number"] for each in issued)
    entry = client.post(f"/api/v1/archive/{old}/supersede", data={"by": new, "reason": "Wrong lot"}).json()
    assert entry["status"] == "superseded"
    assert (
        client.post(f"/api/v1/archive/{new}/withdraw", data={"reason": "Oven"}).json()["status"]
        == "withdrawn"
    )
    response = client.post("/api/v1/comparisons", data={"archived": [old, new]})
    assert codes(response) == ["source_superseded", "source_withdrawn"]


def test_the_verify_page_knows_a_withdrawn_file_that_has_no_number(serving):
    with serving() as client:
        report = {"report": ("report.pdf", client.post("/api/v1/reports", files=upload()).content)}
        ref = client.post("/api/v1/archive", files=report).json()["ref"]
        client.post(f"/api/v1/archive/{ref}/withdraw", data={"reason": "The oven was faulty"})
        assert "The oven was faulty" in client.post("/verify", files=report).text


def test_a_comparison_speaks_its_first_plans_language(client):
    plans = [("plans", (f"{name}.yaml", f"language: ko\n{plan(vendor=name)}".encode())) for name in "AB"]
    result = client.post("/api/v1/comparisons", files=[*plans, ("files", ("times.csv", TIMES.encode()))])
    assert result.json()["title"] == "공급업체 수명 비교"
