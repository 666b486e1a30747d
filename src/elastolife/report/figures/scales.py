"""Axes: where a value falls, how far the axis runs, and its ticks."""

import math
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from elastolife.assessment.exhibits import Axis
from elastolife.models.life import Floats, kelvin
from elastolife.wording import Wording, figures

_YEAR_H = figures.HOURS_IN["years"]
_WIDEST_BAND = {"log": 1.5, "log_time": 1.5}
"""How many decades a band may add to an axis; on other scales, half of the range."""


@dataclass(frozen=True)
class Scale:
    position: Callable[[ArrayLike], Floats]
    limits: tuple[float, float]
    ticks: list[tuple[float, str]]
    """Positions and labels."""
    label: str

    def clipped(self, values: ArrayLike) -> Floats:
        return np.clip(self.position(values), *self.limits)


def _position(scale: str) -> Callable[[ArrayLike], Floats]:
    def position(values: ArrayLike) -> Floats:
        array = np.asarray(values, dtype=np.float64)
        if scale == "arrhenius":
            return -1000 / kelvin(array)
        with np.errstate(divide="ignore", invalid="ignore"):
            return np.log10(array) if scale.startswith("log") else array

    return position


def scale_for(axis: Axis, values: Floats, band: Floats, say: Wording, most_ticks: int) -> Scale:
    """An axis that holds all of `values`, and as much of `band` as leaves them readable."""
    position = _position(axis.scale)
    low, high = position(axis.limits) if axis.limits else _limits(axis, position(values), position(band))
    label = say.format_field(axis.label)
    if axis.ticks:
        ticks = [(value, say.format_field(text)) for value, text in axis.ticks]
    elif axis.scale == "time":
        unit = "years" if high > 3 * _YEAR_H else "hours"
        size, label = (
            figures.HOURS_IN[unit],
            say("chart.with_unit", label=label, unit=say(f"unit.{unit}.name")),
        )
        ticks = [
            (value * size, figures.trimmed(value)) for value in _even(low / size, high / size, most_ticks)
        ]
    elif axis.scale == "log_time":
        ticks = _time_ticks(low, high, say, most_ticks)
    elif axis.scale == "log":
        ticks = [(value, figures.trimmed(value)) for value in _decades(low, high, most_ticks)]
    else:
        ends = [-1000 / end - 273.15 for end in (low, high)] if axis.scale == "arrhenius" else [low, high]
        ticks = [(value, figures.trimmed(value)) for value in _even(ends[0], ends[1], most_ticks)]
    placed = [(float(position(value)), text) for value, text in ticks]
    return Scale(position, (low, high), [tick for tick in placed if low <= tick[0] <= high], label)


def _limits(axis: Axis, values: Floats, band: Floats) -> tuple[float, float]:
    values, band = values[np.isfinite(values)], band[np.isfinite(band)]
    low, high = (float(values.min()), float(values.max())) if len(values) else (0.0, 1.0)
    if axis.scale == "time":
        return -0.02 * high, 1.03 * high or 1.0
    reach = _WIDEST_BAND.get(axis.scale, (high - low) / 2)
    low, high = max(band.min(initial=low), low - reach), min(band.max(initial=high), high + reach)
    is_log = axis.scale.startswith("log")
    margin = max(0.05 * (high - low), 0.08 if is_log else 0.0) or 0.05 * abs(high) or 1.0
    return low - margin, high + margin


def _even(low: float, high: float, most: int) -> list[float]:
    """Multiples of 1, 2 or 5 times a power of ten, at most `most` steps apart from end to end."""
    low, high = sorted((low, high))
    least = (high - low) / max(most, 1) or 1.0
    power = 10.0 ** math.floor(math.log10(least))
    step = next(each * power for each in (1, 2, 5, 10) if each * power >= least * (1 - 1e-9))
    return [float(f"{n * step:.10g}") for n in range(math.floor(low / step), math.ceil(high / step) + 1)]


def _decades(low: float, high: float, most: int) -> list[float]:
    """Round values between two powers of ten, as many as fit."""
    powers = range(math.floor(low), math.ceil(high) + 1)
    if high - low < 0.7:
        return [value for value in _even(10**low, 10**high, min(most, 5)) if value > 0]
    for steps in ((1, 2, 5), (1, 3)):
        if (high - low) * len(steps) <= most:
            return [step * 10.0**power for power in powers for step in steps]
    stride = math.ceil((high - low) / most)
    return [10.0**power for power in powers if power % stride == 0 and power < 300]


def _time_ticks(low: float, high: float, say: Wording, most: int) -> list[tuple[float, str]]:
    """Hours up to about a year, then years: 1,000 h and 1 year are nearly a decade apart."""
    year = math.log10(_YEAR_H)
    in_years = high > year + 0.5
    hours = [each for each in _decades(low, high, most) if not in_years or each < 0.6 * _YEAR_H]
    years = [each for each in _decades(low - year, high - year, most) if in_years and each >= 1]
    if high - low < 1.5 and in_years:
        hours, years = [], _decades(low - year, high - year, most)
    return [
        *((each, say.in_unit(figures.trimmed(each), "hours")) for each in hours),
        *((each * _YEAR_H, say.in_unit(figures.trimmed(each), "years")) for each in years),
    ]


def uncrowded(scale: Scale, length_mm: float, room_mm: Callable[[str], float]) -> list[tuple[float, str]]:
    """The ticks, without any whose label would touch one that comes before it in the list."""
    per_unit = length_mm / (scale.limits[1] - scale.limits[0])
    kept: list[tuple[float, str]] = []
    for at, text in scale.ticks:
        if all(abs(at - other) * per_unit > (room_mm(text) + room_mm(words)) / 2 for other, words in kept):
            kept.append((at, text))
    return sorted(kept)
