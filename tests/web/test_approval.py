"""Who may do what with a study, and its way through approval and revision."""

import re

import pytest
from pdfs import pages_of
from web.samples import TIMES, Page, codes, home_of, plan, upload

from elastolife.web.accounts import Accounts

ROLES = {"reader": "reader", "technician": "preparer", "manager": "issuer", "deputy": "issuer"}


@pytest.fixture(scope="module")
def team(serving, tmp_path_factory):
    """`team.by(name)` makes the next requests that account's."""
    accounts = Accounts(tmp_path_factory.mktemp("accounts") / "accounts.db", create=True)
    for name, role in ROLES.items():
        accounts.add(name, role, None)
    tokens = {name: accounts.new_token(name) for name in ROLES}
    with serving(accounts=accounts.path) as client:

        def by(name):
            client.headers["Authorization"] = f"Bearer {tokens[name]}"
            return client

        client.by = by
        yield client


def start(client):
    return client.post("/api/v1/studies", files=upload()).headers["Location"]


def step(client, study, route, **data):
    return client.post(f"{study}/{route}", data={"seen": client.get(study).json()["step"], **data})


def test_a_reader_opens_every_link_and_changes_nothing(team):
    study = start(team.by("technician"))
    page, reader = study.removeprefix("/api/v1"), team.by("reader")
    for name in ("", "/result", "/data", "/history", "/plan", "/revisions/1", "/plan.zip"):
        assert reader.get(page + name).status_code == 200, name
    described = reader.get("/openapi.json").json()["paths"]
    new = [
        path
        for path, methods in described.items()
        if "post" in methods and re.search("studies|settings|revise", path)
    ]
    assert len(new) >= 10
    data = {"seen": 1, "reason": "r", "revision": "r", "edit": ":1", "value": "1", "place": "B2"}
    for path in new:
        path = path.format(id=study.rpartition("/")[2], number=1, ref="entry:1")
        assert reader.post(path, data=data, files=upload()).status_code == 403, path
        if path != "/api/v1/studies":
            on_a_page = re.sub("/data$", "/add", path.removeprefix("/api/v1"))
            assert reader.post(on_a_page, data=data).status_code == 403, on_a_page
    assert reader.post(page, data=data).status_code == 403
    assert reader.get(study).json()["step"] == 1


def test_a_reader_may_try_data_outside_the_teams_list(team):
    before = team.by("reader").get("/api/v1/studies").json()["total"]
    page = Page(team.post("/studies", data={"cells": TIMES.replace(",", "\t")}))
    assert (
        Page(team.post(page.path, data=page.fields | {"material.name": "Mine"})).fields["material.name"]
        == "Mine"
    )
    assert team.post(f"{home_of(page)}/submit").status_code == 403
    assert team.get("/api/v1/studies").json()["total"] == before


def test_a_preparer_neither_approves_nor_changes_the_settings(team):
    study = start(team.by("technician"))
    step(team, study, "submit")
    assert (
        codes(step(team, study, "issue"))
        == codes(step(team, study, "return", reason="r"))
        == ["needs_issuer"]
    )
    assert codes(team.post("/api/v1/settings", data={"seen": 0})) == ["needs_issuer"]


def test_only_what_another_submitted_and_the_approver_saw_is_approved(team):
    study = start(team.by("manager"))
    assert codes(step(team, study, "issue")) == ["not_submitted"]
    seen = step(team, study, "submit").json()["step"]
    assert codes(step(team, study, "issue")) == ["own_submission"]
    changed = team.post(f"{study}/plan", data={"seen": seen}, files=upload(plan(vendor="Other"))).json()
    assert changed["state"] == "open"
    step(team, study, "submit")
    assert codes(team.by("deputy").post(f"{study}/issue", data={"seen": seen})) == ["study_changed"]
    assert step(team, study, "return", reason="Wrong <vendor>").json()["state"] == "returned"
    assert "Wrong &lt;vendor&gt;" in team.get(study.removeprefix("/api/v1")).text
    assert codes(step(team, study, "issue")) == ["not_submitted"]


def test_the_report_and_the_archive_name_those_who_signed_in(team):
    study = start(team.by("technician"))
    step(team, study, "submit")
    entry = step(team.by("manager"), study, "issue", approved_by="Someone else").json()
    assert (entry["prepared_by"], entry["approved_by"], entry["issuer"]) == (
        "technician",
        "manager",
        "manager",
    )
    first_page = pages_of(team.get(f"/api/v1/archive/{entry['ref']}/pdf").content)[0]
    assert "technician" in first_page and "manager" in first_page and "Someone else" not in first_page
    assert step(team.by("deputy"), study, "issue").json()["ref"] == entry["ref"]
    assert codes(step(team, study, "close")) == ["study_issued"]
    assert study.rpartition("/")[2] not in team.get("/api/v1/studies?active=true").text


def test_a_report_without_a_study_is_revised_from_its_own_files(team):
    text = plan().replace("report: {", "report: {number: OLD-1, issued: 2020-01-02, ")
    old = team.by("manager").post("/api/v1/reports", files=upload(text), data={"issue": "true"}).json()
    page = Page(team.by("technician").post(f"/archive/{old['ref']}/revise", data={"revision": "Wrong lot"}))
    assert page.fields["material.vendor"] == "Vendor A" and "report.approved_by" not in page.fields
    team.post(page.path, data=page.fields | {"material.lot": "L2", "action": "assess"})
    study = f"/api/v1{home_of(page)}"
    step(team, study, "submit")
    assert team.get(f"/api/v1/archive/{old['ref']}").json()["status"] == "current"
    new = step(team.by("manager"), study, "issue").json()
    assert (new["lot"], new["shown_life_h"]) == ("L2", old["shown_life_h"])
    assert new["number"] != "OLD-1" and new["issued"] > "2020-01-02"
    assert [(each["number"], each["reason"]) for each in new["supersedes"]] == [("OLD-1", "Wrong lot")]
    again = team.post(f"/api/v1/archive/{old['ref']}/revise", data={"reason": "Again"})
    assert codes(again) == ["already_superseded"]
