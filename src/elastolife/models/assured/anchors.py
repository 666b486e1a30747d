"""The times that a test has really seen, and how they are carried to other temperatures."""

from dataclasses import dataclass, replace

import numpy as np
from scipy.special import ndtri

from elastolife.models.assured.earning import by_cooler_oven, by_straight_line
from elastolife.models.assured.ovens import Flags, OvenLine, Ovens, Terms
from elastolife.models.life import ZERO_C_IN_K, Floats, kelvin

BOUND = 0
"""The column of the bound at the coolest oven that reached the limit. Then come the survived times."""

_PACE_TOLERANCE = 1.5
"""For the errors of two ovens, and for an early change that follows another law, such as physical set."""


@dataclass(frozen=True)
class Anchors:
    """By test and candidate. The candidate that gives the longest life once carried is the anchor."""

    line: OvenLine
    oven_c: Floats
    time: Floats
    """Minus infinity for a candidate that does not count."""
    margin_below_c: Floats
    """Above this the whole fitted energy carries the time, and below it the credited energy."""
    by_cooler_oven: Flags
    """By test: what moved the margin of the bound, if it was moved. Otherwise the straight line did."""
    faster_oven_c: Floats | None = None
    """By test: the cooler oven that ruled out the best candidate; NaN for none."""

    def carried(self, at_c: Floats, credited_k: Floats) -> Floats:
        """By test, candidate and temperature. An acceleration that is given is used whole."""
        if given := self.line.given:
            return np.asarray((self.time - given.shape(self.oven_c))[..., None] + given.shape(at_c))
        wanted, start = 1 / kelvin(at_c), 1 / kelvin(self.margin_below_c)[..., None]
        whole = np.minimum(wanted, start) - 1 / kelvin(self.oven_c)[..., None]
        rest = np.maximum(wanted - start, 0.0)
        gain = self.line.slope_k[:, None, None] * whole + credited_k[:, None, None] * rest
        return np.asarray(self.time[..., None] + gain)

    def life(self, at_c: Floats, credited_k: Floats) -> Floats:
        """By test and temperature."""
        return np.asarray(self.carried(at_c, credited_k).max(axis=1))


def find_anchors(line: OvenLine, ovens: Ovens, terms: Terms, *, curve_fits: Flags, is_bent: Flags) -> Anchors:
    """A line that is known to be bent earns nothing, and neither does a model that does not fit.

    A curve that does not fit gives no bound either. Lifetimes still do, cut by as much as the oven's own
    failures come sooner than the line: otherwise more specimens, which show an oven's error, would cost life.
    """
    tests, ovens_c = np.arange(len(ovens.fitted)), ovens.temperature_c
    first = ovens.reached.argmax(axis=1)
    anchor_c = ovens_c[first]
    lower = ovens.fitted - line.widened(ovens.width, ovens_c, terms)
    bound = np.minimum(lower, ovens.past)[tests, first]
    off_line = np.nan_to_num(np.minimum(ovens.own - ovens.fitted, 0.0)[tests, first], nan=-np.inf)
    bound = np.where(curve_fits, bound, -np.inf if line.has_curve else bound + off_line)
    bound = np.where(ovens.reached.any(axis=1), bound, -np.inf)
    cooler = straight = np.zeros(len(tests))
    if line.given is None:
        with np.errstate(all="ignore"):
            cooler = np.where(np.isfinite(bound), by_cooler_oven(line, ovens, lower, bound, anchor_c), 0.0)
            straight = np.where(is_bent, 0.0, by_straight_line(line, ovens, anchor_c))
    earned = np.maximum(cooler, straight) * (curve_fits & line.has_curve)
    margin_below_c = np.where(earned > 0, 1 / (1 / kelvin(anchor_c) + earned) - ZERO_C_IN_K, anchor_c)
    every_c = np.broadcast_to(ovens_c, ovens.fitted.shape)
    anchors = Anchors(
        line,
        np.column_stack([anchor_c, every_c]),
        np.column_stack([bound, _survived(line, ovens, terms)]),
        np.column_stack([margin_below_c, every_c]),
        cooler >= straight,
    )
    return _without_contradicted(anchors, ovens, terms)


def _without_contradicted(anchors: Anchors, ovens: Ovens, terms: Terms) -> Anchors:
    """No time is carried past a cooler oven that is seen to age faster than that allows.

    Such an oven has not reached the limit. Its own life by the fitted curve counts against the survived
    times. Its pace needs no curve, and counts against the bound too.
    """
    carried = anchors.carried(ovens.temperature_c, terms.credited_k(anchors.line.slope_k))
    outlasts = ovens.ageing[:, None] & (carried > ovens.own[:, None])
    outlasts[:, BOUND] = False
    outlasts |= carried > ovens.paced[:, None] + np.log(_PACE_TOLERANCE)
    outlasts &= ovens.temperature_c < anchors.oven_c[..., None]
    of_best = outlasts[np.arange(len(carried)), carried[:, :, 0].argmax(axis=1)]
    return replace(
        anchors,
        time=np.where(outlasts.any(axis=2), -np.inf, anchors.time),
        faster_oven_c=np.where(of_best.any(axis=1), ovens.temperature_c[of_best.argmax(axis=1)], np.nan),
    )


def seen_past(line: OvenLine, ovens: Ovens, at_c: Floats, terms: Terms) -> Floats:
    """By test and temperature: the longest life that is left to a material with no curve to trust.

    That is the time by which the coolest such oven was seen past the limit, carried with the whole energy and
    widened by the oven term. It is infinite if no oven was.
    """
    coolest = np.isfinite(ovens.past).argmax(axis=1)[:, None]
    oven_c, time = ovens.temperature_c[coolest], np.take_along_axis(ovens.past, coolest, axis=1)
    seen = Anchors(line, oven_c, time, oven_c, np.zeros(len(time), dtype=bool))
    return np.asarray(seen.life(at_c, line.slope_k) + line.oven_term(at_c, terms))


def _survived(line: OvenLine, ovens: Ovens, terms: Terms) -> Floats:
    """The survived times that may be carried.

    That of the coolest oven always may. A cool oven that was stopped early must not cost life, so the next
    ovens count too, up to the first that reached the limit or, if none did, the first that shows ageing.
    They lose their own oven term, because choosing the best of several favours the oven that ran cold. So
    does every oven under a given acceleration, where no fitted slope allows for it.
    """
    last = np.where(ovens.reached.any(axis=1), ovens.reached.argmax(axis=1), ovens.ageing.argmax(axis=1))
    place = np.arange(len(ovens.temperature_c))
    term = ndtri(terms.confidence) * line.oven_deviations(ovens.temperature_c, terms)
    times = ovens.survived - term * ((place > 0) | (line.given is not None))
    return np.where(place <= last[:, None], times, -np.inf)
