"""Times or rates in one row, under a row of ovens: the form in which papers print them."""

from elastolife.data.detect.blocks import Block
from elastolife.data.detect.cells import is_figure_like
from elastolife.data.detect.columns import Column
from elastolife.data.detect.labels import Label, label
from elastolife.data.detect.lines import is_data_like
from elastolife.data.formats.grid import SheetRow, is_blank, text_of


def transposed_table(lines: list[SheetRow], role: str) -> Block | None:
    """The sheet as one table with a column for each oven, if those two rows are all its figures."""
    places = [index for index, line in enumerate(lines[:100]) if is_data_like(line)]
    if len(lines) > 100 or len(places) != 2 or places[1] != places[0] + 1:
        return None
    ovens, figures = lines[places[0]], lines[places[1]]
    stub = next(index for index, cell in enumerate(figures.cells) if not is_blank(cell))
    above, says = label(text_of(ovens.at(stub))), label(text_of(figures.at(stub)))
    if says.role != role or above.role not in ("temperature", None):
        return None
    columns = [Column(index, ("",), Label("")) for index in range(stub + 1)]
    for index, cell in enumerate(ovens.cells[stub + 1 :], stub + 1):
        text = text_of(cell)
        bare = f"{text} {above.unit or ''}".strip() if above.role and is_figure_like(cell) else None
        oven = label(text).oven or bare
        if text and not oven:
            return None
        columns.append(Column(index, (text,), Label(text, unit=says.unit if oven else None, oven=oven)))
    stubs = [SheetRow(line.number, line.cells[: stub + 1]) for line in (ovens, figures)]
    return Block(lines[: places[0]], [ovens], columns, lines[places[1] :], stubs=stubs)
