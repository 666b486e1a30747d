"""An archive that goes away or is damaged, and reports that are checked again."""

import csv
import shutil
import sqlite3
from contextlib import closing
from pathlib import Path

import pytest
from evidence import samples
from evidence.samples import identity, undrawn

from elastolife.archive import Archive, Filters, adding
from elastolife.archive.exporting import file_name
from elastolife.evidence.packaging import Document
from elastolife.evidence.verification import Verification, failure
from elastolife.problems import InputError
from elastolife.workflows.compare import from_archive

FIXTURES = Path(__file__).parents[1] / "fixtures"


def problems_of(action):
    with pytest.raises(InputError) as caught:
        action()
    assert all(each.message("en") and each.message("ko") for each in caught.value.problems)
    return caught.value.problems


def tamper(path, *statements):
    with closing(sqlite3.connect(path, isolation_level=None)) as connection:
        for table in ("entry", "pdf"):
            connection.execute(f"DROP TRIGGER IF EXISTS no_update_{table}")
        for statement in statements:
            connection.execute(statement)


@pytest.fixture
def path(tmp_path):
    return tmp_path / "qa" / "qa.db"


@pytest.fixture
def archive(path):
    return Archive(path, create=True)


@pytest.fixture
def another_layout(monkeypatch):
    content = samples.pdf()
    monkeypatch.setattr(Document, "drawn", lambda *_: content)


LOSSES = {
    "its folder is renamed": lambda path, _: path.parent.rename(path.parent.with_name("moved")),
    "its file is emptied": lambda path, _: path.write_bytes(b""),
    "an older copy takes its place": lambda path, older: path.write_bytes(older),
}


@pytest.mark.parametrize("loss", LOSSES)
def test_an_archive_that_was_seen_is_never_started_again(archive, path, loss):
    archive.issue(undrawn(), issuer="test")
    older = path.read_bytes()
    archive.issue(undrawn(), issuer="test")
    LOSSES[loss](path, older)
    before = path.exists() and path.read_bytes()
    assert problems_of(archive.list)[0].code == "archive_gone"
    assert problems_of(lambda: archive.issue(undrawn(), issuer="test"))[0].code == "archive_gone"
    assert (path.exists() and path.read_bytes()) == before


def test_export_goes_on_past_a_damaged_report_and_names_it(archive, path, tmp_path):
    records = [archive.issue(undrawn(), issuer="test") for _ in range(4)]
    tamper(
        path,
        f"UPDATE pdf SET content = x'00' WHERE sha256 = '{records[1].pdf_sha256}'",
        "UPDATE entry SET details = '{' WHERE seq = 3",
    )
    first, second, rest = problems_of(lambda: archive.export(tmp_path / "out"))
    assert "2026-0002" in first.message() and "entry:3" in second.message() and rest.values["count"] == 2
    with (tmp_path / "out/index.csv").open(encoding="utf-8-sig", newline="") as file:
        assert [row["damaged"] for row in csv.DictReader(file)] == ["no", "yes", "yes", "no"]
    written = sorted(each.name for each in (tmp_path / "out").glob("*.pdf"))
    assert written == ["000001_2026-0001.pdf", "000004_2026-0004.pdf"]


def test_a_recheck_is_appended_and_stands_for_the_first_outcome(archive, monkeypatch, another_layout):
    with monkeypatch.context() as patch:
        unread = Verification((failure("no_manifest", "unchecked"),), "none")
        patch.setattr(adding, "verify", lambda *_: unread)
        added = archive.add(samples.signed(), issuer="first")
    head = archive.check().head
    assert (added.verified, added.number, archive.list(Filters(verdict="pass")).total) == (False, None, 0)

    again = archive.recheck(added.ref, issuer="second")
    assert (again.ref, again.verified, again.verdict, again.status) == (added.ref, True, "pass", "current")
    assert archive.list(Filters(verdict="pass", vendor="vendor a", text="T-1")).records == [again]
    assert archive.list(Filters(verdict="none")).total == 0

    last = archive.recheck("T-1", issuer="third", trust=[identity().der])
    assert [(each.status, each.signature, each.issuer) for each in last.checks] == [
        ("unchecked", "none", "first"),
        ("verified", "untrusted", "second"),
        ("verified", "valid", "third"),
    ]
    assert archive.list().records == [last] and archive.list(Filters(text="T-1")).total == 1
    assert (archive.check(head).ok, archive.check().entries) == (True, 3)
    assert archive.withdraw("T-1", "oven fault", issuer="test").status == "withdrawn"
    assert archive.list(Filters(text="oven fault")).total == 1


def test_the_chain_vouches_for_the_offices_own_reports_alone(tmp_path, another_layout):
    path = shutil.copyfile(FIXTURES / "format-1" / "archive.db", tmp_path / "qa.db")
    archive = Archive(path)
    assert [each.status for each in archive.recheck("2026-0002", issuer="test").checks] == ["verified"]
    outside = (FIXTURES / "release-1.0.0" / "arrhenius" / "report.pdf").read_bytes()
    assert archive.add(outside, issuer="test").checks[0].status == "recomputed"
    assert not archive.vouches_for(outside)
    tamper(path, "UPDATE entry SET action = 'issued' WHERE number = 'F-02'")
    assert not archive.vouches_for(outside)


def test_so_a_comparison_takes_them_under_a_later_layout(archive, monkeypatch, another_layout):
    archive.issue(samples.document(), issuer="test")
    monkeypatch.setattr(Document, "drawn", lambda *_: (FIXTURES / "format-1" / "report.pdf").read_bytes())
    found = from_archive("T-1", archive, ()).verification
    assert (found.status, found.pages_match) == ("verified", False)


def test_a_draft_from_outside_is_shown_as_one(archive, another_layout):
    record = archive.add(
        (FIXTURES / "release-1.0.0" / "stability" / "report.pdf").read_bytes(), issuer="test"
    )
    assert (record.verified, record.to_dict()["draft"]) == (True, True)
    assert file_name(record) == "000001_report_draft.pdf"
    assert not archive.issue(undrawn(), issuer="test").draft
