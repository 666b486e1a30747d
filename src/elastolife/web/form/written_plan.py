"""The plan that a filled-in form means. The plan's own validation judges the values."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from typing import Any

import yaml

from elastolife.plan.methods import methods_for
from elastolife.problems import Place, Problem
from elastolife.web.drafts import Draft, sheet_files
from elastolife.web.form.entries import LIMITS, USUAL_STANDARD, Entry, entries
from elastolife.web.form.sheets import Sheet

PLAN = "plan.yaml"

_PLAIN = (
    "title",
    "language",
    *(f"report.{key}" for key in ("laboratory", "customer", "contract", "prepared_by", "approved_by")),
    *(f"report.{key}" for key in ("received", "test_start", "test_end", "remarks")),
    *(f"material.{key}" for key in ("name", "polymer", "vendor", "lot")),
    *(f"test.{key}" for key in ("standard", "medium", "specimen")),
    "service.temperature",
    "requirement.confidence",
    "requirement.percentile",
)
"""Fields that are named like the plan's key, and hold its value."""


@dataclass
class Form:
    sheets: list[Sheet]
    entries: dict[str, list[Entry]]
    """By the id of their sheet."""
    fields: Mapping[str, str]
    language: str
    field_of: dict[str, str] = field(default_factory=dict)
    """The form's field behind each key of the plan. `plan()` fills it."""

    @classmethod
    def of(cls, draft: Draft, language: str) -> "Form":
        """`language` is the page's, and the report's unless the form says otherwise."""
        sheets: list[Sheet] = []
        for id, file in sheet_files(draft.fields).items():
            if file in draft.files:
                fields = {f"{id}.sheet": _next_sheet(sheets, file), **draft.fields}
                sheets.append(Sheet.read(id, file, draft.files[file], fields))
        defaults = {"test.standard": USUAL_STANDARD}
        return cls(
            sheets,
            {each.id: entries(each, language) for each in sheets},
            {**defaults, **draft.fields},
            language,
        )

    def get(self, key: str) -> str:
        return self.fields.get(key, "").strip()

    @property
    def used(self) -> list[Entry]:
        return [entry for found in self.entries.values() for entry in found if entry.is_used]

    def gaps(self) -> Iterator[Problem]:
        """What must be answered before there is a plan. The place is the field."""
        names = [entry.name for entry in self.used]
        for sheet in self.sheets:
            yield from sheet.problems
            for column in sheet.having("where"):
                if not sheet.get(f"where.{column.letter}") and len(sheet.choices(column)) > 1:
                    yield Problem("choose_one", Place(key=f"{sheet.id}.where.{column.letter}"))
        if not names and not any(sheet.problems for sheet in self.sheets):
            yield Problem("no_property", Place(key="properties"))
        is_heated = any(sheet.having("temperature") or not sheet.having("stress") for sheet in self.sheets)
        if is_heated and not self.get("service.temperature"):
            yield Problem("fill_in", Place(key="service.temperature"))
        for entry in self.used:
            if not entry.name or names.count(entry.name) > 1:
                yield Problem("name_twice" if entry.name else "fill_in", Place(key=f"{entry.id}.name"))
            if entry.sheet.kind != "lifetimes" and not entry.limit:
                yield Problem("choose_one", Place(key=f"{entry.id}.limit"))
            elif entry.sheet.kind != "lifetimes" and entry.limit in LIMITS and not entry.get("amount"):
                yield Problem("fill_in", Place(key=f"{entry.id}.amount"))

    def plan(self) -> bytes:
        tree: dict[str, Any] = {"format": 1}
        for key in _PLAIN:
            self._put(tree, key, self.get(key))
        tree["language"] = self.get("language") or self.language
        if life := self.get("requirement.life"):
            has_unit = not life[-1].isdigit()
            self._put(
                tree, "requirement.life", life if has_unit else f"{life} {self.get('life_unit') or 'years'}"
            )
        self._put(tree, "service.also_at", [each.strip() for each in self.get("service.also_at").split(",")])
        tree["service"]["stresses"] = {}
        tree["properties"] = {entry.name: self._property(entry, tree["service"]) for entry in self.used}
        pruned = _pruned(tree)
        pruned.setdefault("service", {})
        self.field_of |= {"material": "material.name", "service": "service.temperature"}
        text = yaml.safe_dump(pruned, allow_unicode=True, sort_keys=False, width=110)
        return text.encode("utf-8", "replace")

    def _put(self, tree: dict[str, Any], key: str, value: Any) -> None:
        section, _, name = key.rpartition(".")
        (tree.setdefault(section, {}) if section else tree)[name] = value
        self.field_of[key] = key

    def _property(self, entry: Entry, service: dict[str, Any]) -> dict[str, Any]:
        sheet, key = entry.sheet, f"properties.{entry.name}"
        source = sheet.source()
        source["columns"] |= entry.candidate.columns
        source["where"] |= entry.candidate.where
        stresses = self._stresses(sheet, source, service)
        method = entry.get("method") if entry.get("method") in methods_for(sheet.kind) else None
        exclusion = {"temperature": sheet.get("exclude.temperature"), "reason": sheet.get("exclude.reason")}
        self.field_of |= {
            key: f"{entry.id}.name",
            f"{key}.criterion": f"{entry.id}.{'amount' if entry.limit in LIMITS else 'limit'}",
            f"{key}.initial": f"{entry.id}.initial",
            f"{key}.method": f"{entry.id}.method",
            f"{key}.exclude": f"{sheet.id}.exclude.temperature",
            f"{key}.exclude[1].reason": f"{sheet.id}.exclude.reason",
            f"{key}.stresses": sheet.id,
            f"{key}.{sheet.kind}": sheet.id,
            f"{key}.{sheet.kind}.encoding": f"{sheet.id}.encoding",
        }
        return {
            "criterion": entry.criterion(),
            "initial": entry.get("initial") if sheet.kind != "lifetimes" else None,
            "method": method if entry.criterion() else None,
            "stresses": stresses,
            sheet.kind: source if len(_pruned(source)) > 1 else sheet.file,
            "exclude": [exclusion],
        }

    def _stresses(self, sheet: Sheet, source: dict[str, Any], service: dict[str, Any]) -> dict[str, str]:
        laws = {}
        for column in sheet.having("stress"):
            name = column.header.partition("(")[0].strip() or column.letter
            laws[name] = sheet.get(f"law.{column.letter}") or "inverse_power"
            source["columns"][name] = sheet.name_of(column)
            service["stresses"][name] = sheet.get(f"level.{column.letter}")
            self.field_of[f"service.stresses.{name}"] = f"{sheet.id}.level.{column.letter}"
        return {"temperature": "arrhenius", **laws} if laws and sheet.having("temperature") else laws


def _next_sheet(sheets: list[Sheet], file: str) -> str:
    """A workbook that is added again starts on the first sheet after those in use."""
    seen = [each.preview for each in sheets if each.file == file and each.preview.sheet]
    later = seen[-1].sheets[seen[-1].sheets.index(str(seen[-1].sheet)) + 1 :] if seen else ()
    return later[0] if later else ""


def _pruned(value: Any) -> Any:
    """Without what was left blank."""
    if isinstance(value, dict):
        return {key: kept for key, item in value.items() if (kept := _pruned(item))}
    if isinstance(value, list):
        return [kept for item in value if (kept := _pruned(item))]
    return value
