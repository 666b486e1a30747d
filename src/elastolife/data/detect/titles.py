"""Which property a header, a title or a sheet's name speaks of."""

import re
from collections.abc import Iterable
from dataclasses import replace

from elastolife.data.detect.blocks import Block
from elastolife.data.detect.columns import Column
from elastolife.data.detect.labels import Label, label
from elastolife.data.detect.lines import is_unaged_line, line_text
from elastolife.data.detect.request import TableRequest
from elastolife.data.detect.tokens import tokens
from elastolife.data.formats.grid import SheetRow, text_of
from elastolife.plan.known import fold_name, known_properties, known_property

# A tensile test gives elongation as well as strength, and "NBR 70 Shore A" is the name of a compound.
_NO_PROPERTY = re.compile(
    r"tensile (test|propert)|\b\d\d ?(shore ?a|irhd)|(hardness|경도):? ?\d\d\b(?! ?[°℃c])", re.IGNORECASE
)


def is_named(column: Column, request: TableRequest) -> bool:
    own = label(request.name)
    if own.scale or own.specimen or own.oven or own.time:
        # The name holds more than a stem, as resistance_increase and modulus_100 do.
        says = column.says
        is_same = (own.scale, own.specimen or says.specimen) == (says.scale, says.specimen)
        return (own.stem in column.stems and is_same) or fold_name(column.header) in request.names
    return any(stem in request.names for stem in column.stems) or fold_name(column.header) in request.names


def is_other(stems: tuple[str, ...], request: TableRequest) -> bool:
    """Whether a name is that of another known property. "Strength" may well be tensile strength."""
    own = label(request.name).stem
    known = known_property(own)
    if not known:
        return False
    return any(
        other.id not in known.id and known.id not in other.id for other in map(known_property, stems) if other
    )


def titled(block: Block, request: TableRequest) -> bool | None:
    """Whether the nearest title that names any property names this one; None if none does."""
    found = naming_title(block, request)
    return found[1] if found else None


def naming_title(block: Block, request: TableRequest) -> tuple[SheetRow, bool] | None:
    verdicts = ((line, names_property(line_text(line), request)) for line in _titles(block))
    return next(((line, verdict) for line, verdict in verdicts if verdict is not None), None)


def names_property(text: str, request: TableRequest) -> bool | None:
    """True if a text names the property, False if it names another that is known, and None if neither."""
    runs = _runs(text)
    if runs & {
        name for name in request.names if len(name) > 3 or not name.isascii() or name == request.names[0]
    }:
        return True
    known = {name for entry in known_properties().values() for name in entry.names}
    others = tuple(run for run in runs & known if len(run) > 3 or not run.isascii())
    return False if is_other(others, request) else None


def _titles(block: Block) -> Iterable[SheetRow]:
    """The nearest first. Those above a line of unaged values count too."""
    is_cut_off = any(map(is_unaged_line, block.preamble[-3:]))
    lines = [*(block.preamble if is_cut_off else ()), *block.titles][-20:]
    return (line for line in reversed(lines) if not is_unaged_line(line) or len(line.filled()) == 1)


def _runs(text: str) -> set[str]:
    """Every run of up to four words in a line, folded."""
    found = tokens(_NO_PROPERTY.sub("", text[:300]))
    runs = {"".join(found[start : start + size]) for start in range(len(found)) for size in range(1, 5)}
    return runs | {label(word).stem for word in found}


def title_of(block: Block, names: tuple[str, ...]) -> tuple[SheetRow, Label] | None:
    """A title that is the header of the readings, such as "Elongation (%)" above #1 to #5."""
    for line in _titles(block):
        says = label(text_of(line.filled()[0]))
        if says.stem in names or (says.scale and (not says.stem or _runs(line_text(line)) & {*names})):
            return line, says
        if not says.stem and not says.role and says.unit and not says.oven:
            return line, says
    return None


def under_title(column: Column, block: Block, request: TableRequest) -> Column:
    title = None if column.stems else title_of(block, request.names)
    if title is None:
        return column
    says = column.says
    return replace(
        column, says=replace(says, unit=says.unit or title[1].unit, scale=says.scale or title[1].scale)
    )
