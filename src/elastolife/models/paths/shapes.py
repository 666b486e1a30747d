"""The seven paths, each with its inverse.

Every path is a function of w = γ ln τ, the logarithm of its progress τ^γ, on the scale on which its
errors are normal: y itself, or ln y. A new path is one entry in `PATHS`.
"""

import math
from collections.abc import Callable
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from elastolife.models.life import Floats


class ShapeParameters(NamedTuple):
    start: float
    saturation: float
    """One over the distance from the start to the plateau; 0 is no plateau."""
    sign: int


class MeanAndSlopes(NamedTuple):
    """A mean and its derivatives."""

    mean: Floats
    by_progress: Floats
    by_start: Floats | float
    by_saturation: Floats | float = 0.0


@dataclass(frozen=True)
class Path:
    name: str
    course: Callable[[Floats, ShapeParameters], MeanAndSlopes]
    progress_at: Callable[[float, ShapeParameters], float]
    """τ^γ where the mean has the given value; not positive, or NaN, if it never does."""
    signs: tuple[int, ...]
    """The ways in which it can move."""
    lognormal: bool = False
    exponent: float | None = None
    """γ, where the path fixes it."""
    has_start: bool = True
    saturation_at: Callable[[float, ShapeParameters], float] | None = None
    """For a path with a plateau: the saturation that puts the plateau at the given value."""
    printed_factor: Callable[[ShapeParameters, float], float] = lambda form, unit: 1.0
    """τ^γ of the equation in the property's own unit, over the progress used here."""

    @property
    def has_plateau(self) -> bool:
        return self.saturation_at is not None

    @property
    def shape(self) -> str:
        return self.name.removesuffix("_lognormal")


def _logistic(w: Floats, form: ShapeParameters) -> MeanAndSlopes:
    progress = np.exp(w)
    left = 1 / (1 + progress)
    return MeanAndSlopes(form.start * left, -form.start * progress * left**2, left)


def _logistic_progress(value: float, form: ShapeParameters) -> float:
    return form.start / value - 1 if value > 0 else math.nan


def _stretched(w: Floats, form: ShapeParameters) -> MeanAndSlopes:
    progress = np.exp(w)
    left = np.exp(-progress)
    return MeanAndSlopes(form.start * left, -form.start * progress * left, left)


def _stretched_progress(value: float, form: ShapeParameters) -> float:
    return math.log(form.start / value) if value > 0 and form.start > 0 else math.nan


def _drifting(w: Floats, form: ShapeParameters) -> MeanAndSlopes:
    change = form.sign * np.exp(w)
    return MeanAndSlopes(form.start + change, change, 1.0)


def _drifting_progress(value: float, form: ShapeParameters) -> float:
    return form.sign * (value - form.start)


def _saturating(w: Floats, form: ShapeParameters) -> MeanAndSlopes:
    """start ± (1 − exp(−κu))/κ, which turns smoothly into `drifting` as κ goes to 0."""
    progress = np.exp(w)
    spent = np.maximum(form.saturation * progress, 1e-6)
    left, share = np.exp(-spent), -np.expm1(-spent) / spent
    change = form.sign * progress
    return MeanAndSlopes(
        form.start + change * share, change * left, 1.0, change * progress * (left - share) / spent
    )


def _saturating_progress(value: float, form: ShapeParameters) -> float:
    change = form.sign * (value - form.start)
    if form.saturation == 0:
        return change
    return (
        -math.log1p(-form.saturation * change) / form.saturation if form.saturation * change < 1 else math.nan
    )


def _power(w: Floats, form: ShapeParameters) -> MeanAndSlopes:
    return MeanAndSlopes(form.sign * w, np.full_like(w, form.sign), 0.0)


def _power_progress(value: float, form: ShapeParameters) -> float:
    return math.exp(form.sign * value)


def _log_logistic(w: Floats, form: ShapeParameters) -> MeanAndSlopes:
    progress = np.exp(w)
    return MeanAndSlopes(form.start - np.log1p(progress), -progress / (1 + progress), 1.0)


def _log_logistic_progress(value: float, form: ShapeParameters) -> float:
    return math.expm1(form.start - value)


def _log_saturating(w: Floats, form: ShapeParameters) -> MeanAndSlopes:
    """From a start of zero."""
    plain = _saturating(np.maximum(w, -300.0), form._replace(start=0.0))
    return MeanAndSlopes(
        np.log(plain.mean), plain.by_progress / plain.mean, 0.0, plain.by_saturation / plain.mean
    )


def _log_saturating_progress(value: float, form: ShapeParameters) -> float:
    return _saturating_progress(math.exp(value), form._replace(start=0.0))


PATHS = {
    path.name: path
    for path in (
        Path("logistic", _logistic, _logistic_progress, signs=(-1,)),
        Path("stretched", _stretched, _stretched_progress, signs=(-1,)),
        Path(
            "saturating",
            _saturating,
            _saturating_progress,
            signs=(-1, 1),
            saturation_at=lambda value, form: 1 / max(form.sign * (value - form.start), 1e-3),
            printed_factor=lambda form, unit: form.saturation or unit,
        ),
        Path(
            "drifting", _drifting, _drifting_progress, signs=(-1, 1), printed_factor=lambda form, unit: unit
        ),
        Path("first_order", _drifting, _drifting_progress, signs=(-1,), lognormal=True, exponent=1.0),
        Path("root_time", _drifting, _drifting_progress, signs=(-1,), lognormal=True, exponent=0.5),
        Path(
            "power",
            _power,
            _power_progress,
            signs=(-1, 1),
            lognormal=True,
            has_start=False,
            printed_factor=lambda form, unit: unit**form.sign,
        ),
    )
}

LOGNORMAL_TWINS = {
    path.name: path
    for path in (
        Path("logistic_lognormal", _log_logistic, _log_logistic_progress, signs=(-1,), lognormal=True),
        Path("stretched_lognormal", _drifting, _drifting_progress, signs=(-1,), lognormal=True),
        Path(
            "saturating_lognormal",
            _log_saturating,
            _log_saturating_progress,
            signs=(1,),
            lognormal=True,
            has_start=False,
            saturation_at=lambda value, form: math.exp(-value),
            printed_factor=lambda form, unit: form.saturation or unit,
        ),
    )
}
"""Shapes from `PATHS` with scatter in proportion to the value. A plan cannot name them.

Such scatter is common, and without these it would make `auto` take a lognormal path of the wrong shape.
"""
