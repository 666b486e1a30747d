"""What the first release wrote must verify and open for ever."""

import shutil
from pathlib import Path

import pytest
from evidence import samples

from elastolife.archive import Archive, Filters
from elastolife.evidence import verifying
from elastolife.evidence.certificates import read_trust
from elastolife.evidence.packaging import Document

FOLDER = Path(__file__).parents[1] / "fixtures" / "format-1"
TRUST = read_trust((FOLDER / "signer.crt").read_bytes(), "signer.crt")


@pytest.fixture
def archive(tmp_path):
    return Archive(shutil.copyfile(FOLDER / "archive.db", tmp_path / "archive.db"))


@pytest.fixture
def later_layout(monkeypatch):
    other_pages = samples.pdf()
    monkeypatch.setattr(Document, "drawn", lambda *_: other_pages)
    monkeypatch.setattr(verifying, "__version__", "99.0")


def test_the_report_verifies():
    found = verifying.verify((FOLDER / "report.pdf").read_bytes(), TRUST)
    assert (found.ok, found.recomputed, found.signature, found.number) == (True, True, "valid", "2026-0001")


def test_under_a_later_layout_it_is_the_signature_that_vouches(archive, later_layout):
    for number in ("2026-0001", "2026-0002"):
        found = verifying.verify(archive.get(number), TRUST)
        assert (found.ok, found.recomputed, found.pages_match) == (True, True, False)
        assert verifying.verify(archive.get(number)).status == "recomputed"
        assert archive.vouches_for(archive.get(number))


def test_the_archive_opens_and_goes_on(archive):
    head = (FOLDER / "head.txt").read_text()
    assert [each.status for each in archive.list().records] == ["withdrawn", "current", "superseded"]
    assert [each.details["kind"] for each in archive.list(Filters(vendor="가나고무")).records] == [
        "comparison"
    ]
    assert archive.get("2026-0001") == (FOLDER / "report.pdf").read_bytes()
    assert archive.issue(samples.undrawn(), issuer="test").number == "2026-0003"
    assert (archive.check(head).ok, archive.check().entries) == (True, 6)
