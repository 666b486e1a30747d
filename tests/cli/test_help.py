"""`--help` in the language of the system."""

import os
import re
import subprocess
import sys

import pytest
from rich.cells import cell_len
from typer.main import get_command
from typer.testing import CliRunner

from elastolife.cli import system_language as system
from elastolife.cli.app import build
from elastolife.cli.translated_help import paragraphs, texts
from elastolife.wording import languages

VARIABLES = ("LC_ALL", "LC_MESSAGES", "LANG")


def commands(command, words=()):
    yield words, command
    for name, each in getattr(command, "commands", {}).items():
        yield from commands(each, (*words, name))


COMMANDS = dict(commands(get_command(build())))


def in_korean(*words):
    return CliRunner().invoke(build("ko"), words, prog_name="elastolife", terminal_width=80)


@pytest.mark.parametrize("language", sorted(set(languages()) - {"en"}))
def test_every_command_argument_and_option_is_translated_and_no_translation_is_left_over(language):
    described = [each for command in COMMANDS.values() for each in (command, *command.params)]
    assert [each.name for each in described if not each.help] == []
    english = {text for each in described for text in paragraphs(each.help)}
    assert texts(language)["ours"].keys() == english | {"Show this message and exit."}


@pytest.mark.parametrize("words", COMMANDS, ids=" ".join)
def test_a_korean_page_names_every_option_fits_the_screen_and_has_no_english_left(words):
    page = in_korean(*words, "--help").stdout
    assert page.startswith("사용법: elastolife") and "\n옵션:\n" in page
    options = [name for each in COMMANDS[words].params for name in each.opts if name.startswith("-")]
    assert [name for name in [*options, *getattr(COMMANDS[words], "commands", ())] if name not in page] == []
    assert max(map(cell_len, page.splitlines())) <= 80
    assert re.findall(r"\b(?:[Tt]he|[Dd]efault|required|Show|Arguments|Commands)\b", page) == []


def test_defaults_ranges_and_required_options_are_shown():
    page = " ".join(in_korean("archive", "list", "-h").stdout.split())
    assert "--archive FILE 성적서 대장 파일. [필수]" in page
    assert "--offset N 건너뛸 건수. [기본값: 0; x>=0]" in page


@pytest.mark.parametrize(
    ("words", "said"),
    [
        ("report", "'PLAN' 인수가 필요합니다."),
        ("archive list", "'--archive' 옵션이 필요합니다."),
        ("reprot", "'reprot' 명령은 없습니다. 비슷한 명령: 'report'"),
        ("archive xyz", "'xyz' 명령은 없습니다."),
        ("analyze a --jsno", "--jsno 옵션은 없습니다. 비슷한 옵션: --json"),
        ("analyze a -{0}", "-{ 옵션은 없습니다."),
        ("analyze a --language", "'--language' 옵션에는 값이 필요합니다."),
        ("analyze a b", "필요 없는 인수가 있습니다: b"),
        ("serve --port many", "'--port'의 값이 올바르지 않습니다"),
    ],
)
def test_usage_errors(words, said):
    done = in_korean(*words.split())
    assert (done.exit_code, done.stdout) == (2, "")
    assert done.stderr.startswith("사용법: ") and f"\n오류: {said}" in done.stderr


@pytest.mark.parametrize(
    ("variables", "windows_id", "language"),
    [
        ({"LANG": "ko_KR.UTF-8"}, 0, "ko"),
        ({"LANG": "ko_KR.UTF-8", "LC_MESSAGES": "en_GB"}, 0, "en"),
        ({"LC_MESSAGES": "ko", "LC_ALL": "C"}, 0, "en"),
        ({"LANG": "ko_KR.eucKR", "LC_ALL": ""}, 0, "ko"),
        ({"LANG": "kok_IN"}, 0, "kok"),
        ({}, 0, "en"),
        ({}, 0x0412, "ko"),  # Microsoft's language identifier for Korean.
        ({"LANG": "en_US"}, 0x0412, "en"),
    ],
)
def test_the_language_of_the_system(monkeypatch, variables, windows_id, language):
    for name in VARIABLES:
        monkeypatch.delenv(name, raising=False)
    for name, value in variables.items():
        monkeypatch.setenv(name, value)
    monkeypatch.setattr(system, "_windows_language_id", lambda: windows_id)
    assert system.system_language() == language


@pytest.mark.parametrize(
    ("name", "start"), [("ko_KR.UTF-8", "사용법:"), ("de_DE", "Usage:"), ("C", "Usage:")]
)
def test_the_program_follows_the_locale_and_reads_no_texts_for_english(name, start):
    command = [sys.executable, "-X", "importtime", "-m", "elastolife", "--help"]
    done = subprocess.run(command, env=os.environ | {"LC_ALL": name}, capture_output=True, encoding="utf-8")
    assert done.stdout.startswith(start)
    assert bool(re.search(r"\| +yaml$", done.stderr, re.MULTILINE)) == (start != "Usage:")
