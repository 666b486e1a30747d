"""The oven or the time of a table that has no column for it: from its titles, sheet, file or plan."""

import posixpath
import re
from dataclasses import dataclass

from elastolife.data.detect import vocabulary as words
from elastolife.data.detect.cells import is_zero, whole_number, written
from elastolife.data.detect.conditions import any_of, names_several
from elastolife.data.detect.headings import conditions_in, heading, is_plain
from elastolife.data.detect.labels import Label, label, means_unaged
from elastolife.data.detect.layout import Stated, TableLayout
from elastolife.data.detect.lines import is_bare, line_text
from elastolife.data.detect.request import SheetRef, TableRequest
from elastolife.data.detect.rules import first_answer
from elastolife.data.formats.grid import SheetRow
from elastolife.plan.quantities import HOURS_PER, fold_unit
from elastolife.problems import refusal

_ROOM_C = (15, 30)
_BARE_OVEN_C = (30, 400)
_ABOUT_AN_OVEN = re.compile(
    rf"^({any_of(words.OVENS)}|temp[a-z]*|온도|t)[ _=-]*|[ _]?(deg(rees)?|grad|度)$", re.IGNORECASE
)
_NOT_AGEING = re.compile(
    r"cur(e|ed|ing)\b|vulcani|mou?ld|press|service|conditioned|conditioning|recover|rest(ed)?\b|rated"
    r"|가황|가교|성형|사용|전처리|방치|상태 ?조절",
    re.IGNORECASE,
)


@dataclass(frozen=True)
class _Search:
    layout: TableLayout
    request: TableRequest
    role: str

    @property
    def titles(self) -> list[SheetRow]:
        """The nearest first."""
        block = self.layout.block
        lines = [*block.preamble, *block.titles][::-1][:40]
        return [line for line in lines if not _NOT_AGEING.search(line_text(line))]

    def in_title(self, line: SheetRow) -> Stated | None:
        stated = conditions_in(line)[0]
        # "Original values: 498" gives unaged readings, and says nothing of the table below it.
        if stated.time == "0" and (any(map(is_bare, line.cells)) or re.search(r"[:=] ?\d", line_text(line))):
            return None
        return Stated(text, "title", line) if (text := stated.of(self.role)) else None

    def is_room(self, stated: Stated) -> bool:
        return self.role == "temperature" and _ROOM_C[0] <= (written(stated.text).point or 0) <= _ROOM_C[1]


def stated_condition(layout: TableLayout, request: TableRequest, role: str) -> Stated | None:
    stated = first_answer(_RULES, _Search(layout, request, role))
    return stated._replace(text="0") if stated and role == "time" and is_zero(stated.text) else stated


def _plain_title(search: _Search) -> Stated | None:
    """ "Oven: 70 °C". If the sheet's name says 85 °C, one of them was copied and not changed."""
    titles = (search.in_title(line) for line in search.titles if is_plain(conditions_in(line)[1]))
    found = next((each for each in titles if each and not search.is_room(each)), None)
    named, layout = _sheet_name(search), search.layout
    if found and found.line and named and _figure(found.text) != _figure(named.text):
        is_one_of_several = any(heading(line, with_time=True) for line in layout.block.body[:2000])
        if not is_one_of_several and _unit(found.text) == _unit(named.text) and not layout.block.preamble:
            place = layout.site.place(found.line.number)
            raise refusal("title_against_sheet", place, value=found.text, named=named.text)
    return found


def _sheet_name(search: _Search) -> Stated | None:
    """ "70C", "Day 7" or "Unaged"; or just "70"."""
    name = search.layout.site.sheet or ""
    text = name_label(name).conditions.of(search.role)
    if not text and search.role == "temperature":
        text = _oven_without_unit(name)
    if not text and search.role == "time" and name and means_unaged(name):
        text = "0"
    return Stated(text, "sheet") if text else None


def _oven_without_unit(name: str) -> str | None:
    """ "70", "Oven 70", "T=70" or "70deg"."""
    figure = whole_number(_ABOUT_AN_OVEN.sub("", name)) or 0
    return str(figure) if _BARE_OVEN_C[0] <= figure <= _BARE_OVEN_C[1] else None


def _any_title(search: _Search) -> Stated | None:
    """ "NBR lot 7, aged at 70 °C": the table's own titles first. Any other time there may be no ageing."""
    own = {line.number for line in search.layout.block.titles}
    for lines in ([line for line in search.titles if line.number in own], search.titles):
        lines = [line for line in lines if search.role == "temperature" or all(conditions_in(line)[0])]
        found = {each.text: each for each in map(search.in_title, lines) if each and not search.is_room(each)}
        if len(found) == 1:
            return next(iter(found.values()))
    return None


def _file_name(search: _Search) -> Stated | None:
    """ "NBR_70C.csv" or "week 2.xlsx"."""
    text = name_label(file_stem(search.layout.site)).conditions.of(search.role)
    return Stated(text, "file") if text else None


def _only_oven(search: _Search) -> Stated | None:
    """The one entry of the plan's `test.temperatures`."""
    ovens_c = search.request.ovens_c
    is_clear = search.role == "temperature" and len(ovens_c) == 1
    return Stated(f"{ovens_c[0]:.15g} °C", "plan") if is_clear else None


def _oven_file(search: _Search) -> Stated | None:
    """ "oven_70.csv". A file's name that is only a number may count anything."""
    name = file_stem(search.layout.site)
    text = _oven_without_unit(name) if search.role == "temperature" and not name.isdecimal() else None
    return Stated(text, "file") if text else None


def _room_title(search: _Search) -> Stated | None:
    """ "Temperature: 25 °C" is the laboratory's own, unless nothing else gives an oven."""
    titles = (line for line in search.titles[:3] if heading(line, with_time=False))
    return next(filter(None, map(search.in_title, titles)), None)


_RULES = (_plain_title, _sheet_name, _any_title, _file_name, _only_oven, _room_title, _oven_file)


def file_stem(site: SheetRef) -> str:
    return posixpath.splitext(posixpath.basename(site.source.file or ""))[0]


def name_label(name: str) -> Label:
    """What the name of a sheet or a file says. A list or a range of ovens states none."""
    is_range = names_several(name) or re.search(r"\d{2}[-~]\d{2,3} ?[°℃cC]", name)
    return Label(name) if is_range else label(name)


def _figure(text: str) -> float | None:
    return written(text).point


def _unit(text: str) -> float | bool:
    unit = fold_unit(written(text).unit)
    return HOURS_PER.get(unit) or unit.endswith(("f", "k"))
