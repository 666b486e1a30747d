"""Where the margin on the activation energy starts. A better test moves that below the anchor's oven.

The margin stands for a second process that the ovens have not seen. Two things are evidence against
one, and whichever gives the lower temperature counts. Counting both overstated lives in simulation.
"""

import numpy as np
from scipy.special import chdtri

from elastolife.models.assured.ovens import MOST_SLOPE_K, USUAL_SHARE, OvenLine, Ovens, Terms
from elastolife.models.life import Floats, kelvin

FULL_RUN = 0.5
"""In its own lives. A cooler oven counts in full from here on, and in proportion before."""

STRAIGHT_OVENS = 4
STRAIGHT_SPAN_K = 30.0
_LEAST_RUN = 0.3
"""In its own lives. A shorter run says too little of an oven's rate to test the line."""
_SPAN_EARNED = 0.25
_WIDEST_SCATTER = 0.10
"""Of the ovens about the line, in ln(life). Half of this earns in full, and this earns nothing."""
_SCATTER_CONFIDENCE = 0.75
_DEEPEST_BEND = 0.02
"""The share of the activation energy that is lost toward the cool end, at which nothing is earned."""


def by_cooler_oven(line: OvenLine, ovens: Ovens, lower: Floats, anchor: Floats, anchor_c: Floats) -> Floats:
    """For each test, how far in 1/T an oven below the anchor has confirmed the line.

    Such an oven has not reached the limit, but it has a rate. Its lower bound is cut further if it runs
    faster than the line. The whole energy counts for as far as that bound beats the usual margin. How the
    curve ends is not seen in that oven, so the distance is scaled by how much of its life it has run.
    """
    gap = 1 / kelvin(ovens.temperature_c) - 1 / kelvin(anchor_c)[:, None]
    credited_k = Terms().credited_k(line.slope_k)[:, None]
    own_bound = lower + np.minimum(ovens.own - ovens.fitted, 0.0)
    confirmed = (own_bound - anchor[:, None] - credited_k * gap) / (line.slope_k[:, None] - credited_k)
    share = np.minimum(np.exp(ovens.ran - ovens.own) / FULL_RUN, 1.0)
    distance = share * np.clip(confirmed, 0.0, np.maximum(gap, 0.0))
    return np.asarray(np.nan_to_num(distance).max(axis=1))


def by_straight_line(line: OvenLine, ovens: Ovens, anchor_c: Floats) -> Floats:
    """For each test, how far in 1/T below the anchor the straightness of the line is trusted.

    Four or more ovens that span 30 K and agree with one line earn up to a quarter of their span. Scatter
    about the line, or any bend toward a shorter life, takes that away. An energy so high that its credit is
    capped is doubtful in itself, and earns nothing.
    """
    used = ovens.ran - ovens.own >= np.log(_LEAST_RUN)
    count = used.sum(axis=1)
    coolest_c = np.where(used, ovens.temperature_c, np.inf).min(axis=1)
    hottest_c = np.where(used, ovens.temperature_c, -np.inf).max(axis=1)
    inverse = np.broadcast_to(1 / kelvin(ovens.temperature_c), used.shape)

    def less(values: Floats, column: Floats) -> Floats:
        return np.asarray(values - column * _coefficient(values, column)[:, None])

    constant = used.astype(np.float64)
    linear = less(inverse * used, constant)
    square = less(less(linear**2, constant), linear)
    off_line = less(less(np.where(used, ovens.own, 0.0), constant), linear)

    chi_square = chdtri(np.maximum(np.arange(used.shape[1] + 1) - 2, 1), _SCATTER_CONFIDENCE)
    scatter = np.sqrt(np.vecdot(off_line, off_line) / chi_square[count])
    span = 1 / kelvin(coolest_c) - 1 / kelvin(hottest_c)
    bend = -_coefficient(off_line, square) * span / line.slope_k
    trust = np.clip(2 - 2 * scatter / _WIDEST_SCATTER, 0, 1) * np.clip(1 - bend / _DEEPEST_BEND, 0, 1)
    qualifies = (count >= STRAIGHT_OVENS) & (hottest_c - coolest_c >= STRAIGHT_SPAN_K - 1e-6)
    qualifies &= USUAL_SHARE * line.slope_k <= MOST_SLOPE_K
    earned_k = np.where(qualifies, trust * _SPAN_EARNED * (hottest_c - coolest_c), 0.0)
    return np.asarray(1 / kelvin(anchor_c - earned_k) - 1 / kelvin(anchor_c))


def _coefficient(values: Floats, column: Floats) -> Floats:
    """Of least squares on one column, for each row."""
    return np.asarray(np.vecdot(values, column) / np.maximum(np.vecdot(column, column), 1e-300))
