import csv
import hashlib
import json
import shutil
import sqlite3
import unicodedata
from contextlib import closing
from dataclasses import replace
from datetime import date

import pytest
from evidence import samples
from evidence.samples import Undrawn, undrawn

from elastolife.archive import Archive, Filters, adding, database
from elastolife.archive.indexing import due_date
from elastolife.evidence.verification import Verification
from elastolife.problems import InputError


def refusal_of(action, *args, **options):
    with pytest.raises(InputError) as caught:
        action(*args, **options)
    assert caught.value.problems[0].message("en") and caught.value.problems[0].message("ko")
    return caught.value.problems[0].code


@pytest.fixture(scope="module")
def filled(tmp_path_factory):
    path = tmp_path_factory.mktemp("archive") / "qa.db"
    for fields in (
        {"report": "contract: C-1"},
        {"vendor": "가나 고무", "name": "방현재", "lot": "12", "life": "90 years", "issued": "2026-06-01"},
        {"vendor": "'=1+1'", "name": "'@seal'", "lot": "'-5'", "issued": "2027-01-15"},
    ):
        Archive(path, create=True).issue(undrawn(**fields), issuer="test")
    return path


@pytest.fixture
def path(filled, tmp_path):
    return shutil.copyfile(filled, tmp_path / "성적서 #1?.db")


@pytest.fixture
def archive(path):
    return Archive(path)


def numbers(archive, **filters):
    return [record.number for record in archive.list(Filters(**filters)).records]


def test_numbers_run_by_year_and_step_over_one_in_use(archive):
    assert numbers(archive) == ["2027-0001", "2026-0002", "2026-0001"]
    archive.issue(undrawn(report="number: 2026-0003"), issuer="test")
    assert archive.issue(undrawn(), issuer="test").number == "2026-0004"
    assert refusal_of(archive.issue, undrawn(report="number: 2026-0002"), issuer="test") == "number_in_use"


def test_a_draft_is_refused_and_leaves_no_file(tmp_path):
    plan = samples.plan_text().replace("approved_by: Test approver,", "")
    draft = samples.report_of(samples.worked(plan, {"times.csv": samples.TIMES}))
    assert refusal_of(Archive(tmp_path / "qa.db", create=True).issue, draft, issuer="x") == "draft_not_issued"
    assert not list(tmp_path.iterdir())


def test_a_retry_takes_no_second_number(archive):
    first = archive.issue(undrawn(), issuer="portal", idempotency_key="k")
    tomorrow = replace(undrawn(), issued=date(2026, 4, 1))
    assert archive.issue(tomorrow, issuer="portal", idempotency_key="k") == first
    for document, issuer in ((undrawn(lot="2"), "portal"), (undrawn(), "other")):
        assert (
            refusal_of(archive.issue, document, issuer=issuer, idempotency_key="k")
            == "idempotency_key_reused"
        )
    assert (archive.list().total, first.issuer) == (4, "portal")


def test_a_report_is_drawn_without_the_lock_and_again_if_its_number_is_taken(archive, monkeypatch):
    monkeypatch.setattr(database, "WAIT_S", 0.0)
    drawn = []

    class Overtaken(Undrawn):
        def pdf(self):
            drawn.append(self.report.number)
            if len(drawn) == 1:
                archive.issue(undrawn(), issuer="rival")
            else:
                assert refusal_of(archive.withdraw, "2026-0001", "why", issuer="rival") == "archive_busy"
                assert archive.list().total == 4
            return super().pdf()

    record = archive.issue(Overtaken(**vars(undrawn())), issuer="test")
    assert drawn == ["2026-0003", "2026-0004"]
    assert b"2026-0004" in archive.get(record.ref)


@pytest.mark.parametrize(
    ("filters", "expected"),
    [
        ({"vendor": "vendor a"}, ["2026-0001"]),
        ({"vendor": unicodedata.normalize("NFD", "가나고무")}, ["2026-0002"]),
        ({"material": "현재"}, ["2026-0002"]),
        ({"lot": "12"}, ["2026-0002"]),
        ({"contract": "c-1"}, ["2026-0001"]),
        ({"contract": "C"}, []),
        ({"verdict": "fail"}, ["2026-0002"]),
        ({"since": date(2026, 6, 1), "until": date(2026, 6, 1)}, ["2026-0002"]),
        ({"text": "고무 simulated"}, ["2026-0002"]),
        ({"text": "%"}, []),
        ({"text": "' OR 1=1 --"}, []),
        ({"text": "\udcff"}, []),
        ({"verdict": "pass", "until": date(2026, 12, 31)}, ["2026-0001"]),
    ],
)
def test_filters(filled, filters, expected):
    assert numbers(Archive(filled), **filters) == expected


