"""Failure times from readings of a property."""

import numpy as np

from elastolife.models.life import Floats
from elastolife.models.lifetimes.sample import Indices, Mask


def crossing_intervals(specimen: Indices, time_h: Floats, beyond: Mask) -> tuple[Floats, Floats]:
    """(start, end] for specimens numbered from 0, from which readings are `beyond` the limit.

    A specimen fails between its last sound reading and the first one beyond the limit. One that was
    read once, being destroyed, has either failed by then or survived to then.
    """
    end_h = np.full(int(specimen.max()) + 1, np.inf)
    np.minimum.at(end_h, specimen[beyond], time_h[beyond])
    sound = time_h < end_h[specimen]
    start_h = np.zeros_like(end_h)
    np.maximum.at(start_h, specimen[sound], time_h[sound])
    return start_h, end_h
