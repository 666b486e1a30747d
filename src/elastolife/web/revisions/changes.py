"""What is new, changed or gone in one revision against an earlier one."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass
from typing import Any

from elastolife.archive.study_records import Snapshot
from elastolife.problems import InputError
from elastolife.web.form.form import Form
from elastolife.web.form.plan_fields import PLAN_GROUPS
from elastolife.web.revisions.plans import inputs_of
from elastolife.web.revisions.readings import Reading, readings_of
from elastolife.wording import Formatted, Text

Withdrawal = tuple[str, float | None, float | None]

_LABELS = {field.key: field.label for group in PLAN_GROUPS if not group.repeats for field in group.fields}


@dataclass(frozen=True)
class ReadingChange:
    """In one withdrawal of one property. The readings that are in both revisions are left out."""

    property: str
    label: Text
    oven_c: float | None
    time_h: float | None
    before: Sequence[Reading]
    after: Sequence[Reading]


@dataclass(frozen=True)
class KeyChange:
    key: str
    label: Text
    before: str | None
    after: str | None


@dataclass(frozen=True)
class Changes:
    readings: Sequence[ReadingChange] | None
    """None if the later revision cannot be read."""
    keys: Sequence[KeyChange]

    @property
    def counts(self) -> dict[str, int]:
        sizes = [(len(each.before), len(each.after)) for each in self.readings or ()]
        return {
            "new": sum(max(after - before, 0) for before, after in sizes),
            "changed": sum(map(min, sizes)),
            "removed": sum(max(before - after, 0) for before, after in sizes),
        }


def changes(earlier: Snapshot | None, readable: Snapshot | None, later: Snapshot) -> Changes:
    """The plan is held against `earlier`, and the readings against the last revision that was `readable`."""
    readings = None
    with suppress(InputError):
        readings = list(_reading_changes(readable, later))
    old, new = (_keys(each) if earlier and each else {} for each in (earlier, later))
    keys = [
        KeyChange(key, _label(key), old.get(key), new.get(key))
        for key in new | old
        if old.get(key) != new.get(key)
    ]
    return Changes(readings, keys)


def _withdrawals(snapshot: Snapshot, labels: dict[str, Text]) -> dict[Withdrawal, list[Reading]]:
    inputs = inputs_of(snapshot)
    found: dict[Withdrawal, list[Reading]] = defaultdict(list)
    for name, data in inputs.data.items():
        labels[name] = inputs.plan.properties[name].label
        for reading in readings_of(data.table):
            found[name, reading.oven_c, reading.time_h].append(reading)
    return found


def _reading_changes(earlier: Snapshot | None, later: Snapshot) -> Iterator[ReadingChange]:
    labels: dict[str, Text] = {}
    new = _withdrawals(later, labels)
    old = _withdrawals(earlier, labels) if earlier else {}
    order = [*labels]
    for key in sorted(new | old, key=lambda key: (order.index(key[0]), key[1] or 0, key[2] or 0)):
        before, after = (
            _without(old.get(key, []), new.get(key, [])),
            _without(new.get(key, []), old.get(key, [])),
        )
        if before or after:
            yield ReadingChange(key[0], labels[key[0]], key[1], key[2], before, after)


def _without(readings: list[Reading], others: list[Reading]) -> list[Reading]:
    """Each of `others` cancels one reading that is the same."""
    left: dict[str, list[Reading]] = defaultdict(list)
    for each in readings:
        left[repr(each)].append(each)
    for each in others:
        del left[repr(each)][:1]
    return [each for same in left.values() for each in same]


def _keys(snapshot: Snapshot) -> dict[str, str]:
    with suppress(InputError):
        form = Form(snapshot)
        return dict(_flattened(form.tree() if snapshot.fields else form.base, ""))
    return {}


def _flattened(value: Any, key: str) -> Iterator[tuple[str, str]]:
    if isinstance(value, dict):
        for name, item in value.items():
            yield from _flattened(item, f"{key}.{name}" if key else name)
    elif value is not None:
        yield key, _in_words(value)


def _in_words(value: Any) -> str:
    if isinstance(value, dict):
        return ", ".join(f"{key}: {_in_words(item)}" for key, item in value.items())
    if isinstance(value, list):
        return ("\n" if any(isinstance(each, dict) for each in value) else ", ").join(map(_in_words, value))
    return str(value or "")


def _label(key: str) -> Text:
    section, _, rest = key.partition(".")
    if section == "properties":
        name, _, own = rest.partition(".")
        return Formatted([Formatted(name, "@?property"), own])
    return _LABELS.get(key, key)