def test_paging_counts_all_that_match(archive):
    page = archive.list(limit=1, offset=1)
    assert (page.total, [each.number for each in page.records]) == (3, ["2026-0002"])


def test_replacement_falls_due_by_the_calendar(archive):
    assert due_date(date(2028, 2, 29), 3 * 8766.0) == date(2031, 2, 28)
    assert due_date(date(2026, 12, 15), 13 * 730.5) == date(2028, 1, 15)
    assert due_date(date(2026, 1, 1), 40 * 24.0) == date(2026, 2, 10)
    assert due_date(date(2026, 1, 1), 1e6 * 8766.0) == date.max
    year = 2026 + round(archive.show("2026-0001").details["replacement_interval_h"] / 8766)
    assert numbers(archive, due_before=date(year, 3, 31)) == []
    assert numbers(archive, due_before=date(year, 4, 1)) == ["2026-0001"]


def test_a_correction_and_a_withdrawal_show_with_the_old_report(archive):
    before = archive.get("2026-0001")
    correction = undrawn(report="supersedes: 2026-0001, supersede_reason: 로트 오기")
    new = archive.issue(correction, issuer="test")
    (old,) = archive.list(Filters(text="오기")).records
    assert (old.number, old.status, old.notices[0].number) == ("2026-0001", "superseded", new.number)
    assert (new.supersedes[0].number, new.supersedes[0].reason) == ("2026-0001", "로트 오기")
    assert archive.withdraw("2026-0002", "oven fault", issuer="test").status == "withdrawn"
    assert archive.get("2026-0001") == before and archive.check().ok

    assert refusal_of(archive.issue, correction, issuer="test") == "already_superseded"
    assert refusal_of(archive.withdraw, "2026-0002", "again", issuer="test") == "already_withdrawn"
    assert refusal_of(archive.withdraw, "2027-0001", " ", issuer="test") == "needs_text"
    assert refusal_of(archive.supersede, new.ref, old.ref, "circle", issuer="test") == "bad_successor"
    assert refusal_of(archive.withdraw, "entry:5", "a notice", issuer="test") == "no_such_report"
    assert archive.check().entries == 6


def test_a_file_that_does_not_verify_is_kept_and_marked(archive):
    record = archive.add(b"%PDF-1.4 a scan", issuer="test")
    assert (record.verified, record.verdict, archive.get(record.ref)) == (False, None, b"%PDF-1.4 a scan")
    assert "manifest" in record.to_dict()["verification"]["failures"]["en"][0]
    assert refusal_of(archive.add, b"%PDF-1.4 a scan", issuer="test") == "already_archived"
    assert refusal_of(archive.add, b"PK", issuer="test") == "not_a_pdf"


def test_a_report_with_edited_data_can_be_found_but_has_no_verdict(archive):
    files = samples.attached(samples.pdf())[1] | {"times.csv": samples.TIMES.replace("4100", "4900").encode()}
    archive.add(samples.with_attachments(samples.pdf(), files), issuer="test")
    shown = archive.show("T-1").to_dict()
    assert (shown["vendor"], shown["verified"]) == ("Vendor A", False)
    assert [shown[key] for key in ("verdict", "shown_life_h", "replacement_due")] == [None] * 3


def test_a_supplier_can_neither_take_nor_supersede_our_numbers(archive, monkeypatch):
    def add(report, signature="none"):
        document = undrawn(report=report)
        found = Verification((), signature, hashes_match=True, recomputed=True, pages_match=True)
        monkeypatch.setattr(adding, "verify", lambda *_: replace(found, document=document))
        return archive.add(f"%PDF-{archive.list().total}".encode(), issuer="test")

    add("number: 2026-0001")
    add("number: S-9, supersedes: 2026-0002, supersede_reason: forged")
    assert (archive.show("2026-0001").action, archive.show("2026-0002").status) == ("issued", "current")
    first = add("number: S-1", "valid")
    assert not add("number: S-2, supersedes: S-1, supersede_reason: unsigned").supersedes
    assert add("number: S-2, supersedes: S-1, supersede_reason: typo", "valid").supersedes[0].ref == first.ref
    assert refusal_of(archive.show, "S-2") == "ambiguous_report"


def tamper(path, script):
    with closing(sqlite3.connect(path)) as connection:
        for (name,) in connection.execute("SELECT name FROM sqlite_master WHERE type = 'trigger'").fetchall():
            connection.execute(f"DROP TRIGGER {name}")
        connection.executescript(script)


