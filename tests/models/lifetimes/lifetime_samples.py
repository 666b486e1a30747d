"""Invented failure times that the tests of this folder share."""

import numpy as np

from elastolife.models.lifetimes.laws import ARRHENIUS
from elastolife.models.lifetimes.model import LifeDistribution, choose, fit_candidates
from elastolife.models.lifetimes.sample import Lifetimes

INF = np.inf

# start, end, count, °C, volts. In R: d$S = Surv(start, end, type = "interval2"); d$K = d$C + 273.15
MIXED_ROWS = [
    (9000, INF, 6, 70, 10),
    (1800, 1800, 1, 90, 10),
    (2500, 2500, 1, 90, 20),
    (3100, 3100, 1, 90, 10),
    (4400, 4400, 1, 90, 20),
    (5200, 5200, 1, 90, 10),
    (5500, INF, 2, 90, 10),
    (300, 600, 2, 110, 20),
    (600, 900, 3, 110, 10),
    (700, 700, 1, 110, 20),
    (1150, 1150, 1, 110, 10),
    (1200, INF, 1, 110, 10),
    (0, 100, 1, 130, 20),
    (100, 200, 3, 130, 20),
    (200, 300, 2, 130, 10),
    (310, 310, 1, 130, 10),
]
COMPLETE_TIMES = {
    80: [1210, 1830, 2240, 2900, 4100],
    100: [260, 410, 520, 640, 980],
    120: [71, 95, 150, 170, 260],
}


def sample_of(rows, stresses=slice(3, 4)):
    table = np.array(rows, dtype=float)
    return Lifetimes(table[:, 0], table[:, 1], table[:, 2], table[:, stresses])


def exact_rows(times_by_oven):
    return [(time, time, 1, oven) for oven, times in times_by_oven.items() for time in times]


def model_of(sample, distribution="weibull", bounds="calibrated", share=0.1):
    fits = choose(fit_candidates(sample.merged(), ARRHENIUS), distribution)
    return LifeDistribution(fits, bounds, share, (50.0,))


MIXED = sample_of(MIXED_ROWS)
COMPLETE = sample_of(exact_rows(COMPLETE_TIMES))
AT_50_C = np.array([[50.0]])
