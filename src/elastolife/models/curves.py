"""Curves through one oven's withdrawal means, solved for the time at which the threshold is crossed.

Every curve works on the change from the initial value, signed so that ageing makes it grow.
"""

from collections.abc import Callable, Mapping
from dataclasses import dataclass

import numpy as np
from numpy.polynomial import Polynomial

from elastolife.models.arrhenius import hours
from elastolife.models.life import Floats, NotEstimable
from elastolife.models.regression import Test, added_terms, regress, with_constant


@dataclass(frozen=True)
class Curve:
    name: str
    change: Callable[[Floats], Floats]
    crossing_h: float | None
    """None where the threshold lies beyond the curve's reach."""
    r_squared: float | None
    """On the scale of the readings, so that different curves compare."""
    design: Floats | None = None
    """With `fitted_to`: the straight-line form of the fit, whose second column is time or its logarithm."""
    fitted_to: Floats | None = None


def _r_squared(change: Floats, fitted: Floats) -> float | None:
    total = float(np.sum((change - change.mean()) ** 2))
    return 1 - float(np.sum((change - fitted) ** 2)) / total if total > 0 and len(change) > 2 else None


def _straight(
    name: str, time_h: Floats, change: Floats, threshold: float, *, ln_t: bool, ln_y: bool
) -> Curve:
    """A straight line after taking logarithms. It reaches up to twice the last time."""
    if len(time_h) < 2:
        raise NotEstimable("too_few_points")
    design = with_constant(np.log(time_h) if ln_t else time_h)
    y = np.log(change) if ln_y else change
    start, slope = (float(each) for each in regress(design, y).coefficients)

    def curve(at_h: Floats) -> Floats:
        line = start + slope * (np.log(at_h) if ln_t else at_h)
        return np.asarray(np.exp(line) if ln_y else line)

    crossing = None
    if slope > 0:
        x = ((float(np.log(threshold)) if ln_y else threshold) - start) / slope
        crossing = hours(x) if ln_t else x
    reached = crossing is not None and 0 < crossing <= 2 * time_h[-1]
    return Curve(name, curve, crossing if reached else None, _r_squared(change, curve(time_h)), design, y)


def _from_zero(time_h: Floats, change: Floats) -> tuple[Floats, Floats]:
    return np.append(0.0, time_h), np.append(0.0, change)


def linear(time_h: Floats, change: Floats, threshold: float) -> Curve:
    return _straight("linear", *_from_zero(time_h, change), threshold, ln_t=False, ln_y=False)


def logarithmic(time_h: Floats, change: Floats, threshold: float) -> Curve:
    return _straight("logarithmic", time_h, change, threshold, ln_t=True, ln_y=False)


def power(time_h: Floats, change: Floats, threshold: float) -> Curve:
    if (change <= 0).any():
        raise NotEstimable("no_change")
    return _straight("power", time_h, change, threshold, ln_t=True, ln_y=True)


def auto(time_h: Floats, change: Floats, threshold: float) -> Curve:
    """The better R² of logarithmic and power, as ISO 11346 practice has it."""
    curves = [logarithmic(time_h, change, threshold)]
    if (change > 0).all():
        curves.append(power(time_h, change, threshold))
    return max(curves, key=lambda curve: curve.r_squared or 0.0)


def interpolation(time_h: Floats, change: Floats, threshold: float) -> Curve:
    """Straight steps from mean to mean; the first crossing."""
    times, changes = _from_zero(time_h, change)
    crossing = None
    if (changes >= threshold).any():
        past = int(np.argmax(changes >= threshold))
        crossing = float(np.interp(threshold, changes[past - 1 : past + 1], times[past - 1 : past + 1]))
    return Curve("interpolation", lambda at_h: np.interp(at_h, times, changes), crossing, None)


def polynomial(time_h: Floats, change: Floats, threshold: float) -> Curve:
    """The UL 746B habit: a cubic (a quadratic for three points); its first root in the tested times."""
    times, changes = _from_zero(time_h, change)
    design = np.vander(times / times[-1], min(len(times), 4), increasing=True)
    fitted = Polynomial(regress(design, changes).coefficients)
    roots = [
        root.real
        for root in (fitted - threshold).roots().astype(complex)
        if abs(root.imag) < 1e-9 and 0 < root.real <= 1
    ]

    def curve(at_h: Floats) -> Floats:
        return np.asarray(fitted(at_h / times[-1]))

    crossing = float(min(roots) * times[-1]) if roots else None
    return Curve("polynomial", curve, crossing, _r_squared(changes, curve(times)), design, changes)


CURVES: Mapping[str, Callable[[Floats, Floats, float], Curve]] = {
    curve.__name__: curve for curve in (auto, linear, logarithmic, power, interpolation, polynomial)
}


def lack_of_fit(curves: list[Curve]) -> Test | None:
    """Whether the ovens' means bend away from their curves in one shared way: the next power of time.

    Each oven is weighted by its own range, as the curves may be fitted on different scales. The
    unaged mean is one observation, however many ovens' curves pass by it.
    """
    parts = [(curve.design, curve.fitted_to) for curve in curves]
    fitted = [(design, y) for design, y in parts if design is not None and y is not None and np.ptp(y) > 0]
    if not fitted:
        return None
    blocks = np.zeros((sum(len(y) for _, y in fitted), sum(design.shape[1] for design, _ in fitted)))
    row = column = 0
    added = []
    for design, _ in fitted:
        blocks[row : row + len(design), column : column + design.shape[1]] = design
        row, column = row + len(design), column + design.shape[1]
        added.append(((design[:, 1] - design[:, 1].mean()) / np.ptp(design[:, 1])) ** design.shape[1])
    weight = np.ones(len(blocks))
    if curves[0].name in ("linear", "polynomial"):
        weight[np.cumsum([0, *(len(y) for _, y in fitted[:-1])])] = len(fitted) ** -0.5
    scaled = np.concatenate([y / np.ptp(y) for _, y in fitted])
    return added_terms(blocks * weight[:, None], np.concatenate(added) * weight, scaled * weight)
