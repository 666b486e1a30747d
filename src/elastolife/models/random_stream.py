"""Random draws that are the same under every version of NumPy, so that a stored result can be recomputed.

NumPy guarantees the raw output of a seeded PCG64, but not what `Generator` makes of it. These methods turn
that output into the draws that NumPy 2.4's `Generator` gives, with which release 1.0.0 computed its results.
Never change what they return.
"""

import math
from collections.abc import Callable
from functools import cache

import numpy as np
from numpy.typing import NDArray
from scipy import special

Floats = NDArray[np.float64]
Shape = int | tuple[int, ...]

_LAYERS = 256
_NORMAL_EDGE, _EXPONENTIAL_EDGE = 3.6541528853610088, 7.69711747013105
"""Where the tail of a ziggurat of 256 layers begins (Marsaglia and Tsang, 2000)."""
_BLOCK = 4096


class Ziggurat:
    """Layers of equal area under a falling density. Layer 0 holds the tail, and layer 1 is the top."""

    def __init__(
        self, density: Callable[[float], float], inverse: Callable[[float], float], edge: float, tail: float
    ) -> None:
        area, widths = edge * density(edge) + tail, [edge]
        while len(widths) < _LAYERS - 1:
            widths.insert(0, inverse(area / widths[0] + density(widths[0])))
        self.width = np.array([area / density(edge), *widths])
        self.inner_width = np.array([edge, 0.0, *widths[:-1]])
        """Up to here a layer lies wholly under the density."""
        self._density, self._height = density, [1.0, *map(density, widths)]

    def is_under(self, layer: int, x: float, uniform: float) -> bool:
        low, high = self._height[layer], self._height[layer - 1]
        return low + uniform * (high - low) < self._density(x)


@cache
def _normal() -> Ziggurat:
    tail = math.sqrt(math.pi / 2) * math.erfc(_NORMAL_EDGE / math.sqrt(2))
    return Ziggurat(lambda x: math.exp(-x * x / 2), lambda y: math.sqrt(-2 * math.log(y)), _NORMAL_EDGE, tail)


@cache
def _exponential() -> Ziggurat:
    return Ziggurat(
        lambda x: math.exp(-x), lambda y: -math.log(y), _EXPONENTIAL_EDGE, math.exp(-_EXPONENTIAL_EDGE)
    )


