"""Picks a property's table among those of one sheet, and makes sure that no rows of it stand elsewhere."""

from dataclasses import replace

from elastolife.data.blocks import Block, is_data_like, line_text, stray_line
from elastolife.data.cells import is_figure_like, is_word
from elastolife.data.grid import Line, check_size, is_blank, text_of
from elastolife.data.layout import Layout
from elastolife.data.measured import choose_measured, titled
from elastolife.data.roles import assign
from elastolife.data.rows import AT_ZERO
from elastolife.data.wanted import MEASURED, Site, Wanted
from elastolife.problems import InputError, refusal


def laid_out(block: Block, wanted: Wanted, site: Site) -> Layout:
    check_size(site.place(), cells=len(block.body) * sum(bool(column.header) for column in block.columns))
    layout = assign(block, wanted, site)
    if wanted.kind in MEASURED:
        choose_measured(layout, wanted)
    return layout


def has_figures(block: Block) -> bool:
    return any(map(is_data_like, block.body))


def is_above(block: Block, layout: Layout) -> bool:
    return block.lines()[:1] < layout.block.header[:1]


def is_table(block: Block, wanted: Wanted, site: Site) -> bool:
    """Whether a block holds data of the wanted kind, of whichever property."""
    if not block.header or not has_figures(block):
        return False
    try:
        assign(block, wanted, site)
    except InputError as error:
        return any(problem.code in ("several_columns", "maybe_count") for problem in error.problems)
    return True


def choose_table(blocks: list[Block], wanted: Wanted, site: Site) -> Layout:
    tables = [block for block in blocks[1:] if has_figures(block)]
    if not tables or _is_sideways(blocks[1:]):
        _check_headers(blocks, wanted, site)
    layouts: list[Layout] = []
    faults: list[tuple[Block, InputError]] = []
    for block in tables or blocks[1:]:
        try:
            layouts.append(laid_out(block, wanted, site))
        except InputError as error:
            faults.append((block, error))
    if not layouts:
        raise max(faults, key=lambda fault: (len(fault[0].body), len(fault[0].columns)))[1]
    layout = _one_of(layouts, wanted, site)
    known = [each.block for each in layouts]
    known += [block for block, error in faults if _is_of_other_property(block, error, wanted, site)]
    for block in blocks:
        if all(block is not other for other in known) and (stray := _stray(block, layout)):
            raise refusal("stray_figures", site.place(stray.number), header=layout.block.header[-1].number)
    return layout


def _is_sideways(blocks: list[Block]) -> bool:
    """Whether every header is a name with figures after it, and two stand one right below the other."""
    has_numbers = all(sum(text_of(c).isdigit() for c in block.header[0].cells) > 1 for block in blocks)
    return len(blocks) > 1 and has_numbers and not blocks[0].body


def _check_headers(blocks: list[Block], wanted: Wanted, site: Site) -> None:
    if len(blocks) == 1 and not blocks[0].body:
        raise refusal("empty_file", site.place())
    if len(blocks) == 1:
        first = blocks[0].body[0]
        raise refusal("no_header", site.place(first.number), value=line_text(first), roles=wanted.roles[:3])
    if sum(stray_line(block) is not None for block in blocks[1:]) > 1:
        raise refusal("sideways", site.place(blocks[1].header[0].number))


def _is_of_other_property(block: Block, error: InputError, wanted: Wanted, site: Site) -> bool:
    unnamed = replace(wanted.source, spec=wanted.spec.model_copy(update={"columns": {}}))
    is_other = error.problems[0].code in ("other_property", "no_such_column")
    return is_other and is_table(block, replace(wanted, source=unnamed), site)


def _stray(block: Block, layout: Layout) -> Line | None:
    """Details of the test above the header hold figures too, and count only if they look like its rows."""
    is_details = not block.header or any(map(is_figure_like, block.header[-1].cells))
    if is_above(block, layout) and (is_details or not has_figures(block)):
        return next((line for line in block.body if _fits(line, layout)), None)
    return stray_line(block)


def _fits(line: Line, layout: Layout) -> bool:
    if not is_data_like(line) or not (is_figure_like(first := line.filled()[0]) or is_word(first, AT_ZERO)):
        return False
    return not any(
        is_blank(line.at(column.index)) for column in (*layout.keys.values(), *layout.measured[:1])
    )


def _one_of(layouts: list[Layout], wanted: Wanted, site: Site) -> Layout:
    """Of tables one below another, the one that names the property while the rest name something else."""
    if len(layouts) == 1:
        return layouts[0]

    def names_it(layout: Layout) -> bool | None:
        stems = {stem for column in layout.measured if not column.says.role for stem in column.stems}
        return bool(stems & {*wanted.names}) if stems else titled(layout.block, wanted)

    possible = [layout for layout in layouts if names_it(layout) is not False]
    if len(possible) != 1 or not names_it(possible[0]):
        rows = [layout.block.header[0].number for layout in possible or layouts]
        raise refusal("several_tables", site.place(), rows=rows[:30])
    return possible[0]
