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
from elastolife.models.lifetimes.newton import Derivatives, maximise, solve
from elastolife.models.lifetimes.sample import Indices

MeanTerm = Callable[[Floats], tuple[Floats, Floats, Floats]]
"""What is added to z at each tau, with its first and second derivatives."""


@dataclass(frozen=True)
class Constraints:
    """A batch of hypotheses, each a plane in the parameters. Each fixes the intercept, given the rest."""

    fit: Fit
    x: Floats
    y: Floats
    z: Floats
    mean_term: MeanTerm | None

    def _on_constraint(self, free: Floats, members: Indices) -> tuple[Floats, Floats, Floats | None]:
        """theta on the plane, the intercept's slopes in the free parameters, and its curvature."""
        slopes = np.column_stack([-self.x[members, 1:], self.y[members]])
        intercept = (slopes * free).sum(axis=1) - self.z[members]
        curvature = None
        if self.mean_term is not None:
            added, slope, curvature = self.mean_term(free[:, -1])
            intercept -= added
            slopes[:, -1] -= slope
        if self.fit.distribution.fixed_sigma:
            slopes[:, -1], curvature = 0.0, None
        return np.column_stack([intercept, free]), slopes, curvature

    def _derivatives(self, free: Floats, members: Indices) -> tuple[Derivatives, Floats]:
        theta, slopes, curvature = self._on_constraint(free, members)
        value, gradient, full = self.fit.likelihood(theta, members)
        half = slopes[:, :, None] * (full[:, None, 0, 1:] + full[:, :1, :1] * slopes[:, None, :] / 2)
        information = full[:, 1:, 1:] + half + half.transpose(0, 2, 1)
        if curvature is not None:
            room = 1 / solve(information, np.broadcast_to(np.eye(free.shape[1])[-1], free.shape))[:, -1]
            information[:, -1, -1] += np.maximum(gradient[:, 0] * curvature, -0.9 * room)
        return Derivatives(value, gradient[:, 1:] + gradient[:, :1] * slopes, information), gradient[:, 0]

    def _start(self, near: Floats) -> Floats:
        """The point of the plane closest to `near`, drawn towards a wide sigma if that fits badly."""
        everyone = np.arange(len(near))
        on_plane, slopes, _ = self._on_constraint(near[:, 1:], everyone)
        normal = np.column_stack([np.ones(len(near)), -slopes])
        along = normal @ self.fit.covariance
        gap = (on_plane[:, 0] - near[:, 0]) / (along * normal).sum(axis=1)
        free: Floats = (near + along * gap[:, None])[:, 1:]
        free[:, -1] = np.maximum(free[:, -1], near[:, -1] / 4)
        if self.fit.distribution.fixed_sigma:
            return free
        value = self._derivatives(free, everyone)[0].value
        poor = np.flatnonzero(~(value > self.fit.peak - 40))
        for _ in range(20):
            if not len(poor):
                break
            halved = self._derivatives(free[poor] / 2, poor)[0].value
            gains = (halved > value[poor]) | ~np.isfinite(value[poor])
            poor = poor[gains]
            free[poor] /= 2
            value[poor] = halved[gains]
        return free

    def roots(self, near: Floats, corrected: bool) -> tuple[Floats, Floats]:
        """|r| or its corrected form (NaN where no best point is found), and the best theta."""
        fit, everyone = self.fit, np.arange(len(near))
        score = np.empty(len(near))

        def objective(free: Floats, members: Indices) -> Derivatives:
            derivatives, score[members] = self._derivatives(free, members)
            return derivatives

        optimum = maximise(objective, self._start(near))
        theta = self._on_constraint(optimum.point, everyone)[0]
        root = np.sqrt(2 * np.maximum(fit.peak - optimum.derivatives.value, 0.0))
        if corrected:
            volume = (
                np.linalg.slogdet(optimum.derivatives.information)[1] - np.linalg.slogdet(fit.information)[1]
            )
            log_q = np.log(np.abs(score)) + volume / 2 + len(fit.theta) * np.log(theta[:, -1] / fit.theta[-1])
            seen = _log_expected_failures(fit, np.vstack([fit.theta, theta]))
            log_q -= (seen[1:] - seen[0]) / 2
            root = root + np.minimum(log_q - np.log(root), 0.0) / root
        return np.where(optimum.converged, root, np.nan), theta


def _log_expected_failures(fit: Fit, theta: Floats) -> Floats:
    """ln det of the sum of x x' over the failures that each theta expects before the ovens stop."""
    x, stop, count = fit.stops
    expected = count * fit.distribution.family.cdf(theta[:, -1:] * stop - theta[:, :-1] @ x.T)
    return np.asarray(np.linalg.slogdet((x.T * expected[:, None, :]) @ x)[1])