class RandomStream:
    """Its methods are named as `numpy.random.Generator`'s are."""

    def __init__(self, seed: int) -> None:
        self._source = np.random.PCG64(seed)
        self._words = np.empty(0, np.uint64)

    def random(self, shape: Shape) -> Floats:
        return ((self._take(int(np.prod(shape))) >> 11) * 2.0**-53).reshape(shape)

    def choice(self, values: Floats, shape: Shape) -> Floats:
        """With replacement, by Lemire's multiplication of 32-bit halves. A half left over is dropped."""
        wanted, count = int(np.prod(shape)), len(values)
        picks = np.zeros(wanted * (count == 1), np.uint64)
        while len(picks) < wanted:
            words = self._take((wanted - len(picks) + 1) // 2)
            scaled = np.column_stack([words & 0xFFFFFFFF, words >> 32]).ravel() * np.uint64(count)
            picks = np.concatenate([picks, scaled[(scaled & 0xFFFFFFFF) >= 2**32 % count] >> 32])
        return values[picks[:wanted].astype(np.intp)].reshape(shape)

    def normal(self, mean: float, deviation: float, shape: Shape) -> Floats:
        return mean + deviation * self.standard_normal(shape)

    def standard_normal(self, shape: Shape) -> Floats:
        """About 99 words in 100 give a draw at once, so the runs between the others are taken whole."""
        ziggurat, draws, filled = _normal(), np.empty(int(np.prod(shape))), 0
        while filled < len(draws):
            words = self._peek(min(len(draws) - filled, 256))
            layer = (words & 0xFF).astype(np.intp)
            size = ((words >> 9) & (2**52 - 1)) * 2.0**-52 * ziggurat.width[layer]
            run = int(np.argmax(np.append(size >= ziggurat.inner_width[layer], True)))
            draws[filled : filled + run] = np.where(self._take(run) & 0x100, -size[:run], size[:run])
            filled += run
            if run < len(words):
                draws[filled] = self._one_normal()
                filled += 1
        return draws.reshape(shape)

    def chisquare(self, df: float, shape: Shape) -> Floats:
        return np.reshape([2 * self._one_gamma(df / 2) for _ in range(int(np.prod(shape)))], shape)

    def binomial(self, trials: float, chance: float, size: int) -> NDArray[np.int64]:
        n, p = int(trials), min(chance, 1 - chance)
        if n == 0 or chance == 0:
            return np.zeros(size, np.int64)
        if n * p <= 30:
            most = min(n, int(n * p + 10 * math.sqrt(n * p * (1 - p) + 1)))
            counts = np.searchsorted(special.bdtr(np.arange(most), n, p), self.random(size))
        else:
            counts = self._binomial_by_rejection(n, p, size)
        return np.asarray(counts if chance <= 0.5 else n - counts, np.int64)

    def _binomial_by_rejection(self, n: int, p: float, size: int) -> NDArray[np.intp]:
        """BTPE (Kachitvichyanukul and Schmeiser, 1988): a triangle, two parallelograms and two tails."""
        peak = n * p + p
        mode = math.floor(peak)
        radius = math.floor(2.195 * math.sqrt(n * p * (1 - p)) - 4.6 * (1 - p)) + 0.5
        left, right, height = mode + 0.5 - radius, mode + 0.5 + radius, 0.134 + 20.5 / (15.3 + mode)
        slopes = ((peak - left) / (peak - left * p), (right - peak) / (right * (1 - p)))
        left_rate, right_rate = (slope * (1 + slope / 2) for slope in slopes)
        ends = np.cumsum([radius, 2 * radius * height, height / left_rate, height / right_rate]).tolist()

        def log_chance(count: int) -> float:
            return count * math.log(p / (1 - p)) - math.lgamma(count + 1) - math.lgamma(n - count + 1)

        counts: list[int] = []
        while len(counts) < size:
            u, v = self._one_uniform() * ends[3], self._one_uniform() or 1e-300
            if u <= ends[0]:
                x, v = mode + 0.5 - radius * v + u, 0.0
            elif u <= ends[1]:
                x = left + (u - ends[0]) / height
                v = v * height + 1 - abs(mode + 0.5 - x) / radius
            elif u <= ends[2]:
                x, v = left + math.log(v) / left_rate, v * (u - ends[1]) * left_rate
            else:
                x, v = right - math.log(v) / right_rate, v * (u - ends[2]) * right_rate
            if 0 <= (count := math.floor(x)) <= n and v <= math.exp(log_chance(count) - log_chance(mode)):
                counts.append(count)
        return np.array(counts, np.intp)

    def _one_gamma(self, shape: float) -> float:
        """Marsaglia and Tsang's squeeze above a shape of 1, and rejection from a Weibull below."""
        if shape == 1:
            return self._one_exponential()
        while shape < 1:
            uniform, limit = self._one_uniform(), self._one_exponential()
            extra = 0.0 if uniform <= 1 - shape else -math.log((1 - uniform) / shape)
            draw = math.pow(1 - shape + shape * extra if extra else uniform, 1 / shape)
            if draw <= limit + extra:
                return draw
        scale = shape - 1 / 3
        while True:
            x = self._one_normal()
            if (cube := (1 + x / math.sqrt(9 * scale)) ** 3) > 0 and self._one_uniform() < math.exp(
                x * x / 2 + scale * (1 - cube + math.log(cube))
            ):
                return scale * cube

    def _one_normal(self) -> float:
        ziggurat = _normal()
        while True:
            word = self._one_word()
            layer = word & 0xFF
            size = (word >> 9 & 2**52 - 1) * 2.0**-52 * float(ziggurat.width[layer])
            is_inside = size < ziggurat.inner_width[layer]
            if is_inside or (layer and ziggurat.is_under(layer, size, self._one_uniform())):
                return -size if word & 0x100 else size
            while layer == 0:
                beyond = -math.log1p(-self._one_uniform()) / _NORMAL_EDGE
                if -2 * math.log1p(-self._one_uniform()) > beyond**2:
                    return (_NORMAL_EDGE + beyond) * (-1 if word >> 17 & 1 else 1)

    def _one_exponential(self) -> float:
        ziggurat = _exponential()
        while True:
            word = self._one_word()
            layer = word >> 3 & 0xFF
            draw = (word >> 11) * 2.0**-53 * float(ziggurat.width[layer])
            if draw < ziggurat.inner_width[layer]:
                return draw
            if layer == 0:
                return _EXPONENTIAL_EDGE - math.log1p(-self._one_uniform())
            if ziggurat.is_under(layer, draw, self._one_uniform()):
                return draw

    def _one_uniform(self) -> float:
        return (self._one_word() >> 11) * 2.0**-53

    def _one_word(self) -> int:
        return int(self._take(1)[0])

    def _peek(self, count: int) -> NDArray[np.uint64]:
        if len(self._words) < count:
            self._words = np.concatenate([self._words, self._source.random_raw(count + _BLOCK)])
        return self._words[:count]

    def _take(self, count: int) -> NDArray[np.uint64]:
        words = self._peek(count)
        self._words = self._words[count:]
        return words
