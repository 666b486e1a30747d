"""The whole grid, and exclusions and corrections that outlive a new edition of the file."""

import pytest
from plans import assessed
from web.samples import TIMES, Page, begin, codes, home_of, newest, readings, send, workbook

from elastolife.web.revisions.moved_cells import Alignment

PLAN = """\
format: 2
material: {name: Gasket}
service: {temperature: 50}
requirement: {life: 1 year}
properties:
  elongation: {criterion: {decrease: 50 %}, measurements: a.csv, cross_checks: false}
"""


def start(client, content, name="a.csv"):
    files = [("plan", ("plan.yaml", PLAN.replace("a.csv", name).encode())), ("files", (name, content))]
    return client.post("/api/v1/studies", files=files).headers["Location"]


def change(client, study, route, files=None, **data):
    return client.post(
        f"{study}/{route}", data={"seen": client.get(study).json()["step"], **data}, files=files
    )


def marked(client, study, **sheet):
    cells = client.get(f"{study}/cells", params=sheet).json()["cells"]
    return {
        each["cell"]: each["text"] for each in cells if each["is_excluded"] or each["received"] is not None
    }


def test_an_exclusion_and_a_correction_give_the_result_of_the_file_so_changed(client):
    lines = readings([1, 2, 3]).splitlines()
    study = start(client, "\n".join(lines).encode())
    change(client, study, "exclusions", place="c6", reason="Torn")
    change(client, study, "corrections", place="C9", value="1", reason="First try")
    done = change(client, study, "corrections", place="C9", value="330.5", reason="Slip").json()
    by_hand = [*lines[:5], *lines[6:8], "80,336,330.5", *lines[9:]]
    assert done["shown_life_h"] == pytest.approx(assessed(PLAN, {"a.csv": "\n".join(by_hand)}).shown_life_h)
    edits = client.get(f"{study}/cells").json()["edits"]
    assert [(each["edit"], each["was"]) for each in edits] == [
        ("elongation:1", ""),
        (":1", lines[8].split(",")[2]),
    ]
    for each in edits:
        done = change(client, study, "undo", edit=each["edit"]).json()
    assert done["shown_life_h"] == assessed(PLAN, {"a.csv": "\n".join(lines)}).shown_life_h


@pytest.mark.parametrize(("scope", "cells"), [("reading", 1), ("withdrawal", 3), ("oven", 9)])
def test_how_much_is_left_out(client, scope, cells):
    study = start(client, readings([1, 2, 3]).encode())
    change(client, study, "exclusions", place="14", scope=scope, reason="Draught")
    assert [*marked(client, study)] == [f"C{14 + row}" for row in range(cells)]
    assert codes(change(client, study, "exclusions", place="14", scope=scope, reason="Again")) == [
        "nothing_to_exclude"
    ]


def test_what_names_no_reading_or_gives_no_reason_changes_nothing(client):
    study = start(client, readings([1, 2, 3]).encode())
    for route, data, code in [
        ("exclusions", {"place": "C1", "reason": "r"}, "no_reading_there"),
        ("exclusions", {"place": "C-6", "reason": "r"}, "not_a_place"),
        ("exclusions", {"place": "C6", "reason": " "}, "fill_in"),
        ("exclusions", {"place": "C6", "reason": "r", "sheet": "Other"}, "which_sheet"),
        ("corrections", {"place": "6", "value": "1", "reason": "r"}, "not_a_cell"),
        ("corrections", {"place": "C2", "value": "396", "reason": "r"}, "same_as_received"),
        ("corrections", {"place": "ZZZ2", "value": "1", "reason": "r"}, "too_many_columns"),
        ("undo", {"edit": ":1"}, "choose_one"),
    ]:
        assert codes(change(client, study, route, **data)) == [code]
    assert client.get(study).json()["step"] == 1


def test_a_cell_that_cannot_be_read_is_corrected_before_there_is_a_plan(client):
    form = begin(client, {"a.csv": readings([1, 2, 3]).replace("23,0,400", "23,0,<b>4oo")})
    page = Page(client.get(f"{home_of(form)}/data"))
    assert '<td class="wrong">&lt;b&gt;4oo</td>' in page.text
    typed = {"place": "C3", "value": "400", "reason": "<i>Slip"}
    page = Page(client.post(f"{home_of(form)}/corrections", data=page.fields | typed))
    assert "<del>&lt;b&gt;4oo</del> <ins>400</ins>" in page.text and "<i>Slip" not in page.text
    typed = {"material.name": "Seal", "service.temperature": "50"}
    result = send(client, Page(client.get(home_of(form))), typed, action="assess")
    assert "C3 from &lt;b&gt;4oo to 400" in result.text and "the data give no result" in result.text


