"""A rig's log, condensed to a few averages for each specimen.

Readings taken seconds apart tell of one specimen, and their errors run together. Averaging them in
windows keeps the curve and gives up the false precision.
"""

from dataclasses import replace

import numpy as np

from elastolife.models.readings.sample import Readings, first_of, means, numbered
from elastolife.models.readings.specimens import identify, read_labels

MOST_WITHDRAWALS = 60
"""An oven that was read at more times than this was logged."""
WINDOWS = 20


def is_log(readings: Readings) -> bool:
    aged = readings.only(readings.aged)
    condition = aged.condition
    return any(
        len(np.unique(aged.time_h[condition == each])) > MOST_WITHDRAWALS for each in np.unique(condition)
    )


def condense(readings: Readings) -> Readings:
    """Each specimen's unaged reading and its mean in each of its oven's windows, with labels.

    The windows are even in √t, so they are narrow early on, where a curve bends most. Without labels
    that recur, an oven counts as one specimen.
    """
    labelled = read_labels(readings) not in ("absent", "single_use")
    oven = numbered(readings.condition)
    specimen = identify(readings) if labelled else oven
    end_h = np.array([readings.time_h[oven == each].max() or 1.0 for each in range(oven.max() + 1)])[oven]
    window = np.ceil(WINDOWS * np.sqrt(readings.time_h / end_h) - 1e-9)
    average, shared = numbered(specimen, window), numbered(oven, window)
    first = first_of(average)
    own_h = means(average, readings.time_h)
    shared_h = means(shared, readings.time_h)[shared[first]]
    # Channels that are scanned in turn differ by moments; give them one time, as a withdrawal has.
    time_h = np.where(np.abs(own_h - shared_h) <= 0.01 * shared_h, shared_h, own_h)
    return replace(
        readings.only(first), time_h=time_h, value=means(average, readings.value), specimen=specimen[first]
    )
