"""Columns of readings from before the ageing: unaged readings, or the other half of a change."""

import re
from dataclasses import replace

from elastolife.data.detect import vocabulary as words
from elastolife.data.detect.columns import Column
from elastolife.data.detect.labels import label
from elastolife.data.detect.layout import TableLayout
from elastolife.data.detect.request import TableRequest
from elastolife.data.detect.series import Series, candidates, only_one
from elastolife.data.detect.titles import is_named
from elastolife.plan.known import fold_name, known_property

_SYMBOL = re.compile(r"([mwv])[ _]?([012ift])\b(?![ .]*%)", re.IGNORECASE)
_IN_TURN = "0i12ft"
"""The subscripts of a size, from the first weighing to the last."""
_SWOLLEN = re.compile(r"swollen|swelled|wet\b|팽윤", re.IGNORECASE)
_DRY = re.compile(r"dry\b|건조", re.IGNORECASE)


def with_unaged(layout: TableLayout, chosen: list[Column], request: TableRequest) -> list[Column]:
    """The chosen columns and those that hold the same thing unaged, such as "Elongation before"."""
    first, taken = chosen[0], {column.index for column in chosen}
    free = [column for column in layout.free() if column.index not in taken and not column.says.role]
    unaged = [
        column
        for column in free
        if column.says.is_unaged and column.says.statistic != "spread" and layout.is_numeric(column)
        if column.says.scale == first.says.scale and len({column.says.unit, first.says.unit} - {None}) < 2
        if _is_of(column, chosen, layout, request)
    ]
    unaged = [column for column in unaged if not column.says.statistic] or unaged
    alike = [
        replace(c, stems=first.stems, says=replace(c.says, unit=first.says.unit or c.says.unit))
        for c in unaged
    ]
    return sorted([*chosen, *alike], key=lambda column: column.index)


def _is_of(column: Column, chosen: list[Column], layout: TableLayout, request: TableRequest) -> bool:
    """A column headed just "Before" belongs to the readings that follow it."""
    if column.stems:
        return column.stems == chosen[0].stems or is_named(column, request)
    aged = {each.index for each in (*candidates(layout), *chosen) if not each.says.is_unaged}
    following = min((index for index in aged if index > column.index), default=max(aged, default=-1))
    is_shared = "time" not in layout.keys and not any(map(known_property, chosen[0].stems))
    return is_shared or following in {each.index for each in chosen}


def is_change(name: str) -> bool:
    """Whether a property is itself a change, as mass_change and swell are."""
    return label(name).scale in ("change", "loss") or any(word in fold_name(name) for word in words.SWELL)


def take_pairs(layout: TableLayout, request: TableRequest) -> Series | None:
    """The columns "after", if the property is worked out from them and from those "before".

    A change is. So is a mass or a volume held to a share of its own start, since specimens differ in size.
    """
    size = _size_in(request.name)
    if not (is_change(request.name) or (size and request.is_relative)):
        return None
    pairs = _pairs(layout)
    in_water = [
        pair for pair in pairs if any(word in fold_name(pair[0][0].header) for word in words.IN_WATER)
    ]
    pairs = [pair for pair in pairs if pair not in in_water]
    ours = [pair for pair in pairs if _is_of_quantity(pair[0][0], request, size)]
    if not ours and size != "mass" and len(in_water) == len(pairs) == 1:
        ours = pairs
    if not ours:
        if size == "volume" and any(_size_in(before[0].header) == "mass" for before, _ in pairs):
            raise layout.refusal("volume_from_mass", name=request.name)
        return None
    after = only_one(layout, "value", [Series(after) for _, after in ours])
    layout.paired = {"before": ours[0][0]}
    is_weighed = size != "mass" and _size_in(after.says.text) != "volume" and len(in_water) == 1
    if is_weighed and len(in_water[0][1]) == len(after.columns):
        layout.paired |= dict(zip(("before_in_water", "after_in_water"), in_water[0], strict=True))
    return after


def offered_change(layout: TableLayout) -> tuple[str, list[Column]] | None:
    """The name of the change of size that the table's columns before and after give, and those after."""
    for before, after in _pairs(layout):
        if size := _size_in(before[0].header):
            is_weighed = any(word in fold_name(c.header) for c in layout.columns for word in words.IN_WATER)
            return f"{'volume' if is_weighed else size}_change", after
    return None


def _pairs(layout: TableLayout) -> list[tuple[list[Column], list[Column]]]:
    """Each group of columns "before", with the columns "after" that go with them one by one."""
    free = [column for column in layout.free() if not column.says.statistic and not column.says.scale]
    named = [column for column in free if not column.says.role and layout.is_numeric(column)]
    pairs = []
    for stems in dict.fromkeys(column.stems for column in named if column.says.is_unaged):
        before = [column for column in named if column.stems == stems and column.says.is_unaged]
        after = [column for column in named if column.stems == stems and not column.says.is_unaged]
        if not after and len(before) == 1 and "time" not in layout.keys:
            after = [
                column for column in named if not column.stems and column.says.time and column != before[0]
            ]
        if after and len(after) % len(before) == 0:
            pairs.append((before * (len(after) // len(before)), after))
    symbols = [column for column in named if _SYMBOL.match(column.header)]
    thicknesses = [column for column in free if column.says.role in ("thickness_before", "thickness_after")]
    is_paired = any(column in symbols for before, _ in pairs for column in before)
    if not is_paired and len(symbols) == 2 and len({_beside_subscript(each) for each in symbols}) == 1:
        first, second = sorted(symbols, key=_turn)
        pairs.append(([first], [second]))
    dry, swollen = ([c for c in named if pattern.search(c.header)] for pattern in (_DRY, _SWOLLEN))
    # A dry mass to the right of the swollen one was weighed after drying out again.
    if not pairs and len(dry) == len(swollen) == 1 and dry[0].index < swollen[0].index:
        pairs.append((dry, swollen))
    if [column.says.role for column in thicknesses] == ["thickness_before", "thickness_after"]:
        pairs.append((thicknesses[:1], thicknesses[1:]))
    return pairs


def _beside_subscript(column: Column) -> str:
    return label(_SYMBOL.sub(r"\1 1", column.header, count=1)).stem


def _turn(column: Column) -> int:
    symbol = _SYMBOL.match(column.header)
    return _IN_TURN.index(symbol[2].lower()) if symbol else 0


def _size_in(text: str) -> str | None:
    """mass or volume."""
    if symbol := _SYMBOL.match(text):
        return "volume" if symbol[1] in "vV" else "mass"
    return next(
        (size for size, names in words.SIZES.items() if any(name in fold_name(text) for name in names)), None
    )


def _is_of_quantity(column: Column, request: TableRequest, size: str | None) -> bool:
    own, held = label(request.name).stem, _size_in(column.header)
    if size or held:
        return held == size or (size is None and own in words.SWELL) or (held is None and not column.stems)
    known = known_property(own)
    return not column.stems or any(
        own in stem or (known and known_property(stem) == known) for stem in column.stems
    )
