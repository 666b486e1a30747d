"""The expected values are from `numpy.random.default_rng(11346)` in NumPy 2.4.6, called in this order."""

import numpy as np
import pytest

from elastolife.models.random_stream import RandomStream

DRAWS = [
    (("choice", np.arange(37.0), (999, 21)), 3947931991),
    (("chisquare", 1, 999), 494554.484062),
    (("chisquare", 2, 9999), 100100139.0805),
    (("chisquare", 17, (999, 1)), 8575516.439095),
    (("standard_normal", (999, 50)), 4289060.463494),
    (("normal", 1, 2.5, 999), 505298.6320979),
    (("binomial", 6, 0.4, 500), 306924),
    (("binomial", 60, 0.99, 500), 7431829),
    (("binomial", 140, 0.7, 2000), 196602325),
    (("binomial", 5, 1.0, 10), 275),
    (("binomial", 5, 0.0, 10), 0),
    (("random", (30, 7)), 11317.37612042),
]
"""Each call, and the sum of its draws weighted by 1, 2, 3 and so on."""


def test_the_draws_are_those_of_release_1_0_0():
    stream = RandomStream(11346)
    for (method, *arguments), expected in DRAWS:
        draws = getattr(stream, method)(*arguments).ravel()
        assert draws @ np.arange(1, len(draws) + 1) == pytest.approx(expected, rel=1e-9), method
