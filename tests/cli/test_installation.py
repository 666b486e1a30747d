"""`doctor`, the extras, and what differs on Windows as far as it can be tried here."""

import getpass
import json
import os
import runpy
import sys
import zipfile
from importlib import metadata
from pathlib import Path

import pytest
from evidence import samples
from pdfs import fonts_of, pages_of

from elastolife import saving
from elastolife.cli import main
from elastolife.cli.delivery import user_name
from elastolife.evidence.packaging import Document, report_of
from elastolife.evidence.verifying import verify
from elastolife.problems import InputError
from elastolife.report import fonts, text_engine

SCRIPTS = Path(__file__).parents[2] / "scripts"
NAME = "青島橡胶試験"


@pytest.fixture
def doctor(monkeypatch, capsys):
    def run(*options):
        monkeypatch.setattr(sys, "argv", ["elastolife", "doctor", *options])
        with pytest.raises(SystemExit) as exit:
            main()
        return exit.value.code, capsys.readouterr().out

    return run


def test_doctor_takes_a_report_through_everything_and_keeps_nothing(doctor, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    draw, drawn = Document.drawn, []
    monkeypatch.setattr(
        Document, "drawn", lambda *given: drawn[0] if drawn else drawn.append(draw(*given)) or drawn[0]
    )
    status, out = doctor("--json")
    assert [each for each in json.loads(out)["checks"] if each["state"] != "ok"] == []
    assert (status, json.loads(out)["ok"], len(drawn), list(tmp_path.iterdir())) == (0, True, 1, [])


def test_doctor_names_all_that_is_missing(doctor, monkeypatch):
    def no_pango():
        raise text_engine.MissingLibrary

    version = metadata.version
    monkeypatch.setattr(text_engine, "load_weasyprint", no_pango)
    monkeypatch.setattr(fonts, "cjk_font_file", lambda: None)
    monkeypatch.setattr(metadata, "version", lambda name: "4.0.0" if name == "anyio" else version(name))
    status, out = doctor()
    assert status == 1 and "anyio is 4.0.0" in out and "Pango is missing" in out
    assert "Not tried  Writing a report" in out and "Optional  Japanese" in out and "OK  Web service" in out
    assert "실패  글자 배치(Pango)" in doctor("--language", "ko")[1]


def test_a_japanese_or_chinese_name_is_printed_with_the_extra_and_refused_without(monkeypatch):
    document = report_of(samples.assessment(vendor=NAME))
    content = document.pdf()
    assert NAME in pages_of(content)[0].replace(" ", "") and "Noto-Sans-CJK-TC" in fonts_of(content)
    assert "material.vendor" in [each["path"] for each in samples.attached(content)[0]["seals"]["facts"]]
    assert fonts.files_for("가나 고무 40 °C ≥") == fonts.font_files()

    monkeypatch.setattr(fonts, "cjk_font_file", lambda: None)
    with pytest.raises(InputError, match=r'line 3.*青.*extra "cjk"'):
        document.pdf()
    found = verify(content)
    assert found.status == "unchecked" and "cjk" in json.dumps(found.to_dict())


def test_the_dlls_of_the_windows_extra_are_named_unless_the_user_has_named_others(tmp_path, monkeypatch):
    (tmp_path / "gstreamer_libs").mkdir()
    (tmp_path / "gstreamer_libs" / "__init__.py").write_text("raise SystemExit('never imported')")
    monkeypatch.syspath_prepend(tmp_path)
    monkeypatch.setenv("WEASYPRINT_DLL_DIRECTORIES", "own")
    text_engine.name_dll_folders()
    assert os.environ.pop("WEASYPRINT_DLL_DIRECTORIES") == "own"
    text_engine.name_dll_folders()
    assert os.environ["WEASYPRINT_DLL_DIRECTORIES"] == str(tmp_path / "gstreamer_libs" / "bin")


@pytest.mark.parametrize(("refusals", "kept"), [(2, b"new"), (99, b"old")])
def test_a_file_that_is_open_elsewhere_is_waited_for_and_then_left_as_it_was(
    tmp_path, monkeypatch, refusals, kept
):
    path, replace, tries = tmp_path / "report.pdf", Path.replace, iter(range(99))

    def as_on_windows(self, target):
        if next(tries) < refusals:
            raise PermissionError(13, "Access is denied")
        return replace(self, target)

    path.write_bytes(b"old")
    monkeypatch.setattr(Path, "replace", as_on_windows)
    monkeypatch.setattr(saving.time, "sleep", lambda _: None)
    if kept == b"old":
        with pytest.raises(InputError, match="open in a PDF viewer"):
            saving.save(path, b"new")
    else:
        saving.save(path, b"new")
    assert [each.read_bytes() for each in tmp_path.iterdir()] == [kept]


def test_a_windows_service_without_a_user_name_can_issue(monkeypatch):
    monkeypatch.setattr(getpass, "getuser", lambda: __import__("no_module_pwd"))
    monkeypatch.delattr(os, "getuid", raising=False)
    assert user_name() == "unknown"


def test_wheels_are_gathered_by_the_target_machines_conditions(tmp_path):
    script = runpy.run_path(str(SCRIPTS / "gather_wheels.py"))
    needs = {
        "top": [
            "Font_Tools[woff]>=4",
            'dlls; sys_platform == "win32" and extra == "windows"',
            'lint; extra == "dev"',
        ],
        "font-tools": ['brotli; extra == "woff"', 'colorama; platform_system == "Windows"'],
    }
    for name, lines in needs.items():
        with zipfile.ZipFile(tmp_path / f"{name}.whl", "w") as wheel:
            about = "".join(f"Requires-Dist: {line}\n" for line in lines)
            wheel.writestr(f"{name}.dist-info/METADATA", f"Name: {name}\n{about}")
    lacking = {
        name: set(script["lacking"](tmp_path, "top[windows]", each))
        for name, each in script["MARKERS"].items()
    }
    assert lacking == {"windows": {"brotli", "colorama", "dlls"}, "linux": {"brotli"}}


def test_every_dependency_has_a_lowest_version_to_check():
    pins = runpy.run_path(str(SCRIPTS / "check_installation.py"))["lowest"]()
    assert "weasyprint==70.0" in pins and all(pin.count("==") == 1 for pin in pins)
