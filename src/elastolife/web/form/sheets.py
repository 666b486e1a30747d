"""One sheet of the form: how it reads, given what the user has corrected."""

import posixpath
from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

from elastolife.data.detect.request import MEASURED, ROLES_OF
from elastolife.data.formats.grid import SheetRow, is_blank, text_of
from elastolife.data.formats.opening import open_book
from elastolife.data.preview import Preview, PreviewColumn, preview
from elastolife.plan.decoding import codec_name
from elastolife.plan.methods import KINDS
from elastolife.plan.property_schema import SourceSpec
from elastolife.problems import InputError, Problem

_MOST_CHOICES = 30
_UNREAD = Preview("", None, (), None, None, (), (), 0)
_FORM_ROLES = ("property", "where", "unused")
"""Roles that become a plan's `where`, or nothing."""

UNITS: Mapping[str, tuple[str, ...]] = {
    **dict.fromkeys(("time", "start", "end"), ("min", "h", "d", "weeks", "months", "years")),
    "rate": ("1/s", "1/min", "1/h", "1/day", "1/year"),
    "temperature": ("°C", "°F", "K"),
    "value": ("change %", "change points"),
}


@dataclass(frozen=True)
class Sheet:
    """Its fields in the form start with `id`. A field that is blank leaves the guess as it is."""

    id: str
    file: str
    content: bytes
    fields: Mapping[str, str]
    preview: Preview = _UNREAD

    @classmethod
    def read(cls, id: str, file: str, content: bytes, fields: Mapping[str, str]) -> "Sheet":
        sheet = cls(id, file, content, fields)
        try:
            sheet = sheet._looked_at(sheet.get("kind") if sheet.get("kind") in KINDS else None)
            # Roles depend on the kind, and the kind may only become clear from the roles.
            if sheet.corrected:
                is_measured = sheet.preview.kind is None and "value" in sheet.corrected.values()
                sheet = sheet._looked_at("measurements" if is_measured else sheet.preview.kind)
            return sheet
        except InputError as error:
            if error.problems[0].code == "no_such_sheet":  # The workbook was replaced by another.
                return cls.read(id, file, content, {**fields, f"{id}.sheet": ""})
            return replace(sheet, preview=replace(sheet.preview, problems=error.problems))

    def _looked_at(self, kind: str | None) -> "Sheet":
        settings = {key: self.get(key) or None for key in ("sheet", "encoding")}
        spec = SourceSpec.model_construct(**settings, columns=self._named(), units=self._units("time"))  # type: ignore[arg-type]
        seen = preview(self.file, self.content, spec, kind)
        if seen.kind not in (None, *KINDS):
            seen = preview(self.file, self.content, spec, "threshold_times")
        return replace(self, preview=seen)

    def get(self, key: str) -> str:
        return self.fields.get(f"{self.id}.{key}", "").strip()

    @property
    def stem(self) -> str:
        return posixpath.splitext(posixpath.basename(self.file))[0]

    @property
    def kind(self) -> str:
        return self.preview.kind or "measurements"

    @property
    def roles(self) -> tuple[str, ...]:
        """Those that a column may be given."""
        own = ("temperature", "stress") if self.kind == "lifetimes" else ()
        return (*own, *ROLES_OF[self.kind], *_FORM_ROLES)

    @cached_property
    def corrected(self) -> dict[str, str]:
        """The roles that the user gave, by column letter."""
        given = {column.letter: self.get(f"role.{column.letter}") for column in self.preview.columns}
        return {letter: role for letter, role in given.items() if role in self.roles}

    def guess(self, column: PreviewColumn) -> str:
        if any(column.header in candidate.where for candidate in self.preview.properties):
            return "property"
        return "where" if column.choices else column.role or "unused"

    def role(self, column: PreviewColumn) -> str:
        """A column that the reader takes by its header stays in use until another is given its role."""
        given = self.corrected.get(column.letter)
        is_taken = given == "unused" and column.role not in (None, MEASURED.get(self.kind))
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

    def _units(self, *roles: str) -> dict[str, str]:
        return {role: unit for role in roles if (unit := self.get(f"unit.{role}")) in UNITS.get(role, ())}

    def source(self) -> dict[str, Any]:
        """The plan's settings that all the properties of this sheet share."""
        codes = {key: self.get(f"status.{key}") for key in ("failed", "censored")}
        return {
            "file": self.file,
            "sheet": self.preview.sheet if len(self.preview.sheets) > 1 else None,
            "encoding": self.get("encoding"),
            "decimal": self.get("decimal"),
            "columns": self._named(),
            "where": {self.name_of(each): self.get(f"where.{each.letter}") for each in self.having("where")},
            "units": self._units(*self.roles),
            "status_codes": codes if self.kind == "lifetimes" else None,
        }

    @property
    def problems(self) -> list[Problem]:
        """Lifetimes under another stress need no temperature."""
        return [
            problem
            for problem in self.preview.problems
            if not (self.having("stress") and problem.values.get("role") == "temperature")
        ]

    @cached_property
    def _lines(self) -> list[SheetRow]:
        if self.preview is _UNREAD or not self.preview.columns:
            return []
        encoding = codec_name(self.get("encoding")) if self.get("encoding") else None
        return open_book(self.file, self.content, encoding).sheets[self.preview.sheet]()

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
