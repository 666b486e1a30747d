"""What each column is that plays no role, by ordered rules. What no rule explains is kept for a test."""

import re
from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property

from elastolife.data.detect import vocabulary as words
from elastolife.data.detect.cells import is_figure_like, is_missing, is_word, written
from elastolife.data.detect.columns import Column
from elastolife.data.detect.counts import is_numbering
from elastolife.data.detect.labels import Label
from elastolife.data.detect.layout import TableLayout
from elastolife.data.detect.request import TableRequest
from elastolife.data.detect.rules import first_answer
from elastolife.data.detect.timestamps import is_stamp
from elastolife.data.detect.titles import is_named
from elastolife.data.detect.tokens import rate_unit_h, tokens
from elastolife.data.formats.grid import Cell, is_blank, text_of, uncovered
from elastolife.data.parse.fill_down import filled_down
from elastolife.data.parse.gathered import Gathered
from elastolife.plan.known import fold_name, known_property
from elastolife.plan.quantities import TO_CELSIUS, fold_unit

MOST_SETTINGS = 6
"""A column of figures with more values than this was measured, and not set."""

_FEWEST_NUMBERED = 4
_MOST_BATCHES = 3
_USUAL = 0.9
_CENSORING = re.compile(
    r"censor|\bcens\b|zensiert|truncat|중단|절단|打ち?切|검출 ?한계|detection limit", re.IGNORECASE
)


@dataclass(frozen=True)
class Leftover:
    column: Column
    cells: list[Cell]
    """One for each of the table's lines."""
    layout: TableLayout
    request: TableRequest
    kept: list[int]

    @cached_property
    def given(self) -> list[Cell]:
        """Its first cells that hold anything, in the rows that are read."""
        cells = (self.cells[index] for index in self.kept)
        return [cell for _, cell in zip(range(2000), (c for c in cells if not is_missing(c)), strict=False)]

    @cached_property
    def is_numeric(self) -> bool:
        return 2 * sum(map(is_figure_like, self.given[:200])) > len(self.given[:200])

    @cached_property
    def holds_dates(self) -> bool:
        return 2 * sum(map(is_stamp, self.given[:50])) > len(self.given[:50])

    @cached_property
    def use(self) -> str:
        """One of `account.USES`."""
        return first_answer(_RULES, self) or "unexplained"

    @property
    def name(self) -> str:
        return self.column.header or self.column.title

    @cached_property
    def has_remarks(self) -> bool:
        """Whether it is headed as remarks, or has words beside only some rows."""
        if self.use not in ("remark", "unexplained") or self.is_numeric or self.holds_dates:
            return False
        is_sparse = 2 * len(self.given) < min(len(self.kept), 2000)
        is_headed = bool(words.REMARKS & {*tokens(self.column.header)})
        return is_headed or (is_sparse and not words.BOOKKEEPING & {*tokens(self.column.header)})

    @cached_property
    def usual(self) -> str | None:
        """The word beside nearly every reading, such as "OK" or "yes". Any other is then a remark."""
        counts = Counter(map(text_of, self.given))
        is_open = self.use == "unexplained" and self.request.kind == "measurements" and len(counts) > 1
        if (
            not is_open
            or self.has_remarks
            or self.holds_dates
            or words.BOOKKEEPING & {*tokens(self.column.header)}
        ):
            return None
        ((text, count),) = counts.most_common(1)
        is_flag = not self.is_numeric or {*counts} == {"0", "1"}
        return text if is_flag and count >= _USUAL * len(self.given) else None

    @property
    def marks_censoring(self) -> bool:
        """Whether it says that some readings are limits."""
        texts = {text_of(cell) for cell in self.given}
        is_varied = len(texts) > 1 or len(self.given) < min(len(self.kept), 2000)
        is_said = _CENSORING.search(self.column.header) or any(_CENSORING.match(text) for text in texts)
        is_said = is_said or any(text.casefold() == "exact" for text in texts)
        return is_varied and bool(is_said or texts & {"<", ">", "≤", "≥"})


def leftovers(found: Gathered, layout: TableLayout, request: TableRequest) -> list[Leftover]:
    """Columns with no header are among them, if they hold anything."""
    lines = found.rows.lines
    taken = {column.index for column in (*layout.used(), *found.filters)}
    width = max(map(len, (line.cells for line in lines)), default=0)
    columns = [
        *layout.columns,
        *(Column(index, (), Label("")) for index in range(len(layout.columns), width)),
    ]
    first = min(column.index for column in layout.measured or layout.keys.values())
    others = []
    for column in (column for column in columns if column.index not in taken):
        cells = [line.at(column.index) for line in lines]
        if {*cells} == {"", "*"}:
            cells = [cell and "(*)" for cell in cells]  # A mark beside some rows, and no missing figure.
        is_groups = column.index < first and _names_groups(column, cells)
        cells = filled_down(cells, [False] * len(cells)) if is_groups else [*map(uncovered, cells)]
        others.append(Leftover(column, cells, layout, request, found.kept))
    return others


