"""Lets the data say whether a column that plays no role matters. If it does, the readings are a mixture."""

import re
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from elastolife.assessment.findings import Finding, finding
from elastolife.data.account import Unexplained
from elastolife.data.parse.leftovers import MOST_SETTINGS
from elastolife.data.parse.unexplained import figures_of
from elastolife.data.tables import Floats, Labels, Lifetimes, Measurements, Rates, Table, ThresholdTimes
from elastolife.models import covariates
from elastolife.models.covariates import Effect
from elastolife.models.readings.sample import Indices, Readings, means, numbered
from elastolife.models.readings.specimens import REPEATED, identify, read_labels

FALSE_ALARMS = 0.01
"""The chance that any harmless column blocks a study. It is shared among all the tests (Bonferroni)."""

_MOST_GROUPS = 20
_MOST_NAMED = 6
_SURVIVOR_SD = 0.8
"""The mean of a half-normal: how far past its time a survivor is placed, in standard deviations."""


@dataclass(frozen=True)
class _Tested:
    name: str
    column: Unexplained
    labels: Labels
    effects: list[Effect]


def findings(table: Table, properties: int = 1) -> Iterator[tuple[str, Finding]]:
    """Each with the name of its column. `properties` is how many tables of the study share the risk."""
    tested = [
        _Tested(
            name,
            table.reading.unexplained[name],
            labels,
            [*_effects(table, labels, table.reading.unexplained[name])],
        )
        for name, labels in table.unexplained.items()
        if len(np.unique(labels)) > 1
    ]
    threshold = FALSE_ALARMS / properties / max(sum(len(each.effects) for each in tested), 1)
    for each in tested:
        p_value = min((effect.p_value for effect in each.effects if effect.is_material), default=1.0)
        if found := _finding(each, table, p_value if p_value < threshold else None):
            yield each.name, found


def _finding(each: _Tested, table: Table, p_value: float | None) -> Finding | None:
    column, groups = each.column, [text for text in dict.fromkeys(each.labels.tolist()) if text]
    values = {
        "name": each.name,
        "header": _quoted(column.header),
        "groups": groups[:_MOST_NAMED],
        "p_value": p_value,
    }
    if column.kind == "censoring":
        variant = "status" if isinstance(table, Lifetimes) else "censoring"
        return finding(f"unexplained_column.{variant}", "blocking", **values)
    if p_value is None:
        is_doubtful = column.kind in ("plain", "names") and _follows_the_oven(table, each.labels)
        variant = "names" if column.kind == "names" else "column"
        return finding(f"follows_the_oven.{variant}", "warning", **values) if is_doubtful else None
    if column.kind == "ignored":
        return finding("ignored_column", "warning", **values)
    is_measured = len(groups) > MOST_SETTINGS and figures_of(each.labels) is not None
    is_many = (
        column.kind == "names" or len(groups) > _MOST_GROUPS or groups != [*dict.fromkeys(map(_stem, groups))]
    )
    variant = "measured" if is_measured else "names" if column.kind == "names" else "groups"
    if variant == "groups" and is_many and len(groups) > MOST_SETTINGS:
        variant, values["groups"] = "names", [*dict.fromkeys(map(_stem, groups))][:_MOST_NAMED]
    if variant == "names" and column.place.column:
        variant = "codes"
    return finding(f"unexplained_column.{variant}", "blocking", first=_quoted(groups[0]), **values)


def _quoted(text: str) -> str:
    """As it must be typed between braces in a plan."""
    return text if re.fullmatch(r"\w[\w ().%/°-]*", text) else "'" + text.replace("'", "''") + "'"


def _stem(label: str) -> str:
    """NBR for NBR-12."""
    return re.sub(r"[\s_#.-]*\d+[a-z]?$", "", label) or label


def _follows_the_oven(table: Table, labels: Labels) -> bool:
    """Whether each oven has one label, and not all the same. The ovens' own numbers 1, 2, 3 do not count."""
    aged = np.isfinite(table.temperature_c) & (labels != "")
    names = np.unique(labels[aged])
    is_numbering = len(names) == len(table.ovens_c()) and all(
        _stem(name) != name or len(name) == 1 for name in names
    )
    pairs = {*zip(table.temperature_c[aged].tolist(), labels[aged].tolist(), strict=True)}
    return len(names) > 1 and len(pairs) == len({oven for oven, _ in pairs}) and not is_numbering


