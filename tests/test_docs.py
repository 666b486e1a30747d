"""Runs the commands, plans and Python that the docs show, and follows their links."""

import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
import yaml
from plans import assessed

from elastolife.plan.document import parse
from elastolife.plan.schema import PlanSpec
from elastolife.plan.standards import Standard
from elastolife.plan.validation import validate
from elastolife.problems import InputError
from elastolife.wording.catalogue import catalogue

ROOT = Path(__file__).resolve().parents[1]
PAGES = sorted([*ROOT.glob("*.md"), *ROOT.glob("docs/**/*.md")])
RUN_ELSEWHERE = (
    "make ",
    "git ",
    "pip ",
    ".venv/",
    "python benchmarks/",
    "python3 ",
    ". ",
    "elastolife serve",
    "curl ",
)


def name_of(page):
    return page.relative_to(ROOT).as_posix()


def blocks(page, language):
    return re.findall(rf"^```{language}\n(.*?)^```", page.read_text("utf-8"), re.DOTALL | re.MULTILINE)


def commands(page):
    lines = "".join(blocks(page, "sh")).replace("\\\n", " ").splitlines()
    return [line for line in lines if not line.startswith(RUN_ELSEWHERE)]


def pages_with(find):
    return pytest.mark.parametrize("page", [page for page in PAGES if find(page)], ids=name_of)


@pytest.fixture
def run(tmp_path):
    shutil.copytree(ROOT / "examples", tmp_path / "examples", ignore=shutil.ignore_patterns("*.pdf"))
    environment = {**os.environ, "PATH": f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}"}

    def in_scratch_copy(*command):
        return subprocess.run(
            command,
            cwd=tmp_path,
            env=environment,
            stdin=subprocess.DEVNULL,
            capture_output=True,
            text=True,
            check=False,
        )

    return in_scratch_copy


@pages_with(lambda page: any("elastolife" in line for line in commands(page)))
def test_commands(page, run, tmp_path):
    for name, text in re.findall(r"here `(\S+)`:\n\n```yaml\n(.*?)```", page.read_text("utf-8"), re.DOTALL):
        (tmp_path / name).write_text(text, "utf-8")
    done = run("sh", "-exc", "\n".join(commands(page)))
    assert done.returncode == 0, done.stderr


@pages_with(lambda page: blocks(page, "python"))
def test_python(page, run):
    done = run(sys.executable, "-c", "\n".join(blocks(page, "python")))
    assert done.returncode == 0, done.stderr


def as_plan(part):
    """A part of a plan, in the section that it belongs to."""
    if part.keys() <= PlanSpec.model_fields.keys():
        return part
    is_property = any(key in part for key in ("measurements", "lifetimes", "criterion", "method", "exclude"))
    return {"properties": {"x": part} if is_property else part}


@pages_with(lambda page: blocks(page, "yaml"))
def test_plans(page):
    """A whole plan is assessed. A part may lack keys, but every key that it has must be right."""
    for text in blocks(page, "yaml"):
        part = yaml.load(text, yaml.BaseLoader)
        if {"material", "service", "properties"} <= part.keys() and not re.search(r"\.(csv|xlsx)", text):
            assert assessed(text).properties
            continue
        model, whole = (Standard, part) if "rules" in part else (PlanSpec, as_plan(part))
        try:
            validate(model, parse(yaml.dump(whole).encode(), page.name, []))
        except InputError as error:
            assert [each.describe() for each in error.problems if each.code != "missing_key"] == []


@pytest.mark.parametrize("page", PAGES, ids=name_of)
def test_links(page):
    for path, anchor in re.findall(r"\]\((?!https?:)([^)#]*)#?([^)]*)\)", page.read_text("utf-8")):
        target = page.parent / path if path else page
        assert target.exists(), path
        if anchor:
            headings = re.findall(r"^#+ (.*)", target.read_text("utf-8"), re.MULTILINE)
            assert anchor in [re.sub(r"[^\w -]", "", each).lower().replace(" ", "-") for each in headings]


def test_every_finding_is_explained():
    codes = {key.split(".")[1] for key in catalogue("en") if key.startswith("finding.")}
    assert codes == set(
        re.findall(r"^\| `(\w+)`", (ROOT / "docs/reference/findings.md").read_text("utf-8"), re.MULTILINE)
    )
