"""A field of the form stands for one key of a plan: how it shows the key, and how it writes it."""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import count, takewhile
from typing import Any, Literal

from elastolife.plan.document import KeyPath
from elastolife.plan.editing import get, listed, put
from elastolife.wording import Text, phrase

Options = Sequence[tuple[str, Text]]

TIME_UNITS = [(unit, phrase(f"unit.{unit}.name")) for unit in ("years", "months", "days", "hours")]

_TRUE = ("true", "yes", "on")
_MOST_ROWS = 50


def _always(_: Any) -> bool:
    return True


@dataclass(frozen=True)
class Field:
    """The functions are given the field's owner: the form, a sheet or an entry."""

    key: str
    """In the owner's part of the plan, with dots between the steps."""
    label: Text
    hint: Text | None = None
    kind: Literal["text", "number", "date", "list", "flag"] = "text"
    unit: str = ""
    """Stands beside the field, and is written after a bare number."""
    units: Options = ()
    """A choice of units beside the field. The first is the usual one."""
    options: Callable[[Any], Options] | None = None
    """Makes it a choice. The option "" leaves the key out."""
    usual: Callable[[Any], str] | None = None
    """The value that the option "" stands for."""
    placeholder: Text = ""
    width: Literal["", "wide", "rest", "full"] = ""
    rereads: bool = False
    """Whether other parts of the form depend on it."""
    shown_for: Callable[[Any], bool] = _always

    @property
    def path(self) -> KeyPath:
        return tuple(int(step) if step.isdecimal() else step for step in self.key.split("."))

    def shown(self, part: Any) -> dict[str, str]:
        """The text of its control, and of its choice of unit, by their names within the owner."""
        value = get(part, self.path)
        if self.kind == "list":
            return {self.key: ", ".join(self._bare(each, self.unit) for each in listed(value))}
        text = value.strip() if isinstance(value, str) else ""
        if self.kind == "flag":
            return {self.key: "on" if text.lower() in _TRUE else ""}
        if not self.units:
            return {self.key: self._bare(text, self.unit)}
        unit = next((unit for unit, _ in self.units if self._bare(text, unit) != text), self.units[0][0])
        return {self.key: self._bare(text, unit), f"{self.key}.unit": unit}

    def written(self, text: str, chosen_unit: str) -> Any:
        if self.kind == "flag":
            return "true" if text else None
        unit = chosen_unit or self.unit
        texts = [each.strip() for each in text.split(",")] if self.kind == "list" else [text]
        texts = [f"{each} {unit}" if unit and each[-1].isdigit() else each for each in texts if each]
        return texts if self.kind == "list" else next(iter(texts), None)

    @staticmethod
    def _bare(text: str, unit: str) -> str:
        singular = unit.removesuffix("s")
        number = text.removesuffix(unit).removesuffix(singular).rstrip()
        return number if number[-1:].isdigit() else text


def own_field(key: str, name: str, *, has_hint: bool = False, **others: Any) -> Field:
    """A field whose label is the message `web.form.<name>`, and whose hint is `web.form.<name>_hint`."""
    hint = phrase(f"web.form.{name}_hint") if has_hint else None
    return Field(key, phrase(f"web.form.{name}"), hint, **others)


@dataclass(frozen=True)
class Group:
    """Fields that stand together. With a title they are folded away until one is in use."""

    fields: Sequence[Field]
    title: Text | None = None
    hint: Text | None = None
    repeats: str = ""
    """The key of a list. The fields are then those of one item, and there is always a row for one more."""
    shown_for: Callable[[Any], bool] = _always


@dataclass(frozen=True)
class Panel:
    """A group as it stands on one page."""

    id: str
    group: Group
    rows: Sequence[Sequence[Field]]


@dataclass(frozen=True)
class Binding:
    """The fields of one owner, bound to its part of the plan."""

    owner: Any
    prefix: str
    """Goes before each field's key to give its name in the form."""
    groups: Sequence[Group]
    part: Any
    typed: Mapping[str, str]
    """What the user has changed, by name."""

    @property
    def panels(self) -> list[Panel]:
        panels = [
            Panel(f"{self.prefix}group{index}", group, self._rows(group))
            for index, group in enumerate(self.groups)
            if group.shown_for(self.owner)
        ]
        return [panel for panel in panels if panel.rows[0]]

    @property
    def fields(self) -> list[Field]:
        return [field for panel in self.panels for row in panel.rows for field in row]

    def _rows(self, group: Group) -> list[list[Field]]:
        fields = [field for field in group.fields if field.shown_for(self.owner)]
        if not group.repeats:
            return [fields]

        def row(index: int) -> list[Field]:
            return [replace(each, key=f"{group.repeats}.{index}.{each.key}", rereads=True) for each in fields]

        def is_filled(index: int) -> bool:
            names = (self.prefix + field.key for field in row(index))
            is_written = get(self.part, row(index)[0].path[:-1]) is not None
            return index < _MOST_ROWS and (is_written or any(name in self.typed for name in names))

        return [row(index) for index in range(len([*takewhile(is_filled, count())]) + 1)]

    def options(self, field: Field) -> Options:
        """A plan may spell out the usual choice, or make one that the form does not offer."""
        options, written = (
            field.options(self.owner) if field.options else (),
            field.shown(self.part)[field.key],
        )
        if all(value != written for value, _ in options):
            usual = [
                (written, text)
                for value, text in options
                if not value and field.usual and field.usual(self.owner) == written
            ]
            return [*(usual or [(written, written)]), *(each for each in options if each[0] or not usual)]
        return options

    def values(self) -> dict[str, str]:
        shown = {
            self.prefix + key: text for each in self.fields for key, text in each.shown(self.part).items()
        }
        return {name: self.typed.get(name, text).strip() for name, text in shown.items()}

    def write(self, part: Any) -> None:
        """Puts what was changed into `part`, and leaves the rest as it was written."""
        values = self.values()
        for field in self.fields:
            name = self.prefix + field.key
            if name in self.typed or f"{name}.unit" in self.typed:
                put(part, field.path, field.written(values[name], values.get(f"{name}.unit", "")))

    def names_by_key(self, holder: str) -> Iterator[tuple[str, str]]:
        """Each field's key as a problem's place spells it, after `holder`, and its name in the form."""
        for field in self.fields:
            steps = (f"[{step + 1}]" if isinstance(step, int) else f".{step}" for step in field.path)
            yield (holder + "".join(steps)).removeprefix("."), self.prefix + field.key


def changed(values: Mapping[str, str], posted: Iterable[tuple[str, str]]) -> dict[str, str]:
    """The posted fields that differ from the `values` of their page. A browser changes the ends of lines."""

    def same(text: str) -> str:
        return text.replace("\r", "").replace("\n", "").strip()

    return {name: text for name, text in posted if name in values and same(text) != same(values[name])}
