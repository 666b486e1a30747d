"""One table of the study's files in the form: how it reads, given what the plan and the user say of it."""

import posixpath
import re
import zlib
from collections.abc import Mapping
from contextlib import suppress
from copy import deepcopy
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any

from elastolife.data.detect.request import MEASURED, ROLES_OF
from elastolife.data.formats.corrected import corrected
from elastolife.data.formats.grid import SheetRow, is_blank, text_of
from elastolife.data.formats.opening import open_book
from elastolife.data.preview import Preview, PreviewColumn, preview
from elastolife.plan.corrections import Correction
from elastolife.plan.decoding import codec_name
from elastolife.plan.editing import Tree, get, listed, pruned, put
from elastolife.plan.known import fold_name
from elastolife.plan.methods import ACCEPTANCE, KINDS
from elastolife.plan.property_schema import SourceSpec
from elastolife.problems import InputError, Problem
from elastolife.web.form.fields import Binding
from elastolife.web.form.sheet_fields import SHEET_GROUPS

UNREAD = Preview("", None, (), None, None, (), (), 0)
_MOST_CHOICES = 30
_FORM_ROLES = ("property", "where", "unused")
"""Roles that become a plan's `where`, or nothing."""
_PASTED = re.compile(r"pasted(-\d+)?\.tsv")


def short_id(*parts: object) -> str:
    return f"{zlib.crc32(ascii(parts).encode()):08x}"


def file_id(file: str) -> str:
    """The names of all the fields of a file start with it."""
    return f"s{short_id(file)}"


