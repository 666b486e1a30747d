"""The degradation-path model of a study: one named path, or the best by AIC with bounds from its rivals."""

import math
from dataclasses import dataclass, replace
from functools import cache

from elastolife.models.life import Bounded, NotEstimable
from elastolife.models.paths.fit import PathFit, fit_path
from elastolife.models.paths.layout import Layout, lay_out
from elastolife.models.paths.path_life import PathLife
from elastolife.models.paths.readings import Limit
from elastolife.models.paths.shapes import PATHS, Path
from elastolife.models.paths.study import Study
from elastolife.models.paths.surface import Surface

RIVAL_AIC = 4.0
"""A path this close to the best is not ruled out, so the bounds must hold under it too."""


@dataclass(frozen=True)
class Comparison:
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

    def estimate_h(self, temperature_c: float) -> float:
        return self.best.estimate_h(temperature_c)

    def life(self, temperature_c: float, confidence: float) -> Bounded:
        estimate_h, lower_h = self.estimate_h(temperature_c), self.lower_h(temperature_c, confidence)
        if lower_h is None:
            return Bounded(estimate_h)
        upper_h = math.inf if self.may_level_off else estimate_h
        for path in (self.best, *self.rivals):
            if upper_h < math.inf:
                upper_h = max(upper_h, path.bound_h(temperature_c, confidence, 1) or 0.0)
        return Bounded(estimate_h, lower_h, upper_h)

    def median_to(self, limit: Limit) -> "PathModel":
        """The same paths, asked for the median time to another limit."""
        fits = tuple(life.fit.to_limit(limit) for life in (self.best, *self.rivals))
        model = choose(Comparison(fits, {}, automatic=len(fits) > 1))
        return replace(model, may_level_off=model.may_level_off or self.may_level_off)

    def lower_h(self, temperature_c: float, confidence: float) -> float | None:
        return _lowest([path.bound_h(temperature_c, confidence, -1) for path in (self.best, *self.rivals)])

    def prediction_lower_h(self, temperature_c: float, confidence: float) -> float | None:
        return _lowest(
            [path.prediction_lower_h(temperature_c, confidence) for path in (self.best, *self.rivals)]
        )


def _lowest(bounds: list[float | None]) -> float | None:
    return None if bounds[0] is None else min(bound for bound in bounds if bound is not None)


def compare_paths(study: Study, name: str = "auto") -> Comparison:
    @cache
    def layout(lognormal: bool, with_unaged: bool) -> Layout:
        return lay_out(study, lognormal=lognormal, with_unaged=with_unaged)

    if name != "auto" and study.sign not in PATHS[name].signs:
        raise NotEstimable("wrong_direction")
    paths = [path for path in PATHS.values() if _suits(path, study)] if name == "auto" else [PATHS[name]]
    fits, unfitted = [], {}
    for path in paths:
        try:
            fits.append(fit_path(Surface(study, layout(path.lognormal, path.has_start), path)))
        except NotEstimable as failure:
            unfitted[path.name] = failure.reason
    if not fits:
        raise NotEstimable(unfitted[paths[0].name])
    return Comparison(tuple(sorted(fits, key=lambda fit: fit.aic)), unfitted, name == "auto")


def _suits(path: Path, study: Study) -> bool:
    """The power path rises from zero, and cannot be compared on rows that hold an unaged value."""
    if path.has_start:
        return study.sign in path.signs
    from_zero = study.observed_start == 0 or (study.observed_start is None and study.limit.kind == "level")
    return study.sign > 0 and from_zero


def choose(comparison: Comparison, failed_share: float = 0.5) -> PathModel:
    """The best path among those that give a life. `failed_share` is 0.1 for B10.

    A plateau short of the limit promises a life without end. Unless the readings leave no doubt of
    it, the life comes from a path that goes on to the limit, and has no upper bound.
    """
    fits = list(comparison.fits)
    if not comparison.automatic and fits[0].span and PathLife(fits[0], failed_share).obstacle == "levels_off":
        fits.append(fit_path(replace(fits[0].surface, path=PATHS["drifting"])))
    lives, dropped, stalled = [], dict(comparison.unfitted), []
    for fit in fits:
        life = PathLife(fit, failed_share)
        flaw = _flaw(fit, comparison.automatic)
        if reason := flaw or life.obstacle:
            dropped[fit.surface.path.name] = reason
            stalled += [] if flaw else [life]
        else:
            lives.append(life)
    if not lives:
        raise NotEstimable(dropped[(stalled[0].fit if stalled else fits[0]).surface.path.name])
    # A path with as many parameters as there are withdrawals fits anything, and bounds nothing.
    best = next((life for life in lives if life.precision.gives_bounds), lives[0])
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
    )


def _flaw(fit: PathFit, automatic: bool) -> str | None:
    surface = fit.surface
    if not fit.has_maximum or (automatic and fit.lost_plateau):
        return "path_without_maximum"
    if surface.study.limit.kind != "level" and not surface.path.has_start:
        needs_start = surface.study.sign < 0 or surface.study.limit.kind == "fraction"
        if needs_start and surface.study.observed_start is None:
            return "no_initial_value"
    if surface.study.limit.kind == "fraction" and fit.initial_value == 0:
        return "fraction_of_zero"
    return None
