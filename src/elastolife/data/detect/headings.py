"""Lines that announce the conditions of the rows below them, such as "Oven: 70 °C" or "70℃×168h"."""

import re
from itertools import pairwise

from elastolife.data.detect.cells import is_figure_like, is_word, written
from elastolife.data.detect.conditions import Conditions, names_several
from elastolife.data.detect.labels import Label, label
from elastolife.data.detect.lines import has_words, is_bare, line_text
from elastolife.data.detect.role_names import is_vague, with_role
from elastolife.data.detect.vocabulary import AT_ZERO
from elastolife.data.formats.grid import SheetRow, Shown, text_of
from elastolife.plan.known import known_property

_PLAIN_STEMS = ("", "series", "hot", "hotair", "block", "for", "table")
_MOST_CELLS = 6


def heading(line: SheetRow, *, with_time: bool) -> Conditions | None:
    """The conditions that a line announces, if it says nothing else.

    `with_time` is for a table with no column of times. In any other, "168 h" alone is a row of data.
    """
    cells = line.filled()
    if len(cells) > _MOST_CELLS or (len(cells) > 1 and not has_words(line)):
        return None
    stated, rest = conditions_in(line)
    if not any(stated) or not is_plain(rest) or (len(cells) > 1 and any(map(is_bare, _unpaired(line)[1]))):
        return None
    if with_time:
        return stated
    is_row = len(cells) > 1 and (is_figure_like(cells[0]) or is_word(cells[0], AT_ZERO))
    is_code = len(cells) == 1 and not isinstance(cells[0], Shown) and rest.specimen is not None
    has_time = stated.time is not None and not is_word(line_text(line), AT_ZERO)
    return None if is_row or is_code or has_time or not stated.oven else stated


def conditions_in(line: SheetRow) -> tuple[Conditions, Label]:
    """The one oven and the one time that a line states, and what else it says."""
    paired, others = _unpaired(line)
    text = " ".join(others)
    rest = label(text)
    if names_several(text[:300]):
        return Conditions(), rest
    return Conditions(paired.get("temperature", rest.oven), paired.get("time", rest.time)), rest


def is_plain(says: Label) -> bool:
    """Whether the words beside a condition only introduce it, as "Oven" and "Elongation at" do."""
    stem = says.stem
    return (
        stem in _PLAIN_STEMS
        or is_vague(stem)
        or bool(with_role(stem) or (known_property(stem) and not says.scale))
    )


def _unpaired(line: SheetRow) -> tuple[dict[str, str], list[str]]:
    """The conditions that a line gives by name, as "Temperature (°C): 70" does, and its other texts."""
    texts = [
        part.strip() for cell in line.filled() for part in re.split(r"[:：=](?!\d\d\b)", text_of(cell)[:300])
    ]
    texts = [text for text in texts if text]
    paired, used = {}, set()
    for index, (name, figure) in enumerate(pairwise(texts)):
        says = label(name)
        if says.role in ("temperature", "time") and says.role not in paired and figure[0].isdigit():
            point, comma, unit = written(figure)
            own = label(figure).conditions.of(says.role)
            if own or ((point, comma) != (None, None) and not unit):
                paired[says.role] = own or f"{figure} {says.unit or ''}".strip()
                used |= {index} if all(label(figure).conditions) else {index, index + 1}
    return paired, [text for index, text in enumerate(texts) if index not in used]
