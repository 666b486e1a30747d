"""Recognises a step-stress test, in which specimens move from oven to oven. No method here models one."""

from itertools import pairwise

import numpy as np

from elastolife.data.tables import Measurements
from elastolife.models.readings.sample import means, numbered

_LEAST_CARRIED = 0.7
"""Of the ageing in one oven, the share that the next oven's first reading must still show."""
_LEAST_STEP = 0.25
_JOINS_WITHIN = 0.15
"""Both are shares of the ageing in the first oven."""


def ovens_in_turn(table: Measurements) -> list[float]:
    """The ovens in the order of the steps, if times and values run on from each into the next; else none.

    Labels that recur in several ovens may be mere counters, so the times and the values have to show it. With
    no labels, the ovens must also grow hotter, which no constant test does as its times grow longer.
    """
    aged = table.take(table.time_h > 0)
    if table.specimen is None or aged.specimen is None:
        steps = _steps(aged, _start(table))
        return steps if steps == sorted(steps) else []
    labels = [label for label in dict.fromkeys(aged.specimen.tolist()) if label][:200]
    own = [aged.take(aged.specimen == label) for label in labels]
    moved = [each for each in own if len(each.ovens_c()) > 1]
    found = [steps for each in moved if (steps := _steps(each, _start(table)))]
    if 2 * len(found) > len(moved):
        return max(found, key=len)
    is_in_every_oven = all(each.ovens_c() == aged.ovens_c() for each in own)
    return aged.ovens_c() if is_in_every_oven and _runs_on_with_a_new_clock(aged, _start(table)) else []


def _runs_on_with_a_new_clock(aged: Measurements, start: float) -> bool:
    """The time starts at 0 in each oven, but the readings trace back to where the cooler oven left off.

    The coolest oven must trace back to the unaged value, or a steep start of the curve would look the same.
    """
    ovens = [aged.take(aged.temperature_c == oven_c) for oven_c in aged.ovens_c()]
    if len(ovens) < 3 or any(len(np.unique(each.time_h)) < 3 for each in ovens):
        return False
    lines = [np.polyfit(each.time_h / each.time_h.max(), each.value, 1) for each in ovens]
    left_off = [start, *(rise + at_zero for rise, at_zero in lines[:-1])]
    first_rise = lines[0][0]
    return all(
        rise * first_rise > _LEAST_STEP * first_rise**2
        and abs(at_zero - before) < _JOINS_WITHIN * abs(first_rise)
        for (rise, at_zero), before in zip(lines, left_off, strict=True)
    )


def _start(table: Measurements) -> float:
    unaged = table.value[table.time_h == 0]
    return float(unaged.mean() if len(unaged) else table.value[table.time_h == table.time_h.min()].mean())


def _steps(aged: Measurements, start: float) -> list[float]:
    withdrawal = numbered(aged.time_h, aged.temperature_c)
    time_h, oven_c, value = (
        means(withdrawal, each) for each in (aged.time_h, aged.temperature_c, aged.value)
    )
    oven_c = oven_c.round(6)
    moves = np.flatnonzero(np.diff(oven_c)) + 1
    is_in_turn = len(moves) > 0 and len(moves) + 1 == len(aged.ovens_c()) and np.all(np.diff(time_h) > 1e-9)
    # With one reading a step, only ovens that grow hotter tell it from one ageing in each oven.
    is_rising = len(moves) > 1 and np.all(np.diff(oven_c) >= 0)
    if not is_in_turn or not (is_rising or len(time_h) >= 2 * (len(moves) + 1)):
        return []
    change = (value - start) * np.sign(value[-1] - start)
    for before, after in ((move - 1, move) for move in moves.tolist()):
        runs_on = change[after] >= _LEAST_CARRIED * change[before] - 0.05 * change.max()
        # In an oven of their own, specimens would have aged far more by their first reading than after it.
        follows_at_once = time_h[after] - time_h[before] <= 0.5 * time_h[after]
        if not (runs_on and follows_at_once):
            return []
    return [float(oven_c[first]) for first, _ in pairwise([0, *moves.tolist(), 0])]