def _names_groups(column: Column, cells: list[Cell]) -> bool:
    """Whether blanks left of the readings mean "the same as above", as under Air and then under Oil."""
    given = {cell for cell in cells if not is_blank(cell)}
    starts = not all(map(is_blank, cells[: len(cells) // 4 + 1]))
    return starts and len(given) > 1 and not words.REMARKS & {*tokens(column.header)}


def _named_in_ignore(column: Leftover) -> str | None:
    return "ignored" if column.column.index in {each.index for each in column.layout.ignored} else None


def _worked_out(column: Leftover) -> str | None:
    """ "Mean", "SD", "n", "Retention (%)", "Time (days)" beside the hours, or a thickness beside the set."""
    says, stems = column.column.says, column.column.stems
    is_ours = not stems or stems == next((each.stems for each in column.layout.measured), None)
    is_ours = is_ours or is_named(column.column, column.request)
    is_ours = is_ours and column.request.kind != "lifetimes"  # There, "delta" is a status.
    is_statistic = says.statistic == "spread" or (is_ours and bool(says.statistic or says.scale))
    is_input = (
        says.role in ("thickness_before", "thickness_after", "spacer", "count") and column.layout.measured
    )
    return "derived" if says.role == "derived" or is_statistic or is_input else None


def _empty(column: Leftover) -> str | None:
    return None if column.given else "missing"


def _dates(column: Leftover) -> str | None:
    """ "Date tested", or a time of day. Just two or three dates may be those of batches, and are tested."""
    are_batches = column.request.kind == "measurements" and 1 < len({*column.given}) <= _MOST_BATCHES
    return "date" if column.holds_dates and not are_batches else None


def _other_readings(column: Leftover) -> str | None:
    """ "Hardness", "Gloss #1" or "Gloss at 70 °C", or a column in the unit of the readings."""
    says, kind = column.column.says, column.request.kind
    is_of_the_room = is_word(says.text, words.ROOM) and fold_unit(says.unit or "") in TO_CELSIUS
    if not column.is_numeric or says.role or is_of_the_room or kind in ("profile", "lifetimes"):
        return None
    is_alike = (
        column.column.has_time_unit if kind == "threshold_times" else bool(rate_unit_h(says.unit or ""))
    )
    # In the readings' own unit, a few levels are a setting such as a strain, and many are readings.
    own_unit = next((each.says.unit for each in column.layout.measured), None)
    is_alike |= bool(says.unit) and says.unit == own_unit and len({*column.given}) > MOST_SETTINGS
    is_series = says.is_marked or any(says.conditions) or says.statistic or says.scale
    return "unread" if any(map(known_property, column.column.stems)) or is_series or is_alike else None


def _withdrawal_without_conditions(column: Leftover) -> str | None:
    """Figures of the readings' size among or after "70℃×168h, 70℃×336h", under a header with no condition."""
    layout = column.layout
    aged = [each for each in layout.measured if each.says.time and not each.says.is_unaged]
    if "time" in layout.keys or not aged or column.column.index < aged[0].index or not column.is_numeric:
        return None
    sizes = _sizes(cell for each in layout.measured for cell in layout.sample(each))
    own = _sizes(column.given)
    return "unread" if own and sizes and min(sizes) / 2 <= min(own) <= max(own) <= 2 * max(sizes) else None


def _sizes(cells: Iterable[Cell]) -> list[float]:
    figures = (written(text_of(cell)) for cell in cells)
    return [abs(size) for each in figures if (size := each.point or each.comma)]


def _row_numbers(column: Leftover) -> str | None:
    """1, 2, 3 down the table. Under "No." or beside lifetimes they may start again in each group."""
    texts = [text_of(cell) for cell in column.given]
    if len({each.says.time for each in column.layout.measured if not each.says.is_unaged}) > 1:
        return None  # With the times across, each row may follow one specimen.
    is_headed = column.column.says.stem in words.NUMBERING or not column.column.header
    if len(texts) < (2 if is_headed else _FEWEST_NUMBERED) or not all(
        text.isdecimal() and len(text) < 10 for text in texts
    ):
        return None
    numbers = [*map(int, texts)]
    is_rising = numbers == sorted({*numbers}) and numbers[-1] - numbers[0] < 2 * len(column.cells)
    may_restart = is_headed or column.request.kind == "lifetimes"
    return "numbering" if is_rising or (may_restart and max(numbers) > 2 and is_numbering(numbers)) else None


def _judgements(column: Leftover) -> str | None:
    """ "Pass" and "Fail" follow from the readings."""
    texts = {text_of(cell) for cell in column.given}
    is_judged = column.request.kind == "measurements" and all(
        is_word(text, words.JUDGEMENTS) for text in texts
    )
    header = column.column.header
    return (
        "derived"
        if is_judged and not (_CENSORING.search(header) or words.REMARKS & {*tokens(header)})
        else None
    )


def _a_few_remarks(column: Leftover) -> str | None:
    """Under "Remarks", beside under a quarter of the rows. More are tested like any other column."""
    is_headed = fold_name(column.column.header) in words.REMARKS or not column.column.header
    is_few = 4 * len(column.given) < min(len(column.kept), 2000)
    return "remark" if is_headed and is_few and not column.is_numeric and not column.marks_censoring else None


_RULES = (
    _named_in_ignore,
    _worked_out,
    _empty,
    _dates,
    _other_readings,
    _withdrawal_without_conditions,
    _row_numbers,
    _judgements,
    _a_few_remarks,
)
