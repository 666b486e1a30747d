import math

import pytest
from plans import assessed


def test_each_temperature_of_a_long_profile_has_its_own_bounds():
    """tests/r/lines.R sums predict()'s bounds at all 23 temperatures; we interpolate between six."""
    weights = {celsius: math.exp(-celsius / 9) for celsius in range(0, 111, 5)}
    profile = "".join(f"{celsius},{1e6 * weight}\n" for celsius, weight in weights.items())
    plan = """
        material: {name: Compound}
        service: {profile: p.csv}
        properties:
          x: {criterion: {decrease: 20 %}, threshold_times: t.csv}
        """
    files = {
        "p.csv": f"temperature,time (h)\n{profile}",
        "t.csv": "temperature,time_h\n80,727.5\n90,433.8\n100,136.1\n110,97.9\n120,50\n",
    }
    life = assessed(plan, files).properties["x"].life
    assert (life.estimate_h, life.lower_h, life.upper_h) == pytest.approx((291288, 81404, 807542), rel=0.02)
