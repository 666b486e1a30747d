"""A column of a table: what the one, two or three cells of its header say together."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace

from elastolife.data.detect.cells import whole_number
from elastolife.data.detect.labels import Label, label
from elastolife.data.detect.tokens import is_unit, value_unit
from elastolife.data.detect.vocabulary import OVENS
from elastolife.data.formats.grid import Covered, SheetRow, text_of
from elastolife.plan.cells import letter
from elastolife.plan.known import fold_name
from elastolife.plan.quantities import HOURS_PER, fold_unit, plain

COOLEST_BARE_OVEN = 20


@dataclass(frozen=True)
class Column:
    index: int
    texts: tuple[str, ...]
    """Its cell in each line of the header, with a group's name carried across the group."""
    says: Label
    stems: tuple[str, ...] = ()
    """The names that its header holds, such as ("vendora", "hardness")."""
    is_merged: bool = False
    """Whether its header is merged with that of the column on its left."""

    @property
    def header(self) -> str:
        return self.says.text

    @property
    def has_time_unit(self) -> bool:
        return fold_unit(self.says.unit or "") in HOURS_PER

    @property
    def letter(self) -> str:
        return letter(self.index)

    @property
    def title(self) -> str:
        """Such as "C (Hardness)"."""
        return f"{letter(self.index)} ({self.header})" if self.header else letter(self.index)


def columns_of(header: Sequence[SheetRow], *, has_groups: bool, stubs: int = 0) -> list[Column]:
    """With `has_groups`, the first line stands above the one that names the roles.

    In the first `stubs` columns, "Temperature" or "Time" names the figures of its own line.
    """
    width = max(len(line.cells) for line in header)
    rows = [[text_of(line.at(index)) for index in range(width)] for line in header]
    row_names = [next(filter(_names_condition, map(row_name, row[:stubs])), Label("")) for row in rows]
    for row in rows:
        row[:stubs] = ["" if _names_condition(row_name(text)) else text for text in row[:stubs]]
    if len(rows) > 1 and all(is_unit(text_of(cell)) or cell == "-" for cell in header[-1].filled()):
        # 시간 is the word both for time and for hours.
        rows[-1] = [
            "(시간)" if header[-1].at(index) == "시간" else text for index, text in enumerate(rows[-1])
        ]
    for depth in range(len(rows) - 1):
        for index in range(stubs + 1, width):
            is_inside = all(row[index] == row[index - 1] for row in rows[:depth])
            has_lower = any(row[index] and not is_unit(row[index]) for row in rows[depth + 1 :])
            if not rows[depth][index] and has_lower and (is_inside or has_groups):
                rows[depth][index] = rows[depth][index - 1]
    return [
        column_of(index, [row[index] for row in rows], isinstance(header[-1].at(index), Covered), row_names)
        for index in range(width)
    ]


def row_name(text: str) -> Label:
    """At the start of a row of conditions, "Oven" alone names the temperatures."""
    return Label(text, "temperature") if fold_name(text) in OVENS else label(text)


def _names_condition(says: Label) -> bool:
    return says.role in ("temperature", "time")


def _as_condition(name: Label, text: str) -> Label | None:
    """70 °C for the figure 70 that "Temperature (°C)" names."""
    figure = plain(text)
    if not _names_condition(name) or not figure[:1].isdigit() or any(label(text).conditions):
        return None
    if not name.rank and (whole_number(figure) or COOLEST_BARE_OVEN) < COOLEST_BARE_OVEN:
        return None  # The oven's own number.
    fixed = f"{figure} {name.unit or ''}".strip()
    return Label("", oven=fixed) if name.role == "temperature" else Label("", time=fixed)


def column_of(
    index: int, texts: Sequence[str], is_merged: bool = False, row_names: Sequence[Label] = ()
) -> Column:
    """A figure among `texts` is a condition if its line's name, or the text above it, says so."""
    fixed = {
        depth: condition
        for depth, text in enumerate(texts)
        for name in (*row_names[depth : depth + 1], *map(label, texts[:depth][-1:]))
        if (condition := _as_condition(name, text))
    }
    others = (text for depth, text in enumerate(texts) if depth not in fixed)
    parts = list(dict.fromkeys(text for text in others if text and text != "-"))
    if len(parts) > 1 and (is_unit(parts[-1]) or plain(parts[-1]).startswith(("(", "["))):
        named = label(f"{parts[-2]} ({plain(parts[-1]).strip('()[] ')})")
        labels = [*map(label, parts[:-2]), named]
    else:
        labels = [label(part) for part in parts]
    labels += fixed.values() if len(texts) - 1 in fixed else ()
    says = _together([*fixed.values(), *labels]) if labels or fixed else Label("")
    stems = tuple(part.stem for part in labels if part.stem and (not part.role or part is labels[-1]))
    header = " ".join(" ".join(dict.fromkeys(text for text in texts if text != "-")).split())[:200]
    return Column(index, tuple(texts), replace(says, text=header), stems, is_merged)


def _together(labels: list[Label]) -> Label:
    """The lowest label, with what it leaves open taken from those above it."""
    says = labels[-1]
    for upper in reversed(labels[:-1]):
        if says.role:
            break
        if upper.role in ("time", "rate") and says.oven and not says.time:
            says = replace(says, unit=says.unit or upper.unit)
        elif upper.role:
            says = replace(says, is_marked=says.is_marked or upper.role == "specimen")
        else:
            says = replace(
                says,
                unit=says.unit or upper.unit,
                oven=says.oven or upper.oven,
                time=says.time or upper.time,
                scale=says.scale or upper.scale,
                statistic=says.statistic or upper.statistic,
            )
    return says


def named(columns: Sequence[Column], written: str) -> list[Column]:
    """The columns that a plan means by `written`: a whole header, a part of one, or a range such as C:G.

    A letter alone is not a column: C may be a vendor whose column is absent.
    """
    exact, folded = plain(written).casefold(), fold_name(written)
    request, ends = label(written), re.fullmatch(r"([A-Z]{1,3}):([A-Z]{1,3})", written)
    tests = (
        lambda column: plain(column.header).casefold() == exact,
        lambda column: any(plain(text).casefold() == exact for text in column.texts),
        lambda column: folded and fold_name(column.header) == folded,
        lambda column: folded and any(_bare(text) == folded for text in column.texts),
        lambda column: folded and folded in column.stems and not column.says.statistic,
        lambda column: (
            request.stem
            and request.unit
            and replace(column.says, text="", unit=_unit(column.says))
            == replace(request, text="", unit=_unit(request))
        ),
        lambda column: ends and _order(ends[1]) <= _order(letter(column.index)) <= _order(ends[2]),
    )
    return next((found for test in tests if (found := [column for column in columns if test(column)])), [])


def _order(letters: str) -> tuple[int, str]:
    return len(letters), letters


def _bare(text: str) -> str:
    return fold_name(plain(text).replace("[", "(").partition("(")[0])


def _unit(says: Label) -> str:
    return value_unit(says.unit or "") or fold_name(says.unit or "")