@pytest.mark.parametrize(
    ("script", "fault"),
    [
        ("UPDATE entry SET verdict = 'pass' WHERE seq = 2", ("edited", 2)),
        ("UPDATE entry SET words = '' WHERE seq = 3", ("edited", 3)),
        ("UPDATE entry SET details = x'ff' WHERE seq = 1", ("edited", 1)),
        ("DELETE FROM entry WHERE seq = 1", ("removed", 1)),
        ("DELETE FROM entry WHERE seq = 3", ("pdf_without_entry", None)),
        ("UPDATE entry SET seq = -seq; UPDATE entry SET seq = 4 + seq", ("link_broken", 1)),
        ("UPDATE pdf SET content = content || 'x' WHERE rowid = 2", ("pdf_altered", 2)),
        ("DELETE FROM pdf WHERE rowid = 1", ("pdf_altered", 1)),
        ("DROP TABLE pdf", ("damaged", None)),
    ],
)
def test_check_finds(path, script, fault):
    assert Archive(path).check().ok
    tamper(path, script)
    audit = Archive(path).check()
    assert fault in [(each.code, each.seq) for each in audit.faults]
    assert audit.to_dict("ko")["ok"] is False


def test_only_a_noted_head_shows_a_shortened_chain(path, archive):
    earlier, head = archive.show("2026-0002").hash, archive.check().head
    tamper(path, "DELETE FROM entry WHERE seq = 3; DELETE FROM pdf WHERE rowid = 3")
    assert archive.check().ok and archive.check(earlier.upper()).ok
    assert [each.code for each in archive.check(head).faults] == ["head_missing"]
    assert refusal_of(archive.check, head[:8]) == "bad_head"


def test_the_chain_can_be_checked_without_this_software(path):
    """As docs/reference/archive.md describes it."""
    previous = "0" * 64
    with closing(sqlite3.connect(path)) as connection:
        for *columns, stated in connection.execute("SELECT * FROM entry ORDER BY seq"):
            assert columns[-1] == previous
            previous = hashlib.sha256(json.dumps(columns, separators=(",", ":")).encode()).hexdigest()
            assert stated == previous
        with pytest.raises(sqlite3.IntegrityError):
            connection.execute("DELETE FROM entry")


def test_an_altered_pdf_is_not_handed_out(path, archive, tmp_path):
    tamper(path, "UPDATE pdf SET content = 'other' WHERE rowid = 2")
    assert refusal_of(archive.get, "2026-0002") == "archive_damaged"
    assert refusal_of(archive.export, tmp_path / "out") == "not_exported"
    assert sorted(each.name[:6] for each in (tmp_path / "out").glob("*.pdf")) == ["000001", "000003"]


def test_export_keeps_text_as_text(archive, tmp_path):
    archive.issue(undrawn(report="number: ../../x"), issuer="test")
    archive.withdraw("2026-0002", "+cmd", issuer="test")
    assert archive.export(tmp_path / "out") == 4
    with (tmp_path / "out/index.csv").open(encoding="utf-8-sig", newline="") as file:
        rows = list(csv.DictReader(file))
    assert [rows[2][key] for key in ("vendor", "material", "lot")] == ["'=1+1", "'@seal", "'-5"]
    assert [rows[1][key] for key in ("vendor", "withdrawn_reason")] == ["가나 고무", "'+cmd"]
    assert rows[1]["file"] == "000002_2026-0002_withdrawn.pdf"
    assert {each.name for each in (tmp_path / "out").iterdir()} == {
        "index.csv",
        *(row["file"] for row in rows),
    }
    for row in rows:
        assert hashlib.sha256((tmp_path / "out" / row["file"]).read_bytes()).hexdigest() == row["pdf_sha256"]


def test_other_files_are_left_alone(path, tmp_path):
    text, other = tmp_path / "notes.txt", tmp_path / "other.db"
    text.write_text("not a database " * 20)
    tamper(other, "CREATE TABLE own (a)")
    tamper(path, "PRAGMA user_version = 2")
    for file, code in ((text, "not_an_archive"), (other, "not_an_archive"), (path, "archive_format")):
        before = file.read_bytes()
        assert refusal_of(Archive(file, create=True).issue, undrawn(), issuer="test") == code
        assert file.read_bytes() == before
    assert refusal_of(Archive(tmp_path / "typo.db").list) == "no_archive"


def test_the_first_entry_makes_the_folder_too(tmp_path):
    archive = Archive(tmp_path / "settings" / "elastolife" / "archive.db", create=True)
    assert archive.list().total == 0 and not any(tmp_path.iterdir())
    assert archive.issue(undrawn(), issuer="tester").number == "2026-0001"
