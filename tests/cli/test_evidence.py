import getpass
import json
import sys
from pathlib import Path

import pytest
from evidence import samples

from elastolife.cli import main
from elastolife.evidence.packaging import Document


@pytest.fixture
def run(tmp_path, monkeypatch, capsys):
    """Runs a command in a folder that holds a plan and a key. Gives the status and what was printed."""
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("ELASTOLIFE_KEY_PASSWORD", samples.PASSWORD)
    monkeypatch.delenv("ELASTOLIFE_DEBUG", raising=False)
    Path("plan.yaml").write_text(samples.plan_text())
    Path("times.csv").write_text(samples.TIMES)
    Path("key.p12").write_bytes(samples.identity().key().content)
    Path("signer.pem").write_bytes(samples.identity().pem)

    def run(line):
        monkeypatch.setattr(sys, "argv", ["elastolife", *line.split()])
        with pytest.raises(SystemExit) as exit:
            main()
        return exit.value.code, "".join(capsys.readouterr())

    return run


@pytest.fixture
def drawn_already(monkeypatch):
    content = samples.pdf()
    Path("report.pdf").write_bytes(content)
    monkeypatch.setattr(Document, "drawn", lambda *_: content)


def test_a_report_is_issued_signed_verified_and_withdrawn(run):
    status, out = run("report plan.yaml -o out.pdf --sign key.p12 --archive qa.db")
    assert status == 0 and "2026-0001" in out
    status, out = run("verify out.pdf --trust signer.pem --json --extract inputs")
    wanted = {
        "ok": True,
        "recomputed": True,
        "pages_match": True,
        "signature": "valid",
        "number": "2026-0001",
    }
    assert status == 0 and wanted.items() <= json.loads(out).items()
    assert Path("inputs/times.csv").read_text() == samples.TIMES

    assert run("archive withdraw 2026-0001 --reason 오븐고장 --archive qa.db")[0] == 0
    for line in ("list", "list --language ko", "show 2026-0001 --language ko", "get 2026-0001 -o again.pdf"):
        status, out = run(f"archive {line} --archive qa.db")
        assert status == 0 and "오븐고장" in out
    assert Path("again.pdf").read_bytes() == Path("out.pdf").read_bytes()
    (listed,) = json.loads(run("archive list --archive qa.db --verdict pass --since 2026-03-31 --json")[1])
    assert (listed["status"], listed["issuer"]) == ("withdrawn", getpass.getuser())
    assert run("archive export all --archive qa.db")[0] == 0 and Path("all/index.csv").exists()
    assert run(f"archive check --archive qa.db --head {listed['hash']}")[0] == 0
    assert run(f"archive check --archive qa.db --head {'1' * 64}")[0] == 1
    assert run("archive get 2026-0001 --archive qa.db -o qa.db")[0] == 2


def test_trust_asks_for_a_valid_signature(run, drawn_already, monkeypatch):
    assert run("verify report.pdf")[0] == 0
    status, out = run("verify report.pdf --trust signer.pem")
    assert status == 1 and out.startswith("NOT signed")

    monkeypatch.delenv("ELASTOLIFE_KEY_PASSWORD")
    monkeypatch.setattr(sys.stdin, "isatty", lambda: True)
    monkeypatch.setattr(getpass, "getpass", lambda prompt: samples.PASSWORD)
    assert run("sign report.pdf --key key.p12")[0] == 0
    assert run("verify report.pdf --trust signer.pem --language ko")[0] == 0
    assert run("sign report.pdf --key key.p12")[0] == 2


def test_what_does_not_verify_is_added_with_that_on_record(run, drawn_already):
    Path("forged.pdf").write_bytes(samples.rewritten(samples.pdf(), lambda writer: writer.add_blank_page()))
    assert run("verify forged.pdf")[0] == 1
    assert json.loads(run("archive add report.pdf --archive qa.db --json")[1])["verified"]
    status, out = run("archive add forged.pdf --archive qa.db")
    assert status == 0 and "did NOT verify" in out
    status, out = run("archive show T-1 --archive qa.db")
    assert status == 2 and "entry:1, entry:2" in out
    status, out = run("archive supersede entry:2 --by entry:1 --reason genuine --archive qa.db")
    assert status == 0 and "Superseded by T-1" in out


