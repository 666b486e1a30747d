"""Each kind of study through the form, from a bare sheet. The reference is its example's own plan."""

import pytest
from web.samples import begin, home_of, newest, send

import elastolife
from elastolife.resources import EXAMPLES


def result_of(client, page):
    return client.get(f"/api/v1{home_of(page)}/assessment").json()


def example(name):
    return elastolife.assess(elastolife.load_plan(EXAMPLES / name / "plan.yaml"))


def dropped(client, name):
    return begin(client, {"readings.csv": (EXAMPLES / name / "readings.csv").read_bytes()})


def finished(client, page, fields, entries, **more):
    done = send(client, page, {"material.name": "X", **fields}, entries, action="assess", **more)
    assert done.errors == {}
    return result_of(client, done)


def falls(percent):
    return {"limit": "decrease_share", "amount": str(percent)}


def test_lots(client):
    page = dropped(client, "three-lots")
    assert page.fields[page.named("role.A")] == "lot"
    result = finished(client, page, {"service.temperature": "43"}, [falls(50)])
    assert result["shown_life_h"] == pytest.approx(example("three-lots").shown_life_h)


def test_lots_under_a_header_of_the_laboratorys_own(client):
    text = (EXAMPLES / "three-lots" / "readings.csv").read_text("utf-8").replace("Lot,", "Zz,")
    page = send(client, begin(client, {"readings.csv": text}), sheet={"role.A": "lot"})
    result = finished(client, page, {"service.temperature": "43"}, [falls(50)])
    assert [each["lot"] for each in result["properties"]["elongation"]["by_lot"]] == ["A", "B", "C"]


def test_humidity(client):
    page = dropped(client, "humid-polyurethane")
    assert page.fields[page.named("role.B")] == "stress"
    stress = {"level.B": "70", "law.B": "inverse_power"}
    result = finished(client, page, {"service.temperature": "25"}, [falls(50)], sheet=stress)
    assert result["shown_life_h"] == pytest.approx(example("humid-polyurethane").shown_life_h)


def test_real_time_with_no_column_of_temperatures(client):
    page = dropped(client, "shelf-life")
    assert "test.temperatures" in page.fields
    page = send(client, page, {"test.temperatures": "25"})
    result = finished(client, page, {"service.temperature": "25"}, [{"use": "on", **falls(20)}])
    assert result["shown_life_h"] == pytest.approx(example("shelf-life").shown_life_h)


def test_acceptance_in_two_media(client):
    entries = [{"method": "acceptance", **falls(percent)} for percent in (15, 50, 50)]
    page = send(client, dropped(client, "lot-acceptance"), entries=entries)
    assert page.fields[page.named("role.A")] == "medium"
    conditions = finished(client, page, {}, entries)["properties"]["tensile_strength"]["parameters"][
        "conditions"
    ]
    assert [(each["medium"], each["verdict"]) for each in conditions] == [("air", "pass"), ("oil", "fail")]


def test_demonstration(client):
    page = begin(client, {"parts.csv": "temperature (°C),time (h),status,count\n100,600,censored,10\n"})
    fields = {"service.temperature": "40", "requirement.percentile": "B10", "requirement.confidence": "90"}
    result = finished(
        client, page, fields, [{"name": "seal", "assume.shape": "2", "assume.activation_energy": "80"}]
    )
    assert result["shown_life_h"] == pytest.approx(example("demonstration").shown_life_h)


def test_a_required_index_with_no_service_temperature(client):
    page = begin(client, {"times.csv": "temperature (°C),time (h)\n140,6400\n155,2050\n170,790\n185,295\n"})
    result = finished(
        client, page, {"requirement.min_thermal_index": "120"}, [{"name": "elongation", **falls(50)}]
    )
    expected_c = example("cable-index").properties["elongation"].thermal_index_lower_c
    assert (result["verdict"], result["properties"]["elongation"]["thermal_index_lower_c"]) == (
        "pass",
        pytest.approx(expected_c),
    )


def test_an_acceptance_test_starts_with_acceptance_limits(client):
    page = send(client, dropped(client, "lot-acceptance"), entries=[{"method": "acceptance"}] * 3)
    finished(client, page, {}, [])
    assert newest(client, page).files["plan.yaml"].count(b"criterion: astm-d2000") == 3
