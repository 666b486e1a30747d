"""What each kind of table needs once the headers have been read, and where else it is looked for."""

from dataclasses import replace

from elastolife.data.detect import by_cells
from elastolife.data.detect import vocabulary as words
from elastolife.data.detect.cells import is_word, whole_number
from elastolife.data.detect.columns import Column
from elastolife.data.detect.condition_sources import find_condition, mark_bare_headers
from elastolife.data.detect.context import stated_condition
from elastolife.data.detect.counts import find_count
from elastolife.data.detect.derived import mark_specimens_and_means
from elastolife.data.detect.layout import TableLayout
from elastolife.data.detect.lines import is_data_like
from elastolife.data.detect.request import MEASURED, TableRequest
from elastolife.data.detect.unaged_columns import mark_unaged_columns
from elastolife.data.detect.weather import air_temperature, only_dates
from elastolife.data.formats.grid import text_of
from elastolife.plan.quantities import HOURS_PER
from elastolife.problems import InputError, Problem, collecting, refusal
from elastolife.wording import phrase


def _need(layout: TableLayout, *roles: str) -> None:
    problems: list[Problem] = []
    for role in roles:
        if role not in layout.keys:
            with collecting(problems):
                is_explained = role in ("temperature", "time", "status") and layout.site.source.file
                more = (
                    phrase(f"hint.no_{role}")
                    if is_explained and layout.site.source.path[-1:] != ("profile",)
                    else ""
                )
                if role == "status" and more and (headers := _two_valued(layout)):
                    more = phrase("hint.maybe_status", header=headers[0])
                raise layout.refusal("no_column", role=role, more=more)
    if problems:
        raise InputError(problems)


def _complete_spread(layout: TableLayout, request: TableRequest) -> None:
    """Readings, rates or times to a limit, which may stand in a column for each oven or specimen."""
    mark_bare_headers(layout, request)
    mark_specimens_and_means(layout)
    roles = ("time", "temperature") if request.kind == "measurements" else ("temperature",)
    lacking = [role for role in roles if not find_condition(layout, request, role)]
    if request.kind == "measurements":
        by_cells.take_stage_column(layout)
        mark_unaged_columns(layout)
    if "time" in layout.stated and layout.stated["time"].text == "0":
        lacking = []
    _need(layout, *reversed(lacking), *request.stresses)


def _complete_lifetimes(layout: TableLayout, request: TableRequest) -> None:
    if not {"time", "start", "end", "date_in"} & {*request.spec.columns}:
        by_cells.take_dates(layout)
    if _take_oven_columns(layout, request):
        is_told = request.spec.all_failed or _marks_survivors(layout, layout.measured)
        _need(layout, *(() if is_told else ("status",)))
        return
    has_oven = "temperature" in request.stresses and _find_oven(layout, request)
    stresses = [name for name in request.stresses if name != "temperature" or not has_oven]
    _find_status(layout)
    _need(layout, *stresses, *_time_roles(layout, request))
    if "count" not in layout.keys:
        find_count(layout)


def _take_oven_columns(layout: TableLayout, request: TableRequest) -> bool:
    """Lifetimes under "90 °C", "110 °C" and so on, if the headers say nothing else that differs."""
    ovens = [column for column in layout.free() if column.says.oven and not column.says.is_unaged]
    is_alike = len({(c.stems, c.says.unit, c.says.statistic, c.says.time) for c in ovens}) == 1
    is_plain = not layout.keys and request.stresses == ("temperature",)
    if is_plain and is_alike and len(ovens) == len({column.says.oven for column in ovens}) > 1:
        says = ovens[0].says
        unit = says.unit or (says.stem if says.stem in HOURS_PER else None)  # "Hours at 90 °C"
        layout.measured = [replace(column, says=replace(column.says, unit=unit)) for column in ovens]
        layout.has_lifetimes_across = True
    return layout.has_lifetimes_across


