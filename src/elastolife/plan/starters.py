"""Starter plans with their blank sheets, and the JSON Schema that lets an editor check a plan."""

import codecs
import json
from pathlib import Path

from elastolife.plan.property_schema import MODEL_KEYS, Choices
from elastolife.plan.schema import PlanSpec
from elastolife.problems import Place, refusal, suggestion
from elastolife.resources import SPECS
from elastolife.saving import save
from elastolife.wording import Wording

_FOLDER = SPECS / "starters"


def json_schema(choices: Choices) -> str:
    schema = PlanSpec.model_json_schema()
    for key in MODEL_KEYS:
        field = schema["$defs"]["PropertySpec"]["properties"][key]
        field.get("additionalProperties", field)["enum"] = list(choices(key))
    # A plan that extends another, or is extended, holds only some of the keys.
    for section in (schema, schema["$defs"]["MaterialSpec"]):
        del section["required"]
    schema = {"$schema": "https://json-schema.org/draft/2020-12/schema", **schema, "title": "elastolife plan"}
    return json.dumps(schema, indent=2, ensure_ascii=False) + "\n"


def starter_names() -> list[str]:
    return sorted(path.stem for path in _FOLDER.glob("*.yaml"))


def start(folder: Path, name: str, language: str, choices: Choices) -> tuple[Path, Path]:
    """Write a starter into `folder`, over nothing. Returns the plan and its sheet."""
    if name not in starter_names():
        raise refusal(
            "unknown_choice", Place(key="--from"), value=name, hint=suggestion(name, starter_names())
        )
    plan, sheet = folder / "plan.yaml", folder / "readings.csv"
    if taken := [path for path in (plan, sheet) if path.exists()]:
        raise refusal("already_exists", Place(str(taken[0])))
    text = (_FOLDER / f"{name}.yaml").read_text("utf-8").replace("language: en", f"language: {language}")
    for key in ("name", "medium"):
        english, own = (Wording(each)(f"starter.{key}") for each in ("en", language))
        text = text.replace(f"{key}: {english}", f"{key}: {own}")
    save(folder / "plan.schema.json", json_schema(choices).encode())
    # Excel takes a CSV file for UTF-8 only if it starts with the mark.
    save(sheet, codecs.BOM_UTF8 + (_FOLDER / f"{name}.csv").read_bytes())
    save(plan, f"# yaml-language-server: $schema=plan.schema.json\n{text}".encode())
    return plan, sheet
