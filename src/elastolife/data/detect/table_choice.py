"""The tables of one sheet that could be a property's, with a check that no rows of them stand elsewhere."""

import re
from dataclasses import dataclass, replace

from elastolife.data.detect.blocks import Block, stray_line
from elastolife.data.detect.cells import is_figure_like, is_word
from elastolife.data.detect.layout import TableLayout
from elastolife.data.detect.lines import is_data_like, is_unaged_line, line_text
from elastolife.data.detect.measured import choose_measured
from elastolife.data.detect.request import MEASURED, SheetRef, TableRequest
from elastolife.data.detect.roles import assign
from elastolife.data.detect.searches import searches
from elastolife.data.detect.timestamps import has_day, is_stamp
from elastolife.data.detect.vocabulary import AT_ZERO
from elastolife.data.formats.grid import Book, SheetRow, check_size, is_blank, text_of
from elastolife.problems import InputError, refusal

_SPACED_FIGURES = re.compile(r"\d\s+[-+]?\d")


@dataclass(frozen=True)
class Located:
    """One table of a property."""

    book: Book
    layout: TableLayout
    blocks: list[Block]
    """All those of its sheet."""
    search: str = "roles"
    """Which of `SEARCHES` found it."""


def tables_in(book: Book, site: SheetRef, request: TableRequest) -> list[Located]:
    """Those of the first search that finds any. Otherwise the error of the one that came nearest."""
    errors: dict[str, InputError] = {}
    for search, blocks in searches(book.sheets[site.sheet](), request, site):
        try:
            return [Located(book, layout, blocks, search) for layout in _layouts(blocks, request, site)]
        except InputError as error:
            errors[search] = error
            if not is_unplaced(error) and error.problems[0].code != "several_columns":
                break
    raise _nearest(errors)


def is_unplaced(error: InputError) -> bool:
    """Whether an error says only that a search did not understand the sheet."""
    return error.problems[0].code in ("no_header", "no_column", "no_such_column", "sideways")


def _nearest(errors: dict[str, InputError]) -> InputError:
    def merit(search: str) -> tuple[bool, bool, int]:
        error = errors[search]
        has_header = error.problems[0].code not in ("no_header", "sideways") or search != "roles"
        return search == "side_by_side" or not is_unplaced(error), has_header, -len(error.problems)

    return errors[max(errors, key=merit)]


def laid_out(block: Block, request: TableRequest, site: SheetRef) -> TableLayout:
    check_size(site.place(), cells=len(block.body) * sum(bool(column.header) for column in block.columns))
    layout = assign(block, request, site)
    if request.kind in MEASURED:
        choose_measured(layout, request)
    return layout


def is_above(block: Block, layout: TableLayout) -> bool:
    return [line.number for line in block.lines()[:1]] < [layout.block.header[0].number]


def is_table(block: Block, request: TableRequest, site: SheetRef) -> bool:
    """Whether a block holds data of the kind that is asked for, of whichever property."""
    if not block.header or not block.has_figures:
        return False
    try:
        assign(block, request, site)
    except InputError as error:
        return any(problem.code in ("several_columns", "maybe_count") for problem in error.problems)
    return True


def _layouts(blocks: list[Block], request: TableRequest, site: SheetRef) -> list[TableLayout]:
    tables = [block for block in blocks[1:] if block.has_figures]
    if not tables or _is_sideways(blocks[1:]):
        _check_headers(blocks, request, site)
    layouts: list[TableLayout] = []
    faults: list[tuple[Block, InputError]] = []
    for block in tables or blocks[1:]:
        try:
            layouts.append(laid_out(block, request, site))
        except InputError as error:
            faults.append((block, error))
    if faults and all(each.block.is_optional for each in layouts):
        raise max(faults, key=lambda fault: (len(fault[0].body), len(fault[0].columns)))[1]
    known = [each.block for each in layouts]
    known += [block for block, error in faults if _is_of_other_property(block, error, request, site)]
    known += [block for block in blocks if block.is_optional]
    for block in blocks:
        layout = next((each for each in layouts if is_above(block, each)), layouts[-1])
        if all(block is not other for other in known) and (stray := _stray(block, layout, layouts[0])):
            raise refusal("stray_figures", site.place(stray.number), header=layout.block.header[-1].number)
    return layouts


def _is_sideways(blocks: list[Block]) -> bool:
    """Whether every header is a name with figures after it, and two stand one right below the other."""
    has_numbers = all(sum(text_of(c).isdigit() for c in block.header[0].cells) > 1 for block in blocks)
    return len(blocks) > 1 and has_numbers and not blocks[0].body


def _check_headers(blocks: list[Block], request: TableRequest, site: SheetRef) -> None:
    if len(blocks) == 1 and not blocks[0].body:
        raise refusal("empty_file", site.place())
    if len(blocks) == 1:
        first, rest = blocks[0].body[0], blocks[0].body[1:20]
        if rest and all(len(line.filled()) == 1 and _SPACED_FIGURES.search(line_text(line)) for line in rest):
            raise refusal("not_separated", site.place(first.number), value=line_text(first))
        raise refusal("no_header", site.place(first.number), value=line_text(first), roles=request.roles[:3])
    if sum(stray_line(block) is not None for block in blocks[1:]) > 1:
        raise refusal("sideways", site.place(blocks[1].header[0].number))


def _is_of_other_property(block: Block, error: InputError, request: TableRequest, site: SheetRef) -> bool:
    unnamed = replace(request.source, spec=request.spec.model_copy(update={"columns": {}}))
    is_other = error.problems[0].code in ("other_property", "no_such_column")
    return is_other and is_table(block, replace(request, source=unnamed), site)


def _stray(block: Block, layout: TableLayout, first: TableLayout) -> SheetRow | None:
    """Details of the test above the header hold figures too, and count only if they look like its rows."""
    is_details = not block.header or any(map(is_figure_like, block.header[-1].cells))
    if is_above(block, first) and (is_details or not block.has_figures):
        return next((line for line in block.body if _fits(line, layout) and not is_unaged_line(line)), None)
    return stray_line(block)


def _fits(line: SheetRow, layout: TableLayout) -> bool:
    if not is_data_like(line) or not (is_figure_like(first := line.filled()[0]) or is_word(first, AT_ZERO)):
        return False
    clock = layout.keys.get("timestamp") or layout.keys.get("time")
    # A weather file may start with the station's latitude and longitude.
    if clock and any(map(has_day, layout.sample(clock)[:1])) and not any(map(is_stamp, line.cells)):
        return False
    return not any(
        is_blank(line.at(column.index)) for column in (*layout.keys.values(), *layout.measured[:1])
    )
