import numpy as np

from elastolife.models.lifetimes.from_readings import crossing_intervals


def test_each_specimen_fails_where_it_first_crosses():
    readings = [
        (0, 72, 1),
        (0, 24, 0),
        (0, 48, 1),
        (0, 96, 0),
        (1, 24, 0),
        (1, 48, 0),
        (2, 48, 1),
        (3, 72, 0),
    ]
    specimen, time_h, beyond = np.array(readings).T
    start_h, end_h = crossing_intervals(specimen, time_h.astype(float), beyond == 1)
    assert list(zip(start_h, end_h, strict=True)) == [(24, 48), (48, np.inf), (0, 48), (72, np.inf)]
