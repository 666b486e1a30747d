"""The properties of a sheet, each an entry of the form with its limit: the plan's, and those on offer."""

from collections.abc import Mapping
from copy import deepcopy
from dataclasses import dataclass, field
from functools import cache, cached_property
from typing import Any

from elastolife.data.detect.request import MEASURED
from elastolife.data.preview import Candidate
from elastolife.plan.editing import Tree, get, put
from elastolife.plan.known import known_properties, known_property
from elastolife.plan.methods import ACCEPTANCE, KINDS
from elastolife.web.form import limits
from elastolife.web.form.candidates import UNNAMED, is_same, offered_by
from elastolife.web.form.fields import Binding
from elastolife.web.form.limits import AMOUNTS, AS_WRITTEN, LIMITS, MONITOR, USUAL
from elastolife.web.form.property_fields import GUESS_GROUPS, PROPERTY_GROUPS
from elastolife.web.form.sheets import Sheet, file_id, short_id
from elastolife.wording import Text, Wording, languages, phrase

_MOST_ENTRIES = 50


@dataclass(frozen=True)
class Context:
    language: str
    standard: str
    """The test's, as the form now has it."""
    written_standard: str
    """The test's, as the plan has it."""
    is_planning: bool
    guesses: Any
    """The plan's `schedule.properties`."""


@dataclass(frozen=True)
class Entry:
    """Its fields in the form start with `id`."""

    id: str
    sheet: Sheet
    candidate: Candidate
    context: Context
    written_name: str | None = None
    """None for a property that the plan does not have."""
    written: Tree = field(default_factory=dict)

    def get(self, key: str, untyped: str = "") -> str:
        return self.sheet.typed.get(f"{self.id}.{key}", untyped).strip()

    @property
    def binding(self) -> Binding:
        return Binding(self, f"{self.id}.", PROPERTY_GROUPS, self.written, self.sheet.typed)

    @property
    def guesses(self) -> Binding:
        written = get(self.context.guesses, (self.written_name or "",))
        return Binding(self, f"{self.id}.guess.", GUESS_GROUPS, written, self.sheet.typed)

    @property
    def is_used(self) -> bool:
        """At first all the properties of a new file are ticked, so that none is left out unseen."""
        is_new = f"{file_id(self.sheet.file)}.new" in self.sheet.typed
        is_added = self.sheet.is_awaited and bool(self.get("name"))
        return bool(self.get("use", "on" if self.written_name or is_new or is_added else ""))

    @property
    def has_limit(self) -> bool:
        return self.sheet.kind != "lifetimes"

    @cached_property
    def typed_name(self) -> str:
        """The plan's or the header's, or else that of the sheet or the file if it is a known property's."""
        if self.written_name:
            id = self.written_name if self.written_name in known_properties() else None
        else:
            others = (self.sheet.preview.sheet, self.sheet.stem) if self.sheet.content else ()
            hints = (self.candidate.name,) if self.candidate.name else others
            id = next((known.id for hint in hints if hint and (known := known_property(hint))), None)
        label = Wording(self.context.language)(f"property.{id}") if id else None
        return self.get("name", label or self.written_name or self.candidate.name)

    @cached_property
    def name(self) -> str:
        """The plan's: a known property goes by its id, so that the report names it in its own language."""
        if self.written_name and not self.get("name"):
            return self.written_name
        return _ids_by_label().get(self.typed_name.casefold(), self.typed_name)

    def _usual(self, standard: str, *, as_written: bool = False) -> str | None:
        """Only the laboratory knows to which limit it measured times, so that one follows nothing."""
        method = str(self.written.get("method"))
        if (method if as_written else self.get("method", method)) == ACCEPTANCE:
            return limits.acceptance_standard(self.name, standard)
        return None if self.sheet.kind == "threshold_times" else limits.usual_standard(self.name, standard)

    @cached_property
    def standard_limits(self) -> dict[str, Text]:
        offered, usual = limits.standard_limits(self.name), self._usual(self.context.standard)
        first: dict[str, Text] = {}
        if usual:
            key = "limit_follows" if usual == self.context.standard else "limit_usual"
            first[USUAL] = phrase(f"web.form.{key}", limit=offered[usual][1])
        return first | dict(offered.values())

    @property
    def own_limits(self) -> list[str]:
        kept = [AS_WRITTEN] if self._written_limit[0] == AS_WRITTEN else []
        return [*kept, *LIMITS, *([MONITOR] if self.sheet.kind == "measurements" else [])]

    @cached_property
    def _written_limit(self) -> tuple[str, list[str]]:
        criterion = self.written.get("criterion")
        if self.written_name is None:
            return USUAL, []
        if criterion is None:
            return MONITOR, []
        standard = criterion if isinstance(criterion, str) else get(criterion, ("standard",))
        if isinstance(standard, str) and standard in (offered := limits.standard_limits(self.written_name)):
            is_usual = standard == self._usual(self.context.written_standard, as_written=True)
            return USUAL if is_usual else offered[standard][0], []
        return limits.own_limit(criterion) or (AS_WRITTEN, [])

    @property
    def limit(self) -> str:
        chosen = self.get("limit", self._written_limit[0])
        return chosen if chosen in (*self.standard_limits, *self.own_limits) else ""

    @property
    def amounts(self) -> dict[str, str]:
        written = dict(zip(AMOUNTS, self._written_limit[1], strict=False))
        return {key: self.get(key, written.get(key, "")) for key in AMOUNTS}

    def _criterion(self) -> Any:
        is_as_written = (self.limit, [*filter(None, self.amounts.values())]) == self._written_limit
        if self.limit == USUAL:
            return self._usual(self.context.standard)
        if is_as_written or self.limit == AS_WRITTEN:
            return self.written.get("criterion")
        if self.limit in LIMITS:
            return limits.own_criterion(self.limit, [*self.amounts.values()])
        return None if self.limit == MONITOR else self.limit.partition(":")[0]

    def values(self) -> dict[str, str]:
        own = {"use": "on" if self.is_used else "", "name": self.typed_name}
        own |= {"limit": self.limit, **self.amounts} if self.has_limit else {}
        return (
            {f"{self.id}.{key}": text for key, text in own.items()}
            | self.binding.values()
            | self.guesses.values()
        )

    def tree(self) -> Tree:
        """The property as the plan is to have it."""
        tree, sheet = deepcopy(self.written), self.sheet
        if self.has_limit:
            tree = {"criterion": None} | tree | {"criterion": self._criterion()}
        if self.written_name and sheet.kind != sheet.written_kind:
            tree = {key: value for key, value in tree.items() if key not in (*KINDS, "method")}
        self.binding.write(tree)
        if self.has_limit and self.get("limit") == MONITOR:
            tree["method"] = None
        if self.written_name:
            tree[sheet.kind] = sheet.settings(self.written.get(str(sheet.written_kind)) or {})
            return tree
        source = tree[sheet.kind] = sheet.settings()
        if sheet.written:
            put(source, ("columns", MEASURED.get(sheet.kind, "value")), None)
        for key, settings in (("columns", self.candidate.columns), ("where", self.candidate.where)):
            for name, value in settings.items():
                put(source, (key, name), value)
        return tree


