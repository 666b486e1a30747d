"""What every entry in the table of paths must do."""

import numpy as np
import pytest

from elastolife.models.paths.shapes import LOGNORMAL_TWINS, PATHS, ShapeParameters

CASES = [(path, sign) for path in (PATHS | LOGNORMAL_TWINS).values() for sign in path.signs]
W = np.array([-4.0, -1.0, 0.0, 0.7])


@pytest.fixture(params=CASES, ids=lambda case: f"{case[0].name}{case[1]:+}")
def case(request):
    path, sign = request.param
    return path, ShapeParameters(start=2.0, saturation=0.6 * path.has_plateau, sign=sign)


def test_the_inverse_undoes_the_path(case):
    path, form = case
    assert [path.progress_at(mean, form) for mean in path.course(W, form).mean] == pytest.approx(np.exp(W))


def test_the_path_moves_the_way_it_says(case):
    path, form = case
    assert np.all(np.sign(np.diff(path.course(W, form).mean)) == form.sign)


def test_derivatives_match_differences(case):
    path, form = case
    course, h = path.course(W, form), 1e-6

    def difference(w=W, **change):
        return pytest.approx((path.course(w, form._replace(**change)).mean - course.mean) / h, abs=1e-5)

    assert course.by_progress == difference(W + h)
    assert course.by_start + 0 * W == difference(start=form.start + h)
    assert course.by_saturation + 0 * W == difference(saturation=form.saturation + h)


def test_saturating_without_a_plateau_is_drifting():
    form = ShapeParameters(1.0, 0.0, 1)
    assert PATHS["saturating"].course(W, form).mean == pytest.approx(1 + np.exp(W), rel=1e-6)