def test_both_follow_their_cells_into_a_workbook_with_more_rows_and_columns(client):
    def book(weeks, lead=""):
        return workbook(
            Cover="Ageing test", Data="".join(lead + line + "\n" for line in readings(weeks).splitlines())
        )

    study = start(client, book([1, 2, 3]), "a.xlsx")
    change(client, study, "exclusions", place="C15", sheet="Data", reason="Torn")
    change(client, study, "corrections", place="C24", sheet="Data", value="281.5", reason="Slip")
    before = marked(client, study, sheet="Data")
    step = change(client, study, "data", {"files": ("b.xlsx", book([1, 2, 3, 4], ","))}).json()["steps"][-1]
    assert "lapsed" not in step
    assert marked(client, study, sheet="Data") == {"D18": before["C15"], "D30": "281.5"}


def test_pasted_rows_without_headers_are_added_to_the_sheet(client):
    study = start(client, readings([1, 2, 3]).encode())
    cells = "\n".join(readings([5]).splitlines()[4:]).replace(",", "\t")
    page = Page(client.post(f"{study.removeprefix('/api/v1')}/add", data={"cells": cells}))
    assert (
        "pasted.tsv adds rows to a.csv" in page.text
        and "New: 9. Changed: 0. No longer there: 0." in page.text
    )
    whole = assessed(PLAN, {"a.csv": readings([1, 2, 3, 5])})
    assert client.get(study).json()["shown_life_h"] == pytest.approx(whole.shown_life_h)
    change(client, study, "exclusions", place="C5", file="pasted.tsv", reason="Torn")
    assert ([*marked(client, study, file="pasted.tsv")], marked(client, study, file="a.csv")) == (["C5"], {})


def test_a_cell_is_never_matched_to_its_neighbour():
    old = {2: ("80", "168", "71"), 3: ("80", "168", "72"), 4: ("80", "336", "74", "", "")}
    new = {2: ("80", "168", "72"), 3: ("80", "168", "17"), 9: ("80", "336", "74", "75", "73")}
    assert [Alignment(old, new).cell(row, 2) for row in old] == [None, (2, 2), (9, 2)]


def oven(oven_c, weeks):
    lines = readings(weeks).splitlines()
    return "\n".join(
        line for line in lines if line.startswith(("temp", f"{oven_c},", *(["23,"] * (oven_c == 80))))
    )


def test_with_a_file_for_each_oven_the_right_one_is_replaced_and_a_whole_file_replaces_all(client):
    form = begin(client, {f"{oven_c}.csv": oven(oven_c, [1, 2, 3]) for oven_c in (80, 90, 100)})
    result = send(client, form, {"material.name": "Seal", "service.temperature": "50"}, action="assess")
    study = f"/api/v1{home_of(result)}"
    step = change(client, study, "data", {"files": ("later.csv", oven(90, [1, 2, 3, 4]).encode())}).json()[
        "steps"
    ][-1]
    assert step["files"] == [{"name": "later.csv", "purpose": "replace", "of": "90.csv"}]
    change(client, study, "exclusions", place="C3", file="later.csv", reason="Torn")
    before = marked(client, study, file="later.csv")
    done = change(client, study, "data", {"files": ("all.csv", readings([1, 2, 3, 4]).encode())}).json()
    found = client.get(f"{study}/revisions/{done['revision']}").json()
    assert (found["new"], found["changed"], found["removed"]) == (6, 0, 0)
    assert [*newest(client, result).files] == ["plan.yaml", "all.csv"]
    assert marked(client, study) == {"C18": before["C3"]}


def test_a_new_ovens_sheet_joins_those_that_the_plan_names(client):
    def book(*ovens_c):
        return workbook(**{f"Oven {each}": oven(each, [1, 2, 3]) for each in ovens_c})

    text = PLAN.replace("a.csv", "{file: a.xlsx, sheet: [Oven 80, Oven 90]}")
    files = [("plan", ("plan.yaml", text.encode())), ("files", ("a.xlsx", book(80, 90)))]
    study = client.post("/api/v1/studies", files=files).headers["Location"]
    change(client, study, "data", {"files": ("b.xlsx", book(80, 90, 100))})
    assert client.get(f"{study}/revisions/2").json()["new"] == 9


def test_one_table_never_stands_in_for_the_sheets_of_several_properties(client):
    form = begin(client, {"a.xlsx": workbook(elongation=TIMES, hardness=TIMES.replace("0\n", "7\n"))})
    typed, limit = (
        {"material.name": "Seal", "service.temperature": "50"},
        {"limit": "change_share", "amount": "9"},
    )
    study = f"/api/v1{home_of(send(client, form, typed, [limit, limit], 'assess'))}"
    assert codes(change(client, study, "data", {"files": ("b.csv", TIMES.encode())})) == ["fewer_sheets"]