@cache
def _ids_by_label() -> Mapping[str, str]:
    return {
        Wording(language)(f"property.{id}").casefold(): id
        for id in known_properties()
        for language in languages()
    }


def entries(sheet: Sheet, context: Context) -> list[Entry]:
    offered = [] if sheet.preview.kind is None or sheet.problems else offered_by(sheet)
    found = []
    for name, written in sheet.written.items():
        own = next((each for each in offered if is_same(each, name, written, sheet, len(offered))), UNNAMED)
        found.append(Entry(f"{sheet.id}.p{short_id(name)}", sheet, own, context, name, written))
    for each in [each for each in offered if all(each is not entry.candidate for entry in found)]:
        # What was typed for a column must not pass to another that takes its place in a new file.
        id = f"{sheet.id}.p{short_id(each.name)}"
        if not each.name or any(entry.id == id for entry in found):
            id = f"{sheet.id}.p{short_id(each.name, each.letters[:1], [*each.where.values()])}"
        found.append(Entry(id, sheet, each, context))
    # A test that has no data yet always has room for one more property.
    while sheet.is_awaited and len(found) < _MOST_ENTRIES and (not found or found[-1].name):
        found.append(Entry(f"{sheet.id}.p{len(found)}", sheet, UNNAMED, context))
    return found[: max(_MOST_ENTRIES, len(sheet.written))]
