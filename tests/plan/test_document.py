"""A plan as Notepad saves it, the names of its files, and the limits on it."""

import unicodedata

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from elastolife.plan import document
from elastolife.plan.bundle import Collector, Folder, Memory
from elastolife.plan.quantities import BadValue, number
from elastolife.problems import InputError, Place

TEXT = "title: 방충재 80 ℃\nservice:\n  temperature: {at: 20, 비고: 없음}\n"
PLAIN = {"title": "방충재 80 ℃", "service": {"temperature": {"at": "20", "비고": "없음"}}}


def parsed(content):
    return document.parse(content.encode() if isinstance(content, str) else content, "plan.yaml", []).plain()


def fault(content):
    with pytest.raises(InputError) as caught:
        parsed(content)
    (problem,) = caught.value.problems
    assert problem.describe("en") != problem.describe("ko")
    return problem.code, problem.place.line


@pytest.mark.parametrize(
    "content",
    [
        *(TEXT.encode(codec) for codec in ("utf-8-sig", "utf-16", "utf-16-le", "cp949")),
        TEXT.replace("\n", "\r\n"),
        TEXT.replace("\n", "\r"),
        TEXT.replace(": ", ":\u00a0"),
        TEXT.replace("  ", "\t"),
        TEXT.replace("  ", "\u3000"),
        TEXT.replace("title: ", "title："),
        TEXT.replace("service", "\t\nservice"),
        TEXT.replace("방충재 80 ℃", "“방충재 80 ℃”"),
        f"```yaml\n{TEXT}```\n",
    ],
)
def test_ways_of_saving(content):
    assert parsed(content) == PLAIN


def test_western_text_is_not_taken_for_korean():
    assert parsed("title: Größe, 20 °C".encode("cp1252")) == {"title": "Größe, 20 °C"}


def test_korean_may_quote_hanja():
    text = "고무의 가속 노화 시험, 加速老化에 依한 高分子物質의 長期劣化"
    assert parsed(f"title: {text}".encode("cp949")) == {"title": text}


def test_text_that_would_be_garbled_is_refused():
    assert fault("a: 1\ntitle: Испытание".encode("cp1251")) == ("plan_encoding", 2)
    assert fault("a: 20 °C, 방충재\n".encode() + "b: é".encode("cp1252")) == ("plan_encoding", 2)


def test_one_tab_among_spaces_is_named():
    assert fault("a:\n  b: 1\n\tc: 2") == ("tab_indent", 3)


@pytest.mark.parametrize(
    "written",
    [r"data\new\시험.csv", r'"data\new\시험.csv"', r'"data\\new\\\uC2DC\uD5D8.csv"', "data₩new₩시험.CSV"],
)
def test_windows_paths_and_korean_names(tmp_path, written):
    name = unicodedata.normalize("NFD", "data/new/시험.csv")
    (tmp_path / name).parent.mkdir(parents=True)
    (tmp_path / name).write_bytes(b"rows")
    for source in (Folder(tmp_path), Memory({name: b"rows"})):
        files = Collector(source)
        assert files.files[files.take(parsed(f"file: {written}")["file"], Place("plan.yaml"))] == b"rows"


def test_limits():
    assert fault("a: " + "[" * 100) == ("plan_too_deep", 1)
    assert fault("a: 1\n" + "#" * document.MAX_BYTES) == ("plan_too_large", None)
    laughs = "a0: &a0 [x, x]\n" + "".join(f"a{n + 1}: &a{n + 1} [{f'*a{n}, ' * 9}]\n" for n in range(9))
    assert fault(laughs)[0] == "plan_too_many_values"
    assert fault("a: &a [*a]") == ("unknown_alias", 1)


@pytest.mark.parametrize("text", ["10²", "47①", "1½"])
def test_a_raised_digit_is_not_a_digit(text):
    with pytest.raises(BadValue):
        number(text)


@settings(max_examples=200, derandomize=True, deadline=None, database=None)
@given(
    st.lists(st.sampled_from([*"{}[]:,-?&*!|>'\"\\\n\t #%a가", ": ", "<<", "---", "\\ud800"]), max_size=20)
)
def test_any_text_is_read_or_refused(pieces):
    try:
        assert isinstance(parsed("".join(pieces)), dict)
    except InputError as error:
        assert str(error)
