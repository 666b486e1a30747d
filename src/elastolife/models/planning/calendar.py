"""Withdrawals on days that a laboratory can keep."""

import math
from itertools import pairwise

import numpy as np

_WEEK, _WORKING_DAYS = 7, 5
_WIDE = 15
"""Beyond this ratio of the last day to the first, the days are spaced almost geometrically."""


def working_day(day: int, start_weekday: int, step: int = 1) -> int:
    """`day` itself or, at a weekend, the next working day in the direction of `step`. Monday is 0."""
    while (start_weekday + day) % _WEEK >= _WORKING_DAYS:
        day += step
    return day


def withdrawal_days(first: float, last: float, count: int, most: int, start_weekday: int) -> tuple[int, ...]:
    """Up to `count` working days from about `first` to `last`, closer together at first, none after `most`.

    From the fourth week on, those over a week apart are whole weeks, and so fall on the start's weekday.
    """
    final = math.ceil(last / _WEEK) * _WEEK if last > 4 * _WEEK else math.ceil(last)
    if final > most:
        final = most - most % _WEEK if most > 12 * _WEEK else most
    final = working_day(final, start_weekday)
    if final > most:
        final = working_day(most, start_weekday, -1)
    if final < 1:
        return ()
    days, root = [0], 2 if final < _WIDE * first else 8
    for wanted, following in pairwise(np.linspace(first ** (1 / root), final ** (1 / root), count) ** root):
        is_weekly = wanted > 3 * _WEEK and following - wanted > _WEEK
        day = round(wanted / _WEEK) * _WEEK if is_weekly else round(wanted)
        days.append(working_day(max(day, days[-1] + 1), start_weekday))
    return (*(day for day in days[1:] if day < final), final)
