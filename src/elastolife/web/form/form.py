"""The whole form over a study's plan, and the plan that it means. The plan's validation judges the values."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property

from elastolife.archive.study_records import Snapshot
from elastolife.plan.editing import EditablePlan, Tree, get, properties_of, pruned, put
from elastolife.plan.methods import ACCEPTANCE
from elastolife.problems import Place, Problem
from elastolife.web.form.entries import Context, Entry, entries
from elastolife.web.form.fields import Binding
from elastolife.web.form.limits import LIMITS
from elastolife.web.form.offered import files_at, sheets_of
from elastolife.web.form.plan_fields import PLAN_GROUPS
from elastolife.web.form.sheets import Sheet
from elastolife.web.uploads import Uploaded

_USUAL_LAW = "inverse_power"


@dataclass(frozen=True)
class Form:
    snapshot: Snapshot
    language: str = "en"
    """The page's."""
    has_accounts: bool = False

    @cached_property
    def plan(self) -> EditablePlan:
        """Raises InputError if it is not YAML."""
        return EditablePlan.read(self.snapshot.plan, Uploaded(self.snapshot.files))

    @cached_property
    def base(self) -> Tree:
        return self.plan.tree()

    @cached_property
    def sheets(self) -> list[Sheet]:
        return sheets_of(self.plan, self.snapshot.files, self.snapshot.fields)

    @cached_property
    def entries(self) -> dict[str, list[Entry]]:
        """By the id of their sheet."""
        written = str(get(self.base, ("test", "standard")) or "")
        standard, guesses = (
            self.snapshot.fields.get("test.standard", written),
            get(self.base, ("schedule", "properties")),
        )
        context = Context(self.language, standard, written, self.is_planning, guesses)
        return {sheet.id: entries(sheet, context) for sheet in self.sheets}

    @property
    def used(self) -> list[Entry]:
        return [entry for found in self.entries.values() for entry in found if entry.is_used]

    @property
    def binding(self) -> Binding:
        return Binding(self, "", PLAN_GROUPS, self.base, self.snapshot.fields)

    @property
    def is_planning(self) -> bool:
        """Whether this is a test that has a schedule and no data yet."""
        is_awaited = all(sheet.is_awaited for sheet in self.sheets if sheet.written)
        return "schedule" in self.base and is_awaited

    @property
    def usual_rule(self) -> str:
        """The one that holds if the plan names none."""
        return "assured" if self.base.get("format") == "2" else "lower_bound"

    @property
    def profile_file(self) -> str | None:
        return next(iter(files_at(self.plan, self.snapshot.files, "service", "profile")), None)

    def is_needed(self, sheet: Sheet) -> bool:
        """A cover page or a sheet of notes holds nothing up, unless there is no other sheet."""
        return bool(
            sheet.written or self.entries[sheet.id] or sheet.is_touched or not any(self.entries.values())
        )

    @cached_property
    def values(self) -> dict[str, str]:
        """What every control of the page holds, by name."""
        values = self.binding.values()
        for sheet in self.sheets:
            values |= sheet.values() | self._stress_values(sheet)
            for entry in self.entries[sheet.id]:
                values |= entry.values()
        return values

    def _stress_values(self, sheet: Sheet) -> dict[str, str]:
        values = {}
        for column in sheet.having("stress"):
            name = sheet.stress_name(column)
            level = get(self.base, ("service", "stresses", name))
            written = {
                "law": sheet.written_stresses.get(name, "exponential" if name == "humidity" else _USUAL_LAW),
                "level": str(level or ""),
            }
            for key, text in written.items():
                field = f"{sheet.id}.{key}.{column.letter}"
                values[field] = self.snapshot.fields.get(field, text).strip()
        return values

    def gaps(self) -> Iterator[Problem]:
        """What must be answered before there is a plan. The place is the field."""
        problems = [each for sheet in self.sheets if self.is_needed(sheet) for each in sheet.problems]
        yield from problems
        if not self.used and not problems:
            yield Problem("no_property", Place(key="properties"))
        yield from self._service_gaps()
        names = [entry.name for entry in self.used]
        for entry in self.used:
            if not entry.name or names.count(entry.name) > 1:
                yield Problem("name_twice" if entry.name else "fill_in", Place(key=f"{entry.id}.name"))
            if entry.has_limit and not entry.limit:
                yield Problem("choose_one", Place(key=f"{entry.id}.limit"))
            for (key, amount), _ in zip(entry.amounts.items(), LIMITS.get(entry.limit, ()), strict=False):
                if entry.has_limit and not amount:
                    yield Problem("fill_in", Place(key=f"{entry.id}.{key}"))
            for column in () if entry.written_name else entry.sheet.having("where"):
                if not entry.sheet.where(column):
                    yield Problem("choose_one", Place(key=f"{entry.sheet.id}.where.{column.letter}"))

    def _service_gaps(self) -> Iterator[Problem]:
        tree = self.tree()
        service = tree.get("service")
        given = [key for key in ("temperature", "profile") if get(service, (key,))]
        sheets = [entry.sheet for entry in self.used] or self.sheets
        is_heated = any(sheet.having("temperature") or not sheet.having("stress") for sheet in sheets)
        methods = {str(each.get("method")) for each in properties_of(tree).values()}
        is_index_alone = get(tree, ("requirement", "min_thermal_index")) and not get(
            tree, ("requirement", "life")
        )
        if len(given) > 1 or (is_heated and not given and methods != {ACCEPTANCE} and not is_index_alone):
            yield Problem("temperature_and_profile" if given else "fill_in", Place(key="service.temperature"))

    def tree(self) -> Tree:
        """The plan with all that was typed, however complete."""
        tree = self.plan.tree()
        self.binding.write(tree)
        if get(tree, ("service", "profile", "file")) and pruned(get(tree, ("service", "profile", "rows"))):
            tree["service"]["profile"] = {"rows": tree["service"]["profile"]["rows"]}
        properties = {entry.name: self._property(entry, tree) for entry in self.used}
        in_order = [name for name in properties_of(self.base) if name in properties]
        tree["properties"] = dict.fromkeys(in_order) | properties
        if isinstance(tree.get("schedule"), dict):
            tree["schedule"]["properties"] = {entry.name: self._guesses(entry) for entry in self.used}
        return dict(pruned(tree))

    @staticmethod
    def _guesses(entry: Entry) -> Tree:
        guesses = dict(written) if isinstance(written := entry.guesses.part, dict) else {}
        entry.guesses.write(guesses)
        return guesses

    def _property(self, entry: Entry, plan: Tree) -> Tree:
        tree, sheet = entry.tree(), entry.sheet
        if entry.written_name and not any(sheet.get(key) for key in self._stress_keys(sheet)):
            return tree
        laws = {}
        for column in sheet.having("stress"):
            name = sheet.stress_name(column)
            laws[name] = self.values[f"{sheet.id}.law.{column.letter}"]
            put(tree, (sheet.kind, "columns", name), sheet.name_of(column))
            put(plan, ("service", "stresses", name), self.values[f"{sheet.id}.level.{column.letter}"])
        for name in {*sheet.written_stresses} - {*laws}:
            put(tree, (sheet.kind, "columns", name), None)
            put(plan, ("service", "stresses", name), None)
        heat = get(tree, ("stresses", "temperature"))
        if heat or (laws and (sheet.having("temperature") or sheet.kind == "measurements")):
            laws = {"temperature": heat or "arrhenius", **laws}
        return tree | {"stresses": laws}

    @staticmethod
    def _stress_keys(sheet: Sheet) -> list[str]:
        return [
            f"{key}.{column.letter}" for column in sheet.preview.columns for key in ("role", "law", "level")
        ]

    def written(self) -> Snapshot:
        """With what was typed moved into the plan. A plan that nothing changed keeps its bytes."""
        snapshot = self.snapshot
        if not snapshot.fields:
            return snapshot
        files = {**snapshot.files, snapshot.plan: self.plan.written(self.tree())}
        return replace(snapshot, files=files, fields={})

    @property
    def title(self) -> str:
        return (
            self.values["title"]
            or self.values["material.name"]
            or next((each.file for each in self.sheets if each.content), "")
        )

    @cached_property
    def names_by_key(self) -> dict[str, str]:
        """The field behind each key of the plan."""
        names = {"material": "material.name", "service": "service.temperature", "service.profile": "profile"}
        names |= dict(self.binding.names_by_key(""))
        for entry in self.used:
            sheet, key = entry.sheet, f"properties.{entry.name}"
            names |= {key: f"{entry.id}.name", f"{key}.stresses": sheet.id, f"{key}.{sheet.kind}": sheet.id}
            names[f"{key}.criterion"] = f"{entry.id}.{'amount' if entry.limit in LIMITS else 'limit'}"
            names[f"{key}.assume"] = f"{entry.id}.assume.activation_energy"
            names[f"{key}.exclude"] = ""
            names |= dict(entry.binding.names_by_key(key))
            names |= dict(entry.guesses.names_by_key(f"schedule.{key}"))
            names |= dict(sheet.binding.names_by_key(f"{key}.{sheet.kind}"))
            for column in sheet.having("stress"):
                names[f"service.stresses.{sheet.stress_name(column)}"] = f"{sheet.id}.level.{column.letter}"
        return names
