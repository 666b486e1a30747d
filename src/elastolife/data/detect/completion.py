"""What each kind of table needs once the headers have been read, and where else it is looked for."""

from elastolife.data.detect import by_cells
from elastolife.data.detect import vocabulary as words
from elastolife.data.detect.cells import is_word, whole_number
from elastolife.data.detect.condition_sources import find_condition, mark_bare_headers
from elastolife.data.detect.context import stated_condition
from elastolife.data.detect.counts import find_count
from elastolife.data.detect.derived import mark_specimens_and_means
from elastolife.data.detect.layout import TableLayout
from elastolife.data.detect.request import MEASURED, TableRequest
from elastolife.data.detect.weather import air_temperature
from elastolife.data.formats.grid import text_of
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
    if "time" in layout.stated and layout.stated["time"].text == "0":
        lacking = []
    _need(layout, *reversed(lacking), *request.stresses)


def _complete_lifetimes(layout: TableLayout, request: TableRequest) -> None:
    if not {"time", "start", "end", "date_in"} & {*request.spec.columns}:
        by_cells.take_dates(layout)
    has_oven = "temperature" in request.stresses and _find_oven(layout, request)
    stresses = [name for name in request.stresses if name != "temperature" or not has_oven]
    _find_status(layout)
    _need(layout, *stresses, *_time_roles(layout, request))
    if "count" not in layout.keys:
        find_count(layout)


def _find_oven(layout: TableLayout, request: TableRequest) -> bool:
    """No header of a lifetime gives an oven: "Hours at 70 °C" would have to be spread."""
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
    return ("time",) if request.spec.all_failed or (says_failed and is_alone) else ("time", "status")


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
