"""The reference part of the manual names everything that a user or a program can write or read."""

import re
from pathlib import Path

import pytest
import typer

from elastolife.assessment.result import Assessment
from elastolife.cli.app import build as build_commands
from elastolife.comparison.result import Comparison
from elastolife.evidence.revisions import CORRECTIONS
from elastolife.plan.schema import PlanSpec
from elastolife.web.app import build as build_service

PAGES = sorted((Path(__file__).resolve().parents[1] / "docs/reference").glob("*.md"))
TEXT = "\n".join(page.read_text("utf-8") for page in PAGES)
CODE = " ".join(re.findall(r"```.*?```|`[^`]+`", TEXT, re.DOTALL))
WORDS = set(re.findall(r"[\w-]+", CODE))


def keys_of(model, mode):
    schema = model.model_json_schema(mode=mode)
    return {key for each in (schema, *schema["$defs"].values()) for key in each.get("properties", ())}


def test_every_plan_key():
    assert keys_of(PlanSpec, "validation") - WORDS == set()


@pytest.mark.parametrize("model", [Assessment, Comparison])
def test_every_result_field(model):
    assert keys_of(model, "serialization") - WORDS == set()


def test_every_correction():
    assert {each.code for each in CORRECTIONS} - WORDS == set()


def spellings(command):
    """For each option and subcommand, the names that it goes by."""
    yield from (each.opts for each in command.params if each.param_type_name == "option")
    for name, subcommand in getattr(command, "commands", {}).items():
        yield [name]
        yield from spellings(subcommand)


def test_every_command_and_option():
    commands = typer.main.get_command(build_commands())
    assert [names for names in spellings(commands) if WORDS.isdisjoint(names)] == []


def test_every_route():
    """The manual writes `…` for the part of a route up to its study or report."""
    named = set(re.findall(r"…?/[\w/{}.-]+", CODE))
    routes = build_service(None).openapi()["paths"]
    assert [each for each in routes if named.isdisjoint([each, re.sub(r".*{(id|ref)}", "…", each)])] == []