@dataclass(frozen=True)
class Sheet:
    """Its fields in the form start with `id`."""

    id: str
    file: str
    """Blank for rows that are written in the plan."""
    content: bytes | None
    """None if the study has no such file."""
    source: Tree
    """The settings that the plan gives its first property, or those with which a new one would start."""
    typed: Mapping[str, str]
    written: Mapping[str, Tree] = field(default_factory=dict)
    """The plan's properties that read it, by name."""
    written_kind: str | None = None
    preview: Preview = UNREAD
    corrections: tuple[Correction, ...] = ()
    ovens_c: tuple[float, ...] = ()
    """The plan's only oven, which serves a sheet with no column of temperatures."""

    def read(self) -> "Sheet":
        if self.content is None:
            return self
        sheet = self
        try:
            sheet = sheet._looked_at(self.get("kind") if self.get("kind") in KINDS else self.written_kind)
            # Roles depend on the kind, and the kind may only become clear from the roles.
            if sheet.corrected:
                is_measured = sheet.preview.kind is None and "value" in sheet.corrected.values()
                sheet = sheet._looked_at("measurements" if is_measured else sheet.preview.kind)
            return sheet
        except InputError as error:
            return replace(sheet, preview=replace(sheet.preview, problems=error.problems))

    def _looked_at(self, kind: str | None) -> "Sheet":
        assert self.content is not None
        source = self.settings()
        given = self._mapping("columns") | self._named()
        roles = {role for each in ROLES_OF.values() for role in each} - {"value", MEASURED.get(kind or "")}
        unit = self.get("units.time") or get(source, ("units", "time"))
        settings: dict[str, Any] = {
            "sheet": tuple(listed(source.get("sheet"))) or None,
            "ignore": tuple(listed(source.get("ignore"))),
            "all_failed": source.get("all_failed") in ("true", "yes", "on"),
            "encoding": next(iter(listed(source.get("encoding"))), None),
            "columns": {role: name for role, name in given.items() if role in roles or role in self._named()},
            "units": {"time": unit} if isinstance(unit, str) and unit else {},
        }
        spec = SourceSpec.model_construct(**settings)
        seen = preview(self.file, self.content, spec, kind, self.ovens_c, self.corrections)
        if seen.kind not in (None, *KINDS):
            seen = preview(self.file, self.content, spec, "threshold_times", (), self.corrections)
        return replace(self, preview=seen)

    def get(self, key: str) -> str:
        """What the user has typed."""
        return self.typed.get(f"{self.id}.{key}", "").strip()

    def _mapping(self, key: str) -> dict[str, str]:
        given = self.source.get(key)
        return {k: v for k, v in given.items() if isinstance(v, str)} if isinstance(given, dict) else {}

    @property
    def binding(self) -> Binding:
        return Binding(self, f"{self.id}.", SHEET_GROUPS if self.content else (), self.source, self.typed)

    @property
    def stem(self) -> str:
        return posixpath.splitext(posixpath.basename(self.file))[0]

    @property
    def kind(self) -> str:
        return self.preview.kind or self.written_kind or "measurements"

    @property
    def sheet_names(self) -> list[str]:
        """Of its workbook."""
        with suppress(InputError):
            return [name for name in open_book(self.file, self.content or b"", None).sheets if name]
        return []

    @property
    def file_names(self) -> list[str]:
        """Its own, and those of the files that are read with it."""
        return [self.file, *map(posixpath.basename, listed(self.source.get("file"))[1:])]

    @property
    def is_awaited(self) -> bool:
        return bool(self.file) and self.content is None

    @property
    def is_pasted(self) -> bool:
        return bool(_PASTED.fullmatch(self.file))

    @property
    def is_touched(self) -> bool:
        return any(name.startswith(f"{self.id}.") for name in self.typed)

    @property
    def roles(self) -> tuple[str, ...]:
        """Those that a column may be given."""
        first = ("temperature", "stress") if self.kind == "lifetimes" else ()
        last = ("stress", "medium") if self.kind == "measurements" else ()
        return (*first, *ROLES_OF[self.kind], *last, "lot", *_FORM_ROLES)

    @property
    def lacks_temperature(self) -> bool:
        return any(
            each.code == "no_column" and each.values.get("role") == "temperature"
            for each in self.preview.problems
        )

    @property
    def is_acceptance(self) -> bool:
        typed = [
            text for name, text in self.typed.items() if name.startswith(self.id) and name.endswith(".method")
        ]
        return ACCEPTANCE in (typed or [str(each.get("method")) for each in self.written.values()])

    @cached_property
    def corrected(self) -> dict[str, str]:
        """The roles that the user gave, by column letter."""
        given = {column.letter: self.get(f"role.{column.letter}") for column in self.preview.columns}
        return {letter: role for letter, role in given.items() if role in self.roles}

    @property
    def written_stresses(self) -> dict[str, str]:
        """The law of each stress but temperature that the plan gives."""
        laws = next(iter(self.written.values()), {}).get("stresses")
        items = laws.items() if isinstance(laws, dict) else ()
        return {name: law for name, law in items if name != "temperature" and isinstance(law, str)}

    def stress_name(self, column: PreviewColumn) -> str:
        stem = column.header.partition("(")[0].strip() or column.letter
        usual = "humidity" if column.says == "humidity" else stem
        headers = {fold_name(each) for each in (usual, stem, column.header, self.name_of(column))}
        named = self._mapping("columns")
        return next(
            (name for name in self.written_stresses if fold_name(named.get(name, name)) in headers), usual
        )

    def written_where(self, column: PreviewColumn) -> set[str]:
        """The values of a column that the plan's properties pick their rows by."""
        picks = (
            get(each, (str(self.written_kind), "where", self.name_of(column)))
            for each in self.written.values()
        )
        return {each for each in picks if isinstance(each, str)}

    def guess(self, column: PreviewColumn) -> str:
        if self.stress_name(column) in self.written_stresses:
            return "stress"
        picks, named = self.written_where(column), self._mapping("columns")
        for role in ("lot", "medium"):
            is_told = role not in named and column.says == role and (role == "lot" or self.is_acceptance)
            if not picks and (is_told or named.get(role) == self.name_of(column)):
                return role
        if column.says == "humidity" and self.kind == "measurements" and not self.written:
            return "stress"
        if len(picks) > 1 or column.role == "property":
            return "property"
        return "where" if column.choices or picks else column.role or "unused"

    def role(self, column: PreviewColumn) -> str:
        """A column that the reader takes by its header stays in use until another is given its role."""
        given = self.corrected.get(column.letter)
        is_taken = given == "unused" and (
            column.role not in (None, MEASURED.get(self.kind)) or column.says == "lot"
        )
        return given if given and not is_taken else self.guess(column)

    def having(self, role: str) -> list[PreviewColumn]:
        return [column for column in self.preview.columns if self.role(column) == role]

    def name_of(self, column: PreviewColumn) -> str:
        """How a plan names a column. A first row of unknown words becomes the header by being named."""
        seen = self.preview
        is_headless = seen.header_row is None and seen.rows
        headers = list(seen.rows[0][1]) if is_headless else [each.header for each in seen.columns]
        header = headers[seen.columns.index(column)]
        is_name = headers.count(header) == 1 and any(char.isalpha() for char in header)
        return header if is_name else f"{column.letter}:{column.letter}"

    def _named(self) -> dict[str, str]:
        return {
            role: self.name_of(column)
            for column in self.preview.columns
            if (role := self.corrected.get(column.letter)) and role not in (*_FORM_ROLES, "stress", "value")
        }

    def where(self, column: PreviewColumn) -> str:
        choices = self.written_where(column) or self.choices(column)
        return self.get(f"where.{column.letter}") or (next(iter(choices)) if len(choices) == 1 else "")

    def settings(self, source: Tree | None = None) -> Tree:
        """`source`, or else the sheet's own, with what the user has changed."""
        settings = deepcopy(self.source if source is None else source)
        self.binding.write(settings)
        if self.get("sheet"):
            settings["sheet"] = self.get("sheet")
        for role, name in self._named().items():
            put(settings, ("columns", role), name)
        for column in self.preview.columns:
            if self.role(column) == "where" and (source is None or self.get(f"where.{column.letter}")):
                put(settings, ("where", self.name_of(column)), self.where(column))
            elif self.corrected.get(column.letter) == "unused":
                put(settings, ("where", self.name_of(column)), None)
        return dict(pruned(settings))

    def values(self) -> dict[str, str]:
        own = {"kind": self.preview.kind or "", "sheet": self.get("sheet") or self.preview.sheet or ""}
        own |= {f"role.{column.letter}": self.role(column) for column in self.preview.columns}
        own |= {f"where.{column.letter}": self.where(column) for column in self.having("where")}
        if self.is_pasted and self.content:
            own["cells"] = self.content.decode("utf-8-sig", "replace")
        return {f"{self.id}.{key}": text for key, text in own.items()} | self.binding.values()

    @property
    def problems(self) -> list[Problem]:
        """Lifetimes under another stress need no temperature. What the plan reads is judged by reading it."""
        return [
            problem
            for problem in (() if self.written else self.preview.problems)
            if not (self.having("stress") and problem.values.get("role") == "temperature")
        ]

    @cached_property
    def _lines(self) -> list[SheetRow]:
        if self.content is None or not self.preview.columns:
            return []
        encoding = next(map(codec_name, listed(self.settings().get("encoding"))), None)
        return corrected(open_book(self.file, self.content, encoding), self.file, self.corrections).sheets[
            self.preview.sheet
        ]()

    def cells(self, row: int) -> tuple[str, ...] | None:
        line = next((line for line in self._lines if line.number == row), None)
        cells = [line.at(index) for index in range(len(self.preview.columns))] if line else []
        return tuple("" if is_blank(cell) else text_of(cell)[:200] for cell in cells) or None

    def choices(self, column: PreviewColumn) -> list[str]:
        """The different texts in a column."""
        if column.choices:
            return list(column.choices)
        index = self.preview.columns.index(column)
        body = (line for line in self._lines if line.number > (self.preview.header_row or 0))
        texts = dict.fromkeys(text_of(line.at(index)) for line in body)
        return [text for text in texts if text][:_MOST_CHOICES]
