"""Simulated repeats of a test, watched and stopped as the real one was."""

from dataclasses import dataclass

import numpy as np

from elastolife.models.life import Floats
from elastolife.models.lifetimes.distributions import Family
from elastolife.models.lifetimes.sample import Indices
from elastolife.models.random_stream import RandomStream

_MOST_LOOKS_IN_A_GAP = 50


@dataclass(frozen=True)
class Batch:
    """Samples that share a layout: `low`, `high` and `count` are (samples, rows) on the y scale."""

    level: Indices
    low: Floats
    high: Floats
    count: Floats

    def at_level(self, level: int) -> "Batch":
        rows = self.level == level
        return Batch(self.level[rows] * 0, self.low[:, rows], self.high[:, rows], self.count[:, rows])

    def samples(self, chosen: Indices) -> "Batch":
        return Batch(self.level, self.low[chosen], self.high[chosen], self.count[chosen])

    @property
    def failed(self) -> Floats:
        return np.asarray(self.count * np.isfinite(self.high))


@dataclass(frozen=True)
class InspectionScheme:
    """Specimens of one level that were watched alike: without a break, or at the times in `looks`."""

    level: int
    count: int
    stop: float
    looks: Floats | None


def inspection_schemes(observed: Batch, logarithmic: bool) -> list[InspectionScheme]:
    """How each specimen was watched, as far as the rows tell."""
    low, high, count = observed.low[0], observed.high[0], observed.count[0]
    if not (np.isfinite(low) & np.isfinite(high)).any():
        once = np.where(np.isfinite(low), low, high)
        return [
            InspectionScheme(int(level), round(n), float(look), np.array([look]))
            for level, look, n in zip(observed.level, once, count, strict=True)
        ]
    found = []
    for level in np.unique(observed.level):
        rows = observed.level == level
        found += _schemes_of_level(int(level), low[rows], high[rows], count[rows], logarithmic)
    return found


def _schemes_of_level(
    level: int, low: Floats, high: Floats, count: Floats, logarithmic: bool
) -> list[InspectionScheme]:
    failed, exact = np.isfinite(high), low == high
    last_stop = low[~failed].max(initial=-np.inf)
    stop = np.where(failed, np.where(high <= last_stop, last_stop, np.inf), low)
    inspected = np.where(failed, ~exact, not exact.any())
    looks = _looks(low[inspected], high[inspected], logarithmic) if inspected.any() else None
    groups, member = np.unique(np.column_stack([stop, inspected]), axis=0, return_inverse=True)
    return [
        InspectionScheme(
            level, round(float(count[member.ravel() == i].sum())), float(end), looks if by_looks else None
        )
        for i, (end, by_looks) in enumerate(groups)
    ]


def _looks(low: Floats, high: Floats, logarithmic: bool) -> Floats:
    """The inspections in the rows. Those that found nothing are filled in at the nearest spacing."""
    seen: Floats = np.unique(np.concatenate([low, high]))
    seen = seen[np.isfinite(seen)]
    closed = np.isfinite(low) & np.isfinite(high)
    if not closed.any():
        return seen
    times, starts, ends = (np.exp(y) if logarithmic else y for y in (seen, low[closed], high[closed]))
    spacing = np.interp(times, starts[np.argsort(starts)], (ends - starts)[np.argsort(starts)])
    steps = np.arange(1, _MOST_LOOKS_IN_A_GAP + 1)
    added = [times[-1] + spacing[-1] * steps]
    if not np.isneginf(low).any():
        added.append(times[0] - spacing[0] * steps)
    for first, last, step in zip(times[:-1], times[1:], spacing[:-1], strict=True):
        pieces = min(int((last - first) / step + 0.25), _MOST_LOOKS_IN_A_GAP)
        added.append(np.linspace(first, last, max(pieces, 1) + 1)[1:-1])
    extra = np.concatenate(added)
    if logarithmic:
        extra = np.log(extra[extra > 1e-6 * times[0]])
    return np.sort(np.concatenate([seen, extra]))


def draw(
    plan: list[InspectionScheme],
    family: Family,
    location: Floats,
    sigma: float,
    size: int,
    random: RandomStream,
) -> Batch:
    """`size` repeats. Only failures are drawn one by one, so a thousand survivors cost one row."""
    parts: list[tuple[Indices, Floats, Floats, Floats]] = []
    for scheme in plan:
        share = float(family.cdf(np.asarray((scheme.stop - location[scheme.level]) / sigma)))
        failures = random.binomial(scheme.count, share, size)[:, None]
        slots = np.arange(failures.max())
        uniform = np.maximum(random.random((size, len(slots))) * share, 1e-300)
        low = high = location[scheme.level] + sigma * family.quantile(uniform)
        count = (slots < failures).astype(np.float64)
        if scheme.looks is not None:
            edges = np.concatenate([[-np.inf], scheme.looks, [np.inf]])
            after = np.searchsorted(edges, low)
            low, high = edges[after - 1], edges[after]
        parts.append((np.full(len(slots), scheme.level), low, high, count))
        if np.isfinite(scheme.stop):
            stop = np.full((size, 1), scheme.stop)
            survivors = (scheme.count - failures).astype(np.float64)
            parts.append((np.array([scheme.level]), stop, np.full((size, 1), np.inf), survivors))
    level, low, high, count = (np.concatenate(column, axis=-1) for column in zip(*parts, strict=True))
    return Batch(level.astype(np.intp), low, high, count)
