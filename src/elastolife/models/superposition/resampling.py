"""Many more tests like this one, made by resampling its withdrawals, each fitted afresh.

Each withdrawal mean is replaced by its fitted value plus the residual of a withdrawal drawn at
random. A dozen residuals leave their own size in doubt, so each resample's are rescaled as Student's
t prescribes. The seed is fixed: the same readings always give the same bounds.
"""

import math
from dataclasses import dataclass

import numpy as np

from elastolife.models.life import Floats
from elastolife.models.random_stream import RandomStream
from elastolife.models.readings.cells import LEAST_SCATTER
from elastolife.models.readings.prepared import PreparedReadings
from elastolife.models.readings.sample import means, numbered, sums
from elastolife.models.superposition.master import Master, free_shifts

RESAMPLES = 999
_BATCH_POINTS = 100_000
_SEED = 11346


@dataclass(frozen=True)
class Resamples:
    parameters: Floats
    start: Floats
    """The unaged mean's error, on the fitted scale."""
    single: Floats
    """The error of one more reading, for a prediction."""


def resample(master: Master, data: PreparedReadings) -> Resamples | None:
    """None where nothing measures the scatter."""
    cells, aged = master.cells, master.cells.aged
    one_specimen_each = data.effect == "specimen" and data.specimen_count <= len(master.law.ovens_c)
    spread, pure = _spread(master, data)
    residuals = master.columns[:, -1] / spread[aged]
    variance = float(residuals @ residuals) / max(master.df, 1)
    if master.df < 1 or variance < 100 * LEAST_SCATTER**2:
        return None
    if one_specimen_each and len(master.law.ovens_c) <= master.law.size + 1:
        return None
    size = float(cells.count.mean())
    if data.effect != "specimen":
        variance = max(variance, pure / (1 + size * master.ratio))
    random = RandomStream(_SEED)
    draws = random.choice(_standardised(master, residuals), (RESAMPLES, len(aged) + 1))
    draws *= math.sqrt(variance) * _doubt(random, master.df)
    errors = draws[:, :-1] * spread / master.root_weights
    if one_specimen_each:
        errors[:, aged] += _oven_errors(master, random)
    elif data.effect == "specimen":
        errors += _specimen_errors(master, data, random)
    fitted = master.observed - master.columns[:, -1] / master.root_weight
    between = draws[:, -1] / float(master.root_weights.mean())
    single = between + random.normal(0, math.sqrt(pure * (1 - 1 / size)), RESAMPLES)
    batches = np.array_split(fitted + errors[:, aged], 1 + RESAMPLES * len(fitted) // _BATCH_POINTS)
    parameters = np.concatenate([_refit(master, batch) for batch in batches])
    at_limit = spread[
        np.abs(cells.mean * cells.scale.unit - data.limit.level(data.observed_start or 0.0)).argmin()
    ]
    return Resamples(parameters, errors[:, ~aged].sum(axis=1), at_limit * single)


def _doubt(random: RandomStream, df: int) -> Floats:
    return np.sqrt(df / random.chisquare(df, (RESAMPLES, 1)))


def _spread(master: Master, data: PreparedReadings) -> tuple[Floats, float]:
    """Each withdrawal's relative scatter, and the variance within a withdrawal where that is 1.

    The scatter is constant or in proportion to the value, whichever the replicates make likelier.
    """
    cells, readings = master.cells, data.readings
    spare = cells.count - 1
    if spare.any() and readings.value.min() > 0:
        spread = cells.mean / np.exp(np.average(np.log(cells.mean), weights=spare))
        withdrawal = readings.withdrawals()
        relative = (readings.value / cells.scale.unit - cells.mean[withdrawal]) / spread[withdrawal]
        if (variance := float(relative @ relative / spare.sum())) < 0.999 * master.pure_variance:
            return spread, variance
    return np.ones(len(spare)), master.pure_variance


def _standardised(master: Master, residuals: Floats) -> Floats:
    """With both signs, and with the share that the fit absorbed put back."""
    leverage = np.sum(np.linalg.qr(master.columns[:, master.free])[0] ** 2, axis=1)
    residuals = residuals / np.sqrt(np.maximum(1 - leverage, 0.05))
    return np.asarray(np.concatenate([residuals, -residuals]) / np.sqrt(np.mean(residuals**2)))


def _specimen_errors(master: Master, data: PreparedReadings, random: RandomStream) -> Floats:
    """A specimen that is read again and again errs in every withdrawal at once, so it is drawn whole."""
    readings = data.readings
    assert readings.specimen is not None
    withdrawal, specimen = readings.withdrawals(), numbered(readings.specimen)
    count = np.bincount(withdrawal)
    deviation = (readings.value - means(withdrawal, readings.value)[withdrawal]) / master.cells.scale.unit
    shares = deviation / np.sqrt(np.maximum(count * (count - 1), 1))[withdrawal]
    pairs = np.zeros((int(specimen.max()) + 1) * len(count))
    filled = sums(specimen * len(count) + withdrawal, shares)
    pairs[: len(filled)] = filled
    courses = pairs.reshape(-1, len(count))
    # The symmetric root does not depend on how the specimens happen to be labelled.
    strengths, axes = np.linalg.eigh(courses.T @ courses)
    root = (axes * np.sqrt(np.maximum(strengths, 0))) @ axes.T
    df = data.specimen_count - len(master.law.ovens_c)
    return np.asarray(random.standard_normal((RESAMPLES, len(count))) @ root * _doubt(random, df))


def _oven_errors(master: Master, random: RandomStream) -> Floats:
    """With one specimen in each oven, only the ovens' scatter about the law tells how specimens differ."""
    law = master.law
    design = np.column_stack(
        [np.ones(len(law.ovens_c)), law.derivatives(master.parameters, law.ovens_c)[:, : law.size]]
    )
    off_law = free_shifts(master) - law.log_acceleration(master.parameters, law.ovens_c)
    off_law -= design @ np.linalg.lstsq(design, off_law)[0]
    df = len(off_law) - design.shape[1]
    moves = random.normal(0, math.sqrt(off_law @ off_law / df), (RESAMPLES, len(off_law))) * _doubt(
        random, df
    )
    slope = master.spline.slopes(master.log_reduced_time(master.parameters)) @ master.parameters[2:]
    return np.asarray(moves[:, numbered(master.temperature_c)] * slope)


def _refit(master: Master, observed: Floats) -> Floats:
    """Gauss-Newton on all the resamples at once; those that have settled are left alone."""
    parameters = np.tile(master.parameters, (len(observed), 1))
    free, moving = np.array(master.free), np.arange(len(observed))
    least, most = master.law.bounds
    longest = np.array([0.3 * max(abs(master.parameters[0]), 0.1), 0.05])[: master.law.size]
    for _ in range(12):
        columns = master.linearise(parameters[moving], observed[moving])
        design = columns[..., free]
        across = design.swapaxes(1, 2)
        curvature = across @ design + 1e-10 * np.eye(len(free))
        step = np.linalg.solve(curvature, across @ columns[..., -1:])[..., 0]
        stride = np.max(np.abs(step[:, : master.law.size]) / longest, axis=1)
        parameters[np.ix_(moving, free)] += step / np.maximum(stride, 1)[:, None]
        parameters[:, :2] = np.clip(parameters[:, :2], least, most)
        moving = moving[stride > 0.01]
        if not len(moving):
            break
    return parameters
