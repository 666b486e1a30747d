import pytest
from models.lifetimes.lifetime_samples import INF, exact_rows, model_of, sample_of


def test_the_calibrated_bound_allows_for_ovens_that_were_stopped_early():
    """tests/r/lifetimes.R works out r* by itself: 9,873 h with the allowance, and 10,856 h without."""
    failures = exact_rows({70: [2600], 90: [610, 880], 110: [120, 210, 270]})
    survivors = [(3000, INF, 19, 70), (1000, INF, 8, 90), (300, INF, 7, 110)]
    life = model_of(sample_of(failures + survivors)).life(50, 0.95)
    assert life.lower_h == pytest.approx(9873.408, rel=1e-3)