def test_a_report_that_was_issued_but_not_saved_says_so(run, drawn_already):
    status, out = run("report plan.yaml --archive qa.db -o times.csv/out.pdf")
    assert status == 2 and "archive get entry:1" in out


@pytest.mark.parametrize(
    ("line", "words"),
    [
        ("report plan.yaml --sign signer.pem", "PKCS #12"),
        ("report plan.yaml --sign absent.p12", "absent.p12"),
        ("report plan.yaml --timestamp-url clock", "--sign"),
        ("report plan.yaml --archive times.csv", "not an elastolife archive"),
        ("report plan.yaml -o times.csv", "not a PDF"),
        ("report . --language ko", "폴더입니다"),
        ("analyze elsewhere/plan.yaml", '"elsewhere/plan.yaml"'),
        ("verify absent.pdf", "absent.pdf"),
        ("verify plan.yaml --trust key.p12", "not a certificate"),
        ("sign plan.yaml --key key.p12", "does not verify"),
        ("archive list --archive absent.db --language ko", "성적서 대장이 없습니다"),
    ],
)
def test_bad_input_is_named_and_writes_nothing(run, line, words):
    before = {path: path.read_bytes() for path in Path().iterdir()}
    status, out = run(line)
    assert status == 2 and words in out
    assert {path: path.read_bytes() for path in Path().iterdir()} == before


@pytest.mark.parametrize("command", ["report", "analyze", "schedule"])
def test_a_report_is_not_taken_for_a_locked_plan(run, drawn_already, command):
    status, out = run(f"{command} report.pdf")
    assert status == 2 and "not a plan" in out


def test_a_signature_is_not_lost_to_an_unsigned_report(run, drawn_already):
    assert run("report plan.yaml --sign key.p12")[0] == 0
    signed = Path("plan.pdf").read_bytes()
    status, out = run("report plan.yaml --archive qa.db")
    assert status == 2 and "is signed" in out
    assert Path("plan.pdf").read_bytes() == signed and not Path("qa.db").exists()
    assert run("report plan.yaml --sign key.p12")[0] == 0


def test_output_may_be_a_new_folder_in_every_command(run, drawn_already):
    assert run("report plan.yaml --archive qa.db -o issued")[0] == 0
    assert run("archive get 2026-0001 --archive qa.db -o fetched")[0] == 0
    assert run("sign report.pdf --key key.p12 -o signed")[0] == 0
    assert sorted(path.parent.name for path in Path().glob("*/*.pdf")) == ["fetched", "issued", "signed"]


def test_unconfirmed_pages_come_with_their_terms_and_a_fresh_copy(run):
    released = Path(__file__).parents[1] / "fixtures" / "release-1.0.0" / "signed" / "report.pdf"
    Path("old.pdf").write_bytes(released.read_bytes())
    status, out = run("verify old.pdf --redraw fresh.pdf")
    assert status == 0 and out.startswith("Recomputed") and "Verified" not in out
    assert all(words in out for words in ("Required life: 5 years", "The oven overheated.", "Not a draft"))
    assert json.loads(samples.attached(Path("fresh.pdf").read_bytes())[1]["result.json"])["verdict"] == "pass"
    assert run("verify old.pdf --redraw old.pdf")[0] == 2


def test_strict_wants_the_pages_confirmed_and_the_archive_confirms_its_own(run, drawn_already):
    Path("qa.db").write_bytes((Path(__file__).parents[1] / "fixtures/format-1/archive.db").read_bytes())
    assert run("archive get 2026-0001 --archive qa.db -o old.pdf")[0] == 0
    status, out = run("verify old.pdf --strict --json")
    assert (status, json.loads(out)["status"], json.loads(out)["ok"]) == (1, "recomputed", False)
    status, out = run("verify old.pdf --strict --archive qa.db")
    assert status == 0 and out.startswith("Verified") and "no longer stands" in out
    status, out = run("archive recheck 2026-0001 --archive qa.db --language ko")
    assert status == 0 and "검증됨" in out
