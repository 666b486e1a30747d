"""Picks a property's table among those of one sheet, and makes sure that no rows of it stand elsewhere."""

from dataclasses import replace

from elastolife.data.detect.blocks import Block, is_data_like, line_text, stray_line
from elastolife.data.detect.cells import is_figure_like, is_word
from elastolife.data.detect.layout import TableLayout
from elastolife.data.detect.measured import choose_measured, titled
from elastolife.data.detect.request import MEASURED, SheetRef, TableRequest
from elastolife.data.detect.roles import assign
from elastolife.data.formats.grid import SheetRow, check_size, is_blank, text_of
from elastolife.data.parse.rows import AT_ZERO
from elastolife.problems import InputError, refusal


def laid_out(block: Block, request: TableRequest, site: SheetRef) -> TableLayout:
    check_size(site.place(), cells=len(block.body) * sum(bool(column.header) for column in block.columns))
    layout = assign(block, request, site)
    if request.kind in MEASURED:
        choose_measured(layout, request)
    return layout


def has_figures(block: Block) -> bool:
    return any(map(is_data_like, block.body))


def is_above(block: Block, layout: TableLayout) -> bool:
    return block.lines()[:1] < layout.block.header[:1]


def is_table(block: Block, request: TableRequest, site: SheetRef) -> bool:
    """Whether a block holds data of the wanted kind, of whichever property."""
    if not block.header or not has_figures(block):
        return False
    try:
        assign(block, request, site)
    except InputError as error:
        return any(problem.code in ("several_columns", "maybe_count") for problem in error.problems)
    return True


def choose_table(blocks: list[Block], request: TableRequest, site: SheetRef) -> TableLayout:
    tables = [block for block in blocks[1:] if has_figures(block)]
    if not tables or _is_sideways(blocks[1:]):
        _check_headers(blocks, request, site)
    layouts: list[TableLayout] = []
    faults: list[tuple[Block, InputError]] = []
    for block in tables or blocks[1:]:
        try:
            layouts.append(laid_out(block, request, site))
        except InputError as error:
            faults.append((block, error))
    if not layouts:
        raise max(faults, key=lambda fault: (len(fault[0].body), len(fault[0].columns)))[1]
    layout = _one_of(layouts, request, site)
    known = [each.block for each in layouts]
    known += [block for block, error in faults if _is_of_other_property(block, error, request, site)]
    for block in blocks:
        if all(block is not other for other in known) and (stray := _stray(block, layout)):
            raise refusal("stray_figures", site.place(stray.number), header=layout.block.header[-1].number)
    return layout


def _is_sideways(blocks: list[Block]) -> bool:
    """Whether every header is a name with figures after it, and two stand one right below the other."""
    has_numbers = all(sum(text_of(c).isdigit() for c in block.header[0].cells) > 1 for block in blocks)
    return len(blocks) > 1 and has_numbers and not blocks[0].body


def _check_headers(blocks: list[Block], request: TableRequest, site: SheetRef) -> None:
    if len(blocks) == 1 and not blocks[0].body:
        raise refusal("empty_file", site.place())
    if len(blocks) == 1:
        first = blocks[0].body[0]
        raise refusal("no_header", site.place(first.number), value=line_text(first), roles=request.roles[:3])
    if sum(stray_line(block) is not None for block in blocks[1:]) > 1:
        raise refusal("sideways", site.place(blocks[1].header[0].number))


def _is_of_other_property(block: Block, error: InputError, request: TableRequest, site: SheetRef) -> bool:
    unnamed = replace(request.source, spec=request.spec.model_copy(update={"columns": {}}))
    is_other = error.problems[0].code in ("other_property", "no_such_column")
    return is_other and is_table(block, replace(request, source=unnamed), site)


def _stray(block: Block, layout: TableLayout) -> SheetRow | None:
    """Details of the test above the header hold figures too, and count only if they look like its rows."""
    is_details = not block.header or any(map(is_figure_like, block.header[-1].cells))
    if is_above(block, layout) and (is_details or not has_figures(block)):
        return next((line for line in block.body if _fits(line, layout)), None)
    return stray_line(block)


def _fits(line: SheetRow, layout: TableLayout) -> bool:
    if not is_data_like(line) or not (is_figure_like(first := line.filled()[0]) or is_word(first, AT_ZERO)):
        return False
    return not any(
        is_blank(line.at(column.index)) for column in (*layout.keys.values(), *layout.measured[:1])
    )


def _one_of(layouts: list[TableLayout], request: TableRequest, site: SheetRef) -> TableLayout:
    """Of tables one below another, the one that names the property while the rest name something else."""
    if len(layouts) == 1:
        return layouts[0]

    def names_it(layout: TableLayout) -> bool | None:
        stems = {stem for column in layout.measured if not column.says.role for stem in column.stems}
        return bool(stems & {*request.names}) if stems else titled(layout.block, request)

    possible = [layout for layout in layouts if names_it(layout) is not False]
    if len(possible) != 1 or not names_it(possible[0]):
        rows = [layout.block.header[0].number for layout in possible or layouts]
        raise refusal("several_tables", site.place(), rows=rows[:30])
    return possible[0]