def _find_oven(layout: TableLayout, request: TableRequest) -> bool:
    """Beside a time or a status, a header such as "Hours at 70 °C" gives no oven."""
    if "temperature" in layout.keys or not any(column.says.oven for column in layout.columns):
        return find_condition(layout, request, "temperature")
    if stated := stated_condition(layout, request, "temperature"):
        layout.stated["temperature"] = stated
    return stated is not None


def _find_status(layout: TableLayout) -> None:
    """A column of "failed" and "censored" is the status, under any header."""
    known = words.FAILED | words.CENSORED | words.BETWEEN
    for column in layout.free() if "status" not in layout.keys else ():
        cells = [] if column.says.role else layout.sample(column)
        if all(is_word(cell, known) for cell in cells) and any(is_word(cell, words.FAILED) for cell in cells):
            layout.keys["status"] = column


def _time_roles(layout: TableLayout, request: TableRequest) -> tuple[str, ...]:
    """A start and an end, or else a time and a status."""
    keys = layout.keys
    has_both = "start" in keys and "end" in keys and "time" not in request.spec.columns
    if has_both or ("time" not in keys and ("start" in keys or "end" in keys)):
        keys.pop("time", None)
        if _counts_failures(layout, request):
            del keys["status"]
        return "start", "end"
    keys.pop("start", None)
    keys.pop("end", None)
    # Only a header that speaks of failure, with nothing beside it that could be a status, needs none.
    says_failed = "time" in keys and any(word in keys["time"].says.stem for word in words.FAILURE)
    is_alone = all(column.says.role == "specimen" for column in layout.free())
    is_marked = "time" in keys and _marks_survivors(layout, [keys["time"]]) and not _two_valued(layout)
    return (
        ("time",)
        if request.spec.all_failed or is_marked or (says_failed and is_alone)
        else ("time", "status")
    )


def _marks_survivors(layout: TableLayout, columns: list[Column]) -> bool:
    """ ">4000" or "4000+"."""
    texts = (text_of(cell) for column in columns for cell in layout.sample(column))
    return any(text.startswith((">", "≥")) or text.endswith("+") for text in texts)


def _two_valued(layout: TableLayout) -> list[str]:
    """The headers of the columns that could tell failures from survivors."""
    lines = [*filter(is_data_like, layout.block.body[:2000])]
    return [
        column.header
        for column in layout.free()
        if not column.says.role and len({line.at(column.index) for line in lines}) == 2
    ]


def _counts_failures(layout: TableLayout, request: TableRequest) -> bool:
    """ "Failed" over 4, 1 and 1 may be a count, and is no status."""
    column = layout.keys.get("status")
    if column is None or request.spec.status_codes or "count" in layout.keys:
        return False
    return any((whole_number(text_of(cell)) or 0) > 1 for cell in layout.sample(column))


def _complete_profile(layout: TableLayout, request: TableRequest) -> None:
    layout.measured = [column for column in layout.columns if column.says.role == "monthly"]
    if layout.measured:
        return
    if "temperature" not in layout.keys and (found := air_temperature(layout)):
        layout.keys["temperature"] = found[0]
    if not {"time", "timestamp", "month", "share"} & {*layout.keys} and (dates := only_dates(layout)):
        layout.keys["timestamp"] = dates
    _need(layout, "temperature", *(() if {"time", "timestamp", "month"} & {*layout.keys} else ("share",)))
    if (
        "share" in layout.keys
        and "time" not in request.spec.columns
        and "timestamp" not in request.spec.columns
    ):
        if layout.site.source.file is None and "time" in layout.keys:
            raise refusal("exactly_one", layout.site.place(), keys=("share", "time"))
        layout.keys = {role: layout.keys[role] for role in ("temperature", "share")}
    else:
        layout.keys.pop("share", None)


COMPLETIONS = {
    **dict.fromkeys(MEASURED, _complete_spread),
    "lifetimes": _complete_lifetimes,
    "profile": _complete_profile,
}
