"""The signed root of the profile likelihood ratio, r, and its small-sample correction, r*.

"A share F(z) has failed by y" is the plane tau * y - x . gamma = z, so percentiles and
reliabilities are one problem, and it stays concave. The mean is the same with z a function of tau.

r* = r + ln(q/r)/r is Barndorff-Nielsen's statistic in the form that DiCiccio, Field and Fraser
(Biometrika, 1990) gave for location-scale regression:

    q = |dl/dz| * sqrt(det(j_plane) / det(j_peak)) * (tau_plane / tau_peak)^parameters

with j the observed information. It allows for sigma being estimated, as Student's t does, and for
the skew of the distribution.

That form is exact to third order for complete samples. An oven stopped at a set time yields a
count of failures, for which it is too bold, so two things are added. q is divided by the square
root of det(sum of x x' over the expected failures), relative to the peak: Jeffreys' half failure for
a count, and 1 without survivors. And the correction may only widen a bound.
"""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from elastolife.models.life import Floats
from elastolife.models.lifetimes.fit import Fit
from elastolife.models.lifetimes.newton import Surface, climb, solve
from elastolife.models.lifetimes.sample import Indices

Bend = Callable[[Floats], tuple[Floats, Floats, Floats]]
"""What is added to z at each tau, with its first and second derivatives."""


@dataclass(frozen=True)
class Planes:
    """A batch of hypotheses. Each fixes the intercept, given the other parameters."""

    fit: Fit
    x: Floats
    y: Floats
    z: Floats
    bend: Bend | None

    def _lift(self, free: Floats, members: Indices) -> tuple[Floats, Floats, Floats | None]:
        """theta on the plane, the intercept's slopes in the free parameters, and its curvature."""
        slopes = np.column_stack([-self.x[members, 1:], self.y[members]])
        intercept = (slopes * free).sum(axis=1) - self.z[members]
        curvature = None
        if self.bend is not None:
            added, slope, curvature = self.bend(free[:, -1])
            intercept -= added
            slopes[:, -1] -= slope
        if self.fit.distribution.fixed_sigma:
            slopes[:, -1], curvature = 0.0, None
        return np.column_stack([intercept, free]), slopes, curvature

    def _surface(self, free: Floats, members: Indices) -> tuple[Surface, Floats]:
        theta, slopes, curvature = self._lift(free, members)
        value, gradient, full = self.fit.likelihood(theta, members)
        half = slopes[:, :, None] * (full[:, None, 0, 1:] + full[:, :1, :1] * slopes[:, None, :] / 2)
        information = full[:, 1:, 1:] + half + half.transpose(0, 2, 1)
        if curvature is not None:
            room = 1 / solve(information, np.broadcast_to(np.eye(free.shape[1])[-1], free.shape))[:, -1]
            information[:, -1, -1] += np.maximum(gradient[:, 0] * curvature, -0.9 * room)
        return Surface(value, gradient[:, 1:] + gradient[:, :1] * slopes, information), gradient[:, 0]

    def _start(self, near: Floats) -> Floats:
        """The point of the plane closest to `near`, drawn towards a wide sigma if that fits badly."""
        everyone = np.arange(len(near))
        on_plane, slopes, _ = self._lift(near[:, 1:], everyone)
        normal = np.column_stack([np.ones(len(near)), -slopes])
        along = normal @ self.fit.covariance
        gap = (on_plane[:, 0] - near[:, 0]) / (along * normal).sum(axis=1)
        free: Floats = (near + along * gap[:, None])[:, 1:]
        free[:, -1] = np.maximum(free[:, -1], near[:, -1] / 4)
        if self.fit.distribution.fixed_sigma:
            return free
        value = self._surface(free, everyone)[0].value
        poor = np.flatnonzero(~(value > self.fit.peak - 40))
        for _ in range(20):
            if not len(poor):
                break
            halved = self._surface(free[poor] / 2, poor)[0].value
            gains = (halved > value[poor]) | ~np.isfinite(value[poor])
            poor = poor[gains]
            free[poor] /= 2
            value[poor] = halved[gains]
        return free

    def roots(self, near: Floats, corrected: bool) -> tuple[Floats, Floats]:
        """|r| or its corrected form (NaN where no best point is found), and the best theta."""
        fit, everyone = self.fit, np.arange(len(near))
        pull = np.empty(len(near))

        def objective(free: Floats, members: Indices) -> Surface:
            surface, pull[members] = self._surface(free, members)
            return surface

        summit = climb(objective, self._start(near))
        theta = self._lift(summit.point, everyone)[0]
        root = np.sqrt(2 * np.maximum(fit.peak - summit.surface.value, 0.0))
        if corrected:
            volume = np.linalg.slogdet(summit.surface.information)[1] - np.linalg.slogdet(fit.information)[1]
            log_q = np.log(np.abs(pull)) + volume / 2 + len(fit.theta) * np.log(theta[:, -1] / fit.theta[-1])
            seen = _log_failures_in_sight(fit, np.vstack([fit.theta, theta]))
            log_q -= (seen[1:] - seen[0]) / 2
            root = root + np.minimum(log_q - np.log(root), 0.0) / root
        return np.where(summit.reached, root, np.nan), theta


def _log_failures_in_sight(fit: Fit, theta: Floats) -> Floats:
    """ln det of the sum of x x' over the failures that each theta expects before the ovens stop."""
    x, stop, count = fit.stops
    expected = count * fit.distribution.family.cdf(theta[:, -1:] * stop - theta[:, :-1] @ x.T)
    return np.asarray(np.linalg.slogdet((x.T * expected[:, None, :]) @ x)[1])