def _contrasts(labels: Labels, *, is_blank_a_group: bool) -> Iterator[Floats]:
    """The figures themselves, and each group against the rest. Many names are grouped by their stems."""
    names, index, counts = np.unique(labels, return_inverse=True, return_counts=True)
    given = names[names != ""]
    if (figures := figures_of(labels)) is not None and len(given) > 2:
        yield figures
        if len(given) > MOST_SETTINGS:
            return
    is_known = np.full(len(labels), True) if is_blank_a_group and len(given) < 2 else labels != ""
    groups = [
        group for group in np.argsort(-counts, kind="stable").tolist() if names[group] and counts[group] > 1
    ]
    for group in (
        groups[: 1 if len(given) <= 2 else _MOST_GROUPS] if len(given) <= max(len(labels) / 2, 2) else ()
    ):
        yield np.where(is_known, index == group, np.nan)


def _stems(labels: Labels) -> Labels | None:
    """NBR and EPDM for the labels NBR-1 to EPDM-20."""
    names, index = np.unique(labels, return_inverse=True)
    stems = np.array([_stem(name) if _stem(name) != name else "" for name in names.tolist()], dtype=np.str_)
    return stems[index] if 1 < len({*stems.tolist()} - {""}) <= min(MOST_SETTINGS, len(names) / 2) else None


def _effects(table: Table, labels: Labels, column: Unexplained) -> Iterator[Effect]:
    stems = _stems(labels)
    if not isinstance(table, Measurements):
        yield from _effects_on_lives(table, labels if stems is None else stems, column)
        return
    readings = Readings.of(_ovens(table), table.time_h, table.value, table.specimen)
    specimen = identify(readings) if read_labels(readings) in REPEATED else None
    for x in _contrasts(stems, is_blank_a_group=False) if stems is not None else ():
        yield from covariates.effects_on_readings(x, readings, specimen)
    if column.kind == "specimen":
        yield from _effects_of_specimen_labels(labels, readings)
        return
    for x in _contrasts(labels, is_blank_a_group=column.kind != "names"):
        yield from covariates.effects_on_readings(x, readings, specimen)


def _ovens(table: Measurements) -> Floats:
    """A number for each oven at each level of the stresses and groups that the model keeps apart."""
    groups = [_codes(each) for each in (table.lot, table.medium) if each is not None]
    keys = [np.nan_to_num(each) for each in (table.temperature_c, *table.stresses.values())]
    return numbered(*keys, *groups).astype(float)


def _codes(labels: Labels) -> Indices:
    return np.unique(labels, return_inverse=True)[1]


def _effects_of_specimen_labels(labels: Labels, readings: Readings) -> Iterator[Effect]:
    """ "Sample" may hold two compounds. Then one label lies high in every oven, as no specimen does."""
    names, index = np.unique(labels, return_inverse=True)
    repeats = numbered(readings.withdrawals(), index).max() + 1 < 0.75 * len(labels)
    is_counting = all(name.isdecimal() or not name for name in names.tolist())
    if len(names) > _MOST_GROUPS or (is_counting and not repeats and len(names) > 2):
        return
    is_one_oven_of_two = len(readings.ovens_c) == 1 and repeats and len(names[names != ""]) == 2
    for x in _contrasts(np.char.add("_", labels) if is_counting else labels, is_blank_a_group=False):
        holds = is_one_oven_of_two or covariates.holds_in_each_oven(x, readings)
        for effect in covariates.effects_on_readings(x, readings, None):
            yield Effect(effect.p_value, effect.is_material and holds)


def _effects_on_lives(table: Table, labels: Labels, column: Unexplained) -> Iterator[Effect]:
    log_life, is_open, count, keys = _lives(table)
    lot = [] if table.lot is None else [_codes(table.lot)]
    stratum: Indices = numbered(np.nan_to_num(table.temperature_c), *keys, *lot)
    deviation = float(np.sqrt(np.mean((log_life - means(stratum, log_life)[stratum]) ** 2)))
    log_life = np.where(is_open, log_life + _SURVIVOR_SD * deviation, log_life)
    # "Intact" beside every survivor is a result of the test, and no cause.
    of_survivors = {*labels[is_open].tolist()}
    if not of_survivors & {*labels[~is_open].tolist()}:
        labels = np.where(is_open, "", labels)
    if column.kind != "specimen" or figures_of(labels) is None:
        for x in _contrasts(labels, is_blank_a_group=False):
            yield from covariates.effect_on_logs(x, log_life, stratum, count)


def _lives(table: Table) -> tuple[Floats, np.ndarray, Floats, list[Floats]]:
    """The log of each life, whether it is only a lower limit, its count, and what else sets its stratum."""
    ones = np.ones(len(table))
    if isinstance(table, Lifetimes):
        is_open = np.isinf(table.end_h)
        middle_h = np.where(is_open, table.start_h, (table.start_h + table.end_h) / 2)
        return np.log(middle_h), is_open, table.count.astype(float), [*table.stresses.values()]
    if isinstance(table, ThresholdTimes):
        return np.log(table.time_h), table.is_limit, ones, [] if table.level is None else [table.level]
    assert isinstance(table, Rates)
    return -np.log(table.rate_per_h), ones < 0, ones, []
