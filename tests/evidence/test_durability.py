import pytest

pytest.importorskip("resource", reason="needs fork and resource limits")

from evidence import ordeals
from evidence.samples import undrawn


def test_eight_processes_get_unique_numbers_with_no_gaps(tmp_path):
    assert ordeals.crowd(tmp_path / "qa.db", processes=8, each=2) == {"reports": 16}


def test_retries_from_several_processes_take_one_number(tmp_path):
    document = undrawn()
    issuers = [ordeals.Issuer(tmp_path / "qa.db", document, 1, key="once") for _ in range(4)]
    assert [issuer.numbers() for issuer in issuers] == [["2026-0001"]] * 4
    assert ordeals.assert_whole(tmp_path / "qa.db", document, ["2026-0001"]) == 1


def test_kills_lose_no_acknowledged_report(tmp_path):
    outcome = ordeals.kills(tmp_path / "qa.db", 8)
    assert outcome["stored"] >= outcome["acknowledged"]


def test_a_full_disk_leaves_no_half_entry(tmp_path):
    assert ordeals.full_disk(tmp_path / "qa.db", [20_000, 200_000, 400_000])["acknowledged"] >= 2
