"""The ratio of the random effect's variance to the error's, by plain or restricted likelihood."""

import math
from collections.abc import Callable

import numpy as np

from elastolife.models.life import Floats
from elastolife.models.readings.cells import CellMeans

_GRID = np.linspace(0.0, 1.0, 41)
_LARGEST_LOG_RATIO = 30.0


def log_likelihood(cells: CellMeans, squares: float, ratio: float) -> float:
    """On the scale of the readings, with σ at its best; `squares` is of the whitened points."""
    variance = (squares + cells.within_squares) / cells.readings
    spread = cells.readings * (math.log(2 * math.pi * variance) + 1)
    return cells.log_jacobian - 0.5 * (spread + float(np.log1p(cells.block_size * ratio).sum()))


def likeliest_ratio(cells: CellMeans, residual: Floats) -> float:
    """Maximum likelihood, with the mean held where it is."""
    return _best_ratio(cells, residual[:, None])


def restricted_ratio(cells: CellMeans, design: Floats, residual: Floats) -> float:
    """REML for the mean linearised as `design`: it allows for what the fit has used up."""
    return _best_ratio(cells, np.column_stack([np.linalg.qr(design)[0], residual]))


def _best_ratio(cells: CellMeans, columns: Floats) -> float:
    if cells.effect == "none":
        return 0.0
    block_means = cells.block_means(columns)
    inside = cells.root_count[:, None] * (columns - block_means[cells.block])
    within = inside.T @ inside
    within[-1, -1] += cells.within_squares
    sizes, blocks = np.unique(cells.block_size, return_counts=True)
    alike = [block_means[cells.block_size == size] for size in sizes]
    between = np.array([size * (rows.T @ rows).ravel() for size, rows in zip(sizes, alike, strict=True)])
    used = columns.shape[1] - 1

    def deviance(ratios: Floats) -> Floats:
        inflation = 1 + np.outer(ratios, sizes)
        gram = within + ((1 / inflation) @ between).reshape(-1, *within.shape)
        log_information = np.linalg.slogdet(gram[:, :-1, :-1])[1] if used else 0.0
        log_squares = np.linalg.slogdet(gram)[1] - log_information if used else np.log(gram[:, 0, 0])
        return np.asarray(
            (cells.readings - used) * log_squares + np.log(inflation) @ blocks + log_information
        )

    return _lowest(deviance)


def _lowest(deviance: Callable[[Floats], Floats]) -> float:
    """Ever finer grids in ln(1 + ratio): one array operation a round, and no local minimum traps it."""
    low, high = 0.0, _LARGEST_LOG_RATIO
    for _ in range(5):
        grid = low + (high - low) * _GRID
        deviances = deviance(np.expm1(grid))
        best = int(np.argmax(deviances <= deviances.min() + 1e-11))
        low, high = grid[max(best - 1, 0)], grid[min(best + 1, len(grid) - 1)]
    return math.expm1(grid[best])
