"""The degradation-path model of a study: one named path, or the best by AIC with bounds from its rivals."""

import math
from collections.abc import Iterable
from dataclasses import dataclass, replace
from functools import cache

from elastolife.models.life import Bounded, NotEstimable
from elastolife.models.paths.fit import PathFit, fit_path
from elastolife.models.paths.path_life import PathLife
from elastolife.models.paths.shapes import LOGNORMAL_TWINS, PATHS, Path
from elastolife.models.paths.surface import Surface
from elastolife.models.readings.cells import CellMeans, cell_means
from elastolife.models.readings.prepared import PreparedReadings
from elastolife.models.readings.sample import Limit

RIVAL_AIC = 4.0
"""A path this close to the best is not ruled out, so the bounds must hold under it too."""


@dataclass(frozen=True)
class PathCandidates:
    """Every path that was tried, the fitted ones in order of AIC."""

    fits: tuple[PathFit, ...]
    unfitted: dict[str, str]
    """Path to reason."""
    automatic: bool


@dataclass(frozen=True)
class PathModel:
    best: PathLife
    rivals: tuple[PathLife, ...]
    others: tuple[PathLife, ...]
    """Paths that give a life and fit clearly worse."""
    dropped: dict[str, str]
    """Path to reason."""
    may_level_off: bool
    """A path that never reaches the limit fits about as well, so no upper bound exists."""
    unseen_plateaus: tuple[PathLife, ...] = ()
    """Dropped for want of a plateau. One may still lie ahead, so they widen the upper bound."""

    def estimate_h(self, temperature_c: float) -> float:
        return self.best.estimate_h(temperature_c)

    def life(self, temperature_c: float, confidence: float) -> Bounded:
        estimate_h, lower_h = self.estimate_h(temperature_c), self.lower_h(temperature_c, confidence)
        if lower_h is None:
            return Bounded(estimate_h)
        upper_h = math.inf if self.may_level_off else estimate_h
        for path in (*self.unseen_plateaus, self.best, *self.rivals):
            if upper_h < math.inf:
                upper_h = max(upper_h, path.bound_h(temperature_c, confidence, 1) or 0.0)
        return Bounded(estimate_h, lower_h, upper_h)

    def median_to(self, limit: Limit) -> "PathModel":
        """The same paths, asked for the median time to another limit."""
        fits = tuple(life.fit.to_limit(limit) for life in (self.best, *self.rivals, *self.unseen_plateaus))
        model = choose(PathCandidates(fits, {}, automatic=len(fits) > 1))
        return replace(model, may_level_off=model.may_level_off or self.may_level_off)

    def lower_h(self, temperature_c: float, confidence: float) -> float | None:
        return _lowest([path.bound_h(temperature_c, confidence, -1) for path in (self.best, *self.rivals)])

    def prediction_lower_h(self, temperature_c: float, confidence: float) -> float | None:
        return _lowest(
            [path.prediction_lower_h(temperature_c, confidence) for path in (self.best, *self.rivals)]
        )


def _lowest(bounds: list[float | None]) -> float | None:
    return None if bounds[0] is None else min(bound for bound in bounds if bound is not None)


def compare_paths(data: PreparedReadings, name: str = "auto") -> PathCandidates:
    @cache
    def cells(lognormal: bool, with_unaged: bool) -> CellMeans:
        return cell_means(data, lognormal=lognormal, with_unaged=with_unaged)

    fits: list[PathFit] = []
    unfitted: dict[str, str] = {}

    def attempt(paths: Iterable[Path]) -> None:
        for path in paths:
            try:
                fits.append(fit_path(Surface(data, cells(path.lognormal, path.has_start), path)))
            except NotEstimable as failure:
                unfitted[path.name] = failure.reason
        if not fits:
            raise NotEstimable(next(iter(unfitted.values())))
        fits.sort(key=lambda fit: fit.aic)

    if name != "auto":
        path = (PATHS | LOGNORMAL_TWINS)[name]
        if data.sign not in path.signs:
            raise NotEstimable("wrong_direction")
        attempt([path])
        return PathCandidates(tuple(fits), unfitted, automatic=False)
    attempt(path for path in PATHS.values() if _suits(path, data))
    leader = fits[0]
    if leader.surface.path.lognormal:
        attempt(path for path in LOGNORMAL_TWINS.values() if _suits(path, data))
    kept = [fit for fit in fits if fit.surface.path.name in PATHS or _adds_doubt(fit, leader)]
    return PathCandidates(
        tuple(kept), {name: why for name, why in unfitted.items() if name in PATHS}, automatic=True
    )


