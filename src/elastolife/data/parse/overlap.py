"""Whether the tables of one property hold the same conditions twice, as raw readings and their summary do."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from itertools import combinations

import numpy as np

from elastolife.data.detect.selection import group_of, several
from elastolife.data.detect.table_choice import Located
from elastolife.data.tables import Measurements, Table
from elastolife.problems import InputError, Place, refusal
from elastolife.wording import phrase

Conditions = Mapping[object, set[float]]
"""The times at each oven, stress, lot and medium."""


def conditions_of(table: Table) -> Conditions:
    time_h = table.time_h if isinstance(table, Measurements) else np.ones(len(table))
    stresses = getattr(table, "stresses", {}).values()
    others = (table.lot, getattr(table, "medium", None), getattr(table, "level", None), *stresses)
    keys = [np.nan_to_num(table.temperature_c), *(each for each in others if each is not None)]
    found: dict[object, set[float]] = defaultdict(set)
    for time, *key in {*zip(time_h.round(3).tolist(), *(each.tolist() for each in keys), strict=True)}:
        if time > 0:
            found[tuple(key)].add(time)
    return found


def overlap(ours: Conditions, theirs: Conditions, *, is_listed: bool = False) -> bool:
    """The same withdrawal twice. Unless the plan lists the tables, also two series that run side by side."""
    for key in ours.keys() & theirs.keys():
        first, second = ours[key], theirs[key]
        is_abreast = min(len(first), len(second)) > 1 and max(min(first), min(second)) < min(
            max(first), max(second)
        )
        if first & second or (is_abreast and not is_listed):
            return True
    return False


def check_disjoint(tables: Sequence[Table], parts: Sequence[Located]) -> None:
    spec = parts[0].layout.site.source.spec
    conditions = [conditions_of(table) for table in tables] if len(tables) > 1 else []
    is_listed = len(spec.sheets) > 1 or len(spec.files) > 1
    clashes = {
        pair
        for pair in combinations(range(len(conditions)), 2)
        if overlap(conditions[pair[0]], conditions[pair[1]], is_listed=is_listed)
    }
    if clashes:
        raise _same_conditions(clashes, tables, parts)


def _same_conditions(
    clashes: set[tuple[int, int]], tables: Sequence[Table], parts: Sequence[Located]
) -> InputError:
    first, second = (tables[index].reading for index in min(clashes))
    if first.file != second.file:
        return refusal("same_conditions_in_files", Place(first.file), other=second.file)
    if first.sheet == second.sheet:
        return several([parts[index] for index in min(clashes)])
    choices: list[list[int]] = []
    for seed in range(len(tables)):
        if all(seed not in choice for choice in choices):
            choices.append(_with_all_that_fit(seed, clashes, parts))
    settings = [
        f"[{', '.join(dict.fromkeys(str(tables[index].reading.sheet) for index in choice))}]"
        for choice in choices[:6]
    ]
    offers = [phrase("hint.sheet_setting", value=setting) for setting in dict.fromkeys(settings)]
    return refusal("same_conditions", Place(first.file), sheets=[first.sheet, second.sheet], offers=offers)


def _with_all_that_fit(seed: int, clashes: set[tuple[int, int]], parts: Sequence[Located]) -> list[int]:
    """So that no setting is offered which would read only some of the ovens."""
    chosen = [seed]
    for index in sorted(range(len(parts)), key=lambda index: group_of(parts[index]) != group_of(parts[seed])):
        if index not in chosen and all(
            (min(index, each), max(index, each)) not in clashes for each in chosen
        ):
            chosen.append(index)
    return sorted(chosen)
