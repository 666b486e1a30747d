"""How long an oven's specimens were seen to last, at a percentile and a confidence, with no curve."""

import numpy as np
from scipy import special

from elastolife.models.life import Floats


def tolerance_factor(variance: Floats, df: float, failed_share: float, confidence: float) -> Floats:
    """How many standard deviations a mean must lie inside the limit, for the percentile to be inside it.

    `variance` is that of the mean's distance from the limit, over that of one reading: 1/n for n readings
    and a fixed limit. This is the one-sided normal tolerance factor, and Student's t for the median.
    """
    root = np.sqrt(variance)
    return np.asarray(root * special.nctdtrit(df, -special.ndtri(failed_share) / root, confidence))


def last_inside_h(time_h: Floats, room: Floats) -> float:
    """The last of the rising times up to which there is always room to the limit; 0 for none."""
    return float(time_h[np.logical_and.accumulate(room > 0)].max(initial=0.0))


def first_past_h(time_h: Floats, room: Floats) -> float | None:
    """The first time from which on there is no room, or the last time if the readings came back."""
    if (room > 0).all():
        return None
    return float(time_h[np.logical_and.accumulate(room[::-1] <= 0)[::-1]].min(initial=time_h[-1]))


def survivors_h(
    start_h: Floats, end_h: Floats, count: Floats, failed_share: float, confidence: float
) -> float:
    """The longest time by which, by the binomial, fewer than `failed_share` have failed; 0 for none.

    Specimens failed in (`start_h`, `end_h`], and an infinite end is a survivor. One that may have failed
    before a time counts as failed, and a survivor that was taken out before it does not count.
    """
    times_h, place = np.unique(start_h, return_inverse=True)
    sound = np.cumsum(np.bincount(place, count, len(times_h))[::-1])[::-1]
    failing = np.bincount(place, count * np.isfinite(end_h), len(times_h))
    failed = np.cumsum(failing) - failing
    chance = special.betainc(sound, failed + 1, 1 - failed_share)
    return float(times_h[chance <= 1 - confidence].max(initial=0.0))


def time_to_h(time_h: Floats, progress: Floats, share: float) -> float:
    """When readings that start at 0 first came `share` of the way to the limit, by straight lines."""
    return float(np.interp(share, np.maximum.accumulate([0.0, *progress]), [0.0, *time_h]))