def _adds_doubt(twin: PathFit, leader: PathFit) -> bool:
    """A twin holds the leader as a special case, so it is always near it in AIC, and must earn its place.

    A plateau is kept more readily: it matters to the upper bound, on which a verdict of fail rests.
    """
    return twin.aic < leader.aic + (RIVAL_AIC if twin.surface.path.has_plateau else 1.0)


def _suits(path: Path, data: PreparedReadings) -> bool:
    """A path with no start rises from zero, and cannot be compared on rows that hold an unaged value."""
    if path.has_start:
        return data.sign in path.signs
    from_zero = data.observed_start == 0 or (data.observed_start is None and data.limit.kind == "level")
    return data.sign > 0 and from_zero


def choose(candidates: PathCandidates, failed_share: float = 0.5) -> PathModel:
    """The best path among those that give a life. `failed_share` is 0.1 for B10.

    A plateau short of the limit promises a life without end. Unless the readings leave no doubt of
    it, the life comes from a path that goes on to the limit, and has no upper bound.
    """
    fits = list(candidates.fits)
    if not candidates.automatic and fits[0].span and PathLife(fits[0], failed_share).obstacle == "levels_off":
        surface = fits[0].surface
        fits.append(fit_path(replace(surface, path=PATHS["power" if surface.path.lognormal else "drifting"])))
    lives, dropped, stalled = [], dict(candidates.unfitted), []
    for fit in fits:
        life = PathLife(fit, failed_share)
        flaw = _flaw(fit, candidates.automatic)
        if reason := flaw or life.obstacle:
            dropped[fit.surface.path.name] = reason
            stalled += [] if flaw else [life]
        else:
            lives.append(life)
    if not lives:
        raise NotEstimable(dropped[(stalled[0].fit if stalled else fits[0]).surface.path.name])
    best = _best(lives)
    for life in stalled:
        if life.fit.aic < best.fit.aic and life.obstacle == "starts_beyond_limit":
            raise NotEstimable("starts_beyond_limit")
        if life.fit.aic < best.fit.aic - RIVAL_AIC and life.surely_levels_off():
            raise NotEstimable("levels_off")
    near = best.fit.aic + RIVAL_AIC
    return PathModel(
        best=best,
        rivals=tuple(life for life in lives if life is not best and life.fit.aic <= near),
        others=tuple(life for life in lives if life.fit.aic > near),
        dropped=dropped,
        may_level_off=any(life.fit.aic <= near and life.obstacle == "levels_off" for life in stalled),
        unseen_plateaus=tuple(
            PathLife(fit, failed_share)
            for fit in fits
            if candidates.automatic and fit.lost_plateau and fit.aic <= near and fit.has_maximum
        ),
    )


def _best(lives: list[PathLife]) -> PathLife:
    """A lognormal twin must be clearly the better to take the place of a path that a plan could name."""
    # A path with as many parameters as there are withdrawals fits anything, and bounds nothing.
    ranked = sorted(
        lives, key=lambda life: life.fit.aic + RIVAL_AIC * (life.fit.surface.path.name not in PATHS)
    )
    return next((life for life in ranked if life.precision.gives_bounds), ranked[0])


def _flaw(fit: PathFit, automatic: bool) -> str | None:
    surface = fit.surface
    if not fit.has_maximum or (automatic and fit.lost_plateau):
        return "path_without_maximum"
    if surface.data.limit.kind != "level" and not surface.path.has_start:
        needs_start = surface.data.sign < 0 or surface.data.limit.kind == "fraction"
        if needs_start and surface.data.observed_start is None:
            return "no_initial_value"
    if surface.data.limit.kind == "fraction" and fit.initial_value == 0:
        return "fraction_of_zero"
    return None
