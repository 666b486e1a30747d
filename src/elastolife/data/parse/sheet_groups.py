"""Which sheets or files are read together, for a form that has no plan yet."""

from dataclasses import replace

from elastolife.data.detect.cells import is_zero, written
from elastolife.data.detect.context import file_stem
from elastolife.data.detect.labels import label
from elastolife.data.detect.locate import book_of
from elastolife.data.detect.offers import Candidate, Guess
from elastolife.data.detect.request import SheetRef, TableRequest
from elastolife.data.detect.selection import group_of, names_a_group
from elastolife.data.detect.table_choice import tables_in
from elastolife.data.formats.grid import text_of
from elastolife.data.parse.gather import gather
from elastolife.data.parse.overlap import Conditions, overlap
from elastolife.plan.known import fold_name, known_property
from elastolife.problems import InputError


def read_together(guesses: list[Guess]) -> list[list[Guess]]:
    """Those of the same properties and different conditions. One with no aged readings goes with each."""
    groups: list[list[tuple[Guess, object, Conditions | None]]] = []
    for each in guesses:
        key, own = _conditions(each) if len(guesses) > 1 and not each.problems else (None, None)
        fitting = (
            group
            for group in groups
            if own and all(key == other and theirs and not overlap(own, theirs) for _, other, theirs in group)
        )
        if (group := next(fitting, None)) is None:
            groups.append(group := [])
        group.append((each, key, own))
    unaged = [group[0][0] for group in groups if group[0][2] == {}]
    aged = [[each for each, _, _ in group] for group in groups if group[0][2] != {}]
    for each in unaged:
        takers = [
            group for group in aged if group[0].kind == each.kind and _shares_a_property(each, group[0])
        ]
        for taker in takers:
            taker.append(each)
        aged += [] if takers else [[each]]
    return aged


def _shares_a_property(unaged: Guess, aged: Guess) -> bool:
    """Every property of the aged sheet must be found in the other, since the plan will name both."""
    names = {each.name for each in unaged.properties}
    is_unnamed = [each.name for each in aged.properties] == [""] or (
        names == {""} and len(aged.properties) == 1
    )
    return is_unnamed or all(each.name in names for each in aged.properties)


def _conditions(each: Guess) -> tuple[object, Conditions | None]:
    """What sheets must share to be joined, and the aged conditions of this one; None if it cannot be read."""
    site, first = each.layout.site, next(iter(each.properties), Candidate("", None, (), {}, {}))
    spec = site.source.spec.model_copy(update={"columns": {**site.source.spec.columns, **first.columns}})
    source, known = replace(site.source, spec=spec), known_property(first.name)
    names = (fold_name(first.name), *(known.names if known else ()))
    stresses = ("temperature",) if each.kind == "lifetimes" else ()
    request = TableRequest(source, str(each.kind), first.name, names, known.id if known else None, stresses)
    found: dict[object, set[float]] = {}
    try:
        parts = tables_in(book_of(source), SheetRef(source, site.sheet), request)
        for part in parts:
            cells = gather(part, request, []).cells
            if "temperature" not in cells:
                return None, None
            times = cells["time"] if each.kind == "measurements" else ["1"] * len(cells["temperature"])
            for oven, time in {*zip(cells["temperature"], times, strict=True)}:
                if not is_zero(time):
                    found.setdefault(written(text_of(oven)).point, set()).add(
                        written(text_of(time)).point or 0
                    )
    except InputError:
        return None, None
    group = group_of(parts[0])
    key = (
        each.kind,
        any(label(site.sheet or "").conditions) or parts[0].search,
        [one.name for one in each.properties],
        known_property(label(file_stem(site)).stem),
        group if names_a_group(group) else "",
    )
    return key, found
