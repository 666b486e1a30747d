"""The properties that a sheet offers, each an entry of the form with its limit."""

import zlib
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from functools import cache
from typing import Any

from elastolife.data.detect.request import MEASURED
from elastolife.data.preview import Candidate
from elastolife.plan.criterion import Criterion
from elastolife.plan.known import known_properties, known_property
from elastolife.plan.standards import Standard, built_in_standards
from elastolife.web.form.sheets import Sheet
from elastolife.wording import Text, Wording, languages, phrase

LIMITS: Mapping[str, tuple[str, str]] = {
    "decrease_share": ("decrease", " %"),
    "increase_share": ("increase", " %"),
    "change_share": ("change", " %"),
    "decrease_points": ("decrease", " points"),
    "increase_points": ("increase", " points"),
    "change_points": ("change", " points"),
    "below": ("below", ""),
    "above": ("above", ""),
}
"""The key of a plan's criterion, and what follows the amount."""

MONITOR = "monitor"
USUAL_STANDARD = "iso-11346"
_USUAL_FOR: Mapping[str, str | None] = {"hardness": "astm-d2000", "compression_set": None}
"""Properties for which a change of 50 % is no sensible limit to start from."""
_MOST_ENTRIES = 50


@cache
def standards() -> Mapping[str, Standard]:
    return built_in_standards()


@dataclass(frozen=True)
class Entry:
    """Its fields in the form start with `id`."""

    id: str
    sheet: Sheet
    candidate: Candidate
    language: str

    def get(self, key: str, unposted: str = "") -> str:
        return self.sheet.fields.get(f"{self.id}.{key}", unposted).strip()

    @property
    def is_used(self) -> bool:
        """A box that is not ticked is not posted, but the name beside it is."""
        return bool(self.get("use")) or f"{self.id}.name" not in self.sheet.fields

    @property
    def typed_name(self) -> str:
        """The header's, or else that of the sheet or the file if it is a known property's."""
        hints = (self.candidate.name,) if self.candidate.name else (self.sheet.preview.sheet, self.sheet.stem)
        known = next(filter(None, (known_property(hint) for hint in hints if hint)), None)
        return self.get(
            "name", Wording(self.language)(f"property.{known.id}") if known else self.candidate.name
        )

    @property
    def name(self) -> str:
        """The plan's: a known property goes by its id, so that the report names it in its own language."""
        return _ids_by_label().get(self.typed_name.casefold(), self.typed_name)

    @property
    def standard_limits(self) -> dict[str, Text]:
        """The choice spells the limit out, so that it lapses when a new name would change what it means."""
        limits: dict[str, Text] = {}
        for id, standard in standards().items():
            if limit := standard.limit_for(self.name):
                rule = Criterion.of(limit.criterion)
                key = f"criterion.brief.{rule.measure}.{rule.direction}"
                brief = phrase(key, amount=rule.amount, value=rule.amount)
                label = phrase("web.form.standard_limit", standard=standard.name, limit=brief)
                limits[f"{id}:{rule.direction}:{rule.measure}:{rule.amount}"] = label
        return limits

    @property
    def own_limits(self) -> list[str]:
        return [*LIMITS, MONITOR] if self.sheet.kind == "measurements" else [*LIMITS]

    @property
    def limit(self) -> str:
        """Only the laboratory knows to which limit it measured times, so that one is never guessed."""
        known, offered = known_property(self.name), self.standard_limits
        usual = (
            _USUAL_FOR.get(known.id, USUAL_STANDARD)
            if known and self.sheet.kind != "threshold_times"
            else None
        )
        chosen = self.get("limit", next((each for each in offered if each.startswith(f"{usual}:")), ""))
        return chosen if chosen in (*offered, *self.own_limits) else ""

    def criterion(self) -> Any:
        if self.sheet.kind == "lifetimes" or self.limit == MONITOR:
            return None
        if self.limit not in LIMITS:
            return self.limit.partition(":")[0]
        key, unit = LIMITS[self.limit]
        return {key: self.get("amount").removesuffix(unit.strip()).strip() + unit}


@cache
def _ids_by_label() -> Mapping[str, str]:
    return {
        Wording(language)(f"property.{id}").casefold(): id
        for id in known_properties()
        for language in languages()
    }


def entries(sheet: Sheet, language: str) -> list[Entry]:
    if sheet.preview.kind is None or sheet.problems:
        return []
    found = [candidate for whole in _candidates(sheet) for candidate in _parted(sheet, whole)]
    return [Entry(_id(sheet, each), sheet, each, language) for each in found[:_MOST_ENTRIES]]


def _id(sheet: Sheet, candidate: Candidate) -> str:
    """What was typed for a column must not pass to another that takes its place in a new file."""
    identity = (sheet.preview.sheet, candidate.letters[:1], candidate.name, [*candidate.where.values()])
    return f"{sheet.id}.p{zlib.crc32(ascii(identity).encode()):08x}"


def _candidates(sheet: Sheet) -> list[Candidate]:
    """One for each column of readings, or group of them."""
    if sheet.kind not in MEASURED:
        return [Candidate("", None, (), {}, {})]
    role = MEASURED[sheet.kind]
    guessed = {each.letters: each for each in sheet.preview.properties}.values()
    found = [
        replace(each, name="", where={}) if each.where else each
        for each in guessed
        if all(sheet.corrected.get(letter, role) == role for letter in each.letters)
        or (each.name == "compression_set" and not sheet.having(role))
    ]
    for column in sheet.having(role):
        alone = next((each for each in found if each.letters == (column.letter,)), None)
        if alone and alone.name and not alone.columns:
            found[found.index(alone)] = replace(alone, columns={role: sheet.name_of(column)})
        elif not any(column.letter in each.letters for each in found):
            name = column.header if sheet.kind == "measurements" else ""
            found.append(Candidate(name, column.unit, (column.letter,), {role: sheet.name_of(column)}, {}))
    return found


def _parted(sheet: Sheet, whole: Candidate) -> Iterator[Candidate]:
    """Where a column names the property of each row, one for each name."""
    parting = next(iter(sheet.having("property")), None)
    if parting is None:
        yield whole
        return
    names = {text: each.name for each in sheet.preview.properties for text in each.where.values()}
    for text in sheet.choices(parting):
        yield replace(whole, name=names.get(text, text), where={sheet.name_of(parting): text})
